import { CellError, MemberError, quoted } from '../../columns/errors.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import { COL, COLUMNS, type Column } from '../../columns/table.ts';
import type { Field, Layout } from './layout.ts';

const EMPTY: unknown[] = COLUMNS.map(() => undefined);

/** An axial force that is not the one value of a column: that of a column of its own, or one of two in a cell. */
export interface Further {
  readonly field: Field;
  readonly heading: string;
  readonly N: number;
  /** Nothing says whether it is tension or compression. */
  readonly isSizeOnly: boolean;
}

const NO_FURTHER: readonly Further[] = [];

/** The cells of a member, or of one of its load rows, as read. */
export class Values {
  further = NO_FURTHER;
  #values = EMPTY.slice();

  without(columns: readonly Column[]): Values {
    const copy = new Values();
    copy.#values = this.#values.slice();
    for (const column of columns) copy.set(column, undefined);
    return copy;
  }

  get<T>(column: Column<T>): T | undefined {
    return this.#values[column.index] as T | undefined;
  }

  has(column: Column): boolean {
    return this.#values[column.index] !== undefined;
  }

  set(column: Column, value: unknown): void {
    this.#values[column.index] = value;
  }
}

export function readCell(field: Field, cell: string, rowIndex: number): unknown {
  try {
    return field.read(cell);
  } catch (error) {
    throw error instanceof CellError ? new MemberError(field.column.name, error.message, rowIndex) : error;
  }
}

/** What the member's rows give for a column: the first that is not blank, or else the setting. */
export function sharedCell(field: Field, rows: readonly Row[]): string {
  for (const { cells } of rows) {
    const cell = cells[field.position] ?? '';
    if (field.column === COL.member ? cell !== '' : !isBlank(cell)) return cell;
  }
  return field.fallback;
}

/** Reads the columns that all of a member's rows must agree on. `isSame` knows when two section names mean one thing. */
export function readShared(layout: Layout, rows: readonly Row[], isSame: (a: string, b: string) => boolean): Values {
  const values = new Values();
  for (const field of layout.fields) {
    if (field.column.role !== 'member' && field.column.role !== 'label') continue;
    const cell = sharedCell(field, rows);
    if (cell === '') continue;
    const value = readCell(
      field,
      cell,
      rows.length === 1
        ? 0
        : Math.max(
            0,
            rows.findIndex(({ cells }) => cells[field.position] === cell),
          ),
    );
    values.set(field.column, value);
    for (let i = 1; i < rows.length; i++) {
      const other = rows[i]?.cells[field.position] ?? '';
      if (other === cell || isBlank(other)) continue;
      const agrees =
        field.column === COL.section
          ? isSame(cell, other)
          : JSON.stringify(readCell(field, other, i)) === JSON.stringify(value);
      if (agrees) continue;
      const fix = 'Make them agree, or label them as two members';
      throw new MemberError(
        field.column.name,
        `${quoted(other)} disagrees with ${quoted(cell)} in another row of this member. ${fix}`,
        i,
      );
    }
  }
  return values;
}
