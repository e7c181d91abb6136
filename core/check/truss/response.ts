import type { Frame } from '../../analysis/frame.ts';
import { Mechanism } from '../../analysis/mechanism.ts';
import { memberForces } from '../../analysis/member-forces.ts';
import { Solver, type Solution } from '../../analysis/solver.ts';
import type { LoadCase } from '../../model/loads.ts';
import { entry, FREEDOMS, type Stiffness, type Terms, type TrussLoads } from '../../model/truss/structure.ts';
import type { Vector } from '../../model/truss/vectors.ts';
import { loadCasesOf } from './load-cases.ts';

/** A truss with everything but its sections. */
export interface LoadedTruss {
  readonly frame: Frame;
  readonly loads: TrussLoads;
  /** For each node and axis. */
  readonly spans: readonly Vector[];
  readonly deflectionRatio: number;
}

export interface Deflection {
  readonly caseName: string;
  readonly node: number;
  readonly axis: number;
  readonly size: number;
  readonly span: number;
  /** Of its limit. */
  readonly ratio: number;
  /** The part of that ratio which comes from each member. */
  shares(): number[];
}

/** A mechanism that only one combination brings about. */
export class Collapse extends Error {
  readonly caseName: string;
  readonly mechanism: Mechanism;

  constructor(caseName: string, mechanism: Mechanism) {
    super(mechanism.message);
    this.caseName = caseName;
    this.mechanism = mechanism;
  }
}

/** Of each service case, and of them all. */
const [WATCHED_IN_CASE, WATCHED] = [4, 12];

/** What a truss does under its loads, with one set of sections. Throws a Mechanism or a Collapse. */
export class Response {
  readonly truss: LoadedTruss;
  readonly solver: Solver;
  /** One for each design combination. */
  readonly solutions: readonly Solution[];
  #deflections: Deflection[] | undefined;

  constructor(truss: LoadedTruss, stiffness: readonly Stiffness[]) {
    this.truss = truss;
    this.solver = new Solver(truss.frame, stiffness);
    this.solutions = truss.loads.design.map(({ name, terms }) => this.#solve(name, terms));
  }

  #solve(name: string, terms: Terms): Solution {
    try {
      return this.solver.solve(terms);
    } catch (error) {
      throw error instanceof Mechanism ? new Collapse(name, error) : error;
    }
  }

  casesOf(link: number): LoadCase[] {
    const { structure } = this.truss.frame;
    const cases: LoadCase[] = [];
    this.solutions.forEach((solution, i) => {
      const [combination, forces] = [entry(this.truss.loads.design, i), memberForces(structure, solution, link)];
      cases.push(...loadCasesOf(combination, entry(structure.links, link), forces, solution.applied.spans.get(link)));
    });
    return cases;
  }

  #serviceMoves(name: string, terms: Terms, base: Terms): Pick<Solution, 'moves' | 'slack'> {
    if (this.solver.isLinear || base.length === 0) return this.#solve(name, terms);
    const [before, after] = [this.#solve(name, base), this.#solve(name, [...base, ...terms])];
    return { moves: after.moves.map((move, freedom) => move - entry(before.moves, freedom)), slack: after.slack };
  }

  /** The worst few against their limits, the worst first. A support that is moved does not deflect. */
  get deflections(): readonly Deflection[] {
    const { frame, loads, spans, deflectionRatio } = this.truss;
    this.#deflections ??= loads.service
      .flatMap(({ name, terms, base }) => {
        const solution = this.#serviceMoves(name, terms, base);
        const worst: Deflection[] = [];
        spans.forEach((own, node) =>
          own.forEach((span, axis) => {
            const move = entry(solution.moves, FREEDOMS * node + axis);
            const ratio = (Math.abs(move) * deflectionRatio) / span;
            if (entry(frame.equations, FREEDOMS * node + axis) < 0 || ratio <= (worst[WATCHED_IN_CASE - 1]?.ratio ?? 0))
              return;
            const shares = () => this.solver.shares(solution, node, axis).map((share) => (share * ratio) / move);
            worst.push({ caseName: name, node, axis, size: Math.abs(move), span, ratio, shares });
            worst.sort((a, b) => b.ratio - a.ratio).splice(WATCHED_IN_CASE);
          }),
        );
        return worst;
      })
      .sort((a, b) => b.ratio - a.ratio)
      .slice(0, WATCHED);
    return this.#deflections;
  }
}
