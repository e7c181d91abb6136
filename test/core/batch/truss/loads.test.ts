import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rowsOf } from '../../../support/run.ts';
import { analysed, expectClose, TRIANGLE, trussRows } from '../../../support/trusses.ts';

const NO_WEIGHT = { self_weight: 'no' };
const triangle = (loads, settings = NO_WEIGHT, more = [], cells = {}) =>
  analysed([...trussRows(...TRIANGLE, loads, cells), ...more], settings);
const tie = ({ member }) => [member('A-B').design_tension_kN, member('A-B').design_compression_kN].map(Number);
const casesOf = ({ text }) => [...new Set(rowsOf(text('forces.csv')).map((row) => row.case))];

test('cases with plain names are combined by the code', async () => {
  const result = await triangle([
    ['C', 'DL', -20],
    ['C', 'Live', -10],
    ['C', 'WL left', 35],
  ]);
  expect(tie(result)).toEqual([1.5 * 30, 1.5 * 35 - 0.9 * 20]);
  expect(result.N('A-C', 'DL')).toBe(-22.3607);
  expect(result.node('A', '0.9 DL + 1.5 WL left').reaction_y_kN).toBe('-17.25');
  expect(result.member('A-B')).toMatchObject({ status: 'DESIGNED', length_mm: '6000', slenderness_limit: '250' });
});

test('the geometry of the example gives the forces that the method of joints gave', async () => {
  const { N } = await analysed(readFileSync('examples/roof-truss-geometry.csv'), {}, { optimise: true });
  for (const row of rowsOf(readFileSync('examples/roof-truss-18m.csv'))) {
    expectClose(N(row.member, 'LL'), Number(row.live_kN), 0.006, row.member);
    expectClose(N(row.member, 'WL left'), Number(row.wind_kN), 0.006, row.member);
    expectClose(N(row.member, 'WL right'), Number(row.wind2_kN), 0.006, row.member);
  }
});

test('live loads act in every set, and an earthquake both ways', async () => {
  const lives = [
    ['C', 'DL', -2],
    ['C', 'LL 1', -10],
    ['C', 'LL 2', -20],
    ['B', 'LL 3', { load_x_kN: -7 }],
  ];
  expect(tie(await triangle(lives))[0]).toBe(1.5 * 32);
  expect(
    tie(
      await triangle([
        ['C', 'DL', -2],
        ['B', 'EL', { load_x_kN: 10 }],
      ]),
    ),
  ).toEqual([18, 13.2]);
});

test('own weight joins the dead load with a tenth for joints, half to each node', async () => {
  const { node, rows, N } = await triangle([['C', 'DL', -20]], {}, [], { section: 'CHS 88.9x4' });
  const perMetre = 1.1 * Math.PI * 84.9 * 4 * 7850e-6 * 9.81e-3;
  expectClose(node('A', 'DL').reaction_y_kN, 10 + (perMetre * (6 + 2 * 3.3541)) / 2, 1e-3);
  expectClose(N('A-B', 'DL'), 20 + perMetre * 3.3541, 1e-3);
  expect(rows[0]).toMatchObject({
    design_moment_kNm: '',
    assumed: expect.stringContaining('own weight with 10 % for joints'),
  });
});

test('a factored case takes the weight at its most and at its least', async () => {
  const result = await triangle([['C', 'ULS', { load_y_kN: 30, role: 'factored' }]], {});
  expect(casesOf(result)).toEqual(expect.arrayContaining(['ULS', 'ULS + 1.5 self weight', 'ULS + 0.9 self weight']));
  expectClose(result.member('A-B').design_compression_kN, -result.N('A-B', 'ULS + 0.9 self weight'), 1e-3);
  expect(result.N('A-B', 'ULS + 0.9 self weight')).toBeLessThan(result.N('A-B', 'ULS + 1.5 self weight'));
});

test('a case with no role is analysed and asked about, and case_map or load_factor answers', async () => {
  const [loads, cells] = [[['C', 'P1', -20]], { section: 'ISA 100x100x8' }];
  const asked = await triangle(loads, NO_WEIGHT, [], cells);
  expect(asked.rows[0]).toMatchObject({
    status: 'ERROR',
    notes: expect.stringMatching(/^Line 5, column role: .*case_map=P1=\?/),
  });
  expect(asked.N('A-B', 'P1')).toBe(20);
  const mapped = await triangle(loads, { ...NO_WEIGHT, case_map: 'P1=dead' });
  expect(tie(await analysed(mapped.text('proposed.csv')))[0]).toBe(30);
  expect(tie(await triangle(loads, { ...NO_WEIGHT, load_factor: '1.2' }))[0]).toBe(24);
});

