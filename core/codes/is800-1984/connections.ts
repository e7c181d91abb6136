import type { Bolted, EndSpec, Fastener, Welded } from '../../model/connection.ts';
import { intersectionOf } from '../../model/geometry/girth.ts';
import { fastenersAtEnd, pliesOf, WELD_LENGTH_STEP, weldsAtEnd } from '../../model/geometry/plies.ts';
import { gussetYield, type Bar } from '../../model/member.ts';
import { working, type Rule, type Working } from '../../model/working.ts';
import { citing } from '../borrow.ts';
import type { SpacingLimits, WeldLimits } from '../code.ts';
import { spacingLimits as spacingOf2007 } from '../is800-2007/spacing.ts';
import { weldLimits as weldLimitsOf2007 } from '../is800-2007/welds.ts';
import { least } from '../limit.ts';
import { strength } from '../strength.ts';

const MORE = 'Add fasteners, or use a larger size';
const SHEAR = strength('fastener shear', '8.9, Table 8.1', 'F', MORE, [
  'Vas = n * np * pi * dg^2 / 4 * tauvf / (1 + 0.0125 * tpk)',
  'kN',
  "dg is a rivet's hole or a bolt's shank; tpk is packing over 6 mm",
]);
const BEARING = strength(
  'fastener bearing',
  '8.9, Table 8.1',
  'F',
  MORE,
  ['t', 'mm', 'of the member or the gusset, whichever is the weaker in bearing'],
  ['Vap = n * dg * t * sigmapf / (1 + 0.0125 * tpk)', 'kN', 'tpk is packing over 6 mm'],
);

export const filletRule = (clause: string): Rule =>
  strength('weld strength', clause, 'F', 'Lengthen or enlarge the welds', WELD_LENGTH_STEP, [
    'Faw = Lw * 0.7 * s * fw',
    'kN',
  ]);
const FILLETS = filletRule('8.9.7, IS 816');

/** 3.6 */
export function fastener(spec: EndSpec, type: Fastener['type'], d: number): Fastener {
  const d0 = spec.hole ?? d + (d <= 25 ? 1.5 : 2);
  return { type, d, d0, dh: spec.punched ? d0 + 2 : d0, grade: spec.boltClass ?? '4.6' };
}

/** Table 8.1, with a tenth off for rivets driven on site. A bolt of any class takes the values of class 4.6. */
function stressesOf({ member: { end } }: Bar, { type, d, d0, grade }: Fastener, fy: number) {
  const isPowerDriven = type === 'riveted' && !end.handDriven;
  const share = type === 'riveted' ? (end.site ? 0.9 : 1) : grade === '3.6' ? 0.8 : 1;
  return {
    dg: type === 'riveted' ? Math.min(d0, d + 2) : d,
    tauvf: share * (isPowerDriven ? 100 : 80),
    sigmapf: share * (isPowerDriven ? Math.min(300, 1.2 * fy) : Math.min(250, fy)),
    unconfirmed:
      isPowerDriven && !end.site && d <= 25 && fy >= 250
        ? undefined
        : 'the permissible stresses and holes of these fasteners',
  };
}

/** The allowance is on the number of fasteners, so it holds in shear and in bearing. */
const packingOf = (packing: number) => (packing > 6 ? packing : 0);
const PACKING = 'the allowance for packing';

export function fastenerShear(bar: Bar, bolts: Bolted): Working {
  const { dg, tauvf, unconfirmed } = stressesOf(bar, bolts.fastener, bar.fy);
  const { planes: np, packing } = pliesOf(bar, bolts.gusset);
  const [n, tpk] = [fastenersAtEnd(bar, bolts), packingOf(packing)];
  const Vas = (((n * np * Math.PI * dg ** 2) / 4) * tauvf) / (1 + 0.0125 * tpk);
  return working(SHEAR, Vas, { Vas, n, np, dg, tauvf, tpk }, undefined, tpk > 0 ? PACKING : unconfirmed);
}

