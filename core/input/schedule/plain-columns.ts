import { CellError, InputError } from '../../columns/errors.ts';
import { forcesInCell, requireTwoSenses } from '../../columns/force-cells.ts';
import { BY_WORDS, unitIn, untagged } from '../../columns/headings.ts';
import { readWritten, unitHint } from '../../columns/quantities.ts';
import {
  mapKey,
  unitSetFor,
  withSenseLetter,
  type ReadingOptions,
  type ResolvedSettings,
} from '../../columns/settings.ts';
import { COL, DESIGN_FORCES, FORCE_COLUMNS, GEO, GEOMETRY, type Column } from '../../columns/table.ts';
import type { Unit } from '../../columns/units.ts';
import { numberStyleOf, withPlainNumber, type NumberStyle } from '../files/number-style.ts';
import type { Grid } from '../files/table.ts';
import { isOwnName, Layout, type Field } from '../members/layout.ts';
import { PRIMARY_OF } from '../members/named-forces.ts';
import { SIGN_HINT } from '../members/row-loads.ts';
import type { Draft } from './draft.ts';
import { forceColumnsOf, isNegative } from './force-columns.ts';
import type { Sign } from './statements.ts';

type Rewrite = (cell: string) => string;

/** The columns of one file, and how to make each of their cells plain. */
export interface PlainColumns {
  readonly layout: Layout;
  readonly rewrites: readonly (readonly [position: number, rewrite: Rewrite])[];
  readonly isLeftOut: (cells: readonly string[]) => boolean;
  /** What every row would fail on, to be asked once for the file. */
  readonly questions: readonly string[];
  readonly remarks: readonly string[];
}

const LENGTHS: readonly Column[] = [COL.length, COL.lengthBraced, COL.lengthIn, COL.lengthOut];
const KIN: readonly (readonly Column[])[] = [
  LENGTHS,
  [...DESIGN_FORCES, ...PRIMARY_OF.keys()],
  [GEO.x, GEO.y, GEO.z],
  [GEO.loadX, GEO.loadY, GEO.loadZ],
];

/** A force, a length or a coordinate with no unit has that of the others, where they agree. */
function sharedUnit(draft: Draft, column: Column): Unit | undefined {
  const kin = KIN.find((columns) => columns.includes(column));
  const [first, ...others] = draft
    .where((one) => kin?.includes(one.column) === true)
    .flatMap((at) => draft.meaningAt(at)?.unit ?? []);
  return others.every(({ name }) => name === first?.name) ? first : undefined;
}

function withUnitSet(heading: string, position: number, options: ReadingOptions, draft: Draft): string {
  const meaning = draft.meaningAt(position);
  if (!meaning || meaning.unit) return heading;
  const unit = unitSetFor(options, meaning.column.kind.dimension) ?? sharedUnit(draft, meaning.column);
  const typed = untagged(heading);
  return unit ? `${typed} (${unit.name})${heading.slice(typed.length)}` : heading;
}

function writtenIn(cells: readonly string[]) {
  return cells.flatMap(forcesInCell).flatMap((cell) => {
    try {
      return [readWritten(cell.replace(/(?<=\d)[,.]|[,.](?=\d)/g, ''), true)].filter(({ value }) => value !== 0);
    } catch {
      return [];
    }
  });
}

function requireEssentials(draft: Draft, layout: Layout, { defaults }: ResolvedSettings): void {
  const has = (column: Column) => layout.field(column) !== undefined || defaults.some((one) => one.column === column);
  const say = (meaning: string, position?: number) =>
    `say which it is with --set "column_map=${position === undefined ? 'HEADING' : draft.keyOf(position)}=${meaning}"`;
  // Moments and shears that are known only by their words do not make a table a truss's.
  const isLoad = (column: Column) => has(column) && draft.meaningAt(draft.at(column) ?? -1)?.priority !== BY_WORDS;
  if (!layout.isForMasonry && !FORCE_COLUMNS.some(isLoad) && forceColumnsOf(draft).length === 0) {
    const [suspect] = layout.suspects;
    const isMoment = unitIn(draft.headings[suspect ?? -1] ?? '', 'moment') !== undefined;
    const hint = suspect === undefined ? '' : ` (the heading "${draft.keyOf(suspect)}" is not understood)`;
    throw new InputError(
      `${draft.name} has no forces${hint}: add a column such as tension_kN, compression_kN or axial_kN, or ${say(isMoment ? 'moment_z' : 'axial', suspect)}.`,
    );
  }
  if (!has(COL.member))
    throw new InputError(
      `${draft.name} has no column of member labels. Head one "member", or ${say('member', layout.unread[0])}.`,
    );
  if (!has(COL.length) && !has(COL.lengthBraced) && !has(COL.joint))
    throw new InputError(
      `${draft.name} has no lengths. Add a column headed length_mm or "Length (m)", or ${say('length')}.`,
    );
}

/** `lettered` gives one force its T or C, where its sign alone would not read the same everywhere. */
function forceRewrite(style: NumberStyle, lettered: Rewrite): Rewrite {
  return (cell) => {
    const parts = forcesInCell(cell).map((part) => withPlainNumber(part, style));
    if (parts.length > 1) requireTwoSenses(cell, parts);
    try {
      return parts.map(lettered).join(' / ');
    } catch (error) {
      if (error instanceof CellError) return parts.join(' / ');
      throw error;
    }
  };
}

function requireNotMapped(name: string, loadCase: string, { case_map: roles }: ReadingOptions): string {
  if ((roles?.get(mapKey(loadCase)) ?? 'factored') === 'factored') return loadCase;
  throw new InputError(
    `${name}: case_map is for exports, and cannot combine the case ${loadCase} here. Use the columns dead_kN, live_kN and wind_kN.`,
  );
}

