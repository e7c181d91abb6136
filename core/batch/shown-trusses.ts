import type { MemberRows } from '../columns/rows.ts';
import type { TrussRows } from '../input/truss/truss-rows.ts';
import { entryOf } from '../output/entry.ts';
import type { AnyOutcome, TrussOutcome } from '../output/outcome.ts';
import { sheetOf } from '../output/report/sheet-of.ts';
import type { Sheet } from '../output/report/sheet.ts';
import type { Pictured } from '../output/report/truss/overview.ts';
import type { ResultRow } from '../output/results/result-row.ts';
import { assessMembers, type Context } from './members.ts';
import { framed } from './roof.ts';
import { assessTruss, masonryUnder } from './truss/truss.ts';
import { trussesIn } from './units.ts';

/** What a report shows: members by their ordinals, and trusses by that of their first member. */
export interface Wanted {
  readonly members: ReadonlySet<number>;
  readonly trusses: ReadonlySet<number>;
}

const reaches = ({ first, places }: TrussRows, ordinals: ReadonlySet<number>) =>
  [...ordinals].some((ordinal) => ordinal >= first && ordinal < first + places);

function* showTruss(context: Context, rows: TrussRows, wanted: Wanted): Iterable<Sheet | Pictured> {
  if (!reaches(rows, wanted.members) && !reaches(rows, wanted.trusses)) return;
  const truss = framed(context, rows);
  const isPictured = wanted.trusses.has(truss.members[0]?.ordinal ?? -1);
  const isWanted = ({ ordinal }: MemberRows) => wanted.members.has(ordinal);
  if (!isPictured && ![...truss.members, ...truss.masonry].some(isWanted)) return;
  const assessed = assessTruss(context, truss);
  const { outcome, outcomes } = assessed;
  const left = [...(assessed.left ?? []), ...masonryUnder(truss, assessed)];
  const results = new Map<number, ResultRow>();
  const sheets: Sheet[] = [];
  const take = (one: AnyOutcome) => {
    if (isWanted(one.labels)) sheets.push(sheetOf(one, context.layout));
    if (isPictured) results.set(one.labels.ordinal, entryOf(one, context.layout).results);
  };
  outcomes.forEach(take);
  assessMembers(context, isPictured ? left : left.filter(isWanted), take);
  yield* sheets;
  if (outcome && isPictured) yield { outcome, results };
}

export function* shownTrusses(
  context: Context,
  units: readonly MemberRows[],
  first: number,
  wanted: Wanted,
): Iterable<Sheet | Pictured> {
  for (const truss of trussesIn(context, units, first)) yield* showTruss(context, truss, wanted);
}

/** Of the trusses of a chunk whose first members are wanted. */
export function* trussOutcomesOf(
  context: Context,
  units: readonly MemberRows[],
  first: number,
  wanted: ReadonlySet<number>,
): Iterable<TrussOutcome> {
  for (const truss of trussesIn(context, units, first)) {
    const outcome = reaches(truss, wanted) && assessTruss(context, framed(context, truss)).outcome;
    if (outcome) yield outcome;
  }
}
