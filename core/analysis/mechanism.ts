import { entry, FREEDOMS, type Structure } from '../model/truss/structure.ts';
import { minus, norm, vectorAt, type Vector } from '../model/truss/vectors.ts';
import { STRAINS, type Element } from './element.ts';

/** The structure can move without straining any member. */
export class Mechanism extends Error {
  /** Of each node, in one such movement. */
  readonly motion: readonly Vector[];
  /** The tension-only members whose going slack lets it. */
  readonly slack: readonly number[];

  constructor(moves: Float64Array, slack: readonly number[] = []) {
    super('The structure is a mechanism');
    this.motion = Array.from({ length: moves.length / FREEDOMS }, (_, node) => vectorAt(moves, FREEDOMS * node));
    this.slack = slack;
  }

  get movingNodes(): number[] {
    const most = this.motion.reduce((largest, move) => Math.max(largest, norm(move)), 0);
    return this.motion.flatMap((move, node) => (norm(move) > 2e-3 * most ? node : []));
  }
}

/** The largest movement of any node: along the axes from freedom 0, or about them from 3. */
export function largestMove(moves: Float64Array, first: 0 | 3 = 0): number {
  let most = 0;
  for (let at = first; at < moves.length; at += FREEDOMS) most = Math.max(most, norm(vectorAt(moves, at)));
  return most;
}

/** How far the ends of a member move past each other, over its length. */
export function tiltOf({ links }: Structure, link: number, moves: Float64Array): number {
  const { from, to, length } = entry(links, link);
  return norm(minus(vectorAt(moves, FREEDOMS * to), vectorAt(moves, FREEDOMS * from))) / length;
}

/** Strain beside a movement that is only the rounding of the arithmetic. */
const ROUNDING = 1e-8;
/** Strain beside a rotation that is only the rounding of coordinates. A sound girder of 600 panels has three times this. */
const SLIGHT = 5e-4;

/** A pivot is never exactly nil, so its motion is tried: `spins` turns nodes only, and `moves` is a mechanism. */
export function kindOfMotion(
  structure: Structure,
  elements: readonly Element[],
  moves: Float64Array,
): 'strains' | 'spins' | 'moves' {
  const strains = new Float64Array(STRAINS);
  let [strain, tilt, longest] = [0, 0, 0];
  elements.forEach((element, link) => {
    const { length, fixity } = element.link;
    element.deform(moves, strains, 0);
    const resisted = fixity ? [1 / length, Number(fixity.twist), ...fixity.z, ...fixity.y] : [1 / length];
    resisted.forEach(
      (share, k) => (strain = Math.max(strain, (k > 0 ? Math.ceil(share) : share) * Math.abs(strains[k] ?? 0))),
    );
    tilt = Math.max(tilt, tiltOf(structure, link, moves));
    longest = Math.max(longest, length);
  });
  const [shift, turn] = [largestMove(moves) / longest, largestMove(moves, 3)];
  if (strain > Math.max(ROUNDING * shift, SLIGHT * Math.max(tilt, turn))) return 'strains';
  return shift < SLIGHT * turn ? 'spins' : 'moves';
}
