import * as fc from 'fast-check';
import { assessTruss } from '../../core/batch/truss/truss.ts';
import { layoutOf } from '../../core/input/members/layout.ts';
import { openSchedule } from '../../core/input/open.ts';
import { trussRowsOf } from '../../core/input/truss/truss-rows.ts';
import { csvOf, rowsOf } from './run.ts';
import { analysed, girder, trussRows } from './trusses.ts';

/** The outcome of one truss, as its worker has it. */
export async function madeFrom(rows, settings = {}) {
  const schedule = await openSchedule([{ name: 'a.csv', open: () => [Buffer.from(csvOf(rows))] }], settings);
  const read = [];
  for await (const batch of schedule.batches) read.push(...batch);
  const layout = layoutOf(schedule.headings, settings);
  return assessTruss({ layout, files: ['a.csv'], optimise: true }, trussRowsOf(layout, read, 0)).outcome;
}

/** A run, with its joints by node. */
export async function joined(...args) {
  const result = await analysed(...args);
  const joints = rowsOf(result.text('joints.csv'));
  const list = result.files.includes('cutting-list.csv') ? rowsOf(result.text('cutting-list.csv')) : [];
  return { ...result, joints, list, joint: (node) => joints.find((row) => row.node === node) };
}

/** Two slopes. A Pratt truss's diagonals rise toward the middle, and a Howe truss's fall. */
export function pitched(panels, width, rise, form = 'pratt') {
  const half = panels / 2;
  const inner = Array.from({ length: panels - 1 }, (_, i) => i + 1);
  const top = (i) => (i % panels === 0 ? `L${i}` : `U${i}`);
  const nodes = { L0: [0, 0, 'pin'], [`L${panels}`]: [panels * width, 0, 'roller'] };
  for (const i of inner)
    Object.assign(nodes, {
      [`L${i}`]: [i * width, 0],
      [`U${i}`]: [i * width, Math.round((rise * Math.min(i, panels - i)) / half)],
    });
  const diagonal = (i, next = i + (i < half ? 1 : -1)) => (form === 'pratt' ? `L${i}-U${next}` : `U${i}-L${next}`);
  const members = [0, ...inner].flatMap((i) => [
    `L${i}-L${i + 1}`,
    `${top(i)}-${top(i + 1)}`,
    ...(i > 0 ? [`L${i}-U${i}`] : []),
    ...(i > 0 && i !== half ? [diagonal(i)] : []),
  ]);
  return { nodes, members, onTop: (name, load) => inner.map((i) => [`U${i}`, name, load]) };
}

/** Parallel chords, with the top nodes midway between the bottom ones. */
export function warren(panels, width, depth) {
  const places = Array.from({ length: panels }, (_, i) => i + 1);
  const nodes = { L0: [0, 0, 'pin'] };
  for (const i of places)
    Object.assign(nodes, {
      [`L${i}`]: [i * width, 0, i === panels ? 'roller' : undefined],
      [`U${i}`]: [(i - 0.5) * width, depth],
    });
  const members = places.flatMap((i) => [
    `L${i - 1}-L${i}`,
    `L${i - 1}-U${i}`,
    `U${i}-L${i}`,
    ...(i > 1 ? [`U${i - 1}-U${i}`] : []),
  ]);
  return { nodes, members, onTop: (name, load) => places.map((i) => [`U${i}`, name, load]) };
}

const oneOf = (...values) => fc.constantFrom(...values);
const within = (min, max) => fc.integer({ min, max });

export const gussetedTrusses = fc.record({
  form: oneOf('pratt', 'howe', 'warren', 'girder'),
  panels: oneOf(4, 6, 8),
  width: within(1300, 2400),
  slope: within(30, 60),
  loads: fc.tuple(within(2, 25), within(0, 40), within(0, 40), within(0, 6)),
  chords: oneOf('double-angle', 'double-angle', 'angle', 'double-channel'),
  settings: fc.record(
    {
      connection: oneOf('bolted', 'bolted', 'bolted', 'welded', 'welded', 'friction'),
      slip_factor: oneOf('0.48'),
      max_sections: oneOf('3', '5'),
      bolt_sizes: oneOf('M16|M20', 'M20'),
      edges: oneOf('sheared'),
      braced: oneOf('yes', 'yes'),
      shipping_length_mm: oneOf('6000'),
      target_utilisation: oneOf('0.85'),
      steel: oneOf('E350'),
    },
    { requiredKeys: [] },
  ),
});

export function rowsOfTruss({ form, panels, width, slope, loads: [dead, live, lift, push], chords }) {
  const depth = Math.round((width * (slope + 30)) / 100);
  const shape = { warren: () => warren(panels, width, depth), girder: () => girder(panels, width, depth) }[form];
  const { nodes, members, onTop } = shape?.() ?? pitched(panels, width, (panels * width * slope) / 200, form);
  const isChord = (label) =>
    /^L\d+-L|^U\d+-U/.test(label) || (!shape && (label === 'L0-U1' || label.endsWith(`-L${panels}`)));
  const cells = members.map((label) => [label, isChord(label) ? { family: chords } : {}]);
  const loads = [...onTop('DL', -dead), ...onTop('LL', -live), ...onTop('WL', { load_y_kN: lift, load_x_kN: push })];
  return trussRows(nodes, cells, loads).map((row) => ({ truss: 'T', ...row }));
}
