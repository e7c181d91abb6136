import { describe, expect, test } from 'vitest';
import { checked, expectResults, run } from '../../../support/run.ts';

const through = { connection: 'none' };

describe('which flange is held', () => {
  // ISMC 150: Iy 102e4, It 54.5e3, Iw 4.32e9, Zp 121e3. Mcr = 1.132 x 55.9 x 281.4 = 17.8; lam 1.303; chi 0.469: 12.9.
  const lifted = { section: 'ISMC 150', length_mm: 6000, laterally_supported: 'yes', wind_udl_kN_per_m: -3.7 };

  test.each([
    [
      'sag rods make a purlin, whose weight holds it down a little',
      { sag_rods: 1 },
      { status: 'FAIL', utilisation: 15.98 / 12.9 },
    ],
    ['uplift frees a truss member too', through, { status: 'FAIL', utilisation: 16.65 / 12.9 }],
    [
      'unless both flanges are held: 121e3 x 227.27',
      { ...through, laterally_supported: 'both' },
      { status: 'PASS', Mdz_kNm: 27.6 },
    ],
    [
      'an envelope may be either way',
      { ...through, wind_udl_kN_per_m: '', moment_z_kNm: 16, moment_sign: 'either' },
      { status: 'FAIL' },
    ],
    [
      'IS 800:1984 likewise',
      { ...through, code: 'IS800:1984', wind_udl_kN_per_m: -3 },
      { status: 'FAIL', governing: /lateral/ },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...lifted, ...cells }), expected, 1);
  });
});

describe('lateral buckling', () => {
  // ISWB 500: Iy 2980e4, It 943e3, Iw 0.92 x 2.25e12, Zp 2350e3; Pe = 1634. M = (69 + 1.4) x 4.5 = 316.8.
  const beam = { section: 'ISWB 500', use: 'beam', length_mm: 6000, udl_kN_per_m: 69, bearing_mm: 150 };

  test.each([
    // Mcr = 1.132 x 1634 x (sqrt(113843 + 114.75^2) - 114.75) = 447; lam 1.146; chi 0.565.
    ['a load is on the top flange', {}, { status: 'FAIL', Mdz_kNm: 301.7 }],
    // Mcr = 1.132 x 1634 x 337.4 = 624; lam 0.970; chi 0.686.
    ['unless it is said not to be', { load_level: 'centre' }, { status: 'PASS', Mdz_kNm: 366.5 }],
    // Mcr = 1.365 x 1634 x 337.4 = 752.5; lam 0.884; chi 0.745.
    [
      'a central load has its own c1',
      { load_level: 'centre', udl_kN_per_m: '', point_load_kN: 100, self_weight: 'no' },
      { Mdz_kNm: 397.7 },
    ],
    // 1.2 x 3000: Pe 4539; Mcr = 4539 x 292.3 = 1327; lam 0.665; chi 0.863.
    ['between restraints the length grows by a fifth', { length_out_of_plane_mm: 3000 }, { Mdz_kNm: 461 }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...beam, ...cells }), expected, 1.2);
  });

  const old = { ...through, code: 'IS800:1984' };

  // Zy 775e3; l/r 67.8; Y 577; X 613; sigma_bc 137.9.
  test('IS 800:1984: two channels are symmetric about y', async () => {
    const row = await checked({ ...old, section: '2 ISMC 300', spacing_mm: 200, length_mm: 8000, moment_y_kNm: 60 });
    expectResults(row, { status: 'PASS', utilisation: 0.56 }, 1);
  });

  // With the plate r 37.3, Y 147.4, X 225.8, sigma_bc 100.5, and Z to the plate is 1.70e6; Z to the other edge 1.10e6.
  test('IS 800:1984: a larger compression flange raises the capacity from 78.8', async () => {
    const plated = { ...old, section: 'ISMB 400', length_mm: 5000, cover_plates: '200x12' };
    const sagging = await checked({ ...plated, moment_z_kNm: 60 });
    expect(Number(sagging.Mdz_kNm)).toBeGreaterThan(150);
    expect(sagging.assumed).toMatch(/positive moment compresses the top flange/);
    expect(Number((await checked({ ...plated, moment_z_kNm: -60 })).Mdz_kNm)).toBeLessThan(85);
  });
});

