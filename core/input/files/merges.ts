import { InputError } from '../../columns/errors.ts';
import { columnOf } from './sheet.ts';
import type { Line } from './table.ts';
import type { Archive } from './zip.ts';

/** A cell that is merged down over several rows. */
export interface Merge {
  readonly column: number;
  readonly first: number;
  readonly last: number;
}

const MOST_MERGES = 200_000;
const MERGE = /mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;

/** A sheet lists them after its cells, so they take a pass of their own. */
export async function mergesIn(name: string, archive: Archive, path: string): Promise<Merge[]> {
  const found = await archive.search(path, MERGE, MOST_MERGES);
  if (found.length > MOST_MERGES)
    throw new InputError(`${name} has too many merged cells. Unmerge them, and fill them down.`);
  return found
    .map(([, letters = '', first, last]) => ({ column: columnOf(letters), first: Number(first), last: Number(last) }))
    .filter(({ first, last }) => last > first)
    .sort((a, b) => a.first - b.first);
}

/** Marks the lines of a sheet, which must come in order, with the merged cells that they lie under. */
export function withMerges(merges: readonly Merge[]): (line: Line) => Line {
  const lastRows = new Map<number, number>();
  let next = 0;
  return (line) => {
    for (let merge = merges[next]; merge && merge.first < line.line; merge = merges[++next])
      lastRows.set(merge.column, merge.last);
    for (const [column, last] of lastRows) if (last < line.line) lastRows.delete(column);
    return lastRows.size > 0 ? { ...line, merged: [...lastRows.keys()] } : line;
  };
}