export function bearing(bar: Bar, bolts: Bolted): Working {
  const { tm, tg, packing } = pliesOf(bar, bolts.gusset);
  const inMember = stressesOf(bar, bolts.fastener, bar.fy);
  const inGusset = stressesOf(bar, bolts.fastener, gussetYield(bar, bolts.gusset));
  const [t, { dg, sigmapf, unconfirmed }] =
    tg * inGusset.sigmapf < tm * inMember.sigmapf ? [tg, inGusset] : [tm, inMember];
  const [n, tpk] = [fastenersAtEnd(bar, bolts), packingOf(packing)];
  const Vap = (n * dg * t * sigmapf) / (1 + 0.0125 * tpk);
  return working(BEARING, Vap, { Vap, n, dg, t, sigmapf, tpk }, undefined, tpk > 0 ? PACKING : unconfirmed);
}

/** Table 8.2: a hole, and the least distance to a sheared and to a rolled or machined edge. */
// prettier-ignore
const EDGE_DISTANCES = [
  [13.5, 19, 17], [15.5, 25, 22], [17.5, 29, 25], [19.5, 32, 29], [21.5, 32, 29], [23.5, 38, 32], [25.5, 44, 38], [29, 51, 44], [32, 57, 51], [35, 57, 51],
] as const;
const LEAST_END = least('end distance', 'Table 8.2', 'e', ['emin', 'mm'], 'Lengthen the end distance');
const LEAST_EDGE = least(
  'edge distance',
  'Table 8.2',
  'e2',
  ['e2min', 'mm'],
  'Move the line from the edge, or use a smaller fastener',
);
const SPACING = citing('8.10', 'the rules for pitch and edge distance');

/** The pitches are those of the 2007 edition. */
export function spacingLimits(bar: Bar, one: Fastener, gusset: number): SpacingLimits {
  const later = spacingOf2007(bar, one, gusset);
  const [, sheared, rolled] = EDGE_DISTANCES.find(([hole]) => one.d0 <= hole) ?? [0, 1.7 * one.d0, 1.5 * one.d0];
  const emin = bar.member.end.shearedEnd ? sheared : rolled;
  return {
    leastSpacing: SPACING.working(later.leastSpacing),
    largestPitch: SPACING.working(later.largestPitch),
    largestSpacing: SPACING.working(later.largestSpacing),
    largestGrip: SPACING.working(later.largestGrip),
    largestHole: SPACING.working(later.largestHole),
    leastEnd: working(LEAST_END, emin, { emin }),
    leastEdge: working(LEAST_EDGE, rolled, { e2min: rolled }),
    largestEdge: undefined,
  };
}

/** IS 816: 108 MPa on the throat, and 80 % of it on site. */
export const weldStress = ({ member: { end } }: Bar): number => (end.weldStress ?? 108) * (end.site ? 0.8 : 1);

export function fillets(rule: Rule, bar: Bar, given: Welded, fw: number, unconfirmed?: string): Working {
  const [lengths, s] = [weldsAtEnd(bar, given), given.size];
  const Faw = lengths.Lw * 0.7 * s * fw;
  const curve = given.allRound ? intersectionOf(bar) : undefined;
  return working(rule, Faw, { ...lengths, Faw, s, fw }, curve && [curve], unconfirmed);
}

export const welds = (bar: Bar, given: Welded): Working =>
  fillets(FILLETS, bar, given, weldStress(bar), bar.member.end.site ? 'the allowance for site welds' : undefined);

const WELD_SIZES = citing('IS 816', 'the limits on the size and length of welds');

export function weldLimits(bar: Bar, given: Welded): WeldLimits {
  const { leastSize, largestSize, leastLength, leastLap, leastSide, leastEndSize } = weldLimitsOf2007(bar, given);
  const cite = WELD_SIZES.working;
  return {
    leastSize: cite(leastSize),
    largestSize: cite(largestSize),
    leastLength: cite(leastLength),
    leastLap: leastLap && cite(leastLap),
    leastSide: leastSide && cite(leastSide),
    leastEndSize: leastEndSize && cite(leastEndSize),
  };
}
