import { describe, expect, test } from 'vitest';
import { checked, expectResults, run } from '../../support/run.ts';

// SP 6. ISA 100x75x8: A 1336. ISA 100x100x10: A 1903, rz 30.5, rv 19.4.
// ISMB 400: A 7846, Zez 1022.9e3, Zey 88.9e3, rz 161.5, ry 28.2, tf 16, tw 8.9.
const angle = { tables: 'SP6', section: 'ISA 100x75x8', gusset_mm: 10, tension_kN: 100 };
const fastened = { ...angle, bolt: 20, bolts: 4, pitch_mm: 60, end_mm: 40, gauge_mm: 60 };
const riveted = { ...fastened, connection: 'riveted' };
const welded = { ...angle, connection: 'welded', weld_mm: 6, weld_length_mm: 150 };
const beam = { tables: 'SP6', section: 'ISMB 400', connection: 'none', length_mm: 4000 };
const held = { ...beam, laterally_supported: 'yes' };

describe('IS 800:1984', () => {
  const code = 'IS800:1984';
  const pair = { ...riveted, section: '2 ISA 100x75x8' };

  test.each([
    // A1 = (96 - 21.5) x 8 = 596; A2 = 568; k = 1788/2356. A rivet shears at pi/4 x 21.5^2 x 100 = 36.3.
    ['a single angle', riveted, { An_mm2: 1027.1, Td_kN: 154.06, connection_kN: 145.2, Tdb_kN: '' }],
    // 2 x (1336 - 172) x 150; bearing 4 x 21.5 x 10 x 300.
    ['a tacked pair across the gusset loses only its holes', pair, { Td_kN: 349.2, connection_kN: 258 }],
    ['a pair on one face: k = 2980/3548', { ...pair, arrangement: 'same-side' }, { Td_kN: 321.9 }],
    ['a pair that is not tacked is two single angles', { ...pair, tacked: 'no' }, { Td_kN: 308.1 }],
    [
      'rivets driven by hand on site: 145.2 x 0.8 x 0.9',
      { ...riveted, driven: 'hand', fabrication: 'site' },
      { connection_kN: 104.5 },
    ],
    ['a bolt shears on its shank: 4 x 314.2 x 80', { ...fastened, connection: 'bolted' }, { connection_kN: 100.5 }],
    [
      'bearing is held to 1.2 fy: 4 x 21.5 x 6 x 198',
      { ...riveted, steel: 'E165', gusset_mm: 6 },
      { connection_kN: 102.2 },
    ],
    // 300 x 4.2 x 108; (768 + 568 x 2304/2872) x 150.
    ['a welded angle', welded, { connection_kN: 136.1, Td_kN: 183.5 }],
    ['site welds take 80 %', { ...welded, fabrication: 'site' }, { connection_kN: 108.9 }],
    ['a machined end is 29 from a 21.5 hole', { ...riveted, end_mm: 28 }, { status: 'FAIL', failures: /28 < 29/ }],
    ['a sheared end is 32', { ...riveted, end_mm: 30, edges: 'sheared' }, { status: 'FAIL', failures: /30 < 32/ }],
    ['the pitch is at most 16 t', { ...riveted, pitch_mm: 135 }, { status: 'FAIL', failures: /135 > 128/ }],
    ['friction bolts are refused', { ...fastened, connection: 'friction' }, { status: 'ERROR' }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ code, ...cells }), expected);
  });

  const strut = { ...riveted, section: 'ISA 100x100x10', tension_kN: '', compression_kN: 30, length_mm: 2500 };
  const oneRivet = { ...strut, bolts: 1, pitch_mm: '' };

  test.each([
    ['an angle strut: 0.85 x 2500/19.4 = 109.5, at 71.96', strut, { Pd_kN: 136.9 }],
    ['on one rivet: 2500/19.4 = 128.9, at 0.8 x 57.46', oneRivet, { Pd_kN: 87.5 }],
    [
      'on one rivet the limit is 180 even in wind',
      { ...oneRivet, length_mm: 4000, compression_kN: 5, load_type: 'wind' },
      { status: 'FAIL', slenderness_limit: 180 },
    ],
    ['a pair: 2500/30.5 = 82, at 98.66', { ...strut, section: '2 ISA 100x100x10' }, { Pd_kN: 375.5 }],
    ['a held beam: 165 Z, and 100 D t', { ...held, moment_z_kNm: 80, shear_kN: 100 }, { Mdz_kNm: 168.8, Vd_kN: 356 }],
    // l/ry 141.8; Y 131.7; X 212.8; sigma_bc 92.36.
    ['a free beam', { ...beam, moment_z_kNm: 80 }, { Mdz_kNm: 94.47 }],
    [
      'tension with bending: 500/1176.9 + 80/168.8',
      { ...held, tension_kN: 500, moment_z_kNm: 80 },
      { utilisation: 0.899 },
    ],
    // fac 25.49; sigma_ac 49.6; fcc 3218 and 98.1: 0.514 + 40/168.8/0.987 + 2/14.67/0.567.
    [
      'compression with bending',
      { ...held, compression_kN: 200, moment_z_kNm: 40, moment_y_kNm: 2 },
      { utilisation: 0.994, notes: /amplified form/ },
    ],
    [
      'a strut past its Euler stress gains nothing from a negative amplifier',
      { ...beam, compression_kN: 600, moment_y_kNm: 5 },
      { status: 'FAIL', failures: /buckling with bending/ },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ code, ...cells }), expected, 1.2);
  });
});

