import { checkBar, type Verdict } from '../check/verdict.ts';
import type { CodedBar, CodedMember } from '../codes/code.ts';
import { connectionKind, type Connection, type Continuous, type StrutEnds } from '../model/connection.ts';
import { endForce, isFactored } from '../model/loads.ts';
import { barOf } from '../model/member.ts';
import type { Assembly } from '../sections/assembly.ts';
import { fastenersFor } from './bolt-space.ts';
import { designBolts } from './bolts.ts';
import { Demand } from './demand.ts';
import { COVERS, gussetsInOrder } from './limits.ts';
import { checkThrough } from './through.ts';
import {
  designWelds,
  FULL_STRENGTH,
  hasWeldsToLengthen,
  isWeldedAllRound,
  LONGEST_WELDS,
  WELD_STAGES,
  type Reach,
} from './welds.ts';

/** The gussets to try, in order. A given gap is filled by its gusset; a tube welded all round has none. */
export function gussetsFor(member: CodedMember, assembly: Assembly): readonly number[] {
  const { splice } = member.end;
  if (splice?.kind === 'lap') return [splice.otherPlate ?? assembly.around(0).attachment.element.t];
  if (splice && member.end.gusset === undefined) return COVERS;
  if (member.end.gusset !== undefined) return [member.end.gusset];
  if (assembly.straddlesGusset && assembly.spacing !== undefined) return [assembly.spacing];
  const bar = barOf(member, assembly.around(8));
  const kind = connectionKind(member.end, bar.section);
  const { details, inTruss } = member.end;
  if (kind === 'none' || kind === 'threaded') return [(inTruss && details?.gusset) ?? 8];
  if (isWeldedAllRound(bar)) return [bar.section.thinnest];
  if (details?.gusset !== undefined) return [details.gusset];
  const { loads, code } = member;
  const force = (loads.end ? endForce(loads.end) : 0) * (isFactored(code.loadFactors) ? 1 : 1.5);
  return gussetsInOrder(force / bar.section.attachment.gussets);
}

/** The thickest that a pair may count on to hold it apart. With uniform details, that is only the first. */
export function widestGusset(member: CodedMember, assembly: Assembly): number {
  if (assembly.spacing !== undefined) return 0;
  const gussets = gussetsFor(member, assembly);
  return member.end.details ? (gussets[0] ?? 0) : Math.max(...gussets);
}

/** The best that its ends can be, before they are designed. */
export const bestEnds = ({ member: { end }, section }: CodedBar): StrutEnds =>
  end.inTruss?.runsThrough || connectionKind(end, section) === 'none' ? 'continuous' : 'firm';

function continuous({ member: { code, end } }: CodedBar, gusset: number): Continuous {
  const hasHoles = end.d !== undefined || end.hole !== undefined;
  const dh = hasHoles ? code.fastener(end, 'bolted', end.d ?? 0).dh : 0;
  return { kind: 'none', gusset, dh, lines: hasHoles ? (end.lines ?? 1) : 0, holes: end.holes };
}

/** What a section that is given may be allowed, and one that is proposed may not. */
interface Leeway {
  /** Turns the tension capacity needed into that to design for. */
  readonly ease?: (Td: number) => number;
  readonly longWelds?: boolean;
}

/**
 * Fills in whatever is blank, on the first gusset that lets the connection work, and checks the result.
 * A gusset is never thickened to spread a pair.
 */
export function designConnection(
  member: CodedMember,
  assembly: Assembly,
  target: number,
  maxBolts: number,
  { ease, longWelds = false }: Leeway = {},
): Verdict | undefined {
  const hasLength = hasWeldsToLengthen(barOf(member, assembly.around(8)));
  for (const reaches of !hasLength ? [[FULL_STRENGTH]] : longWelds ? [...WELD_STAGES, LONGEST_WELDS] : WELD_STAGES) {
    const verdict = onFirstGusset(member, assembly, (bar) => new Demand(bar, target, ease), maxBolts, reaches);
    if (verdict) return verdict;
  }
  return undefined;
}

function onFirstGusset(
  member: CodedMember,
  assembly: Assembly,
  demandOn: (bar: CodedBar) => Demand,
  maxBolts: number,
  reaches: readonly Reach[],
): Verdict | undefined {
  let hopelessFrom = Infinity;
  for (const gusset of gussetsFor(member, assembly)) {
    if (gusset > hopelessFrom) continue;
    const bar = barOf(member, assembly.around(gusset));
    const kind = connectionKind(member.end, bar.section);
    if (kind === 'none') return checkBar(bar, continuous(bar, gusset));
    if (kind === 'threaded') return checkBar(bar, { kind, gusset });
    if (member.end.inTruss?.runsThrough) return checkThrough(bar, gusset);

    const demand = demandOn(bar);
    const found: Connection | 'hopeless' | undefined =
      kind === 'welded'
        ? designWelds(demand, gusset, reaches)
        : designBolts(demand, fastenersFor(bar), gusset, maxBolts);
    if (typeof found === 'object') return checkBar(bar, found);
    // Once the gusset is the thicker plate, more of it eases no limit on the layout; it can only help a pair to bend.
    if (found === 'hopeless' && gusset >= bar.section.attachment.element.t && member.loads.bent.length === 0)
      hopelessFrom = gusset;
  }
  return undefined;
}
