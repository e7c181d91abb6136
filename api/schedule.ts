import { settingsFrom } from '../core/columns/settings.ts';
import { runLocally } from '../functions/local/run.ts';
import type { Cells } from './cells.ts';
import type { MemberResult } from './member-result.ts';

export interface ScheduleOptions {
  /** Paths of schedules, or of exports from an analysis program. */
  readonly files: readonly string[];
  /** The folder that the results go to. */
  readonly out: string;
  /** As `--set`: a value for every blank cell of a column, or a way of reading the files. */
  readonly settings?: Cells | undefined;
  /** False proposes no sections. Default true. */
  readonly optimise?: boolean | undefined;
  /** Writes schedule.xlsx too, as is done anyway when an input is a workbook. Default false. */
  readonly xlsx?: boolean | undefined;
}

export interface ScheduleResult {
  /** Members by status. */
  readonly counts: Readonly<Record<MemberResult['status'], number>>;
  /** What the engineer should know before relying on the results. */
  readonly reminders: readonly string[];
  /** Names of the files written in `out`. */
  readonly files: readonly string[];
}

/** Does what `trusscheck check` does, and prints nothing. Rejects with an `InputError` if a file cannot be read. */
export async function runSchedule(options: ScheduleOptions): Promise<ScheduleResult> {
  const { files, out, optimise = true, xlsx = false } = options;
  const settings = settingsFrom(options.settings ?? {}, 'settings');
  const { summary, files: written } = await runLocally({ files, out, settings, optimise, xlsx });
  return { counts: summary.counts, reminders: summary.reminders, files: written };
}