describe('IS 800:2007 Section 11', () => {
  test.each([
    // 1336 x 150; 5 x 0.6 x 400/sqrt3 x 245.
    ['a bolted tie', { ...fastened, bolts: 5, gauge_mm: 40 }, { Td_kN: 200.4, connection_kN: 169.7 }],
    [
      'block shear: 0.69 x 107.4',
      { ...fastened, section: 'ISA 65x65x6', bolt: 16, bolts: 3, pitch_mm: 40, end_mm: 30, gauge_mm: 35 },
      { Td_kN: 74.1, status: 'FAIL' },
    ],
    ['slip: 4 x 0.6 x 0.2 x 0.7 x 830 x 245', { ...fastened, connection: 'friction' }, { connection_kN: 68.33 }],
    ['welds: 300 x 4.2 x 0.4 fy', welded, { connection_kN: 126 }],
    ['a strut: 0.6 x 70.25 x 7846', { ...beam, compression_kN: 200 }, { Pd_kN: 330.7 }],
    ['a held beam: 0.66 fy Z', { ...held, moment_z_kNm: 80, shear_kN: 100 }, { Mdz_kNm: 168.8, Vd_kN: 356 }],
    ['a free beam: 0.6 x 158.9', { ...beam, moment_z_kNm: 80 }, { Mdz_kNm: 95.34 }],
    // f 161.3; fv 98.3; sqrt(f^2 + 3 fv^2)/225.
    [
      'a moment and a shear that pass alone fail together',
      { ...held, moment_z_kNm: 165, shear_kN: 350 },
      { status: 'FAIL', utilisation: 1.043 },
    ],
    ['a thin web: 0.7 x 806', { ...held, section: 'WI 300x18+1200x10', shear_kN: 100 }, { Vd_kN: 564.2 }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ code: 'IS800:2007-WSM', ...cells }), expected);
  });
});

describe('IS 806', () => {
  // 50 NB heavy: A 788, r 19.8, Z 10200. 1 kgf/cm2 is 0.0980665 MPa.
  const tube = { code: 'IS806', section: '50 NB H', length_mm: 1800 };
  const tie = { ...tube, tension_kN: 5 };

  test.each([
    [
      'l/r 63.6: 990 kgf/cm2 in compression and 1250 in tension',
      { ...tube, k: 0.7, tension_kN: 50, compression_kN: 50 },
      { Pd_kN: 76.5, Td_kN: 96.6, notes: /unconfirmed.*IS 806/ },
    ],
    ['YSt 240: 1500 x 788', { ...tie, steel: 'YSt240' }, { Td_kN: 115.9 }],
    [
      'the resultant moment: 30/96.6 + 0.5/1.4',
      { ...tube, connection: 'none', tension_kN: 30, moment_z_kNm: 0.3, moment_y_kNm: 0.4 },
      { utilisation: 0.6676 },
    ],
    ['shear: 900 x 788/2', { ...tube, connection: 'none', shear_kN: 5 }, { Vd_kN: 34.77 }],
    [
      'a branch on a main tube: 329.7 x 2.8 x 108',
      { ...tie, main_tube_mm: 76.1, branch_angle_deg: 26.57, weld_mm: 4, weld_stress_MPa: 108 },
      { connection_kN: 99.7 },
    ],
    ['a sheltered wall is at least 3.2', { ...tie, section: '50 NB L' }, { status: 'FAIL', failures: /2.9 < 3.2/ }],
    ['an exposed one 4', { ...tie, section: '50 NB M', exposure: 'exposed' }, { status: 'FAIL', failures: /3.6 < 4/ }],
    ['a grade with no stresses is refused', { ...tie, steel: 'YSt355' }, { status: 'ERROR' }],
    ['so is a square tube', { ...tie, section: 'SHS 50x50x4' }, { status: 'ERROR' }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected, 0.7);
  });
});

test('each member of one schedule is combined by its own code', async () => {
  const loads = { ...beam, dead_kN: 30, live_kN: 40, wind_kN: -60 };
  const codes = ['IS800:2007', 'IS800:2007-WSM', 'IS800:1984'];
  const { rows } = await run(codes.map((code) => ({ member: code, code, ...loads })));
  // 1.5 x 70 and 0.9 x 30 - 1.5 x 60; then 30 + 40 and 30 - 60.
  expect(rows.map((row) => [row.design_tension_kN, row.design_compression_kN].map(Number))).toEqual([
    [105, 63],
    [70, 30],
    [70, 30],
  ]);
});
