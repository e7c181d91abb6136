import { createWriteStream, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../core/columns/errors.ts';
import type { Summary } from '../../core/output/results/summary.ts';
import { ALL_FILES, keysOf } from '../../functions/keys.ts';
import type { OutputFolder } from '../../functions/local/output-folder.ts';
import type { RunResult } from '../../functions/local/run.ts';
import type { Store } from '../../functions/ports.ts';
import type { Manifest, RunStatus } from '../../functions/records.ts';
import { findJson } from '../../functions/storage.ts';

/** About how many members have been checked; nothing while the files are still being read. */
export async function progressOf(store: Store, run: string): Promise<[done: number, total: number] | undefined> {
  const keys = keysOf(run);
  const manifest = await findJson<Manifest>(store, keys.manifest);
  if (!manifest) return undefined;
  const parts = await store.list(keys.level(0, 0));
  return [Math.round((manifest.members * parts.length) / manifest.chunks), manifest.members];
}

export const removed = (key: string): InputError =>
  new InputError(`${key} has expired, or been removed from the bucket. Submit the files again.`);

export async function download(
  store: Store,
  status: Extract<RunStatus, { state: 'done' }>,
  output: OutputFolder,
): Promise<RunResult> {
  const folder = join(output.scratch, 'download');
  mkdirSync(folder);
  const files = ALL_FILES.filter((name) => status.files.includes(name));
  for (const name of files) {
    const pin = await store.head(status.results + name);
    if (!pin) throw removed(status.results + name);
    // The ETag is enough, and asking for a version needs a further permission.
    await pipeline(store.read({ ...pin, version: undefined }), createWriteStream(join(folder, name)));
  }
  const summary = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8')) as Summary;
  return { summary, files: output.commit(folder, files) };
}
