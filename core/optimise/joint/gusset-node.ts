import { inJointAxes, type NodeForces } from '../../check/joint/actions.ts';
import type { Arm, Joint } from '../../check/joint/joint.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { Bolted, Welded } from '../../model/connection.ts';
import { dot, inAxes, leftOf, minus, scaled, unit, type Axes, type Point } from '../../model/joint/plane.ts';
import { edgesOf, type Strip } from '../../model/joint/strip.ts';
import { levelAxis } from '../../model/truss/outline.ts';
import { directionOf } from '../../model/truss/site.ts';
import { entry, isSupport, type Spoke } from '../../model/truss/structure.ts';
import { designGusset, type Meeting } from './gusset.ts';
import type { Yard } from './plan.ts';

/** A node, with the verdicts of its members. */
export interface AtNode {
  readonly yard: Yard;
  readonly node: number;
  readonly verdictOf: (link: number) => Verdict;
  /** The two members of a straight chord here, and whether they are one piece. */
  readonly straight: readonly [number, number] | undefined;
  readonly runsThrough: boolean;
  readonly forces: NodeForces;
  readonly target: number;
}

export type Designed = Pick<Joint, 'kind' | 'axes' | 'detail' | 'findings' | 'unchecked' | 'notes'> & {
  readonly refusal?: string | undefined;
};

export function fasteningOf({ connection }: Verdict): Bolted | Welded | undefined {
  return connection.kind === 'none' ? connection.fastening : connection.kind === 'threaded' ? undefined : connection;
}

/** x runs toward mid-span, so that the joints of the two halves of a truss come out alike. */
export function axesAt({ points, middle }: Yard, node: number, along: Point = [1, 0], inward: Point = [0, 1]): Axes {
  const origin = entry(points, node);
  const toward = Math.abs(along[0]) < 0.02 ? along[1] : along[0] * (origin[0] > middle + 1 ? -1 : 1);
  const x = scaled(along, Math.sign(toward));
  return { origin, x, y: scaled(leftOf(x), Math.sign(dot(leftOf(x), inward))) };
}

export const MIXED = "Its members' forces are not known to act together, so every mix of their extremes was tried.";

/** The range of temperature that a sliding shoe allows for, times steel's expansion. */
const EXPANSION = 60 * 12e-6;
const LEVEL = 0.02;

/** The chords, then struts by falling force, then ties. With no chord, the two that are most nearly in line stand for it. */
function inOrderOfPlacing({ yard, node, verdictOf, straight, runsThrough }: AtNode): Spoke[] {
  const way = (spoke: Spoke) => directionOf(yard, node, spoke);
  const spokes = entry(yard.spokes, node).filter(({ link }) => !(runsThrough && straight?.includes(link)));
  const forceOf = ({ link }: Spoke) => {
    const { tension, compression } = verdictOf(link).bar.member.loads;
    return Math.round((compression ? 1e10 - compression.N : (tension?.N ?? 0)) / 100);
  };
  const webs = spokes.toSorted((a, b) => forceOf(b) - forceOf(a));
  if (runsThrough) return webs;
  const outer = spokes.filter(({ link }) => (straight ? straight.includes(link) : yard.outline.has(link)));
  const pairs = webs.flatMap((a, i) => webs.slice(i + 1).map((b) => [a, b] as const));
  const chords =
    outer.length === 2 ? outer : (pairs.sort((a, b) => dot(way(a[0]), way(a[1])) - dot(way(b[0]), way(b[1])))[0] ?? []);
  const [towardMiddle] = axesAt(yard, node).x;
  const sorted = chords.toSorted(
    (a, b) => Math.round(100 * (Math.abs(way(a)[1]) - Math.abs(way(b)[1]))) || towardMiddle * (way(a)[0] - way(b)[0]),
  );
  return [...sorted, ...webs.filter((spoke) => !sorted.includes(spoke))];
}

function bearingAt({ yard, node, forces }: AtNode, axes: Axes): Meeting['bearing'] | string {
  const { structure, points } = yard;
  const { held } = entry(structure.nodes, node);
  if (!held.includes(true)) return undefined;
  if (!held[1] || entry(yard.spokes, node).some((spoke) => directionOf(yard, node, spoke)[1] < -LEVEL))
    return 'a base plate cannot stand under this support';
  if (forces.source === 'mixed' && forces.cases.length > 1)
    return 'its reactions cannot be known from an envelope of forces';
  const level = levelAxis(structure);
  const spans = structure.nodes.flatMap((other, i) =>
    isSupport(other) ? Math.abs(entry(points, i)[0] - axes.origin[0]) : [],
  );
  return { down: inAxes(axes, [0, -1]), travel: held[level] ? 0 : EXPANSION * spans.reduce((a, b) => Math.max(a, b)) };
}

