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

const unlessSlight = (e: number, width: number) => (e > SLIGHT * width ? e : 0);

/** 10.8 excuses an angle's gauge line, and its welds as far as equal ones would be out of balance. */
function ofAngles({ attachment, arrangement }: Section, joint: Bolted | Welded): number {
  if (joint.kind === 'bolted' || attachment.seat.abreast || arrangement === 'box') return 0;
  const { width, heelShare } = attachment.seat;
  const centroid = (1 - heelShare) * width;
  return Math.abs(groupOf(attachment, joint).middle - centroid) - Math.abs(width / 2 - centroid);
}

/** From the centroid of a section to the middle of its connection, in the plane of the gusset. */
function offsetInGusset(section: Section, joint: Bolted | Welded): number {
  if (joint.kind === 'welded' && joint.allRound) return 0;
  const { shape, attachment, leg, count } = section;
  const { seat, element, mirrorAt } = attachment;
  if (shape.kind === 'angle' && !seat.outerOnly) return unlessSlight(ofAngles(section, joint), seat.width);
  // Lines of fasteners, or the welds of two channels, that mirror each other.
  const isPairOfChannels = shape.kind === 'channel' && leg === 'flanges' && count > 1 && !seat.outerOnly;
  if (joint.kind === 'bolted' ? mirrorAt !== undefined : isPairOfChannels) return 0;
  const width = joint.kind === 'bolted' ? element.width : seat.width;
  return unlessSlight(Math.abs(groupOf(attachment, joint).middle - (1 - seat.heelShare) * width), width);
}

/** From the centroid of a plated or unequal section to the middle of its depth. */
export function offsetInDepth({ covers, torsion, shape, piece, properties, attachment }: Section): number {
  if (shape.kind === 'angle' || shape.kind === 'tee' || (covers.length === 0 && torsion.yj === 0)) return 0;
  const { top, bottom } = piece.bounds;
  return unlessSlight(Math.abs(properties.centroid[1] - (top + bottom) / 2), attachment.element.width);
}

export const eccentricityOf = (section: Section, joint: Bolted | Welded): number =>
  offsetInGusset(section, joint) + offsetInDepth(section);
