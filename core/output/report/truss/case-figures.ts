import { reactionAt } from '../../../analysis/equilibrium.ts';
import { largestMove } from '../../../analysis/mechanism.ts';
import { largestOf, memberForces } from '../../../analysis/member-forces.ts';
import { entry, FREEDOMS, isSupport, type Structure } from '../../../model/truss/structure.ts';
import {
  AXES,
  boxOf,
  dot,
  minus,
  norm,
  plus,
  scaled,
  unit,
  vectorAt,
  type Vector,
} from '../../../model/truss/vectors.ts';
import type { Point } from '../../../sections/outline.ts';
import type { SolvedCase } from '../../outcome.ts';
import { html, type Markup } from '../markup.ts';
import { Canvas, moved } from './canvas.ts';
import { key } from './overview.ts';
import { drawLinks, drawSupports, endsOf, mainView, MOST_LABELLED, placesOn } from './skeleton.ts';

/** Three figures, or one decimal. */
export const shown = (value: number): string =>
  String(Math.abs(value) >= 100 ? Number(value.toFixed(1)) : Number(value.toPrecision(3))).replace('-', '−');

/** An arrow that stays outside the truss: it points at a node from there, or away from it. */
function drawForce(
  canvas: Canvas,
  kind: string,
  at: Point,
  outward: Point,
  force: Vector,
  length: number,
  gap: number,
  hasText: boolean,
): void {
  const way = canvas.way(unit(force));
  const side = way[0] * outward[0] + way[1] * outward[1] > 0 ? 1 : -1;
  const [near, far] = [moved(at, way, side * gap), moved(at, way, side * (gap + length))];
  if (side > 0) canvas.arrow(kind, near, far);
  else canvas.arrow(kind, far, near);
  if (hasText)
    canvas.writeBeside(shown(norm(force) / 1000), moved(far, way, -5 * side), [side * way[0], side * way[1]], kind);
  if (hasText) canvas.reserve(near, moved(far, way, -8 * side));
}

function forcesOf(structure: Structure, { solution }: SolvedCase): Markup {
  const { nodes, links } = structure;
  const canvas = new Canvas(
    mainView(structure),
    nodes.map(({ at }) => at),
    [900, 480],
    62,
  );
  const places = placesOn(canvas, structure);
  const forces = links.map((_, link) => largestOf(memberForces(structure, solution, link).N));
  const most = forces.reduce((largest, N) => Math.max(largest, Math.abs(N)), 1);
  drawSupports(canvas, structure, places);
  drawLinks(canvas, structure, places, (link) => {
    const N = entry(forces, link);
    return Math.abs(N) < 1e-4 * most
      ? 'idle'
      : `${N > 0 ? 'pulled' : 'pushed'} weight-${Math.ceil((3 * Math.abs(N)) / most)}`;
  });

  const outward = places.map((): Point => [0, 0]);
  for (const { from, to, axes } of links) {
    outward[from] = moved(entry(outward, from), canvas.way(axes[0]), -1);
    outward[to] = moved(entry(outward, to), canvas.way(axes[0]), 1);
  }
  const isSmall = links.length <= MOST_LABELLED;
  // In space, a reaction's three parts would hide each other.
  const partsOf = (force: Vector) =>
    structure.normal === undefined ? [force] : AXES.map((axis) => scaled(axis, dot(axis, force)));
  const reactions = nodes.flatMap((place, node) =>
    isSupport(place) ? partsOf(reactionAt(structure, solution, node)).map((force) => ({ node, force })) : [],
  );
  const loads = nodes.map((_, node) => ({ node, force: vectorAt(solution.applied.nodal, FREEDOMS * node) }));
  for (const [kind, all] of [
    ['reaction', reactions],
    ['load', loads],
  ] as const) {
    const largest = all.reduce((top, { force }) => Math.max(top, norm(force)), 1);
    const drawn = all.filter(({ force }) => norm(force) > 0.002 * largest);
    for (const { node, force } of drawn.slice(0, 1500)) {
      const isBelow = kind === 'reaction' && force[1] !== 0;
      const away: Point = isBelow
        ? [0, 1]
        : kind === 'load' && isSupport(entry(nodes, node))
          ? [0, -1]
          : entry(outward, node);
      const length = isSmall ? 12 + (18 * norm(force)) / largest : 8;
      drawForce(
        canvas,
        kind,
        entry(places, node),
        away,
        force,
        length,
        isBelow && isSmall ? 17 : 4,
        drawn.length <= 60,
      );
    }
  }
  const greatestFirst = isSmall
    ? [...forces.keys()].sort((a, b) => Math.abs(entry(forces, b)) - Math.abs(entry(forces, a)))
    : [];
  for (const link of greatestFirst.slice(0, structure.normal === undefined ? 30 : undefined)) {
    const N = entry(forces, link);
    canvas.writeAlong(Math.abs(N) < 1e-4 * most ? '0' : shown(N / 1000), ...endsOf(structure, places, link));
  }
  return canvas.svg('Loads, reactions and axial forces');
}

/** In a deflected shape, the largest movement is drawn as about this share of the structure's size. */
const EXAGGERATED = 0.035;

function shapeOf(structure: Structure, { solution: { moves } }: SolvedCase): Markup | undefined {
  const points = structure.nodes.map(({ at }) => at);
  const [[low, high], most] = [boxOf(points), largestMove(moves)];
  if (most < 1e-6) return undefined;
  const times = Number(((EXAGGERATED * norm(minus(high, low))) / most).toPrecision(1));
  const shifted = points.map((at, node) => plus(at, vectorAt(moves, FREEDOMS * node), times));
  const canvas = new Canvas(
    mainView(structure),
    [...points, ...shifted],
    [900, structure.normal === undefined ? 380 : 190],
    10,
  );
  drawLinks(canvas, structure, placesOn(canvas, structure), () => 'idle');
  drawLinks(
    canvas,
    structure,
    shifted.map((point) => canvas.at(point)),
    () => 'deflected',
  );
  const furthest = structure.nodes.find((_, node) => norm(vectorAt(moves, FREEDOMS * node)) === most);
  return html`<figure>${canvas.svg('Deflected shape')}<figcaption>The nodes' movements, drawn ${times} times their size. Node ${furthest?.label} moves most: ${shown(most)} mm.</figcaption></figure>`;
}

export function caseFigures(structure: Structure, solved: SolvedCase, knowsMoves: boolean): Markup {
  const hasSpanLoads = [...solved.solution.applied.spans.values()].some((loads) => loads.some(({ isOwn }) => !isOwn));
  return html`<figure>${forcesOf(structure, solved)}<figcaption>
    In kN ${key('pulled', 'tension, +')}${key('pushed', 'compression, −')}${key('load', 'load')}${key('reaction', 'reaction')}
    ${hasSpanLoads && 'Loads on members are drawn at their ends.'}
  </figcaption></figure>${knowsMoves && shapeOf(structure, solved)}`;
}
