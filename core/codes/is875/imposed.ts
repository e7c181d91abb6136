import { slopeOf, type Shape, type Site } from '../../model/roof/roof.ts';
import { working, type Step, type Working } from '../../model/working.ts';
import { valueRule } from '../rule.ts';

/** In kN: on a purlin, in place of the spread load. */
export const CONCENTRATED = 0.9;

const GIVEN: Step = ['q', 'kN/m2', 'on plan, as given'];
const BY_SLOPE: Step = [
  'q = max(0.4, 0.75 - 0.02 * max(0, a - 10))',
  'kN/m2',
  'on plan, with access for maintenance only',
];
const rulesFor = (first: Step) =>
  [
    valueRule('imposed load', 'Part 2, Table 2', first, ['qt = max(q, 4.5 / (L * B))', 'kN/m2', 'on the truss']),
    valueRule('imposed load', 'Part 2, Table 2 and 4.5.1', first, [
      'qt = max(2 / 3 * q, 4.5 / (L * B))',
      'kN/m2',
      'on the truss, by the two-thirds rule',
    ]),
  ] as const;
const [AS_GIVEN, BY_TABLE] = [rulesFor(GIVEN), rulesFor(BY_SLOPE)];
const NONE = valueRule('imposed load', 'Part 2', GIVEN, ['qt = q', 'kN/m2', 'on the truss']);

/** The rule holds only on a slope of more than 10 degrees. */
export const takesTwoThirds = (shape: Shape, { twoThirds }: Site): boolean => twoThirds && slopeOf(shape) > 10 + 1e-9;

/** q is on the purlins, and qt on the truss. */
export function imposedLoad(shape: Shape, site: Site): Working<{ q: number; qt: number }> {
  const [a, L, B] = [slopeOf(shape), shape.span / 1000, site.bay / 1000];
  const q = site.imposed ?? Math.max(0.4, 0.75 - 0.02 * Math.max(0, a - 10));
  if (q === 0) return working(NONE, 0, { q, qt: 0 });
  const isReduced = takesTwoThirds(shape, site);
  const qt = Math.max(isReduced ? (2 / 3) * q : q, 4.5 / (L * B));
  const values = { q, qt, a, L, B };
  return working((site.imposed === undefined ? BY_TABLE : AS_GIVEN)[isReduced ? 1 : 0], qt, values);
}
