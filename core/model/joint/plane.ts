import type { Point } from '../../sections/outline.ts';

export type { Point };
export type Segment = readonly [Point, Point];
/** Convex, and anticlockwise. */
export type Polygon = readonly Point[];

export const ORIGIN: Point = [0, 0];

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const plus = (a: Point, b: Point, k = 1): Point => [a[0] + k * b[0], a[1] + k * b[1]];
export const minus = (a: Point, b: Point): Point => plus(a, b, -1);
export const scaled = (a: Point, k: number): Point => [k * a[0], k * a[1]];
export const lengthOf = (a: Point): number => Math.sqrt(dot(a, a));
export const unit = (a: Point): Point => scaled(a, 1 / lengthOf(a));
/** A quarter turn anticlockwise. */
export const leftOf = ([x, y]: Point): Point => [-y, x];
export const middleOf = (points: readonly Point[]): Point =>
  points.reduce((sum, point) => plus(sum, point, 1 / points.length), ORIGIN);

/** The point that is s along u and w along v. */
export const along = (u: Point, s: number, v: Point, w: number): Point => [s * u[0] + w * v[0], s * u[1] + w * v[1]];

export const sidesOf = (polygon: Polygon): Segment[] =>
  polygon.map((corner, i) => [corner, polygon[(i + 1) % polygon.length] ?? corner]);

export const areaOf = (polygon: Polygon): number => sidesOf(polygon).reduce((sum, [a, b]) => sum + cross(a, b) / 2, 0);

/** The least and the greatest of some points along a direction. */
export function extentOf(points: readonly Point[], direction: Point): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const point of points) {
    const at = dot(point, direction);
    if (at < least) least = at;
    if (at > greatest) greatest = at;
  }
  return [least, greatest];
}

/** Andrew's monotone chain. */
export function hullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: readonly Point[]) => {
    const chain: Point[] = [];
    for (const point of run) {
      for (let a, b; (a = chain.at(-2)) && (b = chain.at(-1)) && cross(minus(b, a), minus(point, a)) <= 1e-6;)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}

/** The part of it in which dot(point, normal) is at most `limit`. */
export function clipped(polygon: Polygon, normal: Point, limit: number): Point[] {
  return sidesOf(polygon).flatMap(([a, b]) => {
    const [over, next] = [dot(a, normal) - limit, dot(b, normal) - limit];
    const crossing = over * next < 0 ? [plus(a, minus(b, a), over / (over - next))] : [];
    return over <= 0 ? [a, ...crossing] : crossing;
  });
}

/** Where a line enters a polygon and leaves it, as distances from a point on the line. They are in reverse if it misses. */
export function chordOf(polygon: Polygon, from: Point, direction: Point): [enters: number, leaves: number] {
  let [enters, leaves] = [-Infinity, Infinity];
  let last = polygon.at(-1) ?? ORIGIN;
  for (const corner of polygon) {
    const [x, y] = [corner[0] - last[0], corner[1] - last[1]];
    const inside = x * (from[1] - last[1]) - y * (from[0] - last[0]);
    const rate = x * direction[1] - y * direction[0];
    if (rate > 1e-9) enters = Math.max(enters, -inside / rate);
    else if (rate < -1e-9) leaves = Math.min(leaves, -inside / rate);
    else if (inside < -1e-6) return [0, -1];
    last = corner;
  }
  return [enters, leaves];
}

/** From a point to the nearest side; negative outside. */
export function depthIn(polygon: Polygon, point: Point): number {
  let depth = Infinity;
  let last = polygon.at(-1) ?? ORIGIN;
  for (const corner of polygon) {
    const [x, y] = [corner[0] - last[0], corner[1] - last[1]];
    depth = Math.min(depth, (x * (point[1] - last[1]) - y * (point[0] - last[0])) / Math.sqrt(x * x + y * y));
    last = corner;
  }
  return depth;
}

/** How far along a ray it meets a segment; infinite if it does not. */
export function hitOn(from: Point, direction: Point, [a, b]: Segment): number {
  const [side, offset] = [minus(b, a), minus(a, from)];
  const turn = cross(direction, side);
  if (Math.abs(turn) < 1e-9) return Infinity;
  const [distance, share] = [cross(offset, side) / turn, cross(offset, direction) / turn];
  return share >= -1e-9 && share <= 1 + 1e-9 && distance >= 0 ? distance : Infinity;
}

/** Either may run either way round. */
export function overlap(a: Polygon, b: Polygon): boolean {
  return ![...sidesOf(a), ...sidesOf(b)].some(([from, to]) => {
    const normal = unit(leftOf(minus(to, from)));
    const [first, second] = [extentOf(a, normal), extentOf(b, normal)];
    return first[1] <= second[0] + 1e-6 || second[1] <= first[0] + 1e-6;
  });
}

/** The axes of a joint in the plane of its truss. They may be a mirror image. */
export interface Axes {
  readonly origin: Point;
  readonly x: Point;
  readonly y: Point;
}

export const inAxes = ({ x, y }: Axes, direction: Point): Point => [dot(direction, x), dot(direction, y)];
export const fromAxes = ({ origin, x, y }: Axes, point: Point): Point => plus(origin, along(x, point[0], y, point[1]));
