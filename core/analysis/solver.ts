import { entry, FREEDOMS, type Loading, type Stiffness, type Terms } from '../model/truss/structure.ts';
import { Memo } from '../sections/memo.ts';
import { applied, type Applied } from './applied.ts';
import { STRAINS } from './element.ts';
import type { Frame } from './frame.ts';
import { Mechanism } from './mechanism.ts';
import type { Skyline } from './skyline.ts';

export interface Solution {
  readonly applied: Applied;
  /** Of each freedom of each node. */
  readonly moves: Float64Array;
  /** Of each member: its axial force and torque, and the moments on its start and end about z and about y. */
  readonly forces: Float64Array;
  /** On each freedom, the load less what the members take: minus the reaction where it is held, and else nil. */
  readonly leftOver: Float64Array;
  readonly slack: readonly number[];
}

/** A slack member keeps this much of its stiffness, so that the next pass can tell whether its ends move apart. */
const SLACK_STIFFNESS = 1e-9;
/** One that has to shorten by this share of its length is all that holds the structure. */
const COLLAPSE = 0.05;
/** After these passes, one member is changed at a time, which cannot go round in a circle. */
const BOLD_PASSES = 12;
const MOST_PASSES = 300;
/** In entries: as many factorised matrices are kept as fit. */
const KEPT_ENTRIES = 10_000_000;

const NONE: readonly number[] = [];

/** A frame with its sections. It throws a Mechanism where the frame is one, or becomes one under a load. */
export class Solver {
  readonly frame: Frame;
  readonly #stiffness: readonly Stiffness[];
  readonly #whole: Skyline;
  readonly #slackened: Memo<string, Skyline>;
  readonly #ties: readonly number[];
  readonly #alone = new Map<Loading, Float64Array>();

  constructor(frame: Frame, stiffness: readonly Stiffness[]) {
    this.frame = frame;
    this.#stiffness = stiffness;
    this.#whole = frame.factorise(stiffness);
    this.#slackened = new Memo(Math.max(1, KEPT_ENTRIES / frame.profile.entries));
    this.#ties = frame.structure.links.flatMap(({ tensionOnly }, link) => (tensionOnly ? link : []));
  }

  #matrix(slack: readonly number[]): Skyline {
    if (slack.length === 0) return this.#whole;
    return this.#slackened.get(slack.join(), () => {
      const stiffness = [...this.#stiffness];
      for (const link of slack) {
        const own = entry(stiffness, link);
        stiffness[link] = { ...own, EA: SLACK_STIFFNESS * own.EA };
      }
      return this.frame.factorise(stiffness);
    });
  }

  /** The forces in the members for some movements, and what they leave of the loads. */
  #recover(loads: Applied, moves: Float64Array, slack: readonly number[]): Solution {
    const { elements } = this.frame;
    const forces = new Float64Array(STRAINS * elements.length);
    const leftOver = loads.nodal.slice();
    elements.forEach((element, link) => {
      if (element.link.tensionOnly && slack.includes(link)) return;
      const { freedoms } = element;
      element.deform(moves, forces, STRAINS * link);
      element.resist(
        entry(this.#stiffness, link),
        forces,
        STRAINS * link,
        element.strains > 1 ? loads.spans.get(link) : undefined,
      );
      for (let place = 0; place < freedoms.length; place++) {
        const freedom = freedoms[place] ?? 0;
        leftOver[freedom] = (leftOver[freedom] ?? 0) - element.drawn(forces, STRAINS * link, place);
      }
    });
    return { applied: loads, moves, forces, leftOver, slack };
  }

  /** Adds the movements that take up what is left over. */
  #relax(leftOver: Float64Array, moves: Float64Array, slack: readonly number[]): Float64Array {
    const { equations, profile } = this.frame;
    const unknowns = new Float64Array(profile.firstRows.length);
    for (let freedom = 0; freedom < equations.length; freedom++) {
      const equation = equations[freedom] ?? -1;
      if (equation >= 0) unknowns[equation] = leftOver[freedom] ?? 0;
    }
    return this.frame.spread(this.#matrix(slack).solve(unknowns), moves);
  }

  #movesUnder(loads: Applied, slack: readonly number[]): Float64Array {
    const moves = loads.moved?.slice() ?? new Float64Array(loads.nodal.length);
    const isPlain = !loads.moved && loads.spans.size === 0;
    this.#relax(isPlain ? loads.nodal : this.#recover(loads, moves, slack).leftOver, moves, slack);
    // A second turn restores the figures that a long, slender structure loses.
    const isRough = this.frame.isSlender && slack.length === 0;
    return isRough ? this.#relax(this.#recover(loads, moves, slack).leftOver, moves, slack) : moves;
  }

  #withSlack(loads: Applied): Solution {
    const { elements } = this.frame;
    const stretch = new Float64Array(STRAINS);
    let slack = NONE;
    for (let pass = 0; ; pass++) {
      const moves = this.#movesUnder(loads, slack);
      const strainOf = (link: number) => {
        entry(elements, link).deform(moves, stretch, 0);
        return entry(stretch, 0) / entry(elements, link).link.length;
      };
      const isSlack = new Set(slack);
      const wrong = this.#ties.filter((link) => (isSlack.has(link) ? 1 : -1) * strainOf(link) > 1e-12);
      if (wrong.length === 0 || pass === MOST_PASSES) {
        const crushed = wrong.length > 0 ? wrong : slack.filter((link) => strainOf(link) < -COLLAPSE);
        if (crushed.length > 0) throw new Mechanism(moves, crushed);
        return this.#recover(loads, moves, slack);
      }
      const changed = new Set(pass < BOLD_PASSES ? wrong : wrong.slice(0, 1));
      slack = this.#ties.filter((link) => isSlack.has(link) !== changed.has(link));
    }
  }

  get isLinear(): boolean {
    return this.#ties.length === 0;
  }

  /** With tension-only members results do not add, so each combination is solved by itself. */
  solve(terms: Terms): Solution {
    const { structure } = this.frame;
    const loads = applied(structure, this.#stiffness, terms);
    if (!this.isLinear) return this.#withSlack(loads);
    const moves = new Float64Array(loads.nodal.length);
    for (const [loading, factor] of terms) {
      const own =
        this.#alone.get(loading) ?? this.#movesUnder(applied(structure, this.#stiffness, [[loading, 1]]), NONE);
      this.#alone.set(loading, own);
      for (let freedom = 0; freedom < own.length; freedom++)
        moves[freedom] = (moves[freedom] ?? 0) + factor * (own[freedom] ?? 0);
    }
    return this.#recover(loads, moves, NONE);
  }

  /** By virtual work: how much of a node's movement along an axis comes from each member. */
  shares({ moves, slack }: Pick<Solution, 'moves' | 'slack'>, node: number, axis: number): number[] {
    const nodal = new Float64Array(moves.length);
    nodal[FREEDOMS * node + axis] = 1;
    const virtual = this.#relax(nodal, new Float64Array(moves.length), slack);
    const { forces } = this.#recover({ nodal, spans: new Map(), moved: undefined }, virtual, slack);
    const strains = new Float64Array(STRAINS);
    return this.frame.elements.map((element, link) => {
      element.deform(moves, strains, 0);
      let work = 0;
      for (let k = 0; k < element.strains; k++) work += (strains[k] ?? 0) * (forces[STRAINS * link + k] ?? 0);
      return work;
    });
  }
}
