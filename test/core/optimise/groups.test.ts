import { expect, test } from 'vitest';
import { expectResults, run } from '../../support/run.ts';

const continuous = { group: 'G', family: 'equal-angle', connection: 'none' };

// Areas 626, 1002, 1047, 1379 and 1903 mm2; least radii 12.6, 10.6, 17.5, 17.5 and 19.4 mm.
const stock = 'ISA 65x65x5|ISA 55x55x10|ISA 90x90x6|ISA 90x90x8|ISA 100x100x10';
const heavy = { ...continuous, member: 'heavy', length_mm: 500, tension_kN: 200, stock, tables: 'SP6' };
const long = { ...heavy, member: 'long', length_mm: 4800, tension_kN: 5 };

test.each([1000, 1])(
  'a group takes the lightest section that suits all, which none chose alone (chunks of %i)',
  async (chunkMembers) => {
    const alone = await run([heavy, long].map((row) => ({ ...row, group: '' })));
    expect(alone.rows.map((row) => row.proposed_section)).toEqual(['ISA 55x55x10', 'ISA 65x65x5']);
    const { rows } = await run([heavy, { ...long, member: 'x', group: '' }, long], {}, { chunkMembers });
    expect([rows[0].proposed_section, rows[2].proposed_section]).toEqual(['ISA 90x90x6', 'ISA 90x90x6']);
  },
);

test.each([1000, 1])(
  'a bad member is left out of its group, and the others say so (chunks of %i)',
  async (chunkMembers) => {
    const { rows } = await run(
      [heavy, { ...heavy, member: 'typo', tension_kN: 'x' }, { ...heavy, member: 'huge', tension_kN: 9000 }, long],
      {},
      { chunkMembers },
    );
    expect(rows.map(({ status }) => status)).toEqual(['DESIGNED', 'ERROR', 'FAIL', 'DESIGNED']);
    for (const row of [rows[0], rows[3]])
      expectResults(row, { proposed_section: 'ISA 90x90x6', notes: /group G leaves out huge and 1 more/ });
  },
);

test.each([1000, 1])('a group that no one section suits says so (chunks of %i)', async (chunkMembers) => {
  const { rows } = await run(
    [heavy, { ...long, member: 'x', group: '' }, { ...long, family: 'double-angle' }],
    {},
    { chunkMembers },
  );
  for (const row of [rows[0], rows[2]])
    expectResults(row, { status: 'FAIL', notes: /No one section suits every member of group G/ });
});

test('shares that keep leapfrogging each other settle by listing all they accept', async () => {
  const rods = (sizes) => sizes.map((D) => `ROD ${D}`).join('|');
  const member = { group: 'G', family: 'rod', length_mm: 500, tension_kN: 1 };
  const odd = { ...member, member: 'odd', stock: rods([11, 13, 15, 17, 19, 21, 23, 25, 40, 50]) };
  const even = { ...member, member: 'even', stock: rods([10, 12, 14, 16, 18, 20, 22, 24, 40, 50]) };
  const { rows, store } = await run([odd, { ...odd, member: 'x', group: '' }, even], {}, { chunkMembers: 1 });
  expect([rows[0].proposed_section, rows[2].proposed_section]).toEqual(['ROD 40', 'ROD 40']);
  expect((await store.list('work/local/chunks/')).filter((key) => key.includes('round-'))).toHaveLength(5);
});
