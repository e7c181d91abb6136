import { withLugs } from '../../check/lugged-member.ts';
import { withCovers } from '../../check/splice.ts';
import type { CodedMember, DesignCode } from '../../codes/code.ts';
import { MemberError } from '../../columns/errors.ts';
import type { Row } from '../../columns/rows.ts';
import { steelCode } from '../../columns/special-kinds.ts';
import { COL, UNFACTORED_LOADS } from '../../columns/table.ts';
import { envelope, isFactored, type LoadCase } from '../../model/loads.ts';
import type { Span } from '../../model/member.ts';
import type { Restraint } from '../../model/truss/restraints.ts';
import { E250, YST210 } from '../../model/steel.ts';
import type { Request } from '../../optimise/assess.ts';
import type { Limits } from '../../optimise/limits.ts';
import { assemble, type Build } from '../../sections/assembly.ts';
import { familyOf, TUBES, type Family } from '../../sections/families.ts';
import { readSectionName, sectionName, type NamedSection } from '../../sections/names.ts';
import { SectionError, TABLES, type Tables } from '../../sections/profile.ts';
import { requireNoMasonry } from '../masonry/rows.ts';
import { endSpecOf } from './end-spec.ts';
import type { Layout } from './layout.ts';
import { givesMoment, loadCasesOf } from './load-cases.ts';
import { namedCases } from './named-cases.ts';
import { hasNamedForces, markWindCases, namedForcesOf, overridesName } from './named-forces.ts';
import { readLoads, requireNotCalledStrut } from './row-loads.ts';
import { spanningOf, type Spanning } from './span.ts';
import { readShared, type Values } from './values.ts';

/** A member read from its rows. `values` tells what was given from what was assumed. */
export interface ReadMember {
  readonly request: Request;
  readonly values: Values;
  readonly loadRows: readonly Values[];
  readonly cases: readonly LoadCase[];
  /** A case that is named as if it had no factors is taken to have them. */
  readonly takesAsFactored: boolean;
  readonly placing: Placing | undefined;
}

/** What the geometry of its truss says of a member. */
export interface Placing {
  readonly length: number;
  readonly restraint: Restraint;
  /** Its forces come from the analysis, and not from its rows. */
  readonly isAnalysed: boolean;
  readonly goesSlack: boolean;
}

const ANGLES: readonly Family[] = ['angle', 'double-angle'];
const usualFamilies = ({ code, span, end }: CodedMember): readonly Family[] =>
  code.families ?? (span ? [span.use === 'beam' ? 'beam' : 'channel'] : end.splice ? ['flat'] : ANGLES);

function inColumn<T>(column: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof SectionError ? new MemberError(column ?? error.column, error.message) : error;
  }
}

function isSameSection(a: string, b: string): boolean {
  return TABLES.some((tables) => {
    try {
      const [first, second] = [readSectionName(a, tables), readSectionName(b, tables)];
      return (
        sectionName(first) === sectionName(second) &&
        first.leg === second.leg &&
        first.arrangement === second.arrangement
      );
    } catch {
      return false;
    }
  });
}

function limitsOf(values: Values, tables: Tables): Limits {
  const stock = values.get(COL.stock);
  return {
    target: values.get(COL.target) ?? 1,
    maxBolts: values.get(COL.maxBolts) ?? 12,
    minThickness: values.get(COL.minThickness) ?? 0,
    minLeg: values.get(COL.minLeg) ?? 0,
    stock: stock && inColumn(COL.stock.name, () => stock.map((name) => readSectionName(name, tables))),
  };
}

function requireFyBelowFu({ steel, fy, fu }: CodedMember, families: readonly Family[]): void {
  if (fy === undefined && fu === undefined) return;
  const grades = families.map((family) => steel ?? (TUBES.includes(family) ? YST210 : E250));
  if (grades.every((grade) => (fy ?? grade.fy[0]) < (fu ?? grade.fu))) return;
  throw new MemberError(
    COL.fy.name,
    'The yield stress is not below the ultimate. Give both fy_MPa and fu_MPa, or a steel',
  );
}

