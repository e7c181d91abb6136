import { CellError, MemberError, quoted } from '../../columns/errors.ts';
import { forcesInCell, requireTwoSenses } from '../../columns/force-cells.ts';
import { caseNameIn, untagged } from '../../columns/headings.ts';
import { isUnfactored } from '../../columns/load-names.ts';
import { readWritten } from '../../columns/quantities.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import { COL, DESIGN_FORCES, GEO, UNFACTORED_FORCES, type Column } from '../../columns/table.ts';
import type { Field, Layout } from './layout.ts';
import { readCell, Values, type Further } from './values.ts';

export const SIGN_HINT =
  'Write T or C after each force, or use --set sign=tension-positive or sign=compression-positive';

/** A T or C in a column of its own can turn only axial_kN. Every other force must already agree with it. */
function contradicts(values: Values, sense: 'T' | 'C'): boolean {
  const [tension = 0, compression = 0] = [values.get(COL.tension), values.get(COL.compression)];
  const gravity = (values.get(COL.dead) ?? 0) + (values.get(COL.live) ?? 0) || (values.get(COL.wind) ?? 0);
  if (sense === 'C') return gravity > 0 || (tension > 0 && compression === 0);
  return gravity < 0 || (values.get(COL.axial) ?? 0) < 0 || (compression > 0 && tension === 0);
}

function furtherIn(layout: Layout, field: Field, cell: string, rowIndex: number): Further[] {
  const heading = layout.headings[field.position] ?? '';
  try {
    const parts = forcesInCell(cell);
    if (parts.length > 1) requireTwoSenses(cell, parts);
    return parts.map((part) => {
      const N = field.read(part) as number;
      const isSizeOnly = field.unsigned && N !== 0 && readWritten(part, true).sense === 0;
      return { field, heading: caseNameIn(heading), N: isSizeOnly ? Math.abs(N) : N, isSizeOnly };
    });
  } catch (error) {
    throw error instanceof CellError ? new MemberError(heading, error.message, rowIndex) : error;
  }
}

export function requireNoSuspects(layout: Layout, cells: readonly string[], rowIndex: number): void {
  for (const position of layout.suspects) {
    const heading = layout.headings[position] ?? '';
    if (!(heading === '' ? /^[^\p{L}]*[1-9]|^C$/u : /^[^\p{L}]*[1-9]/u).test(cells[position]?.slice(0, 60) ?? ''))
      continue;
    const cause =
      heading === ''
        ? 'It has no heading'
        : 'It looks like a force, a moment or a buckling length, but is not understood';
    const key = heading || `#${position + 1}`;
    const fix = `Say what it is, as with --set "column_map=${key}=ignore", or start its heading with ref_`;
    throw new MemberError(heading || String(position + 1), `${cause}. ${fix}`, rowIndex);
  }
}

/** In a run with nodes, a member whose forces are given must not seem to have taken what only an analysis can. */
function requireNoActions(layout: Layout, cells: readonly string[], rowIndex: number): void {
  for (const { column, position } of layout.fields) {
    const cell = cells[position] ?? '';
    if (isBlank(cell) || (column === GEO.role && (layout.isForMasonry || /^factored$/i.test(cell)))) continue;
    if (column.role !== 'action' && (column.role !== 'node' || column === GEO.node)) continue;
    const fix =
      column === GEO.role
        ? 'Blank it, and put unfactored forces in dead_kN, live_kN and wind_kN'
        : 'Blank it, or give the member from and to in a truss that is loaded at its nodes';
    throw new MemberError(column.name, `It is not for a member whose forces are given. ${fix}`, rowIndex);
  }
}

