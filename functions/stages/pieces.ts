import type { Row } from '../../core/columns/rows.ts';
import { COL } from '../../core/columns/table.ts';
import type { MemberIndex } from '../../core/input/members/member-index.ts';
import { TrussIndex } from '../../core/input/truss/truss-rows.ts';
import { keysOf } from '../keys.ts';
import type { Store } from '../ports.ts';
import type { Chunk } from '../records.ts';
import { forAll } from '../storage.ts';
import { packRow, ROW_END } from './packed-rows.ts';

/** In characters: the most that one piece holds, and that all buckets hold before they are spilled. */
const PIECE_SIZE = 2_000_000;
const SPILL_SIZE = 48_000_000;
/** The most that one worker is given, unless a single member has more. */
const CHUNK_ROWS = 25_000;
const CHUNK_SIZE = 24_000_000;

interface Bucket {
  readonly index: number;
  readonly from: number;
  /** The members that had been seen when it was begun. */
  readonly before: number;
  held: string[];
  heldSize: number;
  pieces: number;
}

/**
 * Gathers each member's rows, wherever they stand in the file, into buckets of members that follow one another.
 * In a run that keeps trusses whole, it gathers each truss's in the same way.
 * Every decision depends on the rows alone, so a retry writes the same pieces.
 */
export class Gatherer {
  readonly #store: Store;
  readonly #keys: ReturnType<typeof keysOf>;
  readonly #index: MemberIndex | TrussIndex;
  readonly #chunkMembers: number;
  readonly #buckets: Bucket[] = [];
  readonly #bucketOf: Bucket[] = [];
  readonly #sizeOf: number[] = [];
  readonly #openGroups = new Set<string>();
  #full: [key: string, rows: string[]][] = [];
  #heldSize = 0;
  #lastTruss = '';

  constructor(store: Store, run: string, index: MemberIndex | TrussIndex, chunkMembers: number) {
    this.#store = store;
    this.#keys = keysOf(run);
    this.#index = index;
    this.#chunkMembers = chunkMembers;
  }

  /** A bucket may grow to twice its size to keep a group or a truss together. */
  #bucketForNew(ordinal: number, row: Row): Bucket {
    const [group, truss] = [this.#index.cellOf(row, COL.group), this.#index.cellOf(row, COL.truss)];
    const goesOn = this.#openGroups.has(group) || (truss !== '' && truss === this.#lastTruss);
    this.#lastTruss = truss;
    let bucket = this.#buckets.at(-1);
    const before = this.#index.members;
    const size = bucket ? Math.max(ordinal - bucket.from, before - bucket.before) : 0;
    if (!bucket || size >= this.#chunkMembers * (goesOn ? 2 : 1)) {
      this.#buckets.push(
        (bucket = { index: this.#buckets.length, from: ordinal, before, held: [], heldSize: 0, pieces: 0 }),
      );
      this.#openGroups.clear();
    }
    if (group !== '') this.#openGroups.add(group);
    this.#bucketOf.push(bucket);
    return bucket;
  }

  #close(bucket: Bucket): void {
    if (bucket.held.length === 0) return;
    this.#full.push([this.#keys.piece(bucket.index, bucket.pieces++), bucket.held]);
    this.#heldSize -= bucket.heldSize;
    bucket.held = [];
    bucket.heldSize = 0;
  }

  async #write(): Promise<void> {
    const full = this.#full;
    this.#full = [];
    await forAll(full, ([key, rows]) => this.#store.put(key, rows.splice(0).join(ROW_END)));
  }

  async add(rows: readonly Row[]): Promise<void> {
    for (const row of rows) {
      const ordinal = this.#index.add(row);
      const bucket = this.#bucketOf[ordinal] ?? this.#bucketForNew(ordinal, row);
      const text = packRow(ordinal, row);
      bucket.held.push(text);
      bucket.heldSize += text.length;
      this.#heldSize += text.length;
      this.#sizeOf[ordinal] = (this.#sizeOf[ordinal] ?? 0) + text.length;
      if (bucket.heldSize >= PIECE_SIZE) this.#close(bucket);
      if (this.#heldSize >= SPILL_SIZE) for (const each of this.#buckets) this.#close(each);
    }
    if (this.#full.length > 0) await this.#write();
  }

  /** A bucket with too many rows for one worker becomes several chunks. */
  async finish(): Promise<Chunk[]> {
    for (const bucket of this.#buckets) this.#close(bucket);
    await this.#write();
    const memberCounts = this.#index instanceof TrussIndex ? this.#index.memberCounts : undefined;
    const chunks: Chunk[] = [];
    let [rows, size, from] = [0, 0, 0];
    this.#bucketOf.forEach(({ index, pieces }, unit) => {
      const [ownRows, ownSize] = [this.#index.rowCounts[unit] ?? 0, this.#sizeOf[unit] ?? 0];
      const [last, to] = [chunks.at(-1), from + (memberCounts?.[unit] ?? 1)];
      rows += ownRows;
      size += ownSize;
      const fits =
        last?.bucket === index && rows <= CHUNK_ROWS && size <= CHUNK_SIZE && to - last.from <= 2 * this.#chunkMembers;
      const start = fits ? chunks.pop() : undefined;
      const trusses = memberCounts && { trusses: [start?.trusses?.[0] ?? unit, unit + 1] as const };
      chunks.push({ from: start?.from ?? from, to, bucket: index, pieces, ...trusses });
      if (!fits) [rows, size] = [ownRows, ownSize];
      from = to;
    });
    return chunks;
  }
}
