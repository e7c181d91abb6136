import type { Holes } from '../../model/connection.ts';
import { compressesLargerFlange, lateralInertia } from '../../model/geometry/bending-axes.ts';
import { areaLostToHoles, moduliLost, netAreaFactor, NEXT_TO_NOTHING } from '../../model/geometry/holed-flange.ts';
import { diagramOf, heightFactor, UNIFORM_MOMENT } from '../../model/geometry/moment-diagram.ts';
import { freeLength } from '../../model/geometry/slenderness.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Bar } from '../../model/member.ts';
import { E, G } from '../../model/steel.ts';
import { working, type Rule, type Step, type Working } from '../../model/working.ts';
import type { Axis } from '../../sections/properties.ts';
import type { Section } from '../../sections/section.ts';
import { chiOf, phiOf } from './buckling-curves.ts';
import { SECTION_CLASSES, UNCONFIRMED_WIDTHS, type BendingClass } from './classification.ts';
import { gm0 } from './factors.ts';
import { hasThinWeb } from './shear.ts';

const momentRule = (title: string, clause: string, ...steps: Step[]): Rule => ({
  title,
  clause,
  kind: 'strength',
  unit: 'kNm',
  compares: ['M', 'Md'],
  steps,
  fix: 'Use a deeper or heavier section, or restrain it sideways at shorter intervals',
});

const perAxis = <T>(make: (axis: Axis) => T): Record<Axis, T> => ({
  z: make('z'),
  y: make('y'),
  u: make('u'),
  v: make('v'),
});

const MODULUS: readonly Step[] = [
  ['Z = Zp', 'mm3', `the section is ${SECTION_CLASSES[0]}`],
  ['Z = Zp', 'mm3', `the section is ${SECTION_CLASSES[1]}`],
  ['Z = Ze', 'mm3', `the section is ${SECTION_CLASSES[2]}`],
  ['Z = Ze * ks^2', 'mm3', 'the section is slender; ks is the limit of Table 2 over its worst width ratio'],
];

const SECTION_MOMENT = perAxis((axis) =>
  MODULUS.map((modulus) =>
    momentRule(
      `bending about ${axis}`,
      '8.2.1',
      modulus,
      ['Ah', 'mm2', 'lost to holes on the tension side, 8.2.1.4; Zh is the modulus that goes with it'],
      ['Md0 = max(0, min(Z - Zh, 1.2 * Ze)) * fy / gm0', 'kNm'],
      ['Mfd = max(0, Zf - Zh) * fy / gm0', 'kNm', 'without the shear area'],
      ['beta = min(1, (2 * V / Vd - 1)^2)', '', 'high shear, 9.2.2'],
      ['Mdv = Md0 - beta * (Md0 - min(Mfd, Md0))', 'kNm'],
      ['Mdf = Mfd * ks^2', 'kNm', 'a web with d/tw over 67ε leaves the moment to the flanges'],
    ),
  ),
);

const BUCKLING_MOMENT = perAxis((axis) =>
  momentRule(
    `lateral torsional buckling about ${axis}`,
    '8.2.2',
    ['LLT = kh * L', 'mm', 'kh is 1.2 for a load on the top flange between restraints, 8.3.2'],
    ['Pe = pi^2 * E * I / LLT^2', 'kN', 'I is about the other axis'],
    ['y = yj + c2 * yg', 'mm', 'yj is for a smaller flange in compression, and yg the height of the load'],
    ['Mcr = c1 * Pe * (sqrt(Iw / I + G * It / Pe + y^2) - y)', 'kNm', 'Annex E; c1 is 1 for a uniform moment'],
    ['lamLT = sqrt(min(Z, 1.2 * Ze) * fy / Mcr)', ''],
    ['phiLT = 0.5 * (1 + alphaLT * (lamLT - 0.2) + lamLT^2)', ''],
    ['chiLT = min(1, 1 / (phiLT + sqrt(phiLT^2 - lamLT^2)))', ''],
    ['Mb = chiLT * Z * fy / gm0', 'kNm'],
    ['Md', 'kNm', 'no more than the section carries; no reduction below a slenderness of 0.4'],
  ),
);

/** The plastic modulus without the shear area. Only what two flanges give as a couple is counted where they differ. */
function flangeModulus(section: Section, axis: Axis, Av: number): number {
  const { shape, count, torsion } = section;
  const { Zp } = section.flexure.moduli(axis);
  // The shear area of a ring is its two sides, which leaves an arc at the top and one at the bottom.
  if (shape.kind === 'chs') return Zp * Math.sin(Math.PI / 2 - 1);
  if (shape.kind === 'rhs') return Zp - (Av * (axis === 'z' ? shape.D : shape.B)) / 4;
  if (axis !== 'z') return 0;
  if (shape.kind === 'welded-i') {
    const { top, web, bottom } = shape;
    return Math.min(top.b * top.t, bottom.b * bottom.t) * (web.b + Math.min(top.t, bottom.t));
  }
  if (shape.kind !== 'beam' && shape.kind !== 'channel') return 0;
  return torsion.yj === 0
    ? Zp - (Av * shape.D) / 4
    : count * (shape.B - shape.tw) * shape.tf * (shape.D - 2 * shape.tf);
}

