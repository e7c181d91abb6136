import type { Arm, Gusseted, Joint, Tubular } from '../../check/joint/joint.ts';
import {
  along,
  dot,
  extentOf,
  fromAxes,
  leftOf,
  ORIGIN,
  plus,
  scaled,
  type Axes,
  type Point,
} from '../../model/joint/plane.ts';
import { cornersOf, type Strip } from '../../model/joint/strip.ts';
import { entry } from '../../model/truss/structure.ts';
import { marksOf } from '../joint/describe.ts';
import { overhangOf } from '../shop/bar-ends.ts';
import type { Shop } from '../shop/shop.ts';
import { Figure } from './figure.ts';
import { short, widthOf } from './lettering.ts';
import { drawGusset, trimmed } from './steel.ts';

/** How far a member is shown beyond its gusset. */
const STUB = 70;

interface Tip {
  readonly arm: Arm;
  readonly at: Point;
  readonly way: Point;
}

const inTruss = ({ x, y }: Axes, [a, b]: Point) => along(x, a, y, b);

function ofGusset(
  figure: Figure,
  shop: Shop | undefined,
  axes: Axes,
  detail: Gusseted,
  ways: ReadonlyMap<number, Point>,
): Tip[] {
  const { gusset, ends, through } = detail;
  const placed = (point: Point) => fromAxes(axes, point);
  drawGusset(figure, axes, detail);
  const draw = (arm: Arm, strip: Strip, setback: number | undefined): Tip => {
    const { u, v, heel } = strip;
    const reach = Math.max(extentOf(gusset.outline, u)[1], gusset.cover?.sides[ends.indexOf(arm)]?.reach ?? 0) + STUB;
    const corners = cornersOf(strip, setback ?? 0, reach).map(placed);
    const [a = ORIGIN, b = ORIGIN, c = ORIGIN, d = ORIGIN] = corners;
    const layer = shop?.bars.find(({ links }) => links.includes(arm.link))?.isFar ? 'HIDDEN' : 'MEMBER';
    for (const line of setback === undefined
      ? [
          [a, b],
          [d, c],
        ]
      : [[b, a, d, c]])
      figure.line(layer, ...line);
    const { shape } = arm.verdict.bar.section;
    if (shape.kind === 'angle')
      figure.line(layer, ...[setback ?? 0, reach].map((s) => placed(along(u, s, v, heel - shape.t))));
    figure.line('AXIS', axes.origin, placed(scaled(u, reach + 10)));
    figure.avoid(corners);
    return { arm, at: placed(scaled(u, reach + 10)), way: inTruss(axes, u) };
  };
  const { chord } = gusset;
  return [
    ...gusset.ends.map((end, at) => draw(entry(ends, at), end, end.setback)),
    ...through.flatMap((arm) =>
      chord ? draw(arm, { ...chord, u: [Math.sign(dot(ways.get(arm.link) ?? ORIGIN, axes.x)), 0] }, undefined) : [],
    ),
  ];
}

function ofTubes(figure: Figure, joint: Joint, detail: Tubular): Tip[] {
  const { axes } = joint;
  const { chords, braces, e } = detail;
  const { h } = entry(chords, 0).tube;
  const reaches = braces.map(({ u, tube }) => (h / 2 + Math.abs(e) + tube.h) / Math.abs(u[1]) + 2 * STUB);
  return [...chords, ...braces].map((arm) => {
    const { u, tube } = arm;
    const isChord = chords.includes(arm);
    const aim = fromAxes(axes, [0, !isChord && u[1] > 0 ? -e : 0]);
    const [way, reach] = [inTruss(axes, u), reaches[braces.indexOf(arm)] ?? Math.max(...reaches)];
    const from = isChord && chords.length === 1 ? -overhangOf(detail) : 0;
    const outline = trimmed(
      cornersOf({ u: way, v: leftOf(way), heel: tube.h / 2, toe: tube.h / 2 }, from, reach).map((corner) =>
        plus(aim, corner),
      ),
      joint,
      detail,
      arm.link,
    );
    const isOpen = (a: Point, b: Point) =>
      (isChord && from === 0 ? [0, reach] : [reach]).some((s) =>
        [a, b].every((point) => Math.abs(dot(plus(point, aim, -1), way) - s) < 1e-6),
      );
    outline.forEach((corner, i) => {
      const next = entry(outline, (i + 1) % outline.length);
      const isAlong = Math.abs(dot(plus(next, corner, -1), leftOf(way))) < 1e-6;
      if (!isOpen(corner, next)) figure.line(isChord || isAlong ? 'MEMBER' : 'WELD', corner, next);
    });
    figure.line('AXIS', aim, plus(aim, way, reach + 10));
    figure.avoid(outline);
    return { arm, at: plus(aim, way, reach + 10), way };
  });
}

/** One joint at full size, the way up that it stands, with its work point at the origin. `ways` are its members' directions. */
export function detailOf(
  shop: Shop | undefined,
  given: Joint,
  ways: ReadonlyMap<number, Point>,
  height: number,
): Figure {
  const figure = new Figure(height);
  const joint = { ...given, axes: { ...given.axes, origin: ORIGIN } };
  const { detail, axes } = joint;
  if (!detail) return figure;
  const tips = detail.type === 'gusseted' ? ofGusset(figure, shop, axes, detail, ways) : ofTubes(figure, joint, detail);
  figure.circle('AXIS', ORIGIN, height / 2);
  for (const { arm, at, way } of tips) {
    const text = `${short(arm.label)} ${marksOf(shop, arm.link)}`.trim();
    const clear = (Math.abs(way[0]) * widthOf(text, height)) / 2 + height;
    figure.place(
      text,
      [0, 1.5, 3, 5, 8].map((rows) => plus(at, way, clear + rows * height)),
    );
  }
  if (detail.type === 'tubular') return figure;

  // The plate's size along the chord and across it, on the sides where fewest members are in the way.
  const outline = detail.gusset.outline.map((corner) => fromAxes(axes, corner));
  for (const direction of [axes.x, axes.y]) {
    const normal = leftOf(direction);
    const inWay = (side: number) => tips.reduce((sum, { way }) => sum + Math.max(0, side * dot(way, normal)), 0);
    const side = inWay(1) < inWay(-1) ? 1 : -1;
    const sorted = outline.toSorted((a, b) => Math.round(dot(a, direction) - dot(b, direction)));
    const ends = [entry(sorted, 0), entry(sorted, sorted.length - 1)].map((end) =>
      outline
        .filter((corner) => Math.abs(dot(corner, direction) - dot(end, direction)) < 0.5)
        .reduce((a, b) => (side * dot(b, normal) > side * dot(a, normal) ? b : a)),
    );
    const beyond =
      side * dot([0, -1], normal) > 0.5
        ? (detail.gusset.shoe?.t ?? 0) + (detail.gusset.shoe ? 40 : (detail.gusset.cover?.t ?? 0))
        : 0;
    figure.dimension(
      entry(ends, 0),
      entry(ends, 1),
      direction,
      extentOf(outline, normal)[side > 0 ? 1 : 0] + side * (2.6 * height + beyond),
    );
  }
  return figure;
}
