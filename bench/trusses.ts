import { csvLine, type Cell } from '../core/columns/csv-cells.ts';
import type { Vector } from '../core/model/truss/vectors.ts';
import { randomFrom } from './random.ts';

const csvOf = (rows: readonly (readonly Cell[])[]) =>
  rows.map((row) => csvLine((rows[0] ?? []).map((_, i) => row[i]))).join('');

export interface Grid {
  readonly nodes: readonly { readonly at: Vector; readonly isHeld: boolean }[];
  readonly members: readonly (readonly [number, number])[];
  /** For each case, the load in kN on each loaded node. */
  readonly cases: readonly (readonly (readonly [node: number, load: Vector])[])[];
}

export const GRID_SECTION = { name: 'CHS 114.3x4.5', area: (Math.PI * (114.3 ** 2 - 105.3 ** 2)) / 4 };

/** Square on square, 2,000 mm wide and deep, held round its top edge, with its nodes shuffled. 35 bays give 9,800 members. */
export function doubleLayerGrid(bays: number, caseCount: number): Grid {
  const random = randomFrom(1);
  const square = (size: number) =>
    Array.from({ length: size * size }, (_, k) => [k % size, Math.floor(k / size)] as const);
  const [top, bottom] = [square(bays + 1), square(bays)];
  const order = [...top, ...bottom].map((_, node) => ({ node, by: random() })).sort((a, b) => a.by - b.by);
  const numbers = new Map(order.map(({ node }, place) => [node, place]));
  const upper = (i: number, j: number) => numbers.get(j * (bays + 1) + i) ?? 0;
  const lower = (i: number, j: number) => numbers.get(top.length + j * bays + i) ?? 0;
  const placed = [
    ...top.map(([i, j]) => ({ at: [2000 * i, 0, 2000 * j] as const, isHeld: i % bays === 0 || j % bays === 0 })),
    ...bottom.map(([i, j]) => ({ at: [2000 * i + 1000, -2000, 2000 * j + 1000] as const, isHeld: false })),
  ];
  const chords = (places: typeof top, size: number, node: typeof upper) =>
    places.flatMap(([i, j]) => [
      ...(i < size - 1 ? [[node(i, j), node(i + 1, j)] as const] : []),
      ...(j < size - 1 ? [[node(i, j), node(i, j + 1)] as const] : []),
    ]);
  const webs = bottom.flatMap(([i, j]) => square(2).map(([di, dj]) => [lower(i, j), upper(i + di, j + dj)] as const));
  const inner = top.filter(([i, j]) => i % bays !== 0 && j % bays !== 0);
  return {
    nodes: order.flatMap(({ node }) => placed[node] ?? []),
    members: [...chords(top, bays + 1, upper), ...chords(bottom, bays, lower), ...webs],
    cases: Array.from({ length: caseCount }, () =>
      inner.map(([i, j]) => [upper(i, j), [0, -Number((0.5 + 2 * random()).toFixed(2)), 0]] as const),
    ),
  };
}

export function gridSchedule({ nodes, members, cases }: Grid, section: string): string {
  const rows: Cell[][] = [
    [
      'node',
      'x_mm',
      'y_mm',
      'z_mm',
      'support',
      'case',
      'role',
      'load_y_kN',
      'member',
      'from',
      'to',
      'section',
      'family',
      'self_weight',
    ],
    ...nodes.map(({ at, isHeld }, node) => [node + 1, ...at, isHeld ? 'pin' : '']),
    ...cases.flatMap((loads, i) =>
      loads.map(([node, load]) => [node + 1, '', '', '', '', `LC${i + 1}`, 'factored', load[1]]),
    ),
    ...members.map(([from, to], i) => ['', '', '', '', '', '', '', '', i + 1, from + 1, to + 1, section, 'chs', 'no']),
  ];
  return csvOf(rows);
}

