import { describe, expect, test } from 'vitest';
import { checked, expectResults, run } from '../../support/run.ts';

// An M20 4.6 bolt shears at 45.26 a plane. At pitch 60 and end 40, kb = 40/66 and it bears at 9.94 per mm of plate.
const bolts = { bolt: 20, pitch_mm: 60, end_mm: 40 };

describe('splices', () => {
  const plate = { ...bolts, section: 'FLAT 200x10', bolts: 2, bolt_lines: 2, gauge_mm: 50, line_spacing_mm: 100 };
  const lap = { ...plate, joint: 'lap', tension_kN: 250 };
  const butt = { ...lap, joint: 'double-cover', cover_mm: 8 };

  test.each([
    ['two covers: 8 x 45.26, over 454.5', butt, { connection_kN: 362.1, Tdn_kN: 460.5, efficiency_percent: 79.7 }],
    ['6 mm of packing costs nothing', { ...butt, other_plate_mm: 16 }, { connection_kN: 362.1 }],
    ['8 mm costs a tenth', { ...butt, other_plate_mm: 18 }, { connection_kN: 325.9 }],
    [
      'one cover and 10 of packing: 4 x 45.26 x 0.875',
      { ...butt, joint: 'single-cover', cover_mm: 12, other_plate_mm: 20 },
      { connection_kN: 158.4, status: 'FAIL' },
    ],
    [
      'thin covers: 4 x 9.94 x 6 in bearing, and 1200 x 227.27',
      { ...butt, cover_mm: 3 },
      { connection_kN: 238.5, gusset_kN: 272.7, status: 'FAIL' },
    ],
    [
      'a lap on a thinner plate: 4 x 9.94 x 5, and 1000 x 227.27',
      { ...lap, other_plate_mm: 5, bolt_class: '8.8' },
      { connection_kN: 198.8, gusset_kN: 227.3, status: 'FAIL' },
    ],
    ['a grip of 110: 181.05 x 160/170', { ...lap, other_plate_mm: 100 }, { connection_kN: 170.4 }],
    [
      'Section 11: 325.9 x 1.25 x 0.6',
      { ...butt, code: 'IS800:2007-WSM', other_plate_mm: 18 },
      { connection_kN: 244.4, status: 'FAIL' },
    ],
    [
      'rivets through 20 of packing: 8 x 36.3/1.25 in shear, 4 x 64.5/1.25 in bearing',
      { ...butt, code: 'IS800:1984', connection: 'riveted', other_plate_mm: 30 },
      { failures: /fastener shear [^;]* > 232.4 kN/, connection_kN: 206.4, Td_kN: 235.5 },
    ],
    [
      'packing counts in bearing too: 4 x 21.5 x 8 x 300/1.15',
      { ...butt, section: 'FLAT 200x8', code: 'IS800:1984', connection: 'riveted', other_plate_mm: 20 },
      { connection_kN: 179.5 },
    ],
    ['a butt joint to a thinner plate is refused', { ...butt, other_plate_mm: 6 }, { status: 'ERROR' }],
    ['so is compression', { ...butt, compression_kN: 50 }, { status: 'ERROR' }],
    ['so is a moment', { ...butt, moment_z_kNm: 2 }, { status: 'ERROR' }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected);
  });
});

describe('lug angles', () => {
  // Each leg takes 150. The lug and its gusset bolts carry 1.2 x 150 = 180, and its bolts to the member 1.4 x 150 = 210.
  const lugged = {
    ...bolts,
    tables: 'SP6',
    section: 'ISA 100x100x10',
    tension_kN: 300,
    bolts: 4,
    gauge_mm: 60,
    gusset_mm: 12,
    lug: 'ISA 90x90x8',
    lug_gusset_bolts: 4,
    lug_member_bolts: 5,
  };

  test.each([
    [
      'no shear lag: 0.9 x (1903 - 2 x 220) x 328; 180/181.05',
      {},
      { status: 'PASS', Tdn_kN: 431.9, utilisation: 0.994 },
    ],
    ['too few to the gusset: 180/135.8', { lug_gusset_bolts: 3 }, { utilisation: 1.326, governing: 'lug to gusset' }],
    ['too few to the member: 210/181.05', { lug_member_bolts: 4 }, { utilisation: 1.16, governing: 'lug to member' }],
    ["too few in the member's own leg: 150/135.8", { bolts: 3 }, { utilisation: 1.105, governing: 'bolt shear' }],
    // 0.9 x (866 - 2 x 22 x 6) x 328 = 177.7.
    ['a light lug: 180/177.7', { lug: 'ISA 75x75x6' }, { status: 'FAIL', utilisation: 1.013, governing: 'lug angle' }],
    ['one bolt to the gusset', { lug_gusset_bolts: 1, tension_kN: 50 }, { failures: /from lug to gusset/ }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...lugged, ...cells }), expected);
  });

  test('the maximum pitch goes by the lug where it is the thinnest: 16 x 5', async () => {
    const thin = { ...lugged, tension_kN: 150, lug: 'ISA 75x75x5' };
    expectResults(await checked({ ...thin, pitch_mm: 85 }), { status: 'FAIL', failures: /85 > 80/ });
    expectResults(await checked({ ...thin, pitch_mm: 80 }), { status: 'PASS' });
  });

  test('a designed lug is thick enough for the pitch: 120/12', async () => {
    const strut = { section: 'ISA 150x150x15', length_mm: 1500, compression_kN: 262, bolt_class: '10.9' };
    const row = await checked({ ...strut, bolt: 16, pitch_mm: 120, gusset_mm: 10, lug: 'design' });
    expect(row.status).toBe('PASS');
    expect(Number(/lug ISA \d+x\d+x(\d+)/.exec(row.checked_connection)[1])).toBeGreaterThanOrEqual(10);
  });

  test("the member's outstanding leg can tear out at the lug's bolts", async () => {
    // At 0.55 of the leg: 0.9 x (220 - 3.5 x 26) x 10 x 410/(1.732 x 1.25) + 58.5 x 10 x 227.27 = 352.8, against 1.4 x 275.
    const tie = { section: 'ISA 130x130x10', tension_kN: 550, bolt: 24, bolt_class: '10.9', gusset_mm: 16, bolts: 6 };
    const row = await checked({ ...bolts, ...tie, lug: 'ISA 130x130x16', lug_member_bolts: 4 });
    expectResults(row, { status: 'FAIL', utilisation: 1.091, governing: 'lug to member' });
  });

  test("a lug's bolts have to fit on the member: 2 x 40 + 19 x 60", async () => {
    const row = await checked({ ...lugged, length_mm: 700, lug_member_bolts: 20 });
    expectResults(row, { status: 'FAIL', failures: /largest joint.* > 700/ });
  });
});

