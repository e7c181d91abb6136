import { MemberError } from '../../columns/errors.ts';
import { areCombined, loadNameOf, type Nature } from '../../columns/load-names.ts';
import { COL, GEO, MAS, UNFACTORED_FORCES, WINDS } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import { liveSets } from '../../model/truss/combinations.ts';
import type { Values } from '../members/values.ts';

/** One load on a row. W is downward. With no nature, it is a whole case. */
export interface Action {
  readonly name: string;
  readonly nature: Nature | undefined;
  readonly row: Values;
  readonly W: number;
  /** It brings the row's level forces and face pressure with it. */
  readonly isLevel: boolean;
  /** The same for the parts of one wind, or of one earthquake, on several rows. */
  readonly event?: string;
}

const LEVEL = [MAS.levelAcross, MAS.levelAlong, MAS.pressure];
const isLevel = (row: Values) => LEVEL.some((column) => row.get(column));

/** What tells a row's wind from others: its case, where that names one and says more than "wind". */
function windNamedOn(row: Values, nature: Nature | undefined): string {
  const name = nature === 'wind' || nature === 'earthquake' ? squash(row.get(COL.case) ?? '') : '';
  return /^(wl|wind|windload)$/.test(name) ? '' : name;
}

function separateLoads(row: Values, rowIndex: number): Action[] {
  const at = (column: typeof COL.dead) => -(row.get(column) ?? 0);
  const pulls = [COL.dead, COL.live].find((column) => at(column) < 0);
  if (pulls)
    throw new MemberError(
      pulls.name,
      'It is a pull, since tension is positive. Make it negative, or mark it C',
      rowIndex,
    );
  const load = (name: string, nature: Nature, W: number, level = false) => ({ name, nature, row, W, isLevel: level });
  const winds = WINDS.filter((column) => row.has(column)).map((column) =>
    load(column === COL.wind ? 'WL' : `WL${WINDS.indexOf(column) + 1}`, 'wind', at(column), isLevel(row)),
  );
  const quakes = at(COL.earthquake) ? [1, -1].map((sign) => sign * Math.abs(at(COL.earthquake))) : [];
  return [
    load('DL', 'dead', at(COL.dead)),
    ...(at(COL.live) ? [load('LL', 'live', at(COL.live))] : []),
    ...winds,
    // The level loads may be from another wind, or permanent.
    ...(isLevel(row) ? [load(winds.length > 0 ? 'level loads' : 'WL', 'wind', 0, true)] : []),
    ...quakes.map((W) => load(W > 0 ? 'EL down' : 'EL up', 'earthquake', W, isLevel(row))),
  ];
}

function natureOf(row: Values, rowIndex: number): Nature | undefined {
  const [role, { kind, natures }] = [row.get(GEO.role), loadNameOf(row.get(COL.case) ?? '')];
  if (role === 'factored' || role === 'ignore')
    throw new MemberError(
      GEO.role.name,
      'Masonry is checked under service loads. Give them, with no factors',
      rowIndex,
    );
  if (role === 'removable') return 'live';
  return role === 'service' ? undefined : (role ?? (kind === 'primary' ? natures[0] : undefined));
}

const hasSeparateLoads = (row: Values) => UNFACTORED_FORCES.some((column) => row.has(column));

const hasTotalLoad = (row: Values) => Boolean(row.get(COL.compression)) || Boolean(row.get(COL.axial));

/** Two rows with a dead load each could be two loads, or two cases. */
function requireOneMeaning(rows: readonly Values[], natures: readonly (Nature | undefined)[]): void {
  for (const column of [COL.dead, COL.live]) {
    const places = [...rows.keys()].filter((i) => rows[i]?.get(column));
    if (places.length > 1 && places.some((i) => !natures[i]))
      throw new MemberError(
        column.name,
        'Another row has one too. If they add up, name their cases like DL roof and DL floor; if not, make them two members',
        places[1],
      );
  }
}

