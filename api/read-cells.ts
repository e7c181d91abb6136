import { Readable } from 'node:stream';
import { csvLine } from '../core/columns/csv-cells.ts';
import { InputError, listed, quoted } from '../core/columns/errors.ts';
import { isReference } from '../core/columns/headings.ts';
import type { Row } from '../core/columns/rows.ts';
import type { Settings } from '../core/columns/settings.ts';
import { openSchedule } from '../core/input/open.ts';
import type { Cells } from './cells.ts';

export const textOf = (cell: Cells[string]): string =>
  typeof cell === 'boolean' ? (cell ? 'yes' : 'no') : String(cell ?? '');

export const asList = (rows: Cells | readonly Cells[]): readonly Cells[] => [rows].flat();

/**
 * Takes rows through the same reader as the command's. The command's summary shows the columns and rows that it passed
 * over; with no summary, they have to be refused.
 */
export async function readCells(name: string, given: readonly Cells[], settings: Settings) {
  const headings = [...new Set(given.flatMap((cells) => Object.keys(cells)))];
  const lines = [headings, ...given.map((cells) => headings.map((heading) => textOf(cells[heading])))];
  const bytes = Buffer.from(lines.map(csvLine).join(''));
  const schedule = await openSchedule([{ name, open: () => Readable.from([bytes]) }], settings);
  const rows: Row[] = [];
  for await (const batch of schedule.batches) rows.push(...batch);
  const unknown = schedule
    .readings()
    .flatMap(({ passed_through: names }) => names)
    .filter((heading) => !isReference(heading));
  if (unknown.length > 0)
    throw new InputError(`There is no column ${listed(unknown.map(quoted))}. Fix the name, or start it with ref_.`);
  if (rows.length !== given.length)
    throw new InputError('A row reads as a heading, a total or a note. Give it a length, or another label.');
  return { schedule, rows };
}
