import { entry, isOutOfPlane, spokesOf, type Structure } from '../../../model/truss/structure.ts';
import type { Point } from '../../../sections/outline.ts';
import { html } from '../markup.ts';
import { FRONT, moved, OBLIQUE, SIDE, type Canvas, type View } from './canvas.ts';

/** With more members than this, a picture has no text on them. */
export const MOST_LABELLED = 120;

export const mainView = ({ normal }: Structure): View => (normal === undefined ? OBLIQUE : normal === 2 ? FRONT : SIDE);

export const placesOn = (canvas: Canvas, { nodes }: Structure): Point[] => nodes.map(({ at }) => canvas.at(at));

export function endsOf({ links }: Structure, places: readonly Point[], link: number): [Point, Point] {
  const { from, to } = entry(links, link);
  return [entry(places, from), entry(places, to)];
}

/** One path for each kind of member. */
export function drawLinks(
  canvas: Canvas,
  structure: Structure,
  places: readonly Point[],
  kindOf: (link: number) => string | undefined,
): void {
  const byKind = new Map<string, Point[][]>();
  structure.links.forEach((_, link) => {
    const [kind, ends] = [kindOf(link), endsOf(structure, places, link)];
    if (kind !== undefined && !byKind.get(kind)?.push(ends)) byKind.set(kind, [ends]);
  });
  const fine = structure.links.length > 4 * MOST_LABELLED ? ' fine' : '';
  for (const [kind, runs] of [...byKind].sort(([a], [b]) => (a < b ? -1 : 1)))
    canvas.add(canvas.path(kind + fine, runs));
}

/** A triangle, with a line under it where the node can slide, or a block where it cannot turn. */
export function drawSupports(canvas: Canvas, structure: Structure, places: readonly Point[]): void {
  const supports = structure.nodes.flatMap((node, i) =>
    node.held.some((is, k) => is && !isOutOfPlane(structure, k)) ? [{ held: node.held, at: entry(places, i) }] : [],
  );
  const size = supports.length > 20 ? 0.4 : 1;
  const shapes = supports.flatMap(({ held, at }) => {
    const [down, across]: [Point, Point] =
      held[1] || !held[0]
        ? [
            [0, 1],
            [1, 0],
          ]
        : [
            [-1, 0],
            [0, 1],
          ];
    const point = (depth: number, side: number) => moved(moved(at, down, size * depth), across, size * side);
    const isFixed = held.slice(3).includes(true) && structure.links.some(({ fixity }) => fixity);
    const slides = [0, 1, 2].some((axis) => !held[axis] && axis !== structure.normal);
    canvas.reserve(point(7, 0), point(slides ? 11 : 8, 0));
    const body = isFixed
      ? [point(0, -7), point(7, -7), point(7, 7), point(0, 7), point(0, -7)]
      : [at, point(11, -7), point(11, 7), at];
    return slides ? [body, [point(14.5, -8), point(14.5, 8)]] : [body];
  });
  if (shapes.length > 0) canvas.add(canvas.path('support', shapes));
}

/** Each label goes in the widest gap between its node's members. */
export function labelNodes(
  canvas: Canvas,
  structure: Structure,
  places: readonly Point[],
  nodes: readonly number[],
  kind: string,
): void {
  const spokes = spokesOf(structure);
  for (const node of nodes) {
    const angles = entry(spokes, node)
      .map(({ along }) => canvas.way(along))
      .map(([x, y]) => Math.atan2(y, x))
      .sort((a, b) => a - b);
    const gaps = angles.map((angle, i) => ({ angle, gap: (angles[i + 1] ?? entry(angles, 0) + 2 * Math.PI) - angle }));
    const { angle = -Math.PI / 2, gap = 0 } = gaps.sort((a, b) => b.gap - a.gap)[0] ?? {};
    canvas.writeBeside(
      entry(structure.nodes, node).label.slice(0, 12),
      entry(places, node),
      [Math.cos(angle + gap / 2), Math.sin(angle + gap / 2)],
      kind,
      kind === 'at-fault' ? 11 : 7,
    );
  }
}

export function drawDots(canvas: Canvas, places: readonly Point[], kind: string, radius: number): void {
  canvas.add(
    places.map(([x, y]) => html`<circle class="${kind}" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius}"/>`),
  );
}
