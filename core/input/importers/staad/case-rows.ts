import { InputError, listed } from '../../../columns/errors.ts';
import { loadNameOf } from '../../../columns/load-names.ts';
import { mapKey, type ReadingOptions } from '../../../columns/settings.ts';
import { COL, GEO, type Column } from '../../../columns/table.ts';
import { roleByName } from '../../truss/given-cases.ts';
import type { StaadCase, StaadLoad } from './load-cases.ts';

/** The cells of one row, in the units of their columns' names. */
export interface Cells {
  readonly line: number;
  readonly cells: readonly (readonly [Column, string | number | undefined])[];
}

const along = (columns: readonly Column[], values: readonly number[], divisor: number) =>
  columns.map((column, k) => [column, values[k] ? values[k] / divisor : undefined] as const);

const FORCES = [GEO.loadX, GEO.loadY, GEO.loadZ];

function cellsOf(load: StaadLoad, factor: number): Cells['cells'] {
  const force = load.force.map((value) => factor * value);
  if ('joint' in load) {
    const moments = along([GEO.loadMx, GEO.loadMy, GEO.loadMz], force.slice(3), 1e6);
    const sizes = load.isMove
      ? along([GEO.moveX, GEO.moveY, GEO.moveZ], force, 1)
      : [...along(FORCES, force, 1000), ...moments];
    return [[GEO.node, load.joint], ...sizes];
  }
  const { member, shape, start, end } = load;
  const sizes =
    shape === 'point'
      ? along(FORCES, force, 1000)
      : along(shape === 'weight' ? [GEO.weightX, GEO.weightY, GEO.weightZ] : [GEO.udlX, GEO.udlY, GEO.udlZ], force, 1);
  return [
    [COL.member, member],
    ...sizes,
    [GEO.udlShape, shape === 'rising' || shape === 'falling' ? shape : undefined],
    [GEO.loadStart, start],
    [GEO.loadEnd, end],
  ];
}

const nameOf = ({ key, title }: StaadCase) => `${key} ${title}`.trim().replaceAll('|', '/').slice(0, 200);

/** A title that sums or factors loads counts for more than the LOADTYPE. */
const roleOf = ({ title, type }: StaadCase) =>
  ['primary', 'unknown'].includes(loadNameOf(title).kind) ? (roleByName(type) ?? roleByName(title)) : roleByName(title);

/** A load case that only calls up reference loads, unfactored and of one nature, is a primary case by another route. */
function isPrimary(one: StaadCase, cases: ReadonlyMap<string, StaadCase>): boolean {
  const isPlain = ([key, factor]: StaadCase['terms'][number]) =>
    key.startsWith('R') && Math.abs(factor) <= 1 && cases.get(key)?.terms.length === 0;
  const natures = new Set(one.terms.map(([key]) => cases.get(key)).map((part) => part && roleOf(part)));
  return one.terms.every(isPlain) && natures.size < 2;
}

/** The rows for every load and every combination of a model. A case with no load in it has none. */
export function caseRows(
  file: string,
  cases: ReadonlyMap<string, StaadCase>,
  { case_map: roles }: ReadingOptions,
): Cells[] {
  const all = [...cases.values()];
  const keysOf = (one: StaadCase) => [mapKey(nameOf(one)), one.key];
  const known = new Set(all.flatMap(keysOf));
  const strays = [...(roles?.keys() ?? [])].filter((key) => !known.has(key));
  if (strays.length > 0)
    throw new InputError(
      `${file} has no case ${listed(strays)}, named in case_map. Its cases are: ${listed(all.map(nameOf))}.`,
    );
  const mapped = (one: StaadCase) =>
    keysOf(one)
      .map((key) => roles?.get(key))
      .find(Boolean);
  const combined = new Set(
    all.filter((one) => !isPrimary(one, cases)).flatMap(({ terms }) => terms.map(([key]) => key)),
  );

  // A case refers only to those before it.
  const factored = new Set<string>();
  for (const one of all) {
    const isScaled = one.terms.some(([key, factor]) => Math.abs(factor) > 1 || factored.has(key));
    if (isScaled || (mapped(one) ?? roleByName(one.title)) === 'factored') factored.add(one.key);
  }
  /** The loads that a case has besides those that it repeats need a role too, unless the whole is a design case. */
  const roleOfOwn = (one: StaadCase) => (factored.has(one.key) ? 'service' : (mapped(one) ?? roleOf(one)));

  const written = new Map<string, string>();
  const rows = all.flatMap((one): Cells[] => {
    if (one.key.startsWith('R') && !combined.has(one.key)) return [];
    const isPlain = isPrimary(one, cases);
    const parts = [
      [one, 1] as const,
      ...(isPlain ? one.terms.map(([key, factor]) => [cases.get(key), factor] as const) : []),
    ];
    const name = isPlain ? nameOf(one) : `${nameOf(one)} (its own loads)`;
    const role = isPlain ? (mapped(one) ?? roleOf(one) ?? (parts[1]?.[0] && roleOf(parts[1][0]))) : roleOfOwn(one);
    const loads = parts.flatMap(([part, factor]) =>
      (part?.loads ?? [])
        .filter(({ force }) => factor !== 0 && force.some(Boolean))
        .map((load): Cells => ({
          line: load.line,
          cells: [...cellsOf(load, factor), [COL.case, name], [GEO.role, role]],
        })),
    );
    const terms = isPlain
      ? []
      : one.terms.flatMap(([key, factor]) => (written.has(key) ? `${written.get(key) ?? ''}=${factor}` : []));
    if (loads.length + terms.length > 0) written.set(one.key, nameOf(one));
    if (isPlain || !written.has(one.key)) return loads;
    const factors = [...(loads.length > 0 ? [`${name}=1`] : []), ...terms].join('|');
    const isOfOwn = loads.length > 0 && mapped(one) === role && role !== 'ignore';
    const own = (isOfOwn ? undefined : mapped(one)) ?? (roleByName(one.title) === 'factored' ? 'factored' : undefined);
    return [
      ...loads,
      {
        line: one.line,
        cells: [
          [COL.case, nameOf(one)],
          [GEO.role, own],
          [GEO.factors, factors],
        ],
      },
    ];
  });
  const wantsCode = [...(roles?.values() ?? [])].some((role) => role !== 'factored' && role !== 'ignore');
  return wantsCode ? [...rows, { line: 0, cells: [[GEO.factors, 'code']] }] : rows;
}
