import { describe, expect, test } from 'vitest';
import { roofLoads } from '../../../core/codes/is875/roof-loads.ts';
import { layoutOf } from '../../../core/input/members/layout.ts';
import { readRoof } from '../../../core/input/roof/read.ts';
import { WRITTEN_COLUMNS } from '../../../core/input/roof/rows.ts';
import { outlineOf } from '../../../core/model/roof/forms.ts';
import { masonry } from '../../support/masonry.ts';
import { csvOf, expectResults, rowsOf, run, runFiles } from '../../support/run.ts';
import { analysed, expectClose } from '../../support/trusses.ts';

const ROOF = {
  truss: 'R',
  roof: 'howe',
  span_mm: 6000,
  rise_mm: 1500,
  bay_mm: 3000,
  eaves_mm: 3000,
  wind_speed_m_s: 39,
  panels: 4,
};

/** The load sheet of a row, with no design: each value by its symbol, and each case by its name. */
function loadsOf(cells) {
  const row = { ...ROOF, ...cells };
  const layout = layoutOf([...new Set([...Object.keys(row), ...WRITTEN_COLUMNS.map(({ name }) => name)])], {});
  const { shape, site } = readRoof(layout, { file: 0, line: 2, cells: Object.values(row).map(String) });
  const { workings, cases, wind } = roofLoads(shape, site, outlineOf(shape), 0);
  const stated = workings.flatMap(({ rule, values }) =>
    rule.steps.map(([text]) => text.split(' ')[0]).map((name) => [name, values[name]]),
  );
  return { ...Object.fromEntries(stated), wind, cases: Object.fromEntries(cases.map((one) => [one.name, one])) };
}

const expectAll = (found, expected, tolerance) =>
  Object.entries(expected).forEach(([name, value]) =>
    expectClose(found[name], value, tolerance * Math.abs(value), name),
  );

describe('worked load calculations', () => {
  test.each([
    [8500, { k2: 1, Vz: 39.85, pz: 0.9527, pd: 0.815 }],
    [10_500, { k2: 1.02, Vz: 40.64, pz: 0.9912, pd: 0.847 }],
  ])('A: the wind pressure of a STAAD.Pro verification, with eaves at %i', (eaves_mm, expected) => {
    expectAll(
      loadsOf({ eaves_mm, wind_speed_m_s: 33, k1: 1.05, k3: 1.15, k4: 1, kd: 1, ka: 0.95, kc: 0.9 }),
      expected,
      0.001,
    );
  });

  test('B: the loads on purlins at 0.5 m', () => {
    const loads = loadsOf({ span_mm: 7000, rise_mm: 1000, eaves_mm: 6500, panels: 14 });
    // The source puts the sheeting on plan, which gives 0.050.
    expectAll(
      loads,
      { a: 15.945, how: 0.929, q: 0.631, wq: 0.316, wd: 0.05 / Math.cos((15.945 * Math.PI) / 180) },
      0.002,
    );
  });

  test('C: a Pratt truss of 5.49 m', () => {
    const shed = {
      roof: 'pratt',
      span_mm: 5490,
      rise_mm: 1000,
      bay_mm: 3300,
      eaves_mm: 3350,
      panels: 6,
      wind_speed_m_s: 50,
    };
    const { cases, ...values } = loadsOf({ ...shed, sheeting_kN_m2: 0, dead_kN_m2: 0.58 });
    expectAll(values, { a: 20, q: 0.55, pz: 1.5 }, 0.001);
    expectClose(-1.5 * (cases.DL.forces[1][1] + cases['LL left'].forces[1][1]), 5.118, 0.003);
  });

  test('D: two thirds on the truss, and all on the purlins', () => {
    expectAll(loadsOf({ rise_mm: 3000 * Math.tan(Math.PI / 9), two_thirds: 'yes' }), { q: 0.55, qt: 0.367 }, 0.001);
  });

  test('E: at 4 degrees, neither the slope nor the two-thirds rule reduces it', () => {
    expectAll(
      loadsOf({ span_mm: 39_000, rise_mm: 1364, bay_mm: 6100, panels: 26, two_thirds: 'yes' }),
      { q: 0.75, qt: 0.75 },
      0,
    );
  });

  test('F: a Howe truss, from its row to its forces', async () => {
    const site = {
      span_mm: 12_000,
      rise_mm: 2000,
      bay_mm: 6000,
      eaves_mm: 6000,
      panels: 6,
      wind_speed_m_s: 47,
      openings_percent: 5,
    };
    const row = { ...ROOF, ...site, sheeting_kN_m2: 0.2, dead_kN_m2: 0.1, self_weight: 'no', two_thirds: 'yes' };
    const loads = loadsOf(row);
    expectAll(
      { ...loads, ...loads.wind.cpe },
      { A: 12.649, Ka: 0.9823, pz: 1.3254, pd: 1.1718, EF: -0.5252, GH: -0.4, EG: -0.7157, q: 0.5813, qt: 0.3875 },
      2e-4,
    );
    const { N, node, member, text, summary } = await analysed([row]);
    for (const [name, ...expected] of [
      ['DL', -29.49, 27.97, 0, 11.19, 11.19],
      ['LL', -36.76, 34.88, 0, 13.95, 13.95],
      ['WL left +Cpi', 75.98, -72.14, 1.76, -29.13, -26.78],
      ['WL along +Cpi', 101.79, -94.42, 0, -38.63, -38.63],
    ]) {
      const [left, right] = [node('A', name), node('B', name)];
      const found = [
        N('top 1', name),
        N('bottom 1', name),
        left.reaction_x_kN,
        left.reaction_y_kN,
        right.reaction_y_kN,
      ];
      found.forEach((value, i) => expectClose(value, expected[i], 0.006, name));
    }
    expectResults(
      member('top 1'),
      { status: 'DESIGNED', design_compression_kN: 99.38, design_tension_kN: 126.15 },
      0.01,
    );
    expectResults(
      member('bottom 1'),
      { design_tension_kN: 94.28, design_compression_kN: 116.45, length_out_of_plane_mm: '4000' },
      0.01,
    );
    expectResults(member('purlin'), {
      status: 'DESIGNED',
      use: 'purlin',
      quantity: '7',
      notes: /IS 875 that were not read/,
    });
    expect(summary.reminders.join()).toContain('not read in the standard itself');
    expect(text('report.html')).toContain('Load sheet of R');
  });
});

