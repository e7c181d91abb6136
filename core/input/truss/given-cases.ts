import { quoted } from '../../columns/errors.ts';
import type { LoadRole } from '../../columns/geometry-kinds.ts';
import { loadNameOf } from '../../columns/load-names.ts';
import { inNaturalOrder } from '../../columns/natural-order.ts';
import type { Row } from '../../columns/rows.ts';
import { mapKey } from '../../columns/settings.ts';
import { COL, GEO } from '../../columns/table.ts';
import { entry, type LinkLoad, type Loading, type NodeLoad } from '../../model/truss/structure.ts';
import type { Layout } from '../members/layout.ts';
import type { RowLoad } from './loads.ts';
import { TrussError, valueIn } from './truss-rows.ts';

/** A load case with what its rows say of it. */
export interface GivenCase {
  readonly loading: Loading;
  readonly role: LoadRole | undefined;
  /** A dead load that may be absent. */
  readonly isRemovable?: boolean;
  readonly rows: readonly Row[];
}

const USUAL_NAMES: Partial<Record<LoadRole, string>> = { dead: 'DL', live: 'LL', wind: 'WL', earthquake: 'EL' };

/** One load with a factor, such as "1.5 DL", is no whole design case. */
export function roleByName(name: string): LoadRole | undefined {
  const { kind, natures } = loadNameOf(name);
  return kind === 'primary' ? natures[0] : kind === 'factored' && natures.length !== 1 ? 'factored' : undefined;
}

const compareLists = (a: readonly number[], b: readonly number[]) =>
  a.map((value, i) => value - (b[i] ?? 0)).find((gap) => gap !== 0) ?? 0;

/** In an order of their own, so that their sum does not depend on that of the rows. */
function loadingOf(name: string, loads: readonly RowLoad[]): Loading {
  const ofNode = ({ force, move = [0, 0, 0] }: NodeLoad) => [...force, ...move];
  const ofLink = ({ force, start, end, shape }: LinkLoad) => [...force, start, end, shape.charCodeAt(0)];
  return {
    name,
    onNodes: loads
      .flatMap(({ onNode }) => onNode ?? [])
      .sort((a, b) => a.node - b.node || compareLists(ofNode(a), ofNode(b))),
    onLinks: loads
      .flatMap(({ onLinks = [] }) => onLinks)
      .sort((a, b) => a.link - b.link || compareLists(ofLink(a), ofLink(b))),
  };
}

/** Gathers loads into their cases, in the order of the names. An unfactored wind with no case goes with every wind. */
export function givenCases(layout: Layout, loads: readonly RowLoad[]): GivenCase[] {
  const byName = new Map<string, RowLoad[]>();
  const withEveryWind: RowLoad[] = [];
  const add = (name: string, load: RowLoad) => byName.get(name)?.push(load) ?? byName.set(name, [load]);
  for (const load of loads) {
    const name = valueIn(layout, [load.row], COL.case);
    const role = load.nature ?? valueIn(layout, [load.row], GEO.role);
    const fits =
      name !== undefined &&
      (!load.nature || load.nature === (valueIn(layout, [load.row], GEO.role) ?? roleByName(name) ?? load.nature));
    if (!fits && load.nature === 'wind') withEveryWind.push(load);
    else add(fits ? name : ((role && USUAL_NAMES[role]) ?? role ?? 'as given'), load);
  }
  const spellings = new Map<string, string>();
  for (const [name, own] of byName) {
    const key = mapKey(name);
    const other = spellings.get(key);
    if (other !== undefined)
      throw new TrussError(
        entry(own, 0).row,
        COL.case,
        `${quoted(name)} and ${quoted(other)} would be two cases. Spell them alike, or name them apart`,
      );
    spellings.set(key, name);
  }
  const roleOf = (name: string, own: readonly RowLoad[]) => {
    const plain = own.flatMap(({ row, nature }) => (nature ? [] : row));
    const natures = new Set(own.flatMap(({ nature }) => nature ?? []));
    const typed = plain.length > 0 ? valueIn(layout, plain, GEO.role, `case ${name}`) : undefined;
    const roles = new Set([...natures, ...(typed ? [typed] : [])]);
    if (roles.size > 1)
      throw new TrussError(
        entry(own, 0).row,
        COL.case,
        `${quoted(name)} has loads of two kinds: ${[...roles].join(' and ')}. Give each a case`,
      );
    return [...roles][0] ?? roleByName(name);
  };
  const winds = [...byName].filter(([name, own]) => roleOf(name, own) === 'wind').map(([name]) => name);
  for (const name of winds.length > 0 ? winds : ['WL']) for (const load of withEveryWind) add(name, load);
  return inNaturalOrder([...byName], ([name]) => name).map(([name, own]) => {
    const role = roleOf(name, own);
    const isRemovable = role === 'removable';
    return {
      loading: loadingOf(name, own),
      role: isRemovable ? 'dead' : role,
      isRemovable,
      rows: own.map(({ row }) => row),
    };
  });
}
