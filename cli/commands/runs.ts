import { InputError, quoted } from '../../core/columns/errors.ts';
import type { S3Store } from '../../functions/aws/s3-store.ts';
import { folderOf, JOB_FILE, JOBS, OUTCOME_FILE, runPrefixOf, RUNS, STARTED_FILE } from '../../functions/keys.ts';
import type { RunStatus } from '../../functions/records.ts';
import { countsOf } from '../../functions/stages/notice.ts';
import { findJson, forAll } from '../../functions/storage.ts';
import { onStack } from '../cloud/stack.ts';
import type { StackFlags } from '../options.ts';
import { aligned, print, printable } from '../terminal.ts';

/** The latest record of each run, with when its first was written, newest first. */
async function recordsOf(store: S3Store, project: string | undefined) {
  const runs = new Map<string, { key: string; since: Date }>();
  for await (const { key, written } of store.entries(RUNS + runPrefixOf(project))) {
    const name = key.slice(folderOf(key).length);
    if (name !== OUTCOME_FILE && name !== STARTED_FILE) continue;
    const { key: other = key, since = written } = runs.get(folderOf(key)) ?? {};
    runs.set(folderOf(key), { key: name === OUTCOME_FILE ? key : other, since: written < since ? written : since });
  }
  return [...runs.values()].sort((a, b) => b.since.getTime() - a.since.getTime());
}

function rowOf(status: RunStatus, since: Date): string[] {
  const key = status.upload?.key ?? '';
  const upload = key.startsWith(JOBS) ? key.slice(JOBS.length, -JOB_FILE.length - 1) : key;
  const detail = status.state === 'done' ? countsOf(status) : status.state === 'failed' ? status.cause : '';
  return [since.toISOString().slice(0, 16).replace('T', ' '), status.run, status.state, upload, detail].map(printable);
}

export async function runs(flags: StackFlags & { readonly limit: string }): Promise<void> {
  if (!/^[1-9]\d{0,3}$/.test(flags.limit))
    throw new InputError(`--limit ${quoted(flags.limit)} is not a count. Use a number from 1 to 9999.`);
  await onStack(flags, async (store) => {
    const all = await recordsOf(store, flags.project);
    const shown = all.slice(0, Number(flags.limit));
    const rows = await forAll(shown, async ({ key, since }) => {
      const status = await findJson<RunStatus>(store, key);
      return status ? [rowOf(status, since)] : [];
    });
    const table = aligned([['Started (UTC)', 'Run', 'State', 'Upload or job', 'Result'], ...rows.flat()], '');
    const more = all.length > shown.length ? [`And ${all.length - shown.length} older; --limit shows more.`] : [];
    print(all.length === 0 ? ['There are no runs.'] : [...table, ...more]);
  });
}
