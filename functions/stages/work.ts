import { checkChunk, type ChunkResult, type Ruling } from '../../core/batch/chunk.ts';
import { keysOf } from '../keys.ts';
import type { Home, Manifest, WorkMessage } from '../records.ts';
import { forAll, getJson, putIf } from '../storage.ts';
import { climb, entryKey } from './completion.ts';
import { readChunk } from './read-chunk.ts';

/** The results of a chunk that are kept as text, to be joined in order. */
export const LINES = ['schedule', 'proposed', 'table'] as const;

/** Written after the lines that it stands for. */
export interface Part extends Pick<ChunkResult, 'tally' | 'groups'> {
  readonly failed: boolean;
}

/** Checks one chunk. With a `failure`, its members become ERROR rows, unless an earlier try did finish. */
export async function work(home: Home, message: WorkMessage, failure?: string): Promise<void> {
  const { store } = home;
  const { run, round, slot, index, chunk } = message;
  const keys = keysOf(run.id);
  const [{ plan }, members, rulings] = await Promise.all([
    getJson<Manifest>(store, keys.manifest),
    readChunk(store, run.id, chunk),
    round === 0 ? [] : getJson<[string, Ruling][]>(store, keys.rulings(round, index)),
  ]);
  const result = checkChunk(plan, members, new Map(rulings), failure);
  const part: Part = { failed: failure !== undefined, tally: result.tally, groups: result.groups };
  await forAll(LINES, (name) =>
    putIf(store, keys.lines(round, index, part.failed, name), result[name], { ifAbsent: true }),
  );
  await putIf(store, entryKey(run.id, round, 0, slot), JSON.stringify(part), { ifAbsent: true });
  await climb(home, message);
}
