import type { MemberRows, Row } from '../../core/batch/chunk.ts';
import { keysOf } from '../keys.ts';
import type { Store } from '../ports.ts';
import type { Chunk } from '../records.ts';
import { getBytes, inOrder, textOf } from '../storage.ts';
import { ROW_END, unpackRow } from './packed-rows.ts';

/** The rows of each member, or of each truss in a run that keeps those whole. */
export async function readChunk(store: Store, run: string, chunk: Chunk): Promise<MemberRows[]> {
  const { bucket, pieces, trusses: [from, to] = [chunk.from, chunk.to] } = chunk;
  const members = Array.from({ length: to - from }, (_, i) => ({ ordinal: from + i, rows: [] as Row[] }));
  const keys = Array.from({ length: pieces }, (_, piece) => keysOf(run).piece(bucket, piece));
  for await (const bytes of inOrder(keys, (key) => getBytes(store, key), 2)) {
    for (const text of textOf(bytes).split(ROW_END)) members[parseInt(text) - from]?.rows.push(unpackRow(text));
  }
  return members;
}
