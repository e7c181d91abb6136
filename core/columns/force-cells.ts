import { CellError, quoted } from './errors.ts';
import { readWritten } from './quantities.ts';

const BETWEEN = /\s*(?:[/&;\n]|\band\b|,(?= )|(?<=[TC)]),|(?<=[TC)]) (?=[-+(]?\d))\s*/;
const BOTH_WAYS = /^(?:±|\+ ?\/? ?-|\(±\))\s*(.+)$/s;
const LETTER_FIRST = /^\(?([TC])\)? ?[=:]? ?(\d.*)$/s;

const letterLast = (part: string) => part.replace(LETTER_FIRST, '$2 $1');

/** The forces in a cell such as `94.5 (T) / 36 (C)`, `±55` or `T 20`, each with any letter after it. */
export function forcesInCell(cell: string): string[] {
  if (cell.length > 60 || !Number.isNaN(Number(cell))) return [cell];
  const size = BOTH_WAYS.exec(cell)?.[1];
  if (size !== undefined) return [`${size} T`, `${size} C`];
  const parts = cell.split(BETWEEN);
  return parts.length === 2 && parts.every((part) => /\d/.test(part)) ? parts.map(letterLast) : [letterLast(cell)];
}

/** Two forces in a cell must each say which way they act: by a letter, or by opposite signs. */
export function requireTwoSenses(cell: string, parts: readonly string[]): void {
  const written = parts.map((part) => readWritten(part, true)).filter(({ value }) => value !== 0);
  const [first, second] = written;
  if (written.every(({ sense }) => sense !== 0)) return;
  if (written.every(({ sense }) => sense === 0) && (first?.value ?? 0) * (second?.value ?? 0) < 0) return;
  throw new CellError(`${quoted(cell)} does not say which force is tension. Write it like 90 T / 30 C`);
}
