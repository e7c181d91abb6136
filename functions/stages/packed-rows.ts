import type { Row } from '../../core/batch/chunk.ts';

export const ROW_END = '\x1e';
const CELL_END = '\x1f';

const hasMark = (cell: string) => cell.includes(CELL_END) || cell.includes(ROW_END);

/** A row as text that starts with its member's ordinal. JSON is slower, and is kept for the rows that need it. */
export function packRow(ordinal: number, { file, line, cells, problem }: Row): string {
  const isPlain = problem === undefined && !cells.some(hasMark);
  const rest = isPlain ? CELL_END + cells.join(CELL_END) : JSON.stringify({ cells, problem });
  return [ordinal, file, line, rest].join(CELL_END);
}

export function unpackRow(text: string): Row {
  const parts = text.split(CELL_END);
  const row = { file: Number(parts[1]), line: Number(parts[2]), cells: parts.slice(4), problem: undefined };
  return parts[3] ? { ...row, ...(JSON.parse(parts[3]) as Pick<Row, 'cells' | 'problem'>) } : row;
}