test.each([
  [
    'loads that each carry a factor',
    [
      ['C', '1.5 DL', -30],
      ['C', '1.5 LL', -30],
    ],
    {},
  ],
  [
    'one factor on cases that may act together',
    [
      ['C', 'P1', -20],
      ['C', 'P2', -20],
    ],
    { load_factor: '1.5' },
  ],
  [
    'an unknown case beside known ones',
    [
      ['C', 'DL', -20],
      ['C', 'Hoist', -20],
    ],
    { load_factor: '1' },
  ],
])('%s are not checked apart', async (_, loads, settings) => {
  expect((await triangle(loads, settings)).rows[0].notes).toMatch(/not known what kind of load/);
});

test("combinations of the user's own replace the code's only if they use every load", async () => {
  const own = [{ case: 'C1', case_factors: 'DL=1.35|LL=1.6' }];
  const loads = [
    ['C', 'DL', -20],
    ['C', 'LL', -10],
  ];
  expect(casesOf(await triangle(loads, NO_WEIGHT, own))).toEqual(['DL', 'LL', 'C1']);
  expect(tie(await triangle([...loads, ['C', 'WL', 40]], NO_WEIGHT, own))).toEqual([45, 42]);
});

test.each([
  ['udl_y_kN_per_m', { case: 'DL', udl_y_kN_per_m: -2 }],
  ['dead_udl_kN_per_m', { dead_udl_kN_per_m: 2 }],
])('%s bends a pinned rafter, and reaches the supports', async (_, cells) => {
  const result = await triangle([['C', 'DL', -1]], NO_WEIGHT, [{ member: 'A-C', ...cells }]);
  // 2 kN/m over 3.354 m, whose middle is 1.5 m from A; across the member it spans 3 m on plan.
  expectClose(result.node('B', 'DL').reaction_y_kN, 0.5 + (2 * 3.3541 * 1.5) / 6, 1e-4);
  expectClose(result.member('A-C').design_moment_kNm, (1.5 * 2 * 3.3541 * 3) / 8, 1e-3);
});

test.each([
  ['a dead load typed as a size', [['C', 'DL', 20]], [], /Line 5, column load_y_kN: The dead load "DL" acts upward/],
  ['a load on a node with no place', [['D', 'DL', -20]], [], /column x_mm: It is blank in every row of node D/],
  ["a member's force on a node", [['C', 'DL', { tension_kN: 5 }]], [], /It is for a member, and this row is not one/],
  [
    'a load under an unknown heading',
    [['C', 'DL', { load_y_kN: -5, 'Hoist load (kN)': 9 }]],
    [],
    /column Hoist load \(kN\)/,
  ],
  ['a load on nothing', [['C', 'DL', -20]], [{ load_y_kN: -5 }], /no node, and no member between two/],
  ['a point load with no place', [['C', 'DL', -20]], [{ member: 'A-B', case: 'DL', load_y_kN: -5 }], /needs its place/],
  ['a moment on a pin', [['C', 'DL', { load_y_kN: -5, load_mz_kNm: 2 }]], [], /node C is out of balance/],
  ['a load across a plane truss', [['C', 'DL', { load_z_kN: 1 }]], [], /acts out of the plane/],
  [
    'forces beside loads',
    [['C', 'DL', -20]],
    [{ member: 'A-B', tension_kN: 5 }],
    /given a force, and the truss a load on line 5/,
  ],
  ['a combination of no case', [['C', 'DL', -20]], [{ case: 'C1', case_factors: 'DL=1.5|IL=1.5' }], /"IL" is no case/],
  ['no loads at all', [], [], /has no loads/],
])('%s stops the truss', async (_, loads, more, cause) => {
  const { rows } = await triangle(loads, {}, more);
  expect(rows.slice(0, 3).map(({ status, notes }) => [status, notes])).toEqual(
    Array(3).fill(['ERROR', expect.stringMatching(cause)]),
  );
});

test('a removable dead load adds to the others, and resists none', async () => {
  const loads = [
    ['C', 'DL', -10],
    ['C', 'ducts', { load_y_kN: -20, role: 'removable' }],
    ['C', 'WL', 30],
  ];
  const { member } = await analysed(trussRows(...TRIANGLE, loads, { self_weight: 'no' }));
  // 1.5 x (10 + 20), and 1.5 x 30 - 0.9 x 10.
  expect(member('A-B')).toMatchObject({ design_tension_kN: '45', design_compression_kN: '36' });
});

test("a load's case is not warned of as if it were a given force's", async () => {
  const truss = trussRows(...TRIANGLE, [['C', 'DL', -10]]).map((row) => ({ truss: 'T', ...row }));
  const warningsWith = async (name) => {
    const tie = { truss: 'U', member: 'tie', case: name, length_mm: 1000, tension_kN: 10 };
    return (await analysed([...truss, tie])).summary.readings[0].warnings ?? [];
  };
  expect(await warningsWith('c1')).toEqual([]);
  expect(await warningsWith('LL')).toEqual([expect.stringContaining('as if they were not: LL.')]);
});
