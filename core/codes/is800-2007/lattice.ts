import { lengthsOf, worstSlenderness, type Lengths } from '../../model/geometry/slenderness.ts';
import { momentFrom, shearFrom, type LoadCase } from '../../model/loads.ts';
import { plateYield } from '../../model/member.ts';
import { atLeast, atMost, passes, working, type Check, type Rule, type Step } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { FLAT_THICKNESSES } from '../../sections/tables/bars.ts';
import type { BuiltUp, CodedBar } from '../code.ts';
import { ceil5, largest } from '../limit.ts';
import { leastFillet } from './welds.ts';

const sized = (title: string, clause: string, ...steps: Step[]): Rule => ({
  title,
  clause,
  kind: 'detailing',
  unit: '',
  compares: ['U', '1'],
  steps: [['Vt = 0.025 * P + Vb', 'kN', 'transverse shear, shared by N planes'], ...steps],
  fix: 'Bring the pieces closer, or close the faces with cover plates',
});

const BETWEEN_TIES = ['amax = min(50, 0.7 * KLr) * r1', 'mm', 'r1 is the minimum radius of one piece'] as const;
const LACING_SPACING = largest(
  'spacing of lacing',
  '7.6.5',
  'a',
  BETWEEN_TIES,
  'Set the lacing joints closer, bring the pieces closer, or use battens',
);
const BATTEN_SPACING = largest('spacing of battens', '7.7.3', 'a', BETWEEN_TIES, 'Set them closer, or use lacing');
const BOX_BATTEN_SPACING: Rule = {
  ...BATTEN_SPACING,
  steps: [['KLr = min(KLz / rz, KLy / ry)', '', 'a box has battens parallel to both axes'], BETWEEN_TIES],
};
const LACING_ANGLE: Rule = {
  ...sized('angle of lacing', '7.6.4'),
  steps: [['U = max(40 / theta, theta / 70)', '', 'from 40° to 70° to the axis']],
  fix: 'Change lacing_spacing_mm, or blank it',
};
const THREE_BAYS = largest('bay between battens', '7.7.1.3', 'a', ['amax = L / 3', 'mm'], 'Use at least three bays');
const LACING = sized(
  'lacing bar',
  '7.6',
  ['F = Vt / (N * k * sin(theta))', 'kN', 'k is 2 for double lacing'],
  ['Le = 0.7 * S / sin(theta)', 'mm', 'welded ends'],
  ['Fd = min(b * t * fcd, 2 * lap * 0.7 * s * fw)', 'kN', 'the bar as a strut, or its two welds'],
  [
    'U = max(F / Fd, Le * sqrt(12) / (145 * t), Le / (kt * t), 4 * tmin / lap)',
    '',
    'strength, slenderness, thickness and lap',
  ],
);
const BATTENS = sized(
  'batten',
  '7.7',
  ['Vl = Vt * C / (N * S)', 'kN', 'along the member'],
  ['M = Vt * C / (2 * N)', 'kNm'],
  ['q = sqrt((6 * M / d^2)^2 + 3 * (Vl / d)^2)', 'N/mm', 'on a weld the depth of the batten, 10.5.10.1.1'],
  ['U = max(6 * M / (t * d^2 * fb), Vl / (t * d * fv), q / (0.7 * s * fw))', '', 'bending, shear and weld'],
);

/** The face that is laced: the width of each piece on it, and the distances between their middles and centroids. */
export function faceOf({ shape, arrangement, spacing, attachment, profile, leg }: Section) {
  const { element } = attachment;
  if (shape.kind === 'beam') return { B: shape.B, S: spacing, centroids: spacing };
  const B = shape.kind === 'flat' ? shape.t : arrangement === 'box' ? Math.min(element.w, element.width) : element.w;
  const turned = leg === 'short' || shape.kind === 'tee';
  const fromBack =
    shape.kind === 'flat' ? B / 2 : profile.properties.centroid[turned && shape.kind !== 'channel' ? 1 : 0];
  const sign = arrangement === 'opposite' ? 1 : -1;
  return { B, S: spacing + sign * B, centroids: spacing + 2 * sign * fromBack };
}

