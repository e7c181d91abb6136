// The twelve worked examples for IS 1905, each through a schedule. Walls are 10 m long, with ten times the load per metre.
import { describe, expect, test } from 'vitest';
import { masonry, masonrySheets, sheetOfMasonry } from '../../../support/masonry.ts';
import { expectResults, run } from '../../../support/run.ts';

const WALL = { length_mm: 10_000, unit_MPa: 10, mortar: 'M1', compression_kN: 10 };
const close = (actual, expected, digits = 3) => expect(actual).toBeCloseTo(expected, digits);

function expectLevel(check, [W, ks, stress, limit, U], metres = 1) {
  const { values } = check.working;
  close(values.W / 1000 / metres, W, 1);
  [values.ks, check.demand, check.capacity, check.ratio].forEach((value, i) => close(value, [ks, stress, limit, U][i]));
}

test('1: slenderness in a two-storey house', async () => {
  const crossWalls = (pier_spacing_mm, pier_thickness_mm = 570) => ({
    pier_spacing_mm,
    pier_width_mm: 190,
    pier_thickness_mm,
  });
  const house = {
    A: [{ length_mm: 4400, k_length: 'continuous-held', ...crossWalls(4400) }, 14.84, 12.32],
    B: [{ length_mm: 4400, k_length: 'continuous-continuous' }, 14.84, 12.32],
    C: [{ length_mm: 3000, k_length: 0.9, ...crossWalls(3000) }, 12.7, 10.54],
    D: [{ length_mm: 3000, k_length: 'free-continuous' }, 14.84, 12.32],
    E: [{ length_mm: 3000, k_length: 'held-held', ...crossWalls(3000) }, 12.7, 10.54],
    F: [{ length_mm: 700, k_length: 'held-free', bonded: 'yes' }, 7.37, 7.37],
    G: [{ length_mm: 600, opening_height_mm: 2100 }, 17.61, 15.08],
    J: [{ length_mm: 3000 }, 14.84, 12.32],
    K: [{ length_mm: 700, k_length: 1.5, bonded: 'yes' }, 5.53, 5.53],
    M: [{ length_mm: 2000, k_length: 1.5, ...crossWalls(2000, 495) }, 11.38, 9.44],
    N: [{ length_mm: 400, k_length: 2, bonded: 'yes' }, 4.21, 4.21],
    P: [{ length_mm: 190, compression_kN: 1 }, 19.79, 16.42],
  };
  const common = { ...WALL, thickness_mm: 190, k_height: 'fixed-fixed' };
  const { rows } = await run(
    Object.entries(house).flatMap(([name, [cells]]) =>
      [3760, 3120].map((height_mm) => masonry({ ...common, member: name + height_mm, height_mm, ...cells })),
    ),
  );
  expect(rows.map(({ slenderness }) => Number(slenderness))).toEqual(
    Object.values(house).flatMap(([, ...both]) => both),
  );
  const failing = rows.filter(({ status }) => status !== 'PASS');
  expect(failing.map((row) => `${row.member} ${row.status} ${row.slenderness_limit}`)).toEqual(
    ['G3760', 'G3120', 'P3760', 'P3120'].map((name) => `${name} FAIL 12`),
  );
});

test('2: the resultant of a central and an eccentric load', async () => {
  const { check, results } = await sheetOfMasonry({
    ...{ ...WALL, thickness_mm: 190, height_mm: 3120, k_height: 0.75, unit_MPa: 7.5, mortar: 'M2' },
    ...{ central_kN: 270, compression_kN: 160, eccentricity_mm: 47.5 },
  });
  close(check('compression at the top').working.values.e, 17.67, 2);
  expectLevel(check('compression at the top'), [43, 0.7953, 0.3526, 0.5865, 0.601], 10);
  expectLevel(check('compression at the foot'), [54.86, 0.8039, 0.415, 0.5929, 0.7], 10);
  expect(results.status).toBe('PASS');
});

test.each([
  ['by its weight alone', 220, 'no', 860],
  ['with tension', 220, 'yes', 1461],
  ['with tension', 230, 'yes', 1539],
])('3: a free-standing wall %s, %i thick', async (_, thickness_mm, tension_allowed, most) => {
  const wall = { ...WALL, compression_kN: '', face_pressure_kN_m2: 0.75, thickness_mm, tension_allowed };
  const { rows } = await run([-1, 1].map((more) => masonry({ ...wall, member: more, height_mm: most + more })));
  expect(rows.map(({ status }) => status)).toEqual(['PASS', 'FAIL']);
  expect(rows[1].failures).toMatch(tension_allowed === 'yes' ? /^tension at the foot/ : /^eccentricity at the foot/);
});

