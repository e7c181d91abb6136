import { entry } from '../../model/truss/structure.ts';
import type { Options, Suits, Variable } from './variables.ts';

/** Two options of one name are one section, whichever way round it stands. */
export interface NamedVariable extends Variable {
  readonly names: readonly string[];
}

export interface Grouping {
  readonly sections: number;
  readonly options: Options;
  readonly volume: number;
}

/** More than any truss holds: the cost of a variable that none of the sections suits. */
const UNSUITED = 1e15;

/** Sections are first looked for up to this many times the heaviest that any variable needs. */
const REACH = 1.6;

/** What each variable would weigh in each section. A cell is taken on trust until it is about to be used. */
class Costs {
  readonly bySection: number[][] = [];
  readonly #options: number[][][] = [];
  readonly #variables: readonly NamedVariable[];
  readonly #suits: Suits;

  constructor(variables: readonly NamedVariable[], wanted: Options, largest: number, mightSuit: Suits, suits: Suits) {
    this.#variables = variables;
    this.#suits = suits;
    const numbers = new Map<string, number>();
    variables.forEach(({ areas, names, length }, v) => {
      for (let option = entry(wanted, v); (areas[option] ?? Infinity) <= largest && option < areas.length; option++) {
        if (!mightSuit(v, option)) continue;
        const section = numbers.get(entry(names, option)) ?? numbers.size;
        numbers.set(entry(names, option), section);
        (this.bySection[section] ??= variables.map(() => UNSUITED))[v] = length * entry(areas, option);
        ((this.#options[section] ??= [])[v] ??= []).push(option);
      }
    });
  }

  /** Each variable's lightest option among some sections; undefined if that showed a cell to be wrong. */
  tried(sections: readonly number[]): (number | undefined)[] | undefined {
    let wrong = 0;
    const options = this.#variables.map((_, v) => {
      const cost = (section: number) => entry(entry(this.bySection, section), v);
      const section = sections.reduce((best, one) => (cost(one) < cost(best) ? one : best));
      if (cost(section) === UNSUITED) return undefined;
      const option = this.#options[section]?.[v]?.find((one) => this.#suits(v, one));
      if (option === undefined) [entry(this.bySection, section)[v], wrong] = [UNSUITED, wrong + 1];
      return option;
    });
    return wrong === 0 ? options : undefined;
  }
}

/** For each variable: the cost in the best of some sections, which that is, and the cost in the next best. */
function standings(costs: readonly (readonly number[])[], sections: readonly number[], count: number) {
  return Array.from({ length: count }, (_, v) => {
    let [best, place, second] = [UNSUITED, 0, UNSUITED];
    sections.forEach((section, i) => {
      const cost = entry(entry(costs, section), v);
      if (cost < best) [best, place, second] = [cost, i, best];
      else second = Math.min(second, cost);
    });
    return { best, place, second };
  });
}

/** Adds the section that saves most until there are enough, then swaps one for another while that saves (Teitz and Bart). */
function improved(costs: readonly (readonly number[])[], start: readonly number[], most: number): number[] {
  const sections = [...start];
  for (;;) {
    const now = standings(costs, sections, costs[0]?.length ?? 0);
    let move = { saving: 1e-3, section: -1, place: 0 };
    const losses = new Float64Array(sections.length);
    costs.forEach((own, section) => {
      let saving = 0;
      losses.fill(0);
      for (let v = 0; v < now.length; v++) {
        const { best, place, second } = entry(now, v);
        const cost = own[v] ?? UNSUITED;
        if (cost < best) saving += best - cost;
        else losses[place] = (losses[place] ?? 0) + (Math.min(cost, second) - best);
      }
      let place = sections.length < most ? sections.length : 0;
      for (let i = 1; sections.length >= most && i < losses.length; i++)
        if ((losses[i] ?? 0) < (losses[place] ?? 0)) place = i;
      saving -= losses[place] ?? 0;
      if (saving > move.saving * (1 + 1e-12) && !sections.includes(section)) move = { saving, section, place };
    });
    if (move.section < 0) return sections;
    sections[move.place] = move.section;
  }
}

const totalOf = (costs: readonly (readonly number[])[], sections: readonly number[]) =>
  standings(costs, sections, costs[0]?.length ?? 0).reduce((sum, { best }) => sum + best, 0);

/** Up to this many variables, the search also starts again without each two of the sections that it has. */
const MOST_SHAKEN = 200;

function bestOf(costs: readonly (readonly number[])[], start: readonly number[], most: number): number[] {
  let best = improved(costs, start, most);
  if ((costs[0]?.length ?? 0) > MOST_SHAKEN || most > 8) return best;
  for (const first of best.keys()) {
    for (let second = 0; second < first; second++) {
      const [rest, banned] = [best.filter((_, i) => i !== first && i !== second), [best[first], best[second]]];
      const without = costs.map((own, section) => (banned.includes(section) ? own.map(() => UNSUITED) : own));
      const rival = improved(costs, improved(without, rest, most), most);
      if (totalOf(costs, rival) < totalOf(costs, best) * (1 - 1e-12)) best = rival;
    }
  }
  return best;
}

/**
 * The lightest grouping in 1, 2 ... `most` sections, leaving out the counts that are too few. Where `most` is too few,
 * it goes on to the first that is not. It ends sooner where a further section saves nothing.
 */
export function groupings(
  variables: readonly NamedVariable[],
  wanted: Options,
  most: number,
  mightSuit: Suits,
  suits: Suits,
): Grouping[] {
  const heaviest = variables.reduce((area, { areas }, v) => Math.max(area, entry(areas, entry(wanted, v))), 0);
  let found: Grouping[] = [];
  for (const largest of [REACH * heaviest, Infinity]) {
    const costs = new Costs(variables, wanted, largest, mightSuit, suits);
    let sections: number[] = [];
    found = [];
    for (let count = 1; costs.bySection.length > 0 && (count <= most || found.length === 0); count++) {
      let options: (number | undefined)[] | undefined;
      while (!options) {
        sections = improved(costs.bySection, sections, count);
        if (costs.tried(sections)) options = costs.tried((sections = bestOf(costs.bySection, sections, count)));
      }
      if (sections.length < count) break;
      const chosen = options.filter((option) => option !== undefined);
      if (chosen.length === variables.length)
        found.push({ sections: count, options: chosen, volume: totalOf(costs.bySection, sections) });
    }
    if ((found[0]?.sections ?? Infinity) <= most) break;
  }
  return found;
}
