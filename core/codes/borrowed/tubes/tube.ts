import type { Rule, Step } from '../../../model/working.ts';
import { strength } from '../../strength.ts';

/** h is its depth in the plane of the truss, and b its width across it. */
export interface Tube {
  readonly isRound: boolean;
  readonly h: number;
  readonly b: number;
  readonly t: number;
  readonly fy: number;
  readonly A: number;
}

export interface Brace extends Tube {
  /** The sine of its angle to the chord. */
  readonly s: number;
}

export interface Chord extends Tube {
  /** Its compressive stress over its yield stress. */
  readonly n: number;
  /** The partial factor, and 0.9 where any tube is stronger than 355 MPa. */
  readonly gM5: number;
  readonly kf: number;
}

export const EUROCODE = 'EN 1993-1-8:2005, Section 7';

export const STOUTER = 'Use a thicker chord or a wider brace; a larger weld does not help';

export const tubeRule = (title: string, table: string, ...steps: [...Step[], Step]): Rule => ({
  ...strength(title, `EN 1993-1-8, Table ${table}`, 'N', STOUTER, ...steps),
  source: EUROCODE,
});

/** Between the toes of two braces, on the chord's face, when their axes meet e beyond its axis. Angles are from +x. */
export function gapBetween(
  h0: number,
  e: number,
  [h1, phi1]: readonly [number, number],
  [h2, phi2]: readonly [number, number],
): number {
  const apart = (h0 / 2 + e) * Math.abs(1 / Math.tan(phi1) - 1 / Math.tan(phi2));
  return apart - h1 / (2 * Math.sin(phi1)) - h2 / (2 * Math.sin(phi2));
}
