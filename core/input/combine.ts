import { CellError } from '../columns/errors.ts';
import { forcesInCell } from '../columns/force-cells.ts';
import { readWritten, type Written } from '../columns/quantities.ts';
import { doubted, isBlank, type Row } from '../columns/rows.ts';
import { withSenseLetter } from '../columns/settings.ts';
import { COL, UNFACTORED_FORCES } from '../columns/table.ts';
import { ALL_VOCABULARIES, vocabularyOf } from '../columns/vocabularies.ts';
import type { Table } from './files/table.ts';
import { Layout, type Field } from './members/layout.ts';

/** A cell under another heading for the same column, meaning what it did. One that had no unit must not gain one. */
function moved(cell: string, from: Field, to: Field, needsLetter: boolean): string {
  if (isBlank(cell) || !from.column.kind.dimension) return cell;
  try {
    const parts = from.column.kind.signed ? forcesInCell(cell) : [cell];
    const lacksUnit = ({ value, unit }: Written) => !from.unit && unit === '' && value !== 0;
    if (parts.some((part) => lacksUnit(readWritten(part, true)))) return doubted(cell);
    return parts
      .map((part) => to.cellFor(needsLetter ? withSenseLetter(part, 'tension-positive') : part, from.unit))
      .join(' / ');
  } catch (error) {
    if (error instanceof CellError) return cell;
    throw error;
  }
}

export interface NamedTable {
  readonly name: string;
  /** Of a schedule: the file that it is, or is a sheet of. */
  readonly file?: string | undefined;
  readonly table: Table;
}

/** One table from several. A file with no truss column is a truss of its own, named after the file. */
export function combineTables(tables: readonly NamedTable[], hasGeometry: boolean): Table {
  const whole = new Layout([]);
  const truss = whole.ensure(COL.truss);
  const layouts = tables.map(({ table }) => new Layout(table.headings, [], hasGeometry || undefined));
  // A force heading that needs T and C must go on needing them.
  const unsigned = layouts.flatMap((layout) =>
    layout.field(COL.axial)?.unsigned ? [layout.headingOf(COL.axial.name)] : [],
  )[0];
  // Where a table has masonry or roofs, its columns for those are joined by their meaning too.
  const fieldsOf = tables.map(
    ({ table }) => new Layout(table.headings, [], hasGeometry || undefined, table.vocabularies).fields,
  );
  for (const { column } of fieldsOf.flat()) {
    if (vocabularyOf(column)) whole.ensureSpecial([column]);
    else whole.ensure(column);
  }
  // Their forces come under the product's own names here, so the rows must say how the names of their cases count.
  const factored = layouts.map((own) => {
    const goesByName =
      own.field(COL.case) ?? own.caseFields[0] ?? UNFACTORED_FORCES.map((column) => own.field(column)).find(Boolean);
    return own.isOffice && goesByName ? (own.saysFactored ? 'yes' : 'by-name') : '';
  });
  const factoredAt = factored.some(Boolean) ? whole.ensure(COL.factored).position : undefined;
  const layout = new Layout(
    whole.headings.map((heading) => (heading === COL.axial.name ? (unsigned ?? heading) : heading)),
  );

  const placeOf = (own: Layout, position: number): number => {
    const heading = own.headings[position] ?? '';
    const repeats = own.headings.slice(0, position).filter((other) => other === heading).length;
    // A label that lost to a likelier one in its own file must not win here.
    const isCase = own.caseFields.some((field) => field.position === position);
    const name = !isCase && new Layout([heading]).fields.length > 0 ? `ref_${heading}` : heading;
    const places = layout.headings.flatMap((other, i) => (other === name ? [i] : []));
    return places[repeats] ?? layout.headings.push(name) - 1;
  };
  const special = new Layout(layout.headings, [], layout.hasGeometry, ALL_VOCABULARIES);
  const moves = layouts.map((own, i) =>
    own.headings.map((_, position) => {
      const from = fieldsOf[i]?.find((field) => field.position === position);
      const to = from && (vocabularyOf(from.column) ? special : layout).field(from.column);
      const isPlainlySigned = from?.column === COL.axial && !from.unsigned && !own.field(COL.sense);
      const needsLetter = isPlainlySigned && (unsigned !== undefined || layout.field(COL.sense) !== undefined);
      return { from, to, needsLetter, position: to?.position ?? placeOf(own, position) };
    }),
  );

  async function* batches() {
    for (const [i, { name, table }] of tables.entries()) {
      const place = (row: Row): Row => {
        const cells = layout.headings.map(() => '');
        moves[i]?.forEach(({ from, to, needsLetter, position }, at) => {
          const cell = row.cells[at] ?? '';
          cells[position] = from && to ? moved(cell, from, to, needsLetter) : cell;
        });
        if (factoredAt !== undefined) cells[factoredAt] ||= factored[i] ?? '';
        if (isBlank(cells[truss.position] ?? '')) cells[truss.position] = name;
        return { ...row, cells };
      };
      for await (const rows of table.batches) yield rows.map(place);
    }
  }
  return {
    headings: layout.headings,
    batches: batches(),
    readings: () => tables.flatMap(({ table }) => table.readings()),
  };
}
