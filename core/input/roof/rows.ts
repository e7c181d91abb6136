import { DEFAULT_CODE } from '../../codes/index.ts';
import { FURTHER_JOINTS, MAY_BE_ABSENT, purlinLoads, type RoofLoads } from '../../codes/is875/roof-loads.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import { steelCode } from '../../columns/special-kinds.ts';
import { COL, GEO, ROOF, type Column } from '../../columns/table.ts';
import { USUAL_UNIT } from '../../columns/units.ts';
import { vocabularyOf } from '../../columns/vocabularies.ts';
import { barsOf, type Outline } from '../../model/roof/forms.ts';
import { MOST_PANELS, slopeOf, type Shape } from '../../model/roof/roof.ts';
import { isTubeGrade } from '../../model/steel.ts';
import type { Trial } from '../../optimise/roof.ts';
import { TUBES } from '../../sections/families.ts';
import type { Layout } from '../members/layout.ts';
import type { ReadRoof } from './read.ts';

/** The places that a roof's members and its purlin are given among the members of a run, whatever form it takes. */
export const ROOF_PLACES = 4 * MOST_PANELS + 4;
const PURLIN = 'purlin';

/** All that its members could be called. */
export const ROOF_LABELS = [
  PURLIN,
  ...Array.from({ length: 2 * MOST_PANELS + 2 }, (_, i) =>
    ['top', 'bottom', 'web'].map((kind) => `${kind} ${i + 1}`),
  ).flat(),
];

// prettier-ignore
export const WRITTEN_COLUMNS: readonly Column[] = [
  COL.truss, GEO.node, GEO.x, GEO.y, GEO.support, GEO.braced, COL.case, GEO.role, GEO.loadX, GEO.loadY, GEO.weightY,
  GEO.factors, COL.member, GEO.from, GEO.to, COL.length, COL.lengthOut, COL.kIn, COL.leg, GEO.splice, COL.family, COL.section, COL.quantity, COL.use, COL.slope, COL.sagRods,
  COL.deadUdl, COL.liveUdl, COL.unfactoredWindUdl, COL.livePoint, COL.code, GEO.fromRoof,
];

// prettier-ignore
const OF_PURLIN: readonly Column[] = [
  COL.sagRods, COL.heldDownSlope, COL.laterallySupported, COL.lengthLateral, COL.loadLevel, COL.bearing, COL.deflectionRatio,
];
const OF_BOTH: readonly Column[] = [COL.truss, COL.code, COL.tables, COL.target, COL.cladding, COL.skipChecks];

export function isRoofRow(layout: Layout, { cells }: Row): boolean {
  if (layout.roofAt < 0 || isBlank(cells[layout.roofAt] ?? '')) return false;
  return [COL.member, GEO.node, GEO.factors].every(
    (column) => (cells[layout.field(column)?.position ?? -1] ?? '') === '',
  );
}

type Cells = readonly (readonly [Column, string | number | undefined])[];

/** A row with those of the roof's cells that it `keeps`. A column that is not read is kept as undefined. */
function rowOf(layout: Layout, { row }: ReadRoof, keeps: (column: Column | undefined) => boolean, own: Cells): Row {
  const columns = new Map(layout.viewFor('roof').allFields.map(({ position, column }) => [position, column]));
  const cells = layout.headings.map((_, at) => (keeps(columns.get(at)) ? (row.cells[at] ?? '') : ''));
  for (const [column, value] of own) {
    const [field, { dimension }] = [layout.field(column), column.kind];
    const text = typeof value === 'number' ? String(Math.round(value * 1e5) / 1e5 + 0) : value;
    if (field && text !== undefined) cells[field.position] = field.cellFor(text, dimension && USUAL_UNIT[dimension]);
  }
  return { file: row.file, line: row.line, cells };
}

const isName = (column: Column | undefined) => column === COL.truss;

/** In mm: the longest that a purlin is left to bend down the slope. */
const SAG_ROD_SPACING = 2250;

