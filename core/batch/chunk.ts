import type { MemberRows, Row } from '../columns/rows.ts';
import { layoutOf } from '../input/members/layout.ts';
import type { Ruling, ShareReport } from '../optimise/groups.ts';
import { sheetOf, type Sheet } from '../output/report/sheet.ts';
import { TableData } from '../output/report/table-data.ts';
import { CsvLines } from '../output/results/csv-lines.ts';
import { resultRow } from '../output/results/result-row.ts';
import type { RunFacts } from '../output/results/summary.ts';
import { Tally, type TallyData } from '../output/results/tally.ts';
import { ScheduleWriter } from '../output/results/writer.ts';
import { assessMembers } from './members.ts';

export type { MemberRows, Row, Ruling };

/** What every chunk of a run has in common. */
export interface Plan extends RunFacts {
  readonly headings: readonly string[];
  /** The files and sheets that rows come from. */
  readonly sources: readonly string[];
}

export interface ChunkResult {
  /** Lines of schedule.csv and of proposed.csv, in order. */
  readonly schedule: Uint8Array;
  readonly proposed: Uint8Array;
  /** Rows of the report's member table. */
  readonly table: string;
  readonly tally: TallyData;
  readonly groups: readonly (readonly [string, ShareReport])[];
}

/** Checks and optimises members whose ordinals run on without a gap. With a `failure`, each is an ERROR instead. */
export function checkChunk(
  plan: Plan,
  members: readonly MemberRows[],
  rulings: ReadonlyMap<string, Ruling>,
  failure?: string,
): ChunkResult {
  const writer = new ScheduleWriter(plan.headings, plan.settings);
  const context = {
    layout: writer.layout,
    files: plan.sources,
    optimise: plan.optimise,
    rulingOn: (group: string) => rulings.get(group),
    failure,
  };
  const first = members[0]?.ordinal ?? 0;
  const schedule = new CsvLines(600 * members.length);
  const proposed = new CsvLines(120 * members.length);
  const tally = new Tally();
  const table = new TableData();
  const groups = assessMembers(context, members, (outcome) => {
    const results = resultRow(outcome, writer.layout);
    const place = outcome.labels.ordinal - first;
    schedule.add(place, writer.scheduleRow(outcome, results));
    for (const row of writer.proposedRows(outcome)) proposed.add(place, row);
    tally.add(outcome, results);
    table.add(outcome.labels, results);
  });
  return {
    schedule: schedule.bytes(),
    proposed: proposed.bytes(),
    table: table.toString(),
    tally: tally.data(),
    groups,
  };
}

/** Makes the sheets of members, one at a time, given what was settled for their groups. */
export function sheetMaker(plan: Plan, rulingOn: (group: string) => Ruling): (member: MemberRows) => Sheet[] {
  const layout = layoutOf(plan.headings, plan.settings);
  return (member) => {
    const sheets: Sheet[] = [];
    assessMembers({ layout, files: plan.sources, optimise: plan.optimise, rulingOn }, [member], (outcome) =>
      sheets.push(sheetOf(outcome, layout)),
    );
    return sheets;
  };
}
