import { expect } from 'vitest';
import { rowsOf, run, runFiles } from './run.ts';

/** Nodes by label as [x, y, other cells]; members as 'a-b' or ['a-b', cells]; loads as [node, case, y or cells]. */
export function trussRows(nodes, members, loads = [], common = {}) {
  return [
    ...Object.entries(nodes).map(([node, [x_mm, y_mm, more]]) => ({
      node,
      x_mm,
      y_mm,
      ...(typeof more === 'string' ? { support: more } : more),
    })),
    ...loads.map(([node, name, load]) => ({
      node,
      case: name,
      ...(typeof load === 'number' ? { load_y_kN: load } : load),
    })),
    ...members.map((one) => {
      const [member, cells] = [one].flat();
      const [from, to] = member.split('-');
      return { member, from, to, ...common, ...cells };
    }),
  ];
}

function withLookups(result) {
  expect(result.refusal).toBeUndefined();
  const find = (file, key) => {
    let rows;
    return (label, name) =>
      (rows ??= rowsOf(result.text(file))).find(
        (row) => row[key] === String(label) && (name === undefined || row.case === name),
      );
  };
  const [forces, node] = [find('forces.csv', 'member'), find('nodes.csv', 'node')];
  return {
    ...result,
    forces,
    node,
    N: (label, name) => Number(forces(label, name).axial_kN),
    member: find('schedule.csv', 'member'),
    get trusses() {
      return rowsOf(result.text('trusses.csv'));
    },
  };
}

export const analysed = async (...args) => withLookups(await run(...args));
export const analysedFiles = async (...args) => withLookups(await runFiles(...args));

/** Span 6 m and rise 1.5 m: a load P on the apex gives P in the tie, and 1.118 P in the rafters. */
export const TRIANGLE = [{ A: [0, 0, 'pin'], B: [6000, 0, 'roller'], C: [3000, 1500] }, ['A-B', 'A-C', 'C-B']];

/** Parallel chords L and U, with posts, and diagonals that fall toward the middle. */
export function girder(panels, width, depth, crossed = false) {
  const places = Array.from({ length: panels + 1 }, (_, i) => i);
  const nodes = Object.fromEntries(
    places.flatMap((i) => [
      [`L${i}`, [i * width, 0, i === 0 ? 'pin' : i === panels ? 'roller' : undefined]],
      [`U${i}`, [i * width, depth]],
    ]),
  );
  const diagonals = (i) =>
    crossed ? [`U${i}-L${i + 1}`, `L${i}-U${i + 1}`] : [i < panels / 2 ? `U${i}-L${i + 1}` : `L${i}-U${i + 1}`];
  const members = places.flatMap((i) => [
    `L${i}-U${i}`,
    ...(i < panels ? [`L${i}-L${i + 1}`, `U${i}-U${i + 1}`, ...diagonals(i)] : []),
  ]);
  const onTop = (name, load) => places.map((i) => [`U${i}`, name, load]);
  return { nodes, members, onTop };
}

export function expectClose(actual, expected, tolerance, context = '') {
  expect(Math.abs(Number(actual) - expected), `${context} is ${actual}, expected ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}
