import { InputError, quoted } from '../../core/columns/errors.ts';
import { exitStatusOf, type Summary } from '../../core/output/results/summary.ts';
import {
  folderOf,
  INBOX,
  JOB_FILE,
  JOBS,
  keysOf,
  latestFolder,
  projectOfRun,
  STATUS_FILE,
} from '../../functions/keys.ts';
import { OutputFolder } from '../../functions/local/output-folder.ts';
import type { Store } from '../../functions/ports.ts';
import type { RunStatus } from '../../functions/records.ts';
import { findJson } from '../../functions/storage.ts';
import { onStack } from '../cloud/stack.ts';
import { download, progressOf, removed } from '../cloud/watch.ts';
import type { StackFlags } from '../options.ts';
import { summaryText } from '../summary-text.ts';
import { print, printable } from '../terminal.ts';

const STILL_RUNNING = 3;

async function statusOf(store: Store, name: string): Promise<RunStatus | 'waiting'> {
  const upload = name.startsWith(INBOX) ? name : `${JOBS}${name}/${JOB_FILE}`;
  // A project's policy lets it look only where its own runs can be.
  const [mayBeUpload, mayBeRun] = [projectOfRun(name) === undefined, !name.includes('/')];
  const keys = keysOf(name);
  for (const key of [
    mayBeUpload && latestFolder(upload) + STATUS_FILE,
    mayBeRun && keys.outcome,
    mayBeRun && keys.started,
  ]) {
    const found = key && (await findJson<RunStatus>(store, key));
    if (found) return found;
  }
  if (mayBeRun && (await store.head(keys.manifest))) return { format_version: 1, run: name, state: 'running' };
  if (mayBeUpload && (await store.list(folderOf(upload))).includes(upload)) return 'waiting';
  throw new InputError(
    `There is no run ${quoted(name)} on this stack. Give the name that submit printed, or a key like inbox/roof.csv.`,
  );
}

/** What to print of a run, and the exit status. With `out`, its results are downloaded there. */
export async function reportOn(
  store: Store,
  name: string,
  out: string | undefined,
): Promise<{ lines: string[]; exitStatus: number }> {
  const found = await statusOf(store, name);
  if (found === 'waiting') return { lines: ['Uploaded, and waiting to start.'], exitStatus: STILL_RUNNING };
  if (found.state === 'running') {
    const progress = await progressOf(store, found.run);
    const stage = progress ? `about ${progress.join(' of ')} members checked` : 'reading its files';
    return { lines: [`Run ${found.run} is running: ${stage}.`], exitStatus: STILL_RUNNING };
  }
  if (found.state === 'failed') return { lines: [`Run ${found.run} failed: ${printable(found.cause)}`], exitStatus: 2 };
  const summary =
    out === undefined
      ? await findJson<Summary>(store, `${found.results}summary.json`)
      : (await download(store, found, new OutputFolder(out, []))).summary;
  if (!summary) throw removed(`${found.results}summary.json`);
  const where = `Results in ${out ?? `the bucket, under ${found.results}`}`;
  return { lines: [`Run ${found.run} is done.`, ...summaryText(summary), where], exitStatus: exitStatusOf(summary) };
}

export async function status(name: string, flags: StackFlags & { readonly out?: string }): Promise<number> {
  const isBareJob = flags.project !== undefined && !name.includes('/') && projectOfRun(name) === undefined;
  const run = isBareJob ? `${flags.project}/${name}` : name;
  const { lines, exitStatus } = await onStack(flags, (store) => reportOn(store, run, flags.out));
  print(lines);
  return exitStatus;
}
