import type { Attachment } from '../../sections/attachment.ts';
import type { Bolted, Hole, Welded } from '../connection.ts';
import type { Step } from '../working.ts';
import { fromOtherEnd, worstPath } from './hole-pattern.ts';

const TAN_30 = Math.tan(Math.PI / 6);

export const SPREAD_STEPS: readonly Step[] = [
  ['bs = b0 + 2 * ls * tan(30)', 'mm', 'Whitmore width: a 30° spread from the outer fasteners or welds'],
  ['bp', 'mm', 'the widest plate that fits between the flanges'],
  ['bo = 2 * min(c1, c2)', 'mm', "c1 and c2 run from the member's line to the outline"],
  ['bw', 'mm', 'the width that carries the force'],
];

export const NET_WIDTH_STEP: Step = ['bn = max(0, bw - bh)', 'mm', 'bh is lost to the holes across that width'];

/** The values of SPREAD_STEPS. */
export interface Spread {
  readonly b0: number;
  readonly ls: number;
  readonly bs: number;
  readonly bp: number | undefined;
  readonly bw: number;
}

/** The two holes from which the spread reaches farthest to either side, by the last row. */
function spreadOfPattern(holes: readonly Hole[]): readonly [b0: number, ls: number] {
  const last = Math.max(...holes.map(({ x }) => x));
  const farthest = (side: 1 | -1) => {
    const reach = ({ x, y }: Hole) => side * y + (last - x) * TAN_30;
    return holes.reduce((best, hole) => (reach(hole) > reach(best) ? hole : best));
  };
  const [high, low] = [farthest(1), farthest(-1)];
  return [high.y - low.y, last - (high.x + low.x) / 2];
}

/** A single row has no length to spread over but its end distance. */
function spreadOfBolts({ mirrorAt, sideBySide }: Attachment, bolts: Bolted): readonly [b0: number, ls: number] {
  const { gauge, lastLine, length, end, holes } = bolts;
  if (holes && length > 0) return spreadOfPattern(holes);
  const b0 = mirrorAt === undefined ? lastLine - gauge : 2 * Math.max(lastLine - mirrorAt, mirrorAt - gauge);
  const ls = length > 0 ? length : end;
  // The plate between two spreads that do not meet carries nothing.
  return [sideBySide ? Math.min(b0, 2 * (lastLine - gauge + ls * TAN_30)) : b0, ls];
}

/** Unequal side welds spread over the shorter. A lone weld spreads from itself. */
function spreadOfWelds({ seat }: Attachment, { heel, toe, end }: Welded): readonly [b0: number, ls: number] {
  const ls = seat.abreast ? toe : Math.min(heel, toe);
  return ls > 0 ? [seat.across, ls] : end > 0 ? [end, 0] : [0, Math.max(heel, toe)];
}

export function spreadOf(attachment: Attachment, joint: Bolted | Welded): Spread {
  const [b0, ls] = joint.kind === 'bolted' ? spreadOfBolts(attachment, joint) : spreadOfWelds(attachment, joint);
  const bs = b0 + 2 * ls * TAN_30;
  const { widestPlate } = attachment;
  return { b0, ls, bs, bp: widestPlate === Infinity ? undefined : widestPlate, bw: Math.min(bs, widestPlate) };
}

/** The width that holes take from the Whitmore section. A path short of the last row carries only its share. */
export function widthOfHoles({ mirrorAt }: Attachment, joint: Bolted | Welded, bw: number): number {
  if (joint.kind === 'welded') return 0;
  const { holes, lines, fastener } = joint;
  if (!holes) return (mirrorAt === undefined ? 1 : 2) * lines * fastener.dh;
  const path = worstPath(fromOtherEnd(holes), bw, fastener.dh, true);
  return bw - ((bw - path.holes.length * fastener.dh + path.stagger) * holes.length) / (holes.length - path.ahead);
}

/** The two outermost side welds on a gusset. */
export const sideWelds = ({ seat }: Attachment, { heel, toe }: Welded): number => (seat.abreast ? 2 * toe : heel + toe);
