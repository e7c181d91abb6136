import {
  hasWind,
  isUnfactored,
  loadNameOf,
  saysOnlyUnfactored,
  UNNAMED,
  type LoadName,
} from '../../columns/load-names.ts';
import { COL, WINDS, type Column } from '../../columns/table.ts';
import { BENDING, hasServiceLoads } from './combinations.ts';
import type { Layout } from './layout.ts';
import { hasDesignForce, noForceIn } from './load-cases.ts';
import type { Values } from './values.ts';

/** One axial force of a member, with what its heading or its row's case says of it. */
export interface NamedForce {
  readonly N: number;
  readonly name: string | undefined;
  readonly load: LoadName;
  /** The same for every force of one load. */
  readonly loadKey: string;
  /** Its load is named by its heading, and not by its row's case. */
  readonly inHeading: boolean;
  /** Nothing says whether it is tension or compression. */
  readonly isSizeOnly: boolean;
  readonly heading: string;
  readonly row: Values;
  readonly index: number;
}

export const PRIMARY_OF: ReadonlyMap<Column, LoadName> = new Map([
  [COL.dead, loadNameOf('dead')],
  [COL.live, loadNameOf('live')],
  [COL.earthquake, loadNameOf('earthquake')],
  ...WINDS.map((column) => [column, loadNameOf('wind')] as const),
]);

const SENSE_WORDS = /\b(tens\w*|compr?\w*|[tcij]|max\w*|min\w*|start|end)\b\.?|[\s()]/gi;

/** The same for a load's two ends, and for its tension and compression. */
export const loadKeyOf = (name: string): string => name.replace(SENSE_WORDS, '');

/** Whether the name of its case decides if a row's design forces are factored. */
const goesByName = (layout: Layout, row: Values): boolean =>
  (row.get(COL.factored) ?? (layout.saysFactored ? 'yes' : 'by-name')) === 'by-name';

export function overridesName(layout: Layout, row: Values): boolean {
  const name = row.get(COL.case);
  if (name === undefined || !isUnfactored(loadNameOf(name))) return false;
  return !goesByName(layout, row) && !row.has(COL.loadFactor) && !hasServiceLoads(row);
}

function loadOfRow(layout: Layout, row: Values): LoadName {
  const name = row.get(COL.case);
  const load = name === undefined ? UNNAMED : loadNameOf(name);
  return isUnfactored(load) && !goesByName(layout, row) ? { ...load, kind: 'factored' } : load;
}

/**
 * A case named for wind has the slenderness limit of one. Not so a row that is an envelope, nor one with live load as
 * well where no gravity case is given: the dead and live load alone may compress it.
 */
export function markWindCases(rows: readonly Values[]): void {
  const loads = rows.map((row) => loadNameOf(row.get(COL.case) ?? ''));
  const hasGravity = !loads.every(hasWind);
  rows.forEach((row, i) => {
    const load = loads[i] ?? UNNAMED;
    const isEnvelope = (row.get(COL.tension) && row.get(COL.compression)) ?? row.further.length > 1;
    if (!hasWind(load) || row.has(COL.loadType) || isEnvelope) return;
    if (hasGravity || !load.natures.includes('live')) row.set(COL.loadType, 'wind');
  });
}

/** Most members have one kind of force under plain headings, and need none of this. */
export function hasNamedForces(layout: Layout, rows: readonly Values[]): boolean {
  if (rows.some(({ further }) => further.length > 0)) return true;
  if (!layout.isOffice && !layout.field(COL.factored)) return false;
  const isOffice = layout.isOffice || rows.some((row) => row.has(COL.factored));
  if (isOffice && rows.some(hasDesignForce) && rows.some(hasServiceLoads)) return true;
  return rows.some((row) => isUnfactored(loadOfRow(layout, row)) && !hasServiceLoads(row));
}

/** Under a heading that says only "unfactored", the row's case may say of which load. */
function ofHeading(heading: string, load: LoadName, rowCase: string | undefined) {
  if (rowCase === undefined || !saysOnlyUnfactored(load)) return { name: heading, load, inHeading: true };
  const ofCase = loadNameOf(rowCase);
  return { name: rowCase, load: ofCase.kind === 'primary' ? ofCase : { ...ofCase, kind: load.kind }, inHeading: false };
}

export function namedForcesOf(layout: Layout, rows: readonly Values[]): NamedForce[] {
  return rows.flatMap((row, index) => {
    const ofRow = { name: row.get(COL.case), load: loadOfRow(layout, row), inHeading: false };
    const force = (column: Column, N: number, heading: string, load = PRIMARY_OF.get(column), isSizeOnly = false) => {
      const { name, ...named } = load ? ofHeading(heading, load, ofRow.name) : ofRow;
      const loadKey = loadKeyOf(name ?? '');
      return { ...named, name, loadKey, N: column === COL.compression ? -N : N, isSizeOnly, heading, row, index };
    };
    const forces = [
      ...[COL.tension, COL.compression, COL.axial, ...PRIMARY_OF.keys()].flatMap((column) => {
        const N = row.get(column) as number | undefined;
        return N === undefined ? [] : [force(column, N, layout.headingOf(column.name))];
      }),
      ...row.further.map(({ field, heading, N, isSizeOnly }) =>
        force(field.column, N, heading, field.load, isSizeOnly),
      ),
    ];
    if (forces.length > 0 || hasServiceLoads(row)) return forces;
    if (!BENDING.some((column) => row.has(column))) throw noForceIn(index);
    return [force(COL.axial, 0, '')];
  });
}