describe('what the section carries', () => {
  const held = { ...through, laterally_supported: 'both' };
  const holed = { ...held, section: 'ISMB 200', connected_leg: 'flanges', bolt: 'M20', moment_z_kNm: 52 };
  const tube = { ...held, section: 'CHS 101.6x3.6', steel: 'E250' };

  test.each([
    // 560 x 1.299 of the 1000 counts: 240.4e3 - 273 x 95 - 273^2/(4 x 5.7) = 211.2e3.
    ['holes in a tension flange, 8.2.1.4', holed, { status: 'FAIL', Mdz_kNm: 48 }],
    // 430 x 95^2 x 3082/2652 off 21.15e6, over 100 + 15.4.
    ['IS 800:1984 loses the whole holes: 165 x 144.2e3', { ...holed, code: 'IS800:1984' }, { Mdz_kNm: 23.8 }],
    [
      'holes at the ends do not meet a moment in the span',
      { ...holed, connection: 'bolted', moment_at: 'span' },
      { Mdz_kNm: 54.6 },
    ],
    // The stem counts to 16 x 10.5 = 168, which leaves Z = 80.6e3.
    [
      'IS 800:1984, a slender stem',
      { ...held, code: 'IS800:1984', section: 'T ISLB 600', moment_z_kNm: -35 },
      { status: 'FAIL', utilisation: 2.63 },
    ],
    [
      'a round tube takes the resultant: 6.364/7.153',
      { ...tube, moment_z_kNm: 4.5, moment_y_kNm: 4.5 },
      { status: 'PASS', utilisation: 0.89 },
    ],
    // Vd 92.6; beta 0.891; Mfd = 34.6e3 x sin(pi/2 - 1) x 227.27 = 4.25.
    [
      'and keeps its top and bottom under high shear',
      { ...tube, moment_z_kNm: 2, shear_kN: 90 },
      { status: 'PASS', Mdz_kNm: 4.566 },
    ],
    // n = 0.5 and Md 7.153: 1.04 x (1 - 0.5^1.7) x 7.153 = 5.149.
    ['9.3.1.2 for a round tube', { ...tube, tension_kN: 125.95, moment_z_kNm: 5.149 }, { utilisation: 1 }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected, 1);
  });
});

test.each([
  // Vd 303.1, so the web keeps 0.041: kN = 1 - 0.959 x 2310/5860, of Td 1332.
  [
    'high shear takes the web from a tie',
    { section: 'ISMB 300', tension_kN: 1000, shear_kN: 300 },
    { status: 'FAIL', utilisation: 1.207 },
  ],
  [
    'and high minor shear the flanges from Mz',
    { section: 'ISMB 300', shear_minor_kN: 470, moment_z_kNm: 150 },
    { status: 'FAIL', governing: /^high shear/ },
  ],
  [
    'a tension from the wind goes when the wind does',
    {
      section: 'ISMB 300',
      length_mm: 6000,
      udl_kN_per_m: 20,
      wind_udl_kN_per_m: -30,
      tension_kN: 500,
      load_type: 'wind',
    },
    { status: 'FAIL', governing: 'lateral torsional buckling', governing_case: /without wind/ },
  ],
  [
    'a beam is not turned on its side unchecked',
    { section: 'ISMB 300', use: 'beam', udl_kN_per_m: 3, in_plane_axis: 'y' },
    { status: 'ERROR' },
  ],
  // 5.625 kN m is 3.98 about each principal axis.
  [
    'principal axes are for the moments alone',
    { section: 'ISA 100x100x8', length_mm: 3000, udl_kN_per_m: 5, moment_axes: 'principal' },
    { status: 'FAIL', notes: /Not used without a moment/ },
  ],
  [
    'and cannot be mixed with span loads',
    { section: 'ISA 100x100x8', udl_kN_per_m: 5, moment_z_kNm: 1, moment_axes: 'principal' },
    { status: 'ERROR' },
  ],
])('%s', async (_, cells, expected) => {
  expectResults(await checked({ ...through, ...cells }), expected, 1);
});

