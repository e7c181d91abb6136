import type { Row } from '../columns/rows.ts';
import type { Settings } from '../columns/settings.ts';
import { COL } from '../columns/table.ts';
import type { InputFile } from '../input/files/table.ts';
import { layoutOf } from '../input/members/layout.ts';
import { MemberIndex } from '../input/members/member-index.ts';
import { openSchedule } from '../input/open.ts';
import { sheetOf, type Sheet } from '../output/report/sheet.ts';
import { assessMembers } from './members.ts';

export interface Named {
  readonly ordinal: number;
  readonly truss: string;
  readonly member: string;
}

async function scan(
  files: readonly InputFile[],
  settings: Settings,
  visit: (row: Row, named: Named, group: string) => void,
) {
  const schedule = await openSchedule(files, settings);
  const layout = layoutOf(schedule.headings, settings);
  const index = new MemberIndex(layout);
  for await (const rows of schedule.batches) {
    for (const row of rows) {
      const named = {
        ordinal: index.add(row),
        truss: index.cellOf(row, COL.truss),
        member: index.cellOf(row, COL.member),
      };
      visit(row, named, index.cellOf(row, COL.group));
    }
  }
  return { layout, files: schedule.sources };
}

/** The sheets of the members asked for. Their groups are read with them, so that the results are those of a whole run. */
export async function explainMembers(
  files: readonly InputFile[],
  settings: Settings,
  optimise: boolean,
  isWanted: (named: Named) => boolean,
): Promise<Sheet[]> {
  const wanted = new Set<number>();
  const groups = new Map<string, Set<number>>();
  await scan(files, settings, (_, named, group) => {
    if (isWanted(named)) wanted.add(named.ordinal);
    if (group !== '' && optimise) groups.set(group, (groups.get(group) ?? new Set<number>()).add(named.ordinal));
  });
  const mates = [...groups.values()]
    .filter((members) => [...members].some((ordinal) => wanted.has(ordinal)))
    .flatMap((members) => [...members]);
  const rowsOf = new Map([...wanted, ...mates].map((ordinal) => [ordinal, [] as Row[]]));
  if (wanted.size === 0) return [];
  const context = await scan(files, settings, (row, { ordinal }) => rowsOf.get(ordinal)?.push(row));

  const sheets: Sheet[] = [];
  assessMembers(
    { ...context, optimise },
    [...rowsOf].map(([ordinal, rows]) => ({ ordinal, rows })),
    (outcome) => {
      if (wanted.has(outcome.labels.ordinal)) sheets.push(sheetOf(outcome, context.layout));
    },
  );
  return sheets.sort((a, b) => a.labels.ordinal - b.labels.ordinal);
}
