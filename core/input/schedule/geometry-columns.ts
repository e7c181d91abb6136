import { InputError } from '../../columns/errors.ts';
import { ENDS, geometryMeanings, namesAll, PLACES } from '../../columns/geometry-headings.ts';
import { knownHeadingsIn } from '../../columns/headings.ts';
import { isBlank, isPlainNumber } from '../../columns/rows.ts';
import { mapKey, type ReadingOptions } from '../../columns/settings.ts';
import { COL, GEO, ROOF, type Column } from '../../columns/table.ts';
import { namesRoofs, placesOf } from '../../columns/vocabularies.ts';
import type { Grid, Line } from '../files/table.ts';
import { mappedHeading, type ColumnMap } from './column-map.ts';
import type { Draft } from './draft.ts';
import { looksLikeSchedule, TITLE_LINES } from './header.ts';
import { textsIn } from './lines.ts';
import { holdsRoofs } from './roof-columns.ts';
import { tidyHeading } from './subheader.ts';

/** What one table has to do with the geometry of its run. */
export interface Placing {
  /** Its header, if that names nodes or the ends of members. */
  readonly header: Line | undefined;
}

function placedHeader(grid: Grid, map: ColumnMap) {
  for (const [at, line] of grid.head.slice(0, TITLE_LINES).entries()) {
    if (line.cells.some(isPlainNumber)) continue;
    const headings = line.cells.map((cell, i) => mappedHeading(map, tidyHeading(cell), i));
    if (holdsRoofs(headings, grid.head.slice(at + 1))) return { line, headings, hasRoofs: true };
    const named = geometryMeanings(headings).filter(Boolean).length;
    const hasNodes = namesAll(headings, [GEO.node]) && named + knownHeadingsIn(headings) > 1;
    if (hasNodes || namesAll(headings, ENDS) || named > 1 || namesAll(headings, [GEO.factors]))
      return { line, headings };
  }
  return undefined;
}

/** Undefined unless the run has a roof; or some table of it has node coordinates, and some table has the ends of members. */
export function placingsOf(grids: readonly Grid[], map: ColumnMap): Map<Grid, Placing> | undefined {
  const headers = grids.map((grid) => placedHeader(grid, map));
  const naming = (columns: readonly Column[]) =>
    grids.find((grid, i) => !grid.sheet?.hidden && namesAll(headers[i]?.headings ?? [], columns));
  const nodes = naming(PLACES);
  const hasRoofs = headers.some((header, i) => header?.hasRoofs && !grids[i]?.sheet?.hidden);
  if (hasRoofs || (nodes && naming(ENDS))) return new Map(grids.map((grid, i) => [grid, { header: headers[i]?.line }]));
  if (!nodes || (nodes.sheet ? grids.some(looksLikeSchedule) : looksLikeSchedule(nodes))) return undefined;
  throw new InputError(
    `${nodes.name} has nodes, but no table says which of them each member joins. Give the members columns headed from and to.`,
  );
}

/** A sheet of loads that was passed over would leave the truss to pass without them. */
export function refuseUnreadLoads({ name, sheet, head }: Grid): void {
  const header = head.slice(0, TITLE_LINES).find(({ cells }, i) => {
    const texts = textsIn(cells);
    const namesLoad = texts.some((text) => /load|force|udl|\bkN|\b[FP][xyz]\b/i.test(text));
    const hasFigures = () => head.slice(i + 1).some((line) => line.cells.some(isPlainNumber));
    return texts.length > 1 && namesLoad && !texts.some(isPlainNumber) && hasFigures();
  });
  if (header && !sheet?.hidden)
    throw new InputError(
      `${name}, line ${header.line}: it seems to hold loads, but does not say what they are on. Head its columns node, case and load_y_kN; or hide the sheet if it is not to be read.`,
    );
}

/** Tells the lines that are a roof, a node, a member between two, a combination or the weight of every member. */
export function isPlaced(headings: readonly string[]): (line: Line) => boolean {
  const marks: readonly Column[] = [GEO.node, ...ENDS, GEO.factors, GEO.weightX, GEO.weightY, GEO.weightZ];
  const positions = geometryMeanings(headings).flatMap((one, at) => (one && marks.includes(one.column) ? at : []));
  positions.push(...(namesRoofs(headings) ? placesOf(headings, ROOF.form) : []));
  return ({ cells }) => positions.some((at) => !isBlank(cells[at]?.trim() ?? '')) && textsIn(cells).length > 1;
}

/** A member with no label is known by its nodes. What case_map says goes into the rows, so that proposed.csv keeps it. */
export function readGeometry(draft: Draft, { case_map: roles }: ReadingOptions): void {
  const [from, to, caseAt] = [draft.at(GEO.from), draft.at(GEO.to), draft.at(COL.case)];
  if (from !== undefined && to !== undefined) {
    const label = draft.ensure(COL.member);
    draft.derive(from, (cells) => {
      if (!cells[label] && !isBlank(cells[from] ?? '')) cells[label] = `${cells[from] ?? ''} to ${cells[to] ?? ''}`;
    });
  }
  if (!roles || caseAt === undefined) return;
  const role = draft.ensure(GEO.role);
  draft.derive(caseAt, (cells) => {
    if (isBlank(cells[role] ?? '')) cells[role] = roles.get(mapKey(cells[caseAt] ?? '')) ?? '';
  });
}