/** The same for CalculiX: a spring for each member, and a step for each case, with the movements and the reactions printed. */
export function gridDeck({ nodes, members, cases }: Grid): string {
  const lengthOf = ([from, to]: Grid['members'][number]) =>
    Math.hypot(...[0, 1, 2].map((k) => (nodes[from]?.at[k] ?? 0) - (nodes[to]?.at[k] ?? 0)));
  const springs = [...new Set(members.map(lengthOf))].flatMap((length, set) => [
    `*ELEMENT, TYPE=SPRINGA, ELSET=S${set}`,
    ...members.flatMap((member, i) =>
      lengthOf(member) === length ? `${i + 1}, ${member[0] + 1}, ${member[1] + 1}` : [],
    ),
    `*SPRING, ELSET=S${set}`,
    '',
    ((2e5 * GRID_SECTION.area) / length).toFixed(6),
  ]);
  const steps = cases.flatMap((loads) => [
    '*STEP',
    '*STATIC',
    '*CLOAD, OP=NEW',
    ...loads.map(([node, load]) => `${node + 1}, 2, ${(1000 * load[1]).toFixed(1)}`),
    '*NODE PRINT, NSET=ALL',
    'U, RF',
    '*END STEP',
  ]);
  const held = nodes.flatMap(({ isHeld }, node) => (isHeld ? `${node + 1}, 1, 3` : []));
  return [
    '*NODE, NSET=ALL',
    ...nodes.map(({ at }, node) => [node + 1, ...at].join(', ')),
    ...springs,
    '*BOUNDARY',
    ...held,
    ...steps,
    '',
  ].join('\n');
}

const PANELS = 10;

/** Pratt roof trusses of 40 members, no two alike. Three panels have a second diagonal, so they are indeterminate. */
export function roofSchedule(count: number): string {
  const random = randomFrom(2);
  const rows: Cell[][] = [
    ['truss', 'node', 'x_mm', 'y_mm', 'support', 'braced', 'case', 'load_y_kN', 'member', 'from', 'to', 'family'],
  ];
  for (let t = 1; t <= count; t++) {
    const truss = `T${t}`;
    const panel = 1200 + Math.round(900 * random());
    const rise = Math.round(panel * (0.3 + 0.2 * random()));
    const load = (least: number, most: number) =>
      Number((((least + (most - least) * random()) * panel) / 200).toFixed(2));
    const cases = { DL: -load(0.25, 0.5), LL: -load(0.4, 0.75), WL: load(0.6, 1.3) };
    const top = (i: number) => (i % PANELS === 0 ? `L${i}` : `U${i}`);
    const member = (from: string, to: string, family: string) =>
      rows.push([truss, '', '', '', '', '', '', '', `${from}-${to}`, from, to, family]);
    for (let i = 0; i <= PANELS; i++) {
      const isEnd = i % PANELS === 0;
      rows.push([truss, `L${i}`, i * panel, 0, i === 0 ? 'pin' : isEnd ? 'roller' : '', i % 2 === 0 ? 'yes' : '']);
      if (!isEnd) rows.push([truss, `U${i}`, i * panel, rise * Math.min(i, PANELS - i)]);
      for (const [name, force] of Object.entries(cases))
        rows.push([truss, top(i), '', '', '', '', name, isEnd ? force / 2 : force]);
      if (i < PANELS) member(top(i), top(i + 1), 'double-angle');
      if (i < PANELS) member(`L${i}`, `L${i + 1}`, 'double-angle');
      if (!isEnd) member(`L${i}`, `U${i}`, 'angle');
      if (!isEnd && i !== PANELS / 2) member(`L${i}`, `U${i + (i < PANELS / 2 ? 1 : -1)}`, 'angle');
      if (i >= 3 && i <= 5) member(i < 5 ? `U${i}` : 'U6', i < 5 ? `L${i + 1}` : 'L5', 'angle');
    }
  }
  return csvOf(rows);
}

/** The members of analysed trusses as a schedule of their own, with the forces that the analysis gave each case. */
export function withForcesGiven(
  schedule: readonly Record<string, string>[],
  forces: readonly Record<string, string>[],
): string {
  const found = new Map(forces.map((row) => [`${row.truss} ${row.member} ${row.case}`, row.axial_kN]));
  const kept = ['truss', 'member', 'family', 'length_mm', 'length_out_of_plane_mm'];
  const rows = schedule.map((row) => [
    ...kept.map((name) => row[name]),
    ...['DL', 'LL', 'WL'].map((name) => found.get(`${row.truss} ${row.member} ${name}`)),
  ]);
  return [[...kept, 'dead_kN', 'live_kN', 'wind_kN'], ...rows].map(csvLine).join('');
}
