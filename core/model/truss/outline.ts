import { entry, type Spoke, type Structure } from './structure.ts';
import type { Vector } from './vectors.ts';

/** The level axis in the plane of a plane truss. */
export const levelAxis = ({ normal }: Structure): 0 | 2 => (normal === 0 ? 2 : 0);

/** Clockwise round the outside of each part of a plane truss: the chords, and the posts at their ends. */
export function outlinesOf(structure: Structure, spokes: readonly (readonly Spoke[])[]): Spoke[][] {
  const level = levelAxis(structure);
  const angleOf = (along: Vector) => Math.atan2(along[1], along[level]);
  const firstClockwise = (node: number, back: number) => {
    const turn = ({ along }: Spoke) => (back - angleOf(along) + 4 * Math.PI - 1e-9) % (2 * Math.PI);
    return entry(spokes, node).reduce((best, spoke) => (turn(spoke) < turn(best) ? spoke : best));
  };
  const reached = new Set<number>();
  const outlines: Spoke[][] = [];
  const leftFirst = [...structure.nodes.entries()].sort(
    ([, a], [, b]) => a.at[level] - b.at[level] || a.at[1] - b.at[1],
  );
  for (const [start] of leftFirst) {
    if (reached.has(start) || entry(spokes, start).length === 0) continue;
    const part = new Set([start]);
    for (const node of part) for (const { other } of entry(spokes, node)) part.add(other);
    for (const node of part) reached.add(node);
    const outline = new Set<Spoke>();
    let spoke = firstClockwise(start, Math.PI);
    while (!outline.has(spoke)) {
      outline.add(spoke);
      spoke = firstClockwise(spoke.other, angleOf(spoke.along) + Math.PI);
    }
    outlines.push([...outline]);
  }
  return outlines;
}

/** In mm. */
const CLEAR = 1;

/**
 * Where a node of a plane truss stands. At a `tip` the two chords meet, and nothing is above or below it. A node with
 * nothing above it hangs `below` all the same if its members rise on both sides.
 */
export function standingOf(structure: Structure, node: number, spokes: readonly Spoke[]): 'top' | 'tip' | 'below' {
  const { nodes, links } = structure;
  const level = levelAxis(structure);
  const { at } = entry(nodes, node);
  let hasBelow = false;
  for (const { from, to } of links) {
    const [a, b] = [entry(nodes, from).at, entry(nodes, to).at];
    const [toA, toB] = [a[level] - at[level], b[level] - at[level]];
    if (Math.min(toA, toB) > CLEAR || Math.max(toA, toB) < -CLEAR) continue;
    const isUpright = Math.abs(toA - toB) <= 2 * CLEAR;
    if (!isUpright && (from === node || to === node)) continue;
    const heights = isUpright ? [a[1], b[1]] : [a[1] + ((b[1] - a[1]) * toA) / (toA - toB)];
    if (heights.some((height) => height > at[1] + CLEAR)) return 'below';
    hasBelow ||= heights.some((height) => height < at[1] - CLEAR);
  }
  if (hasBelow) return 'top';
  const sides = new Set(spokes.map(({ along }) => Math.sign(along[level])));
  if (sides.size < 2) return 'tip';
  return spokes.every(({ along }) => along[1] > 0) ? 'below' : 'top';
}
