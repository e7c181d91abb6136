/** One row of a schedule once it has been made plain: units in the headings, decimal points, tension positive. */
export interface Row {
  /** Index into the run's sources. */
  readonly file: number;
  readonly line: number;
  readonly cells: readonly string[];
  /** Something wrong with the row that its cells no longer show. */
  readonly problem?: string | undefined;
}

/** The rows of one member, and its place in the order of first appearance. */
export interface MemberRows {
  readonly ordinal: number;
  readonly rows: readonly Row[];
}

const BLANK_MARKS = new Set(['-', '--', '–', '—', '−', 'n/a', 'na', 'n.a.', 'n.a', 'nil']);

export function isBlank(cell: string): boolean {
  if (cell === '') return true;
  const last = cell.charCodeAt(cell.length - 1);
  return cell.length <= 4 && !(last >= 48 && last <= 57) && BLANK_MARKS.has(cell.toLowerCase());
}

export const isPlainNumber = (cell: string): boolean =>
  cell.length < 30 && /^[-+−–]? ?[.,]?\d[\d.,]*(e[-+]?\d+)?$/i.test(cell);

/** Marks a cell that must not be trusted, so that a file written out still fails to read until someone fixes it. */
export const doubted = (cell: string): string => (isBlank(cell) || cell.endsWith('?') ? cell : `${cell} ?`);
