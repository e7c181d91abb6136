import { CellError, InputError, quoted } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import { isBlank, type MemberRows, type Row } from '../../columns/rows.ts';
import { COL, GEO, type Column } from '../../columns/table.ts';
import { withCommas } from '../../columns/thousands.ts';
import { carriedBy, isMasonry } from '../masonry/rows.ts';
import type { Layout } from '../members/layout.ts';
import { MemberIndex } from '../members/member-index.ts';
import { isRoofRow, ROOF_PLACES } from '../roof/rows.ts';

/** All the rows of one truss. `others` are its nodes, their loads, and its combinations. */
export interface TrussRows {
  readonly name: string;
  readonly members: readonly MemberRows[];
  readonly others: readonly Row[];
  /** The walls and columns that carry it or are named with it. They are not among its members. */
  readonly masonry: readonly MemberRows[];
  /** Rows that stand for the whole of it. There should be one at most. */
  readonly roofs: readonly MemberRows[];
  /** The ordinals that it takes up, of which a roof leaves some unused. */
  readonly first: number;
  readonly places: number;
}

/** Something that stops a whole truss from being analysed, with the row and the column to fix. */
export class TrussError extends Error {
  readonly row: Row | undefined;
  readonly column: string;
  /** The nodes to mark in its picture. */
  readonly nodes: readonly number[];

  constructor(row: Row | undefined, column: Column | string, message: string, nodes: readonly number[] = []) {
    super(message);
    this.row = row;
    this.column = typeof column === 'string' ? column : column.name;
    this.nodes = nodes;
  }
}

/** As typed: blank where there is no such column, and whatever the settings say. */
export function typedIn(layout: Layout, { cells }: Row, column: Column): string {
  const cell = cells[layout.field(column)?.position ?? -1] ?? '';
  return column !== COL.member && isBlank(cell) ? '' : cell;
}

function read<T>(layout: Layout, row: Row | undefined, column: Column<T>, cell: string): T | undefined {
  try {
    return cell === '' ? undefined : (layout.field(column)?.read(cell) as T | undefined);
  } catch (error) {
    throw error instanceof CellError ? new TrussError(row, column, error.message) : error;
  }
}

/** The value that some rows give for a column, or else its setting. They are the rows `of` one thing, and must agree. */
export function valueIn<T>(layout: Layout, rows: readonly Row[], column: Column<T>, of = ''): T | undefined {
  const field = layout.field(column);
  if (!field) return undefined;
  let [first, value]: [string, T | undefined] = ['', undefined];
  for (const row of rows) {
    const cell = typedIn(layout, row, column);
    if (cell === '' || cell === first) continue;
    const own = read(layout, row, column, cell);
    if (first === '') [first, value] = [cell, own];
    else if (JSON.stringify(own) !== JSON.stringify(value))
      throw new TrussError(
        row,
        column,
        `${quoted(cell)} disagrees with ${quoted(first)} in another row of ${of}. Make them agree`,
      );
  }
  return first === '' ? read(layout, rows[0], column, field.fallback) : value;
}

const OF_STRUCTURE = [GEO.node, GEO.factors, GEO.weightX, GEO.weightY, GEO.weightZ];

/** A row with no label at all is still a member, so that it comes back as an error. */
export const isMemberRow = (layout: Layout, row: Row): boolean =>
  !layout.hasGeometry ||
  typedIn(layout, row, COL.member) !== '' ||
  OF_STRUCTURE.every((column) => typedIn(layout, row, column) === '');

const placesFor = (layout: Layout, row: Row) => (isRoofRow(layout, row) ? ROOF_PLACES : 1);

/** Masonry goes with the truss that it carries. */
const trussOf = (layout: Layout, index: MemberIndex, row: Row) =>
  carriedBy(layout, row)?.truss ?? index.cellOf(row, COL.truss);

