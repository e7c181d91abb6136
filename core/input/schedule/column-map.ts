import { caseNameIn, isReference, tagged, untagged } from '../../columns/headings.ts';
import { mapKey } from '../../columns/settings.ts';

export type ColumnMap = ReadonlyMap<string, string> | undefined;

/** A heading is known with or without its unit, and also as the results have marked it. */
export function keysOfColumn(heading: string, position?: number): string[] {
  const typed = untagged(heading).replace(/^ref_/, '');
  const names = [untagged(heading), typed, caseNameIn(typed)].filter(Boolean);
  return [...(position === undefined ? [] : [`#${position + 1}`]), ...names].map(mapKey);
}

/** The heading with the meaning that column_map gives it, if any. */
export function mappedHeading(map: ColumnMap, heading: string, position?: number): string {
  if (!map || isReference(heading)) return heading;
  const meaning = keysOfColumn(heading.slice(0, 200), position)
    .map((key) => map.get(key))
    .find(Boolean);
  if (meaning === undefined) return heading;
  return meaning === 'ignore' ? `ref_${untagged(heading)}` : tagged(heading, meaning);
}
