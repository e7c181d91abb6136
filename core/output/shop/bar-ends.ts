import { coverLines, holesAlong } from '../../check/joint/cover.ts';
import type { Gusseted, Joint, Tubular } from '../../check/joint/joint.ts';
import { angleOf, facesOf, sineOf } from '../../check/joint/tube-faces.ts';
import type { Fastener } from '../../model/connection.ts';
import { clipped, dot, extentOf, fromAxes, inAxes, scaled, type Point } from '../../model/joint/plane.ts';
import { entry } from '../../model/truss/structure.ts';
import { rounded } from '../results/format.ts';

export interface Drilled {
  /** Along the bar. */
  readonly at: number;
  /** From the heel. */
  readonly gauge: number;
  readonly fastener: Fastener;
  readonly isOutstanding: boolean;
}

/** What a joint does to one of its members. Distances run along the member, from the point that it aims at. */
export interface AtJoint {
  readonly aim: Point;
  /** To its cut, which is negative for a chord that runs on past the node. */
  readonly setback: number;
  readonly holes: readonly Drilled[];
  /** To its last bolt or the end of its weld, and to the edge of the gusset. */
  readonly held: number;
  readonly clear: number;
  /** How it is cut, if not square. */
  readonly cut: string;
}

/** How far a welded packing may stand out from its member. */
const LIP = 12;

function onGusset({ axes }: Joint, detail: Gusseted, link: number, way: Point, aim: Point): AtJoint {
  const { gusset, ends } = detail;
  const at = ends.findIndex((arm) => arm.link === link);
  const strip = gusset.ends[at] ?? gusset.chord;
  if (!strip) return { aim, setback: 0, holes: [], held: 0, clear: 0, cut: '' };
  const { v, heel, toe, fastening } = strip;
  const u = inAxes(axes, way);
  const holes: Drilled[] = [];
  if (fastening.kind === 'bolted') {
    const { fastener } = fastening;
    const forward: Point = at < 0 ? [Math.sign(u[0]), 0] : u;
    for (const hole of strip.holes)
      holes.push({ at: dot(hole, forward), gauge: rounded(heel - dot(hole, v), 1), fastener, isOutstanding: false });
  }
  const side = gusset.cover?.sides[at];
  if (side) {
    const { gauge, fastener } = side.fastening;
    const lines = coverLines(entry(ends, at).verdict.bar, side, gusset.t).slice(0, 1);
    for (const [x] of holesAlong(lines, side.fastening)) holes.push({ at: x, gauge, fastener, isOutstanding: true });
  }
  const beside = clipped(clipped(gusset.outline, v, heel + LIP), scaled(v, -1), toe + LIP);
  const held = extentOf(strip.lines.flat(), u)[1];
  return {
    aim,
    setback: gusset.ends[at]?.setback ?? 0,
    holes,
    held,
    clear: Math.max(held, side?.reach ?? 0, extentOf(beside, u)[1]),
    cut: '',
  };
}

const STATIONS = Array.from({ length: 37 }, (_, i) => (i * Math.PI) / 36);

/** How far a chord that ends at a joint runs on past its node, so as to need no cap plate. */
export function overhangOf(joint: Tubular): number {
  const { tube, u } = entry(joint.chords, 0);
  const toes = facesOf(joint, tube).flatMap(({ braces, e }) =>
    braces.map(
      (arm) =>
        (-Math.sign(u[0]) * (tube.h / 2 + e)) / Math.tan(angleOf(arm)) +
        arm.tube.h / (2 * sineOf(arm)) +
        tube.b * (1.25 - arm.tube.b / tube.b / 2),
    ),
  );
  return 5 * Math.ceil(Math.max(0, ...toes) / 5);
}

function onTube({ axes }: Joint, detail: Tubular, link: number, way: Point, aim: Point): AtJoint {
  const plain = { aim, setback: 0, holes: [], held: 0, clear: 0, cut: '' };
  const brace = detail.braces.find((arm) => arm.link === link);
  if (!brace)
    return detail.chords.length > 1 ? plain : { ...plain, setback: -overhangOf(detail), cut: 'square, sealed' };
  const chord = detail.chords.reduce((a, b) => (b.tube.h < a.tube.h ? b : a)).tube;
  const u = inAxes(axes, way);
  const [e, s, R, r] = [u[1] > 0 ? detail.e : 0, Math.min(1, Math.abs(u[1])), chord.h / 2, brace.tube.h / 2];
  const cos = Math.abs(u[0]);
  const depths = STATIONS.map(
    (p) => (chord.isRound ? Math.sqrt(Math.max(0, R * R - (r * Math.sin(p)) ** 2)) : R) - r * Math.cos(p) * cos,
  );
  const under = facesOf(detail, chord).flatMap(({ neighbours }) =>
    neighbours.flatMap((pair) => (pair.g < 0 && pair.top === brace ? pair.under.label : [])),
  );
  const cut = `${chord.isRound ? `saddled to ${chord.h}` : 'mitred'} at ${rounded((Math.asin(s) * 180) / Math.PI, 1)} deg${under.length > 0 ? `, and to ${under.join(' and ')}` : ''}`;
  return { ...plain, aim: fromAxes(axes, [0, -e]), setback: (Math.min(...depths) + e) / s, cut };
}

/** `way` is the member's direction from the node. */
export function atJoint(joint: Joint, link: number, way: Point): AtJoint {
  const { detail, axes, refusal, label } = joint;
  if (detail)
    return detail.type === 'gusseted'
      ? onGusset(joint, detail, link, way, axes.origin)
      : onTube(joint, detail, link, way, axes.origin);
  return {
    aim: axes.origin,
    setback: 0,
    holes: [],
    held: 0,
    clear: 0,
    cut: refusal === undefined ? '' : `to node ${label}, whose joint is not designed`,
  };
}
