import type { CodedBar } from '../codes/code.ts';
import { ceil5, floor5 } from '../codes/limit.ts';
import { connectionKind, jointLength, type Welded } from '../model/connection.ts';
import { girthOf } from '../model/geometry/girth.ts';
import { within } from '../model/working.ts';
import type { Demand } from './demand.ts';
import { firstHolding } from './limits.ts';

/** Side welds prefer the largest size laid in one run; a weld all round is as small as will do. */
const SIDE_SIZES: readonly number[] = [6, 5, 4, 3, 8, 10, 12, 16];
const ROUND_SIZES = SIDE_SIZES.toSorted((a, b) => a - b);
/** A chord's wall loads the weld unevenly, so its throat is made as thick as the brace. */
const ON_CHORD_SIZES = ROUND_SIZES.toReversed();

/** The longest that a designed weld may be, in mm and in throats. */
export interface Reach {
  readonly length: number;
  readonly throats: number;
}

export const FULL_STRENGTH: Reach = { length: Infinity, throats: 150 };

export const isWeldedAllRound = ({ member, section }: CodedBar): boolean => section.isTube && !member.end.slotted;

/** The welds when the blank side has this length. With both blank it is the toe's, and the heel weld balances it. */
export function weldsOf(bar: CodedBar, gusset: number, size: number, length: number): Welded {
  if (isWeldedAllRound(bar))
    return { kind: 'welded', gusset, size, heel: 0, toe: 0, end: girthOf(bar), allRound: true };
  const { heelWeld, toeWeld, endWeld: end = 0 } = bar.member.end;
  const share = bar.section.attachment.seat.heelShare;
  const balanced = ceil5(((length + end / 2) * share) / (1 - share) - end / 2);
  const heel = heelWeld ?? (toeWeld === undefined ? Math.max(length, balanced) : length);
  return { kind: 'welded', gusset, size, heel, toe: toeWeld ?? length, end, allRound: false };
}

export function weldSizes(bar: CodedBar): readonly number[] {
  const { weld, inTruss } = bar.member.end;
  if (weld !== undefined) return [weld];
  return !isWeldedAllRound(bar) ? SIDE_SIZES : inTruss ? ON_CHORD_SIZES : ROUND_SIZES;
}

/** The lengths for `weldsOf` that keep the detailing rules, with no weld beyond the reach. */
export function weldLengths(
  bar: CodedBar,
  gusset: number,
  size: number,
  reach: Reach,
): readonly [number, number] | undefined {
  const { code, end } = bar.member;
  const limits = code.weldLimits(bar, weldsOf(bar, gusset, size, 0));
  const leastSize = Math.max(limits.leastSize.result, limits.leastEndSize?.result ?? 0);
  if (end.weld === undefined && !(within(leastSize / size) && within(size / limits.largestSize.result)))
    return undefined;
  if (isWeldedAllRound(bar) || (end.heelWeld !== undefined && end.toeWeld !== undefined)) return [0, 0];
  const shortest = ceil5(
    Math.max(
      limits.leastLength.result,
      limits.leastLap?.result ?? 0,
      limits.leastSide?.result ?? 0,
      end.inTruss?.least ?? 0,
    ),
  );
  const most = floor5(Math.min(reach.length, reach.throats * 0.7 * size));
  const tooLong = (length: number) =>
    length > most || (end.heelWeld === undefined && weldsOf(bar, gusset, size, length).heel > most);
  const longest = firstHolding(shortest, most + 5, tooLong) - 5;
  return longest >= shortest ? [shortest, longest] : undefined;
}

const upTo = (length: number): Reach => ({ length, throats: 150 });

/**
 * Every gusset is tried at one stage before the next, so that a thicker gusset comes before a very long weld. Up to 150
 * throats a weld loses no strength; past 450, more length adds none (10.5.7.3).
 */
export const WELD_STAGES: readonly (readonly Reach[])[] = [
  [upTo(300), upTo(450), upTo(650)],
  [upTo(900), { length: 900, throats: 450 }],
];

/** No section is proposed with such welds, but one that is given may need them. */
export const LONGEST_WELDS: readonly Reach[] = [FULL_STRENGTH, { length: Infinity, throats: 450 }];

export function hasWeldsToLengthen(bar: CodedBar): boolean {
  const { end } = bar.member;
  const isGiven = end.heelWeld !== undefined && end.toeWeld !== undefined;
  return connectionKind(end, bar.section) === 'welded' && !isWeldedAllRound(bar) && !isGiven;
}

/** For one gusset: the preferred size, then the shortest welds. */
export function designWelds(demand: Demand, gusset: number, reaches: readonly Reach[]): Welded | undefined {
  const { bar } = demand;
  for (const reach of reaches) {
    for (const size of weldSizes(bar)) {
      const lengths = weldLengths(bar, gusset, size, reach);
      if (!lengths) continue;
      const [shortest, longest] = lengths;
      const holds = (length: number) => demand.lengthHolds(weldsOf(bar, gusset, size, length));
      if (shortest < longest && !holds(longest)) continue;
      for (let length = firstHolding(shortest, longest, holds); length <= longest; length += 5) {
        const welds = weldsOf(bar, gusset, size, length);
        if (jointLength(welds) > demand.longest) break;
        if (demand.accepts(welds)) return welds;
      }
    }
  }
  return undefined;
}
