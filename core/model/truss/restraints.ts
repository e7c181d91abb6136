import { outlinesOf, standingOf } from './outline.ts';
import { KINK, onward, passesThrough, runOf } from './runs.ts';
import { entry, heldAxes, isSupport, spokesOf, type Spoke, type Structure } from './structure.ts';
import { AXES, dot, freeDirections, type Vector } from './vectors.ts';

/** The lengths of a member between the nodes that hold it. */
export interface Restraint {
  readonly inPlane: number;
  readonly outOfPlane: number;
  /** The axis of its section that is square to the plane; undefined where neither is. */
  readonly axis: 'z' | 'y' | undefined;
  /** It relies on a node that the user did not say is braced. */
  readonly assumesBracing: boolean;
  /** It ends at a node that is not braced, on the member that runs through there. */
  readonly endsOnChord: boolean;
  /** The user has said that one of its own nodes is not braced, and it runs on there. */
  readonly isSaidUnbraced: boolean;
  /** Pin-ended members meet almost flat at one of its nodes. */
  readonly isShallow: boolean;
}

/** In a plane truss: as the user says; else the supports, and the top-chord nodes that have a load. */
export function bracedNodes(structure: Structure, loaded: ReadonlySet<number>): boolean[] {
  const spokes = spokesOf(structure);
  const standing = structure.nodes.map((_, node) =>
    loaded.has(node) ? standingOf(structure, node, entry(spokes, node)) : 'below',
  );
  // A load on a tip is a purlin's only if the chord has others.
  const hasPurlins = standing.includes('top');
  return structure.nodes.map(
    (node, i) => node.braced ?? (isSupport(node) || standing[i] === 'top' || (standing[i] === 'tip' && hasPurlins)),
  );
}

/** For each member of the outline, the length round it from one braced node to the next. */
function lengthsRound(structure: Structure, spokes: readonly Spoke[][], braced: readonly boolean[]) {
  const lengths = new Map<number, { length: number; ends: number[] }>();
  for (const outline of outlinesOf(structure, spokes)) {
    const first = outline.findIndex(({ other }) => braced[other]) + 1;
    const turned = [...outline.slice(first), ...outline.slice(0, first)];
    let stretch: number[] = [];
    let start = entry(turned, turned.length - 1).other;
    turned.forEach(({ link, other }, i) => {
      stretch.push(link);
      if (!braced[other] && i < turned.length - 1) return;
      const length = stretch.reduce((sum, one) => sum + entry(structure.links, one).length, 0);
      for (const one of stretch)
        if (length > (lengths.get(one)?.length ?? 0)) lengths.set(one, { length, ends: [start, other] });
      [stretch, start] = [[], other];
    });
  }
  return lengths;
}

const ALIGNED = Math.cos(KINK);

/**
 * `braced` is for a plane truss. In space a node is held by its members, unless rigid ones meet there in one plane or
 * one line.
 */
export function restraintsOf(structure: Structure, braced: readonly boolean[] | undefined): Restraint[] {
  const { nodes, links, normal } = structure;
  const spokes = spokesOf(structure);
  const free = spokes.map((own, node) =>
    freeDirections([...heldAxes(structure, entry(nodes, node), 0), ...own.map(({ along }) => along)], KINK),
  );
  const isPinned = spokes.map((own) => own.every(({ link }) => !entry(links, link).fixity));
  const freeAt = (node: number): readonly Vector[] => (isPinned[node] ? [] : entry(free, node));
  const isFreeInPlane = (node: number) => freeAt(node).length > (braced ? 0 : 1);
  const isFreeOutOfPlane = (node: number) =>
    braced ? !braced[node] : freeAt(node).length > (entry(nodes, node).braced ? 1 : 0);
  const through = spokes.map(passesThrough);
  const inPlane = (node: number, link: number) =>
    isFreeInPlane(node) ? onward(entry(spokes, node), link, 2 * KINK) : undefined;
  const round = braced && lengthsRound(structure, spokes, braced);
  const onOutline = new Set(
    [...(round?.keys() ?? [])].flatMap((link) => [entry(links, link).from, entry(links, link).to]),
  );
  // Where nothing runs through a node to hold the others, each carries on by the straightest way.
  const outOfPlane = (node: number, link: number) =>
    isFreeOutOfPlane(node)
      ? onward(entry(spokes, node), link, through[node] || onOutline.has(node) ? KINK : Math.PI)
      : undefined;
  const lengthOf = (run: ReadonlySet<number>) => [...run].reduce((sum, link) => sum + entry(links, link).length, 0);

  return links.map(({ from, to, axes }, link) => {
    const run = runOf(structure, link, outOfPlane);
    const runNodes = [...run].flatMap((one) => [entry(links, one).from, entry(links, one).to]);
    const chord = round?.get(link);
    const normals =
      normal === undefined
        ? runNodes.flatMap((node) => (freeAt(node).length === 1 ? freeAt(node) : []))
        : [AXES[normal]];
    const isAlong = (axis: Vector) => normals.every((one) => Math.abs(dot(one, axis)) > ALIGNED);
    const runsOnAt = (node: number) => chord !== undefined || outOfPlane(node, link) !== undefined;
    const isAssumed = (node: number) =>
      braced?.[node] === true && entry(nodes, node).braced === undefined && !isSupport(entry(nodes, node));
    return {
      inPlane: lengthOf(runOf(structure, link, inPlane)),
      outOfPlane: Math.max(lengthOf(run), chord?.length ?? 0),
      axis: isAlong(axes[2]) ? 'z' : isAlong(axes[1]) ? 'y' : undefined,
      assumesBracing: [...runNodes, ...(chord?.ends ?? [])].some(isAssumed),
      endsOnChord: [from, to].some((node) => isFreeOutOfPlane(node) && !runsOnAt(node)),
      isSaidUnbraced: [from, to].some(
        (node) => entry(nodes, node).braced === false && isFreeOutOfPlane(node) && runsOnAt(node),
      ),
      isShallow: [from, to].some((node) => isPinned[node] && through[node] && entry(free, node).length > 0),
    };
  });
}

/** In radians: a chord can be rolled in one length through a node where it turns less than this. */
const STRAIGHT = 0.02;

/** The straight runs of chord, each from one splice, bend or end to the next. In space, any member may be a chord. */
export function chordsOf(structure: Structure): number[][] {
  const spokes = spokesOf(structure);
  const chords =
    structure.normal === undefined
      ? new Set(structure.links.keys())
      : new Set(outlinesOf(structure, spokes).flatMap((outline) => outline.map(({ link }) => link)));
  const next = (node: number, link: number) => {
    const spoke = entry(structure.nodes, node).splice ? undefined : onward(entry(spokes, node), link, STRAIGHT);
    return spoke && chords.has(spoke.link) ? spoke : undefined;
  };
  const runs: number[][] = [];
  for (const link of chords) {
    const run = [...runOf(structure, link, next)];
    for (const one of run) chords.delete(one);
    if (run.length > 1) runs.push(run.sort((a, b) => a - b));
  }
  return runs;
}