test('the cyclone belt, the floor on pd, the bands of h/w and local suction follow their rules', () => {
  const [plain, belt] = [loadsOf({}), loadsOf({ cyclone_belt: 'yes' })];
  expectClose(belt.pd / plain.pd, 1.15 ** 2 / 0.9, 1e-9);
  const floored = loadsOf({ ka: 0.8, kc: 0.9 });
  expectAll(floored, { pd: 0.7 * floored.pz, pl: floored.pz }, 1e-9);
  const at20 = { rise_mm: 3000 * Math.tan(Math.PI / 9) };
  expect([3000, 3001, 9001].map((eaves_mm) => loadsOf({ ...at20, eaves_mm }).wind.cpe.EF.toFixed(3))).toEqual([
    '-0.400',
    '-0.700',
    '-0.800',
  ]);
  // (-1.2 - 0.5) x 0.6 x 39^2 N/m2, on 1.5 m / cos 20.
  expectAll(loadsOf(at20), { wu: -2.4765 }, 1e-4);
});

test('services weigh on a roof, and do not hold it down; its proposal is a whole schedule that passes', async () => {
  const pier = masonry({
    truss: 'R',
    thickness_mm: 680,
    length_mm: 680,
    height_mm: 3000,
    roof_braced: 'yes',
    carries: 'A',
  });
  const result = await analysed([{ ...ROOF, truss: 'bare' }, { ...ROOF, services_kN_m2: 0.05 }, pier]);
  const [bare, serviced] = result.rows.filter(({ member }) => member === 'bottom 1');
  expect(Number(serviced.design_compression_kN) / bare.design_compression_kN).toBeGreaterThan(0.99);
  // Under 1.2 (DL + LL + WL), 0.05 kN/m2 on 4.5 m2 is 0.27 kN a node, and the tie takes three times that.
  expect(serviced.design_tension_kN - bare.design_tension_kN).toBeCloseTo(0.81, 1);
  expect(result.rows.at(-1)).toMatchObject({ status: 'DESIGNED', governing: 'holding down' });
  const again = await run(result.text('proposed.csv'), {}, { optimise: false });
  expect(again.summary.reminders.join()).toMatch(/tables of IS 875 that were not read/);
  for (const row of again.rows.filter(({ code }) => code !== 'IS1905'))
    expectResults(row, { unchecked: /snow, dust/, notes: /tables of IS 875/ });
  expect(again.rows.map(({ status }) => status)).toEqual(result.rows.map(() => 'PASS'));
  expect(rowsOf(again.text('trusses.csv')).map((row) => row.mass_kg)).toEqual(result.trusses.map((row) => row.mass_kg));
});

