import { statusOfJoint } from '../../check/joint/joint.ts';
import { along, extentOf, leftOf, minus, plus, unit, type Point } from '../../model/joint/plane.ts';
import { directionOf } from '../../model/truss/site.ts';
import { entry, isSupport } from '../../model/truss/structure.ts';
import { sectionOf } from '../joint/describe.ts';
import type { Shop } from '../shop/shop.ts';
import { Figure, readable } from './figure.ts';
import { short, widthOf } from './lettering.ts';
import { drawGusset, trimmed } from './steel.ts';

function drawBar(figure: Figure, { joints }: Shop, bar: Shop['bars'][number]): void {
  const { path, v, heel, toe, verdict, isFar, links, nodes, tacks } = bar;
  const edge = (w: number) => path.map((point) => plus(point, v, w));
  let outline = [...edge(-toe), ...edge(heel).reverse()];
  for (const at of [0, nodes.length - 1]) {
    const joint = entry(joints, entry(nodes, at));
    if (joint.detail?.type === 'tubular')
      outline = trimmed(outline, joint, joint.detail, entry(links, Math.max(0, at - 1)));
  }
  figure.outline(isFar ? 'HIDDEN' : 'MEMBER', outline);
  figure.avoid(outline);
  const { shape } = verdict.bar.section;
  if (shape.kind === 'angle') figure.line(isFar ? 'HIDDEN' : 'MEMBER', ...edge(heel - shape.t));
  const u = unit(minus(entry(path, 1), entry(path, 0)));
  for (const { points, packing, bolt } of tacks) {
    for (const { at } of points) {
      figure.outline(
        'HIDDEN',
        packing.outline.map(([x, y]) => plus(at, along(u, x, v, y))),
      );
      if (bolt) figure.circle('HOLE', at, bolt.fastener.d0);
    }
  }
}

/** Its marks and section on one side, and its length between nodes on the other. */
function labelMember(figure: Figure, { yard }: Shop, bar: Shop['bars'][number], link: number, isNamed: boolean): void {
  const { from, to, length } = entry(yard.structure.links, link);
  const [start, end] = [entry(yard.points, from), entry(yard.points, to)];
  const direction = readable(unit(minus(end, start)));
  const beside = (side: number) =>
    [0.5, 0.42, 0.58, 0.33, 0.67].map((share) => {
      const isHeel = side * (leftOf(direction)[0] * bar.v[0] + leftOf(direction)[1] * bar.v[1]) > 0;
      return plus(
        plus(start, minus(end, start), share),
        leftOf(direction),
        side * ((isHeel ? bar.heel : bar.toe) + figure.height),
      );
    });
  const marks = [...new Set(bar.marks)].join('+');
  const texts = [`${marks}  ${sectionOf(bar.verdict)}`, marks].filter((text) => widthOf(text, figure.height) < length);
  if (isNamed && !texts.some((text) => figure.place(text, beside(1), direction, false)))
    figure.place(marks, [...beside(1), ...beside(-1)], direction);
  figure.place(String(Math.round(length)), [...beside(-1), ...beside(1)], direction, false, 'DIM');
}

/** In the widest opening between its members. */
function labelNode(figure: Figure, shop: Shop, node: number): void {
  const { yard, joints, atJoints } = shop;
  const joint = entry(joints, node);
  const angles = entry(yard.spokes, node)
    .map((spoke) => Math.atan2(...(directionOf(yard, node, spoke).toReversed() as [number, number])))
    .sort((a, b) => a - b);
  const openings = angles
    .map((angle, i) => [angle, (angles[i + 1] ?? entry(angles, 0) + 2 * Math.PI) - angle] as const)
    .sort((a, b) => b[1] - a[1]);
  const status = statusOfJoint(joint);
  const mark = atJoints[node]?.marks.get('gusset');
  const text = `${short(joint.label)}${status === 'PASS' ? (mark ? ` (${mark})` : '') : status === 'FAIL' ? ' FAILS' : ' *'}`;
  const middles = [2, 3, 4.5, 6, 8].flatMap((rows) =>
    openings.slice(0, 2).map(([angle, width]) => {
      const way: Point = [Math.cos(angle + width / 2), Math.sin(angle + width / 2)];
      return plus(
        joint.axes.origin,
        way,
        40 + rows * figure.height + (Math.abs(way[0]) * widthOf(text, figure.height)) / 2,
      );
    }),
  );
  figure.place(text, middles);
}

/** The distinct values among some, but for those closer than a gap to the last one kept. */
const stations = (points: readonly Point[], axis: 0 | 1, gap: number) =>
  points
    .toSorted((a, b) => a[axis] - b[axis] || (axis === 0 ? a[1] - b[1] : b[0] - a[0]))
    .reduce<Point[]>(
      (kept, point) => (point[axis] - (kept.at(-1)?.[axis] ?? -Infinity) > gap ? [...kept, point] : kept),
      [],
    );

function dimensionTruss(figure: Figure, { yard }: Shop): void {
  const { low, high } = figure.box;
  const { height } = figure;
  const supports = yard.points.filter((_, node) => isSupport(entry(yard.structure.nodes, node)));
  const [all, levels] = [stations(yard.points, 0, 1), stations(yard.points, 1, 1)];
  const ends = (points: readonly Point[]) => [entry(points, 0), entry(points, points.length - 1)];
  const isCrowded = all.some((point, i) => i > 0 && point[0] - entry(all, i - 1)[0] < 2.5 * height);
  const chains = [isCrowded ? [] : all, stations(supports, 0, 1), ends(all)].filter(
    (chain, i, every) =>
      chain.length > 1 &&
      !every.slice(0, i).some((other) => other.map(([x]) => x).join() === chain.map(([x]) => x).join()),
  );
  chains.forEach((chain, row) => {
    const level = low[1] - (3 + 3 * row) * height;
    chain.slice(1).forEach(([x], i) => figure.dimension([entry(chain, i)[0], low[1]], [x, low[1]], [1, 0], level));
  });
  const [foot, top] = ends(levels) as [Point, Point];
  figure.dimension([high[0], foot[1]], top, [0, 1], -(high[0] + 3 * height));
}

/** The whole truss at full size, with text of a height to suit the scale that it is to be shown at. */
export function elevationOf(shop: Shop, height: number): Figure {
  const figure = new Figure(height);
  const { yard, joints, bars } = shop;
  for (const { detail, axes } of joints) if (detail?.type === 'gusseted') drawGusset(figure, axes, detail);
  for (const bar of bars) drawBar(figure, shop, bar);
  for (const { from, to } of yard.structure.links)
    figure.line('AXIS', entry(yard.points, from), entry(yard.points, to));
  yard.points.forEach((_, node) => labelNode(figure, shop, node));
  for (const bar of bars)
    bar.links.forEach((link, i) => labelMember(figure, shop, bar, link, i === bar.links.length >> 1));
  dimensionTruss(figure, shop);
  return figure;
}

export const sizeOf = ({ yard: { points } }: Shop): Point => {
  const [x, y] = [extentOf(points, [1, 0]), extentOf(points, [0, 1])];
  return [x[1] - x[0], y[1] - y[0]];
};
