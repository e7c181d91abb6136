import type { MemberRows } from '../columns/rows.ts';
import { sheetOf } from '../output/report/sheet-of.ts';
import type { Sheet } from '../output/report/sheet.ts';
import type { Pictured } from '../output/report/truss/overview.ts';
import { assessMembers, type Context } from './members.ts';
import type { Wanted } from './shown-trusses.ts';

/** Puts what is wanted of a chunk through the same steps as its worker did. The context has a ruling on every group. */
export async function* shownOf(
  context: Context,
  units: readonly MemberRows[],
  first: number,
  wanted: Wanted,
): AsyncIterable<Sheet | Pictured> {
  if (context.layout.keepsTrusses) {
    yield* (await import('./shown-trusses.ts')).shownTrusses(context, units, first, wanted);
    return;
  }
  for (const member of units.filter(({ ordinal }) => wanted.members.has(ordinal))) {
    const sheets: Sheet[] = [];
    assessMembers(context, [member], (outcome) => sheets.push(sheetOf(outcome, context.layout)));
    yield* sheets;
  }
}
