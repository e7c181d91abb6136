import { describe, expect, test } from 'vitest';
import { checked, expectResults } from '../../../support/run.ts';

const through = { connection: 'none' };

describe('which way a strut stands', () => {
  const flanges = {
    section: 'ISMB 300',
    connected_leg: 'flanges',
    length_mm: 6000,
    compression_kN: 900,
    connection: 'welded',
  };
  // ISNT 150: A 2908, rz 45.6, ry 30.3. KL/r 100 gives 107.0.
  const tee = {
    tables: 'SP6',
    section: 'ISNT 150',
    compression_kN: 100,
    length_mm: 4560,
    length_out_of_plane_mm: 1500,
  };

  test.each([
    [
      'gussets on the flanges take the worse reading: KL/r 208',
      { ...flanges, length_out_of_plane_mm: 1500 },
      { status: 'FAIL', Pd_kN: 209, notes: /in_plane_axis/ },
    ],
    ['unless the axis is named', { ...flanges, length_out_of_plane_mm: 1500, in_plane_axis: 'major' }, { Pd_kN: 1125 }],
    ['or the lengths are headed by their axes', { ...flanges, 'Lz (mm)': 6000, 'Ly (mm)': 1500 }, { Pd_kN: 1125 }],
    [
      'a continuous tee has each axis with its own length',
      { ...tee, ...through },
      { Pd_kN: 311.2, assumed: /stem in the plane/ },
    ],
    ['a tee on its flange takes the worse: 4560/30.3', { ...tee, connection: 'welded' }, { slenderness: 150.5 }],
    [
      'a hot finished tube takes curve a: KL/r 100',
      {
        ...through,
        section: 'SHS 100x100x6',
        steel: 'E250',
        length_mm: 3795,
        compression_kN: 50,
        tube_finish: 'hot-finished',
      },
      { fcd_MPa: 131.5 },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected, 1.2);
  });

  // 5 x 6^2/8 = 22.5 kN m, against 1.2 x 69.4e3 x 227.27 = 18.9 about y.
  test('a load between the joints bends it the worse way too', async () => {
    const loaded = { ...flanges, compression_kN: '', udl_kN_per_m: 5 };
    expectResults(await checked(loaded), { status: 'FAIL', utilisation: 22.5 / 18.9 }, 1);
    expectResults(await checked({ ...loaded, in_plane_axis: 'z' }), { status: 'PASS' });
  });
});

describe('a strut on one face of its gusset', () => {
  const channel = { section: 'ISMC 125', length_mm: 2000, compression_kN: 150, connection: 'welded' };

  // A 1667 and KL/r 105 give Pd 167.7. 150/167.7 + (1 + 0.8 x 0.894) x 150 x 0.0234/3.62.
  test('a channel is bent by its offset', async () => {
    expectResults(await checked(channel), { status: 'FAIL', utilisation: 2.56, Pd_kN: 167.7 });
    expectResults(await checked({ ...channel, loading: 'concentric' }), { status: 'PASS', Pd_kN: 167.7 });
  });

  // Half of the 8 mm gusset, and 39.5, 5.7/2 and 25/2.
  test.each(['IS800:2007', 'IS800:2007-WSM', 'IS800:1984'])('under %s, so are a tee, an I and a flat', async (code) => {
    for (const [section, offset, capacity] of [
      ['ISNT 150', 44, 'Mdz_kNm'],
      ['ISMB 200', 7, 'Mdy_kNm'],
      ['FLAT 100x25', 17, 'Mdy_kNm'],
    ]) {
      const row = await checked({ ...channel, code, section, compression_kN: 30, length_mm: 1200, gusset_mm: 8 });
      expect(row.notes).toContain(`${offset} mm from the middle of the gusset`);
      expect(Number(row.utilisation)).toBeGreaterThan((30 * offset) / 1000 / row[capacity] + 30 / row.Pd_kN - 0.01);
    }
  });
});

describe('torsional buckling', () => {
  // A 6203, It 4 x 192 x 8^3/3 = 131072, Ip 2 x (4 x 147.8e4 + 6203 x 31.8^2) = 24.4e6: fe 413, lam 0.778, fcd 153.6.
  // In flexure r is 44.3, so fcd is 190.7 and Pd 1183.
  const cruciform = { ...through, section: '4 ISA 100x100x8', length_mm: 2000, compression_kN: 1100 };

  test('fails a cruciform that flexure passes, and leaves Pd alone', async () => {
    expectResults(
      await checked(cruciform),
      { status: 'FAIL', governing: 'torsional buckling', utilisation: 1100 / 953, Pd_kN: 1183 },
      1,
    );
    expectResults(await checked({ ...cruciform, skip_checks: 'torsional buckling' }), {
      status: 'PASS',
      unchecked: 'torsional buckling',
    });
  });

  // SP 6, 8 apart: A 1732, rz 23.0, ry 33.7, y0 17.6, It 20736. r0^2 1974, fet 466, fef 249, H 0.843, fe 220.
  test.each([
    ['IS800:2007', 114.2],
    ['IS800:2007-WSM', 0.6 * 114.2],
    ['IS800:1984', 85.6],
  ])('couples with flexure in a pair, under %s', async (code, stress) => {
    const pair = {
      ...through,
      code,
      tables: 'SP6',
      section: '2 ISA 75x75x6',
      length_mm: 1500,
      length_out_of_plane_mm: 3000,
      compression_kN: 100,
    };
    expectResults(await checked(pair), { governing: 'torsional buckling', utilisation: 1e5 / (1732 * stress) }, 1.5);
  });
});