/** Among loads that are combined, a central load must be in every set, and only once. */
function requireCentralAsDead(rows: readonly Values[], natures: readonly (Nature | undefined)[]): void {
  const isWholeCase = (row: Values, i: number) => !natures[i] && hasTotalLoad(row);
  const given = [...rows.entries()].filter(([i, row]) => row.get(MAS.central) && !isWholeCase(row, i));
  const stray = given.findLast(([i, row]) => natures[i] !== 'dead' && (given.length > 1 || !hasSeparateLoads(row)));
  if (stray)
    throw new MemberError(MAS.central.name, 'It is dead load. Give it once, on the row of the dead load', stray[0]);
}

const hasAWind = (row: Values, nature: Nature | undefined) =>
  nature === 'wind' || WINDS.some((column) => row.has(column));

/** Rows name different winds, which are never put together. */
export function hasWindsApart(rows: readonly Values[]): boolean {
  const natures = rows.map(natureOf);
  return new Set(rows.flatMap((row, i) => (hasAWind(row, natures[i]) ? windNamedOn(row, natures[i]) : []))).size > 1;
}

/** Winds are alternatives, so a level load with no wind of its own would never meet that of another row. */
function requireLevelWithItsWind(rows: readonly Values[], natures: readonly (Nature | undefined)[]): void {
  const isWindy = (row: Values, i: number) => hasAWind(row, natures[i]);
  rows.forEach((row, i) => {
    const column = LEVEL.find((one) => row.get(one));
    const isApart = hasSeparateLoads(row) ? rows.some(isWindy) : !natures[i] && !hasTotalLoad(row);
    if (column && isApart && !isWindy(row, i))
      throw new MemberError(
        column.name,
        "It would not act with the other rows' loads. Put it on the row of its wind, or name its case like WL2",
        i,
      );
  });
}

/** Sets of loads that act together. Separate loads, and rows that are named as dead, live and wind loads, are combined. */
export function setsOf(rows: readonly Values[]): Action[][] {
  const natures = rows.map(natureOf);
  requireOneMeaning(rows, natures);
  const combines =
    rows.some(hasSeparateLoads) || areCombined(natures.map((nature = '' as Nature) => loadNameOf(nature)));
  if (combines) {
    requireCentralAsDead(rows, natures);
    requireLevelWithItsWind(rows, natures);
  }
  const [sets, named]: [Action[][], Action[]] = [[], []];
  rows.forEach((row, i) => {
    const [compression, axial] = [row.get(COL.compression), row.get(COL.axial)];
    if (compression && axial)
      throw new MemberError(COL.axial.name, `${COL.compression.name} is given too. Keep one`, i);
    const [name = '', W] = [row.get(COL.case), (compression ?? 0) - (axial ?? 0)];
    const wind = windNamedOn(row, natures[i]);
    if (hasSeparateLoads(row)) {
      if (W) throw new MemberError(COL.compression.name, 'The row has separate loads too. Give only one kind', i);
      const own = separateLoads(row, i).map((one) => ({
        ...one,
        name: rows.length > 1 ? `${name} ${one.name}`.trim() : one.name,
        event: `${wind} ${one.name}`,
      }));
      named.push(...own.filter(({ nature, W }) => nature !== 'dead' || W > 0 || i === 0 || row.get(MAS.central)));
    } else if (combines && natures[i])
      named.push({ name, nature: natures[i], row, W, isLevel: isLevel(row), event: `${wind} WL` });
    else sets.push([{ name, nature: undefined, row, W, isLevel: isLevel(row) }]);
  });
  return [...(named.length > 0 ? combinationsOf(named) : []), ...sets];
}

function combinationsOf(actions: readonly Action[]): Action[][] {
  const of = (...natures: Nature[]) => actions.filter(({ nature }) => nature && natures.includes(nature));
  const parts = of('wind', 'earthquake');
  const wholes = [...new Set(parts.map(({ event }) => event))].map((one) => parts.filter(({ event }) => event === one));
  // Rows of one wind may have been meant as alternatives, so each is also taken alone.
  const transients = [[], ...parts.map((one) => [one]), ...wholes.filter(({ length }) => length > 1)];
  return transients.flatMap((transient) =>
    [[], ...liveSets(of('live'))].map((live) => [...of('dead'), ...live, ...transient]),
  );
}
