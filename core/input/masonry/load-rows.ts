// What each of a member's rows stands for. Rows that could mean two things are refused.
import { MemberError } from '../../columns/errors.ts';
import { areCombined, isPlainName, loadNameOf, natureOfWord, undotted, type Nature } from '../../columns/load-names.ts';
import { COL, GEO, MAS, UNFACTORED_FORCES, WINDS, type Column } from '../../columns/table.ts';
import { PRIMARY_OF } from '../members/named-forces.ts';
import { allowingRounding } from '../members/separate-loads.ts';
import type { Values } from '../members/values.ts';

export interface LoadRow {
  readonly row: Values;
  readonly index: number;
  readonly name: string;
  /** By its role, or the name of its case. */
  readonly nature: Nature | undefined;
  /** It has dead_kN, wind_kN or the like. */
  readonly isSeparate: boolean;
}

const LEVEL = [MAS.levelAcross, MAS.levelAlong, MAS.pressure];
const TOTALS = [COL.compression, COL.axial];

const firstOn = (row: Values, columns: readonly Column[]) => columns.find((column) => row.get(column));

export const hasLevelLoad = (row: Values): boolean => firstOn(row, LEVEL) !== undefined;
const hasTotalLoad = (row: Values) => firstOn(row, TOTALS) !== undefined;
export const hasVerticalLoad = (row: Values) => firstOn(row, [...TOTALS, ...UNFACTORED_FORCES]) !== undefined;

export const isTransient = (nature: Nature | undefined): boolean => nature === 'wind' || nature === 'earthquake';
const isWholeCase = ({ nature, isSeparate }: LoadRow) => !nature && !isSeparate;

/** Separate loads are combined, and so are rows that are named as dead, live and wind loads. */
export const areToCombine = (rows: readonly LoadRow[]): boolean =>
  rows.some(({ isSeparate }) => isSeparate) || areCombined(rows.map(({ nature }) => loadNameOf(nature ?? '')));

export function loadRowsOf(rows: readonly Values[]): LoadRow[] {
  const names = rows.map((row) => row.get(COL.case) ?? '');
  // D, L and W are loads only among their like: elsewhere L may be left.
  const letters = names.map((name) => natureOfWord(name.toLowerCase().replace(/\d+$/, ''), true));
  const areLetters = letters.includes('dead') && letters.every(Boolean);
  return rows.map((row, index) => {
    const [role, name = ''] = [row.get(GEO.role), names[index]];
    if (role === 'factored' || role === 'ignore')
      throw new MemberError(GEO.role.name, 'Masonry is checked under service loads. Give them, with no factors', index);
    const { kind, natures } = loadNameOf(name);
    const named = kind === 'primary' ? natures[0] : areLetters ? letters[index] : undefined;
    const nature = role === 'removable' ? 'live' : role === 'service' ? undefined : (role ?? named);
    return { row, index, name, nature, isSeparate: UNFACTORED_FORCES.some((column) => row.has(column)) };
  });
}

/** Two rows with a dead load each could be two loads, or the same load in two cases. */
function requireOneMeaning(rows: readonly LoadRow[]): void {
  for (const [column, nature] of [
    [COL.dead, 'dead'],
    [COL.live, 'live'],
  ] as const) {
    const given = rows.filter(({ row }) => row.get(column));
    const all = rows.filter((one) => given.includes(one) || (one.nature === nature && hasTotalLoad(one.row)));
    const doubtful = given.findLast((one) =>
      one.nature ? isTransient(one.nature) && all.length > 1 : given.length > 1,
    );
    if (doubtful)
      throw new MemberError(
        column.name,
        'Another row has one too. Give a load once; if they add up, name their cases like DL roof and DL floor',
        doubtful.index,
      );
  }
}

/** A central load is dead load: it is in every case, and in each only once. */
function requireCentralInAll(rows: readonly LoadRow[], combines: boolean): void {
  const given = rows.filter(({ row }) => row.get(MAS.central));
  const isCase = (one: LoadRow) => !combines || (isWholeCase(one) && hasTotalLoad(one.row));
  const parts = given.filter((one) => !isCase(one));
  const stray = parts.findLast(({ nature, isSeparate }) => nature !== 'dead' && (parts.length > 1 || !isSeparate));
  if (stray)
    throw new MemberError(MAS.central.name, 'It is dead load. Give it once, on the row of the dead load', stray.index);
  const without = given.length > 0 && rows.find((one) => isCase(one) && !one.row.has(MAS.central));
  if (without)
    throw new MemberError(
      MAS.central.name,
      'Another row has one, and this row is a case by itself. Give it here too, or 0',
      without.index,
    );
}

const hasOwnTransient = ({ row, nature }: LoadRow) =>
  isTransient(nature) || [...WINDS, COL.earthquake].some((column) => row.has(column));

