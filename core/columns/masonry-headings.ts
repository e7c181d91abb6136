import { IS1905 } from '../codes/is1905/index.ts';
import { namesOf, readHeadingAmong, type KnownHeading } from './headings.ts';
import { COL, GEO, MAS, MASONRY, WINDS, type Column } from './table.ts';
import { squash } from './units.ts';

const NAMES = namesOf(MASONRY);

export const masonryHeading = (heading: string): KnownHeading | undefined => readHeadingAmong(NAMES, heading);

/** A cell of the code column. */
export const saysMasonry = (cell: string): boolean =>
  cell.includes('1905') && [squash(IS1905.name), 'is19051987'].includes(squash(cell));

// prettier-ignore
const SHARED: ReadonlySet<Column> = new Set([
  COL.member, COL.truss, COL.group, COL.quantity, COL.code, COL.length, COL.target, COL.case, COL.factored, GEO.role,
  COL.compression, COL.axial, COL.sense, COL.dead, COL.live, COL.earthquake, ...WINDS, ...MASONRY,
]);

export const fitsMasonry = (column: Column): boolean => SHARED.has(column);

/** A schedule of steel alone may well have a thickness or a height, but hardly these. */
const TELLTALE: readonly Column[] = [MAS.mortar, MAS.unit, MAS.kHeight, MAS.carries, MAS.fb];

/** Whether some headings are those of a schedule with masonry in it. */
export function namesMasonry(headings: readonly string[]): boolean {
  const columns = headings.flatMap((heading) =>
    squash(heading) === 'unit' ? [] : (masonryHeading(heading)?.column ?? []),
  );
  return columns.includes(MAS.height) && columns.some((column) => TELLTALE.includes(column));
}
