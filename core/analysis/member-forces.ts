import { entry, type Structure } from '../model/truss/structure.ts';
import { STRAINS } from './element.ts';
import type { Solution } from './solver.ts';
import { simpleEffects, type SpanLoad } from './span-loads.ts';

/** The least and the greatest anywhere along a member. */
export type Range = readonly [least: number, greatest: number];

/** Tension is positive, and so is a moment about z that compresses the side toward y. */
export interface MemberForces {
  readonly N: Range;
  /** Undefined for a bar with no load between its ends. */
  readonly bending:
    | {
        readonly Mz: Range;
        readonly My: Range;
        /** The sizes of the shears that go with them, of the torque, and of the greater end moments. */
        readonly V: number;
        readonly Vminor: number;
        readonly Mt: number;
        readonly endMz: number;
        readonly endMy: number;
      }
    | undefined;
}

export const largestOf = ([least, greatest]: Range): number => (-least > greatest ? least : greatest);

/** Where a parabola through values at 0, 1/2 and 1 is nil, between those. */
function roots(first: number, middle: number, last: number): number[] {
  const [a, b] = [2 * (first - 2 * middle + last), 4 * middle - 3 * first - last];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * first)) / 2;
  return [q / a, first / q].filter((root) => root > 0 && root < 1);
}

/** Where that parabola turns. */
function vertex(first: number, middle: number, last: number): number[] {
  const place = (3 * first + last - 4 * middle) / (4 * (first - 2 * middle + last));
  return place > 0 && place < 1 ? [place] : [];
}

const NO_LOADS: readonly SpanLoad[] = [];

export function memberForces({ links }: Structure, { forces, applied }: Solution, link: number): MemberForces {
  const { length: L, fixity, tensionOnly } = entry(links, link);
  const loads = applied.spans.get(link) ?? NO_LOADS;
  const force = (k: number) => forces[STRAINS * link + k] ?? 0;
  const taut = (N: number) => (tensionOnly ? Math.max(0, N) : N);
  if (!fixity && loads.length === 0) return { N: [taut(force(0)), taut(force(0))], bending: undefined };

  const [z1, z2, y1, y2] = [-force(2), force(3), -force(4), force(5)];
  const at = (x: number) => {
    const [shear, moment] = simpleEffects(loads, L, x);
    return {
      N: taut(force(0) + shear[0]),
      Mz: z1 + ((z2 - z1) * x) / L - moment[1],
      My: y1 + ((y2 - y1) * x) / L + moment[2],
      V: (z2 - z1) / L - shear[1],
      Vminor: (y2 - y1) / L + shear[2],
    };
  };
  // Between the places where the loading changes, each force is a parabola, and a moment peaks where its shear is nil.
  const breaks = [...new Set([0, L, ...loads.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  const stations = breaks.slice(1).flatMap((end, i) => {
    const start = entry(breaks, i) * (1 + 1e-12) + 1e-12;
    const [first, middle, last] = [at(start), at((start + end) / 2), at(end)];
    const peaks = [
      ...(['V', 'Vminor'] as const).flatMap((shear) => roots(first[shear], middle[shear], last[shear])),
      ...(['N', 'V', 'Vminor'] as const).flatMap((force) => vertex(first[force], middle[force], last[force])),
    ];
    return [first, middle, last, ...peaks.map((root) => at(start + root * (end - start)))];
  });
  const range = (key: keyof ReturnType<typeof at>): Range => {
    const values = stations.map((station) => station[key]);
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  };
  return {
    N: range('N'),
    bending: {
      Mz: range('Mz'),
      My: range('My'),
      V: Math.abs(largestOf(range('V'))),
      Vminor: Math.abs(largestOf(range('Vminor'))),
      Mt: Math.abs(force(1)),
      endMz: Math.max(Math.abs(z1), Math.abs(z2)),
      endMy: Math.max(Math.abs(y1), Math.abs(y2)),
    },
  };
}
