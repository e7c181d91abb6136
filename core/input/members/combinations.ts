import type { DesignCode } from '../../codes/code.ts';
import { MemberError } from '../../columns/errors.ts';
import { COL, UNFACTORED_LOADS, UNFACTORED_SPAN_LOADS, WINDS, type Column } from '../../columns/table.ts';
import { combine } from '../../model/loads.ts';
import { NO_LOAD, type OnSpan } from './span.ts';
import type { Values } from './values.ts';

/** Forces that act together. `row` adds its own design moments, shears and span loads to them. */
export interface Acting {
  readonly name: string;
  readonly N: number;
  readonly transient: boolean;
  readonly row: Values;
  /** The unfactored span loads, combined for strength and for deflection. */
  readonly design: OnSpan;
  readonly service: OnSpan;
}

export const BENDING = [
  COL.momentZ,
  COL.momentY,
  COL.shear,
  COL.shearMinor,
  COL.torsion,
  COL.udl,
  COL.pointLoad,
  COL.windUdl,
];

export const DEAD_LOADS = [COL.dead, COL.deadUdl, COL.deadPoint];

export const hasServiceLoads = (row: Values): boolean => UNFACTORED_LOADS.some((column) => row.has(column));

/** Design values cannot be combined, so only one of the rows that act together may have any. */
function rowWithBending(rows: readonly Values[]): Values | undefined {
  const bent = rows.filter((row) => BENDING.some((column) => row.get(column)));
  const [first, second] = bent;
  if (!second) return first;
  const column = BENDING.find((one) => second.get(one)) ?? COL.udl;
  const fix =
    'Give the design value for all the loads together on one row, or unfactored loads in dead_udl_kN_per_m and the like';
  const cause = 'These rows act together, and it is not clear whether their moments and span loads add';
  throw new MemberError(column.name, `${cause}. ${fix}`, rows.indexOf(second));
}

/** Each wind has the span load on its own row, or else that of a row with no wind force. */
function windsOf(rows: readonly Values[]) {
  const loose = rows.find((row) => row.has(COL.unfactoredWindUdl) && !WINDS.some((column) => row.has(column)));
  const udl = loose?.get(COL.unfactoredWindUdl);
  const winds = WINDS.flatMap((column, i) => {
    const row = rows.find((one) => one.has(column));
    return row
      ? [
          {
            name: i === 0 ? 'WL' : `WL${i + 1}`,
            force: row.get(column) ?? 0,
            udl: row.get(COL.unfactoredWindUdl) ?? udl ?? 0,
          },
        ]
      : [];
  });
  return winds.length > 0 || udl === undefined ? winds : [{ name: 'WL', force: 0, udl }];
}

function combinedSet(rows: readonly [Values, ...Values[]], code: DesignCode, prefix: string): Acting[] {
  const given = (column: Column<number>) => rows.find((row) => row.has(column))?.get(column) ?? 0;
  const row =
    rowWithBending(rows) ?? rows.find((one) => one.has(COL.serviceUdl) || one.has(COL.servicePoint)) ?? rows[0];
  const winds = windsOf(rows);
  const [deadUdl, liveUdl, deadPoint, livePoint] = [
    given(COL.deadUdl),
    given(COL.liveUdl),
    given(COL.deadPoint),
    given(COL.livePoint),
  ];
  const isLoaded = rows.some((one) => UNFACTORED_SPAN_LOADS.some((column) => one.has(column)));
  const loads = {
    dead: given(COL.dead),
    live: given(COL.live),
    winds: winds.map(({ name, force }) => [name, force] as const),
    earthquake: given(COL.earthquake),
  };
  const hasLive = loads.live !== 0 || liveUdl !== 0 || livePoint !== 0;
  return combine(code.loadFactors, loads, hasLive).map(({ name, N, transient, factors, with: wind }) => {
    const udl = winds.find((one) => one.name === wind)?.udl ?? 0;
    const onSpan = (onDead: number, onLive: number, onWind: number): OnSpan =>
      isLoaded
        ? {
            udl: onDead * deadUdl + onLive * liveUdl,
            point: onDead * deadPoint + onLive * livePoint,
            wind: onWind * udl,
          }
        : NO_LOAD;
    const [, onLive, onWind] = factors;
    // Table 4, serviceability: live load and wind together are each taken at 0.8.
    const together = onLive > 0 && onWind > 0 ? 0.8 : 1;
    const service = onSpan(1, onLive > 0 ? together : 0, onWind > 0 ? together : 0);
    return { name: prefix + name, N, transient, row, design: onSpan(...factors), service };
  });
}

/** Rows that each give different loads are one set of them. Rows that each give the dead load are a set each. */
export function combinationsOf(rows: readonly Values[], code: DesignCode): Acting[] {
  const [first, ...others] = rows;
  const isRepeated = (column: Column) =>
    rows.filter((row) => row.has(column) && !(column === COL.unfactoredWindUdl && WINDS.some((wind) => row.has(wind))))
      .length > 1;
  if (first && (others.length === 0 || !UNFACTORED_LOADS.some(isRepeated)))
    return combinedSet([first, ...others], code, '');
  const deadColumns = DEAD_LOADS.filter((column) => rows.some((row) => row.has(column)));
  const incomplete = rows.findIndex(
    (row) => deadColumns.length === 0 || !deadColumns.every((column) => row.has(column)),
  );
  if (incomplete >= 0) {
    const fix = 'Put all its unfactored loads on one row, with a wind column for each direction';
    throw new MemberError(
      COL.dead.name,
      `It is not clear which of this member's rows act together. ${fix}`,
      incomplete,
    );
  }
  return rows.flatMap((row) => combinedSet([row], code, row.has(COL.case) ? `${row.get(COL.case) ?? ''}: ` : ''));
}
