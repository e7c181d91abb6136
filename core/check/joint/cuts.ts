import {
  equivalentStress,
  freeEdge,
  gapStress,
  grossShear,
  netShear,
  sectionStress,
} from '../../codes/borrowed/whole-gusset.ts';
import { least } from '../../codes/limit.ts';
import { actionOf, sumOf, worstCase, type JointCase } from '../../model/joint/cases.ts';
import { holesOn, lengthAcross, sectionOf, type Slice } from '../../model/joint/cut.ts';
import { holesOf, type Gusset } from '../../model/joint/gusseted.ts';
import {
  chordOf,
  cross,
  depthIn,
  dot,
  leftOf,
  lengthOf,
  minus,
  ORIGIN,
  plus,
  scaled,
  sidesOf,
  unit,
  type Point,
  type Segment,
} from '../../model/joint/plane.ts';
import { cornersOf, type LaidStrip } from '../../model/joint/strip.ts';
import { entry } from '../../model/truss/structure.ts';
import { atLeast, atMost, working, type Check } from '../../model/working.ts';
import type { Arm, Finding, Gusseted } from './joint.ts';

const middleOfEnd = ({ u, first, last }: LaidStrip) => scaled(u, (first + last) / 2);
const onPlate = (part: string, check: Check): Finding => ({ check, part, on: 'plate' });

/** The sum, in each case, of what is fastened beyond a line. Undefined if nothing is. */
function beyond({ gusset, ends }: Gusseted, from: Point, normal: Point, cases: readonly JointCase[]) {
  const isBeyond = (point: Point) => dot(minus(point, from), normal) > 1;
  const links = ends.filter((_, at) => isBeyond(middleOfEnd(entry(gusset.ends, at)))).map(({ link }) => link);
  const hasShoe = gusset.shoe !== undefined && isBeyond(scaled(gusset.shoe.down, gusset.shoe.depth));
  if (links.length === 0 && !hasShoe) return undefined;
  return cases.map((one) => {
    const actions = links.map((link) => actionOf(one, link));
    const { force, M } = sumOf(hasShoe && one.reaction ? [...actions, one.reaction] : actions);
    return { loadCase: one.loadCase, force, M };
  });
}

/** A cut along the edge of a chord, under all that lies beyond it. */
function alongEdge(joint: Gusseted, part: string, from: Point, normal: Point, cases: readonly JointCase[]): Finding[] {
  const sums = beyond(joint, from, normal, cases);
  if (!sums) return [];
  const { steel, gusset } = joint;
  const direction = leftOf(normal);
  const [enters, leaves] = chordOf(gusset.outline, from, direction);
  const [L, middle] = [Math.max(1, leaves - enters), plus(from, direction, (enters + leaves) / 2)];
  const sizesOf = ({ force, M }: (typeof sums)[number]) =>
    [Math.abs(dot(force, normal)), Math.abs(dot(force, direction)), Math.abs(M - cross(middle, force))] as const;
  const [stressed] = worstCase(sums, (sum) => equivalentStress(L, steel.t, ...sizesOf(sum)));
  const [sheared, V] = worstCase(sums, ({ force }) => Math.abs(dot(force, direction)));
  const stress = stressed && sectionStress(steel, L, ...sizesOf(stressed));
  return [
    ...(stress ? [onPlate(part, atMost(stress, stress.values.fe, stressed.loadCase))] : []),
    ...(sheared && V >= 1 ? [onPlate(part, atMost(grossShear(steel, L), V, sheared.loadCase))] : []),
  ];
}

