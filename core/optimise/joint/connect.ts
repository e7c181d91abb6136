import { scopeProblem } from '../../check/scope.ts';
import { suits } from '../../check/verdict.ts';
import type { CodedMember } from '../../codes/code.ts';
import { barOf, withOwnDetails } from '../../model/member.ts';
import { designConnection } from '../connection.ts';
import { checkGiven, type Checked } from '../given.ts';
import type { Limits } from '../limits.ts';
import { withLayoutFree } from '../search.ts';
import { fasteningsOf } from '../through.ts';
import type { Stock } from './plan.ts';

export interface Piece extends Stock {
  readonly limits: Limits;
  /** `given` is checked as it is. `blank` was designed, and keeps a layout that works. `proposed` keeps none. */
  readonly role: 'given' | 'blank' | 'proposed';
}

export interface Connected extends Checked {
  /** The section was chosen here, and does not work as its truss would have it. */
  readonly isUnmet: boolean;
}

/** `member` is the piece's own, with what its truss asks of it. */
export function connect({ assembly, limits, role }: Piece, member: CodedMember): Connected {
  if (role === 'given') return { ...checkGiven(member, assembly, limits), isUnmet: false };
  const free = withLayoutFree(member);
  if (role === 'blank' && free !== member && !member.end.inTruss?.least && !scopeProblem(member, assembly)) {
    const kept = checkGiven(member, assembly, limits);
    if (suits(kept.verdict, limits.target)) return { ...kept, isUnmet: false };
  }
  for (const one of [free, ...withOwnDetails(free)]) {
    const verdict = designConnection(one, assembly, limits.target, limits.maxBolts);
    const source = verdict && verdict.connection.kind !== 'threaded' && one.end.kind !== 'none' ? 'designed' : 'given';
    if (verdict && suits(verdict, limits.target)) return { verdict, source, isUnmet: one !== free };
  }
  return { ...checkGiven(free, assembly, limits), isUnmet: true };
}

/** A chord that the user has said is continuous is fastened to its gussets as the rest of its truss is. */
export function withFastening(checked: Connected, isBoltedTruss: boolean): Connected {
  const { verdict } = checked;
  const { bar, connection } = verdict;
  if (connection.kind !== 'none' || connection.fastening) return checked;
  const { member, section } = bar;
  const kinds = isBoltedTruss || connection.dh > 0 ? (['bolted', 'welded'] as const) : (['welded'] as const);
  const [fastening] = kinds.flatMap((kind) =>
    fasteningsOf(barOf({ ...member, end: { ...member.end, kind, rows: undefined } }, section), connection.gusset),
  );
  return fastening && !section.isTube
    ? { ...checked, verdict: { ...verdict, connection: { ...connection, fastening } } }
    : checked;
}
