import type { MemberRows, Row } from '../columns/rows.ts';
import { resolveSettings } from '../columns/settings.ts';
import { namesRoofs } from '../columns/vocabularies.ts';
import type { Details } from '../model/details.ts';
import type { Ruling, ShareReport } from '../optimise/groups.ts';
import type { Needs } from '../optimise/uniform.ts';
import { entryOf } from '../output/entry.ts';
import type { AnyOutcome } from '../output/outcome.ts';
import { TableData } from '../output/report/table-data.ts';
import { CsvLines } from '../output/results/csv-lines.ts';
import type { RunFacts } from '../output/results/summary.ts';
import { Tally, type TallyData } from '../output/results/tally.ts';
import { ScheduleWriter } from '../output/results/writer.ts';
import { assessMembers } from './members.ts';

export type { MemberRows, Row };

/** What is known from other chunks: of groups, and of the trusses that are spread over several. */
export interface Rulings {
  readonly groups: readonly (readonly [string, Ruling])[];
  readonly details: readonly (readonly [string, Details])[];
}

export const NO_RULINGS: Rulings = { groups: [], details: [] };

/** What every chunk of a run has in common. */
export interface Plan extends RunFacts {
  readonly headings: readonly string[];
  /** The files and sheets that rows come from. */
  readonly sources: readonly string[];
  /** In the whole run. */
  readonly members: number;
}

/** The files that have rows for each truss with nodes, by their names less .csv. */
export const TRUSS_FILES = ['forces', 'nodes', 'joints', 'cutting-list'] as const;
export type TrussFile = (typeof TRUSS_FILES)[number];

export interface ChunkResult {
  /** Lines of schedule.csv and of proposed.csv, in order. */
  readonly schedule: Uint8Array;
  readonly proposed: Uint8Array;
  /** Lines of those of the files on trusses that it has any for. */
  readonly further: readonly (readonly [TrussFile, Uint8Array])[];
  /** Rows of the report's member table. */
  readonly table: string;
  readonly tally: TallyData;
  readonly groups: readonly (readonly [string, ShareReport])[];
  /** Of each truss with uniform details. */
  readonly needs: readonly (readonly [truss: string, needs: string])[];
}

/**
 * Checks and optimises members whose ordinals run on from `first`. The units are those members, or their trusses in a
 * run that keeps those whole. With a `failure`, each member is an ERROR instead.
 */
export async function checkChunk(
  plan: Plan,
  units: readonly MemberRows[],
  first: number,
  rulings: Rulings,
  failure?: string,
): Promise<ChunkResult> {
  const writer = new ScheduleWriter(plan.headings, plan.settings);
  const [onGroups, details] = [new Map(rulings.groups), new Map(rulings.details)];
  const needs: [string, string][] = [];
  const context = {
    layout: writer.layout,
    files: plan.sources,
    optimise: plan.optimise,
    rulingOn: (group: string) => onGroups.get(group),
    detailsOf: (truss: string) => details.get(truss),
    noteNeeds: (truss: string, own: Needs) => needs.push([truss, own.toString()]),
    failure,
  };
  // Analysis, joints and roofs are a third of the program, and slow to load.
  const whole = writer.layout.keepsTrusses ? await import('./units.ts') : undefined;
  const trusses = whole?.framedAll(context, whole.trussesIn(context, units, first));
  const structureBefore = new Map(
    trusses?.map(({ members, masonry, others }) => [(members[0] ?? masonry[0])?.ordinal, others]),
  );
  const schedule = new CsvLines(600 * units.length);
  const proposed = new CsvLines(120 * units.length);
  const tally = new Tally(writer.layout.roofAt >= 0 && namesRoofs(plan.headings));
  for (const { places, members, masonry } of trusses ?? []) tally.addSpare(places - members.length - masonry.length);
  const pick = tally.picks.collector(
    writer.layout,
    resolveSettings(plan.settings).options.sheets ?? 'governing',
    plan.members,
  );
  const table = new TableData();
  const emit = (outcome: AnyOutcome) => {
    const entry = entryOf(outcome, writer.layout);
    const place = outcome.labels.ordinal - first;
    schedule.add(place, writer.scheduleRow(entry));
    for (const row of structureBefore.get(outcome.labels.ordinal) ?? []) proposed.add(place, writer.structureRow(row));
    for (const row of writer.proposedRows(entry)) proposed.add(place, row);
    tally.add(entry);
    pick(entry);
    table.add(outcome.labels, entry.results);
  };
  const further = TRUSS_FILES.map((name) => [name, new CsvLines(0)] as const);
  const groups =
    whole && trusses
      ? whole.assessTrusses(context, trusses, emit, (truss) => {
          whole.tallyTruss(tally, truss);
          for (const [name, lines] of further)
            for (const row of whole.TRUSS_ROWS[name].rowsOf(truss)) lines.add(0, row);
        })
      : assessMembers(context, units, emit);
  return {
    schedule: schedule.bytes(),
    proposed: proposed.bytes(),
    further: further.flatMap(([name, lines]) => (lines.bytes().length > 0 ? [[name, lines.bytes()] as const] : [])),
    table: table.toString(),
    tally: tally.data(),
    groups,
    needs,
  };
}