/** The shears that cross the lattice, about z and about y. A moment that is given is taken to come from a uniform load. */
export function shearsAcross(
  { member, section }: CodedBar,
  { Mz, My, V, Vminor, span }: LoadCase,
): [Vz: number, Vy: number] {
  const [M, known] = span ? [momentFrom(span, span.length), shearFrom(span, span.length)] : [0, 0];
  const Vz = Math.max(V, known + (4 * (Mz - M)) / member.length);
  return [section.arrangement === 'box' ? Vz : 0, Math.max(Vminor, (4 * My) / member.length)];
}

/** 7.6.6.1 and 7.7.2.1. One plane takes all the shear if the other has a cover plate, or two angles or tees have no other. */
function transverseShear(bar: CodedBar, bent: readonly LoadCase[]) {
  const { member, section } = bar;
  const { tension, compression } = member.loads;
  const P = Math.max(tension?.N ?? 0, -(compression?.N ?? 0));
  const Vb = bent.reduce((most, loadCase) => Math.max(most, ...shearsAcross(bar, loadCase)), 0);
  const hasOneFace = section.count === 2 && (section.shape.kind === 'angle' || section.shape.kind === 'tee');
  return { P, Vb, Vt: 0.025 * P + Vb, N: hasOneFace ? 1 : 2 - section.covers.length };
}

function spacingCheck(rule: Rule, bar: CodedBar, KLr: number, a: number, lengths?: Lengths): Check {
  const r1 = bar.section.profile.properties.rv;
  const amax = Math.min(50, 0.7 * KLr) * r1;
  return atMost(working(rule, amax, { ...lengths, amax, KLr, r1 }), a);
}

/** 10.5.3.1: no fillet is larger than the leg or flange that it lies on. */
const largestFillet = ({ shape, thickest }: Section) =>
  Math.floor('tf' in shape ? shape.tf : 't' in shape ? shape.t : thickest);

/** Table 21; undefined where the edge of a flat of this thickness is too thin to take it (10.5.8.1). */
function filletFor(t: number, section: Section): number | undefined {
  const s = Math.min(leastFillet(Math.max(t, section.thickest)), largestFillet(section));
  return s <= t - 1.5 ? s : undefined;
}

/** The first whose bars or plates, which are checked last, are strong enough; or else the last. */
function firstPassing<T extends BuiltUp>(options: Iterable<T>): BuiltUp {
  let last: BuiltUp | undefined;
  for (last of options) if (last.checks.slice(-1).every(passes)) break;
  if (!last) throw new Error('No lacing or batten was tried');
  return last;
}

/** Single lacing before double, and the flattest first; or whichever gives the spacing that is asked for. */
function lacingLayouts({ member: { lacing, lacingSpacing: given } }: CodedBar, S: number) {
  const kinds = lacing === 'single' ? [1] : lacing === 'double' ? [2] : [1, 2];
  if (given === undefined) {
    return kinds.flatMap((k) =>
      [45, 50, 55, 60, 65, 70].map((theta) => ({ k, theta, a: (2 * S) / (k * Math.tan((theta * Math.PI) / 180)) })),
    );
  }
  const layouts = kinds.map((k) => ({ k, theta: (Math.atan((2 * S) / (k * given)) * 180) / Math.PI, a: given }));
  const inRange = layouts.filter(({ theta }) => theta <= 70);
  return (inRange.length > 0 ? inRange : layouts).slice(0, 1);
}

