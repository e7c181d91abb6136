import { hasWind, loadNameOf } from '../../columns/load-names.ts';
import { COL, MAS } from '../../columns/table.ts';
import { NO_LOAD, type Carried, type MasonryCase, type Sides, type TopLoad } from '../../model/masonry.ts';
import type { Values } from '../members/values.ts';
import { setsOf, type Action } from './combinations.ts';
import { isTransient, loadRowsOf, requireClearRows } from './load-rows.ts';

const isPassing = ({ nature, name, isLevel }: Action) =>
  isLevel || isTransient(nature) || (!nature && hasWind(loadNameOf(name)));

const sum = <T>(list: readonly T[], size: (one: T) => number) => list.reduce((total, one) => total + size(one), 0);

function loadOf(set: readonly Action[]): TopLoad {
  const moment = (column: typeof MAS.eccentricity) => Math.abs(sum(set, ({ W, row }) => W * (row.get(column) ?? 0)));
  const level = (column: typeof MAS.levelAcross) =>
    sum(set, ({ isLevel, row }) => (isLevel ? Math.abs(row.get(column) ?? 0) : 0));
  return {
    W: sum(set, ({ W }) => W),
    dead: sum(set, ({ nature, W }) => (nature === 'dead' ? W : 0)),
    uplift: Math.max(0, -sum(set, ({ nature, W }) => (nature === 'dead' ? 0 : W))),
    Macross: moment(MAS.eccentricity),
    Malong: moment(MAS.eccentricityAlong),
    Hacross: level(MAS.levelAcross),
    Halong: level(MAS.levelAlong),
  };
}

/** Where the bearing stands: the furthest out that any row puts it. */
export function offsetOf(rows: readonly Values[]): Sides {
  const most = (column: typeof MAS.eccentricity) =>
    rows.reduce((far, row) => Math.max(far, Math.abs(row.get(column) ?? 0)), 0);
  return { across: most(MAS.eccentricity), along: most(MAS.eccentricityAlong) };
}

/** Through a bearing at this offset, whose level forces act `rise` above the masonry. */
const throughPlate = (load: TopLoad, { across, along }: Sides, rise: number): TopLoad => ({
  ...load,
  Macross: load.Macross + Math.abs(load.W) * across + load.Hacross * rise,
  Malong: load.Malong + Math.abs(load.W) * along + load.Halong * rise,
});

/** The rows' own loads come through the plate if there is one, unless a truss does. Each of their cases goes with each of its. */
export function masonryCases(rows: readonly Values[], hasPlate: boolean, carried: Carried | undefined): MasonryCase[] {
  const offset = offsetOf(rows);
  // Under a bearing, a case must also stand with no level force, and so with no help from the anchors.
  const calm = (set: Action[]) =>
    hasPlate && set.some(({ nature, isLevel }) => !nature && isLevel)
      ? [
          set.map((one) => ({ ...one, isLevel: false })),
          set.map((one) => ({ ...one, name: `${one.name} with the level loads`.trim() })),
        ]
      : [set];
  const loadRows = loadRowsOf(rows);
  requireClearRows(loadRows, hasPlate);
  const own = setsOf(loadRows)
    .flatMap(calm)
    .map((set): MasonryCase => {
      const central = sum([...new Set(set.map(({ row }) => row))], (row) => row.get(MAS.central) ?? 0);
      const load = loadOf(set);
      const isPoint = hasPlate && !carried;
      const rest = isPoint ? NO_LOAD : carried ? { ...load, Malong: 0 } : load;
      return {
        name: set.flatMap(({ name }) => name || []).join(' + '),
        transient: set.some(isPassing),
        spread: { ...rest, W: rest.W + central, dead: rest.dead + central },
        point: isPoint ? throughPlate({ ...load, Macross: 0, Malong: 0 }, offset, 0) : NO_LOAD,
        pressure: sum(set, ({ isLevel, row }) => (isLevel ? Math.abs(row.get(MAS.pressure) ?? 0) : 0)),
      };
    });
  if (!carried) return own;
  // A load of no stated nature may be absent when the truss is lifted.
  const unloaded = own.flatMap(({ spread, ...rest }) => {
    const isDoubtful = spread.W > spread.dead && !rows.some((row) => row.has(COL.dead));
    const less = { ...spread, W: spread.dead, Macross: 0 };
    return isDoubtful ? [{ ...rest, name: `${rest.name} without the row's load`.trim(), spread: less }] : [];
  });
  return carried.cases.flatMap(({ name, transient, load }) =>
    [...own, ...unloaded].map((one) => ({
      ...one,
      name: one.name && own.length + unloaded.length > 1 ? `${name}; ${one.name}` : name,
      transient: transient || one.transient,
      point: throughPlate(load, offset, carried.shoe?.rise ?? 0),
    })),
  );
}