export function readLoads(layout: Layout, { cells }: Row, rowIndex: number): Values {
  requireNoSuspects(layout, cells, rowIndex);
  if (layout.hasGeometry) requireNoActions(layout, cells, rowIndex);
  const values = new Values();
  let axialCell = '';
  for (const field of layout.fields) {
    if (field.column.role !== 'load' && !(layout.isForMasonry && field.column === GEO.role)) continue;
    const typed = cells[field.position] ?? '';
    const cell = isBlank(typed) ? field.fallback : typed;
    if (cell === '') continue;
    if (field.column.kind.signed && cell.includes('/')) {
      values.further = [...values.further, ...furtherIn(layout, field, cell, rowIndex)];
      continue;
    }
    values.set(field.column, readCell(field, cell, rowIndex));
    if (field.column === COL.axial) axialCell = cell;
  }
  for (const field of layout.caseFields) {
    const cell = cells[field.position] ?? '';
    if (!isBlank(cell)) values.further = [...values.further, ...furtherIn(layout, field, cell, rowIndex)];
  }
  const unfactored = values.further.find(({ field: { load }, N }) => load && isUnfactored(load) && N !== 0);
  if (
    unfactored &&
    !layout.isOffice &&
    !values.has(COL.factored) &&
    DESIGN_FORCES.some((column) => values.has(column))
  ) {
    const cause = 'It looks like a force, with no factor, but is not understood beside design forces';
    throw new MemberError(layout.headings[unfactored.field.position] ?? '', `${cause}. Give only one kind`, rowIndex);
  }
  const axial = values.get(COL.axial);
  const sense = values.get(COL.sense);
  if (sense && contradicts(values, sense)) {
    const fix = 'Fix one of them; unfactored loads take their own sign, or T and C in their cells';
    throw new MemberError(
      COL.sense.name,
      `It says ${sense}, which the forces in this row do not bear out. ${fix}`,
      rowIndex,
    );
  }
  if (axial && sense === 'C' && readWritten(axialCell, true).sense === 1) {
    throw new MemberError(
      COL.sense.name,
      `It says C, but the force is ${quoted(axialCell)}. Fix one of them`,
      rowIndex,
    );
  }
  if (axial && sense === 'C') values.set(COL.axial, -Math.abs(axial));
  const needsLetter =
    layout.field(COL.axial)?.unsigned === true || (layout.field(COL.sense) !== undefined && (axial ?? 0) > 0);
  if (axial && !sense && needsLetter && readWritten(axialCell, true).sense === 0) {
    const field = layout.field(COL.axial);
    if (field && (values.further.length > 0 || UNFACTORED_FORCES.some((column) => values.has(column)))) {
      const heading = layout.headingOf(COL.axial.name);
      values.further = [...values.further, { field, heading, N: Math.abs(axial), isSizeOnly: true }];
      values.set(COL.axial, undefined);
      return values;
    }
    throw new MemberError(
      COL.axial.name,
      `${quoted(axialCell)} could be tension or compression. ${SIGN_HINT}`,
      rowIndex,
    );
  }
  return values;
}

/** The greatest design force in one column, for a member that cannot be checked. Undefined unless all its cells can be read. */
export function greatestIn(layout: Layout, rows: readonly Row[], column: Column<number>): number | undefined {
  const field = layout.field(column);
  if (!field || layout.caseFields.length > 0 || layout.fields.some((other) => other.column.kind.signed))
    return undefined;
  try {
    const cells = rows.map((row) => row.cells[field.position] ?? '').filter((cell) => !isBlank(cell));
    return cells.reduce((most, cell) => Math.max(most, field.read(cell) as number), 0) || undefined;
  } catch {
    return undefined;
  }
}

/** A member that its own remarks call a strut, but whose signed forces never compress it, has most likely lost its signs. */
export function requireNotCalledStrut(layout: Layout, rows: readonly Row[]): void {
  const cells = rows[0]?.cells ?? [];
  const at = layout.unread.find((position) => /^(strut|compression|compressive|comp\.?)$/i.test(cells[position] ?? ''));
  if (at === undefined) return;
  const fix = 'Head this column "sense" or make the force negative; or start its heading with ref_';
  throw new MemberError(
    untagged(layout.headings[at] ?? ''),
    `It says ${quoted(cells[at] ?? '')}, but the force is read as tension. ${fix}`,
  );
}
