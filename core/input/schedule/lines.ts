import type { Line } from '../files/table.ts';
import { legendIn, signStatedIn, unitsStatedIn } from './statements.ts';

export const TOTAL =
  /^(grand |sub[ -]?)?(totals?|sum)( (of|all|length|weight|mass|steel|force|member)s?)*( ?\(\w+\))? ?[:=]?$/i;
const NOTE =
  /^(notes?\b|n\.? ?b\b|(prepared|checked|approved|designed)( by| ?:)|(date|sign convention|units?|legend|source|ref) ?:|[*#]|\d+[.)] \p{L})|^(\S+\s+){4}|\p{L}\s?:-?$/iu;
const PART_OF_TRUSS =
  /^(\(?[a-z\d]{1,3}[.)] ?)?((top|bottom|upper|lower) (chord|boom)s?|principal rafters?|(main|bottom) ties?|(\p{L}+ ){1,3}members|(rafter|vertical|diagonal|strut|tie|sling|hanger|web|bracing|post)s)( ?\(.*\))?$/iu;
const ABOUT_THE_TABLE =
  /\b(forces|loads?|signs?|lengths|dimensions|steel|bolts|welds|sections|gussets?|table|IS ?:?\d{3})\b/i;
const TRUSS_HEADING = /^truss(?: no\.?| mark| type)?[\s:-]+(\S.{0,40})$/i;
const SENSE_HEADING =
  /^(?:\(?[a-z\d]{1,3}[.)] ?)?(?:design of )?(?:(compression members|struts)|tension members|ties)\b\D{0,20}$/i;

export const textsIn = (cells: readonly string[]): string[] => cells.map((cell) => cell.trim()).filter(Boolean);

const isQuantity = (text: string) =>
  text.length <= 30 && /^[^\p{L}]*\d/u.test(text) && (text.match(/\p{L}{3,}/gu) ?? []).length < 3;

/** It has a number after its first cell, as a member has and a note has not. */
export const hasQuantities = ({ cells }: Line): boolean => textsIn(cells).slice(1).some(isQuantity);

function aloneIn({ cells }: Line): string {
  const [only = '', another] = textsIn(cells);
  return another === undefined ? only.slice(0, 200) : '';
}

/** The name in a row such as "TRUSS T1", which stands alone above that truss's members. */
export const trussHeadingIn = (line: Line): string | undefined => TRUSS_HEADING.exec(aloneIn(line))?.[1];

/** "Compression members" or "Ties", likewise. */
export function senseHeadingIn(line: Line): 'T' | 'C' | undefined {
  const found = SENSE_HEADING.exec(aloneIn(line));
  return found ? (found[1] ? 'C' : 'T') : undefined;
}

/** A line of words that is no member: a note, a statement about the numbers, or a heading over some members. */
export function isNote(line: Line): boolean {
  if (hasQuantities(line)) return false;
  const texts = textsIn(line.cells);
  const text = texts.join(' ').slice(0, 300);
  return (
    NOTE.test(texts[0]?.slice(0, 200) ?? '') ||
    PART_OF_TRUSS.test(aloneIn(line)) ||
    (trussHeadingIn(line) ?? senseHeadingIn(line) ?? signStatedIn(text)) !== undefined ||
    /factored|\bT ?[=:-] ?tens/i.test(text) ||
    (ABOUT_THE_TABLE.test(text) && text.split(' ').length > 2) ||
    unitsStatedIn(text, 'force').length + unitsStatedIn(text, 'length').length + legendIn([text]).size > 0
  );
}

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
const DATE = new RegExp(
  String.raw`^(\d{4}-\d\d-\d\d|\d\d?[-/]\d\d?[-/]\d{4}|\d\d?-${MONTH}(-\d+)?|${MONTH}-\d+)$`,
  'i',
);

export const isDate = (cell: string): boolean => cell.length > 4 && cell.length < 12 && DATE.test(cell);
