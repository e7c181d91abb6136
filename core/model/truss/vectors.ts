export type Vector = readonly [x: number, y: number, z: number];

export const ZERO: Vector = [0, 0, 0];
export const AXES: readonly [Vector, Vector, Vector] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const scaled = (a: Vector, k: number): Vector => [k * a[0], k * a[1], k * a[2]];
export const plus = (a: Vector, b: Vector, k = 1): Vector => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
export const minus = (a: Vector, b: Vector): Vector => plus(a, b, -1);
export const unit = (a: Vector): Vector => scaled(a, 1 / norm(a));
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Three values that follow one another in a list. */
export const vectorAt = (list: ArrayLike<number>, at: number): Vector => [
  list[at] ?? 0,
  list[at + 1] ?? 0,
  list[at + 2] ?? 0,
];

/** Quick, and true of most nodes: the first and two others enclose a volume well above `least`. */
function plainlySpan(vectors: readonly Vector[], least: number): boolean {
  const first = vectors[0] ?? ZERO;
  for (let i = 1; i < vectors.length && i < 4; i++) {
    const across = cross(first, vectors[i] ?? ZERO);
    if (vectors.some((other) => Math.abs(dot(across, other)) > 3 * least)) return true;
  }
  return false;
}

/** The directions, square to each other, in which none of some unit vectors has a part greater than `least`. */
export function freeDirections(vectors: readonly Vector[], least: number): Vector[] {
  if (plainlySpan(vectors, least)) return [];
  const basis: Vector[] = [];
  const extend = (from: readonly Vector[], above: number) => {
    while (basis.length < 3) {
      const rests = from.map((vector) => basis.reduce((rest, axis) => plus(rest, axis, -dot(rest, axis)), vector));
      const longest = rests.reduce((best, rest) => (norm(rest) > norm(best) ? rest : best), ZERO);
      if (norm(longest) <= above) return;
      basis.push(unit(longest));
    }
  };
  extend(vectors, least);
  const spanned = basis.length;
  extend(AXES, 0);
  return basis.slice(spanned);
}

/** The smallest and the largest of each coordinate. */
export function boxOf(points: readonly Vector[]): [low: Vector, high: Vector] {
  const bound = (pick: typeof Math.min) =>
    points.reduce((a, b): Vector => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])], points[0] ?? ZERO);
  return [bound(Math.min), bound(Math.max)];
}
