import { CellError, InputError, listed } from '../../../columns/errors.ts';
import { readHeading } from '../../../columns/headings.ts';
import { isBlank } from '../../../columns/rows.ts';
import { unitSetFor, type ReadingOptions } from '../../../columns/settings.ts';
import { COL } from '../../../columns/table.ts';
import type { Grid, Line } from '../../files/table.ts';
import { contentOf } from '../../schedule/contents.ts';
import { setOnce, type Analysis } from '../analysis.ts';
import type { SheetColumns } from '../sheet-columns.ts';

const KEYS = [
  [COL.length, ['length']],
  [COL.lengthBraced, ['lengthIn', 'lengthOut']],
  [COL.lengthIn, ['lengthIn']],
  [COL.lengthOut, ['lengthOut']],
  [COL.k, ['kIn', 'kOut']],
  [COL.kIn, ['kIn']],
  [COL.kOut, ['kOut']],
] as const;

/** Reads the lengths and sections that an engineer has typed beside a table of forces, and names what else is there. */
export function addedColumns(
  grid: Grid,
  header: Line,
  columns: SheetColumns,
  analysis: Analysis,
  options: ReadingOptions,
): (label: string, line: Line) => void {
  const cellsAt = (at: number) =>
    grid.head.flatMap(({ line, cells }) =>
      line > header.line && !isBlank(cells[at]?.trim() ?? '') ? [cells[at]?.trim() ?? ''] : [],
    );
  const unread: string[] = [];
  const readers = columns.unused().flatMap(({ name, unit, at }) => {
    const meaning = readHeading(unit === '' ? name : `${name} ${unit}`);
    const content = contentOf(cellsAt(at));
    if (content === 'sections' || (meaning?.column === COL.section && content !== 'numbers')) {
      const sectionIn = columns.text([name], COL.section.name);
      return (label: string, line: Line) => {
        if (sectionIn(line) === '') return;
        const typed = { section: sectionIn(line), dimensions: undefined, type: undefined, foreignTable: undefined };
        Object.assign(analysis.modelOf(label), typed);
      };
    }
    const [column, keys] = KEYS.find(([one]) => one === meaning?.column) ?? [];
    if (!column || !keys) {
      if (meaning ?? content) unread.push(name || `#${at + 1}`);
      return [];
    }
    const textIn = columns.text([name], column.name);
    return (label: string, line: Line) => {
      if (isBlank(textIn(line))) return;
      try {
        const value = column.kind.read(
          columns.plain(textIn(line)),
          meaning?.unit ?? unitSetFor(options, column.kind.dimension),
        );
        const model = analysis.modelOf(label);
        for (const key of keys)
          if (key === 'length') setOnce(analysis, label, key, value);
          else model[key] = Math.max(model[key] ?? 0, value);
      } catch (error) {
        throw error instanceof CellError
          ? new InputError(`${grid.name}, line ${line.line}, column ${name}: ${error.message}.`)
          : error;
      }
    };
  });
  if (unread.length > 0)
    analysis.warnings.push(
      `${grid.name}: ${listed(unread)} beside the forces was NOT read. Add it to proposed.csv, and check that.`,
    );
  return (label, line) => readers.forEach((read) => read(label, line));
}
