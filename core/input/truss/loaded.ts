import { Frame } from '../../analysis/frame.ts';
import type { LoadedTruss } from '../../check/truss/response.ts';
import { TRUSS_DEFLECTION_RATIOS } from '../../check/truss/whole.ts';
import { DEFAULT_CODE } from '../../codes/index.ts';
import { quoted } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import type { Row } from '../../columns/rows.ts';
import { steelCode } from '../../columns/special-kinds.ts';
import { COL, GEO } from '../../columns/table.ts';
import { withCommas } from '../../columns/thousands.ts';
import { spansOf } from '../../model/truss/spans.ts';
import { entry, isOutOfPlane, isSupport, type Structure } from '../../model/truss/structure.ts';
import type { Layout } from '../members/layout.ts';
import { trussCases, type TrussCases } from './cases.ts';
import type { Geometry } from './geometry.ts';
import { givenCases, type GivenCase } from './given-cases.ts';
import type { RowLoad } from './loads.ts';
import { modelledOf, type Modelled } from './stiffness.ts';
import { TrussError, valueIn, type TrussRows } from './truss-rows.ts';

/** A truss as its rows load it. */
export interface ReadTruss extends LoadedTruss {
  readonly loads: TrussCases;
  readonly modelled: readonly Modelled[];
  /** The nodes that have a load, or a loaded member. */
  readonly loaded: ReadonlySet<number>;
  /** The dead and live loads that pull upward on the whole. */
  readonly upward: readonly string[];
}

/** One with a load across its plane is a space truss after all, if it was given as one. */
function structureUnder({ structure, hasDepth }: Geometry, loads: readonly RowLoad[]): Structure {
  const leaves = (values: readonly number[]) => values.some((value, k) => value !== 0 && isOutOfPlane(structure, k));
  const across = loads.find(
    ({ onNode, onLinks = [] }) =>
      leaves(onNode?.force ?? []) || leaves(onNode?.move ?? []) || onLinks.some(({ force }) => leaves(force)),
  );
  if (!across) return structure;
  if (hasDepth) return { ...structure, normal: undefined };
  throw new TrussError(
    across.row,
    '',
    'This load acts out of the plane of the truss. Remove it, or give every node z_mm and brace the truss in space',
  );
}

function codeOf(layout: Layout, { members }: Geometry) {
  const codes = members.map(({ rows }) => steelCode(valueIn(layout, rows, COL.code, 'its member')));
  const [first = DEFAULT_CODE] = codes;
  const other = codes.findIndex((code) => code.loadFactors !== first.loadFactors);
  if (other < 0) return first;
  throw new TrussError(
    members[other]?.rows[0],
    COL.code,
    `Its loads are not combined as those of ${first.name} are. Use one code for a truss that is analysed`,
  );
}

function ratioOf(layout: Layout, rows: readonly Row[]): number {
  const given = valueIn(layout, rows, GEO.deflectionRatio, 'this truss');
  if (given !== undefined) return given;
  const ratios = TRUSS_DEFLECTION_RATIOS[valueIn(layout, rows, COL.building, 'this truss') ?? 'industrial'];
  return ratios[valueIn(layout, rows, COL.cladding, 'this truss') === 'brittle' ? 1 : 0];
}

/** y is up, so loads typed as sizes would lift the truss. */
function upwardCases({ normal }: Structure, cases: readonly GivenCase[]): string[] {
  return cases.flatMap(({ loading: { name, onNodes, onLinks }, role, rows }) => {
    const forces = [...onNodes.map(({ force }) => force.slice(0, 3)), ...onLinks.map(({ force }) => force)].filter(
      (force) => force.some(Boolean),
    );
    if ((role !== 'dead' && role !== 'live') || !forces.some(([, y = 0]) => y > 0) || forces.some(([, y = 0]) => y < 0))
      return [];
    if (role === 'live' || normal === undefined || forces.some(([x, , z]) => x !== 0 || z !== 0)) return name;
    throw new TrussError(
      rows[0],
      GEO.loadY,
      `The dead load ${quoted(name)} acts upward. y is up, so make a downward load negative`,
    );
  });
}

function requireFitsWorker({ profile, structure: { links } }: Frame, combinations: number, row: Row | undefined): void {
  const slackens = links.some(({ tensionOnly }) => tensionOnly);
  const bent = links.filter(({ fixity }) => fixity).length;
  const cause =
    profile.entries > LIMITS.matrixEntries || profile.work * (slackens ? 4 * combinations : 1) > LIMITS.matrixWork
      ? `Its ${withCommas(profile.firstRows.length)} equations are too many, or too widely joined${slackens ? ', to solve for each combination' : ''}`
      : (links.length + (LIMITS.bentWeight - 1) * bent) * combinations > LIMITS.memberCombinations &&
        `It has too many members${bent > 0 ? ' with rigid joints' : ''} for its ${withCommas(combinations)} cases and combinations`;
  if (cause)
    throw new TrussError(row, '', `${cause}. Split the structure, or analyse it elsewhere and give its forces`);
}

export function readLoaded(
  layout: Layout,
  truss: TrussRows,
  geometry: Geometry,
  rowLoads: readonly RowLoad[],
): ReadTruss {
  const structure = structureUnder(geometry, rowLoads);
  const first = geometry.members[0]?.rows[0];
  if (rowLoads.length === 0)
    throw new TrussError(
      first,
      '',
      'The truss has no loads, and its members no forces. Give its nodes load_y_kN, with a case',
    );
  if (!structure.nodes.some(isSupport))
    throw new TrussError(
      geometry.nodeRows[0]?.[0],
      GEO.support,
      'No node has a support, so the truss is a mechanism. Give one a pin, and another a roller',
      [...structure.nodes.keys()],
    );
  const weighs = valueIn(layout, truss.others, COL.selfWeight, 'this truss') !== 'no';
  const modelled = geometry.members.map((member, link) =>
    modelledOf(layout, member, entry(structure.links, link), structure.normal !== undefined, weighs),
  );
  const weights = modelled.flatMap(({ weight }, link) => (weight ? { ...weight, link } : []));
  const given = givenCases(layout, rowLoads);
  const loads = trussCases(layout, truss.others, given, weights, codeOf(layout, geometry));
  const frame = new Frame(structure);
  requireFitsWorker(frame, loads.design.length + loads.reported.length, first);
  const loaded = given.flatMap(({ loading: { onNodes, onLinks }, role }) =>
    role === 'ignore'
      ? []
      : [
          ...onNodes.flatMap(({ node, force }) => (force.some(Boolean) ? node : [])),
          ...onLinks.flatMap(({ link, shape, force, start, end }) => {
            const { from, to, length } = entry(structure.links, link);
            const isAlongIt = shape !== 'weight' && shape !== 'point' && force.some(Boolean);
            return isAlongIt ? [...(start === 0 ? [from] : []), ...(end === length ? [to] : [])] : [];
          }),
        ],
  );
  return {
    frame,
    loads,
    spans: spansOf(structure),
    deflectionRatio: ratioOf(layout, [...truss.others, ...geometry.members.flatMap(({ rows }) => rows)]),
    modelled,
    loaded: new Set(loaded),
    upward: upwardCases(structure, given),
  };
}
