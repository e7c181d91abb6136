import { InputError } from '../../columns/errors.ts';
import { byName, knownHeadingsIn, readHeading } from '../../columns/headings.ts';
import { loadNameOf } from '../../columns/load-names.ts';
import { namesMasonry } from '../../columns/masonry-headings.ts';
import { isBlank, isPlainNumber } from '../../columns/rows.ts';
import { COL, FORCE_COLUMNS } from '../../columns/table.ts';
import { isUnit, squash } from '../../columns/units.ts';
import type { Grid, Line } from '../files/table.ts';
import { mappedHeading, type ColumnMap } from './column-map.ts';
import { isSubheader, joinHeadings, tidyHeading, underMerged } from './subheader.ts';

export interface Header {
  /** With whatever the row below adds to them. */
  readonly headings: readonly string[];
  /** Its own lines, as typed: the header, and any row of units, sub-headings or column numbers. */
  readonly lines: readonly Line[];
  readonly titles: readonly Line[];
}

export const TITLE_LINES = 50;

const scoresOf = (grid: Grid, map?: ColumnMap) =>
  grid.head
    .slice(0, TITLE_LINES)
    .map(({ cells }) =>
      cells.some(isPlainNumber)
        ? cells.filter((cell) => cell.length <= 60 && !isPlainNumber(cell) && byName(cell.trim()))
        : cells.map(tidyHeading),
    )
    .map((cells) => knownHeadingsIn(cells.map((cell, i) => mappedHeading(map, cell, i))));
const columnsIn = (cells: readonly string[]) => cells.map((cell) => readHeading(tidyHeading(cell))?.column);

/** A row of merged headings that name loads, over the row that has the labels. */
function standsOver(above: Line | undefined, header: Line): boolean {
  if (!above || above.line !== header.line - 1 || above.cells.some(isPlainNumber)) return false;
  const first = above.cells.findIndex((cell) => cell.trim() !== '');
  const isOverLabels = columnsIn(header.cells.slice(first)).includes(COL.member);
  const says = (cell: string) => loadNameOf(cell).kind !== 'unknown' || readHeading(tidyHeading(cell)) !== undefined;
  return first > 0 && !isOverLabels && above.cells.some(says) && above.cells.every((cell) => cell.length < 50);
}

/** How much like a schedule's header the best of the grid's first lines is: the columns it names. */
export const headerScore = (grid: Grid): number => Math.max(0, ...scoresOf(grid));

const isColumnNumbers = ({ cells }: Line) =>
  cells.length > 2 && cells.every((cell, i) => /^[([-]?(\d+)[)\]]?$/.exec(cell.trim())?.[1] === String(i + 1));

const isUnits = ({ cells }: Line) => cells.every((cell) => isBlank(cell.trim()) || isUnit(cell));

/** Finds the header among any title lines. In a run with geometry, `placed` is the line that names some. */
export function findHeader(grid: Grid, map?: ColumnMap, placed?: Line): Header {
  const scores = placed
    ? grid.head.slice(0, TITLE_LINES).map((line) => (line === placed ? 2 : 0))
    : scoresOf(grid, map);
  let at = scores.indexOf(Math.max(...scores));
  if (at < 0) throw new InputError(`${grid.name} is empty. Run "trusscheck template" for a starter schedule.`);
  const hasLabels = (index: number) => columnsIn(grid.head[index]?.cells ?? []).includes(COL.member);
  if (!hasLabels(at) && !placed) at -= hasLabels(at - 1) ? 1 : hasLabels(at - 2) && (scores[at - 2] ?? 0) > 1 ? 2 : 0;
  const [header, ...below] = grid.head.slice(at, at + 4);
  if (!header || Math.max(...scores) < 2) {
    throw new InputError(
      `${grid.name} has no header row that names a member, a length and a force. Run "trusscheck template" for a starter schedule, or name the columns as with --set "column_map=#1=member|#2=length|#3=axial".`,
    );
  }
  const lines = [header];
  let headings = header.cells.map(tidyHeading);
  const above = grid.head[at - 1];
  if (above && !placed && standsOver(above, header)) {
    headings = underMerged(above.cells.map(tidyHeading), headings);
    lines.unshift(above);
    at--;
  }
  for (const line of below) {
    // A member between two nodes may have no number in its row.
    if (placed ? isUnits(line) : isSubheader(line, headings))
      headings = joinHeadings(headings, line.cells.map(tidyHeading), `${grid.name}, line ${line.line}`);
    else if (!isColumnNumbers(line)) break;
    lines.push(line);
  }
  return { headings: joinHeadings(headings, [], ''), lines, titles: grid.head.slice(0, at) };
}

/** It has a header with a label, and a force in that row or the next. */
export function looksLikeSchedule({ head }: Grid): boolean {
  const hasForces = (cells: readonly string[] = []) =>
    columnsIn(cells).some((column) => FORCE_COLUMNS.some((force) => force === column));
  return head
    .slice(0, TITLE_LINES)
    .some(
      ({ cells }, i) =>
        columnsIn(cells).includes(COL.member) &&
        (hasForces(cells) || hasForces(head[i + 1]?.cells) || namesMasonry(cells.map(tidyHeading))),
    );
}

/** A schedule.csv written here, whose old results are to be replaced. */
export function holdsResults(headings: readonly string[]): boolean {
  const has = (name: string) => headings.some((heading) => squash(heading) === squash(name));
  return has('checked_section') || (has('status') && (has('cases') || has('proposed_section')));
}
