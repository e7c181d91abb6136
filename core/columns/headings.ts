import { Memo } from '../sections/memo.ts';
import { readWords } from './heading-words.ts';
import type { LoadName } from './load-names.ts';
import { RESULT_NAMES } from './result-table.ts';
import { COL, COLUMNS, GEOMETRY, MASONRY, ROOF_COLUMNS, UNSIGNED_HEADINGS, type Column } from './table.ts';
import { findUnit, isUnit, squash, USUAL_UNIT, type Dimension, type Unit } from './units.ts';

export interface KnownHeading {
  readonly column: Column;
  readonly unit: Unit | undefined;
  /** 0 for the column's own name, then its aliases in order, then what is read by its words. */
  readonly priority: number;
  /** A force whose heading does not say which way is positive. */
  readonly unsigned: boolean;
  /** The load or combination that a force belongs to. */
  readonly load?: LoadName;
}

export const BY_WORDS = 100;

/** A column's name without the unit that ends it. */
function stemOf({ name, kind: { dimension } }: Column): string {
  return dimension ? name.slice(0, -USUAL_UNIT[dimension].name.length - 1) : name;
}

type Names = ReadonlyMap<string, Pick<KnownHeading, 'column' | 'priority'>>;

export const namesOf = (columns: readonly Column[]): Names =>
  new Map(
    columns.flatMap((column) =>
      [stemOf(column), ...column.aliases].map((name, priority) => [squash(name), { column, priority }] as const),
    ),
  );

const SPECIAL = new Set([...GEOMETRY, ...MASONRY, ...ROOF_COLUMNS]);
const BY_NAME = namesOf(COLUMNS.filter((column) => !SPECIAL.has(column)));
const UNSIGNED = new Set(UNSIGNED_HEADINGS.map(squash));
const RESULTS = new Set(RESULT_NAMES.map(squash));

/** These letters stand for too many things to be read as a force without a unit of force. */
const NEEDS_UNIT = new Set(['t', 'c', 'n', 'f', 'v']);

export const isResultName = (heading: string): boolean => RESULTS.has(squash(heading));
export const isReference = (heading: string): boolean => /^ref[_ ]/i.test(heading);

function known(names: Names, name: string, unitText: string): KnownHeading | undefined {
  const found = names.get(name);
  const dimension = found?.column.kind.dimension;
  const unit = dimension && unitText !== '' ? findUnit(unitText, dimension) : undefined;
  if (!found || (unitText === '' ? NEEDS_UNIT.has(name) : !unit)) return undefined;
  const plain = dimension === 'stress' || dimension === 'angle' ? USUAL_UNIT[dimension] : undefined;
  return { ...found, unit: unit ?? plain, unsigned: found.column === COL.axial && UNSIGNED.has(name) };
}

