import type { MemberRows } from '../columns/rows.ts';
import { trussRowsOf, type TrussRows } from '../input/truss/truss-rows.ts';
import type { ShareReport } from '../optimise/groups.ts';
import type { RoofChoice } from '../optimise/roof.ts';
import type { AnyOutcome, TrussOutcome } from '../output/outcome.ts';
import { assessMembers, type Context, type Placed } from './members.ts';
import { framed } from './roof.ts';
import type { Framed } from './truss/assessed.ts';
import { assessEach } from './truss/twins.ts';

export { tallyTruss, TRUSS_ROWS } from '../output/truss/whole.ts';

/** In a run that keeps trusses whole, the rows of a unit are those of a truss. `first` is the ordinal of the first member. */
export function trussesIn({ layout }: Context, units: readonly MemberRows[], first: number): TrussRows[] {
  let next = first;
  return units.map(({ rows }) => {
    const truss = trussRowsOf(layout, rows, next);
    next += truss.places;
    return truss;
  });
}

/** With their roofs written out. */
export function framedAll(context: Context, trusses: readonly TrussRows[]): Framed[] {
  const known = new Map<string, RoofChoice>();
  return trusses.map((truss) => framed(context, truss, known));
}

/** Checks and designs trusses. Each is emitted before its members, which come as they are settled. */
export function assessTrusses(
  context: Context,
  trusses: readonly Framed[],
  emit: (outcome: AnyOutcome) => void,
  emitTruss: (outcome: TrussOutcome) => void,
): (readonly [string, ShareReport])[] {
  const left: (readonly Placed[])[] = [];
  const reports: (readonly [string, ShareReport])[] = [];
  for (const assessed of assessEach(context, trusses)) {
    if (assessed.outcome) emitTruss(assessed.outcome);
    assessed.outcomes.forEach((outcome) => emit(outcome));
    left.push(assessed.left ?? []);
    for (const report of assessed.reports ?? []) reports.push(report);
  }
  return [...reports, ...assessMembers(context, left.flat(), emit)];
}
