import type { Bolted, Welded } from '../connection.ts';
import type { Bar } from '../member.ts';
import type { Step } from '../working.ts';

/** The plates that one fastener passes through. */
export interface Plies {
  readonly planes: 1 | 2;
  /** Thickness that bears one way, the member's, and the other way, the gusset's or covers'. */
  readonly tm: number;
  readonly tg: number;
  /** The thickest packing. */
  readonly packing: number;
  readonly grip: number;
}

/** In a splice, `gusset` is the thickness of each cover, or of the plate lapped over. */
export function pliesOf({ member, section }: Bar, gusset: number): Plies {
  const { shearPlanes: planes, element } = section.attachment;
  const { splice } = member.end;
  if (splice) {
    const covers = splice.kind === 'double-cover' ? 2 : 1;
    const packing = splice.kind === 'lap' ? 0 : Math.max(0, (splice.otherPlate ?? 0) - element.t);
    return { planes: covers, tm: element.t, tg: covers * gusset, packing, grip: element.t + packing + covers * gusset };
  }
  const packing = planes === 2 ? Math.max(0, section.spacing - gusset) / 2 : 0;
  return { planes, tm: planes * element.t, tg: gusset, packing, grip: planes * (element.t + packing) + gusset };
}

/** Fasteners at one end of the member, or on one side of a splice. */
export const fastenersAtEnd = ({ section: { attachment } }: Bar, { count }: Bolted): number =>
  (count * attachment.elements) / attachment.shearPlanes;

/** The effective length of the welds at one end: nh heel welds, and nw toe and end welds. */
export function weldsAtEnd({ section: { attachment } }: Bar, { heel, toe, end, allRound }: Welded) {
  const [nh, nw] = allRound ? [1, 1] : [attachment.seat.heels, attachment.seat.count];
  return { Lw: nh * heel + nw * (toe + end), nh, nw, Lheel: heel, Ltoe: toe, Lend: end };
}

export const WELD_LENGTH_STEP: Step = [
  'Lw = nh * Lheel + nw * (Ltoe + Lend)',
  'mm',
  'effective length of the welds that can be reached',
];
