import { describe, expect, test } from 'vitest';
import { analysed, expectClose, girder, trussRows } from '../../support/trusses.ts';

const [IN, KIP, KSI] = [25.4, 4.4482216152605, 6.894757293];

/** In inches and kip, through a schedule. Members are given by their stiffness alone. */
async function imperial(nodes, areas, loads, E) {
  const scaledNodes = Object.fromEntries(
    Object.entries(nodes).map(([label, [x, y, more]]) => [label, [x * IN, y * IN, more]]),
  );
  const members = Object.entries(areas).flatMap(([labels, area]) =>
    labels
      .split(' ')
      .map((label) => [
        label.replace('!', ''),
        { model_area_mm2: area * IN * IN, tension_only: label.endsWith('!') ? 'yes' : '' },
      ]),
  );
  const onNodes = loads.map(([node, x, y, more]) => [node, 'P', { load_x_kN: x * KIP, load_y_kN: y * KIP, ...more }]);
  return analysed(trussRows(scaledNodes, members, onNodes, { model_e_MPa: E * KSI }), {
    role: 'factored',
    self_weight: 'no',
  });
}

const expectForces = ({ N }, expected, tolerance, unit = KIP) =>
  Object.entries(expected).forEach(([labels, force]) =>
    labels.split(' ').forEach((label) => expectClose(N(label) / unit, force, tolerance, label)),
  );

test("McCormac's truss with an overhang", async () => {
  const nodes = {
    1: [0, 0, 'xy'],
    2: [180, 0],
    3: [360, 0, 'y'],
    4: [540, 0],
    5: [720, 0],
    6: [180, 90],
    7: [360, 180],
    8: [540, 90],
  };
  const areas = { '2-6 3-4 4-8 4-5': 1, '1-2 2-3': 2, '3-6 3-8': 1.5, '3-7 1-6 5-8': 3, '6-7 7-8': 4 };
  const result = await imperial(
    nodes,
    areas,
    [2, 4, 5].map((node) => [node, 0, -20]),
    30_000,
  );
  expectClose(result.node(5).dy_mm / IN, -2.630329, 1e-5);
  expectForces(
    result,
    { '1-2 2-3 3-4 4-5': -40, '1-6 5-8': 44.721, '6-7 7-8': 67.082, '2-6 4-8': 20, '3-6 3-8': -22.361, '3-7': -60 },
    1e-3,
  );
  expectClose(result.node(1).reaction_y_kN / KIP, -20, 1e-3);
  expectClose(result.node(3).reaction_y_kN / KIP, 80, 1e-3);
});

test("OpenSees' three bars, once indeterminate", async () => {
  const nodes = { 1: [0, 0, 'xy'], 2: [144, 0, 'xy'], 3: [168, 0, 'xy'], 4: [72, 96] };
  const result = await imperial(nodes, { '1-4': 10, '2-4 3-4': 5 }, [[4, 100, -50]], 3000);
  expectClose(result.node(4).dx_mm / IN, 0.530092777, 3e-6);
  expectClose(result.node(4).dy_mm / IN, -0.177893638, 3e-6);
  expectForces(result, { '1-4': 43.9352, '2-4': -57.5463, '3-4': -55.3114 }, 2e-4);
});

