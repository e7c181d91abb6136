import { checkChunk, NO_RULINGS, type ChunkResult, type Rulings, type TrussFile } from '../../core/batch/chunk.ts';
import { keysOf } from '../keys.ts';
import type { Home, Manifest, WorkMessage } from '../records.ts';
import { forAll, getJson, putIf } from '../storage.ts';
import { climb, entryKey } from './completion.ts';
import { readChunk } from './read-chunk.ts';

/** The results of a chunk that are kept as text, to be joined in order. */
const LINES = ['schedule', 'proposed', 'table'] as const;
export type Lines = (typeof LINES)[number] | TrussFile;

/** Written after the lines that it stands for. */
export interface Part extends Pick<ChunkResult, 'tally' | 'groups' | 'needs'> {
  readonly failed: boolean;
  /** The other files that it has lines of. */
  readonly further: readonly TrussFile[];
}

/** Checks one chunk. With a `failure`, its members become ERROR rows, unless an earlier try did finish. */
export async function work(home: Home, message: WorkMessage, failure?: string): Promise<void> {
  const { store } = home;
  const { run, round, slot, index, chunk } = message;
  const keys = keysOf(run.id);
  const [{ plan }, members, rulings] = await Promise.all([
    getJson<Manifest>(store, keys.manifest),
    readChunk(store, run.id, chunk),
    round === 0 ? NO_RULINGS : getJson<Rulings>(store, keys.rulings(round, index)),
  ]);
  const result = await checkChunk(plan, members, chunk.from, rulings, failure);
  const { tally, groups, needs, further } = result;
  const part: Part = { failed: failure !== undefined, further: further.map(([name]) => name), tally, groups, needs };
  const lines = [...LINES.map((name) => [name, result[name]] as const), ...further];
  await forAll(lines, ([name, body]) =>
    putIf(store, keys.lines(round, index, part.failed, name), body, { ifAbsent: true }),
  );
  await putIf(store, entryKey(run.id, round, 0, slot), JSON.stringify(part), { ifAbsent: true });
  await climb(home, message);
}