/** Square to the chord, between each two web members on one side of it. */
function betweenWebs(joint: Gusseted, first: number, cases: readonly JointCase[]): Finding[] {
  const { gusset, ends, steel } = joint;
  return [1, -1].flatMap((side) => {
    const webs = ends
      .map((arm, at) => ({ arm, end: entry(gusset.ends, at) }))
      .filter(({ end }, at) => at >= first && side * end.u[1] > 0)
      .sort((a, b) => a.end.u[0] - b.end.u[0]);
    return webs.slice(1).flatMap((web, i) => {
      const before = entry(webs, i);
      const x = (middleOfEnd(before.end)[0] + middleOfEnd(web.end)[0]) / 2;
      const across = (one: JointCase, some: typeof webs) =>
        Math.abs(some.reduce((sum, { arm }) => sum + actionOf(one, arm.link).force[1], 0));
      const [left, right] = [webs.slice(0, i + 1), webs.slice(i + 1)];
      const [worst, V] = worstCase(cases, (one) => Math.max(across(one, left), across(one, right)));
      const shear = grossShear(steel, lengthAcross(gusset.outline, [x, 0], [0, 1]));
      return worst ? onPlate(`between ${before.arm.label} and ${web.arm.label}`, atMost(shear, V, worst.loadCase)) : [];
    });
  });
}

/** Through the gap between two chords that end here, with any cover. Nothing is taken in bearing. */
function throughGap(joint: Gusseted, normal: Point, cases: readonly JointCase[]): Finding[] {
  const { gusset, steel } = joint;
  const { cover, outline } = gusset;
  const turned = leftOf(normal);
  const direction = turned[1] < 0 ? scaled(turned, -1) : turned;
  const span = chordOf(outline, ORIGIN, direction);
  const gross: Slice[] = [[...span, steel.t]];
  if (cover) gross.push([-cover.offset - cover.t, -cover.offset, cover.width]);
  const holes = holesOn(holesOf(gusset), ORIGIN, direction, span).map(([at, dh]): Slice => [
    at - dh / 2,
    at + dh / 2,
    -steel.t,
  ]);
  const sums = [normal, scaled(normal, -1)].flatMap((side) =>
    (beyond(joint, ORIGIN, side, cases) ?? []).map((sum) => ({ ...sum, side })),
  );
  return (holes.length > 0 ? [gross, [...gross, ...holes]] : [gross]).flatMap((slices, isNet) => {
    const { A, centroid, Z } = sectionOf(slices);
    const fibres = sums.flatMap(({ loadCase, force, M, side }) => {
      const N = dot(force, side);
      const bending = (M - cross(scaled(direction, centroid), force)) * cross(direction, side);
      const tau = Math.abs(dot(force, direction)) / ((span[1] - span[0]) * steel.t);
      return [
        { loadCase, N, M: -bending, A, Z: Z[0], tau },
        { loadCase, N, M: bending, A, Z: Z[1], tau },
      ];
    });
    const [worst] = worstCase(fibres, ({ N, M, Z: modulus, tau }) => (N / A + M / modulus) ** 2 + 3 * tau * tau);
    if (!worst) return [];
    const stress = gapStress(steel, isNet === 1, { N: worst.N, M: worst.M, A, Z: worst.Z, tau: worst.tau });
    return onPlate('the gap', atMost(stress, stress.values.fe, worst.loadCase));
  });
}

/** Chords that meet at less than this have no gap between their ends: one lies beside the other. */
export const FACING = Math.cos((100 * Math.PI) / 180);

