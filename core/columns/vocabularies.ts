import { namesOf, readHeadingAmong, type KnownHeading } from './headings.ts';
import { fitsMasonry, masonryHeading } from './masonry-headings.ts';
import { GEO, MASONRY, ROOF, ROOF_COLUMNS, type Column } from './table.ts';

const ROOF_NAMES = namesOf(ROOF_COLUMNS);

const roofHeading = (heading: string): KnownHeading | undefined => readHeadingAmong(ROOF_NAMES, heading);

/** Where each of some columns for roofs stands among the headings, or -1. */
export const placesOf = (headings: readonly string[], ...columns: Column[]): number[] =>
  columns.map((column) => headings.findIndex((heading) => roofHeading(heading)?.column === column));

export const namesRoofs = (headings: readonly string[]): boolean =>
  !placesOf(headings, ROOF.form, ROOF.span).includes(-1) &&
  placesOf(headings, ROOF.rise, ROOF.speed).some((at) => at >= 0);

/** Names that have their meaning only on some kind of row, and the settings that fit such a row. */
export const VOCABULARIES = {
  masonry: {
    read: masonryHeading,
    columns: MASONRY,
    fits: (column: Column) => fitsMasonry(column) && column !== GEO.role,
  },
  roof: { read: roofHeading, columns: ROOF_COLUMNS, fits: (column: Column) => !MASONRY.includes(column) },
} as const;

export type Vocabulary = keyof typeof VOCABULARIES;
export const ALL_VOCABULARIES = Object.keys(VOCABULARIES) as Vocabulary[];

export function headingAmong(vocabularies: readonly Vocabulary[], heading: string): KnownHeading | undefined {
  for (const name of vocabularies) {
    const found = VOCABULARIES[name].read(heading);
    if (found) return found;
  }
  return undefined;
}

export const vocabularyOf = (column: Column): Vocabulary | undefined =>
  ALL_VOCABULARIES.find((name) => VOCABULARIES[name].columns.includes(column));
