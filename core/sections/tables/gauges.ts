/** The usual distance from the heel to the first bolt line, by leg width, for one, two and three lines. */
// prettier-ignore
const GAUGES: readonly ReadonlyMap<number, number>[] = [
  new Map([[40, 22], [45, 25], [50, 28], [55, 30], [60, 35], [65, 35], [70, 40], [75, 40], [80, 45], [90, 50], [100, 55]]),
  new Map([[120, 45], [125, 45], [150, 55], [200, 75]]),
  new Map([[200, 55]]),
];

/** Where a leg is likely to be drilled, even one that has no usual gauge. */
export const likelyGauge = (leg: number, lines: number): number => usualGauge(leg, lines) ?? (0.55 * leg) / lines;

/** The one gauge of a leg in a truss with uniform details. */
export const standardGauge = (leg: number, lines: number): number | undefined =>
  usualGauge(leg, lines) ?? (lines === 1 ? 5 * Math.round(likelyGauge(leg, 1) / 5) : undefined);

export function usualGauge(leg: number, lines: number): number | undefined {
  return GAUGES[lines - 1]?.get(leg);
}
