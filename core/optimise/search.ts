import { bendingHolds } from '../check/bending.ts';
import { offsetOf } from '../check/cases.ts';
import { scopeProblem } from '../check/scope.ts';
import { twistingChecks } from '../check/twisting.ts';
import { suits, type Verdict } from '../check/verdict.ts';
import type { CodedMember } from '../codes/code.ts';
import { connectionKind, jointLength, type Connection } from '../model/connection.ts';
import { barOf, withDetails } from '../model/member.ts';
import { meets, passes, within } from '../model/working.ts';
import type { Assembly } from '../sections/assembly.ts';
import type { Candidate } from './candidates.ts';
import { bestEnds, designConnection, gussetsFor, widestGusset } from './connection.ts';
import type { Limits } from './limits.ts';
import { sieveFor } from './sieve.ts';

export interface Proposal {
  readonly candidate: Candidate;
  readonly verdict: Verdict;
  /** Set where its connection was settled with its whole truss. */
  readonly source?: 'given' | 'designed' | 'nearest';
}

/** One member's search. */
export interface Search {
  readonly member: CodedMember;
  readonly list: readonly Candidate[];
  readonly limits: Limits;
}

/** The member with its layout blank. Bolt and weld sizes, lines and gusset stay, and so do the holes of a continuous member. */
export function withLayoutFree(member: CodedMember): CodedMember {
  const { kind, rows, pitch, end, gauge, lineSpacing, holes, heelWeld, toeWeld, endWeld } = member.end;
  if (
    kind === 'none' ||
    (rows ?? pitch ?? end ?? gauge ?? lineSpacing ?? holes ?? heelWeld ?? toeWeld ?? endWeld) === undefined
  )
    return member;
  const [along, across] = [
    { rows: undefined, pitch: undefined, end: undefined, heelWeld: undefined, toeWeld: undefined },
    { gauge: undefined, lineSpacing: undefined, holes: undefined, endWeld: undefined },
  ];
  return { ...member, end: { ...member.end, ...along, ...across } };
}

/** The same search, for a member that nothing suits with the details of its truss. Undefined if it has none. */
export const freed = (search: Search): Search | undefined =>
  search.member.end.details && { ...search, member: withDetails(search.member, undefined) };

/** The checks that need no connection, with a pair as far apart as any gusset would put it. Failing these is final. */
export function mightSuit(member: CodedMember, assembly: Assembly, target: number): boolean {
  const { code, loads, end } = member;
  const bar = barOf(member, assembly.around(widestGusset(member, assembly)));
  const gross = loads.tension ? code.grossTension(bar).result : Infinity;
  if (loads.tension && !within(loads.tension.N / gross, target)) return false;
  const ends = bestEnds(bar);
  if (!passes(code.slenderness(bar, ends))) return false;
  const strut = loads.compression && code.compression(bar, ends);
  if (strut && !within(-loads.compression.N / strut.working.result, target)) return false;
  const isCentral = ends === 'continuous' || connectionKind(end, bar.section) === 'threaded';
  const offset = isCentral ? 0 : offsetOf(bar, { kind: 'bolted', gusset: 0 });
  if (loads.bent.length === 0 && offset === 0)
    return !strut || !end.details || twistingChecks(bar, ends, strut, []).every((check) => meets(check, target));
  if (assembly.count === 1 || assembly.spacing !== undefined || end.details)
    return bendingHolds(bar, offset, gross, strut, target);
  // A wider gap does not always help a pair in bending, so each is tried.
  return gussetsFor(member, assembly).some((gusset) => {
    const pair = barOf(member, assembly.around(gusset));
    return bendingHolds(pair, 0, gross, strut && code.compression(pair, ends), target);
  });
}

export function tryCandidate({ member, limits }: Search, candidate: Candidate): Proposal | undefined {
  const { assembly } = candidate;
  if (!mightSuit(member, assembly, limits.target) || scopeProblem(member, assembly)) return undefined;
  const verdict = designConnection(member, assembly, limits.target, limits.maxBolts);
  return verdict && suits(verdict, limits.target) ? { candidate, verdict } : undefined;
}

export const sieveOf = ({ member, list: [any], limits }: Search): ((candidate: Candidate) => boolean) =>
  any ? sieveFor(member, any.assembly, limits.target) : () => false;

/** The first candidate from this index on that suits. */
export function firstSuiting(search: Search, from: number): Proposal | undefined {
  const isWorthTrying = sieveOf(search);
  for (let i = from; i < search.list.length; i++) {
    const candidate = search.list[i];
    const proposal = candidate && isWorthTrying(candidate) && tryCandidate(search, candidate);
    if (proposal) return proposal;
  }
  return undefined;
}

function costOf(connection: Connection): number[] {
  const { gusset } = connection;
  if (connection.kind === 'bolted') return [gusset, connection.count, connection.fastener.d, jointLength(connection)];
  return connection.kind === 'welded' ? [gusset, 0, connection.size, connection.heel] : [gusset, 0, 0, 0];
}

/** Between sections of one mass: gusset, bolt count, bolt size, joint length, name. */
export function compareProposals(a: Proposal, b: Proposal): number {
  const other = costOf(b.verdict.connection);
  const byCost = costOf(a.verdict.connection).map((cost, i) => cost - (other[i] ?? 0));
  return (
    a.candidate.area - b.candidate.area ||
    (byCost.find((gap) => gap !== 0) ?? (a.candidate.id < b.candidate.id ? -1 : 1))
  );
}

/** From this index on. */
export function lightest(search: Search, from = 0): Proposal | undefined {
  let best = firstSuiting(search, from);
  if (!best) return undefined;
  for (let i = search.list.indexOf(best.candidate) + 1; ; i++) {
    const rival = search.list[i];
    if (rival?.area !== best.candidate.area) return best;
    const proposal = tryCandidate(search, rival);
    if (proposal && compareProposals(proposal, best) < 0) best = proposal;
  }
}