describe('purlins and beams', () => {
  // ISMC 150 in SP 6: Iz 779.4e4, 0.161 kN/m. cos 20 = 0.9397; sin 20 = 0.342; L^2/8 = 2.
  const purlin = {
    tables: 'SP6',
    section: 'ISMC 150',
    length_mm: 4000,
    roof_slope_deg: 20,
    udl_kN_per_m: 2,
    self_weight: 'no',
    laterally_supported: 'yes',
  };

  test.each([
    // 5 x (1.879/1.5) x 4000^4/(384 E Iz).
    ['the load is resolved', {}, { design_moment_kNm: 3.759, deflection_mm: 2.679, deflection_limit_mm: 26.67 }],
    ['self weight: (2 + 1.5 x 0.161) x 2 x 0.9397', { self_weight: '' }, { design_moment_kNm: 4.213 }],
    ['wind is square to the roof: 3.759 + 3 x 2', { wind_udl_kN_per_m: 3 }, { design_moment_kNm: 9.759 }],
    ['a point load: (4 + 5) x 0.9397', { point_load_kN: 5 }, { design_moment_kNm: 8.457 }],
    [
      'uplift frees the compression flange: 6 x 2 - 3.759',
      { wind_udl_kN_per_m: -6 },
      { design_moment_kNm: 8.241, governing: 'lateral torsional buckling' },
    ],
    ['brittle cladding: 4000/180', { cladding: 'brittle' }, { deflection_limit_mm: 22.22 }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...purlin, ...cells }), expected);
  });

  test.each([
    [0, 1.368],
    [1, 1.368 / 4],
    [2, 1.368 / 9],
  ])('%i sag rods leave %f kNm down the slope', async (rods, My) => {
    const row = await checked({ ...purlin, sag_rods: rods });
    // Table 17 with no axial force: my/U + (mz/U)^2 = 1.
    const [mz, my] = [3.759 / row.Mdz_kNm, My / row.Mdy_kNm];
    expectResults(row, { utilisation: my / 2 + Math.hypot(my / 2, mz) }, 1);
  });

  // ISMB 400 in SP 6: Iz 20458.4e4; tw 8.9; tf + root 30. 5 x 17.3 x 8300^4/(384 E Iz) = 26.1.
  const beam = {
    tables: 'SP6',
    section: 'ISMB 400',
    use: 'beam',
    length_mm: 8300,
    udl_kN_per_m: 25.95,
    bearing_mm: 75,
    self_weight: 'no',
    laterally_supported: 'yes',
  };

  test.each([
    ['span/300', {}, { status: 'PASS', deflection_mm: 26.1, deflection_limit_mm: 27.67 }],
    ['span/360 fails it', { cladding: 'brittle' }, { status: 'FAIL', failures: /deflection/, utilisation: 0.836 }],
    ['span/240', { building: 'industrial' }, { deflection_limit_mm: 34.58 }],
    // At a support (20 + 75) x 8.9 x 227.27; under the load (20 + 150) x 8.9 x 227.27 = 343.9.
    [
      'a point load crushes the web',
      { length_mm: 1500, udl_kN_per_m: '', point_load_kN: 500, bearing_mm: 20 },
      { web_bearing_kN: 192.2, utilisation: 500 / 343.9 },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...beam, ...cells }), expected);
  });
});

test('what is proposed for splices, lugs, purlins and beams passes when it is checked again', async () => {
  const codes = ['IS800:2007', 'IS800:2007-WSM', 'IS800:1984'];
  const members = [
    ...codes.flatMap((code) => [
      { code, joint: 'double-cover', length_mm: '', tension_kN: 200, other_plate_mm: 20 },
      { code, lug: 'design', family: 'angle', tension_kN: 300 },
    ]),
    { roof_slope_deg: 25, udl_kN_per_m: 1, wind_udl_kN_per_m: -4, sag_rods: 1 },
    { use: 'beam', udl_kN_per_m: 40, point_load_kN: 80, bearing_mm: 75 },
  ].map((cells, i) => ({ member: `M${i}`, length_mm: 3500, ...cells }));
  const { text } = await run(members);
  const { rows } = await run(text('proposed.csv'));
  expect(rows.map(({ status }) => status)).toEqual(members.map(() => 'PASS'));
});
