import { InputError } from '../../core/columns/errors.ts';
import type { Settings } from '../../core/columns/settings.ts';
import type { Summary } from '../../core/output/results/summary.ts';
import { CHUNK_MEMBERS } from '../stages/uploads.ts';
import { forAll, getJson } from '../storage.ts';
import { FolderStore } from './folder-store.ts';
import { localFiles } from './inputs.ts';
import { OutputFolder } from './output-folder.ts';
import { runPipeline, type Progress } from './pipeline.ts';

/** What to do with some files, here or on a stack. */
export interface RunOptions {
  readonly files: readonly string[];
  readonly out: string;
  readonly settings: Settings;
  readonly optimise: boolean;
  readonly xlsx: boolean;
  /** Other files that the results must not overwrite. */
  readonly keep?: readonly string[];
  readonly progress?: Progress | undefined;
}

export interface RunResult {
  readonly summary: Summary;
  /** Names of the files written. */
  readonly files: readonly string[];
}

/** Throws an InputError where the files cannot be read at all. */
export async function runLocally(options: RunOptions): Promise<RunResult> {
  const inputs = localFiles(options.files).map((file, i) => ({ ...file, key: `inputs/${i}` }));
  const output = new OutputFolder(options.out, [...options.files, ...(options.keep ?? [])]);
  try {
    const store = new FolderStore(output.scratch, new Map(inputs.map(({ key, path }) => [key, path])));
    const files = await forAll(inputs, async ({ key, name }) => ({
      key,
      name,
      etag: (await store.head(key))?.etag ?? '',
    }));
    const { settings, optimise, xlsx } = options;
    const status = await runPipeline(
      store,
      { files, settings, optimise, xlsx, chunkMembers: CHUNK_MEMBERS },
      options.progress,
    );
    if (status.state !== 'done')
      throw new InputError(status.state === 'failed' ? status.cause : 'The run did not end.');
    const summary = await getJson<Summary>(store, `${status.results}summary.json`);
    return { summary, files: output.commit(store.pathOf(status.results), status.files) };
  } finally {
    output.close();
  }
}
