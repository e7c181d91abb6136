/** A file or a setting that cannot be read at all. The message gives the cause and the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** One cell that cannot be read. Whoever catches it adds the line and the column. */
export class CellError extends Error {}

/** A member that cannot be checked, with the column to fix and, if it is not the member's first, the row. */
export class MemberError extends Error {
  readonly column: string;
  readonly rowIndex: number;

  constructor(column: string, message: string, rowIndex = 0) {
    super(message);
    this.column = column;
    this.rowIndex = rowIndex;
  }
}

/** A user's text, cut short enough to quote in a message. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;

const MOST_LISTED = 12;

export const listed = (names: readonly (string | number)[]): string =>
  names.slice(0, MOST_LISTED).join(', ') +
  (names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '');
