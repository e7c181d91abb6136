import { scopeProblem } from '../check/scope.ts';
import { suits, type Verdict } from '../check/verdict.ts';
import type { CodedMember, Problem } from '../codes/code.ts';
import type { Assembly } from '../sections/assembly.ts';
import { candidatesFor, type Candidates, type Choice } from './candidates.ts';
import { designConnection } from './connection.ts';
import { checkGiven, type Checked } from './given.ts';
import type { LeftOut } from './groups.ts';
import type { Limits } from './limits.ts';
import { withLayoutFree, type Proposal, type Search } from './search.ts';

/** A member as the schedule asks for it. */
export interface Request {
  readonly member: CodedMember;
  /** Undefined where it is to be designed. */
  readonly section: Assembly | undefined;
  readonly choice: Choice;
  readonly limits: Limits;
}

/** A member whose given section has been checked, and whose search is ready. */
export interface Prepared {
  readonly request: Request;
  readonly given: Checked | undefined;
  readonly search: Search | undefined;
}

export interface Assessment extends Prepared {
  readonly status: 'PASS' | 'FAIL' | 'DESIGNED';
  /** What the results refer to: the given section, or else the proposed one. */
  readonly checked: Checked | undefined;
  readonly proposal: Proposal | undefined;
  /** No one section suits its group, though some suit this member. */
  readonly groupAtOdds: boolean;
  readonly leftOut: LeftOut | undefined;
  /** Why nothing is proposed for its truss. */
  readonly withheld?: string;
  /** The section that was designed and checked, where it is not proposed. */
  readonly unproposed?: Assembly | undefined;
}

/** A check that could not be worked out is never taken for a verdict. */
function uncheckable({ verdict }: Checked): Problem | undefined {
  const check = verdict.failures.find(
    ({ working, ratio, capacity }) => working.rule.kind === 'scope' || Number.isNaN(ratio + capacity),
  );
  if (!check) return undefined;
  const { title, clause, kind, fix } = check.working.rule;
  return {
    column: title === 'torsion' ? 'torsion_kNm' : 'section',
    message: `${title} (${clause}) cannot be checked. ${kind === 'scope' ? fix : 'Look over its dimensions'}`,
  };
}

const NO_LIMITS = { minThickness: 0, minLeg: 0, stock: undefined };

export function prepare(request: Request, optimise: boolean): Prepared | Problem {
  const { member, section, choice, limits } = request;
  let given: Checked | undefined;
  if (section) {
    const outOfScope = scopeProblem(member, section);
    if (outOfScope) return outOfScope;
    given = checkGiven(member, section, limits);
    const problem = uncheckable(given);
    if (problem) return problem;
  } else if (!optimise) {
    return { column: 'section', message: 'It is blank, and optimising is off. Give a section, or let one be designed' };
  }
  if (!optimise) return { request, given, search: undefined };

  const { list, refusal } = candidatesFor(choice, limits);
  const search = { member: withLayoutFree(member), list, limits };
  if (!section) {
    const heaviest = list.at(-1);
    if (!heaviest && refusal) return { column: refusal.column, message: refusal.message };
    const problem = heaviest && scopeProblem(search.member, heaviest.assembly);
    const refusesAll = ({ list: all }: Candidates) =>
      all.every(({ assembly }) => scopeProblem(search.member, assembly));
    // Where it is only the limits that leave nothing, the schedule is not at fault.
    if (problem && refusesAll({ list, refusal }) && refusesAll(candidatesFor(choice, { ...limits, ...NO_LIMITS })))
      return problem;
  }
  return { request, given, search };
}

/** A layout given beside a blank section is kept if it works on the section found. */
function asDesigned({ request, search }: Prepared, { candidate, verdict, source }: Proposal): Checked {
  if (source) return { verdict, source };
  const { member, limits } = request;
  const hasJoint = verdict.connection.kind === 'bolted' || verdict.connection.kind === 'welded';
  if (member !== search?.member && !scopeProblem(member, candidate.assembly)) {
    const kept = checkGiven(member, candidate.assembly, limits);
    if (suits(kept.verdict, limits.target)) return kept;
  }
  return { verdict, source: hasJoint ? 'designed' : 'given' };
}

export function conclude(
  prepared: Prepared,
  found: Proposal | undefined,
  groupAtOdds = false,
  leftOut?: LeftOut,
): Assessment {
  const { request, given, search } = prepared;
  const checked = given ?? (found && asDesigned(prepared, found));
  const proposal = found && checked && !given ? { candidate: found.candidate, verdict: checked.verdict } : found;
  const status = !checked || checked.verdict.failures.length > 0 ? 'FAIL' : given ? 'PASS' : 'DESIGNED';
  return { request, given, search, status, checked, proposal, groupAtOdds, leftOut };
}

/** For a given section that fails: the connection, designed afresh, with which it would pass. */
export function fixedConnection({ request: { member, section, limits } }: Assessment): Verdict | undefined {
  const free = withLayoutFree(member);
  const freer = { ...free, end: { ...free.end, d: undefined, hole: undefined, weld: undefined, gusset: undefined } };
  if (!section || member.end.kind === 'none') return undefined;
  return [free, freer]
    .map((one) => designConnection(one, section, 1, limits.maxBolts, { longWelds: true }))
    .find((verdict) => verdict && suits(verdict, 1));
}