// ISMC 100: Iy 26.3e4. 5 x 0.4 x 5000^4/(384 E Iy) = 61.9, against 33.3.
describe('a purlin down the slope', () => {
  const purlin = {
    section: 'ISMC 100',
    steel: 'E350',
    laterally_supported: 'yes',
    length_mm: 5000,
    roof_slope_deg: 30,
    udl_kN_per_m: 1.2,
  };

  test.each([
    ['moves too far', {}, { status: 'FAIL', deflection_down_slope_mm: 61.9, deflection_mm: 14.6 }],
    [
      'a sag rod holds it to a sixteenth',
      { sag_rods: 1 },
      { status: 'PASS', deflection_down_slope_mm: 3.87, unchecked: /sag rods/ },
    ],
    ['or the sheeting may', { held_down_slope: 'yes' }, { status: 'PASS', unchecked: /sheeting that holds it/ }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...purlin, ...cells }), expected, 1);
  });

  test('settings meant for purlins leave a tie its connection', async () => {
    const { rows } = await run([{ member: 'tie', length_mm: 2000, tension_kN: 80 }], {
      roof_slope_deg: '20',
      sag_rods: '1',
    });
    expectResults(rows[0], {
      checked_connection: /M\d\d/,
      notes: /Not used by a truss member: roof_slope_deg, sag_rods/,
    });
  });
});

describe('span loads with unfactored forces', () => {
  const chord = { ...through, section: '2 ISA 100x100x10', length_mm: 3000 };

  test('design loads on two rows that act together are not guessed at', async () => {
    const row = await checked({ ...chord, udl_kN_per_m: 4, dead_kN: -60 }, { ...chord, udl_kN_per_m: 4, live_kN: -60 });
    expectResults(row, { status: 'ERROR', notes: /^Line 3, column udl_kN_per_m: .*dead_udl_kN_per_m/ });
  });

  test('unfactored ones are combined with their forces: 1.5 x 8 x 3^2/8', async () => {
    const row = await checked(
      { ...chord, dead_udl_kN_per_m: 4, dead_kN: -60 },
      { ...chord, live_udl_kN_per_m: 4, live_kN: -60 },
    );
    expectResults(row, {
      status: 'FAIL',
      design_compression_kN: 180,
      design_moment_kNm: 13.5,
      governing_case: '1.5 DL + 1.5 LL',
    });
  });

  test('each wind keeps the load on its own row: (1.5 x 6 - 0.9 x 1) x 3^2/8', async () => {
    const row = await checked(
      { ...chord, dead_kN: 10, dead_udl_kN_per_m: 1 },
      { ...chord, wind_kN: 5, unfactored_wind_udl_kN_per_m: -2 },
      { ...chord, wind2_kN: -50, unfactored_wind_udl_kN_per_m: -6 },
    );
    expectResults(row, { design_moment_kNm: 9.113, governing_case: '0.9 DL + 1.5 WL2' });
  });

  // 5 x 1.5 x 4000^4/(384 E x 786e4).
  test('a purlin deflects under them unfactored', async () => {
    const row = await checked({
      section: 'ISMC 150',
      use: 'purlin',
      length_mm: 4000,
      dead_udl_kN_per_m: 0.5,
      live_udl_kN_per_m: 1,
    });
    expectResults(row, { deflection_mm: 3.18 });
  });
});