export function purlinRows(layout: Layout, roof: ReadRoof, shape: Shape): Row[] {
  const { values, site } = roof;
  const [slope, steel] = [slopeOf(shape), values.get(COL.steel)];
  const hasTubes = values.get(COL.family)?.some((family) => TUBES.includes(family));
  const isForTubes = steel !== undefined && isTubeGrade(steel);
  const usual = isForTubes ? 'rhs' : hasTubes ? 'channel|rhs' : 'channel';
  const keeps = (column: Column | undefined) =>
    column !== undefined &&
    ([...OF_PURLIN, ...OF_BOTH].includes(column) || (column === COL.steel && !values.has(ROOF.purlinFamily)));
  return purlinLoads(shape, site).cases.map(({ name, dead, live, point, wind }) =>
    rowOf(layout, roof, keeps, [
      [COL.member, PURLIN],
      [GEO.fromRoof, shape.form],
      [COL.code, steelCode(values.get(COL.code)).beams ? undefined : DEFAULT_CODE.name],
      [COL.use, 'purlin'],
      [COL.section, values.get(ROOF.purlinSection)],
      [COL.family, values.get(ROOF.purlinFamily)?.join('|') ?? (values.has(ROOF.purlinSection) ? undefined : usual)],
      [COL.quantity, (shape.panels + 1) * (values.get(COL.quantity) ?? 1)],
      [COL.length, site.bay],
      [COL.lengthOut, site.bay],
      [COL.slope, slope],
      [COL.sagRods, values.get(COL.sagRods) ?? (slope > 0 ? Math.ceil(site.bay / SAG_ROD_SPACING) - 1 : 0)],
      [COL.case, name],
      [COL.deadUdl, dead],
      [COL.liveUdl, live],
      [COL.livePoint, point],
      [COL.unfactoredWindUdl, wind],
    ]),
  );
}

/** 7.2.4 allows 0.7 to 1 in the plane of a truss, and 7.5.2.1 up to this for a pair of angles. */
export const CHORD_K = 0.85;

export function memberRows(
  layout: Layout,
  roof: ReadRoof,
  outline: Outline,
  { shape, families, keepsLongLegs }: Trial,
): Row[] {
  const hasK = [COL.k, COL.kIn].some((column) => roof.values.has(column));
  const keeps = (column: Column | undefined) => !column || !(OF_PURLIN.includes(column) || vocabularyOf(column));
  return barsOf(outline).map(([label, from, to]) =>
    rowOf(layout, roof, keeps, [
      [COL.member, label],
      [GEO.fromRoof, shape.form],
      [GEO.from, from.label],
      [GEO.to, to.label],
      [COL.kIn, hasK || label.startsWith('web') ? undefined : CHORD_K],
      [COL.leg, keepsLongLegs ? 'long' : undefined],
      [COL.family, families.length > 0 ? families.join('|') : undefined],
    ]),
  );
}

/** The code's own combinations, and the whole of the imposed load to show, unless a load is added under its name. */
function combinationCells(names: readonly string[], added: readonly string[]): Cells[] {
  const sides = names.filter((name) => name.startsWith('LL')).map((name) => `${name}=1`);
  const whole: Cells = [
    [COL.case, 'LL'],
    [GEO.role, 'service'],
    [GEO.factors, sides.join('|')],
  ];
  return [[[GEO.factors, 'code']], ...(sides.length > 0 && !added.includes('LL') ? [whole] : [])];
}

/** The nodes, their loads, and the combinations. `added` are the cases of the user's own loads. */
export function structureRows(
  layout: Layout,
  roof: ReadRoof,
  outline: Outline,
  { cases }: RoofLoads,
  trial: Trial,
  added: readonly string[],
): Row[] {
  const fromEaves = Math.floor(trial.shape.panels / 4);
  const spliced = trial.splicesRafters ? [outline.top[fromEaves], outline.top.at(-1 - fromEaves)] : [];
  const { top, bottom, inner, tied } = outline;
  const nodes = [...new Set([...bottom, ...top, ...inner])].map((node): Cells => {
    const { label, x, y } = node;
    const support = node === bottom[0] ? 'pin' : node === bottom.at(-1) ? 'roller' : undefined;
    const isBraced = support !== undefined || top.includes(node) || tied.includes(node);
    return [
      [GEO.node, label],
      [GEO.x, x],
      [GEO.y, y],
      [GEO.support, support],
      [GEO.braced, isBraced ? 'yes' : 'no'],
      [GEO.splice, spliced.includes(node) ? 'yes' : undefined],
    ];
  });
  const loads = cases.flatMap(({ name, role, forces }) =>
    forces.flatMap(([x, y], i): Cells[] =>
      x === 0 && y === 0
        ? []
        : [
            [
              [GEO.node, top[i]?.label],
              [COL.case, name],
              [GEO.role, role],
              [GEO.loadX, x || undefined],
              [GEO.loadY, y],
            ],
          ],
    ),
  );
  const isWeighed = roof.values.get(COL.selfWeight) !== 'no' && !roof.values.has(GEO.allowance);
  const joints: Cells[] = isWeighed
    ? [
        [
          [COL.case, MAY_BE_ABSENT],
          [GEO.role, 'removable'],
          [GEO.weightY, -FURTHER_JOINTS],
        ],
      ]
    : [];
  const combinations = combinationCells(
    cases.map(({ name }) => name),
    added,
  );
  const all = [...nodes, ...loads, ...joints, ...combinations];
  return all.map((own) => rowOf(layout, roof, isName, own));
}
