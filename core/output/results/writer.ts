import type { Verdict } from '../../check/verdict.ts';
import { BYTE_ORDER_MARK, csvLine, type Cell } from '../../columns/csv-cells.ts';
import { RESULT_NAMES } from '../../columns/result-table.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import type { Settings } from '../../columns/settings.ts';
import { COL, GEO, type Column } from '../../columns/table.ts';
import { layoutOf, type Field, type Layout } from '../../input/members/layout.ts';
import { sharedCell } from '../../input/members/values.ts';
import { actionIn } from '../../input/truss/loads.ts';
import { connectionKind } from '../../model/connection.ts';
import type { Outcome } from '../outcome.ts';
import { rounded } from './format.ts';
import type { ResultRow } from './result-row.ts';

// prettier-ignore
const DESIGNED_COLUMNS = [
  COL.section, COL.arrangement, COL.leg, COL.connection, COL.bolt, COL.boltClass, COL.bolts, COL.boltLines, COL.pitch,
  COL.end, COL.gauge, COL.lineSpacing, COL.weld, COL.heelWeld, COL.toeWeld, COL.gusset,
];

/** A row with its blanks filled from the member's other rows and from the settings. */
function filled(layout: Layout, row: Row, rows: readonly Row[]): string[] {
  const cells = row.cells.slice();
  while (cells.length < layout.headings.length) cells.push('');
  for (const field of layout.fields) {
    const { role } = field.column;
    if (!isBlank(cells[field.position] ?? '') || role === 'node') continue;
    if (role === 'action' && !actionIn(layout, row)) continue;
    const cell = role === 'load' || role === 'action' || rows.length === 1 ? field.fallback : sharedCell(field, rows);
    if (cell !== '' && field.column !== COL.member) cells[field.position] = cell;
  }
  return cells;
}

/** A length in mm, under a heading that may have another unit. */
const inColumn = ({ column, unit }: Field, value: string | number | undefined): Cell =>
  typeof value === 'number' && column.kind.dimension && unit?.factor !== 1 ? `${value} mm` : value;

type Put = (column: Column, value: string | number | undefined) => void;

function putDesign(put: Put, name: string, { bar: { member, section }, connection: own, lugs }: Verdict): void {
  // A chord that runs through is left without a number of bolts or a length of weld, and so it does again.
  const through = own.kind === 'none' && member.end.kind !== 'none' ? own.fastening : undefined;
  const connection = through ?? own;
  put(COL.section, name);
  if (section.arrangement) put(COL.arrangement, section.arrangement);
  if (section.shape.kind === 'angle') put(COL.leg, section.leg);
  put(COL.connection, connectionKind(member.end, section));
  if (connection.kind === 'bolted') {
    const { fastener, holes } = connection;
    put(COL.bolt, `M${fastener.d}`);
    if (fastener.type !== 'riveted') put(COL.boltClass, fastener.grade);
    put(COL.end, connection.end);
    if (member.end.splice?.kind !== 'lap') put(member.end.splice ? COL.cover : COL.gusset, connection.gusset);
    if (lugs) {
      put(COL.lug, lugs.name);
      put(COL.lugToGusset, lugs.toGusset);
      put(COL.lugToMember, lugs.toMember);
    }
    if (holes) return;
    put(COL.holes, undefined);
    put(COL.bolts, through ? undefined : connection.rows);
    put(COL.boltLines, connection.lines);
    put(COL.pitch, connection.rows > 1 ? connection.pitch : undefined);
    put(COL.gauge, connection.gauge);
    put(COL.lineSpacing, connection.lines > 1 ? connection.lineSpacing : undefined);
  } else if (connection.kind === 'welded') {
    const sides = connection.allRound ? undefined : connection;
    put(COL.weld, through && !sides ? undefined : connection.size);
    put(COL.weldLength, undefined);
    put(COL.heelWeld, through ? undefined : sides?.heel);
    put(COL.toeWeld, through ? undefined : sides?.toe);
    put(COL.endWeld, sides?.end === 0 ? undefined : sides?.end);
    if (sides) put(COL.gusset, sides.gusset);
  }
}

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
  }

  get scheduleHeader(): string {
    return BYTE_ORDER_MARK + csvLine([...this.layout.outputHeadings, ...RESULT_NAMES]);
  }

  get proposedHeader(): string {
    return BYTE_ORDER_MARK + csvLine(this.#proposed.outputHeadings);
  }

  /** The member's first row stands for it. */
  scheduleRow(outcome: Outcome, results: ResultRow): Cell[] {
    const { rows } = outcome.labels;
    const cells: Cell[] = rows[0] ? filled(this.layout, rows[0], rows) : [];
    if (outcome.error === undefined && outcome.read.placing) {
      const { length, lengthOut } = outcome.read.request.member;
      for (const [column, mm] of [
        [COL.length, length],
        [COL.lengthOut, lengthOut],
      ] as const) {
        const field = this.layout.field(column);
        if (field && cells[field.position] === '') cells[field.position] = inColumn(field, rounded(mm, 1));
      }
    }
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

  /** A member with no proposal keeps its rows, and a given section that passes gets its connection filled in. */
  proposedRows(outcome: Outcome): Cell[][] {
    const { rows } = outcome.labels;
    const layout = this.#proposed;
    const positions: number[] = [];
    const changed: Cell[] = [];
    const put: Put = (column, value) => {
      const field = layout.field(column);
      if (!field) return;
      positions.push(field.position);
      changed.push(inColumn(field, value));
    };
    if (outcome.error === undefined) {
      const { proposal, given, request, search, status } = outcome.assessment;
      if (proposal) putDesign(put, proposal.candidate.assembly.name, proposal.verdict);
      else if (!search && given && request.section && status === 'PASS')
        putDesign(put, request.section.name, given.verdict);
    }
    return rows.map((row) => {
      const cells: Cell[] = filled(layout, row, rows);
      for (let i = 0; i < positions.length; i++) cells[positions[i] ?? 0] = changed[i];
      return cells;
    });
  }
}
