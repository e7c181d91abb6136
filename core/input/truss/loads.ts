import { isBlank, type MemberRows, type Row } from '../../columns/rows.ts';
import { COL, FORCE_COLUMNS, GEO, GEOMETRY, type Column } from '../../columns/table.ts';
import { entry, placeLink, type LinkLoad, type NodeLoad } from '../../model/truss/structure.ts';
import { norm, scaled, type Vector } from '../../model/truss/vectors.ts';
import { MemberError } from '../../columns/errors.ts';
import type { Field, Layout } from '../members/layout.ts';
import { requireNoSuspects } from '../members/row-loads.ts';
import { SPAN_LOADS } from '../members/span.ts';
import type { Geometry } from './geometry.ts';
import { TrussError, typedIn, valueIn } from './truss-rows.ts';

/** What one row puts on the structure. `nature` is set where its column, and not its case, says what the load is. */
export interface RowLoad {
  readonly row: Row;
  readonly nature?: 'dead' | 'live' | 'wind' | undefined;
  readonly onNode?: NodeLoad;
  readonly onLinks?: readonly LinkLoad[];
}

const FORCES = [GEO.loadX, GEO.loadY, GEO.loadZ];
const MOMENTS = [GEO.loadMx, GEO.loadMy, GEO.loadMz];
const MOVES = [GEO.moveX, GEO.moveY, GEO.moveZ];
const UDLS = [GEO.udlX, GEO.udlY, GEO.udlZ];
const WEIGHTS = [GEO.weightX, GEO.weightY, GEO.weightZ];
const PLACING = [GEO.udlShape, GEO.loadStart, GEO.loadEnd];
const ACTIONS = GEOMETRY.filter((column) => column.role === 'action' && column !== GEO.role);

/** The loads between the joints that any member may have, and what each is. Downward is positive. */
const DOWNWARD = [
  [COL.udl, undefined, 'even'],
  [COL.pointLoad, undefined, 'point'],
  [COL.deadUdl, 'dead', 'even'],
  [COL.liveUdl, 'live', 'even'],
  [COL.deadPoint, 'dead', 'point'],
  [COL.livePoint, 'live', 'point'],
  [COL.windUdl, undefined, 'square'],
  [COL.unfactoredWindUdl, 'wind', 'square'],
] as const;

/** The sine of the slope past which "downward" no longer says which way a load bends a member. */
const STEEP = 0.9;

const hasAny = (layout: Layout, row: Row, columns: readonly Column[]) =>
  columns.find((column) => typedIn(layout, row, column) !== '');

/** The first column in which a row loads a structure. */
export const actionIn = (layout: Layout, row: Row): Column | undefined => hasAny(layout, row, ACTIONS);

const forceFields = (layout: Layout, spanLoadsToo: boolean): Field[] =>
  layout.allFields.filter(
    ({ column }) => FORCE_COLUMNS.includes(column) && (spanLoadsToo || !SPAN_LOADS.some((one) => one === column)),
  );

/** The first of these members' rows that gives a force or a moment in it. */
export function givenForceIn(layout: Layout, members: readonly MemberRows[]): Row | undefined {
  const fields = forceFields(layout, false);
  const gives = ({ cells }: Row) =>
    fields.some(({ position, fallback }) => !isBlank(cells[position] ?? '') || fallback !== '');
  return fields.length === 0 ? undefined : members.flatMap(({ rows }) => rows).find(gives);
}

class LoadReader {
  readonly loads: RowLoad[] = [];
  readonly #layout: Layout;
  readonly #geometry: Geometry;
  readonly #ofMembers: readonly Field[];

  constructor(layout: Layout, geometry: Geometry) {
    this.#layout = layout;
    this.#geometry = geometry;
    this.#ofMembers = forceFields(layout, true);
  }