/** A level load that is part of no wind, and of no case with a vertical load, would never meet the loads of other rows. */
function requireLevelWithItsLoads(rows: readonly LoadRow[], combines: boolean): void {
  const [isLoaded, hasTransient] = [rows.some(({ row }) => hasVerticalLoad(row)), rows.some(hasOwnTransient)];
  for (const one of rows) {
    const { row, index, isSeparate } = one;
    const column = firstOn(row, LEVEL);
    // Among whole cases a nil load may be meant, and the result says that they stand apart.
    const isUnloaded = combines
      ? isWholeCase(one) && !hasTotalLoad(row)
      : isLoaded && !TOTALS.some((total) => row.has(total));
    const isApart = isSeparate ? hasTransient && !hasOwnTransient(one) : isUnloaded;
    if (column && isApart)
      throw new MemberError(
        column.name,
        "It would not act with the other rows' loads. Give it only on the row of its wind, named like WL; or put all the loads on one row",
        index,
      );
  }
}

const wordsIn = (name: string): string[] => undotted(name).match(/[a-z]+/g) ?? [];

/** What a row presses down with, of some natures. */
function downwardOn({ row, nature }: LoadRow, natures?: readonly Nature[]): number {
  const counts = (one: Nature | undefined) => !natures || !one || natures.includes(one);
  const pressing = (column: Column<number>) => Math.max(0, -(row.get(column) ?? 0));
  const total = counts(nature) ? (row.get(COL.compression) ?? 0) + pressing(COL.axial) : 0;
  const separate = UNFACTORED_FORCES.filter((column) => counts(PRIMARY_OF.get(column)?.natures[0]));
  return separate.reduce((sum, column) => sum + pressing(column), total);
}

/** Within rounding. With a wind, which may be any of several, it need only be no more. */
function isSumOf(whole: LoadRow, parts: readonly LoadRow[]): boolean {
  const { natures } = loadNameOf(whole.name);
  const sum = parts.reduce((total, one) => total + downwardOn(one, natures.length > 0 ? natures : undefined), 0);
  const W = downwardOn(whole);
  return W <= allowingRounding(sum) && (natures.some(isTransient) || sum <= allowingRounding(W));
}

/** Beside loads of one nature, a whole case is sound only if it is made of them, or they are plainly parts of it. */
function requireCasesComplete(rows: readonly LoadRow[]): void {
  const parts = rows.filter((one) => !isWholeCase(one));
  const naturesOn = ({ row, nature, isSeparate }: LoadRow) =>
    isSeparate
      ? UNFACTORED_FORCES.flatMap((column) => (row.has(column) ? (PRIMARY_OF.get(column)?.natures ?? []) : []))
      : (nature ?? []);
  const [given, words] = [parts.flatMap(naturesOn), parts.flatMap(({ name }) => wordsIn(name))];
  for (const whole of parts.length > 0 ? rows.filter(isWholeCase) : []) {
    const { kind, natures, isTotal } = loadNameOf(whole.name);
    const isOfThem = (word: string) =>
      isPlainName(word) || words.includes(word) || /^(total|loads?|comb\w*|x)$/.test(word);
    const isMadeOfThem =
      (natures.length > 0 || isTotal) &&
      natures.every((nature) => given.includes(nature)) &&
      wordsIn(whole.name).every(isOfThem) &&
      (kind === 'factored' || isSumOf(whole, parts));
    const isHeld = (one: LoadRow) =>
      !one.isSeparate && isPlainName(one.name) && (!hasLevelLoad(one.row) || hasLevelLoad(whole.row));
    const named = wordsIn(whole.name).flatMap((word) => (isPlainName(word) ? loadNameOf(word).natures : []));
    const holdsThem = given.every((nature) => named.includes(nature)) && parts.every(isHeld);
    if (hasTotalLoad(whole.row) && !isMadeOfThem && !holdsThem)
      throw new MemberError(
        COL.case.name,
        'This load would not be added to those of the other rows. Name each for one kind of load, like DL parapet, LL and WL; or give only whole cases',
        whole.index,
      );
  }
}

/** An offset is that of its own row's load. */
function requireOffsetsUsed(rows: readonly LoadRow[]): void {
  for (const column of [MAS.eccentricity, MAS.eccentricityAlong]) {
    const idle = rows.find(({ row }) => row.get(column) && !hasVerticalLoad(row));
    if (idle && rows.some(({ row }) => hasVerticalLoad(row) && !row.has(column)))
      throw new MemberError(column.name, 'Its row has no vertical load. Give it on the row of each load', idle.index);
  }
}

const MOST_PARTS = 500;

/** A plate takes its offset from any row. */
export function requireClearRows(rows: readonly LoadRow[], hasPlate: boolean): void {
  if (rows.length > MOST_PARTS && !rows.every(isWholeCase))
    throw new MemberError(
      COL.case.name,
      `It has more than ${MOST_PARTS} rows of loads to combine. Add some of them up`,
    );
  const combines = areToCombine(rows);
  requireOneMeaning(rows);
  requireCentralInAll(rows, combines);
  requireLevelWithItsLoads(rows, combines);
  requireCasesComplete(rows);
  if (!hasPlate) requireOffsetsUsed(rows);
}
