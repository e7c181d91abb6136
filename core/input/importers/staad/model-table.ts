import { listed } from '../../../columns/errors.ts';
import type { Row } from '../../../columns/rows.ts';
import type { ReadingOptions } from '../../../columns/settings.ts';
import { COL, COLUMNS, GEO, type Column } from '../../../columns/table.ts';
import { coincidentNodes, doubledLinks } from '../../../model/truss/faults.ts';
import { placeLink } from '../../../model/truss/structure.ts';
import { ZERO } from '../../../model/truss/vectors.ts';
import type { Table } from '../../files/table.ts';
import { descriptionOf } from '../analysis-table.ts';
import type { Analysis } from '../analysis.ts';
import { isKnownSection, sectionOf } from '../model-section.ts';
import { caseRows, type Cells } from './case-rows.ts';
import { NotAnalysed } from './context.ts';
import type { StaadModel } from './model.ts';
import { StaadStructure } from './structure.ts';

const text = (value: string | number | undefined) =>
  typeof value === 'number' ? String(Number(value.toPrecision(11))) : (value ?? '');

/** Rows under the columns that any of them uses. */
function tabled(rows: readonly Cells[], file: number): { headings: string[]; rows: Row[] } {
  const used = new Set<Column>([COL.member, GEO.node, GEO.x, GEO.y, GEO.from, GEO.to]);
  for (const { cells } of rows) for (const [column, value] of cells) if (text(value) !== '') used.add(column);
  const order = (column: Column) =>
    column === COL.member ? -1 : column.index < GEO.node.index ? column.index + COLUMNS.length : column.index;
  const columns = [...used].sort((a, b) => order(a) - order(b));
  const places = new Map(columns.map((column, at) => [column, at]));
  return {
    headings: columns.map(({ name }) => name),
    rows: rows.map(({ line, cells: given }) => {
      const cells = columns.map(() => '');
      for (const [column, value] of given) if (places.has(column)) cells[places.get(column) ?? 0] = text(value);
      return { file, line, cells };
    }),
  };
}

function nodeRows(
  { joints, lines }: StaadModel,
  { supports, kind }: StaadStructure,
  wanted: (joint: number) => boolean,
): Cells[] {
  const isFlat = kind === 'PLANE' && new Set([...joints.values()].map(([, , z]) => z)).size === 1;
  return [...joints].flatMap(([joint, [x, y, z]]) =>
    wanted(joint)
      ? {
          line: lines.joints.get(joint) ?? 0,
          cells: [
            [GEO.node, joint],
            [GEO.x, x],
            [GEO.y, y],
            [GEO.z, isFlat ? undefined : z],
            [GEO.support, supports.get(joint)],
          ],
        }
      : [],
  );
}

/** STAAD's z is the minor axis of an ST angle, and lies along the width of a flat or a tube whichever way that stands. */
function turnOf(analysis: Analysis, label: string, options: ReadingOptions): number {
  const model = analysis.modelOf(label);
  const { name, axes } = sectionOf(model, analysis, options);
  const [depth = 0, width = 0] = (name.match(/\d+(\.\d+)?/g) ?? []).map(Number);
  return (axes === 'principal' ? !model.isReversed : axes === 'unknown' && depth < width) ? 90 : 0;
}

function memberRows(
  model: StaadModel,
  structure: StaadStructure,
  analysis: Analysis,
  options: ReadingOptions,
): Cells[] {
  const isPinned = structure.kind === 'TRUSS' || (options.joints ?? 'rigid') !== 'rigid';
  return [...model.incidences].map(([member, [from, to]]): Cells => {
    const label = String(member);
    const own = analysis.modelOf(label);
    const section = sectionOf(own, analysis, options);
    const isBar = isPinned || structure.trusses.has(member) || structure.ties.has(member);
    const turn = isBar ? 0 : turnOf(analysis, label, options);
    // Turning the section by a quarter turns its releases with it.
    const releases = structure.releases
      .get(member)
      ?.join('|')
      .replace(/m([yz])/g, (all, axis) => (turn === 0 ? all : axis === 'y' ? 'mz' : 'my'));
    const { A, Iz, Iy, It } =
      (section.name !== '' && !isKnownSection(section.name) && structure.stiffnesses.ofMembers.get(member)) || {};
    const { E, G, density } = structure.materials.of(member);
    return {
      line: model.lines.members.get(member) ?? 0,
      cells: [
        [COL.member, label],
        [GEO.from, from],
        [GEO.to, to],
        ...descriptionOf({
          ...own,
          ...section,
          name: section.name === 'ignore' ? (own.section ?? '') : section.name,
          length: undefined,
        }),
        [COL.selfWeight, 'no'],
        [GEO.tensionOnly, structure.ties.has(member) ? 'yes' : undefined],
        [GEO.fixity, isBar ? 'pinned' : (releases ?? 'rigid')],
        [GEO.roll, (structure.materials.betas.get(member) ?? 0) + turn || undefined],
        [GEO.area, A],
        ...(isBar
          ? []
          : ([
              [GEO.inertiaZ, Iz],
              [GEO.inertiaY, Iy],
              [GEO.torsionConstant, It],
              [GEO.shearModulus, G],
            ] as const)),
        [GEO.modulus, E],
        [GEO.density, density],
      ],
    };
  });
}

