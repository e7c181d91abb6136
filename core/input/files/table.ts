import { InputError } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import type { Row } from '../../columns/rows.ts';
import type { Vocabulary } from '../../columns/vocabularies.ts';

/** A file that can be read more than once. */
export interface InputFile {
  readonly name: string;
  open(): AsyncIterable<Uint8Array>;
}

/** One line of a text file or a sheet, as cells. */
export interface Line {
  readonly line: number;
  readonly cells: string[];
  /** The columns in which it lies under a merged cell from a line above. */
  readonly merged?: readonly number[];
}

/** The cells of a text file or of one sheet, before anything is known of their meaning. */
export interface Grid {
  readonly name: string;
  readonly format: string;
  /** Of a text file. */
  readonly delimiter?: string;
  readonly sheet?: { readonly title: string; readonly hidden: boolean };
  /** Its first lines that are not empty. */
  readonly head: readonly Line[];
  /** Every line that is not empty, from the first. */
  lines(): AsyncIterable<readonly Line[]>;
}

/** How one file was understood. */
export interface Reading {
  readonly file: string;
  readonly format: string;
  readonly columns: readonly { readonly heading: string; readonly read_as: string; readonly unit?: string }[];
  readonly passed_through: readonly string[];
  /** Sign convention, load cases and anything left out. */
  readonly remarks: readonly string[];
  /** What the file leaves unchecked. */
  readonly warnings?: readonly string[];
}

/** The columns of a schedule as they were typed. `key` is what column_map knows one by. */
export interface TypedColumns {
  readonly file: string;
  readonly columns: readonly { readonly heading: string; readonly key: string; readonly readAs?: string | undefined }[];
}

/** A schedule made plain: every unit is in a heading or a cell, numbers have decimal points, tension is positive. */
export interface Table {
  /** Those that have their meaning in it. */
  readonly vocabularies?: readonly Vocabulary[];
  readonly headings: readonly string[];
  readonly batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** Complete once the batches have been read. */
  readings(): Reading[];
  /** Of each schedule in it. An export has none. */
  readonly typed?: readonly TypedColumns[];
}

const HEAD_LINES = 500;
const HEAD_CHARACTERS = 2_000_000;

export const sizeOf = (cells: readonly string[]): number => cells.reduce((sum, cell) => sum + cell.length + 1, 0);

export async function headOf(batches: AsyncIterable<readonly Line[]>): Promise<Line[]> {
  const head: Line[] = [];
  let size = 0;
  for await (const lines of batches) {
    for (const line of lines)
      if (head.push(line) === HEAD_LINES || (size += sizeOf(line.cells)) > HEAD_CHARACTERS) return head;
  }
  return head;
}

export const tooManyColumns = (name: string): InputError =>
  new InputError(`${name} has more than ${LIMITS.columns} columns. Remove those that are not needed.`);
