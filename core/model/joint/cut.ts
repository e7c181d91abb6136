import type { HoleAt } from './gusseted.ts';
import { chordOf, cross, dot, minus, type Point, type Polygon } from './plane.ts';

/** A rectangle of a section: from and to along the cut, and its thickness. A hole's is negative. */
export type Slice = readonly [from: number, to: number, t: number];

export interface CutSection {
  readonly A: number;
  /** Along the cut. */
  readonly centroid: number;
  /** The elastic moduli to its low end and to its high end. */
  readonly Z: readonly [number, number];
}

export function sectionOf(slices: readonly Slice[]): CutSection {
  let [A, first, second, low, high] = [0, 0, 0, Infinity, -Infinity];
  for (const [from, to, t] of slices) {
    A += t * (to - from);
    first += (t * (to * to - from * from)) / 2;
    second += (t * (to ** 3 - from ** 3)) / 3;
    [low, high] = [Math.min(low, from), Math.max(high, to)];
  }
  const centroid = first / A;
  const I = second - A * centroid * centroid;
  return { A, centroid, Z: [I / (centroid - low), I / (high - centroid)] };
}

/** The holes that a cut passes through, between two distances from a point on it. */
export function holesOn(
  holes: readonly HoleAt[],
  from: Point,
  direction: Point,
  [low, high]: readonly [number, number],
): [at: number, dh: number][] {
  const found: [number, number][] = [];
  for (const { at, fastener } of holes) {
    const offset = minus(at, from);
    const place = dot(offset, direction);
    if (Math.abs(cross(direction, offset)) < fastener.dh / 2 && place > low - 1e-6 && place < high + 1e-6)
      found.push([place, fastener.dh]);
  }
  return found;
}

export function lengthAcross(outline: Polygon, from: Point, direction: Point): number {
  const [enters, leaves] = chordOf(outline, from, direction);
  return Math.max(0, leaves - enters);
}