export function cutFindings(joint: Gusseted, cases: readonly JointCase[]): Finding[] {
  const { gusset, steel, ends } = joint;
  const { chord } = gusset;
  if (chord) {
    const findings = [
      ...alongEdge(joint, "the chord's toe", [0, chord.toe], [0, 1], cases),
      ...alongEdge(joint, "the chord's heel", [0, -chord.heel], [0, -1], cases),
      ...betweenWebs(joint, 0, cases),
    ];
    if (chord.fastening.kind === 'welded') return findings;
    const { rows, fastener } = chord.fastening;
    const sums = [1, -1].flatMap((side) => beyond(joint, ORIGIN, [0, side], cases) ?? []);
    const [worst, V] = worstCase(sums, ({ force }) => Math.abs(force[0]));
    const L = Math.min(...chord.lines.map(([from]) => lengthAcross(gusset.outline, from, [1, 0])));
    return worst && V >= 1
      ? [...findings, onPlate("the chord's bolts", atMost(netShear(steel, L, rows, fastener.dh), V, worst.loadCase))]
      : findings;
  }
  const [a, b] = gusset.ends;
  const edges = gusset.ends
    .slice(0, 2)
    .flatMap(({ v, heel, toe }, at) => [
      ...alongEdge(joint, `the toe of ${entry(ends, at).label}`, scaled(v, -toe), scaled(v, -1), cases),
      ...(gusset.cover ? [] : alongEdge(joint, `the heel of ${entry(ends, at).label}`, scaled(v, heel), v, cases)),
    ]);
  const hasGap = a && b && dot(a.u, b.u) < FACING;
  return [
    ...edges,
    ...(hasGap ? [...throughGap(joint, unit(minus(a.u, b.u)), cases), ...betweenWebs(joint, 2, cases)] : []),
  ];
}

const FAR = 1e5;

/** The longest stretch of a side that no member lies on. */
function freeStretch({ ends, chord, shoe }: Gusset, [from, to]: Segment): number {
  const [length, direction] = [lengthOf(minus(to, from)), unit(minus(to, from))];
  const holders = [
    ...ends.map((end) => cornersOf({ ...end, heel: end.heel + 1, toe: end.toe + 1 }, end.setback, FAR)),
    ...(chord ? [cornersOf({ ...chord, heel: chord.heel + 1 }, -FAR, FAR)] : []),
    ...(shoe
      ? [
          cornersOf(
            { u: shoe.down, v: leftOf(shoe.down), heel: shoe.length / 2, toe: shoe.length / 2 },
            shoe.depth - 1,
            FAR,
          ),
        ]
      : []),
  ];
  const held = holders
    .map((corners) => {
      const [a = ORIGIN, b = ORIGIN, c = ORIGIN] = corners;
      return chordOf(cross(minus(b, a), minus(c, b)) > 0 ? corners : corners.reverse(), from, direction);
    })
    .filter(([enters, leaves]) => enters < leaves && leaves > 0 && enters < length)
    .sort((a, b) => a[0] - b[0]);
  let [reached, longest] = [0, 0];
  for (const [enters, leaves] of held)
    [longest, reached] = [Math.max(longest, enters - reached), Math.max(reached, leaves)];
  return Math.max(longest, length - reached);
}

const EDGE = least(
  'edge distance in the gusset',
  '10.2.4.2',
  'e',
  ['emin = ke * d0', 'mm', 'ke is 1.7 for a sheared edge, else 1.5'],
  'Use a smaller bolt, or move its line from the heel',
);

export const edgeFactorOf = (arms: readonly Arm[]): number =>
  arms.some(({ verdict }) => verdict.bar.member.end.shearedEnd) ? 1.7 : 1.5;

export function edgeFindings({ gusset, steel, ends, through }: Gusseted): Finding[] {
  const longest = Math.max(...sidesOf(gusset.outline).map((side) => freeStretch(gusset, side)));
  const findings: Finding[] = [{ check: freeEdge(steel, longest), part: 'the outline', on: 'edge' }];
  const ke = edgeFactorOf([...ends, ...through]);
  const [nearest] = worstCase(
    holesOf(gusset),
    ({ at, fastener }) => fastener.d0 / Math.max(1e-6, depthIn(gusset.outline, at)),
  );
  if (!nearest) return findings;
  const { d0 } = nearest.fastener;
  return [
    ...findings,
    onPlate(
      'the outline',
      atLeast(working(EDGE, ke * d0, { emin: ke * d0, ke, d0 }), depthIn(gusset.outline, nearest.at)),
    ),
  ];
}
