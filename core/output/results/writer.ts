import { BYTE_ORDER_MARK, csvLine, type Cell } from '../../columns/csv-cells.ts';
import { RESULT_NAMES } from '../../columns/result-table.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import type { Settings } from '../../columns/settings.ts';
import { COL, GEO, MAS } from '../../columns/table.ts';
import { USUAL_UNIT } from '../../columns/units.ts';
import { layoutOf, type Field, type Layout } from '../../input/members/layout.ts';
import { sharedCell } from '../../input/members/values.ts';
import { actionIn } from '../../input/truss/loads.ts';
import { DESIGNED_MASONRY } from '../masonry/entry.ts';
import type { Entry } from './result-row.ts';
import { DESIGNED_COLUMNS } from './steel-cells.ts';

/** A row with its blanks filled from the member's other rows and from the settings. `shared` keeps what was found for the next. */
function filled(layout: Layout, row: Row, rows: readonly Row[], shared: string[] = []): string[] {
  const cells = row.cells.slice();
  while (cells.length < layout.headings.length) cells.push('');
  for (const field of layout.fields) {
    const { role } = field.column;
    if (!isBlank(cells[field.position] ?? '') || role === 'node') continue;
    if (role === 'action' && !actionIn(layout, row)) continue;
    const cell =
      role === 'load' || role === 'action' || rows.length === 1
        ? field.fallback
        : (shared[field.position] ??= sharedCell(field, rows));
    if (cell !== '' && field.column !== COL.member) cells[field.position] = cell;
  }
  return cells;
}

/** A number in mm or MPa, under a heading that may have another unit. */
const inColumn = ({ column, unit }: Field, value: string | number | undefined): Cell =>
  typeof value === 'number' && column.kind.dimension && unit?.factor !== 1
    ? `${value} ${USUAL_UNIT[column.kind.dimension].name}`
    : value;

/** Makes the rows of schedule.csv and proposed.csv. */
export class ScheduleWriter {
  readonly layout: Layout;
  readonly #proposed: Layout;

  constructor(headings: readonly string[], settings: Settings) {
    this.layout = layoutOf(headings, settings);
    this.#proposed = layoutOf(headings, settings);
    for (const column of DESIGNED_COLUMNS) this.#proposed.ensure(column);
    if (this.layout.field(COL.joint)) this.#proposed.ensure(COL.cover);
    if (this.layout.field(COL.lug))
      for (const column of [COL.lugToGusset, COL.lugToMember]) this.#proposed.ensure(column);
    if (this.layout.field(COL.code) && this.layout.masonry.field(MAS.height))
      this.#proposed.ensureSpecial(DESIGNED_MASONRY);
  }

  get scheduleHeader(): string {
    return BYTE_ORDER_MARK + csvLine([...this.layout.outputHeadings, ...RESULT_NAMES]);
  }

  get proposedHeader(): string {
    return BYTE_ORDER_MARK + csvLine(this.#proposed.outputHeadings);
  }

  /** The member's first row stands for it. */
  scheduleRow({ labels: { rows }, results, found, steel }: Entry): Cell[] {
    const layout = steel ? this.layout : this.layout.masonry;
    const cells: Cell[] = rows[0] ? filled(layout, rows[0], rows) : [];
    found((column, value) => {
      const field = layout.field(column);
      if (field && cells[field.position] === '') cells[field.position] = inColumn(field, value);
    });
    for (const name of RESULT_NAMES) cells.push(results[name]);
    return cells;
  }

  /** A node, a load or a combination, with what the settings say of it written in. */
  structureRow(row: Row): Cell[] {
    const layout = this.#proposed;
    const cells = layout.headings.map((_, position) => row.cells[position] ?? '');
    const isNode = cells[layout.field(GEO.node)?.position ?? -1] !== '';
    const ofLoad = [COL.case, COL.loadFactor, COL.loadType, GEO.role];
    for (const column of [COL.truss, ...(isNode ? [GEO.braced] : []), ...(actionIn(layout, row) ? ofLoad : [])]) {
      const field = layout.field(column);
      if (field && isBlank(cells[field.position] ?? '')) cells[field.position] = field.fallback;
    }
    return cells;
  }

  /** A member with no proposal keeps its rows. */
  proposedRows({ labels: { rows }, proposed, steel }: Entry): Cell[][] {
    const layout = steel ? this.#proposed : this.#proposed.masonry;
    const positions: number[] = [];
    const changed: Cell[] = [];
    proposed((column, value) => {
      const field = layout.field(column);
      if (!field) return;
      positions.push(field.position);
      changed.push(inColumn(field, value));
    });
    const shared: string[] = [];
    return rows.map((row) => {
      const cells: Cell[] = filled(layout, row, rows, shared);
      for (let i = 0; i < positions.length; i++) cells[positions[i] ?? 0] = changed[i];
      return cells;
    });
  }
}
