import {
  entry,
  FREEDOMS,
  heldAxes,
  isOutOfPlane,
  spokesOf,
  type Spoke,
  type Stiffness,
  type Structure,
} from '../model/truss/structure.ts';
import { freeDirections, type Vector } from '../model/truss/vectors.ts';
import { Element } from './element.ts';
import { kindOfMotion, largestMove, Mechanism } from './mechanism.ts';
import { bandedOrder } from './ordering.ts';
import { Profile, Skyline } from './skyline.ts';

/** A node held along a direction (from freedom 0) or about it (from 3), where nothing else resists it. */
export interface Stay {
  readonly node: number;
  readonly first: 0 | 3;
  readonly direction: Vector;
}

/** Below this share of its node's stiffness, the motion of a pivot is tried. */
const WEAK_PIVOT = 1e-5;
/** Enough to name the nodes that move. */
const MOST_MECHANISMS = 60;
/** In radians: pin-ended bars that meet this nearly in line do not hold their node. */
const IN_LINE = 0.005;

/** The axes about which the members at a node resist its turning. */
const resistedAxes = ({ links }: Structure, node: number, spokes: readonly Spoke[]): Vector[] =>
  spokes.flatMap(({ link }) => {
    const { fixity, axes, from } = entry(links, link);
    const end = from === node ? 0 : 1;
    return fixity ? axes.filter((_, axis) => [fixity.twist, fixity.y[end] > 0, fixity.z[end] > 0][axis]) : [];
  });

/** A structure with its equations numbered, ready for any set of sections. */
export class Frame {
  readonly structure: Structure;
  readonly elements: readonly Element[];
  /** Of each freedom; -1 where it is held or left out. */
  readonly equations: Int32Array;
  readonly profile: Profile;
  readonly #stays: Stay[];
  /** Nodes that are plainly free to move, each with one way that it can. */
  readonly #loose: Stay[] = [];
  /** The equations of spins that nothing resists, once they have been looked for. */
  #spins: ReadonlySet<number> | undefined;
  /** Some pivot was weak, so a solution loses figures. */
  isSlender = false;

  constructor(structure: Structure, stays: readonly Stay[] = []) {
    const { nodes, links } = structure;
    const spokes = spokesOf(structure);
    this.structure = structure;
    this.elements = links.map((link) => new Element(link));
    this.equations = new Int32Array(FREEDOMS * nodes.length).fill(-1);
    this.#stays = [...stays];
    const stayed = new Set(stays.map(({ node }) => node));
    const firstOfNode = nodes.map(() => Infinity);
    const firstRows: number[] = [];
    for (const node of bandedOrder(spokes.map((own) => own.map(({ other }) => other)))) {
      const [own, place] = [entry(spokes, node), entry(nodes, node)];
      const isPinned = own.every(({ link }) => !entry(links, link).fixity);
      const axes = isPinned ? [] : resistedAxes(structure, node, own);
      const free = (vectors: Vector[], first: 0 | 3, least: number) =>
        freeDirections([...heldAxes(structure, place, first), ...vectors], least).map((direction) => ({
          node,
          first,
          direction,
        }));
      if (axes.length > 0) this.#stays.push(...free(axes, 3, 1e-6));
      if (!stayed.has(node) && isPinned) {
        const directions = own.map(({ along }) => along);
        this.#loose.push(...free(directions, 0, IN_LINE).slice(0, 1));
      }
      const top = own.reduce((least, { other }) => Math.min(least, entry(firstOfNode, other)), firstRows.length);
      for (let k = 0; k < (axes.length > 0 ? FREEDOMS : 3); k++) {
        if (place.held[k] === true || isOutOfPlane(structure, k)) continue;
        firstOfNode[node] = Math.min(entry(firstOfNode, node), firstRows.length);
        this.equations[FREEDOMS * node + k] = firstRows.push(top) - 1;
      }
    }
    this.profile = new Profile(Int32Array.from(firstRows));
  }

  /** Statics alone gives its forces. */
  get isDeterminate(): boolean {
    return (
      this.elements.every(({ strains }) => strains === 1) && this.elements.length === this.profile.firstRows.length
    );
  }

  /** From the unknowns to every freedom of every node, added to `moves`. */
  spread(unknowns: Float64Array, moves: Float64Array = new Float64Array(this.equations.length)): Float64Array {
    for (let freedom = 0; freedom < moves.length; freedom++) {
      const equation = this.equations[freedom] ?? -1;
      if (equation >= 0) moves[freedom] = (moves[freedom] ?? 0) + (unknowns[equation] ?? 0);
    }
    return moves;
  }

  #stiffest(matrix: Skyline, first: number): number {
    const along = (axis: number) => matrix.diagonal(this.equations[first + axis] ?? -1);
    return Math.max(along(0), along(1), along(2));
  }

  #assemble(stiffness: readonly Stiffness[]): Skyline {
    const matrix = new Skyline(this.profile);
    const add = matrix.add.bind(matrix);
    this.elements.forEach((element, link) => element.assemble(entry(stiffness, link), this.equations, add));
    for (const { node, first, direction } of this.#stays) {
      const at = FREEDOMS * node + first;
      const k = this.#stiffest(matrix, at) || 1;
      direction.forEach((a, i) =>
        direction.forEach((b, j) => add(entry(this.equations, at + i), entry(this.equations, at + j), k * a * b)),
      );
    }
    return matrix;
  }

  /** Factorises with every weak pivot tried, and returns the spins. */
  #vet(matrix: Skyline): Set<number> {
    const scales = new Float64Array(this.profile.firstRows.length);
    this.equations.forEach((equation, freedom) => {
      if (equation >= 0) scales[equation] = this.#stiffest(matrix, freedom - (freedom % 3));
    });
    const motion = new Float64Array(this.equations.length);
    for (const { node, direction } of this.#loose) motion.set(direction, FREEDOMS * node);
    const spins = new Set<number>();
    let found = 0;
    matrix.factorise((equation, pivot) => {
      if (pivot > WEAK_PIVOT * entry(scales, equation)) return pivot;
      this.isSlender = true;
      if (found >= MOST_MECHANISMS) return Infinity;
      const moves = this.spread(matrix.motionAt(equation));
      const kind = kindOfMotion(this.structure, this.elements, moves);
      if (kind === 'strains' && pivot > 0) return pivot;
      if (kind === 'spins') spins.add(equation);
      else {
        // Unequal shares, so that two motions do not cancel at a node.
        const share = Math.sqrt(++found + 1) / Math.sqrt(2) / (largestMove(moves) || 1);
        moves.forEach((move, freedom) => (motion[freedom] = (motion[freedom] ?? 0) + share * move));
      }
      return Infinity;
    });
    if (found + this.#loose.length > 0) throw new Mechanism(motion);
    return spins;
  }

  /** Throws a Mechanism, if at all, the first time. */
  factorise(stiffness: readonly Stiffness[]): Skyline {
    const matrix = this.#assemble(stiffness);
    const spins = this.#spins;
    if (spins) matrix.factorise((equation, pivot) => (spins.has(equation) ? Infinity : pivot));
    else this.#spins = this.#vet(matrix);
    return matrix;
  }
}