/** A column's own name or one of its aliases, whatever its case, spaces or punctuation, with the unit that ends it. */
export function byName(typed: string, names = BY_NAME): KnownHeading | undefined {
  const unprefixed = typed.replace(/^input_/, '');
  const heading = (isResultName(unprefixed) ? unprefixed : typed).normalize('NFKC');
  const whole = known(names, squash(heading), '');
  if (whole) return whole;
  for (let cut = heading.length - 1; cut > 0; cut--) {
    const name = squash(heading.slice(0, cut));
    if (!names.has(name)) continue;
    // "Pt" is not P in tonnes, nor "Compn" compression in newtons: a short name or a lone letter must be set off.
    const runsOn = /[\p{L}\p{N}]{2}/u.test(heading.slice(cut - 1, cut + 1));
    if (runsOn && (name.length < 4 || /^[nt]\W*$/i.test(heading.slice(cut)))) continue;
    const rest = heading.slice(cut).replace(/^[\s_([,/-]*(?:in[ _](?=\S))?/i, '');
    const found = squash(rest) === '' && rest !== '°' ? undefined : known(names, name, rest);
    if (found) return found;
  }
  return undefined;
}

/** Each way to cut a heading into what it measures and a unit: in brackets, or as its last words. */
function cutsOf(heading: string): [rest: string, unit: string][] {
  const bracketed = [...heading.matchAll(/[([] ?(?:in )?([^()[\]]+)[)\]]/gi)];
  const trailing = [...heading.matchAll(/(?:[ _,/-]+in)?[ _,)-]+(?=([^ _,]+(?: \S+){0,2})$)/gi)];
  return [
    ...bracketed.map(({ 0: all, 1: unit = '', index }): [string, string] => [
      `${heading.slice(0, index)} ${heading.slice(index + all.length)}`,
      unit,
    ]),
    ...trailing.map(({ 0: gap, 1: unit = '', index }): [string, string] => [
      heading.slice(0, index) + (gap.includes(')') ? ')' : ''),
      unit,
    ]),
  ].filter(([, unit]) => isUnit(unit));
}

export const unitIn = (heading: string, dimension: Dimension): Unit | undefined =>
  cutsOf(heading)
    .map(([, unit]) => findUnit(unit, dimension))
    .find(Boolean);

function byWords(heading: string): KnownHeading | undefined {
  const cuts = cutsOf(heading);
  const hasUnit = cuts.some(([, unit]) => unit.length > 1 && heading.includes(`(${unit})`));
  for (const [rest, unitText] of hasUnit ? cuts : [...cuts, [heading, ''] as const]) {
    const force = findUnit(unitText, 'force');
    // In kilograms or tonnes it may be a mass, so the words must say that it is a force.
    const mayBeMass = force?.name === 'kgf' || force?.name === 'tf';
    const found = readWords(rest, force !== undefined && !mayBeMass);
    if (!found || (mayBeMass && /weight|wt/i.test(rest))) continue;
    const { dimension } = found.column.kind;
    const unit = dimension && findUnit(unitText, dimension);
    const isSize = squash(unitText) === 'mm' && (found.column === COL.section || found.column === COL.bolt);
    if (unitText !== '' && !unit && !isSize) continue;
    const plain = dimension === 'stress' ? USUAL_UNIT.stress : undefined;
    return { unsigned: false, ...found, unit: unit ?? plain, priority: BY_WORDS };
  }
  return undefined;
}

const TAG = / ?\[(?:as (.+)|not read)\]$/;

/** A heading that carries its meaning, where its words do not give it: `Item 3 [as section]`. */
export const tagged = (heading: string, meaning: string | undefined): string =>
  `${untagged(heading)} [${meaning === undefined ? 'not read' : `as ${meaning}`}]`.trim();
export const untagged = (heading: string): string => heading.replace(TAG, '');
export const isTagged = (heading: string): boolean => TAG.test(heading);

/** The heading as a name for its load case. */
export function caseNameIn(heading: string): string {
  const typed = untagged(heading);
  const [rest = typed] = cutsOf(typed).find(([, unit]) => findUnit(unit, 'force')) ?? [];
  return rest.trim();
}

function meaningOf(heading: string, read: (name: string, isTag: boolean) => KnownHeading | undefined) {
  const tag = TAG.exec(heading);
  if (!tag) return read(heading, false);
  const meaning = tag[1] === undefined ? undefined : read(tag[1], true);
  const dimension = meaning?.column.kind.dimension;
  const unit = meaning?.unit ?? (dimension && unitIn(untagged(heading), dimension));
  return meaning && { ...meaning, unit, priority: meaning.load ? BY_WORDS : -1 };
}

function byNameOrWords(name: string, isTag: boolean): KnownHeading | undefined {
  const isResult = !isTag && isResultName(name.replace(/^input_/, ''));
  return byName(name) ?? (isResult ? undefined : byWords(name.normalize('NFKC')));
}

const mayName = (typed: string) => typed.length <= (isTagged(typed) ? 400 : 100) && !isReference(typed);

/** By its tag or its name, among some columns only. */
export const readHeadingAmong = (names: Names, typed: string): KnownHeading | undefined =>
  mayName(typed) ? meaningOf(typed, (name) => byName(name, names)) : undefined;

const meanings = new Memo<string, KnownHeading | null>();

/** What a heading means: by its tag, by its name, or else by its words. */
export function readHeading(typed: string): KnownHeading | undefined {
  if (!mayName(typed)) return undefined;
  return meanings.get(typed, () => meaningOf(typed, byNameOrWords) ?? null) ?? undefined;
}

/** How many different columns these cells would name, were they a header. Numbers are passed over quickly. */
export function knownHeadingsIn(cells: readonly string[]): number {
  const words = cells.map((cell) => cell.trim()).filter((cell) => /^\W{0,2}[a-z]|[a-z]l\b|\[as /i.test(cell));
  return new Set(words.map((cell) => readHeading(cell)?.column).filter(Boolean)).size;
}

const FORCE_WORD =
  /^(forces?|loads?|loading|moments?|shear|axial|tens\w*|compr\w*|comp|torsion|torque|bending|thrust|uplift|udl|dead|live|imposed|wind\d*|wl\d*|snow|crane|seismic|earthquake|bm|sf|[dle]l|eq|ve|strut|tie|[ctpnf](max|min)|n[ct]|n?ed|unbraced|unsupported|effective|restraints?|lateral|buckling|plane|[fmv][xyz123]{1,2}|[pmvntc]u[xyz]?|ecc\w*|p[tc]|[tcnfmvpw])$/;
const NOT_A_LOAD =
  /^(coeff\w*|slenderness|class|curve|capacity|strength|resistance|allowable|permissible|ratio|utili[sz]ation|mass|cases|type|name|inertia|area|modulus|stress|speed|zone|id|no|check|status|remarks?)$/;

export const isAboutCapacity = (heading: string): boolean =>
  /capacit|strength|resistance|allowable|permissible|\bratio|\barea/i.test(heading);

/** An unknown heading whose numbers might be loads or buckling lengths, which must not be passed over. */
export function looksLikeLoad(heading: string): boolean {
  if (isReference(heading) || isTagged(heading) || isResultName(heading.replace(/^input_/, ''))) return false;
  // A serial number, or one symbol over another.
  if (/^s\. ?n\.?$|^[a-z]{1,3} ?\/ ?[a-z]d[a-z]?$/i.test(heading)) return false;
  const words = heading
    .normalize('NFKC')
    .replace(/(?<=[a-z]{2})(?=[A-Z]|k[Nn])/g, ' ')
    .toLowerCase()
    .split(/[^a-z0-9]+|(?<=\d)(?=[a-z])/)
    .filter(Boolean);
  if (words.some((word) => NOT_A_LOAD.test(word))) return false;
  const last = words.at(-1) ?? '';
  if (
    words.some((word) => /^(kn|knm|knmm|kips?|kgf|tf|tonf|lbf)$/.test(word)) ||
    (words.length > 1 && /^(n|nm|nmm)$/.test(last))
  )
    return true;
  // A lone letter is a symbol; after other words it is a unit, as in "Depth (m)".
  const named = words.length > 1 && isUnit(last) ? words.slice(0, -1) : words;
  if (named.length === 1 && named !== words && named[0]?.length === 1) return false;
  return named.some(
    (word) => FORCE_WORD.test(word) && (word.length > 1 || named.length === 1 || named.includes('max')),
  );
}
