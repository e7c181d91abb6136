import type { MemberRows, Row } from '../columns/rows.ts';
import type { Ruling, ShareReport } from '../optimise/groups.ts';
import type { Outcome } from '../output/outcome.ts';
import { TableData } from '../output/report/table-data.ts';
import { CsvLines } from '../output/results/csv-lines.ts';
import { resultRow } from '../output/results/result-row.ts';
import type { RunFacts } from '../output/results/summary.ts';
import { Tally, type TallyData } from '../output/results/tally.ts';
import { ScheduleWriter } from '../output/results/writer.ts';
import { forceRows, nodeRows } from '../output/truss/analysis-rows.ts';
import { assessMembers } from './members.ts';
import { assessTrusses, trussesIn } from './units.ts';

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
  /** Lines of forces.csv and of nodes.csv, where a truss was analysed. */
  readonly analysis: { readonly forces: Uint8Array; readonly nodes: Uint8Array } | undefined;
  /** Rows of the report's member table. */
  readonly table: string;
  readonly tally: TallyData;
  readonly groups: readonly (readonly [string, ShareReport])[];
}

/**
 * Checks and optimises members whose ordinals run on from `first`. The units are those members, or their trusses in a
 * run that keeps those whole. With a `failure`, each member is an ERROR instead.
 */
export function checkChunk(
  plan: Plan,
  units: readonly MemberRows[],
  first: number,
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
  const trusses = writer.layout.keepsTrusses ? trussesIn(context, units, first) : undefined;
  const structureBefore = new Map(trusses?.map(({ members, others }) => [members[0]?.ordinal, others]));
  const schedule = new CsvLines(600 * units.length);
  const proposed = new CsvLines(120 * units.length);
  const tally = new Tally();
  const table = new TableData();
  const emit = (outcome: Outcome) => {
    const results = resultRow(outcome, writer.layout);
    const place = outcome.labels.ordinal - first;
    schedule.add(place, writer.scheduleRow(outcome, results));
    for (const row of structureBefore.get(outcome.labels.ordinal) ?? []) proposed.add(place, writer.structureRow(row));
    for (const row of writer.proposedRows(outcome)) proposed.add(place, row);
    tally.add(outcome, results);
    table.add(outcome.labels, results);
  };
  const [forces, nodes] = [new CsvLines(0), new CsvLines(0)];
  const groups = trusses
    ? assessTrusses(context, trusses, emit, (truss) => {
        tally.addTruss(truss);
        for (const row of forceRows(truss)) forces.add(0, row);
        for (const row of nodeRows(truss)) nodes.add(0, row);
      })
    : assessMembers(context, units, emit);
  return {
    schedule: schedule.bytes(),
    proposed: proposed.bytes(),
    analysis: forces.bytes().length > 0 ? { forces: forces.bytes(), nodes: nodes.bytes() } : undefined,
    table: table.toString(),
    tally: tally.data(),
    groups,
  };
}
