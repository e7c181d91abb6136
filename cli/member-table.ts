import { parse } from 'csv-parse';
import { createReadStream } from 'node:fs';
import { withoutApostrophe } from '../core/columns/csv-cells.ts';
import type { ResultName } from '../core/columns/result-table.ts';
import { COL } from '../core/columns/table.ts';
import { Layout } from '../core/input/members/layout.ts';
import { aligned, printable } from './terminal.ts';

const SHOWN: readonly ResultName[] = [
  'status',
  'checked_section',
  'utilisation',
  'governing',
  'proposed_section',
  'proposed_connection',
];

/** The main results of every member in a schedule.csv. */
export async function memberTable(path: string): Promise<string[]> {
  const rows = [['member', ...SHOWN]];
  let pick: ((cells: string[]) => string[]) | undefined;
  for await (const cells of createReadStream(path).pipe(parse({ bom: true })) as AsyncIterable<string[]>) {
    if (pick) {
      rows.push(pick(cells).map(printable));
      continue;
    }
    const layout = new Layout(cells);
    const labels = [COL.truss, COL.member].flatMap((column) => layout.field(column)?.position ?? []);
    const results = SHOWN.map((name) => cells.indexOf(name));
    pick = (row) => [
      labels.map((at) => withoutApostrophe(row[at] ?? '')).join(' '),
      ...results.map((at) => row[at] ?? ''),
    ];
  }
  return ['', ...aligned(rows, ''), ''];
}
