import { test } from 'vitest';
import { checked, expectResults, run } from '../../../support/run.ts';

const member = { section: '2 ISA 90x90x8', length_mm: 2000 };

test.each([
  [
    { dead_kN: 40, live_kN: 60 },
    { design_tension_kN: 150, design_compression_kN: '', governing_case: '1.5 DL + 1.5 LL', slenderness_limit: 400 },
  ],
  [
    { dead_kN: 40, live_kN: 10, wind_kN: -140 },
    { design_tension_kN: 75, design_compression_kN: 174, governing_case: '0.9 DL + 1.5 WL', slenderness_limit: 250 },
  ],
  [
    { dead_kN: 40, live_kN: 60, wind_kN: -5, wind2_kN: 50 },
    { design_tension_kN: 180, governing_case: '1.2 DL + 1.2 LL + 1.2 WL2' },
  ],
  [
    { dead_kN: 10, earthquake_kN: 50 },
    { design_tension_kN: 90, design_compression_kN: 66 },
  ],
  [
    { dead_kN: -40, live_kN: 50 },
    { design_tension_kN: 15, design_compression_kN: 60, slenderness_limit: 180 },
  ],
  [{ axial_kN: '45 C' }, { design_compression_kN: 45, slenderness_limit: 180, slenderness_reason: /dead or imposed/ }],
  [{ axial_kN: 45, sense: 'compression' }, { design_compression_kN: 45 }],
  [{ tension_kN: 50, reversal: 'other' }, { slenderness_limit: 180 }],
  [{ tension_kN: 0 }, { status: 'PASS', slenderness_limit: 250, utilisation: '0' }],
  [{ dead_kN: 10, moment_z_kNm: 1 }, { assumed: /the same in every combination/ }],
])('%j', async (loads, expected) => {
  expectResults(await checked({ ...member, ...loads }), expected, 1e-6);
});

test('unfactored loads on separate rows act together', async () => {
  expectResults(await checked({ ...member, dead_kN: 40 }, { ...member, live_kN: 60 }), {
    design_tension_kN: 150,
    cases: 2,
  });
});

test("a member's rows may stand anywhere, and give its section only once", async () => {
  const { rows } = await run(`truss,member,case,length_mm,section,axial_kN
A,1,LC1,2000,2 ISA 90x90x8,50
B,1,LC1,3000,ISA 50x50x5,10
A,1,LC2,,,-200`);
  expectResults(rows[0], {
    truss: 'A',
    cases: 2,
    governing_case: 'LC2',
    design_tension_kN: 50,
    design_compression_kN: 200,
  });
  expectResults(rows[1], { truss: 'B', cases: 1, design_compression_kN: '' });
});

const resultOf = async (...rows) => (await run(rows.map((row) => ({ member: 'M', ...member, ...row })))).rows[0];
const force = (name, kN, more) => ({ case: name, 'Axial force (kN)': kN, ...more });

test.each([
  ['dead_kN', { case: 'DL roof', dead_kN: 50, live_kN: 20 }, { case: 'DL floor', dead_kN: 50, live_kN: 20 }],
  ['dead_kN', { case: 'DL', dead_kN: 50 }, { case: 'ceiling', dead_kN: 80 }],
  ['case', force('DL+LL', 80, { load_factor: 1.5 }), force('SDL', 50)],
  ['role', { case: 'DL', role: 'dead', axial_kN: 90 }, { case: 'floor', role: 'live', axial_kN: 40 }],
])('rows that are named as parts of a load are not taken for cases: %s', async (column, ...rows) => {
  expectResults(await resultOf(...rows), { status: 'ERROR', notes: new RegExp(`Line 3, column ${column}:`) });
});

test('a nil dead load on the first row does not hide two that follow', async () => {
  const rows = Object.entries({ self: 0, roof: 60, floor: 60 }).map(([name, dead_kN]) => ({
    case: `DL ${name}`,
    dead_kN,
  }));
  expectResults(await resultOf(...rows), { status: 'ERROR', notes: /Line 4, column dead_kN:/ });
});

test('the result says which rows were not added', async () => {
  // 1.5 x 80, and 1.5 x (50 + 20).
  expectResults(await resultOf({ case: 'roof', dead_kN: 50 }, { case: 'floor', dead_kN: 80 }), {
    design_tension_kN: 120,
    assumed: /each row with a dead load is a case by itself/,
  });
  expectResults(await resultOf({ case: 'roof', dead_kN: 80 }, { case: 'floor', dead_kN: 80 }), {
    design_tension_kN: 120,
    assumed: /each row with a dead load is a case by itself/,
  });
  expectResults(await resultOf(force('DL roof', 50), force('LL roof', 20), force('1.5(DL+LL) floor', 90)), {
    design_tension_kN: 105,
    assumed: /no separate load is added to a combination/,
  });
});
