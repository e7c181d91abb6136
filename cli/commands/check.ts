import { join } from 'node:path';
import { exitStatusOf } from '../../core/output/results/summary.ts';
import { runLocally, type RunOptions, type RunResult } from '../../functions/local/run.ts';
import { runOptions, type RunFlags } from '../options.ts';
import { summaryText } from '../summary-text.ts';
import { print, withProgressBar } from '../terminal.ts';

/** Runs the files, here unless told otherwise, prints the summary and returns the exit status. */
export async function check(
  files: readonly string[],
  flags: RunFlags,
  run: (options: RunOptions) => Promise<RunResult> = runLocally,
): Promise<number> {
  const options = runOptions(files, flags);
  const { summary, files: written } = await withProgressBar((progress) => run({ ...options, progress }));
  const table = flags.table
    ? await (await import('../member-table.ts')).memberTable(join(options.out, 'schedule.csv'))
    : [];
  print([...summaryText(summary), ...table, `Results in ${options.out}: ${written.join(', ')}`]);
  return exitStatusOf(summary);
}
