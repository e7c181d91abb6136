import { forcesInCell } from '../../columns/force-cells.ts';
import { readHeading } from '../../columns/headings.ts';
import { loadNameOf } from '../../columns/load-names.ts';
import { isPlainNumber } from '../../columns/rows.ts';
import { findSteel } from '../../model/steel.ts';
import { fasteningIn } from './fastenings.ts';

const SERIES = String.raw`i\.?s\.?(?:a|[jlmwh]\.?[bc]|mcp|mpc|sc|[nhslj]t|nb|ro|f)|[src]hs|npb|wpb|pip|tub|m[bc](?= ?\d+[05]\b)`;
const KIND = 'angle|pipe|tube|rod|flat|channel|round|∠';
const SECTION = new RegExp(
  [
    String.raw`(?<![a-wyz])(?:${SERIES})\.?[ -]?\d`,
    String.raw`\d ?(?:nb|od|isf|[src]hs)\b`,
    String.raw`\d ?[x×*] ?[\d.]+ ?[x×*] ?\d`,
    String.raw`(?:${KIND})s?\D{0,8}\d\d|\d\d\D{0,12}\b(?:${KIND})\b`,
    String.raw`^2? ?Ls? ?\d+ ?[x×] ?\d`,
  ].join('|'),
  'i',
);

export const namesSection = (cell: string): boolean => cell.length < 120 && SECTION.test(cell);

const SENSE_MARKS = [
  ['T', /^(member is )?(in )?\(?(t|ten|tens\w*|tie|pull)\.?\)?( member| force)?( ?\((t|\+|\+ve|-|-ve)\))?$/i],
  ['C', /^(member is )?(in )?\(?(c|comp\w*|strut|thrust)\.?\)?( member| force)?( ?\((c|\+|\+ve|-|-ve)\))?$/i],
  [
    'both',
    /^(both|revers\w*|(t|tens\w*|tie)\.? ?(\/|&|and) ?(c|comp\w*|strut)\.?|(c|comp\w*|strut)\.? ?(\/|&|and) ?(t|tens\w*|tie)\.?)$/i,
  ],
  ['none', /^(zero|none|no force|zero[ -]force( member)?|0)$/i],
] as const;

export const senseMarkOf = (cell: string): (typeof SENSE_MARKS)[number][0] | undefined =>
  cell.length < 40 ? SENSE_MARKS.find(([, mark]) => mark.test(cell))?.[0] : undefined;

export const isMarkedForce = (cell: string): boolean =>
  forcesInCell(cell).every((part) =>
    /^[-+]?\d[\d.,]* ?(k?N|kgf?|tf)? ?\(?(T|C|[Tt]en\w*|TEN\w*|[Cc]omp\w*|COMP\w*)\.?\)?$/.test(part),
  );

function namesLoads(cell: string): boolean {
  const { kind, natures } = loadNameOf(cell);
  if (kind !== 'primary') return natures.length > 0 && /[+\d]/.test(cell) && cell.length < 40;
  return readHeading(cell.replace(/^\d+[ :.-]+/, '')) !== undefined;
}

/** What a column may hold, and the share of its cells that must show it. */
const CONTENTS = [
  ['numbers', isPlainNumber, 1],
  ['senses', (cell: string) => senseMarkOf(cell) !== undefined, 1],
  ['forces', isMarkedForce, 0.5],
  ['fastenings', (cell: string) => fasteningIn(cell) !== undefined, 0.6],
  ['sections', namesSection, 0.5],
  ['steels', (cell: string) => findSteel(cell) !== undefined, 1],
  ['cases', namesLoads, 0.6],
] as const;

export type Content = (typeof CONTENTS)[number][0];

/** What the cells of a column show it to hold, whatever its heading. */
export function contentOf(cells: readonly string[]): Content | undefined {
  const distinct = [...new Set(cells)].slice(0, 60);
  if (distinct.length === 0) return undefined;
  return CONTENTS.find(([, shows, share]) => distinct.filter(shows).length >= share * distinct.length)?.[0];
}
