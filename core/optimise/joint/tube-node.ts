import { inJointAxes } from '../../check/joint/actions.ts';
import type { TubeArm } from '../../check/joint/joint.ts';
import { facesOf, tubeKindOf } from '../../check/joint/tube-faces.ts';
import { isTangled } from '../../check/joint/tubular.ts';
import { actionOf } from '../../model/joint/cases.ts';
import { cross, dot, inAxes, minus, plus, unit, type Point } from '../../model/joint/plane.ts';
import { directionOf } from '../../model/truss/site.ts';
import { entry, isSupport, type Spoke } from '../../model/truss/structure.ts';
import { axesAt, MIXED, type AtNode, type Designed } from './gusset-node.ts';
import type { Yard } from './plan.ts';
import { designTubeJoint } from './tubes.ts';

const SIN_30 = 0.4995;

/** The two members that meet where a chord ends, the more level first; or why the rules do not reach this node. */
function cornerAt(yard: Yard, node: number): Spoke[] | string {
  const outer = entry(yard.spokes, node).filter(({ link }) => yard.outline.has(link));
  const [a, b] = outer.map((spoke) => directionOf(yard, node, spoke));
  if (!a || !b || outer.length > 2) return 'no chord passes through it';
  const isRidge = dot(a, b) < -0.17 && Math.abs(Math.abs(a[1]) - Math.abs(b[1])) < 0.09;
  if (isRidge || Math.abs(cross(a, b)) < SIN_30)
    return `its chords ${dot(a, b) < 0 ? 'bend here' : 'meet at under 30 degrees'}, for which there is no rule`;
  return Math.abs(a[1]) <= Math.abs(b[1]) ? outer : outer.reverse();
}

/** Moments from stiff joints alone may be ignored in a member this many depths long. */
const SLENDER = 6;

/** A reason where the rules do not cover it. */
export function designTubeNode({
  yard,
  node,
  verdictOf,
  straight,
  runsThrough,
  forces,
  target,
}: AtNode): Designed | string {
  const { structure } = yard;
  const spokes = entry(yard.spokes, node);
  const way = (spoke: Spoke) => directionOf(yard, node, spoke);
  const arms = spokes.flatMap((spoke): TubeArm | [] => {
    const [{ label, length, axes }, verdict] = [entry(structure.links, spoke.link), verdictOf(spoke.link)];
    const { shape, properties } = verdict.bar.section;
    const isSquareTo = (axis: 1 | 2) => Math.abs(axes[axis][structure.normal ?? 2]) > 0.999;
    if (shape.kind !== 'chs' && (shape.kind !== 'rhs' || !(isSquareTo(1) || isSquareTo(2)))) return [];
    const axis = isSquareTo(1) ? 'y' : 'z';
    const [h, b] = shape.kind === 'chs' ? [shape.D, shape.D] : axis === 'z' ? [shape.D, shape.B] : [shape.B, shape.D];
    const tube = { isRound: shape.kind === 'chs', h, b, t: shape.t, fy: verdict.bar.fy, A: properties.A };
    return { link: spoke.link, label, verdict, tube, u: way(spoke), length, axis };
  });
  if (arms.length < spokes.length) return 'a tube is turned on its corner';
  const corner = straight ? [] : cornerAt(yard, node);
  if (typeof corner === 'string') return corner;
  const armOf = (link: number) =>
    entry(
      arms,
      spokes.findIndex((spoke) => spoke.link === link),
    );
  const widest = corner.map(({ link }) => armOf(link)).sort((a, b) => b.tube.b - a.tube.b);
  const chords = straight ? straight.map(armOf) : widest.slice(0, 1);
  const braces = arms.filter((arm) => !chords.includes(arm));
  const [first, second] = [entry(chords, 0).u, chords[1]?.u];
  const along = second ? unit(minus(first, second)) : first;
  const inward = braces.reduce<Point>(
    (sum, { u }) => plus(sum, [-along[1], along[0]], Math.sign(cross(along, u))),
    [-along[1] / 2, along[0] / 2],
  );
  const axes = axesAt(yard, node, along, inward);
  const unchecked = [
    ...(straight && !runsThrough ? ['splice of the tube'] : []),
    ...(isSupport(entry(structure.nodes, node)) ? ['bearing of the tube on its support'] : []),
  ];
  if (braces.length === 0)
    return unchecked.length > 0
      ? `no rule here covers the ${unchecked.join(' or the ')}`
      : { kind: 'chord', axes, detail: undefined, findings: [], unchecked, notes: [] };

  const loose = braces.find(({ verdict }) => verdict.connection.kind !== 'welded');
  if (loose) return `${loose.label} has no end connection`;
  if (chords.some(({ tube }) => tube.isRound) && braces.some(({ tube }) => !tube.isRound))
    return 'no rule covers a rectangular brace on a round chord';
  const local = (arm: TubeArm): TubeArm => ({ ...arm, u: inAxes(axes, arm.u) });
  const placed = braces.map(local);
  if (placed.filter(({ u }) => u[1] > 0).length > 3) return 'no rule covers more than three braces on one face';
  if (placed.some(({ u }) => Math.abs(u[1]) < 0.02)) return 'a brace lies along its chord';
  const cases = inJointAxes(axes, forces.cases);
  const found = designTubeJoint(
    { type: 'tubular', chords: chords.map(local), braces: placed, e: 0, gM5: yard.gM5 },
    cases,
    target,
  );

  const isBent = ({ verdict }: TubeArm) => verdict.bar.member.loads.atEnds.length > 0;
  const isPrimary = (arm: TubeArm) =>
    forces.source !== 'analysed' ||
    yard.swaying.has(arm.link) ||
    arm.length < SLENDER * arm.tube.h ||
    arm.verdict.bar.member.loads.bent.some(({ span }) => span) ||
    entry(structure.nodes, node).held.slice(3).includes(true);
  const doubted = [
    ...braces.filter(isBent),
    ...chords.filter((arm) => forces.source !== 'analysed' && arm.verdict.bar.member.loads.hasEndMoment),
  ].find(isPrimary);
  const { e } = found.detail;
  const isLapped = chords.some(({ tube }) => facesOf(found.detail, tube).some((face) => isTangled(tube, face)));
  const isPulled = chords.some(({ link, tube }) => cases.some((one) => actionOf(one, link).N > 0.5 * tube.A * tube.fy));
  return {
    ...found,
    kind: tubeKindOf(found.detail, entry(chords, 0).tube),
    axes,
    refusal: isLapped
      ? 'no rule covers three braces that overlap on a rectangular chord'
      : doubted && `its rules are for axial forces, and ${doubted.label} is bent`,
    unchecked:
      !doubted && braces.some(isBent) ? [...unchecked, 'secondary moments on the wall of the chord'] : unchecked,
    notes: [
      ...(forces.source === 'mixed' ? [MIXED] : []),
      ...(e === 0
        ? []
        : [
            `At joint ${entry(structure.nodes, node).label} the braces must meet ${Math.abs(e)} mm ${e > 0 ? 'beyond' : 'short of'} the chord's axis, for a valid gap or overlap.`,
          ]),
      ...(isPulled
        ? [
            'The chord is above half its yield stress in tension. Later rules than these would give the joint up to a fifth less.',
          ]
        : []),
    ],
  };
}
