import { freeLength } from '../../model/geometry/slenderness.ts';
import { websOf } from '../../model/geometry/webs.ts';
import type { LoadCase, Transverse } from '../../model/loads.ts';
import type { Bar, Span } from '../../model/member.ts';
import { E } from '../../model/steel.ts';
import { atLeast, atMost, working, type Check, type Rule, type Working } from '../../model/working.ts';
import { strength } from '../strength.ts';
import { chiOf, CURVE, relativeSlenderness } from './buckling-curves.ts';
import { gm0 } from './factors.ts';
import { shear } from './shear.ts';

const LONGER_BEARING = 'Lengthen the bearing, use a heavier web, or add a stiffener';
const webBuckling = (where: string) =>
  strength(
    `web buckling ${where}`,
    '8.7.3.1',
    'R',
    LONGER_BEARING,
    ['KLr = k * sqrt(12) * d / tw', '', 'k is 0.7 where the loaded flange cannot turn'],
    ['fcd', 'MPa', 'on curve c'],
    ['Fcdw = nw * (b1 + n1) * tw * fcd', 'kN', 'n1 is the spread at 45° to mid-depth'],
  );
const webBearing = (where: string) =>
  strength(`web bearing ${where}`, '8.7.4', 'R', LONGER_BEARING, [
    'Fw = nw * (b1 + n2) * tw * fy / gm0',
    'kN',
    'n2 is the spread at 1 in 2.5 through the flange',
  ]);

/** The load spreads one way at a support, and both ways within the span. */
const AT_SUPPORT = { sides: 1, buckling: webBuckling('at a support'), bearing: webBearing('at a support') };
const UNDER_LOAD = { sides: 2, buckling: webBuckling('under the load'), bearing: webBearing('under the load') };

const deflectionRule = (title: string, fix: string, remark: string): Rule => ({
  title,
  clause: '5.6.1, Table 6',
  kind: 'service',
  unit: 'mm',
  compares: ['delta', 'deltamax'],
  steps: [
    ['deltamax = L / ratio', 'mm'],
    ['delta0', 'mm', 'from the load the other way, where the principal axes are inclined'],
    ['delta = (5 * w * l^4 / 384 + W * l^3 / 48) / (E * I) + delta0', 'mm', remark],
  ],
  fix,
});
const DEFLECTION = deflectionRule('deflection', 'Use a deeper section', 'under the service loads w and W');
const DOWN_THE_SLOPE = deflectionRule(
  'deflection down the slope',
  'Add sag rods, or set held_down_slope=yes if the sheeting is fixed to hold it',
  'under the service loads w and W, between sag rods',
);

const LEAST_REACTION: Rule = {
  title: 'least connection strength',
  clause: '10.7',
  kind: 'minimum',
  unit: 'kN',
  compares: ['Fmin', 'Fd'],
  steps: [['Fmin = min(0.15 * Vd, 40000)', 'kN', "a simple beam's end"]],
  fix: 'Strengthen the connection',
};

/** 8.7 */
function webChecks(
  { section, fy }: Bar,
  b1: number,
  at: typeof AT_SUPPORT,
  force: number,
  loadCase: LoadCase,
): Check[] {
  const webs = websOf(section);
  if (!webs || force === 0) return [];
  const { nw, D, tw, toRoot, k } = webs;
  const d = D - 2 * toRoot;
  const KLr = (k * Math.sqrt(12) * d) / tw;
  const fcd = (chiOf(relativeSlenderness(KLr, fy), CURVE.c) * fy) / gm0;
  const [n1, n2] = [(at.sides * D) / 2, at.sides * 2.5 * toRoot];
  const [Fcdw, Fw] = [nw * (b1 + n1) * tw * fcd, (nw * (b1 + n2) * tw * fy) / gm0];
  const values = { Fcdw, Fw, nw, b1, n1, n2, tw, d, k, KLr, fcd, fy, gm0 };
  return [
    atMost(working(at.buckling, Fcdw, values), force, loadCase),
    atMost(working(at.bearing, Fw, values), force, loadCase),
  ];
}

/** E I times the deflection of a simple span. */
const sagOf = ({ w, W }: Transverse, l: number) => (5 * w * l ** 4) / 384 + (W * l ** 3) / 48;

/** 5.6.1, square to the roof and down it. A section with inclined axes is less stiff where it is free to move both ways. */
function deflections(bar: Bar, span: Span, loadCase: LoadCase): Check[] {
  const [square, down] = loadCase.span?.service ?? [];
  if (!square || !down) return [];
  const { flexure } = bar.section;
  const { length: L, deflectionRatio: ratio } = span;
  const bay = L / (span.sagRods + 1);
  const sags = down.w + down.W > 0 && !span.heldDownSlope;
  const [Iz, Iy] = [flexure.inertia('z'), flexure.inertia('y')];
  const Iyz = sags || freeLength(bar, loadCase) > 0 ? Math.abs(flexure.Iyz) : 0;
  const product = Iz * Iy - Iyz ** 2;
  const check = (rule: Rule, loads: Transverse, l: number, I: number, other: number) => {
    const delta0 = (other * Iyz) / (E * product);
    const delta = sagOf(loads, l) / (E * I) + delta0;
    const values = { ...loads, delta, delta0, deltamax: L / ratio, ratio, l, L, E, I };
    return atLeast(working(rule, delta, values), L / ratio, loadCase);
  };
  const squarely = check(DEFLECTION, square, L, product / Iy, sags ? sagOf(down, bay) : 0);
  return sags ? [squarely, check(DOWN_THE_SLOPE, down, bay, product / Iz, sagOf(square, bay))] : [squarely];
}

/** What a beam or purlin needs beyond bending and shear, for one load case. A purlin hangs on cleats unless a bearing is given. */
export function beamChecks(bar: Bar, span: Span, loadCase: LoadCase): Check[] {
  const b1 = span.bearing ?? (span.use === 'beam' ? 0 : undefined);
  const atSupport = b1 === undefined ? [] : webChecks(bar, b1, AT_SUPPORT, loadCase.V, loadCase);
  const underLoad = webChecks(bar, b1 ?? 0, UNDER_LOAD, Math.abs(loadCase.span?.W ?? 0), loadCase);
  return [...atSupport, ...underLoad, ...deflections(bar, span, loadCase)];
}

/** 10.7 */
export function leastReaction(bar: Bar): Working {
  const Vd = shear(bar, 'z').result;
  const Fmin = Math.min(0.15 * Vd, 40_000);
  return working(LEAST_REACTION, Fmin, { Fmin, Vd });
}
