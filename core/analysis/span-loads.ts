import type { LinkLoad } from '../model/truss/structure.ts';
import { plus, ZERO, type Vector } from '../model/truss/vectors.ts';

/** A load between the ends of a member, along the member's own axes. */
export interface SpanLoad extends Pick<LinkLoad, 'force' | 'start' | 'end'> {
  readonly shape: Exclude<LinkLoad['shape'], 'weight'>;
  /** It is the member's own weight. */
  readonly isOwn: boolean;
}

/** Three points integrate a cubic times a varying load exactly. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** The sum of the loads that lie from `from` up to `to`, each times a function of where it acts. */
export function weighted(loads: readonly SpanLoad[], by: (x: number) => number, from = 0, to = Infinity): Vector {
  let sum = ZERO;
  for (const { shape, force, start, end } of loads) {
    const [low, high] = [Math.max(from, start), Math.min(to, end)];
    if (shape === 'point' && start >= from && start < to) sum = plus(sum, force, by(start));
    if (shape === 'point' || low >= high) continue;
    for (const [place, weight] of GAUSS) {
      const x = low + place * (high - low);
      const risen = (x - start) / (end - start);
      const intensity = shape === 'even' ? 1 : shape === 'rising' ? risen : 1 - risen;
      sum = plus(sum, force, intensity * by(x) * weight * (high - low));
    }
  }
  return sum;
}

/** What a simple span hands to its two ends. */
export const endShares = (loads: readonly SpanLoad[], L: number): [Vector, Vector] => [
  weighted(loads, (x) => 1 - x / L),
  weighted(loads, (x) => x / L),
];

/** The slopes at the ends of a simple span, times EI. */
export const endSlopes = (loads: readonly SpanLoad[], L: number): [Vector, Vector] => [
  weighted(loads, (x) => (x * (L - x) * (2 * L - x)) / (6 * L)),
  weighted(loads, (x) => (-x * (L - x) * (L + x)) / (6 * L)),
];

/** The shear and the moment in a simple span at a distance along it, for the loads along each axis. */
export function simpleEffects(loads: readonly SpanLoad[], L: number, at: number): [shear: Vector, moment: Vector] {
  const start = weighted(loads, (x) => 1 - x / L);
  const shear = plus(
    start,
    weighted(loads, () => 1, 0, at),
    -1,
  );
  return [
    shear,
    plus(
      weighted(loads, (x) => x - at, 0, at),
      start,
      at,
    ),
  ];
}