test.each([
  // Pt 217.7 and Ky play no part: 215/217.7 + 1.7/6.35.
  [
    'twist counts in the interaction with bending',
    { section: '2 ISA 100x100x6', length_mm: 1500, compression_kN: 215, moment_z_kNm: 1.7 },
    { governing: 'torsional buckling with bending', utilisation: 1.255 },
  ],
  // fe 314.6, fcd 137.5, on Ae 5082.
  [
    'a wide welded I twists',
    { section: 'WI 400x8+200x8', length_mm: 7000, compression_kN: 730 },
    { status: 'FAIL', utilisation: 730 / 699 },
  ],
  [
    'flats in bending are tacked at 40 r',
    { section: '2 FLAT 200x8', length_mm: 3000, moment_z_kNm: 10, tack_spacing_mm: 1000 },
    { failures: /tack spacing.* 1000 > 92.4/ },
  ],
  [
    'lacing needs an edge to lap on',
    { section: '2 FLAT 100x10', spacing_mm: 100, length_mm: 800, compression_kN: 150 },
    { failures: /lacing bar/ },
  ],
  [
    'a laced box cannot buckle sideways',
    {
      section: '4 ISA 75x50x6',
      arrangement: 'box',
      connected_leg: 'short',
      spacing_mm: 400,
      length_mm: 10_000,
      moment_z_kNm: 60,
    },
    { status: 'PASS' },
  ],
  [
    'untacked channels on a gusset each are not one strut',
    { section: '2 ISMC 200', spacing_mm: 200, tacked: 'no', compression_kN: 380, connection: 'welded' },
    { status: 'ERROR', notes: /column tacked/ },
  ],
])('%s', async (_, cells, expected) => {
  expectResults(await checked({ ...through, ...cells }), expected, 1);
});

describe('pieces in bending', () => {
  const box = { ...through, section: '4 ISA 65x65x6', arrangement: 'box' };

  test.each([
    [
      'tacks carry no shear, so a pair bends apart: 2 x 1.2 x 25.25e3 x 227.27',
      {
        ...through,
        section: '2 ISA 100x100x10',
        length_mm: 3000,
        compression_kN: 50,
        moment_y_kNm: 15,
        shear_minor_kN: 20,
      },
      { status: 'FAIL', Mdy_kNm: 13.8 },
    ],
    // Beside the load (76 - 19 x 0.267)/(2 x 0.263) = 134.8 kN is 179 MPa; 19 x 333/8 over 6.4e3 is 123 MPa.
    [
      'shear bends each angle between battens',
      { ...box, spacing_mm: 300, lacing: 'battens', length_mm: 8000, point_load_kN: 38 },
      { status: 'FAIL', utilisation: (179 + 123) / 227.27, checked_ties: /at 533/ },
    ],
    [
      'a top angle buckles between the joints of its lacing: 153.8/139.3',
      { ...box, spacing_mm: 380, length_mm: 13_000, udl_kN_per_m: 5 },
      { status: 'FAIL', utilisation: 1.104, checked_ties: /630 apart/ },
    ],
    [
      'closer lacing saves it: 255/12.7 gives 224.4',
      { ...box, spacing_mm: 380, length_mm: 13_000, udl_kN_per_m: 5, lacing_spacing_mm: 255 },
      { status: 'PASS', checked_ties: /68 deg, joints 255 apart/ },
    ],
    [
      'lacing that is too flat fails',
      { ...box, spacing_mm: 200, length_mm: 9000, tension_kN: 5, lacing_spacing_mm: 400 },
      { failures: /angle of lacing/ },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected, 1);
  });

  test.each(['IS800:2007-WSM', 'IS800:1984'])('%s checks the pieces too', async (code) => {
    const row = await checked({ ...box, code, spacing_mm: 300, lacing: 'battens', length_mm: 8000, point_load_kN: 25 });
    expectResults(row, { status: 'FAIL', governing: 'one piece bent between battens' });
  });
});

test('two laced angles twist like a channel: Iw = 2.64e9, H = 0.846, fe = 258, so 1760 x 124.7 = 219 kN', async () => {
  const pair = { section: '2 ISA 100x100x6', spacing_mm: 50, length_mm: 2000, connection: 'none' };
  const row = await checked({ ...pair, compression_kN: 270 });
  expect(row.governing).toBe('torsional buckling');
  expect(Number(row.utilisation)).toBeCloseTo(270 / 219, 1);
});

test('their one plane of lacing takes all the shear: 42.5/sin 45 = 60.1 kN, twice what a 50x8 flat carries', async () => {
  const pair = { section: '2 ISA 100x100x10', arrangement: 'face-to-face', spacing_mm: 400, connection: 'none' };
  const row = await checked({ ...pair, length_mm: 2000, shear_minor_kN: 40, compression_kN: 100 });
  expect(row.checked_ties).toMatch(/^single lacing \d+x(10|12) /);
});