test('4 to 7: walls and a column', async () => {
  const column = {
    thickness_mm: 340,
    length_mm: 450,
    height_mm: 3000,
    k_height: 1,
    unit_MPa: 12.5,
    mortar: 'H2',
    compression_kN: 90,
  };
  const { rows } = await run(
    [
      {
        thickness_mm: 220,
        length_mm: 4000,
        height_mm: 3200,
        k_height: 0.75,
        k_length: 0.9,
        unit_MPa: 9,
        mortar: 'M2',
        compression_kN: 440,
      },
      {
        ...WALL,
        thickness_mm: 190,
        height_mm: 3000,
        k_height: 0.85,
        unit_MPa: 6,
        unit_shape: 1,
        mortar: 'M2',
        compression_kN: 800,
      },
      column,
      { ...column, k_height_along: 'fixed-free' },
      { ...WALL, thickness_mm: 220, height_mm: 3600, k_height: 0.85, compression_kN: 250, eccentricity_mm: 55 },
    ].map((cells, member) => masonry({ ...cells, member })),
  );
  const expected = [
    { status: 'PASS', slenderness: 10.909, slenderness_limit: '27', fcd_MPa: 0.6262, utilisation: 0.901 },
    { status: 'FAIL', slenderness: 13.421, fcd_MPa: 0.4625, utilisation: 1.04, governing: 'compression at the foot' },
    { status: 'PASS', slenderness: 8.824, slenderness_limit: '12', fcd_MPa: 0.9375, utilisation: 0.691 },
    { status: 'FAIL', slenderness: 13.33, failures: /^slenderness/ },
    { status: 'PASS', slenderness: 13.909, fcd_MPa: 0.8521 / 1.25, utilisation: 0.418 },
  ];
  rows.forEach((row, i) => expectResults(row, expected[i], 0.25));
});

test('7: a large eccentricity cracks the top, and not the foot', async () => {
  const wall = {
    ...WALL,
    thickness_mm: 220,
    height_mm: 3600,
    k_height: 0.85,
    compression_kN: 250,
    eccentricity_mm: 55,
  };
  const { check } = await sheetOfMasonry(wall);
  expectLevel(check('compression at the top'), [25, 0.6641, 0.303, 0.7969, 0.38], 10);
  expectLevel(check('compression at the foot'), [40.84, 0.7101, 0.3561, 0.8521, 0.418], 10);
});

test('8: a wall with piers', async () => {
  const wall = {
    ...WALL,
    thickness_mm: 220,
    height_mm: 4500,
    k_height: 0.85,
    pier_spacing_mm: 3500,
    pier_width_mm: 450,
  };
  const truss = { plate_across_mm: 200, plate_along_mm: 200 };
  const [spread, onPier, stout] = await masonrySheets(
    [
      { pier_thickness_mm: 330, k_length: 0.8 },
      { pier_thickness_mm: 330, k_length: 0.8, ...truss },
      { pier_thickness_mm: 450, ...truss },
    ].map((cells, member) => masonry({ ...wall, ...cells, member })),
  );
  close(spread.check('slenderness').working.values.Kn, 1.156);
  expect([spread, onPier].map(({ results }) => results.slenderness)).toEqual([12.73, 15.05]);
  close(stout.check('slenderness').demand, 13.07, 2);
  expect(stout.check('slenderness of the pier')).toMatchObject({ demand: 10, capacity: 12 });
});

describe('9: a truss on a pier, through a bed block', () => {
  const pier = {
    ...{ thickness_mm: 450, length_mm: 560, height_mm: 3300, unit_MPa: 10, mortar: 'M1', roof_braced: 'yes' },
    ...{ dead_kN: -35, live_kN: -25, wind_kN: 26, eccentricity_mm: 40, plate_across_mm: 200, plate_along_mm: 250 },
  };

  test('the block and the anchors are designed', async () => {
    const { check, results } = await sheetOfMasonry(pier);
    expect(results).toMatchObject({ status: 'PASS', slenderness: 11.79, connection_source: 'designed' });
    // 1466 is needed, in steps of 50.
    expect(results.checked_connection).toMatch(/450 x 560 x 150 deep in M20, anchor plate 1500 below/);
    close(check('plate on the bed block').ratio, 0.24);
    expect(check('bearing under the bed block').working.values).toMatchObject({ a: 370, b: 550 });
    close(check('bearing under the bed block').ratio, 0.312);
    expectLevel(check('compression at the top'), [60.95, 0.815, 0.3688, 0.978, 0.377]);
    expectLevel(check('compression at the foot'), [76.82, 0.8227, 0.4318, 0.9873, 0.437]);
    expect(results.notes).toContain('What holds its top must take 1.5 kN');
  });

  test('it needs the block, and 1466 of masonry', async () => {
    const tried = [
      { block_depth_mm: 0 },
      ...[0, 1465, 1467].map((anchor_depth_mm) => ({ anchor_depth_mm, block_depth_mm: 150 })),
    ];
    const [bare, inBlock, short, enough] = await masonrySheets(
      tried.map((cells, member) => masonry({ ...pier, ...cells, member })),
    );
    close(bare.check('bearing under the plate').ratio, 1.25);
    close(inBlock.check('holding down').ratio, 1.206);
    expect([bare, inBlock, short, enough].map(({ results }) => results.status)).toEqual([
      'FAIL',
      'FAIL',
      'FAIL',
      'PASS',
    ]);
  });
});

