import type { DesignCode } from '../../codes/code.ts';
import { isFactored, type LoadCase } from '../../codes/loads.ts';
import { areCombined, hasWind, isCovered, isUnfactored, type LoadName } from '../columns/load-names.ts';
import { COL, DESIGN_FORCES, UNFACTORED_FORCES, UNFACTORED_SPAN_LOADS, WINDS } from '../columns/table.ts';
import { MemberError, quoted } from '../errors.ts';
import { BENDING } from './combinations.ts';
import { loadCasesOf } from './load-cases.ts';
import type { NamedForce } from './named-forces.ts';
import type { Spanning } from './span.ts';
import type { Values } from './values.ts';

const FORCES = [...DESIGN_FORCES, ...UNFACTORED_FORCES];
const isPrimary = ({ load }: NamedForce) => load.kind === 'primary';
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** What rounding in a table can add to a sum of its own figures. */
const allowingRounding = (force: number) => 1.01 * force + 250;

/** The forces of one name are alternatives, such as a load's two ends or its tension and compression. */
function extremes(forces: readonly NamedForce[], nature: LoadName['natures'][number]) {
  const byName = new Map<string, { least: number; most: number; isTotal: boolean }>();
  for (const { loadKey, load, N } of forces.filter(({ load: { natures } }) => natures[0] === nature)) {
    const { least = N, most = N } = byName.get(loadKey) ?? {};
    byName.set(loadKey, { least: Math.min(least, N), most: Math.max(most, N), isTotal: load.isTotal });
  }
  const all = [...byName.values()];
  const parts = sum(all.filter(({ isTotal }) => !isTotal).map(({ most }) => most));
  const repeatsParts = (total: number) => parts !== 0 && Math.abs(total - parts) < 0.01 * Math.abs(parts) + 250;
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
    const set = base.without([...FORCES, COL.loadFactor, COL.case]);
    set.set(COL.dead, onDead);
    set.set(COL.live, onLive);
    if (quakes.length > 0) set.set(COL.earthquake, Math.max(...quakes));
    const kept = winds.length > WINDS.length ? [Math.max(...winds), Math.min(...winds)] : winds;
    WINDS.slice(0, kept.length).forEach((column, i) => set.set(column, kept[i]));
    return set;
  });
}

/** Loads that stand in columns act together along their row, and loads that stand in rows down the member. */
function serviceRowsOf(rows: readonly Values[], primaries: readonly NamedForce[]): Values[] {
  const inRows = primaries.filter(({ inHeading }) => !inHeading);
  const bent = inRows.find(({ row }) => BENDING.some((column) => row.get(column)));
  if (bent) {
    const mend = 'Give the combinations, or unfactored loads in dead_udl_kN_per_m and the like';
    throw new MemberError(
      COL.case.name,
      `The moments and shears of separate loads are not combined. ${mend}`,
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
    const mend = 'Put all its unfactored loads on one row, with a wind column for each direction';
    throw new MemberError(
      partial.heading,
      `It is not clear which of this member's rows act together. ${mend}`,
      partial.index,
    );
  }
  return inRows[0] ? [...sets, ...setsOf(inRows[0].row, inRows)] : sets;
}

function designRowOf({ row, name, load, N, inHeading }: NamedForce, factor: number | undefined): Values {
  const design = row.without(FORCES);
  design.set(COL.axial, N);
  design.set(COL.case, name);
  design.set(COL.loadFactor, factor);
  if (inHeading && hasWind(load) && !row.has(COL.loadType)) design.set(COL.loadType, 'wind');
  return design;
}

/**
 * The cases of a member whose forces are named, in headings or in `case`. Separate loads are combined by the code. A
 * combination or a design force beside them is working, unless it is greater: then it is checked as well.
 */
export function namedCases(
  rows: readonly Values[],
  forces: readonly NamedForce[],
  code: DesignCode,
  span: Spanning,
): LoadCase[] {
  const loads = forces.map(({ load }) => load);
  const combined = forces.some((force) => isPrimary(force) && force.inHeading) || areCombined(loads);
  const primaries = combined ? forces.filter(isPrimary) : [];
  const cases = combined ? loadCasesOf(serviceRowsOf(rows, primaries), code, span, true) : [];
  const greatest = (sign: number) => cases.reduce((most, { N }) => Math.max(most, sign * N), 0);
  const isOutdone = (N: number) => Math.abs(N) <= allowingRounding(greatest(Math.sign(N)));
  const isLimitState = isFactored(code.loadFactors);
  const isSummary = ({ load, inHeading, row }: NamedForce) =>
    !inHeading && !isUnfactored(load) && forces.some((other) => other.row === row && other.inHeading);
  const besideDesign = forces.some(isSummary);
  const hasUnfactored = forces.some(({ load, inHeading }) => inHeading && isUnfactored(load));

  function factorOn(force: NamedForce): number | undefined {
    const { load, row, name = '', inHeading, N } = force;
    const given = row.get(COL.loadFactor);
    if (!isUnfactored(load)) return hasUnfactored && (load.kind === 'factored' || !inHeading) ? 1 : given;
    if (given !== undefined || !isLimitState || isCovered(load, loads, combined, besideDesign)) return given;
    if (N === 0 && !BENDING.some((column) => row.get(column))) return given;
    const mend = 'Use --set load_factor=1.5, or load_factor=1 if it is factored';
    throw new MemberError(
      inHeading ? force.heading : COL.case.name,
      `${quoted(name)} has no load factor. ${mend}`,
      force.index,
    );
  }

  const rest = forces.filter((force) => !primaries.includes(force));
  const add = (some: readonly NamedForce[]) =>
    cases.push(
      ...loadCasesOf(
        some.map((force) => designRowOf(force, factorOn(force))),
        code,
        span,
        true,
      ),
    );
  const isWorking = ({ load, N, row, inHeading }: NamedForce) =>
    combined &&
    ((!isLimitState && load.kind === 'factored') ||
      (inHeading &&
        isOutdone(isUnfactored(load) && isLimitState ? 1.5 * N : N) &&
        primaries.some((one) => one.row === row)));
  add(rest.filter((force) => !force.isSizeOnly && !isSummary(force) && !isWorking(force)));
  if (isLimitState || !combined)
    add(rest.filter((force) => !force.isSizeOnly && isSummary(force) && !(cases.length > 0 && isOutdone(force.N))));

  const most = Math.max(greatest(1), greatest(-1));
  const unclear = rest.find(
    (force) => force.isSizeOnly && force.N > allowingRounding(most) && (isLimitState || !combined),
  );
  if (unclear) {
    const mend = 'Write T or C after it, or use --set sign=tension-positive or sign=compression-positive';
    throw new MemberError(
      unclear.heading,
      `It could be tension or compression, and no other force accounts for it. ${mend}`,
      unclear.index,
    );
  }
  return cases;
}
