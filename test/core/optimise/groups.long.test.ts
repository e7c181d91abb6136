import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { RESULT_NAMES } from '../../../core/columns/result-table.ts';
import { seeded } from '../../support/arbitrary.ts';
import { run } from '../../support/run.ts';

const loadRow = fc.record({
  member: fc.integer({ min: 0, max: 11 }),
  axial_kN: fc.oneof(
    { weight: 20, arbitrary: fc.integer({ min: -150, max: 300 }) },
    { weight: 1, arbitrary: fc.constant(90_000) },
  ),
  load_type: fc.constantFrom('gravity', 'wind'),
  moment_z_kNm: fc.constantFrom('', '', '', 0.5),
});
const described = (row) => ({
  ...row,
  group: ['a', 'b', 'a', ''][row.member % 4],
  length_mm: 700 + 330 * row.member,
  section: row.member % 3 === 0 ? '2 ISA 75x75x6' : '',
  family: 'angle|double-angle',
});

test('row order and chunk size never change a result', async () => {
  const results = ({ rows, text }) => ({
    members: Object.fromEntries(rows.map((row) => [row.member, RESULT_NAMES.map((name) => row[name])])),
    takeoff: text('takeoff.csv'),
  });
  const schedules = fc
    .array(loadRow.map(described), { minLength: 10, maxLength: 30 })
    .chain((rows) =>
      fc.tuple(
        fc.constant(rows),
        fc.shuffledSubarray(rows, { minLength: rows.length }),
        fc.integer({ min: 1, max: 5 }),
      ),
    );
  await fc.assert(
    fc.asyncProperty(schedules, async ([rows, shuffled, chunkMembers]) => {
      expect(results(await run(shuffled, {}, { chunkMembers }))).toEqual(results(await run(rows)));
    }),
    seeded(25),
  );
});
