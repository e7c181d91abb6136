/** Excel needs the mark to read a CSV as UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

const FORMULA = /^'*\s*[=+\-@\t\r]/;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NEEDS_CARE = /^['=+\-@\s]|[",;\t\r\n]/;
/** Where Excel splits on semicolons or tabs, quotation marks do not hold a cell together, and each piece is a cell. */
const INNER_FORMULA = /([;\t\r\n])(?='*[ "]*[=@+-])/g;
const INNER_APOSTROPHE = /([;\t\r\n])'(?='*[ "]*[=@+-])/g;

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export function csvCell(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  const lead = FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? "'" : '';
  const safe = lead + text.replace(INNER_FORMULA, "$1'");
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function withoutApostrophe(cell: string): string {
  if (!cell.includes("'")) return cell;
  const plain = cell.replace(INNER_APOSTROPHE, '$1');
  return plain.startsWith("'") && FORMULA.test(plain) ? plain.slice(1) : plain;
}

export type Cell = string | number | undefined;

const cellText = (cell: Cell = '') => (typeof cell === 'number' ? String(cell) : csvCell(cell));

export const csvLine = (cells: readonly Cell[]): string => `${cells.map(cellText).join(',')}\n`;
