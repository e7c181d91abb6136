import { randomBytes } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '../../core/columns/errors.ts';
import { JOB_FILE, JOBS, STATUS_FILE } from '../../functions/keys.ts';
import { localFiles } from '../../functions/local/inputs.ts';
import { OutputFolder } from '../../functions/local/output-folder.ts';
import type { Progress } from '../../functions/local/pipeline.ts';
import type { RunOptions, RunResult } from '../../functions/local/run.ts';
import type { Store } from '../../functions/ports.ts';
import type { Ended, RunStatus } from '../../functions/records.ts';
import type { Job } from '../../functions/stages/uploads.ts';
import { findJson } from '../../functions/storage.ts';
import { download, progressOf } from './watch.ts';

/** S3's notification usually takes seconds. */
const LONGEST_SILENCE = 10 * 60_000;

export const newJobName = (project: string | undefined): string =>
  `${project === undefined ? '' : `${project}/`}${new Date().toISOString().slice(0, 19).replace(/\D/g, '')}-${randomBytes(4).toString('hex')}`;

async function endOf(store: Store, job: string, progress: Progress | undefined): Promise<Ended> {
  const started = Date.now();
  for (let wait = 200; ; wait = Math.min(2000, wait * 1.5)) {
    await delay(wait);
    const status = await findJson<RunStatus>(store, `${JOBS}${job}/${STATUS_FILE}`);
    if (status && status.state !== 'running') return status;
    if (!status && Date.now() - started > LONGEST_SILENCE) {
      throw new InputError(
        `The stack has not started the job in ten minutes. Look at its alarms, then try "trusscheck status ${job}".`,
      );
    }
    const found = status && progress && (await progressOf(store, status.run));
    if (found) progress(...found);
  }
}

/** Uploads the files, then the job that starts the run; waits for its end, and downloads the results. */
export async function runOnStack(store: Store, job: string, options: RunOptions): Promise<RunResult> {
  const inputs = localFiles(options.files);
  const output = new OutputFolder(options.out, [...options.files, ...(options.keep ?? [])]);
  try {
    // A file must not be taken for a job by its name.
    const files = inputs.map((file) => ({
      file,
      name: `files/${file.name === JOB_FILE ? `_${file.name}` : file.name}`,
    }));
    for (const { file, name } of files) await store.putStream(`${JOBS}${job}/${name}`, file.open());
    const { settings, optimise, xlsx } = options;
    const record: Job = { format_version: 1, files: files.map(({ name }) => name), settings, optimise, xlsx };
    await store.put(`${JOBS}${job}/${JOB_FILE}`, JSON.stringify(record, undefined, 2));
    const status = await endOf(store, job, options.progress);
    if (status.state === 'failed') throw new InputError(status.cause);
    return await download(store, status, output);
  } finally {
    output.close();
  }
}
