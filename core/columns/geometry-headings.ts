import { Memo } from '../sections/memo.ts';
import { namesOf, readHeading, readHeadingAmong, type KnownHeading } from './headings.ts';
import { COL, GEO, GEOMETRY, type Column } from './table.ts';

const NAMES = namesOf(GEOMETRY);

/** These mean something else, unless the other headings bear them out. */
const DOUBTFUL = namesOf([
  { ...GEO.node, aliases: ['joint', 'point'] },
  { ...GEO.to, aliases: ['end'] },
  { ...GEO.loadX, aliases: ['fx', 'px'] },
  { ...GEO.loadY, aliases: ['fy', 'py'] },
  { ...GEO.loadZ, aliases: ['fz', 'pz'] },
]);

export const geometryHeading = (heading: string): KnownHeading | undefined => readHeadingAmong(NAMES, heading);

type Meanings = readonly (KnownHeading | undefined)[];

function read(headings: readonly string[]): Meanings {
  const meanings = headings.map(geometryHeading);
  const has = (column: Column) => meanings.some((one) => one?.column === column);
  const hasMembers = headings.some((heading, i) => !meanings[i] && readHeading(heading)?.column === COL.member);
  const doubtful = headings.map((heading, i) => (meanings[i] ? undefined : readHeadingAmong(DOUBTFUL, heading)));
  for (const column of [GEO.node, GEO.to, GEO.loadX, GEO.loadY, GEO.loadZ]) {
    const at = doubtful.findIndex((one) => one?.column.index === column.index);
    const meaning = doubtful[at];
    if (!meaning || has(column)) continue;
    const isBorneOut =
      column === GEO.node
        ? !hasMembers || (has(GEO.x) && has(GEO.y))
        : column === GEO.to
          ? has(GEO.from)
          : has(GEO.node) && (meaning.unit !== undefined || !hasMembers);
    if (isBorneOut) meanings[at] = { ...meaning, column };
  }
  const isOutranked = (one: KnownHeading, at: number) =>
    meanings.some((other, i) => other?.column === one.column && (other.priority - one.priority || i - at) < 0);
  const fits = ({ column }: KnownHeading) => column.role !== 'node' || has(GEO.node);
  return meanings.map((one, at) => (one && fits(one) && !isOutranked(one, at) ? one : undefined));
}

const known = new Memo<string, Meanings>(200);

/** Those of some headings that name geometry. No two name the same. */
export const geometryMeanings = (headings: readonly string[]): Meanings =>
  known.get(headings.join('\n'), () => read(headings));

export function namesAll(headings: readonly string[], columns: readonly Column[]): boolean {
  const meanings = geometryMeanings(headings);
  return columns.every((column) => meanings.some((one) => one?.column === column));
}

export const PLACES = [GEO.node, GEO.x, GEO.y];
export const ENDS = [GEO.from, GEO.to];

/** Whether the headings of a whole run have nodes, and members between them. */
export const namesGeometry = (headings: readonly string[]): boolean => namesAll(headings, [...PLACES, ...ENDS]);

export function meaningsOf(headings: readonly string[], hasGeometry: boolean): Meanings {
  const geometry = hasGeometry ? geometryMeanings(headings) : [];
  return headings.map((heading, i) => geometry[i] ?? readHeading(heading));
}