test('what cannot be designed is refused with its column, and its row is kept', async () => {
  const cases = [
    [{ wind_speed_m_s: '' }, /wind_speed_m_s: It is blank/],
    [{ roof: 'monoslope' }, /cpe_windward: .* a monoslope. Give cpe_windward, cpe_leeward, cpe_along, cpe_local/],
    [{ openings_percent: 100 }, /column cpi: .* open side/],
    [{ open_side: 'yes', cpi: 0.8 }, /cpe_windward: .* open side/],
    [{ rise_mm: 6000 }, /more than 60 degrees/],
    [{ eaves_mm: 36_000 }, /6 times as high/],
    [{ panels: 5 }, /panels: .* even/],
    [{ max_purlin_spacing_mm: 1400 }, /panels: The purlins would be 1677 mm apart/],
    [{ roof: 'dome' }, /column roof: "dome" is not understood/],
    [{ tension_kN: 5 }, /tension_kN: "5" is not for a whole roof/],
    [{ snow_kN_m2: 1 }, /snow_kN_m2: It looks like a force/],
    [{ openings_percent: 0.3 }, /openings_percent: It reads as 0.3 %/],
    [{ member: 'M' }, /Name it in truss/],
    [{ truss: 'twice' }, /same name/],
    [{ truss: 'twice' }, /same name/],
  ];
  const { rows, text } = await run(cases.map(([cells], truss) => ({ ...ROOF, truss, ...cells })));
  rows.forEach((row, i) => expectResults(row, { status: 'ERROR', notes: cases[i][1] }));
  expect(rowsOf(text('proposed.csv')).map(({ bay_mm }) => bay_mm)).toEqual(cases.map(() => '3000'));
});

test('a load that is added to a roof is refused unless its node is fixed and it acts with the rest', async () => {
  const added = [
    [{ panels: '' }, { case: 'DL' }],
    [{}, { case: 'WL along' }],
    [{}, { case: 'hoist', role: 'factored' }],
  ];
  const { rows } = await run(
    added.flatMap(([roof, load], truss) => [
      { ...ROOF, ...roof, truss },
      { truss, node: 'U2', load_y_kN: 15, ...load },
    ]),
  );
  expect(rows.map(({ notes }) => notes)).toEqual([
    expect.stringMatching(/panels: Line 3 names a node/),
    expect.stringMatching(/Name it for each wind: .*WL along \+Cpi/),
    expect.stringMatching(/Give it as dead, live or wind load/),
  ]);
});

describe('beside members', () => {
  const TIE = { member: 'tie', span_mm: 2000, tension_kN: 50, section: 'ISA 65x65x6' };

  test('roof passes through a schedule of members, and span is their length', async () => {
    const { rows, files } = await run([{ ...TIE, roof: 'howe', bay_mm: 4000 }]);
    expectResults(rows[0], { status: 'PASS', roof: 'howe', unchecked: /column bay_mm not read/ });
    expect([rows[0].node, files.includes('forces.csv')]).toEqual([undefined, false]);
  });

  test('they share a file or a run, in any units', async () => {
    const inMetres = 'Mark;Roof;Span (m);Rise (m);Bay (m);Eaves (m);Vb;Panels\nR;Howe;6;1,5;3;3;39;4\n';
    const [one, two] = [await run([ROOF, TIE]), await runFiles({ 'roofs.csv': inMetres, 'ties.csv': csvOf([TIE]) })];
    const resultsOf = ({ rows }) => rows.map((row) => [row.member, row.status, row.length_mm, row.utilisation]);
    expect(resultsOf(two)).toEqual(resultsOf(one));
    expect(resultsOf(one).at(-1).slice(0, 3)).toEqual(['tie', 'PASS', '2000']);
  });
});