/** `first` is the ordinal of its first member. */
export function trussRowsOf(layout: Layout, rows: readonly Row[], first: number): TrussRows {
  const index = new MemberIndex(layout);
  const members: { ordinal: number; rows: Row[] }[] = [];
  const others: Row[] = [];
  let places = 0;
  for (const row of rows) {
    if (!isMemberRow(layout, row)) others.push(row);
    else {
      const member = (members[index.add(row)] ??= { ordinal: first + places, rows: [] });
      if (member.rows.push(row) === 1) places += placesFor(layout, row);
    }
  }
  const isRoof = ({ rows: [row] }: MemberRows) => row !== undefined && isRoofRow(layout, row);
  const isWall = (member: MemberRows) => !isRoof(member) && isMasonry(layout, member.rows);
  return {
    name: rows[0] ? trussOf(layout, index, rows[0]) : '',
    members: members.filter((member) => !isRoof(member) && !isWall(member)),
    others,
    masonry: members.filter(isWall),
    roofs: members.filter(isRoof),
    first,
    places,
  };
}

export const trussCalled = (name: string): string => (name === '' ? 'The truss' : `Truss ${quoted(name)}`);

/** Numbers the trusses of a run that keeps each whole. The rows that name none are one truss. */
export class TrussIndex {
  readonly rowCounts: number[] = [];
  readonly memberCounts: number[] = [];
  readonly #layout: Layout;
  readonly #members: MemberIndex;
  readonly #numbers = new Map<string, number>();
  /** The members that go with another truss than their own, as their first rows say. */
  readonly #moved = new Map<number, string>();
  #rows = 0;
  /** The further places of the roofs. */
  #reserved = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#members = new MemberIndex(layout);
  }

  get members(): number {
    return this.#members.members + this.#reserved;
  }

  cellOf(row: Row, column: typeof COL.truss): string {
    return this.#members.cellOf(row, column);
  }

  add(row: Row): number {
    const [before, next] = [this.members, this.#members.members];
    const member = isMemberRow(this.#layout, row) ? this.#members.add(row) : -1;
    const [own, carried] = [this.cellOf(row, COL.truss), trussOf(this.#layout, this.#members, row)];
    if (member === next) this.#reserved += placesFor(this.#layout, row) - 1;
    if (member === next && carried !== own) this.#moved.set(member, carried);
    const name = this.#moved.get(member) ?? own;
    const number = this.#numbers.get(name) ?? this.#numbers.size;
    this.#numbers.set(name, number);
    const rows = (this.rowCounts[number] = (this.rowCounts[number] ?? 0) + 1);
    const members = (this.memberCounts[number] = (this.memberCounts[number] ?? 0) + this.members - before);
    if (++this.#rows > LIMITS.rows)
      throw new InputError(
        `The schedule has more than ${withCommas(LIMITS.rows)} rows. Split it, keeping each truss in one part.`,
      );
    if (this.members > LIMITS.members)
      throw new InputError(
        `The schedule has more than ${withCommas(LIMITS.members)} members, with a roof counted as ${ROOF_PLACES}. Split it.`,
      );
    if (members <= LIMITS.trussMembers && rows <= LIMITS.trussRows) return number;
    const most =
      members > LIMITS.trussMembers
        ? `${withCommas(LIMITS.trussMembers)} members`
        : `${withCommas(LIMITS.trussRows)} rows`;
    throw new InputError(
      `${trussCalled(name)} has more than ${most}, which is the most for a truss that is worked on whole. Split it, or give its forces in a run with no nodes and no max_sections.`,
    );
  }

  /** Called after the last row. */
  requireMembers(): void {
    const [name] = [...this.#numbers].find(([, number]) => this.memberCounts[number] === 0) ?? [];
    if (name === undefined) return;
    throw new InputError(
      name === ''
        ? 'Some nodes or loads name no truss, and every member does. Name the truss on every row.'
        : `${trussCalled(name)} has nodes or loads, but no members. Check its name in the truss column.`,
    );
  }
}
