import { entry } from '../../model/truss/structure.ts';
import { volumeOf, type Options, type Suits, type Variable } from './variables.ts';

/** A deflection over its limit, as `fixed` plus the sum of each variable's `work` over its area. */
export interface Flexibility {
  readonly fixed: number;
  readonly work: readonly number[];
}

/** Up to these many variables, each step is chosen among them all; and each is tried lighter at the cost of others. */
const [MOST_STEPPED, MOST_EXCHANGED] = [400, 80];

/** The least areas that meet every limit, if any area could be had: by a multiplier for each limit, one at a time. */
function idealAreas(variables: readonly Variable[], limits: readonly Flexibility[], low: readonly number[]): number[] {
  const multipliers = limits.map(() => 0);
  const worth = variables.map(() => 0);
  const areaOf = (v: number, gain: number) => {
    const { areas, length } = entry(variables, v);
    return Math.min(entry(areas, areas.length - 1), Math.max(entry(low, v), Math.sqrt(Math.max(0, gain) / length)));
  };
  const scale = variables.reduce((sum, { length }, v) => sum + length * entry(low, v), 0);
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < 40; sweep++) {
    hasMoved = false;
    limits.forEach(({ fixed, work }, j) => {
      const before = entry(multipliers, j);
      const isMet = (multiplier: number) =>
        work.reduce((sum, own, v) => sum + own / areaOf(v, entry(worth, v) + (multiplier - before) * own), fixed) <= 1;
      let [below, above] = isMet(0) ? [0, 0] : [1e-4 * scale, 1e6 * scale];
      while (above > 1.002 * below) {
        const middle = Math.sqrt(below * above);
        [below, above] = isMet(middle) ? [below, middle] : [middle, above];
      }
      work.forEach((own, v) => (worth[v] = entry(worth, v) + (above - before) * own));
      hasMoved ||= Math.abs(above - before) > 0.005 * Math.max(...multipliers, above);
      multipliers[j] = above;
    });
  }
  return worth.map((gain, v) => areaOf(v, gain));
}

/** A choice of options, with the deflections that it is expected to give. */
class Estimate {
  readonly options: number[];
  readonly #ratios: number[];
  readonly #variables: readonly Variable[];
  readonly #limits: readonly Flexibility[];

  constructor(variables: readonly Variable[], limits: readonly Flexibility[], options: Options) {
    this.#variables = variables;
    this.#limits = limits;
    this.options = [...options];
    this.#ratios = limits.map(({ fixed, work }) => work.reduce((sum, own, v) => sum + own / this.area(v), fixed));
  }

  area(v: number, option = entry(this.options, v)): number {
    return entry(entry(this.#variables, v).areas, option);
  }

  /** By how much the limits are passed, in all; or would be, were one variable changed. */
  excess(v = 0, option = entry(this.options, v)): number {
    const change = 1 / this.area(v, option) - 1 / this.area(v);
    return this.#limits.reduce(
      (sum, { work }, j) => sum + Math.max(0, entry(this.#ratios, j) + change * entry(work, v) - 1),
      0,
    );
  }

  set(v: number, option: number): void {
    const change = 1 / this.area(v, option) - 1 / this.area(v);
    this.#limits.forEach(({ work }, j) => (this.#ratios[j] = entry(this.#ratios, j) + change * entry(work, v)));
    this.options[v] = option;
  }
}

/** The lightest options, from `floors` up, that are expected to meet every limit. Undefined where none are. */
export function stiffen(
  variables: readonly Variable[],
  limits: readonly Flexibility[],
  floors: Options,
  suits: Suits,
): Options | undefined {
  let estimate = new Estimate(variables, limits, floors);
  if (variables.length === 0 || estimate.excess() === 0) return floors;
  const all = [...variables.keys()];
  const extra = (one: Estimate, v: number, option: number) =>
    entry(variables, v).length * (one.area(v, option) - one.area(v));

  /** The nearest option that suits, beyond an area. */
  function next(v: number, area: number, step: 1 | -1): number | undefined {
    const { areas } = entry(variables, v);
    const floor = entry(floors, v);
    for (let option = step > 0 ? floor : areas.length - 1; option >= floor && option < areas.length; option += step)
      if (step * (entry(areas, option) - area) > 0 && (option === floor || suits(v, option))) return option;
    return undefined;
  }

  /** Adds steel where it buys most, until the limits are met. */
  function mend(one: Estimate, spared = -1): boolean {
    for (let excess = one.excess(); excess > 0; excess = one.excess()) {
      const steps = all.flatMap((v) => {
        const option =
          v === spared || limits.every(({ work }) => entry(work, v) <= 0) ? undefined : next(v, one.area(v), 1);
        const gain = option === undefined ? 0 : (excess - one.excess(v, option)) / extra(one, v, option);
        return option !== undefined && gain > 0 ? [{ v, option, gain }] : [];
      });
      if (steps.length === 0) return false;
      steps.sort((a, b) => b.gain - a.gain || a.v - b.v);
      for (const { v, option } of steps.slice(0, Math.ceil(all.length > MOST_STEPPED ? steps.length / 4 : 1)))
        if (one.excess() > 0) one.set(v, option);
    }
    return true;
  }

  function trim(one: Estimate): void {
    const steps = all.flatMap((v) => {
      const option = next(v, one.area(v), -1);
      return option === undefined ? [] : [{ v, option, saving: -extra(one, v, option) }];
    });
    for (const { v, option } of steps.sort((a, b) => b.saving - a.saving || a.v - b.v))
      if (one.excess(v, option) === 0) one.set(v, option);
  }

  const ideal = idealAreas(
    variables,
    limits,
    all.map((v) => estimate.area(v)),
  );
  for (const v of all) estimate.set(v, next(v, entry(ideal, v) * (1 + 1e-9), -1) ?? entry(floors, v));
  if (!mend(estimate)) return undefined;
  trim(estimate);
  for (let turn = 0, hasGained = all.length <= MOST_EXCHANGED; hasGained && turn < 4; turn++) {
    hasGained = false;
    for (const v of all) {
      for (const step of [-1, 1] as const) {
        const option =
          step > 0 && limits.every(({ work }) => entry(work, v) <= 0) ? undefined : next(v, estimate.area(v), step);
        if (option === undefined) continue;
        const rival = new Estimate(variables, limits, estimate.options.with(v, option));
        if (!mend(rival, v)) continue;
        trim(rival);
        if (volumeOf(variables, rival.options) < volumeOf(variables, estimate.options) * (1 - 1e-9))
          [estimate, hasGained] = [rival, true];
      }
    }
  }
  return estimate.options;
}
