import { CellError, InputError, quoted } from '../../columns/errors.ts';
import { isReference } from '../../columns/headings.ts';
import { readWritten, unitHint } from '../../columns/quantities.ts';
import { isBlank } from '../../columns/rows.ts';
import { unitSetFor, type ReadingOptions } from '../../columns/settings.ts';
import { findUnit, squash, type Dimension, type Unit } from '../../columns/units.ts';
import { numberStyleOf, withPlainNumber, type NumberStyle } from '../files/number-style.ts';
import type { Grid, Line, Reading } from '../files/table.ts';

/** A heading of an export, with the unit that came in it or beneath it. */
export interface Heading {
  readonly name: string;
  readonly unit: string;
}

/** Reads one column of a line. */
export type Reader<T> = (line: Line) => T;

/** "N [kN]" or "Length (m)". */
export function bracketed(cell: string): Heading {
  const [, name = cell, unit = ''] = /^([^[(]*)[[(]([^\])]*)[\])]\s*$/.exec(cell.slice(0, 200)) ?? [];
  return { name: name.trim(), unit: unit.trim() };
}

/** The columns of one table of an export, found by name, with a record of those that were used. */
export class SheetColumns {
  readonly #grid: Grid;
  readonly #headings: readonly Heading[];
  readonly #options: ReadingOptions;
  readonly #style: NumberStyle;
  readonly #used = new Map<number, Reading['columns'][number]>();

  constructor(grid: Grid, headings: readonly Heading[], options: ReadingOptions) {
    this.#grid = grid;
    this.#headings = headings;
    this.#options = options;
    const numbers = grid.head
      .flatMap(({ cells }) => cells)
      .filter((cell) => /^\s*[-−]?[\d.,]+\s*$/.test(cell.slice(0, 60)));
    this.#style = numberStyleOf(
      numbers.map((cell) => cell.trim()),
      grid.delimiter,
      options.decimal,
    );
  }

  #find(names: readonly string[]): number {
    return (
      names
        .map((name) => this.#headings.findIndex((heading) => squash(heading.name) === squash(name)))
        .find((at) => at >= 0) ?? -1
    );
  }

  has(...names: string[]): boolean {
    return this.#find(names) >= 0;
  }

  /** Blank where there is no such column. `meaning` is what to tell the user that it was read as. */
  text(names: readonly string[], meaning?: string): Reader<string> {
    const at = this.#find(names);
    if (at >= 0 && meaning !== undefined)
      this.#used.set(at, { heading: this.#headings[at]?.name ?? '', read_as: meaning });
    return ({ cells }) => cells[at]?.trim() ?? '';
  }

  #unitOf({ name, unit }: Heading, dimension: Dimension): Unit {
    const found = unit === '' ? unitSetFor(this.#options, dimension) : findUnit(unit, dimension);
    if (found) return found;
    const cause =
      unit === ''
        ? `it has no unit. ${unitHint(dimension)}`
        : `${quoted(unit)} is not a unit of ${dimension}. Export it in kN and m`;
    throw new InputError(`${this.#grid.name}, column ${name}: ${cause}.`);
  }

  /** Millimetres to one unit of a column of lengths; 0 where there is no such column. */
  scaleOf(name: string): number {
    const heading = this.#headings[this.#find([name])];
    return heading ? this.#unitOf(heading, 'length').factor : 0;
  }

  /** In N and mm; undefined where the column is missing or the cell is blank. */
  number(names: readonly string[], dimension?: Dimension, meaning?: string): Reader<number | undefined> {
    const at = this.#find(names);
    const heading = this.#headings[at];
    if (!heading) return () => undefined;
    const unit = dimension && this.#unitOf(heading, dimension);
    if (meaning !== undefined)
      this.#used.set(at, { heading: heading.name, read_as: meaning, ...(unit && { unit: unit.name }) });
    return ({ line, cells }) => {
      const cell = cells[at]?.trim() ?? '';
      try {
        const written = isBlank(cell) ? undefined : readWritten(withPlainNumber(cell, this.#style), false);
        if (written && (written.unit !== '' || Math.abs(written.value) > 1e15))
          throw new CellError(`${quoted(cell)} is not a plain number. Export it again`);
        return written && written.value * (unit?.factor ?? 1);
      } catch (error) {
        throw error instanceof CellError
          ? new InputError(`${this.#grid.name}, line ${line}, column ${heading.name}: ${error.message}.`)
          : error;
      }
    };
  }

  /** A column that the table has may not be blank: that would pass for no force. */
  force(name: string, dimension: Dimension, meaning: string): Reader<number> {
    const read = this.number([name], dimension, meaning);
    if (!this.has(name)) return () => 0;
    return (line) => {
      const value = read(line);
      if (value !== undefined) return value;
      throw new InputError(
        `${this.#grid.name}, line ${line.line}, column ${name}: it is blank. Export the table again, whole.`,
      );
    };
  }

  plain(cell: string): string {
    return withPlainNumber(cell, this.#style);
  }

  unused(): (Heading & { readonly at: number })[] {
    return this.#headings.flatMap((heading, at) =>
      this.#used.has(at) || isReference(heading.name) ? [] : { ...heading, at },
    );
  }

  reading(format: string): Omit<Reading, 'remarks'> {
    const unread = this.#headings.filter((_, at) => !this.#used.has(at)).map(({ name }) => name);
    return { file: this.#grid.name, format, columns: [...this.#used.values()], passed_through: [...new Set(unread)] };
  }
}

export async function eachLine(grid: Grid, after: number, visit: (line: Line) => void): Promise<void> {
  for await (const lines of grid.lines()) for (const line of lines) if (line.line > after) visit(line);
}
