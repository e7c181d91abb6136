import { checkBar, type Verdict } from '../check/verdict.ts';
import type { CodedBar, CodedMember } from '../codes/code.ts';
import { ceil5 } from '../codes/limit.ts';
import { connectionKind, type Connection } from '../model/connection.ts';
import { barOf, withDetails, withOwnDetails } from '../model/member.ts';
import { atLeast, working, type Rule } from '../model/working.ts';
import type { Assembly } from '../sections/assembly.ts';
import { fastenersFor, nearestLayout, rowRange } from './bolt-space.ts';
import { designConnection, gussetsFor } from './connection.ts';
import type { Limits } from './limits.ts';
import { FULL_STRENGTH, isWeldedAllRound, weldLengths, weldSizes, weldsOf } from './welds.ts';

/** A given section with its connection. */
export interface Checked {
  readonly verdict: Verdict;
  /** `nearest`: nothing that works could be designed, and the connection shown is the least bad. */
  readonly source: 'given' | 'designed' | 'nearest';
}

const UNBUILDABLE: Rule = {
  title: 'no connection can be built',
  clause: 'fit',
  kind: 'detailing',
  unit: '',
  compares: ['needed', 'found'],
  steps: [['needed', '', 'a designed joint keeps its washers clear of the root fillet, and within half the member']],
  fix: 'Use a wider leg or stronger fasteners, or give the whole layout to have it checked as it is',
};

function isWhollyGiven(bar: CodedBar): boolean {
  const { end } = bar.member;
  if (connectionKind(end, bar.section) === 'welded') {
    return (
      end.weld !== undefined && (isWeldedAllRound(bar) || (end.heelWeld !== undefined && end.toeWeld !== undefined))
    );
  }
  if (end.d === undefined || end.end === undefined) return false;
  if (end.holes) return true;
  const along = end.rows === 1 || (end.rows !== undefined && end.pitch !== undefined);
  return along && end.gauge !== undefined && ((end.lines ?? 1) === 1 || end.lineSpacing !== undefined);
}

/** For a layout that is wholly given. */
function asGiven(bar: CodedBar, gusset: number): Connection {
  const { weld = 0, rows = 1 } = bar.member.end;
  const [fastener] = connectionKind(bar.member.end, bar.section) === 'welded' ? [] : fastenersFor(bar);
  return fastener ? nearestLayout(bar, fastener, gusset, rows) : weldsOf(bar, gusset, weld, 0);
}

function nearestConnections(bar: CodedBar, gusset: number, maxBolts: number): Connection[] {
  if (connectionKind(bar.member.end, bar.section) === 'welded') {
    return weldSizes(bar).map((size) =>
      weldsOf(bar, gusset, size, weldLengths(bar, gusset, size, FULL_STRENGTH)?.[1] ?? ceil5(35 * size)),
    );
  }
  const [fewest, most] = rowRange(bar, maxBolts);
  const counts = [...new Set([fewest, Math.ceil((fewest + most) / 2), most])];
  return fastenersFor(bar).flatMap((fastener) => counts.map((rows) => nearestLayout(bar, fastener, gusset, rows)));
}

/** The fewest failures; then the least overload; then the first, which is the smallest on the usual gusset. */
function leastBad(member: CodedMember, assembly: Assembly, maxBolts: number): Verdict {
  const overload = ({ failures }: Verdict) => failures.reduce((sum, { ratio }) => sum + Math.min(ratio, 100), 0);
  return gussetsFor(member, assembly)
    .flatMap((gusset) => {
      const bar = barOf(member, assembly.around(gusset));
      return nearestConnections(bar, gusset, maxBolts).map((connection) => checkBar(bar, connection));
    })
    .reduce((best, next) =>
      (next.failures.length - best.failures.length || overload(next) - overload(best)) < 0 ? next : best,
    );
}

/** A member that tears whatever its connection still gets one, designed for what it can carry. */
const EASINGS = [1, 0.85, 0.7, 0];

function checkAsDetailed(member: CodedMember, assembly: Assembly, { target, maxBolts }: Limits): Checked {
  const [first = 8] = gussetsFor(member, assembly);
  const bar = barOf(member, assembly.around(first));
  const kind = connectionKind(member.end, bar.section);
  const hasJoint = kind !== 'none' && kind !== 'threaded';
  const layoutGiven = hasJoint && isWhollyGiven(bar);
  const isGussetKnown = () =>
    member.end.gusset !== undefined || gussetsFor(withDetails(member, undefined), assembly).length === 1;
  if (layoutGiven && isGussetKnown()) return { verdict: checkBar(bar, asGiven(bar, first)), source: 'given' };

  const longWelds = true;
  let verdict = designConnection(member, assembly, target, maxBolts, { longWelds });
  if (!verdict && target < 1) verdict = designConnection(member, assembly, 1, maxBolts, { longWelds });
  const gross = member.code.grossTension(bar).result;
  for (const share of member.loads.tension ? EASINGS : []) {
    verdict ??= designConnection(member, assembly, 1, maxBolts, {
      longWelds,
      ease: (Td) => share * Math.min(Td, gross),
    });
  }
  if (verdict) return { verdict, source: hasJoint ? 'designed' : 'given' };

  verdict = leastBad(member, assembly, maxBolts);
  if (layoutGiven) return { verdict, source: 'designed' };
  if (verdict.failures.length > 0) return { verdict, source: 'nearest' };
  const unbuildable = atLeast(working(UNBUILDABLE, 1, { needed: 1 }), 0);
  return {
    verdict: { ...verdict, checks: [...verdict.checks, unbuildable], failures: [unbuildable] },
    source: 'nearest',
  };
}

/** What is given is checked as given, and what is blank is designed. No section fails for the sake of uniform details. */
export function checkGiven(member: CodedMember, assembly: Assembly, limits: Limits): Checked {
  const own = checkAsDetailed(member, assembly, limits);
  if (own.source === 'given' || own.verdict.failures.length === 0) return own;
  for (const free of withOwnDetails(member)) {
    const { verdict } = checkAsDetailed(free, assembly, limits);
    if (verdict.failures.length === 0) return { verdict, source: 'designed' };
  }
  return own;
}
