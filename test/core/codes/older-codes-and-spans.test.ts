import { expect, test } from 'vitest';
import { checked, expectResults } from '../../support/run.ts';

const beam = {
  tables: 'SP6',
  section: 'ISMB 400',
  use: 'beam',
  length_mm: 10_000,
  laterally_supported: 'yes',
  bearing_mm: 75,
};
const old = { tables: 'SP6', code: 'IS800:1984', connection: 'none' };

// EI = 2e5 x 20458e4. A load of 1 kN/m deflects 3.182, and 1 kN at midspan 0.509; the limit is 33.3.
test.each([
  [
    'a service point load leaves the uniform load in: 17/1.5 x 3.182 + 3.3 x 0.509',
    { udl_kN_per_m: 17, point_load_kN: 5, service_point_load_kN: 3.3 },
    37.75,
  ],
  [
    'a service uniform load leaves the point load in: 0.33 x 3.182 + 100/1.5 x 0.509',
    { udl_kN_per_m: 0.5, point_load_kN: 100, service_udl_kN_per_m: 0.33 },
    35.0,
  ],
  ['a moment deflects as a uniform load: 8 x 240/100/1.5 x 3.182', { moment_z_kNm: 240 }, 40.7],
])('%s', async (_, loads, deflection_mm) => {
  expectResults(await checked({ ...beam, ...loads }), { status: 'FAIL', failures: /deflection/, deflection_mm }, 1);
});

test('a purlin is checked without the wind that relieves it: 4 cos 10 x 5^2/8', async () => {
  const purlin = {
    tables: 'SP6',
    section: 'ISMC 100',
    length_mm: 5000,
    roof_slope_deg: 10,
    sag_rods: 2,
    self_weight: 'no',
  };
  const row = await checked({ ...purlin, laterally_supported: 'yes', udl_kN_per_m: 4, wind_udl_kN_per_m: -3.5 });
  expectResults(row, { status: 'FAIL', design_moment_kNm: 12.31, governing_case: /without wind/ });
});

test.each([
  { ...old, section: 'WI 500x6+600x4', compression_kN: 1200 },
  { ...old, section: 'WI 300x18+1200x6', shear_kN: 650 },
  { ...old, section: 'SHS 300x300x3', compression_kN: 400 },
  { ...old, code: 'IS806', section: 'CHS 1000x3.2', compression_kN: 1100 },
])('$code does not pass a $section that may buckle locally', async (cells) => {
  expectResults(await checked(cells), { status: 'ERROR', notes: /buckle locally.*IS800:2007-WSM/ });
});

test('the 0.85 L of an angle strut does not shorten a length that is given: 2 x 1900/19.4', async () => {
  const strut = { ...old, connection: 'welded', section: 'ISA 100x100x10', length_mm: 1900, compression_kN: 60 };
  expectResults(await checked({ ...strut, k: 2 }), { status: 'FAIL', slenderness: 195.9 }, 1);
  expectResults(await checked(strut), { status: 'PASS', slenderness: 83.2 }, 1);
});

test('a rod to IS 800:1984 takes no more than a bolt: 245 x 120', async () => {
  const row = await checked({ ...old, connection: 'threaded', section: 'ROD 20', tension_kN: 33 });
  expectResults(row, { status: 'FAIL', Td_kN: 29.4 });
});

test('lugs are designed to the target utilisation', async () => {
  const row = await checked({
    length_mm: 3000,
    tension_kN: 250,
    family: 'angle',
    lug: 'design',
    target_utilisation: 0.7,
  });
  expectResults(row, { status: 'DESIGNED', checked_connection: /lug/ });
  expect(Number(row.utilisation)).toBeLessThanOrEqual(0.7);
});

test.each([
  [{ use: 'truss', roof_slope_deg: 20, udl_kN_per_m: 2 }, /column roof_slope_deg/],
  [{ tension_kN: 100, lug_gusset_bolts: 3 }, /column lug: /],
])('%o is not passed over', async (cells, notes) => {
  expectResults(await checked({ section: 'ISMC 150', ...cells }), { status: 'ERROR', notes });
});

// Mcr of an ISMB 300 over 9 m is about 46 kN m, and that of an ISMC 150 over 6 m about 14.
test.each([
  { section: 'ISMB 300', length_mm: 9000, wind_udl_kN_per_m: -9 },
  { section: 'ISMC 150', use: 'purlin', length_mm: 6000, moment_z_kNm: -15 },
])('a $section that is held on top buckles sideways when it is bent upward', async (cells) => {
  const row = await checked({ ...beam, service_udl_kN_per_m: 0, ...cells });
  expectResults(row, { status: 'FAIL', governing: 'lateral torsional buckling' });
});

test('a load between the joints of a splice with no length is not dropped', async () => {
  const row = await checked({ section: 'FLAT 100x10', joint: 'lap', length_mm: '', tension_kN: 100, udl_kN_per_m: 50 });
  expectResults(row, { status: 'ERROR', notes: /column length_mm: .*no span/ });
});

test.each([
  ['ISA 125x75x6', 'compression_kN', { Ae_mm2: 992, notes: /unconfirmed.*3\.5\.2/ }],
  ['ISA 100x100x6', 'compression_kN', { Ae_mm2: 1167 - 48 }],
  ['ISA 90x90x6', 'compression_kN', { Ae_mm2: 1047, notes: '' }],
  ['ISA 125x75x6', 'tension_kN', { An_mm2: 1166 - 30, Td_kN: 170.4 }],
  // Walls of 192 count for 35 x 4: 3094.8 - 4 x 52 x 4.
  ['SHS 200x200x4', 'compression_kN', { Ae_mm2: 2262.8 }],
])('IS 800:1984, 3.5.2: %s under %s loses what is too wide', async (section, force, expected) => {
  expectResults(await checked({ ...old, section, [force]: 50 }), expected);
});

test('IS 800:1984 has no rule for a slotted tube in tension, and says so', async () => {
  const row = await checked({ section: 'CHS 114.3x4.5', tension_kN: 150, slotted: 'yes', code: 'IS800:1984' });
  expectResults(row, { status: 'FAIL', notes: /slotted tube, for want of a rule/ });
});
