import { dot, leftOf, minus, scaled, unit, type Point } from '../joint/plane.ts';
import { levelAxis, outlinesOf } from './outline.ts';
import { chordsOf } from './restraints.ts';
import { entry, spokesOf, type Spoke, type Structure } from './structure.ts';

/** A straight length of chord, in order along it. It has one node more than it has members. */
export interface Run {
  readonly links: readonly number[];
  readonly nodes: readonly number[];
}

/** A plane truss as it lies on the shop floor, whatever its sections. */
export interface Site {
  readonly structure: Structure;
  readonly points: readonly Point[];
  readonly spokes: readonly (readonly Spoke[])[];
  /** Square to each member, toward its heel: outward on a chord, and else upward, or toward the nearer end of the truss. */
  readonly heels: readonly Point[];
  /** The members round its outside. */
  readonly outline: ReadonlySet<number>;
  /** Of two members or more. They go on through the nodes marked `splice`. */
  readonly runs: readonly Run[];
  /** The x of its middle. */
  readonly middle: number;
}

function inOrder({ links }: Structure, points: readonly Point[], run: readonly number[]): Run {
  const { from, to } = entry(links, entry(run, 0));
  const forward = minus(entry(points, to), entry(points, from));
  const way = scaled(forward, Math.sign(Math.abs(forward[0]) > 1 ? forward[0] : forward[1]));
  const placeOf = (node: number) => dot(entry(points, node), way);
  const endsOf = (link: number) =>
    [entry(links, link).from, entry(links, link).to].sort((a, b) => placeOf(a) - placeOf(b));
  const sorted = run.toSorted((a, b) => placeOf(entry(endsOf(a), 0)) - placeOf(entry(endsOf(b), 0)));
  return {
    links: sorted,
    nodes: [entry(endsOf(entry(sorted, 0)), 0), ...sorted.map((link) => entry(endsOf(link), 1))],
  };
}

export function siteOf(structure: Structure): Site {
  const { nodes, links } = structure;
  const points = nodes.map(({ at }): Point => [at[levelAxis(structure)], at[1]]);
  const spokes = spokesOf(structure);
  const xs = points.map(([x]) => x);
  const middle = (xs.reduce((a, b) => Math.min(a, b)) + xs.reduce((a, b) => Math.max(a, b))) / 2;
  const heels = links.map(({ from, to }): Point => {
    const [start, end] = [entry(points, from), entry(points, to)];
    const normal = leftOf(unit(minus(end, start)));
    const outward = start[0] > middle + 1 ? 1 : -1;
    return scaled(normal, Math.sign(Math.abs(normal[1]) > 0.02 ? normal[1] : outward * normal[0]));
  });
  const outline = new Set<number>();
  for (const { link, other } of outlinesOf(structure, spokes).flat()) {
    const { from, to } = entry(links, link);
    if (!outline.has(link))
      heels[link] = leftOf(unit(minus(entry(points, other), entry(points, other === to ? from : to))));
    outline.add(link);
  }
  const unspliced = { ...structure, nodes: nodes.map((node) => ({ ...node, splice: false })) };
  const runs = chordsOf(unspliced).map((run) => inOrder(structure, points, run));
  return { structure, points, spokes, heels, outline, runs, middle };
}

/** Of a member, away from one of its nodes. */
export const directionOf = ({ points }: Site, node: number, { other }: Spoke): Point =>
  unit(minus(entry(points, other), entry(points, node)));