function signRemark(layout: Layout, sign: Sign | undefined): string[] {
  const signed = layout.allFields.filter(({ column }) => column.kind.signed);
  if (signed.length === 0) return [];
  if (signed.every(({ unsigned }) => unsigned) && !sign) return ['Forces are tension or compression as marked T or C.'];
  return [`${sign === 'compression-positive' ? 'Compression' : 'Tension'} is positive.`];
}

const asItIs: Rewrite = (cell) => cell;

export function plainColumns(grid: Grid, draft: Draft, settings: ResolvedSettings): PlainColumns {
  const { options } = settings;
  const layout = new Layout(
    draft.headings.map((heading, i) => withUnitSet(heading, i, options, draft)),
    [],
    draft.hasGeometry,
    draft.vocabularies,
  );
  if (!layout.fields.some(({ column }) => GEOMETRY.includes(column))) requireEssentials(draft, layout, settings);
  const fields = layout.allFields;
  const cellsOf = ({ position }: Field) => draft.cellsAt(position);
  const evidence = fields
    .filter(({ column }) => column.kind.numeric ?? column === COL.boltClass)
    .flatMap((field) => (field.column.kind.signed ? cellsOf(field).flatMap(forcesInCell) : cellsOf(field)));
  const style = numberStyleOf(evidence, grid.delimiter, options.decimal);
  const isPrimary = ({ column, load }: Field) => PRIMARY_OF.has(column) || load?.kind === 'primary';
  const hasLoads = fields.some((field) => isPrimary(field) && cellsOf(field).length > 0);
  const sign = options.sign ?? (hasLoads ? 'tension-positive' : undefined);
  /** Beside the forces that it comes from, a column with no signs gives only their size. */
  const isSizeOnly = (field: Field) =>
    field.unsigned &&
    !cellsOf(field).some(isNegative) &&
    (hasLoads || (!field.load && layout.caseFields.some(({ load }) => load)));
  const hasOwnSense = (field: Field) => field === layout.field(COL.axial) && layout.field(COL.sense) !== undefined;

  function rewriteFor(field: Field): Rewrite {
    const { column, position, unsigned } = field;
    if (column === COL.tension || column === COL.compression) {
      const cells = cellsOf(field).filter((cell) => /[1-9]/.test(cell));
      const isOwnTension = isOwnName(draft.headings[position] ?? '', COL.tension);
      const hasOther = fields.some((other) => other.column === COL.compression && !cellsOf(other).some(isNegative));
      if (cells.length > 0 && cells.every(isNegative) && (column === COL.compression || (hasOther && !isOwnTension)))
        return (cell) =>
          isNegative(cell) ? withPlainNumber(cell.replace(/^\(?[-−–]\)? ?/, ''), style) : requireNil(cell);
    }
    if (!column.kind.signed) return (cell) => withPlainNumber(cell, style);
    if (!sign || hasOwnSense(field) || (sign === 'tension-positive' && !unsigned)) return forceRewrite(style, asItIs);
    const onlyNegatives = isSizeOnly(field);
    return forceRewrite(style, (part) => (onlyNegatives && !isNegative(part) ? part : withSenseLetter(part, sign)));
  }

  const questions = new Map<string, string>();
  const numeric = fields.filter(({ column }) => column.kind.numeric);
  for (const field of numeric) {
    const { dimension } = field.column.kind;
    const needsSign = field.unsigned && !sign && !hasOwnSense(field) && !isSizeOnly(field);
    const written = dimension && (!field.unit || needsSign) ? writtenIn(cellsOf(field)) : [];
    // A stray moment with no unit stops only the members that have one.
    const isStray = dimension === 'moment' && draft.meaningAt(field.position)?.priority === BY_WORDS;
    if (!dimension || written.length === 0 || (isStray && written.length < draft.sample.length)) continue;
    const ask = (topic: string, question: string) =>
      questions.has(topic) ||
      questions.set(topic, `column ${untagged(layout.headings[field.position] ?? '')}: ${question}`);
    if (!field.unit && written.every(({ unit }) => unit === ''))
      ask(dimension, `it has no unit. ${unitHint(dimension)}`);
    if (needsSign && written.every(({ sense }) => sense === 0))
      ask('sign', `the heading does not say whether tension or compression is positive. ${SIGN_HINT}`);
  }

  const rewrites = numeric.map((field) => [field.position, rewriteFor(field)] as const);
  const [sectionAt, sectionMap] = [layout.field(COL.section)?.position ?? -1, options.section_map];
  const caseAt = layout.field(COL.case)?.position;
  if (options.case_map && caseAt !== undefined && !draft.hasGeometry)
    rewrites.push([caseAt, (cell) => requireNotMapped(grid.name, cell, options)]);
  if (sectionMap && sectionAt >= 0) rewrites.push([sectionAt, (cell) => sectionMap.get(mapKey(cell)) ?? cell]);
  return {
    layout,
    rewrites,
    isLeftOut: (cells) => sectionMap?.get(mapKey(cells[sectionAt] ?? '')) === 'ignore',
    questions: [...questions.values()],
    remarks: [
      ...signRemark(layout, options.sign),
      ...(style.comma === 'decimal' ? ['Numbers have decimal commas.'] : []),
    ],
  };
}

function requireNil(cell: string): string {
  if (!/[1-9]/.test(cell)) return cell;
  throw new CellError('It is positive, and the rows above are negative. Put signed forces in axial_kN');
}
