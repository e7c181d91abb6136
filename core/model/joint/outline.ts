import { areaOf, cross, dot, hullOf, lengthOf, minus, plus, sidesOf, type Point } from './plane.ts';

const [MOST_SIDES, SHORTEST_SIDE] = [6, 30];
/** A further side is cut only if it saves this share of the plate. */
const WORTH_A_CUT = 0.02;
const ALL_BUT_SQUARE = 0.07;

/** A line that the plate may not cross, and whose side is kept: dot(point, normal) = limit. */
export type Bound = readonly [normal: Point, limit: number];

/** Where the neighbours of the side after a corner meet, and the area that dropping it adds. */
function dropping(corners: readonly Point[], i: number): { corner: Point; added: number } | undefined {
  const [before, a, b, after] = [-1, 0, 1, 2].map((k) => corners.at((i + k) % corners.length));
  if (!before || !a || !b || !after) return undefined;
  const [into, onward, side] = [minus(a, before), minus(after, b), minus(b, a)];
  const turn = cross(into, onward);
  if (turn <= 1e-6) return undefined;
  const corner = plus(a, into, cross(side, onward) / turn);
  return { corner, added: cross(minus(corner, a), side) / 2 };
}

/** A convex outline round some points, with few straight cuts and its corners on whole millimetres. */
export function outlineRound(hull: readonly Point[], bounds: readonly Bound[]): Point[] {
  let corners = hull;
  const isOn = (point: Point, [normal, limit]: Bound) => Math.abs(dot(point, normal) - limit) < 1e-6;
  const slight = WORTH_A_CUT * areaOf(hull);
  while (corners.length > 4) {
    let best: { i: number; corner: Point; added: number } | undefined;
    for (const [i, a] of corners.entries()) {
      const b = corners[(i + 1) % corners.length] ?? a;
      const drop = bounds.some((bound) => isOn(a, bound) && isOn(b, bound)) ? undefined : dropping(corners, i);
      if (!drop || drop.added >= (best?.added ?? Infinity) - 1e-6) continue;
      const isDue = corners.length > MOST_SIDES || drop.added < slight || lengthOf(minus(b, a)) < SHORTEST_SIDE;
      if (isDue && bounds.every(([normal, limit]) => dot(drop.corner, normal) <= limit + 1e-6)) best = { i, ...drop };
    }
    if (!best) break;
    const [at, next] = [best.i, (best.i + 1) % corners.length];
    corners = corners.with(at, best.corner).filter((_, i) => i !== next);
  }
  const rounded = corners.map(([x, y]): Point => [Math.round(x) + 0, Math.round(y) + 0]);
  // A side that is all but square to x is made so.
  const squared = sidesOf(rounded).flatMap(([a, b]): Point[] => {
    const x = b[1] > a[1] ? Math.max(a[0], b[0]) : Math.min(a[0], b[0]);
    return Math.abs(b[0] - a[0]) < ALL_BUT_SQUARE * Math.abs(b[1] - a[1])
      ? [
          [x, a[1]],
          [x, b[1]],
        ]
      : [];
  });
  const square = hullOf([...rounded, ...squared]);
  const own = hullOf(rounded);
  return square.length <= own.length &&
    square.every((corner) => bounds.every(([normal, limit]) => dot(corner, normal) <= limit + 0.75))
    ? square
    : own;
}