function* lacings(bar: CodedBar, bent: readonly LoadCase[]): Generator<BuiltUp> {
  const { stresses } = bar.member.code;
  const { B, S } = faceOf(bar.section);
  const { P, Vb, Vt, N } = transverseShear(bar, bent);
  const KLr = worstSlenderness(lengthsOf(bar));
  const layouts = lacingLayouts(bar, S);
  const { k, theta, a } = layouts.reduce((kept, next) =>
    passes(spacingCheck(LACING_SPACING, bar, KLr, kept.a)) ? kept : next,
  );
  const layoutChecks = [spacingCheck(LACING_SPACING, bar, KLr, a)];
  const steepness = Math.max(40 / theta, theta / 70);
  if (bar.member.lacingSpacing !== undefined)
    layoutChecks.push(atLeast(working(LACING_ANGLE, steepness, { U: steepness, theta }), 1));
  const sine = Math.sin((theta * Math.PI) / 180);
  const [F, Le, kt, fw] = [Vt / (N * k * sine), (0.7 * S) / sine, k === 2 ? 60 : 40, stresses.weld(bar)];
  for (const t of FLAT_THICKNESSES.slice(1)) {
    for (const b of [50, 65, 75]) {
      const s = filletFor(t, bar.section);
      if (s === undefined) continue;
      const tmin = Math.min(t, bar.section.thickest);
      const needed = Math.max(4 * tmin, 4 * s, 40, F / (2 * 0.7 * s * fw));
      const lap = Math.min(ceil5(needed), Math.floor(B / sine));
      const fcd = stresses.strut((Le * Math.sqrt(12)) / t, plateYield(bar, t)).result;
      const Fd = Math.min(b * t * fcd, 2 * lap * 0.7 * s * fw);
      const U = Math.max(F / Fd, (Le * Math.sqrt(12)) / (145 * t), Le / (kt * t), (4 * tmin) / lap);
      const values = { U, F, Fd, Le, Vt, P, Vb, N, k, kt, theta, S, b, t, tmin, s, lap, fcd, fw };
      yield {
        ties: { kind: k === 2 ? 'double' : 'single', angle: theta, spacing: a, b, t, weld: s, lap },
        checks: [...layoutChecks, atLeast(working(LACING, U, values), 1)],
      };
    }
  }
}

/** 7.7.3 goes by the slenderness about the axis parallel to the battens. */
function battenSpacing(bar: CodedBar, a: number): Check {
  const lengths = lengthsOf(bar);
  const [aboutZ, aboutY] = [lengths.KLz / lengths.rz, lengths.KLy / lengths.ry];
  return bar.section.arrangement === 'box'
    ? spacingCheck(BOX_BATTEN_SPACING, bar, Math.min(aboutZ, aboutY), a, lengths)
    : spacingCheck(BATTEN_SPACING, bar, aboutZ, a);
}

function* battens(bar: CodedBar, bent: readonly LoadCase[]): Generator<BuiltUp> {
  const { stresses } = bar.member.code;
  const { B, S, centroids } = faceOf(bar.section);
  const { P, Vb, Vt, N } = transverseShear(bar, bent);
  const { length: L, lacingSpacing: given } = bar.member;
  const C = given ?? L / Math.max(3, Math.ceil(L / battenSpacing(bar, 0).capacity));
  const layoutChecks = [battenSpacing(bar, C)];
  if (given !== undefined) layoutChecks.push(atMost(working(THREE_BAYS, L / 3, { amax: L / 3, L }), C));
  const [Vl, M, fw] = [(Vt * C) / (N * S), (Vt * C) / (2 * N), stresses.weld(bar)];
  const rolled = FLAT_THICKNESSES.filter((t) => t >= Math.max(6, S / 50) && t <= Math.max(16, S / 35));
  for (const deeper of [1, 1.25, 1.5, 2]) {
    const d = ceil5(deeper * Math.max(0.75 * centroids, 2 * B));
    for (const t of rolled.length > 0 ? rolled : [Math.ceil(S / 50)]) {
      const q = Math.hypot((6 * M) / d ** 2, (Math.sqrt(3) * Vl) / d);
      const smin = filletFor(t, bar.section);
      if (smin === undefined) continue;
      const s = Math.min(Math.max(smin, Math.ceil(q / (0.7 * fw))), Math.floor(t - 1.5), largestFillet(bar.section));
      const [fb, fv] = [stresses.bending(plateYield(bar, t)), stresses.shear(plateYield(bar, t))];
      const U = Math.max((6 * M) / (t * d ** 2 * fb), Vl / (t * d * fv), q / (0.7 * s * fw));
      const values = { U, q, M, Vl, Vt, P, Vb, N, C, S, d, t, s, fb, fv, fw };
      yield {
        ties: { kind: 'battens', spacing: C, depth: d, endDepth: Math.max(d, ceil5(centroids)), t, weld: s },
        checks: [...layoutChecks, atLeast(working(BATTENS, U, values), 1)],
      };
    }
  }
}

/** 7.6 and 7.7: the lightest welded flats that do. */
export function lattice(bar: CodedBar, bent: readonly LoadCase[]): BuiltUp {
  return firstPassing(bar.member.lacing === 'battens' ? battens(bar, bent) : lacings(bar, bent));
}
