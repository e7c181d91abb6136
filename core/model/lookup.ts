/** One side of a printed table. */
export interface Axis {
  readonly title: string;
  readonly at: readonly number[];
  /** As printed, where that is not the number itself. */
  readonly labels?: readonly string[];
}

/** A table of a standard. A cell that it leaves blank is NaN. */
export interface Grid {
  readonly name: string;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly cells: readonly (readonly number[])[];
}

/** A place along an axis: between two entries, or on one, which is then both. */
export interface Between {
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly share: number;
}

export interface Lookup {
  readonly grid: Grid;
  readonly row: Between;
  readonly column: Between;
  /** NaN outside the table, or where a blank cell would count. */
  readonly result: number;
}

function between({ at }: Axis, value: number): Between {
  const high = at.findIndex((one) => one >= value - 1e-9);
  const [before = NaN, after = NaN] = [at[high - 1], at[high]];
  if (Math.abs(after - value) <= 1e-9) return { value, low: high, high, share: 0 };
  return { value, low: high - 1, high, share: (value - before) / (after - before) };
}

export const cellOf = ({ cells }: Grid, row: number, column: number): number => cells[row]?.[column] ?? NaN;

/** Linear both ways, and never extrapolated. */
export function lookUp(grid: Grid, rowValue: number, columnValue: number): Lookup {
  const [row, column] = [between(grid.rows, rowValue), between(grid.columns, columnValue)];
  const along = (i: number) =>
    (1 - column.share) * cellOf(grid, i, column.low) + column.share * cellOf(grid, i, column.high);
  return { grid, row, column, result: (1 - row.share) * along(row.low) + row.share * along(row.high) };
}

/** For a table whose first and last entries hold for all that lies beyond them. */
export const heldTo = ({ at }: Axis, value: number): number =>
  Math.min(Math.max(value, at[0] ?? NaN), at.at(-1) ?? NaN);
