import type { StrutEnds } from '../../model/connection.ts';
import { isLoadedThroughLeg, lengthsOf, worstSlenderness } from '../../model/geometry/slenderness.ts';
import { isLoose, type Bar } from '../../model/member.ts';
import { E } from '../../model/steel.ts';
import { atMost, working, type Check, type Rule, type Step, type Working } from '../../model/working.ts';
import type { Strut } from '../code.ts';
import { strength } from '../strength.ts';
import { chiOf, CURVE, imperfection, phiOf, relativeSlenderness } from './buckling-curves.ts';
import { ineffectiveArea, UNCONFIRMED_WIDTHS } from './classification.ts';
import { gm0 } from './factors.ts';
import { latticeFactor } from './slenderness.ts';

const strutRule = (title: string, clause: string, ...steps: Step[]): Rule =>
  strength(
    title,
    clause,
    'P',
    'Use a stiffer section, or restrain the member at shorter intervals',
    ['Ae = Ag - Ax', 'mm2', 'Ax is the area beyond the limits of Table 2'],
    ...steps,
    ['Pd = Ae * fcd', 'kN'],
  );

const REDUCTION: Step[] = [
  ['phi = 0.5 * (1 + alpha * (lam - 0.2) + lam^2)', '', 'α from Tables 7 and 10'],
  ['chi = min(1, 1 / (phi + sqrt(phi^2 - lam^2)))', ''],
];
const STRESS: Step = ['fcd = chi * fy / gm0', 'MPa'];
const LAMBDA = 'lam = kl * KL / r * sqrt(fy / (pi^2 * E))';
const LEG_SLENDERNESS: Step = ['lamphi = (b1 + b2) / (2 * t) * sqrt(fy / (pi^2 * E))', ''];

const flexural = (about: string) =>
  strutRule('buckling', '7.1.2', [LAMBDA, '', `about ${about}`], ...REDUCTION, STRESS);
const FLEXURAL = { z: flexural('z'), y: flexural('y'), v: flexural('the weakest axis') };

const THROUGH_LEG = strutRule(
  'buckling',
  '7.5.1.2',
  ['lamvv = lr * sqrt(fy / (pi^2 * E))', '', 'lr is the length over the minimum radius'],
  LEG_SLENDERNESS,
  ['lam = sqrt(k1 + k2 * lamvv^2 + k3 * lamphi^2)', '', 'loaded through one leg; k from Table 12'],
  ...REDUCTION,
  STRESS,
);

const BY_KF = strutRule(
  'buckling',
  '7.5.1.2, Kf method',
  ['lam = l / raa * sqrt(fy / (pi^2 * E))', '', 'about the axis parallel to the connected leg'],
  LEG_SLENDERNESS,
  ...REDUCTION,
  ['Kf = k1 + k2 * lam + k3 * lamphi', ''],
  ['fcd = min(1, max(0, Kf) * chi) * fy / gm0', 'MPa'],
);

type Constants = Readonly<Record<'firm' | 'one', Record<'fixed' | 'hinged', readonly [number, number, number]>>>;

const TABLE_12: Constants = {
  firm: { fixed: [0.2, 0.35, 20], hinged: [0.7, 0.6, 5] },
  one: { fixed: [0.75, 0.35, 20], hinged: [1.25, 0.5, 60] },
};
const KF: Constants = {
  firm: { fixed: [0.798, 0.563, -2.072], hinged: [0.401, 0.42, -1.04] },
  one: { fixed: [0.418, 0.547, -1.4], hinged: [0.374, 0.415, -2.072] },
};

type StrutWorking = Working<{ Ae: number; fcd: number; lam: number }>;

const widthsIf = (Ax: number) => (Ax > 0 ? UNCONFIRMED_WIDTHS : undefined);

/** 7.1.2 */
function flexuralBuckling(bar: Bar, rule: Rule, KL: number, r: number, alpha: number, Ax: number): StrutWorking {
  const { fy } = bar;
  const Ag = bar.section.properties.A;
  const Ae = Ag - Ax;
  const kl = latticeFactor(bar);
  const lam = relativeSlenderness((kl * KL) / r, fy);
  const phi = phiOf(lam, alpha);
  const chi = chiOf(lam, alpha);
  const fcd = (chi * fy) / gm0;
  const Pd = Ae * fcd;
  return working(
    rule,
    Pd,
    { Pd, Ae, Ag, Ax, fcd, chi, phi, lam, alpha, kl, KL, r, fy, E, gm0 },
    undefined,
    widthsIf(Ax),
  );
}

