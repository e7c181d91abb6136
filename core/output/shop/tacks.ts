import type { Verdict } from '../../check/verdict.ts';
import { ceil5 } from '../../codes/limit.ts';
import { pliesOf } from '../../model/geometry/plies.ts';
import { gussetGrade } from '../../model/member.ts';
import { widthsOf } from '../../optimise/joint/clashes.ts';
import { fasteningOf } from '../../optimise/joint/gusset-node.ts';
import { boltsThrough, rectangle, type Bolts, type Plate } from '../../optimise/joint/parts.ts';
import type { AtJoint } from './bar-ends.ts';

/** The packings between the two pieces of one member. */
export interface Tacks {
  /** From its first node. */
  readonly places: readonly number[];
  /** With its middle on the member's line. */
  readonly packing: Plate;
  /** Undefined where each is welded, and then `weld` says how. */
  readonly bolt: Bolts | undefined;
  readonly weld: string;
}

/** They divide evenly what is free between the gussets, and none lies on one. */
export function tacksOf(verdict: Verdict, length: number, start: AtJoint, end: AtJoint): Tacks | undefined {
  const { ties, bar } = verdict;
  const { section, member } = bar;
  if (ties?.kind !== 'tacks' || section.arrangement !== 'opposite' || section.spacing === 0 || !member.end.inTruss)
    return undefined;
  const [fastening, { heel, toe }] = [fasteningOf(verdict), widthsOf(verdict)];
  const own = fastening?.kind === 'bolted' && fastening.lines === 1 ? fastening.fastener : undefined;
  const fastener =
    own && ties.bolts?.count === 1 && (member.loads.bent.length > 0 ? own.d === ties.bolts.d : own.d >= ties.bolts.d)
      ? own
      : undefined;
  const { size, length: run } = ties.weld;
  const half = fastener ? Math.floor(Math.min(heel, toe, ceil5(1.5 * fastener.d0))) : ceil5(run + 2 * size) / 2;
  const packing: Plate = {
    use: 'tack packing',
    t: section.spacing,
    steel: (gussetGrade(bar) ?? bar.steel).name,
    outline: fastener
      ? rectangle(-half, -half, half, half)
      : rectangle(-half, -Math.round(toe) - size - 5, half, Math.round(heel) + size + 5),
    holes: fastener ? [{ at: [0, 0], d0: fastener.d0 }] : [],
  };

  const [low, high] = [start.clear + half + 10, length - end.clear - half - 10];
  const divided = (from: number, to: number) => {
    const spaces = Math.max(Math.ceil((to - from) / ties.spacing - 1e-9), member.loads.compression ? 3 : 1);
    return Array.from({ length: spaces - 1 }, (_, i) => from + ((i + 1) * (to - from)) / spaces);
  };
  const even = divided(start.held, length - end.held);
  const [isLow, isHigh] = [even.some((place) => place < low), even.some((place) => place > high)];
  const inner = isLow || isHigh ? divided(isLow ? low : start.held, isHigh ? high : length - end.held) : even;
  const places = [...(isLow ? [low] : []), ...inner, ...(isHigh ? [high] : [])].filter(
    (place, i, all) => place >= low && place <= high && place - (all[i - 1] ?? -Infinity) >= 2 * half + 10,
  );
  const bolt = fastener && boltsThrough(fastener, pliesOf(bar, section.spacing).grip, 1);
  return { places, packing, bolt, weld: `two ${size} mm fillets ${run} long on each piece` };
}
