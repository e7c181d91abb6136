import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkGiven } from '../../../core/optimise/given.ts';
import { memberToDesign, seeded } from '../../support/arbitrary.ts';
import { requestOf } from '../../support/read.ts';
import { rowsOf, run } from '../../support/run.ts';

function verdictOf(cells) {
  const { member, section, limits } = requestOf(cells);
  return checkGiven(member, section, limits).verdict;
}

test('more force or more length never lowers the utilisation of a given section and connection', async () => {
  const members = (await fc.sample(memberToDesign, seeded(400))).map((cells, member) => ({
    ...cells,
    member,
    moment_z_kNm: '',
  }));
  const given = rowsOf((await run(members)).text('proposed.csv')).filter(({ section }) => section !== '');
  const growth = fc.double({ min: 1, max: 3, noNaN: true });
  await fc.assert(
    fc.property(
      fc.constantFrom(...given),
      fc.constantFrom('tension_kN', 'compression_kN', 'length_mm', 'length_out_of_plane_mm'),
      growth,
      growth,
      (row, column, first, second) => {
        const at = (factor) =>
          verdictOf({
            ...row,
            [column]: (Number(row[column]) || Number(row.length_mm) / (column.startsWith('length') ? 1 : 100)) * factor,
          });
        expect(at(first * second).utilisation).toBeGreaterThanOrEqual(at(first).utilisation);
      },
    ),
    seeded(3000),
  );
});