/** A STAAD model by itself, as a schedule with nodes and loads. Throws NotAnalysed. */
export function modelTable(model: StaadModel, analysis: Analysis, file: number, options: ReadingOptions): Table {
  const structure = new StaadStructure(model);
  const { cases } = structure.loads;
  const loads = caseRows(model.name, cases, options);
  const members = memberRows(model, structure, analysis, options);
  const { headings, rows } = tabled([...nodeRows(model, structure, () => true), ...members, ...loads], file);
  const rigid = members.filter(({ cells }) =>
    cells.some(([column, value]) => column === GEO.fixity && value !== 'pinned'),
  ).length;
  const partial = [...structure.releases].flatMap(([member, parts]) => (parts.join().includes('=') ? member : []));
  const isWeighed = [...cases.values()].some((one) =>
    one.loads.some((load) => 'shape' in load && load.shape === 'weight'),
  );
  const remarks = [
    ...analysis.remarks,
    rigid > 0
      ? `It is NOT a pin-jointed truss: ${rigid} of its ${members.length} members have rigid joints, which are kept. Use --set joints=pinned to pin them all.`
      : 'Every member is pin-ended.',
    rigid > 0 &&
      partial.length > 0 &&
      `A partial release is taken as a spring that leaves that share of a fixed end's moment, and frees no torsion, for: ${listed(partial)}.`,
    rigid > 0 &&
      structure.materials.squared.size > 0 &&
      `BETA ANGLE and RANGLE are taken as 45 degrees, for: ${listed([...structure.materials.squared])}.`,
    rigid > 0 && 'Shear deformation is left out.',
    !isWeighed && 'The model has no SELFWEIGHT, and none is added.',
  ].filter((remark) => remark !== false);
  const reading = {
    file: model.name,
    format: 'STAAD.Pro model: structure, loads and load cases',
    columns: [],
    passed_through: [],
    remarks,
    warnings: analysis.warnings,
  };
  return { headings, batches: [rows], readings: () => [reading] };
}

/** Beyond this many members, a model that comes with its forces is not drawn. */
const MOST_DRAWN = 2000;

/** The geometry of a plane model that is sound and wholly understood; undefined for any other. */
export function planeGeometry(
  model: StaadModel,
): { nodes: Cells[]; ofMember: (label: string) => Cells['cells'] } | undefined {
  const { joints, incidences } = model;
  if (incidences.size > MOST_DRAWN || new Set([...joints.values()].map(([, , z]) => z)).size > 1) return undefined;
  const used = [...new Set([...incidences.values()].flat())];
  const nodes = used.map((joint) => ({
    label: '',
    at: joints.get(joint) ?? ZERO,
    held: [],
    braced: undefined,
    splice: false,
  }));
  const links = [...incidences.values()].map((ends) => {
    const [from = 0, to = 0] = ends.map((joint) => used.indexOf(joint));
    return {
      label: '',
      from,
      to,
      ...placeLink(nodes[from]?.at ?? ZERO, nodes[to]?.at ?? ZERO, 0),
      fixity: undefined,
      tensionOnly: false,
    };
  });
  const outline = { nodes, links, normal: 2 } as const;
  if (coincidentNodes(outline).length + doubledLinks(outline).length > 0 || links.some(({ length }) => length < 2))
    return undefined;
  try {
    const structure = new StaadStructure(model);
    if (structure.supports.size === 0) return undefined;
    const ofMember = (label: string): Cells['cells'] => {
      const [from, to] = incidences.get(Number(label)) ?? [];
      return [
        [GEO.from, from],
        [GEO.to, to],
        [GEO.roll, structure.materials.betas.get(Number(label))],
      ];
    };
    return { nodes: nodeRows(model, structure, (joint) => used.includes(joint)), ofMember };
  } catch (error) {
    if (error instanceof NotAnalysed) return undefined;
    throw error;
  }
}

/** A table of forces with the nodes of its model, which give the lengths out of plane and the picture. */
export async function withGeometry(
  table: Table,
  geometry: NonNullable<ReturnType<typeof planeGeometry>>,
  file: number,
  members: number,
): Promise<Table> {
  const given: Row[] = [];
  for await (const rows of table.batches) given.push(...rows);
  const labels = new Set(given.map(({ cells }) => cells[0] ?? ''));
  const isWhole =
    labels.size === members &&
    given.every(({ problem, cells }) => !problem && geometry.ofMember(cells[0] ?? '')[0]?.[1] !== undefined);
  if (!isWhole) return { ...table, batches: [given] };
  const placed = tabled(
    [...geometry.nodes, ...given.map(({ line, cells }) => ({ line, cells: geometry.ofMember(cells[0] ?? '') }))],
    file,
  );
  const rows = placed.rows.map((row, i) => {
    const own = given[i - geometry.nodes.length] ?? { ...row, cells: table.headings.map(() => '') };
    return { ...own, cells: [...own.cells, ...row.cells.slice(1)] };
  });
  return { ...table, headings: [...table.headings, ...placed.headings.slice(1)], batches: [rows] };
}
