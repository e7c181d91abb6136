import { MemberError } from '../../columns/errors.ts';
import { isPlainName, type Nature } from '../../columns/load-names.ts';
import { COL, MAS, WINDS } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import { liveSets } from '../../model/truss/combinations.ts';
import type { Values } from '../members/values.ts';
import { areToCombine, hasLevelLoad, hasVerticalLoad, isTransient, loadRowsOf, type LoadRow } from './load-rows.ts';

/** One load on a row. W is downward. With no nature, it is a whole case. */
export interface Action {
  readonly name: string;
  readonly nature: Nature | undefined;
  readonly row: Values;
  readonly W: number;
  /** It brings the row's level forces and face pressure with it. */
  readonly isLevel: boolean;
  /** Which wind or earthquake it is part of: by its row's case, and by its column or sense. Blank goes with any. */
  readonly event: string;
  readonly variant: string;
}

/** Level loads under a name that says no more than "wind" go with every wind. */
function eventOf({ nature, name, row }: LoadRow): string {
  if (!isTransient(nature) || (isPlainName(name) && !hasVerticalLoad(row))) return '';
  return `${nature ?? ''} ${squash(name).replace(/^(wl|wind|el|eq|earthquake|seismic)(load)?/, '')}`;
}

/** An earthquake acts both ways. */
const sensesOf = (W: number) => [['EL down', Math.abs(W)] as const, ['EL up', -Math.abs(W)] as const];

function separateLoads(own: LoadRow, isAlone: boolean): Action[] {
  const { row, index } = own;
  const at = (column: typeof COL.dead) => -(row.get(column) ?? 0);
  const pulls = [COL.dead, COL.live].find((column) => at(column) < 0);
  if (pulls)
    throw new MemberError(pulls.name, 'It is a pull, since tension is positive. Make it negative, or mark it C', index);
  const [isLevel, event] = [hasLevelLoad(row), eventOf(own)];
  const load = (label: string, nature: Nature, W: number, variant = label): Action => ({
    name: isAlone ? label : `${own.name} ${label}`.trim(),
    nature,
    row,
    W,
    isLevel: isLevel && isTransient(nature),
    event,
    variant,
  });
  const winds = WINDS.filter((column) => row.has(column)).map((column) =>
    load(column === COL.wind ? 'WL' : `WL${WINDS.indexOf(column) + 1}`, 'wind', at(column)),
  );
  const isQuake = own.nature === 'earthquake' && !at(COL.earthquake);
  // The level loads may be from another wind, or permanent.
  const level = () =>
    winds.length > 0
      ? load('level loads', 'wind', 0)
      : load(isQuake ? 'EL' : 'WL', isQuake ? 'earthquake' : 'wind', 0, '');
  return [
    ...(at(COL.dead) || index === 0 || row.get(MAS.central) ? [load('DL', 'dead', at(COL.dead))] : []),
    ...(at(COL.live) ? [load('LL', 'live', at(COL.live))] : []),
    ...winds,
    ...(isLevel ? [level()] : []),
    ...(at(COL.earthquake) ? sensesOf(at(COL.earthquake)).map(([label, W]) => load(label, 'earthquake', W)) : []),
  ];
}

function actionsOf(own: LoadRow, combines: boolean, isAlone: boolean): Action[] {
  const { row, index, name, isSeparate } = own;
  const [compression, axial] = [row.get(COL.compression), row.get(COL.axial)];
  if (compression && axial)
    throw new MemberError(COL.axial.name, `${COL.compression.name} is given too. Keep one`, index);
  const W = (compression ?? 0) - (axial ?? 0);
  if (isSeparate && W)
    throw new MemberError(COL.compression.name, 'The row has separate loads too. Give only one kind', index);
  if (isSeparate) return separateLoads(own, isAlone);
  const nature = combines ? own.nature : undefined;
  const action = { name, nature, row, W, isLevel: hasLevelLoad(row), event: eventOf(own), variant: '' };
  if (nature !== 'earthquake' || W === 0) return [action];
  return sensesOf(W).map(([variant, W]) => ({ ...action, name: `${name} ${variant.slice(3)}`, W, variant }));
}

/** Each whole wind, or earthquake, that some parts make up. */
function wholesOf(parts: readonly Action[]): Action[][] {
  const split = (some: readonly Action[], key: 'event' | 'variant') =>
    [...new Set(some.map((one) => one[key]))].map((value) => some.filter((one) => [value, ''].includes(one[key])));
  // A vertical force with no name may be another wind altogether.
  const named = parts.filter(({ event, W }) => event !== '' || W === 0);
  const groups = named.length < parts.length && named.some(({ event }) => event !== '') ? [parts, named] : [parts];
  return groups.flatMap((group) => split(group, 'event')).flatMap((some) => split(some, 'variant'));
}

/** The same with no vertical force, which could be what steadies it. */
function levelAlone(whole: readonly Action[]): Action[][] {
  const level = whole.filter(({ isLevel }) => isLevel).map((one) => ({ ...one, name: `${one.name} level`, W: 0 }));
  // A row of separate loads has its own such action.
  const isKnown = level.length === 1 && level[0]?.variant.startsWith('WL');
  return level.length > 0 && !isKnown && whole.some(({ W }) => W !== 0) ? [level] : [];
}

function combinationsOf(actions: readonly Action[]): Action[][] {
  const of = (...natures: Nature[]) => actions.filter(({ nature }) => nature && natures.includes(nature));
  const wholes = [of('wind'), of('earthquake')].flatMap(wholesOf);
  // Rows of one wind may have been meant as alternatives, so each is also taken alone.
  const transients = [
    [],
    ...of('wind', 'earthquake').map((one) => [one]),
    ...wholes.filter(({ length }) => length > 1),
    ...wholes.flatMap(levelAlone),
  ];
  return transients.flatMap((transient) =>
    [[], ...liveSets(of('live'))].map((live) => [...of('dead'), ...live, ...transient]),
  );
}

/** Sets of loads that act together. */
export function setsOf(rows: readonly LoadRow[]): Action[][] {
  const combines = areToCombine(rows);
  const actions = rows.flatMap((row) => actionsOf(row, combines, rows.length === 1));
  const parts = actions.filter(({ nature }) => nature);
  return [...(parts.length > 0 ? combinationsOf(parts) : []), ...actions.flatMap((one) => (one.nature ? [] : [[one]]))];
}

/** What was kept apart, though it could have been meant to add up. */
export function keptApart(values: readonly Values[]): 'cases' | 'winds' | undefined {
  const rows = loadRowsOf(values);
  if (!areToCombine(rows)) return rows.length > 1 ? 'cases' : undefined;
  const isSeveral = (nature: Nature) =>
    new Set(rows.flatMap((one) => (one.nature === nature && eventOf(one)) || [])).size > 1;
  return isSeveral('wind') || isSeveral('earthquake') ? 'winds' : undefined;
}
