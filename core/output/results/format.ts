import { withCommas } from '../../columns/thousands.ts';
import type { Unit } from '../../model/working.ts';

const SCALES = [1, 10, 100, 1000, 10_000];

/** Without trailing zeros. */
export function rounded(value: number, decimals: 0 | 1 | 2 | 3 | 4): number {
  const scale = SCALES[decimals] ?? 1;
  return Math.round(value * scale) / scale;
}

/** Shown for a check that has no capacity at all. */
const HIGHEST_UTILISATION = 999;

/** Rounded up, so that a member that fails never shows 1. */
export const roundedUp = (ratio: number): number =>
  Math.min(HIGHEST_UTILISATION, Math.max(0, Math.ceil(ratio * 1000 - 1e-6)) / 1000);

const DIVISOR: Partial<Record<Unit, number>> = { kN: 1e3, kNm: 1e6 };

/** A value in N and mm, in the unit it is printed in. */
export const inUnit = (value: number, unit: Unit): number => value / (DIVISOR[unit] ?? 1);

export function withUnit(value: number, unit: Unit, decimals: 1 | 2 | 3 = 1): string {
  return `${rounded(inUnit(value, unit), decimals)}${unit === '' ? '' : ` ${unit}`}`;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${withCommas(count)} ${count === 1 ? one : many}`;