const BY_PLANE = [COL.lengthIn, COL.lengthOut, COL.kIn, COL.kOut];

function inPlaneAxisOf(layout: Layout, values: Values): CodedMember['inPlaneAxis'] {
  const given = values.get(COL.inPlaneAxis);
  if (given ?? !BY_PLANE.some((column) => values.has(column))) return given;
  return BY_PLANE.every((column) => !values.has(column) || layout.field(column)?.namesAxis) ? 'z' : undefined;
}

const HELD = { no: 'none', yes: 'top', both: 'both' } as const;
const NONE_SKIPPED: readonly string[] = [];

/**
 * A length that is given stands, unless the user has also said that the member's own node is not braced. A section
 * that is rolled, and not said to be, has its lengths about z and y change places.
 */
function lengthsOf(
  values: Values,
  length: number,
  placing: Placing | undefined,
): [inPlane: number, outOfPlane: number] {
  const given = [COL.lengthIn, COL.lengthOut].map((column) => values.get(column) ?? values.get(COL.lengthBraced));
  if (!placing) return [given[0] ?? length, given[1] ?? length];
  const { inPlane, outOfPlane, axis, isSaidUnbraced } = placing.restraint;
  const isUsual =
    axis === (values.get(COL.inPlaneAxis) ?? 'z') || (values.has(COL.inPlaneAxis) && inPlane === outOfPlane);
  const longer = Math.max(inPlane, outOfPlane);
  const placed = isUsual ? [inPlane, outOfPlane] : axis ? [outOfPlane, inPlane] : [longer, longer];
  const [first = length, second = length] = placed.map((own, i) =>
    Math.max(given[i] ?? own, isSaidUnbraced && own === outOfPlane && own > inPlane ? own : 0),
  );
  return [first, second];
}

function memberOf(
  layout: Layout,
  values: Values,
  loadRows: readonly Values[],
  cases: readonly LoadCase[],
  length: number,
  span: Span | undefined,
  tables: Tables,
  placing: Placing | undefined,
): CodedMember {
  const end = endSpecOf(values, span !== undefined, (name) =>
    inColumn(COL.lug.name, () => readSectionName(name, tables)),
  );
  const code = steelCode(values.get(COL.code));
  const [lengthIn, lengthOut] = lengthsOf(values, length, placing);
  const kOut = values.get(COL.kOut) ?? values.get(COL.k) ?? 1;
  return {
    code: end.splice ? withCovers(code) : end.lug ? withLugs(code) : code,
    loads: envelope(cases),
    length,
    lengthIn,
    lengthOut,
    kIn: values.get(COL.kIn) ?? values.get(COL.k) ?? 1,
    kOut,
    effectiveLengthGiven:
      values.has(COL.k) ||
      values.has(COL.kIn) ||
      values.has(COL.kOut) ||
      values.has(COL.lengthBraced) ||
      lengthOut !== length ||
      lengthIn !== length,
    inPlaneAxis: inPlaneAxisOf(layout, values),
    held: HELD[values.get(COL.laterallySupported) ?? 'no'],
    lengthLateral: values.get(COL.lengthLateral),
    loadOnTop: values.get(COL.loadLevel) !== 'centre',
    principalMoments:
      values.get(COL.momentAxes) === 'principal' && (placing?.isAnalysed === true || givesMoment(loadRows)),
    reversal: values.get(COL.reversal) ?? (placing?.goesSlack ? 'wind' : 'none'),
    goesSlack: placing?.goesSlack ?? false,
    pretensioned: values.get(COL.pretensioned) === 'yes',
    steel: values.get(COL.steel),
    fy: values.get(COL.fy),
    fu: values.get(COL.fu),
    tacked: values.get(COL.tacked) ?? 'yes',
    tackSpacing: values.get(COL.tackSpacing),
    lacingSpacing: values.get(COL.lacingSpacing),
    lacing: values.get(COL.lacing),
    loading: values.get(COL.loading),
    restraint: values.get(COL.restraint),
    strutMethod: values.get(COL.strutMethod) ?? 'table-12',
    exposure: values.get(COL.exposure) ?? 'sheltered',
    zincPainted: values.get(COL.paint) === 'zinc',
    hotFinished: values.get(COL.tubeFinish) === 'hot-finished',
    skipped: values.get(COL.skipChecks) ?? NONE_SKIPPED,
    span,
    end,
  };
}

