import type { CodedMember, DesignCode } from '../../codes/code.ts';
import { MemberError } from '../../columns/errors.ts';
import type { Row } from '../../columns/rows.ts';
import { steelCode } from '../../columns/special-kinds.ts';
import { COL, UNFACTORED_LOADS } from '../../columns/table.ts';
import { isFactored, type LoadCase } from '../../model/loads.ts';
import { E250, YST210 } from '../../model/steel.ts';
import type { Request } from '../../optimise/assess.ts';
import type { Limits } from '../../optimise/limits.ts';
import { assemble, type Build } from '../../sections/assembly.ts';
import { familyOf, TUBES, type Family } from '../../sections/families.ts';
import { readSectionName, sectionName, type NamedSection } from '../../sections/names.ts';
import { TABLES, type Tables } from '../../sections/profile.ts';
import { requireNoMasonry } from '../masonry/rows.ts';
import type { Layout } from './layout.ts';
import { loadCasesOf } from './load-cases.ts';
import { inColumn, memberOf, type Placing } from './member.ts';
import { namedCases } from './named-cases.ts';
import { hasNamedForces, markWindCases, namedForcesOf, overridesName } from './named-forces.ts';
import { readLoads, requireNotCalledStrut } from './row-loads.ts';
import { requireNoPartsApart } from './rows-apart.ts';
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

const ANGLES: readonly Family[] = ['angle', 'double-angle'];
const usualFamilies = ({ code, span, end }: CodedMember): readonly Family[] =>
  code.families ?? (span ? [span.use === 'beam' ? 'beam' : 'channel'] : end.splice ? ['flat'] : ANGLES);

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
  requireNoPartsApart(layout, rows, loadRows);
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