/** A reason where it cannot be designed. */
export function designGussetNode(at: AtNode): Designed | string {
  const { yard, node, verdictOf, straight, runsThrough, forces, target } = at;
  const spokes = entry(yard.spokes, node);
  const armOf = (link: number): Arm => ({
    link,
    label: entry(yard.structure.links, link).label,
    verdict: verdictOf(link),
  });
  const sides = spokes.filter(({ link }) => straight?.includes(link)).map((spoke) => directionOf(yard, node, spoke));
  const along = straight && unit(minus(entry(sides, 0), entry(sides, 1)));
  const axes = axesAt(yard, node, along, straight && scaled(entry(yard.heels, straight[0]), -1));
  const bearing = bearingAt(at, axes);
  if (typeof bearing === 'string') return bearing;
  const placed = inOrderOfPlacing(at);
  const plain = { axes, detail: undefined, findings: [], unchecked: [], notes: [] };
  if (placed.length === 0 && !bearing) return { ...plain, kind: 'chord' };

  const all = spokes.map(({ link }) => armOf(link));
  const loose = all.find(
    ({ verdict, link }) =>
      !fasteningOf(verdict) || (verdict.connection.kind === 'none' && placed.some((one) => one.link === link)),
  );
  if (loose) return `${loose.label} has no end connection`;
  const thicknesses = new Set(all.map(({ verdict }) => verdict.connection.gusset));
  const [t = 8] = thicknesses;
  if (thicknesses.size > 1) return 'its members have gussets of different thicknesses';
  const packed = all.find(({ verdict: { bar } }) => bar.section.count > 1 && bar.section.spacing !== t);
  if (packed) return `${packed.label} needs packing`;
  const bent = placed.find(
    ({ link }) => forces.source !== 'analysed' && verdictOf(link).bar.member.loads.atEnds.length > 0,
  );
  if (bent) return `${armOf(bent.link).label} is given a moment or a shear, whose sense at this end is not known`;

  const stripOf = (link: number, u: Point, v: Point): Strip => {
    const fastening = fasteningOf(verdictOf(link)) as Bolted | Welded;
    return { u, v, fastening, ...edgesOf(verdictOf(link).bar.section, fastening) };
  };
  const sizeOf = ({ fastening }: Strip) => (fastening.kind === 'bolted' ? fastening.fastener.d : fastening.size);
  const chords = runsThrough && straight ? straight.map((link) => stripOf(link, [1, 0], [0, -1])) : [];
  if (
    chords.some(
      ({ heel, fastening }) =>
        Math.abs(heel - entry(chords, 0).heel) > 0.5 || fastening.kind !== chords[0]?.fastening.kind,
    )
  )
    return 'its chord is not fastened alike on both sides';
  const [chord] = chords.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  if (chord?.fastening.kind === 'bolted' && chord.fastening.pitch === 0)
    return 'its chord is given one bolt, and no pitch';
  const isOuter = spokes.some(({ link }) => yard.outline.has(link));
  // What given forces leave over at a corner is a load only where the supports are known to be elsewhere.
  const isLeftOverLoad =
    (straight !== undefined || yard.structure.nodes.some(isSupport)) &&
    forces.cases.length > 0 &&
    (forces.source === 'given' || forces.cases.length === 1);
  const isLoaded = isOuter && (forces.source === 'analysed' || isLeftOverLoad);
  const found = designGusset({
    t,
    ends: placed.map(({ link }) => armOf(link)),
    strips: placed.map((spoke) =>
      stripOf(spoke.link, inAxes(axes, directionOf(yard, node, spoke)), inAxes(axes, entry(yard.heels, spoke.link))),
    ),
    through: chord && straight ? straight.map(armOf) : [],
    chord,
    isSplice: straight !== undefined && !runsThrough,
    isLoaded,
    isBraced: entry(yard.braced, node),
    fck: yard.fck,
    bearing,
    cases: inJointAxes(axes, forces.cases),
    target,
  });
  if (!found) return 'two of its members lie along each other';

  const { cover, shoe } = found.detail.gusset;
  const ways = new Set([...(chord ? [chord] : []), ...found.detail.gusset.ends].map(({ fastening }) => fastening.kind));
  const isHinged = !chord && !cover && !entry(yard.braced, node) && all.some(({ verdict }) => verdict.strut);
  const skipped = ['gusset yield', 'gusset rupture', 'gusset buckling'].filter((title) =>
    all.some(({ verdict }) => verdict.bar.member.skipped.includes(title)),
  );
  return {
    ...plain,
    ...found,
    kind: `${[...ways].sort().join(' and ')} ${shoe ? 'shoe' : straight && !runsThrough ? 'splice' : 'gusset'}`,
    unchecked: [
      ...skipped,
      ...(shoe ? ['hold of the anchors in the concrete'] : []),
      ...(shoe && forces.source !== 'analysed' ? ['load that stands directly on the support'] : []),
      ...(isOuter && !chord && !isLoaded && !shoe ? ['load on a chord where it is cut'] : []),
      ...(straight && !chord && ways.has('welded') && !all.some(({ verdict }) => verdict.bar.member.end.site)
        ? ['welding of a splice on site']
        : []),
      ...(isHinged ? ['stiffness out of plane at a gusset that is not braced'] : []),
    ],
    notes: forces.source === 'mixed' ? [MIXED] : [],
  };
}
