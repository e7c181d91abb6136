import type { Gusseted, Joint, Tubular } from '../../check/joint/joint.ts';
import { facesOf } from '../../check/joint/tube-faces.ts';
import { holesOf } from '../../model/joint/gusseted.ts';
import { along, clipped, dot, fromAxes, leftOf, plus, scaled, type Axes, type Point } from '../../model/joint/plane.ts';
import { cornersOf } from '../../model/joint/strip.ts';
import { entry } from '../../model/truss/structure.ts';
import { rectangle } from '../../optimise/joint/parts.ts';
import type { Figure } from './figure.ts';

/** A gusset with its holes and welds, its cover and its shoe. */
export function drawGusset(figure: Figure, axes: Axes, { gusset }: Gusseted): void {
  const placed = (points: readonly Point[]) => points.map((point) => fromAxes(axes, point));
  const plate = (points: readonly Point[]) => {
    figure.outline('PLATE', placed(points));
    figure.avoid(placed(points));
  };
  const { outline, ends, chord, cover, shoe } = gusset;
  plate(outline);
  for (const { at, fastener } of holesOf(gusset)) figure.circle('HOLE', fromAxes(axes, at), fastener.d0);
  // A fillet is drawn by its toe, clear of the member's own edge.
  for (const { fastening, lines, v } of chord ? [chord, ...ends] : ends) {
    if (fastening.kind === 'bolted') continue;
    for (const line of lines)
      figure.line('WELD', ...placed(line.map((point) => plus(point, v, Math.sign(dot(point, v)) * fastening.size))));
  }
  for (const { u, v, heel, toe, setback, fastening } of ends) {
    const middle = (heel - toe) / 2;
    if (fastening.kind === 'welded' && fastening.end > 0)
      figure.line(
        'WELD',
        ...placed([1, -1].map((side) => along(u, setback - fastening.size, v, middle + (side * fastening.end) / 2))),
      );
  }
  if (cover) {
    const xs = cover.sides.map(({ reach }, at) => Math.sign(entry(ends, at).u[0]) * reach);
    plate(rectangle(Math.min(...xs), -cover.offset - cover.t, Math.max(...xs), -cover.offset));
    cover.sides.forEach(({ pack, reach, fastening: { rows, pitch, end } }, at) => {
      const { u, setback } = entry(ends, at);
      const way = Math.sign(u[0]);
      if (pack > 0) plate(rectangle(way * setback, -cover.offset, way * reach, pack - cover.offset));
      for (let row = 0, x = way * (reach - end); row < rows; row++, x -= way * pitch)
        figure.line(
          'AXIS',
          ...placed([
            [x, -cover.offset - cover.t - 12],
            [x, pack - cover.offset + 18],
          ]),
        );
    });
  }
  if (!shoe) return;
  const { down, depth, length, t, pitch } = shoe;
  const level = leftOf(down);
  plate(cornersOf({ u: down, v: level, heel: length / 2, toe: length / 2 }, depth, depth + t));
  figure.line('WELD', ...placed([1, -1].map((side) => along(down, depth, level, (side * length) / 2))));
  for (const x of new Set([pitch / 2, 0 - pitch / 2]))
    figure.line('AXIS', ...placed([-30, t + 40].map((y) => along(down, depth + y, level, x))));
}

/** A brace's outline, in the truss, cut to the face of the chord and to any brace that it laps. */
export function trimmed(polygon: readonly Point[], { axes }: Joint, detail: Tubular, link: number): Point[] {
  const brace = detail.braces.find((arm) => arm.link === link);
  const { tube } = entry(detail.chords, 0);
  if (!brace) return [...polygon];
  const inTruss = (direction: Point) => along(axes.x, direction[0], axes.y, direction[1]);
  const toChord = inTruss([0, -Math.sign(brace.u[1])]);
  let kept = clipped(polygon, toChord, dot(axes.origin, toChord) - tube.h / 2);
  for (const { neighbours, e } of facesOf(detail, tube)) {
    for (const { under } of neighbours.filter(({ g, top }) => g < 0 && top === brace)) {
      const side = leftOf(under.u);
      const toUnder = inTruss(scaled(side, -Math.sign(dot(side, brace.u))));
      kept = clipped(kept, toUnder, dot(plus(axes.origin, axes.y, -e), toUnder) - under.tube.h / 2);
    }
  }
  return kept;
}
