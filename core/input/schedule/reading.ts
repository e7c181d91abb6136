import { listed } from '../../columns/errors.ts';
import { isPlainNumber } from '../../columns/rows.ts';
import type { Grid, Reading, TypedColumns } from '../files/table.ts';
import type { Field, Layout } from '../members/layout.ts';
import type { Draft } from './draft.ts';
import type { RowMaker } from './row-maker.ts';

function meaningOf({ column, load }: Field): string {
  if (!load) return column.name;
  if (load.kind !== 'primary') return `${load.kind === 'service' ? 'unfactored' : 'factored'} ${column.name}`;
  return `${load.natures[0] ?? ''}${column.kind.signed ? '_kN' : ` ${column.name}`}`;
}

function columnsOf(draft: Draft, layout: Layout) {
  const fields = new Map(layout.allFields.map((field) => [field.position, field]));
  return draft.typed.map((heading, position) => {
    const field = fields.get(position);
    const readAs = field ? meaningOf(field) : draft.sources.get(position);
    return { heading, key: draft.keyOf(position), readAs, unit: field?.unit?.name };
  });
}

export const typedColumnsOf = (draft: Draft, layout: Layout): TypedColumns => ({
  file: draft.name,
  columns: columnsOf(draft, layout),
});

const onLines = (what: string, lines: readonly number[]) => lines.length > 0 && `${what}: line ${listed(lines)}.`;

/** How a schedule was understood, as far as its rows have been read. */
export function readingOf(grid: Grid, draft: Draft, layout: Layout, maker: RowMaker): Reading {
  const columns = columnsOf(draft, layout);
  const unread = layout.unread
    .filter((position) => maker.unreadNumbers.has(position) || draft.cellsAt(position).some(isPlainNumber))
    .map((position) => draft.keyOf(position));
  const warnings = [
    unread.length > 0 &&
      `${grid.name}: the numbers under ${listed(unread)} were NOT read. Say what each is, or to ignore it, as with --set "column_map=${unread[0] ?? ''}=ignore".`,
    onLines(`${grid.name}: a label is a date, as a spreadsheet makes of 1-2; type it as text`, maker.dated),
    ...draft.warnings,
  ].filter((warning) => warning !== false);
  const remarks = [
    ...new Set(draft.remarks),
    onLines('Titles, totals, notes and repeated headers were passed over', maker.skipped),
    onLines('Taken as further load cases of the member above', maker.continued),
    onLines('Taken as members of the truss named above', maker.underTruss),
    onLines('Left out by section_map', maker.ignored),
  ].filter((remark) => remark !== false);
  return {
    file: grid.name,
    format: grid.format,
    columns: columns.flatMap(({ heading, readAs, unit }) =>
      readAs === undefined ? [] : { heading, read_as: readAs, ...(unit && { unit }) },
    ),
    passed_through: columns.flatMap(({ heading, readAs }) => (readAs === undefined ? heading : [])),
    remarks,
    ...(warnings.length > 0 && { warnings }),
  };
}
