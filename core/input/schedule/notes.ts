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
  const inCells = ({ line, cells }: Line) =>
    cells.flatMap((text, i) => (!isReference(headings[i] ?? '') && isStatement(text) ? [{ line, text }] : []));
  const isAside = ({ text }: Note) => /^note|sign|indicates|denotes|\ball\b/i.test(text);
  return [
    ...titles.map(whole),
    ...lines.flatMap(inCells),
    ...data.flatMap((line) =>
      hasQuantities(line) ? (holdsResults(headings) ? [] : inCells(line).filter(isAside)) : [whole(line)],
    ),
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