/** 7.5.1.2 */
function legBuckling(bar: Bar, ends: StrutEnds, restraint: 'fixed' | 'hinged', Ax: number): StrutWorking {
  const { section, member, fy } = bar;
  const { width: b1, w: b2, t } = section.attachment.element;
  const Ag = section.properties.A;
  const Ae = Ag - Ax;
  const lengths = lengthsOf(bar, 1);
  const lamphi = relativeSlenderness((b1 + b2) / (2 * t), fy);
  const row = ends === 'one-fastener' ? 'one' : 'firm';
  if (member.strutMethod === 'kf' && section.count === 1) {
    const [k1, k2, k3] = KF[row][restraint];
    const [l, raa, alpha] = [lengths.KLy, section.properties.ry, CURVE.b];
    const lam = relativeSlenderness(l / raa, fy);
    const [phi, chi] = [phiOf(lam, alpha), chiOf(lam, alpha)];
    const Kf = k1 + k2 * lam + k3 * lamphi;
    const fcd = (Math.min(1, Math.max(0, Kf) * chi) * fy) / gm0;
    const values = {
      Pd: Ae * fcd,
      Ae,
      Ag,
      Ax,
      fcd,
      Kf,
      chi,
      phi,
      lam,
      lamphi,
      alpha,
      k1,
      k2,
      k3,
      l,
      raa,
      b1,
      b2,
      t,
      fy,
      E,
      gm0,
    };
    return working(
      BY_KF,
      values.Pd,
      values,
      undefined,
      'the standing of the Kf method, which is taken from a draft revision',
    );
  }
  const [k1, k2, k3] = TABLE_12[row][restraint];
  const lr = worstSlenderness(lengths);
  const lamvv = relativeSlenderness(lr, fy);
  const lam = Math.sqrt(k1 + k2 * lamvv * lamvv + k3 * lamphi * lamphi);
  const alpha = CURVE.c;
  const phi = phiOf(lam, alpha);
  const chi = chiOf(lam, alpha);
  const fcd = (chi * fy) / gm0;
  const Pd = Ae * fcd;
  const values = { Pd, Ae, Ag, Ax, fcd, chi, phi, lam, lamvv, lamphi, alpha, k1, k2, k3, lr, b1, b2, t, fy, E, gm0 };
  return working(THROUGH_LEG, Pd, values, undefined, widthsIf(Ax));
}

const ON_CURVE_C = strength(
  'compressive stress',
  '7.1.2',
  'f',
  '',
  ['lam = KLr * sqrt(fy / (pi^2 * E))', '', 'KL/r is worked out below'],
  ...REDUCTION,
  STRESS,
);

export function stressOnCurveC(KLr: number, fy: number): Working {
  const [lam, alpha] = [relativeSlenderness(KLr, fy), CURVE.c];
  const chi = chiOf(lam, alpha);
  const fcd = (chi * fy) / gm0;
  return working(ON_CURVE_C, fcd, { fcd, chi, phi: phiOf(lam, alpha), lam, alpha, KLr, fy, E, gm0 });
}

const THIN_RING: Rule = {
  title: 'wall slenderness',
  clause: '3.7.2, Table 2',
  kind: 'scope',
  unit: '',
  compares: ['Dt', 'limit'],
  steps: [['limit = k * 250 / fy', '', 'k is 88 in compression and 146 in bending']],
  fix: 'The code has no rule for a round tube this thin. Use a thicker wall',
};

export function ringScope({ section: { shape }, fy }: Bar, k: 88 | 146): Check | undefined {
  if (shape.kind !== 'chs') return undefined;
  const limit = (k * 250) / fy;
  return atMost(working(THIN_RING, limit, { limit, k, fy }), shape.D / shape.t);
}

function strutOf(bar: Bar, z: StrutWorking, y: StrutWorking): Strut {
  const governing = y.result < z.result ? y : z;
  return {
    working: governing,
    Ae: governing.values.Ae,
    fcd: governing.values.fcd,
    z: { Pd: z.result, lambda: z.values.lam },
    y: { Pd: y.result, lambda: y.values.lam },
    scope: ringScope(bar, 88),
  };
}

/** Section 7 */
export function compression(bar: Bar, ends: StrutEnds): Strut {
  const { section, member, fy } = bar;
  const Ax = ineffectiveArea(section, fy);
  if (isLoadedThroughLeg(bar, ends)) {
    let found = legBuckling(bar, ends, member.restraint ?? 'hinged', Ax);
    if (member.restraint === undefined) {
      // A short, thin angle is weaker fixed than hinged, so unknown restraint takes the worse.
      const fixed = legBuckling(bar, ends, 'fixed', Ax);
      if (fixed.result < found.result) found = fixed;
    }
    return strutOf(bar, found, found);
  }
  const { KLz, rz, KLy, ry } = lengthsOf(bar);
  const inclined = (isLoose(bar) ? section.piece : section).properties.Iyz !== 0;
  return strutOf(
    bar,
    flexuralBuckling(bar, inclined ? FLEXURAL.v : FLEXURAL.z, KLz, rz, imperfection(bar, 'z'), Ax),
    flexuralBuckling(bar, inclined ? FLEXURAL.v : FLEXURAL.y, KLy, ry, imperfection(bar, 'y'), Ax),
  );
}
