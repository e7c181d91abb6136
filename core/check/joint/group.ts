import { forceOnGroup } from '../../codes/borrowed/whole-gusset.ts';
import { worstCase } from '../../model/joint/cases.ts';
import { cross, dot, lengthOf, middleOf, minus, type Point, type Segment } from '../../model/joint/plane.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Working } from '../../model/working.ts';

/** A force at the origin, and an anticlockwise moment. */
export interface Loaded {
  readonly loadCase: LoadCase | undefined;
  readonly force: Point;
  readonly M: number;
}

/** Bolts, or else welds of one length, by the elastic method. Undefined if nothing loads them. */
export function worstOnGroup(
  holes: readonly Point[],
  lines: readonly Segment[],
  loads: readonly Loaded[],
): [Working, LoadCase | undefined] | undefined {
  const centre = middleOf(holes.length > 0 ? holes : lines.flat());
  const squared = (point: Point) => dot(minus(point, centre), minus(point, centre));
  const spreads =
    holes.length > 0
      ? holes.map(squared)
      : lines.map((line) => squared(middleOf(line)) + lengthOf(minus(...line)) ** 2 / 12);
  const rr = spreads.reduce((sum, one) => sum + one, 0) / spreads.length;
  const corners = lines.flat().map((point) => minus(point, centre));
  const trials = loads.flatMap((load) =>
    corners.map((corner) => ({ load, corner, M: load.M - cross(centre, load.force) })),
  );
  const [worst] = worstCase(trials, ({ load: { force }, corner, M }) =>
    Math.hypot(force[0] - (M * corner[1]) / rr, force[1] + (M * corner[0]) / rr),
  );
  if (!worst) return undefined;
  const { load, corner, M } = worst;
  return [
    forceOnGroup(...load.force, M, corner[0], 0 - corner[1], Math.sqrt(rr), holes.length || undefined),
    load.loadCase,
  ];
}