type SectionMoment = Working<{ Z: number; Ze: number; Ah: number | undefined }>;

/** 8.2.1 and 9.2. `capacity` is the shear strength that goes with V. */
export function sectionMoment(
  bar: Bar,
  axis: Axis,
  { rank, kept: ks }: BendingClass,
  V: number,
  capacity: Working<{ Av: number }>,
  holes: Holes | undefined,
): SectionMoment {
  const { section, fy } = bar;
  const { Zp, Ze } = section.flexure.moduli(axis);
  const Z = rank < 2 ? Zp : Ze * ks * ks;
  const Ah = areaLostToHoles(section, holes, netAreaFactor(bar));
  const Zh = moduliLost(section, axis, Ah)[rank < 2 ? 'plastic' : 'elastic'];
  const Md0 = (Math.max(0, Math.min(Z - Zh, 1.2 * Ze)) * fy) / gm0;
  const Vd = capacity.result;
  const highShear = V > 0.6 * Vd && V < Vd && rank < 2;
  const thinWeb = (axis === 'z' || axis === 'y') && hasThinWeb(bar, axis);
  let Zf, Mfd, beta, Mdv;
  if (highShear || thinWeb) {
    Zf = flangeModulus(section, axis, capacity.values.Av);
    Mfd = (Math.max(0, Zf - Zh) * fy) / gm0;
    beta = highShear ? ((2 * V) / Vd - 1) ** 2 : undefined;
    Mdv = beta === undefined ? undefined : Md0 - beta * (Md0 - Math.min(Mfd, Md0));
  }
  const Mdf = thinWeb && Mfd !== undefined ? Mfd * ks * ks : undefined;
  const Md = Math.max(NEXT_TO_NOTHING, Math.min(Mdv ?? Md0, Mdf ?? Md0));
  const values = { Md, Mdf, Md0, Mdv, Mfd, Zf, beta, Z, Zp, Ze, Zh, Ah: Ah || undefined, ks, V, Vd, fy, gm0 };
  const rule = SECTION_MOMENT[axis][rank] ?? BUCKLING_MOMENT[axis];
  return working(rule, Md, values, undefined, rank >= 2 ? UNCONFIRMED_WIDTHS : undefined);
}

type BucklingMoment = Working<{ lamLT: number; L: number }>;

/** 8.2.2 and Annex E, for bending about the stronger axis of an open section that is free to move sideways. */
export function bucklingMoment(
  bar: Bar,
  axis: Axis,
  own: SectionMoment,
  loadCase: LoadCase,
): BucklingMoment | undefined {
  const { section, fy } = bar;
  const [I, L] = [lateralInertia(section, axis), freeLength(bar, loadCase, axis)];
  if (L === 0 || I === undefined) return undefined;
  const { It, Iw, yj: unequal } = axis === 'y' ? { ...section.torsion, Iw: 0, yj: 0 } : section.torsion;
  const yj = compressesLargerFlange(section, loadCase) ? 0 : unequal;
  const { Z, Ze } = own.values;
  const diagram = axis === 'y' ? UNIFORM_MOMENT : diagramOf(bar, loadCase);
  // The factors of Annex E are for a whole span, and c1 for equal flanges.
  const isWholeSpan = L >= diagram.span;
  const [c1, c2, kh] = isWholeSpan ? [unequal < 1e-6 ? diagram.c1 : 1, diagram.c2, 1] : [1, 0, heightFactor(diagram)];
  const { top, bottom } = section.bounds;
  const yg = c2 === 0 ? 0 : (top - bottom) / 2 + yj;
  const [LLT, y] = [kh * L, yj + c2 * yg];
  const Pe = (Math.PI ** 2 * E * I) / LLT ** 2;
  const Mcr = c1 * Pe * (Math.sqrt(Iw / I + (G * It) / Pe + y * y) - y);
  const lamLT = Math.sqrt((Math.min(Z, 1.2 * Ze) * fy) / Mcr);
  const alphaLT = section.shape.kind === 'welded-i' || section.covers.length > 0 ? 0.49 : 0.21;
  const phiLT = phiOf(lamLT, alphaLT);
  const chiLT = chiOf(lamLT, alphaLT);
  const Mb = lamLT < 0.4 ? undefined : (chiLT * Z * fy) / gm0;
  const Md = Math.min(Mb ?? Infinity, own.result);
  const values = {
    Md,
    Mb,
    chiLT,
    phiLT,
    lamLT,
    alphaLT,
    Mcr,
    Pe,
    I,
    It,
    Iw,
    y,
    yj,
    yg,
    c1,
    c2,
    kh,
    L,
    LLT,
    Z,
    Ze,
    fy,
    E,
    G,
    gm0,
  };
  return working(BUCKLING_MOMENT[axis], Md, values);
}
