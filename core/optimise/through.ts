import { checkBar, type Verdict } from '../check/verdict.ts';
import type { CodedBar } from '../codes/code.ts';
import { connectionKind, type Bolted, type Continuous, type Welded } from '../model/connection.ts';
import { boltSpace, fastenersFor, layOut } from './bolt-space.ts';
import { FULL_STRENGTH, isWeldedAllRound, weldLengths, weldSizes, weldsOf } from './welds.ts';

/** The ways to fasten a gusset to a chord, the strongest first. Their joint decides how many bolts or how long a weld. */
export function fasteningsOf(bar: CodedBar, gusset: number): (Bolted | Welded)[] {
  if (connectionKind(bar.member.end, bar.section) === 'welded')
    return weldSizes(bar).flatMap((size) =>
      isWeldedAllRound(bar) || weldLengths(bar, gusset, size, FULL_STRENGTH) ? weldsOf(bar, gusset, size, 0) : [],
    );
  return fastenersFor(bar)
    .flatMap((fastener) => {
      const space = boltSpace(bar, fastener, gusset);
      return space?.across[0] ? layOut(bar, space, 2, space.across[0], space.shortestPitch, space.shortestEnd) : [];
    })
    .reverse();
}

/** A length of chord that is cut at neither end, less the holes for its gussets. Undefined where no bolt fits. */
export function checkThrough(bar: CodedBar, gusset: number): Verdict | undefined {
  let verdict: Verdict | undefined;
  for (const fastening of fasteningsOf(bar, gusset)) {
    const [dh, lines] = fastening.kind === 'bolted' ? [fastening.fastener.dh, fastening.lines] : [0, 0];
    const connection: Continuous = { kind: 'none', gusset, dh, lines, holes: undefined, fastening };
    verdict = checkBar(bar, connection);
    if (verdict.failures.length === 0 || fastening.kind === 'welded') break;
  }
  return verdict;
}
