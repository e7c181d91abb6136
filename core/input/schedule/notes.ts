import { isReference } from '../../columns/headings.ts';
import type { ReadingOptions } from '../../columns/settings.ts';
import type { Unit } from '../../columns/units.ts';
import type { Line } from '../files/table.ts';
import { holdsResults, type Header } from './header.ts';
import { hasQuantities, textsIn } from './lines.ts';
import { saysUnfactored, signStatedIn, unitsStatedIn } from './statements.ts';

/** A title, a heading or a footnote. */
export interface Note {
  readonly line: number;
  readonly text: string;
}

/** Titles and footnotes line by line, and cell by cell whatever says something in a heading or beside a member. */
export function notesIn({ titles, lines, headings }: Header, data: readonly Line[]): Note[] {
  const whole = ({ line, cells }: Line) => ({ line, text: textsIn(cells).join(' ') });
  const isStatement = (text: string) => text.length > 7 && (signStatedIn(text) ?? saysUnfactored(text));
  const inCells = ({ line, cells }: Line, matters = isStatement) =>
    cells.flatMap((text, i) => (matters(text) && !isReference(headings[i] ?? '') ? [{ line, text }] : []));
  const isAside = (text: string) => /^note|sign|indicates|denotes|\ball\b/i.test(text) && isStatement(text);
  const areResults = holdsResults(headings);
  return [
    ...titles.map(whole),
    ...lines.flatMap((line) => inCells(line)),
    ...data.flatMap((line) => (hasQuantities(line) ? (areResults ? [] : inCells(line, isAside)) : [whole(line)])),
  ];
}

/** A unit is taken from the notes where they agree on one. */
export function withStatedUnits(options: ReadingOptions, notes: readonly Note[]): ReadingOptions {
  const stated = (dimension: 'length' | 'force'): Unit | undefined => {
    const [first, ...others] = notes.flatMap(({ text }) => unitsStatedIn(text, dimension));
    return others.every(({ name }) => name === first?.name) ? first : undefined;
  };
  const [length, force] = [stated('length'), stated('force')];
  return { ...(length && { length_unit: length }), ...(force && { force_unit: force }), ...options };
}
