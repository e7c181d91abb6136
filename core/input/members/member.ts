import { withLugs } from '../../check/lugged-member.ts';
import { withCovers } from '../../check/splice.ts';
import type { CodedMember } from '../../codes/code.ts';
import { MemberError } from '../../columns/errors.ts';
import { steelCode } from '../../columns/special-kinds.ts';
import { COL } from '../../columns/table.ts';
import { envelope, type LoadCase } from '../../model/loads.ts';
import type { Span } from '../../model/member.ts';
import type { Restraint } from '../../model/truss/restraints.ts';
import { readSectionName } from '../../sections/names.ts';
import { SectionError, type Tables } from '../../sections/profile.ts';
import { endSpecOf } from './end-spec.ts';
import type { Layout } from './layout.ts';
import { givesMoment } from './load-cases.ts';
import { type Values } from './values.ts';

/** What the geometry of its truss says of a member. */
export interface Placing {
  readonly length: number;
  readonly restraint: Restraint;
  /** Its forces come from the analysis, and not from its rows. */
  readonly isAnalysed: boolean;
  readonly goesSlack: boolean;
}

export function inColumn<T>(column: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof SectionError ? new MemberError(column ?? error.column, error.message) : error;
  }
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

export function memberOf(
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