describe("Frame3DD's girder with a support that moves", () => {
  const nodes = Object.fromEntries([
    ...[1, 2, 3, 4, 5, 6, 7].map((i) => [i, [120 * (i - 1), 0, { 1: 'xy', 7: 'y' }[i]]]),
    ...[8, 9, 10, 11, 12].map((i) => [i, [120 * (i - 7), 120, i === 8 ? 'x' : undefined]]),
  ]);
  // prettier-ignore
  const forces = {
    '1-2': 28.383, '2-3 3-4': 58.706, '4-5 5-6': 59.353, '6-7': 39.677, '1-8': -57.026, '2-8': 40.323, '2-9': -42.884, '3-9': 20,
    '4-9': 14.6, '4-10': 0, '4-11': 13.685, '5-11': 10, '6-11': -27.827, '6-12': 39.676, '7-12': -56.111, '8-9': -28.383,
    '9-10 10-11': -69.03, '11-12': -39.677,
  };
  const loads = [
    [2, 0, -10],
    [5, 0, -10],
    [3, 0, -20],
    [4, 0, -20],
    [6, 0, -20],
    [8, 0, 0, { move_x_mm: 0.1 * IN }],
  ];

  test.each([
    ['pinned', {}],
    ['rigid, as I tends to 0', { end_fixity: 'rigid', model_iz_mm4: 1 }],
  ])('%s', async (_, cells) => {
    const members = Object.keys(forces).flatMap((labels) => labels.split(' '));
    const rows = trussRows(
      Object.fromEntries(Object.entries(nodes).map(([label, [x, y, support]]) => [label, [x * IN, y * IN, support]])),
      members,
      loads.map(([node, , y, more]) => [node, 'P', { load_y_kN: y * KIP, ...more }]),
      { model_area_mm2: 10 * IN * IN, model_e_MPa: 29_000 * KSI, ...cells },
    );
    const result = await analysed(rows, { role: 'factored', self_weight: 'no' });
    expectForces(result, forces, 1.5e-3);
    expectClose(result.node(4).dx_mm / IN, 0.060329, 2e-6);
    expectClose(result.node(4).dy_mm / IN, -0.315889, 5e-6);
    const reactions = [
      [1, 'x', 11.941],
      [1, 'y', 40.323],
      [7, 'y', 39.677],
      [8, 'x', -11.941],
    ];
    for (const [node, axis, kip] of reactions) expectClose(result.node(node)[`reaction_${axis}_kN`] / KIP, kip, 1e-3);
  });
});

test("Beer and Johnston's space truss on sliding supports", async () => {
  const at = (x, y, z_mm, support) => [x, y, { z_mm, support }];
  const nodes = { 1: at(1000, 0, 600, 'xy'), 2: at(1000, 0, -600, 'xy'), 3: at(-800, 0, 0, 'yz'), 4: at(0, 1500, 0) };
  const rows = trussRows(nodes, ['1-2', '1-3', '1-4', '2-3', '2-4', '3-4'], [[4, 'P', { load_z_kN: 2.7 }]], {
    model_area_mm2: 1000,
  });
  const result = await analysed(rows, { role: 'factored', self_weight: 'no' });
  expectForces(result, { '1-4': -4275, '2-4': 4275, '2-3': -4269.07, '1-3': 4269.07, '1-2 3-4': 0 }, 0.01, 1e-3);
  expect(result.node(1)).toMatchObject({ reaction_x_kN: '1.8', reaction_y_kN: '3.375', reaction_z_kN: '0' });
  expect(result.node(3)).toMatchObject({ reaction_x_kN: '0', reaction_y_kN: '0', reaction_z_kN: '-2.7' });
});

describe('tension-only members', () => {
  test("Pynite's bracket", async () => {
    const nodes = { 1: [0, 0, 'xy'], 2: [100, 0], 3: [0, 10, 'xy'], 4: [0, -10, 'xy'] };
    expectForces(
      await imperial(nodes, { '1-2 3-2! 4-2!': 1.94 }, [[2, 0, -10]], 29_000),
      { '3-2': 100.499, '1-2': -100, '4-2': 0 },
      1e-3,
    );
    expectForces(
      await imperial(nodes, { '1-2 3-2 4-2': 1.94 }, [[2, 0, -10]], 29_000),
      { '3-2': 50.249, '4-2': -50.249 },
      1e-3,
    );
  });

  const nodes = { 1: [0, 0, 'xy'], 2: [4000, 0, 'xy'], 3: [4000, 3000], 4: [0, 3000] };
  const braces = ['1-3', '2-4'].map((label) => [label, { model_area_mm2: 300, tension_only: 'yes' }]);
  const panel = (loads, kept = braces) =>
    analysed(trussRows(nodes, ['1-4', '2-3', '3-4', ...kept], loads, { model_area_mm2: 1000 }), { self_weight: 'no' });

  test('a brace that a first pass compresses is restored', async () => {
    const result = await panel([
      [4, 'P', { load_x_kN: 4, load_y_kN: -200, role: 'factored' }],
      [3, 'P', -200],
    ]);
    expectForces(result, { '1-3': 5, '2-4': 0, '1-4': -200, '2-3': -203, '3-4': -4 }, 1e-5, 1);
    expectClose(result.node(3).dx_mm, 2.8046, 1e-4);
    expectClose(result.node(3).dy_mm, -3.045, 1e-4);
  });

  test('each combination is solved by itself, and one that leaves a mechanism is named', async () => {
    const loads = [
      [4, 'DL', { load_x_kN: 4, load_y_kN: -20 }],
      [4, 'WL', { load_x_kN: -10 }],
    ];
    // 0.9 x 4 - 1.5 x 10 = -11.4 kN, all in the other brace, times 5/4.
    const { N } = await panel(loads);
    expect([N('1-3', '0.9 DL + 1.5 WL'), N('2-4', '0.9 DL + 1.5 WL')]).toEqual([0, 14.25]);
    const { rows } = await panel(loads, braces.slice(0, 1));
    expect(rows[0].notes).toMatch(
      /Under 1.5 DL \+ 1.5 WL the truss is a mechanism: with 1-3 slack, nodes 3, 4 can move/,
    );
  });
});

