import type { Attachment } from '../../sections/attachment.ts';
import type { Section } from '../../sections/section.ts';
import type { Bolted, Welded } from '../connection.ts';
import { gussetLines } from './blocks.ts';

/** The fasteners or welds on one gusset. x runs along the member and y across it. */
export interface Group {
  /** Of their centroid, from the heel. */
  readonly middle: number;
  /** Their farthest reach from it. */
  readonly x: number;
  readonly y: number;
  /** Their radii of gyration, squared. */
  readonly xx: number;
  readonly yy: number;
}

/** A stretch of weld or a line of fasteners: its weight, its middle, its half length each way, and its own xx and yy. */
type Run = readonly [weight: number, x: number, y: number, along: number, across: number, xx: number, yy: number];

function runsOf(attachment: Attachment, joint: Bolted | Welded): Run[] {
  if (joint.kind === 'welded') {
    const { heel, toe, end } = joint;
    const { width } = attachment.seat;
    const side = (length: number, y: number): Run => [length, length / 2, y, length / 2, 0, length ** 2 / 12, 0];
    return [side(heel, 0), side(toe, width), [end, 0, width / 2, 0, end / 2, 0, end ** 2 / 12]];
  }
  const { holes, rows, pitch, length } = joint;
  if (holes) return holes.map(({ x, y }) => [1, x, y, 0, 0, 0, 0]);
  const xx = ((rows * rows - 1) * pitch ** 2) / 12;
  return gussetLines(attachment, joint).map(({ y }) => [rows, 0, y, length / 2, 0, xx, 0]);
}

export function groupOf(attachment: Attachment, joint: Bolted | Welded): Group {
  const runs = runsOf(attachment, joint);
  let [total, cx, cy, x, y, xx, yy] = [0, 0, 0, 0, 0, 0, 0];
  for (const run of runs) total += run[0];
  for (const run of runs) {
    cx += (run[0] * run[1]) / total;
    cy += (run[0] * run[2]) / total;
  }
  for (const run of runs) {
    if (run[0] === 0) continue;
    const dx = Math.abs(run[1] - cx);
    const dy = Math.abs(run[2] - cy);
    x = Math.max(x, dx + run[3]);
    y = Math.max(y, dy + run[4]);
    xx += (run[0] * (dx * dx + run[5])) / total;
    yy += (run[0] * (dy * dy + run[6])) / total;
  }
  return { middle: cy, x, y, xx, yy };
}

/** Of the depth: an offset that any setting-out may have. */
const SLIGHT = 0.025;

/**
 * From the centroid of a flat, channel or I to the middle of its connection, along its depth. 10.8 excuses only the
 * gauge line and the unbalanced welds of an angle.
 */
export function eccentricityOf(section: Section, joint: Bolted | Welded): number {
  const { shape, attachment, leg, torsion } = section;
  if (shape.kind === 'angle' || shape.kind === 'tee' || section.isTube) return 0;
  const width = joint.kind === 'bolted' ? attachment.element.width : attachment.seat.width;
  let e = leg === 'flanges' ? 0 : Math.abs(groupOf(attachment, joint).middle - width / 2);
  if (section.covers.length > 0 || torsion.yj > 0) {
    const { top, bottom } = section.piece.bounds;
    e += Math.abs(section.properties.centroid[1] - (top + bottom) / 2);
  }
  return e > SLIGHT * width ? e : 0;
}
