import { scopeProblem } from '../../check/scope.ts';
import type { Loads } from '../../model/loads.ts';
import { DENSITY } from '../../model/steel.ts';
import { entry } from '../../model/truss/structure.ts';
import { indexFrom, type Candidate } from '../candidates.ts';
import { lightest, mightSuit, sieveOf, tryCandidate, type Proposal, type Search } from '../search.ts';
import { boltedEndMass } from '../uniform.ts';
import type { NamedVariable } from './few-sections.ts';
import type { Trial } from './resize.ts';
import type { Options } from './variables.ts';

/** Members that take one section: a group, a run of chord, or one alone. */
export interface Lot extends NamedVariable {
  readonly members: readonly number[];
  readonly list: readonly Candidate[];
  readonly group: string;
}

/** The forces in a truss's members with one set of sections. */
export interface Forces {
  loadsOf(member: number): Loads;
  /** The worst first, each with every member's share. */
  readonly deflections: Trial['deflections'];
}

const LONGEST_STEP = 0.8;

/** Which sections suit each lot under one set of forces. Each is tried once. */
export class SectionTrial<F extends Forces> implements Trial {
  readonly forces: F;
  readonly #lots: readonly Lot[];
  readonly #unloaded: readonly (Search | undefined)[];
  readonly #searches: Search[] = [];
  readonly #sieves: ReturnType<typeof sieveOf>[] = [];
  readonly #tried: Map<number, Proposal[] | null>[];
  readonly #possible: boolean[][];
  readonly #lightest: Map<number, number | undefined>[];
  /** Of each lot, its members with the one that last refused a section first. */
  readonly #orders: number[][];

  /** The options that were analysed. */
  readonly #analysed: Options;

  constructor(lots: readonly Lot[], searches: readonly (Search | undefined)[], forces: F, analysed: Options) {
    this.#analysed = analysed;
    this.forces = forces;
    this.#lots = lots;
    this.#unloaded = searches;
    this.#tried = lots.map(() => new Map<number, Proposal[] | null>());
    this.#possible = lots.map(({ list }) => new Array<boolean>(list.length));
    this.#lightest = lots.map(() => new Map<number, number | undefined>());
    this.#orders = lots.map(({ members }) => [...members.keys()]);
  }

  searchOf(member: number): Search {
    const search = entry(this.#unloaded, member) as Search;
    return (this.#searches[member] ??= { ...search, member: { ...search.member, loads: this.forces.loadsOf(member) } });
  }

  /** Whether a test holds for every member of a lot, each with the option as it stands in its own list. */
  #forEvery(
    v: number,
    option: number,
    test: (search: Search, candidate: Candidate, place: number) => boolean,
  ): boolean {
    const [{ members, list }, order] = [entry(this.#lots, v), entry(this.#orders, v)];
    const wanted = entry(list, option);
    const refusing = order.findIndex((place) => {
      const member = entry(members, place);
      const search = this.searchOf(member);
      const candidate = search.list === list ? wanted : search.list[indexFrom(search.list, wanted)];
      return (
        candidate?.id !== wanted.id ||
        !(this.#sieves[member] ??= sieveOf(search))(candidate) ||
        !test(search, candidate, place)
      );
    });
    if (refusing > 0) order.unshift(...order.splice(refusing, 1));
    return refusing < 0;
  }

  readonly mightSuit = (v: number, option: number): boolean => {
    const known = entry(this.#tried, v).get(option);
    if (known !== undefined) return known !== null;
    const might = ({ member, limits }: Search, { assembly }: Candidate) =>
      mightSuit(member, assembly, limits.target) && !scopeProblem(member, assembly);
    return (entry(this.#possible, v)[option] ??= this.#forEvery(v, option, might));
  };

  /** For each member of the lot, in order; null where the option does not suit them all. */
  proposals(v: number, option: number): Proposal[] | null {
    const tried = entry(this.#tried, v);
    let found = tried.get(option);
    if (found !== undefined) return found;
    const own: Proposal[] = [];
    const keep = (search: Search, candidate: Candidate, place: number) => {
      const proposal = tryCandidate(search, candidate);
      if (proposal) own[place] = proposal;
      return proposal !== undefined;
    };
    found = this.#forEvery(v, option, keep) ? own : null;
    tried.set(option, found);
    return found;
  }

  readonly suits = (v: number, option: number): boolean => this.proposals(v, option) !== null;

  #firstFrom(v: number, from: number): number | undefined {
    const { members, list } = entry(this.#lots, v);
    if (members.length > 1) {
      const option = list.findIndex((_, one) => one >= from && this.suits(v, one));
      return option < 0 ? undefined : option;
    }
    const proposal = lightest(this.searchOf(entry(members, 0)), from);
    const option = proposal && list.indexOf(proposal.candidate, from);
    if (proposal && option !== undefined) entry(this.#tried, v).set(option, [proposal]);
    return option;
  }

  /** A connection for a moment is slow to rule out, so a member that has one gets lighter a step at a time. */
  #nearFrom(v: number, from: number): number {
    const { members, areas } = entry(this.#lots, v);
    const area = entry(areas, entry(this.#analysed, v));
    if (!members.some((member) => this.searchOf(member).member.loads.hasEndMoment)) return from;
    return Math.max(
      from,
      areas.findIndex((one) => one >= LONGEST_STEP * area),
    );
  }

  /** A heavier section may take fewer and larger bolts, and so a smaller gusset. That counts where gussets are designed whole. */
  #lightestWithEnds(v: number, first: number): number {
    const { areas, length } = entry(this.#lots, v);
    const endsOf = (option: number) =>
      (this.proposals(v, option) ?? []).reduce((sum, { verdict: { bar, connection } }) => {
        const isLong = connection.kind === 'bolted' && connection.rows > 2 && bar.member.end.inTruss !== undefined;
        return isLong
          ? sum +
              2 *
                (boltedEndMass(connection.fastener.d, connection.rows, connection.gusset) -
                  boltedEndMass(connection.fastener.d, 2, connection.gusset))
          : sum;
      }, 0);
    const barsOf = (option: number) => DENSITY * length * (areas[option] ?? Infinity);
    let [best, least] = [first, barsOf(first) + endsOf(first)];
    for (let option = first + 1; barsOf(option) < least; option++)
      if (this.suits(v, option) && barsOf(option) + endsOf(option) < least)
        [best, least] = [option, barsOf(option) + endsOf(option)];
    return best;
  }

  lightest(v: number, from: number): number | undefined {
    const known = entry(this.#lightest, v);
    if (!known.has(from)) {
      const near = this.#nearFrom(v, from);
      const first = this.#firstFrom(v, near) ?? (near > from ? this.#firstFrom(v, from) : undefined);
      known.set(from, first === undefined ? first : this.#lightestWithEnds(v, first));
    }
    return known.get(from);
  }

  get deflections(): Trial['deflections'] {
    return this.forces.deflections.map((deflection) => ({
      ratio: deflection.ratio,
      shares: () => {
        const shares = deflection.shares();
        return this.#lots.map(({ members }) => members.reduce((sum, member) => sum + entry(shares, member), 0));
      },
    }));
  }
}