describe('mechanisms', () => {
  test.each([0, 17, 30])(
    'one that passes the count is refused when turned by %i degrees, with its nodes named and drawn',
    async (degrees) => {
      const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
      const at = (x, y, support) => [Math.round(x * cos - y * sin), Math.round(x * sin + y * cos), support];
      const nodes = {
        1: at(0, 0, 'xy'),
        2: at(3000, 0),
        3: at(6000, 0, 'y'),
        4: at(0, 3000),
        5: at(3000, 3000),
        6: at(6000, 3000),
      };
      // A load that goes straight into a support does not stir it.
      const result = await analysed(
        trussRows(nodes, ['1-2', '2-3', '4-5', '5-6', '1-4', '2-5', '3-6', '1-5', '2-4'], [[1, 'DL', -10]]),
        { self_weight: 'no' },
      );
      expect(result.rows.map(({ status }) => status)).toEqual(Array(9).fill('ERROR'));
      expect(result.rows[0].notes).toMatch(/is a mechanism: nodes 2, (3, )?4, 5, 6 can move/);
      expect(result.text('report.html')).toMatch(/class="displaced"[^]*class="marked"/);
    },
  );

  test.each([20, 200, 600])(
    'a girder of %i panels is one on a single pin, and is sound as a cantilever',
    async (panels) => {
      const { nodes, members } = girder(panels, 1000, 1000);
      const held = async (supports) => {
        const placed = Object.fromEntries(
          Object.entries(nodes).map(([label, [x, y]]) => [label, [x, y, supports.includes(label) ? 'pin' : '']]),
        );
        return analysed(trussRows(placed, members, [['L0', 'P', -0.001]], { model_area_mm2: 1000 }), {
          role: 'factored',
          self_weight: 'no',
        });
      };
      expect((await held([`L${panels}`])).rows[0].notes).toMatch(/is a mechanism/);
      const { node } = await held([`L${panels}`, `U${panels}`]);
      expectClose(node(`L${panels}`).reaction_x_kN, -0.001 * panels, 1e-6);
    },
  );

  test('a plane truss in space coordinates is one only if it is loaded across its plane', async () => {
    const nodes = {
      A: [0, 0, { z_mm: 0, support: 'pin' }],
      B: [6000, 0, { z_mm: 0, support: 'yz' }],
      C: [3000, 1500, { z_mm: 0 }],
    };
    const under = (load) => analysed(trussRows(nodes, ['A-B', 'A-C', 'C-B'], [['C', 'WL', load]]));
    expect((await under({ load_y_kN: 5 })).summary.counts.DESIGNED).toBe(3);
    expect((await under({ load_z_kN: 5 })).rows[0].notes).toMatch(/node C can move.* nothing holds it out of that/);
  });

  test('a node in line with its two bars is not held by the rounding of its coordinates', async () => {
    const nodes = { A: [0, 0, 'pin'], B: [6000, 0, 'roller'], C: [3000, 1000], D: [1000, 333] };
    const { rows } = await analysed(trussRows(nodes, ['A-B', 'A-D', 'D-C', 'C-B', ['A-C']], [['C', 'DL', -10]]));
    expect(rows[0].notes).toMatch(/node D can move/);
  });
});
