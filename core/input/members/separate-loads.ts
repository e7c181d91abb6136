import { MemberError } from '../../columns/errors.ts';
import { isGravityTotal, loadNameOf, type LoadName } from '../../columns/load-names.ts';
import { COL, DESIGN_FORCES, UNFACTORED_FORCES, UNFACTORED_SPAN_LOADS, WINDS } from '../../columns/table.ts';
import { BENDING } from './combinations.ts';
import type { NamedForce } from './named-forces.ts';
import type { Values } from './values.ts';

export const AXIAL_FORCES = [...DESIGN_FORCES, ...UNFACTORED_FORCES];
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** What rounding in a table can add to a sum of its own figures. */
export const allowingRounding = (force: number): number => 1.01 * force + 250;

/** The forces of one name are alternatives, such as a load's two ends or its tension and compression. */
function extremes(forces: readonly NamedForce[], nature: LoadName['natures'][number]) {
  const byName = new Map<string, { least: number; most: number; isTotal: boolean }>();
  for (const { loadKey, load, N } of forces.filter(({ load: { natures } }) => natures[0] === nature)) {
    const { least = N, most = N } = byName.get(loadKey) ?? {};
    byName.set(loadKey, { least: Math.min(least, N), most: Math.max(most, N), isTotal: load.isTotal });
  }
  const all = [...byName.values()];
  const parts = sum(all.filter(({ isTotal }) => !isTotal).map(({ most }) => most));
  const repeatsParts = (total: number) =>
    parts !== 0 && Math.abs(parts) + Math.abs(total - parts) < allowingRounding(Math.abs(parts));
  return all.filter(({ isTotal, most }) => !(isTotal && repeatsParts(most)));
}

/** Dead loads act together, and so do the live loads that add to each other. Each wind acts alone. */
function setsOf(base: Values, forces: readonly NamedForce[]): Values[] {
  const [dead, live] = [extremes(forces, 'dead'), extremes(forces, 'live')];
  const winds = extremes(forces, 'wind').flatMap(({ least, most }) => (least === most ? [most] : [most, least]));
  const quakes = extremes(forces, 'earthquake').flatMap(({ least, most }) => [-least, most]);
  const sides = [
    [sum(dead.map(({ most }) => most)), sum(live.map(({ most }) => Math.max(0, most)))],
    [sum(dead.map(({ least }) => least)), sum(live.map(({ least }) => Math.min(0, least)))],
  ] as const;
  const differ = sides[0][0] !== sides[1][0] || sides.every(([, onLive]) => onLive !== 0);
  return (differ ? sides : [sides[sides[0][1] === 0 ? 1 : 0]]).map(([onDead, onLive]) => {
    const set = base.without([...AXIAL_FORCES, COL.loadFactor, COL.case]);
    set.set(COL.dead, onDead);
    set.set(COL.live, onLive);
    if (quakes.length > 0) set.set(COL.earthquake, Math.max(...quakes));
    const kept = winds.length > WINDS.length ? [Math.max(...winds), Math.min(...winds)] : winds;
    WINDS.slice(0, kept.length).forEach((column, i) => set.set(column, kept[i]));
    return set;
  });
}

/** Loads that stand in columns act together along their row, and loads that stand in rows down the member. */
export function serviceRowsOf(rows: readonly Values[], primaries: readonly NamedForce[]): Values[] {
  const inRows = primaries.filter(({ inHeading }) => !inHeading);
  const bent = inRows.find(({ row }) => BENDING.some((column) => row.get(column)));
  if (bent) {
    const fix = 'Give the combinations, or unfactored loads in dead_udl_kN_per_m and the like';
    throw new MemberError(
      COL.case.name,
      `The moments and shears of separate loads are not combined. ${fix}`,
      bent.index,
    );
  }
  const sets = rows.flatMap((row) => {
    const own = primaries.filter((force) => force.inHeading && force.row === row);
    return own.length > 0 || UNFACTORED_SPAN_LOADS.some((column) => row.has(column)) ? setsOf(row, own) : [];
  });
  const givesDead = (row: Values) => primaries.some((one) => one.row === row && one.load.natures[0] === 'dead');
  const partial = primaries.find(({ inHeading, row }) => inHeading && !givesDead(row));
  if (partial && primaries.some(({ row }) => row !== partial.row)) {
    const fix = 'Put all its unfactored loads on one row, with a wind column for each direction';
    throw new MemberError(
      partial.heading,
      `It is not clear which of this member's rows act together. ${fix}`,
      partial.index,
    );
  }
  return inRows[0] ? [...sets, ...setsOf(inRows[0].row, inRows)] : sets;
}

/** DL+LL given as one, beside a wind, may be all dead load or none of it. */
export function withGravityAsDead(forces: readonly NamedForce[]): readonly NamedForce[] {
  const loads = forces.map(({ load }) => load);
  return forces.flatMap((force) =>
    isGravityTotal(force.load, loads) ? [force.N, 0].map((N) => ({ ...force, N, load: loadNameOf('dead') })) : force,
  );
}
