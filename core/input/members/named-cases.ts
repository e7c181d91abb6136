import type { DesignCode } from '../../codes/code.ts';
import { MemberError, quoted } from '../../columns/errors.ts';
import { areCombined, hasWind, isCovered, isUnfactored, loadNameOf } from '../../columns/load-names.ts';
import { COL } from '../../columns/table.ts';
import { isFactored, type LoadCase } from '../../model/loads.ts';
import { BENDING } from './combinations.ts';
import { loadCasesOf, nameByForce } from './load-cases.ts';
import type { NamedForce } from './named-forces.ts';
import { allowingRounding, AXIAL_FORCES, serviceRowsOf, withGravityAsDead } from './separate-loads.ts';
import type { Spanning } from './span.ts';
import type { Values } from './values.ts';

const isPrimary = ({ load }: NamedForce) => load.kind === 'primary';
const isDead = ({ load: { natures } }: NamedForce) => natures.join() === 'dead';

const fault = ({ inHeading, name, heading, index }: NamedForce, message: string) =>
  new MemberError(inHeading || name === undefined ? heading : COL.case.name, message, index);

/** The rows here are made up, so an error is put on the row that they came from. */
function casesOf(rows: readonly Values[], index: number, code: DesignCode, span: Spanning): LoadCase[] {
  try {
    return loadCasesOf(rows, code, span, true);
  } catch (error) {
    throw error instanceof MemberError ? new MemberError(error.column, error.message, index) : error;
  }
}

function designRowOf({ row, name, load, N, inHeading }: NamedForce, factor: number | undefined): Values {
  const design = row.without(AXIAL_FORCES);
  design.set(COL.axial, N);
  design.set(COL.case, name ?? nameByForce(N));
  design.set(COL.loadFactor, factor);
  if (inHeading && hasWind(load) && !row.has(COL.loadType)) design.set(COL.loadType, 'wind');
  return design;
}

/** A design force in a row of named loads, which it sums up. */
const isSummaryOf = (forces: readonly NamedForce[]) => {
  const rows = new Set(forces.flatMap(({ inHeading, row }) => (inHeading ? row : [])));
  return ({ load, inHeading, row }: NamedForce) => !inHeading && !isUnfactored(load) && rows.has(row);
};

/** Loads that act together must not be checked each by itself. */
function requireNoneApart(forces: readonly NamedForce[], combined: boolean): void {
  const isSummary = isSummaryOf(forces);
  const stray = forces.find(
    (one) =>
      one.load.kind === 'unknown' &&
      one.name !== undefined &&
      !isSummary(one) &&
      !/comb|lcb|env|max|min|design/i.test(one.name),
  );
  if (combined && stray && stray.N !== 0 && !stray.inHeading) {
    const fix = 'Put dead, live or wind in its name, or the combination that it is';
    throw fault(stray, `${quoted(stray.name ?? '')} may be a load to add to the others. ${fix}`);
  }
  const parts = combined ? [] : forces.filter(({ load }) => load.kind === 'factored' && load.natures.length === 1);
  const isWhole = (one: NamedForce) => isSummary(one) || (one.load.natures.length > 1 && !isUnfactored(one.load));
  const apart = parts.some(isDead) && !forces.some(isWhole) ? parts.find((one) => !isDead(one)) : undefined;
  if (apart)
    throw fault(apart, `${quoted(apart.name ?? '')} acts with the dead load. Give their sum, or both without factors`);
}

/**
 * The cases of a member whose forces are named, in headings or in `case`. Separate loads are combined by the code. A
 * combination or a design force beside them is working, unless it is greater: then it is checked as well.
 */
export function namedCases(
  rows: readonly Values[],
  named: readonly NamedForce[],
  code: DesignCode,
  span: Spanning,
): LoadCase[] {
  const forces = withGravityAsDead(named);
  const loads = [...new Set(forces.map(({ load }) => load))];
  const combined = forces.some((force) => isPrimary(force) && force.inHeading) || areCombined(loads);
  requireNoneApart(forces, combined);
  const primaries = combined ? forces.filter(isPrimary) : [];
  const cases = primaries[0] ? casesOf(serviceRowsOf(rows, primaries), primaries[0].index, code, span) : [];
  const greatest = (sign: number) => cases.reduce((most, { N }) => Math.max(most, sign * N), 0);
  const isOutdone = (N: number) => Math.abs(N) <= allowingRounding(greatest(Math.sign(N)));
  const isLimitState = isFactored(code.loadFactors);
  const isSummary = isSummaryOf(forces);
  const summaries = forces.filter(isSummary);
  const hasUnfactored = forces.some(({ load, inHeading }) => inHeading && isUnfactored(load));

  const alone = combined && !primaries.some(isDead) ? Math.max(greatest(1), greatest(-1)) : 0;
  const unexplained = summaries.find(
    ({ N }) => N !== 0 && alone > 0 && Math.abs(Math.abs(N) - alone) > allowingRounding(alone) - alone,
  );
  if (unexplained)
    throw fault(
      unexplained,
      'This member has both design forces and unfactored loads, and no dead load. Give only one kind',
    );

  function factorOn(force: NamedForce): number | undefined {
    const { load, row, name = '', heading, inHeading, N } = force;
    const given = row.get(COL.loadFactor);
    const hasItsOwn = hasUnfactored
      ? load.kind === 'factored' || !inHeading
      : loadNameOf(heading).kind === 'factored' && !inHeading;
    if (!isUnfactored(load)) return hasItsOwn ? 1 : given;
    if (given !== undefined || !isLimitState || isCovered(load, loads, combined, summaries.length > 0)) return given;
    if (N === 0 && !BENDING.some((column) => row.get(column))) return given;
    throw fault(
      force,
      `${quoted(name)} has no load factor. Use --set load_factor=1.5, or load_factor=1 if it is factored`,
    );
  }

  const add = (some: readonly NamedForce[]) =>
    some.forEach((force) => cases.push(...casesOf([designRowOf(force, factorOn(force))], force.index, code, span)));
  const isWorking = ({ load, N, row, inHeading }: NamedForce) =>
    combined &&
    ((!isLimitState && load.kind === 'factored') ||
      (inHeading &&
        isOutdone(isUnfactored(load) && isLimitState ? 1.5 * N : N) &&
        primaries.some((one) => one.row === row)));
  const rest = forces.filter((force) => !(combined && isPrimary(force)));
  add(rest.filter((force) => !force.isSizeOnly && !isSummary(force) && !isWorking(force)));
  // Under working stresses, a design force beside the loads may have factors that do not belong.
  if (combined && !isLimitState) return cases;
  add(summaries.filter((force) => !force.isSizeOnly && !(cases.length > 0 && isOutdone(force.N))));

  const most = allowingRounding(Math.max(greatest(1), greatest(-1)));
  const unclear = rest.find((force) => force.isSizeOnly && force.N > most);
  if (!unclear) return cases;
  const cause = 'It could be tension or compression, and no other force accounts for it';
  throw new MemberError(unclear.heading, `${cause}. Write T or C after it`, unclear.index);
}
