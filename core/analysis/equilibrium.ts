import { entry, FREEDOMS, isOutOfPlane, type Structure } from '../model/truss/structure.ts';
import { boxOf, cross, minus, norm, plus, vectorAt, ZERO, type Vector } from '../model/truss/vectors.ts';
import type { Solution } from './solver.ts';

export interface Equilibrium {
  /** The sums of the loads and of the reactions. */
  readonly loads: Vector;
  readonly reactions: Vector;
  /** What is left of the moments of both together. */
  readonly moment: number;
  /** The node that is furthest out of balance, and by what force. A moment counts as a force across the structure. */
  readonly node: number;
  readonly residual: number;
  readonly holds: boolean;
}

/** Of the largest force or load. */
const TOLERANCE = 1e-6;

/** What a support puts on the structure: forces from freedom 0, or moments from 3. */
export function reactionAt({ nodes }: Structure, { leftOver }: Solution, node: number, first: 0 | 3 = 0): Vector {
  const { held } = entry(nodes, node);
  const part = (k: number) => (held[first + k] ? -entry(leftOver, FREEDOMS * node + first + k) : 0);
  return [part(0), part(1), part(2)];
}

/** From the members' forces and the loads alone, so it does not trust the solver. */
export function equilibriumOf(structure: Structure, solution: Solution): Equilibrium {
  const { leftOver, forces, applied } = solution;
  const [low, high] = boxOf(structure.nodes.map(({ at }) => at));
  const size = norm(minus(high, low));
  let [loads, reactions, moment] = [ZERO, ZERO, ZERO];
  let [node, residual, largest] = [0, 0, 1];
  structure.nodes.forEach(({ at, held }, i) => {
    const [load, couple] = [vectorAt(applied.nodal, FREEDOMS * i), vectorAt(applied.nodal, FREEDOMS * i + 3)];
    const reaction = held.includes(true) ? reactionAt(structure, solution, i) : ZERO;
    loads = plus(loads, load);
    reactions = plus(reactions, reaction);
    moment = plus(plus(moment, couple), cross(minus(at, low), plus(load, reaction)));
    if (reaction !== ZERO) moment = plus(moment, reactionAt(structure, solution, i, 3));
    largest = Math.max(largest, norm(load), norm(couple) / size, norm(reaction));
    for (let k = 0; k < FREEDOMS; k++) {
      const left = Math.abs(leftOver[FREEDOMS * i + k] ?? 0) / (k < 3 ? 1 : size);
      if (!held[k] && !isOutOfPlane(structure, k) && !(left <= residual)) [node, residual] = [i, left];
    }
  });
  for (let at = 0; at < forces.length; at += FREEDOMS) largest = Math.max(largest, Math.abs(forces[at] ?? 0));
  return {
    loads,
    reactions,
    moment: structure.normal === undefined ? norm(moment) : Math.abs(moment[structure.normal]),
    node,
    residual,
    holds: residual <= TOLERANCE * largest,
  };
}
