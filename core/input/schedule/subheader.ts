import { withoutApostrophe } from '../../columns/csv-cells.ts';
import { InputError, quoted } from '../../columns/errors.ts';
import { byName, caseNameIn, isAboutCapacity, readHeading, unitIn } from '../../columns/headings.ts';
import { isUnfactored, loadNameOf } from '../../columns/load-names.ts';
import { isBlank } from '../../columns/rows.ts';
import { COL, DESIGN_FORCES, FORCE_COLUMNS } from '../../columns/table.ts';
import { findUnit, isUnit } from '../../columns/units.ts';
import { ALL_VOCABULARIES, headingAmong } from '../../columns/vocabularies.ts';
import type { Line } from '../files/table.ts';
import { withoutSignNote } from './statements.ts';

export const tidyHeading = (cell: string): string =>
  withoutSignNote(withoutApostrophe(cell.trim()).replace(/\s+/g, ' '));

const unbracketed = (cell: string) => cell.replace(/^[([]|[)\]]$/g, '');

/** A row of units, or of the headings under a merged one: words, and no numbers, where the quantities are. */
export function isSubheader({ cells }: Line, headings: readonly string[]): boolean {
  const columnAt = (i: number) => readHeading(headings[i] ?? '')?.column;
  const filled = cells.flatMap((cell, i) =>
    isBlank(tidyHeading(cell)) ? [] : [{ cell: tidyHeading(cell), column: columnAt(i) }],
  );
  const isQuantity = (cell: string) =>
    /^[^\p{L}]*\d/u.test(cell) && loadNameOf(cell).natures.length === 0 && !/°|deg/i.test(cell);
  if (filled.some(({ cell }) => isQuantity(cell))) return false;
  if (filled.some(({ cell, column }) => column?.kind.dimension && isUnit(cell))) return true;
  return filled.length > 1 && !filled.some(({ column }) => column === COL.member);
}

function withUnit(heading: string, unit: string, where: string): string {
  const special = headingAmong(ALL_VOCABULARIES, heading);
  const meaning = readHeading(heading) ?? (special?.unit && special);
  const dimension = meaning?.column.kind.dimension;
  if (!dimension) return meaning ? heading : `${heading} (${unit})`;
  const below = findUnit(unit, dimension);
  if (!below)
    throw new InputError(`${where}, column ${heading}: ${quoted(unit)} is not a unit for it. Fix the units row.`);
  if (!meaning.unit) return `${heading} (${unit})`;
  if (meaning.unit.factor === below.factor) return heading;
  throw new InputError(
    `${where}, column ${heading}: the heading says ${meaning.unit.name} but the row below says ${unit}. Keep one.`,
  );
}

/** A heading under a merged one. What cannot be understood keeps both, so that it is still known for a force. */
function under(parent: string, sub: string): string {
  const above = readHeading(parent);
  if (!above && isAboutCapacity(parent)) return `${parent} ${sub}`;
  const own = readHeading(sub);
  const dimension = (own ?? above)?.column.kind.dimension ?? 'force';
  const inherited = above?.unit ?? unitIn(parent, dimension);
  const unit = !own?.unit && !unitIn(sub, dimension) && inherited ? ` (${inherited.name})` : '';
  const bare = inherited
    ? caseNameIn(parent).replace(/ ?[([]([^()[\]]*)[)\]]$/, (all, text: string) => (isUnit(text) ? '' : all))
    : parent;
  const joined = `${bare} ${sub}${unit}`;
  const both = readHeading(joined);
  const says = loadNameOf(parent).kind !== 'unknown' || above?.load !== undefined;
  if (both && (byName(joined) || !own || (both.load && says))) return joined;
  const isForce = own !== undefined && FORCE_COLUMNS.includes(own.column);
  const isLoad = own?.column.kind.signed === true && own.column !== COL.axial;
  const keepsOwn = above
    ? DESIGN_FORCES.includes(above.column) && !above.load && isForce
    : !isUnfactored(loadNameOf(parent)) || isLoad;
  if (
    own &&
    (keepsOwn ||
      (isLoad && above?.load?.natures.length === 0) ||
      (!isForce && above?.column.kind.dimension === dimension))
  )
    return readHeading(sub + unit) ? sub + unit : sub;
  return both ? joined : `${parent} ${sub}`;
}

const senseWord = (letter: string) => (letter === 'T' ? 'Tension' : 'Compression');
const SENSE = /^([TC])( ?\(.+\))?$/;

/** The headings under a row of merged ones, each of which stands over the forces to its right. */
export function underMerged(above: readonly string[], headings: readonly string[]): string[] {
  let parent = '';
  return headings.map((heading, i) => {
    const sub = heading.replace(SENSE, (_, letter: string, unit = '') => senseWord(letter) + String(unit));
    const column = readHeading(sub)?.column;
    parent = (above[i] ?? '') || (column && column.role !== 'load' ? '' : parent);
    if (parent === '' || column === COL.sense) return heading;
    return sub === '' ? (above[i] ?? '') : isUnit(sub) ? `${parent} (${unbracketed(sub)})` : under(parent, sub);
  });
}

/** "Force (T)" beside "Force (C)" is tension, not tonnes. */
function asPair(heading: string, all: readonly string[]): string {
  const [, stem, letter] = /^(.*?) ?\(([TC])\)$/.exec(heading) ?? [];
  if (stem === undefined || !all.some((other) => /\(C\)$/.test(other))) return heading;
  return /^(tens|comp)/i.test(stem) ? stem : under(stem, senseWord(letter ?? ''));
}

/** Joins a row of units or sub-headings to the headings above it. A merged heading stands over the blanks to its right. */
export function joinHeadings(headings: readonly string[], below: readonly string[], where: string): string[] {
  const hasSenses = below.includes('C');
  const joined = Array.from({ length: Math.max(headings.length, below.findLastIndex(Boolean) + 1) }, (_, i) => {
    const [heading = '', sub = ''] = [headings[i], below[i]];
    if (isBlank(sub)) return heading;
    const parent = heading || (headings.slice(0, i).findLast(Boolean) ?? '');
    if (hasSenses && /^[TC]$/.test(sub)) return under(parent, senseWord(sub));
    if (isUnit(sub)) return heading === '' ? heading : withUnit(heading, unbracketed(sub), where);
    if (readHeading(sub)?.column === COL.sense) return sub;
    const isMerged = heading === '' || ((below[i + 1] ?? '') !== '' && !headings[i + 1]);
    if (isMerged || !readHeading(heading)) return under(parent, sub);
    if (readHeading(under(heading, sub))?.column.kind.dimension) return under(heading, sub);
    if (readHeading(heading)?.column.kind.dimension) return withUnit(heading, unbracketed(sub), where);
    return heading;
  });
  return joined.map((heading) => asPair(heading, joined));
}