function buildOf(values: Values, named: NamedSection | undefined): Build {
  return {
    arrangement: values.get(COL.arrangement) ?? named?.arrangement,
    leg: values.get(COL.leg) ?? named?.leg,
    spacing: values.get(COL.spacing),
    covers: values.get(COL.covers),
  };
}

function casesOf(layout: Layout, loadRows: readonly Values[], code: DesignCode, span: Spanning): LoadCase[] {
  if (layout.field(COL.case)) markWindCases(loadRows);
  if (hasNamedForces(layout, loadRows)) return namedCases(loadRows, namedForcesOf(layout, loadRows), code, span);
  const hasServiceColumns = layout.fields.some(({ column }) => UNFACTORED_LOADS.includes(column));
  return loadCasesOf(loadRows, code, span, hasServiceColumns);
}

/** Throws a MemberError at the first thing wrong. */
export function readMember(layout: Layout, rows: readonly Row[], placing?: Placing): ReadMember {
  requireNoMasonry(layout, rows);
  const values = readShared(layout, rows, isSameSection);
  if (!values.has(COL.member))
    throw new MemberError(COL.member.name, 'It is blank. Label every row, each load case of a member too');
  const length =
    placing?.length ??
    values.get(COL.length) ??
    values.get(COL.lengthBraced) ??
    ((values.get(COL.joint) ?? 'gusset') === 'gusset' ? undefined : 0);
  if (length === undefined)
    throw new MemberError(
      COL.length.name,
      'It is blank. Give the length between intersections; with an export, its model or connectivity table',
    );

  const isAnalysed = placing?.isAnalysed === true;
  if (isAnalysed && (values.get(COL.use) ?? 'truss') !== 'truss')
    throw new MemberError(
      COL.use.name,
      'A member that is analysed with its truss is no simple span. Blank it, or blank from and to',
    );
  const loadRows = isAnalysed ? [] : rows.map((row, i) => readLoads(layout, row, i));
  const span = isAnalysed ? { length, beam: undefined, isSimple: false } : spanningOf(values, loadRows, length);
  const cases = isAnalysed ? [] : casesOf(layout, loadRows, steelCode(values.get(COL.code)), span);
  const tables = values.get(COL.tables) ?? 'IS808:2021';
  const member = memberOf(layout, values, loadRows, cases, length, span.beam, tables, placing);

  if (member.loads.tension && !member.loads.compression && loadRows[0]?.has(COL.axial))
    requireNotCalledStrut(layout, rows);

  const name = values.get(COL.section);
  const named = name === undefined ? undefined : inColumn(undefined, () => readSectionName(name, tables));
  const build = buildOf(values, named);
  const section = named && inColumn(undefined, () => assemble(named, build));
  const families = values.get(COL.family) ?? (named ? [familyOf(named)] : usualFamilies(member));
  requireFyBelowFu(member, named ? [familyOf(named), ...families] : families);
  // A model whose angles have principal axes cannot say that a short leg is connected.
  const keepsLeg = values.get(COL.momentAxes) === 'principal';
  const request = {
    member,
    section,
    choice: { families, tables, build: keepsLeg ? { ...build, leg: build.leg ?? 'long' } : build },
    limits: limitsOf(values, tables),
  };
  const takesAsFactored = isFactored(member.code.loadFactors) && loadRows.some((row) => overridesName(layout, row));
  return { request, values, loadRows, cases, takesAsFactored, placing };
}
