import { parse } from 'csv-parse/sync';
import { withoutApostrophe } from '../../columns/csv-cells.ts';
import { meaningsOf, namesGeometry } from '../../columns/geometry-headings.ts';
import { TAKEOFF_HEADINGS, takeoffRows } from '../results/takeoff.ts';
import type { TallyData } from '../results/tally.ts';
import { xlsxBytes, type CellValue } from './xlsx.ts';

/** Results that only look like numbers. */
const TEXTS = ['clause', 'governing_case'];

/** In a column that is not known to hold numbers, "007" and "1.50" stay as they were typed. */
function valueOf(cell: string, heading: { readonly isText: boolean; readonly isNumeric: boolean }): CellValue {
  const value = Number(cell);
  const isNumber = heading.isNumeric ? /^[+-]?\d*\.?\d+(e[+-]?\d+)?$/i.test(cell) : String(value) === cell;
  return isNumber && !heading.isText && Number.isFinite(value) ? value : withoutApostrophe(cell);
}

/** `pieces` are a CSV's header, then its lines in whole rows. The header goes out with the first of them. */
async function* rowsOf(pieces: AsyncIterable<string | Uint8Array>): AsyncIterable<CellValue[][]> {
  let header: string[] | undefined;
  let pending: CellValue[][] = [];
  for await (const piece of pieces) {
    const rows = parse(Buffer.from(piece), { bom: !header });
    if (!header) {
      header = (rows[0] ?? []).map(withoutApostrophe);
      pending = [header];
      continue;
    }
    const names = header;
    const headings = meaningsOf(names, namesGeometry(names)).map((meaning, i) => ({
      isText: TEXTS.includes(names[i] ?? '') || meaning?.column.kind.accepts === 'text',
      isNumeric: meaning?.column.kind.numeric === true,
    }));
    yield [...pending.splice(0), ...rows.map((row) => headings.map((heading, i) => valueOf(row[i] ?? '', heading)))];
  }
}

export function workbookBytes(
  schedule: AsyncIterable<string | Uint8Array>,
  proposed: AsyncIterable<string | Uint8Array>,
  tally: TallyData,
): AsyncIterable<Uint8Array> {
  const takeoff = [TAKEOFF_HEADINGS, ...takeoffRows(tally)].map((row) => row.map((cell) => cell ?? ''));
  return xlsxBytes([
    { name: 'Results', batches: rowsOf(schedule), statusHeading: 'status' },
    { name: 'Proposed', batches: rowsOf(proposed) },
    { name: 'Take-off', batches: [takeoff] },
  ]);
}