test('10: a truss on a plain wall', async () => {
  const { check, results } = await sheetOfMasonry({
    ...{ ...WALL, thickness_mm: 220, height_mm: 3600, k_height: 0.85, unit_MPa: 7.5, mortar: 'M2', compression_kN: 50 },
    ...{
      bearing_spacing_mm: 3500,
      plate_across_mm: 200,
      plate_along_mm: 200,
      block_along_mm: 500,
      block_depth_mm: 150,
    },
  });
  expect(results).toMatchObject({ status: 'PASS', utilisation: 0.777, governing: 'bearing under the bed block' });
  const [high, foot] = ['at H/8', 'at the foot'].map((place) => check(`compression ${place} under the bearing`));
  close(high.working.values.b, 1019.6, 1);
  expectLevel(high, [52.43, 0.7827, 0.2337, 0.4618, 0.506]);
  expectLevel(foot, [71.36, 0.7827, 0.235, 0.4618, 0.509]);
});

test.each([
  [25, 0.0284, 0.218],
  [40, 0.0485, 0.372],
])('11: a shear of %i kN in the plane of a wall', async (level_along_kN, stress, U) => {
  const wall = { ...WALL, length_mm: 4000, thickness_mm: 220, height_mm: 3000, k_height: 1, unit_weight_kN_m3: 0 };
  const { check } = await sheetOfMasonry({ ...wall, compression_kN: '', dead_kN: '160 C', level_along_kN });
  const { demand, capacity, ratio } = check('shear at the foot');
  [demand, capacity].forEach((value, i) => close(value, [stress, 0.1303][i], 4));
  close(ratio, U);
});

describe('12: look-ups and edges', () => {
  const plain = { ...WALL, thickness_mm: 240, height_mm: 1200, k_height: 1, unit_weight_kN_m3: 0 };
  const all = (list) => masonrySheets(list.map((cells, member) => masonry({ ...plain, ...cells, member })));
  const at = ([SR, eot]) => ({ height_mm: 240 * SR, eccentricity_mm: 240 * eot });

  test('fb, kp, Kn and ka', async () => {
    const cases = [
      ['fb', 1, { unit_MPa: 11 }],
      ['fb', 1.23, { unit_MPa: 37.5, mortar: 'L1' }],
      ['kp', 1.29, { unit_shape: 1.25, unit_MPa: 6 }],
      ['kp', 1.25, { unit_shape: 3, unit_MPa: 12.5 }],
      ['kp', 1, { unit_shape: 2, unit_MPa: 17.5 }],
      ['Kn', 1.4, { pier_spacing_mm: 2700, pier_width_mm: 300, pier_thickness_mm: 600 }],
      ['Kn', 2, { pier_spacing_mm: 1200, pier_width_mm: 300, pier_thickness_mm: 1200 }],
      ['ka', 0.779, { thickness_mm: 230, length_mm: 230 }],
    ];
    const sheets = await all(cases.map(([, , cells]) => cells));
    cases.forEach(([symbol, expected], i) =>
      close(sheets[i].value(symbol) ?? sheets[i].check('slenderness').working.values.Kn, expected),
    );
  });

  test('ks', async () => {
    const cases = [
      [5, 0.3, 1],
      [13, 0.3, 0.684],
      [26.5, 0.1, 0.319],
      [23, 1 / 4, 0.28],
      [25, 1 / 6, 0.29],
    ];
    const sheets = await all(cases.map(at));
    cases.forEach(([, , ks], i) => close(sheets[i].check('compression at the top').working.values.ks, ks));
  });

  test('what the tables do not hold fails', async () => {
    const sheets = await all([
      ...[
        [23, 0.26],
        [25, 0.2],
        [27.1, 0],
        [8, 0.34],
      ].map(at),
      { unit_MPa: 3 },
    ]);
    for (const { results } of sheets) {
      expect(results).toMatchObject({
        status: 'FAIL',
        fcd_MPa: undefined,
        clause: expect.stringMatching(/Table [89]/),
      });
      expect(results.utilisation).toBeGreaterThan(1);
    }
  });
});