  #vector(row: Row, columns: readonly Column<number>[]): Vector | undefined {
    if (!hasAny(this.#layout, row, columns)) return undefined;
    const [x = 0, y = 0, z = 0] = columns.map((column) => valueIn(this.#layout, [row], column));
    return [x, y, z];
  }

  #requireNone(row: Row, columns: readonly Column[], message: string): void {
    try {
      requireNoSuspects(this.#layout, row.cells, 0);
    } catch (error) {
      throw error instanceof MemberError ? new TrussError(row, error.column, error.message) : error;
    }
    const column = hasAny(this.#layout, row, columns);
    if (column) throw new TrussError(row, column, message);
  }

  #requireNoForces(row: Row): void {
    const stray = this.#ofMembers.find(({ position }) => !isBlank(row.cells[position] ?? ''));
    if (!stray) return;
    const fix = 'Put the load on a node in load_x_kN or load_y_kN, negative downward, with a row for each case';
    throw new TrussError(
      row,
      this.#layout.headings[stray.position] ?? '',
      `It is for a member, and this row is not one. ${fix}`,
    );
  }

  node(row: Row, node: number): void {
    this.#requireNoForces(row);
    this.#requireNone(
      row,
      [...UDLS, ...WEIGHTS, ...PLACING, GEO.factors, GEO.from, GEO.to],
      'It is not for a node. Put it on a row of its own',
    );
    const [force, moment, move] = [FORCES, MOMENTS, MOVES].map((columns) => this.#vector(row, columns));
    const unheld = MOVES.find((_, axis) => move?.[axis] && !entry(this.#geometry.structure.nodes, node).held[axis]);
    if (unheld)
      throw new TrussError(row, unheld, 'No support holds the node in this direction. Hold it, or blank this');
    if (force ?? moment ?? move)
      this.loads.push({ row, onNode: { node, force: [...(force ?? [0, 0, 0]), ...(moment ?? [0, 0, 0])], move } });
  }

  /** A row with neither a node nor a member. */
  whole(row: Row): void {
    this.#requireNoForces(row);
    this.#requireNone(
      row,
      [...FORCES, ...MOMENTS, ...MOVES, ...UDLS, ...PLACING],
      'The row has no node or member for it to act on. Label it',
    );
    const force = this.#vector(row, WEIGHTS);
    const { links } = this.#geometry.structure;
    if (force)
      this.loads.push({
        row,
        onLinks: links.map(({ length }, link) => ({ link, shape: 'weight', force, start: 0, end: length })),
      });
  }

  #stretch(row: Row, length: number, isPoint: boolean): { start: number; end: number } {
    const [start, end = length] = [GEO.loadStart, GEO.loadEnd].map((column) => valueIn(this.#layout, [row], column));
    if (isPoint && start === undefined)
      throw new TrussError(
        row,
        GEO.loadStart,
        "A point load on a member needs its place. Give it, or put the load on a node's row",
      );
    const [from, to] = [start ?? 0, isPoint ? (start ?? 0) : end];
    if (to > length + 1 + 0.001 * length || (!isPoint && from >= Math.min(to, length)))
      throw new TrussError(
        row,
        isPoint ? GEO.loadStart : GEO.loadEnd,
        `The load does not lie within the member's ${Math.round(length)} mm. Measure from its first node`,
      );
    return { start: Math.min(from, length), end: Math.min(to, length) };
  }

  #downward(row: Row, link: number): void {
    const { nodes, links } = this.#geometry.structure;
    const { from, to, length, axes } = entry(links, link);
    for (const [column, nature, shape] of DOWNWARD) {
      const size = valueIn(this.#layout, [row], column);
      if (!size) continue;
      if (Math.abs(axes[0][1]) > STEEP)
        throw new TrussError(
          row,
          column,
          'The member is too steep for this to say which way it acts. Use udl_x_kN_per_m or udl_y_kN_per_m',
        );
      const up: Vector =
        shape === 'square' ? placeLink(entry(nodes, from).at, entry(nodes, to).at, 0).axes[1] : [0, 1, 0];
      const place =
        shape === 'point'
          ? { shape, start: length / 2, end: length / 2 }
          : { shape: 'even' as const, start: 0, end: length };
      this.loads.push({ row, nature, onLinks: [{ link, force: scaled(up, -size), ...place }] });
    }
  }

  member(row: Row, link: number): void {
    this.#requireNone(row, [...MOMENTS, ...MOVES, GEO.factors], 'It is not for a member. Put it on a row of its own');
    const { length } = entry(this.#geometry.structure.links, link);
    const [point, spread, weight] = [FORCES, UDLS, WEIGHTS].map((columns) => this.#vector(row, columns));
    const onLinks: LinkLoad[] = [];
    if (point && norm(point) > 0)
      onLinks.push({ link, shape: 'point', force: point, ...this.#stretch(row, length, true) });
    if (spread) {
      const shape = valueIn(this.#layout, [row], GEO.udlShape) ?? 'even';
      onLinks.push({ link, shape, force: spread, ...this.#stretch(row, length, false) });
    }
    if (weight) onLinks.push({ link, shape: 'weight', force: weight, start: 0, end: length });
    if (onLinks.length > 0) this.loads.push({ row, onLinks });
    else if (!point)
      this.#requireNone(
        row,
        PLACING,
        'It places a load in load_y_kN or udl_y_kN_per_m and the like, and the row has none. Blank it',
      );
    this.#downward(row, link);
  }
}

/** Every load of a truss. Nothing that looks like one is passed over. */
export function readRowLoads(layout: Layout, geometry: Geometry, others: readonly Row[]): RowLoad[] {
  const reader = new LoadReader(layout, geometry);
  geometry.nodeRows.forEach((rows, node) => rows.forEach((row) => reader.node(row, node)));
  geometry.members.forEach(({ rows }, link) => rows.forEach((row) => reader.member(row, link)));
  for (const row of others) if (typedIn(layout, row, GEO.node) === '') reader.whole(row);
  return reader.loads;
}
