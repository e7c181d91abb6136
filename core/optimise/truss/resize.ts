import { entry } from '../../model/truss/structure.ts';
import { within } from '../../model/working.ts';
import { stiffen, type Flexibility } from './stiffen.ts';
import { volumeOf, type Options, type Suits, type Variable } from './variables.ts';

/** One analysis, and what suits under its forces. */
export interface Trial {
  readonly suits: Suits;
  /** The best of the lightest options that suit, from one on. */
  lightest(variable: number, from: number): number | undefined;
  /** Against their limits, the worst first, each with every variable's share. */
  readonly deflections: readonly { readonly ratio: number; shares(): readonly number[] }[];
}

/** In analyses: those in which any section may change, and those spent on nudging the best design found. */
export interface Effort {
  readonly free: number;
  readonly nudging: number;
}

/** The larger the truss, the fewer. Where statics alone gives the forces, nudging a member sheds no load from it. */
export const effortFor = (members: number, isDeterminate: boolean): Effort => ({
  free: Math.max(5, Math.min(25, Math.floor(30_000 / members))),
  nudging: isDeterminate ? 0 : Math.floor(1500 / members),
});

/** A search that knows no code and no section: only areas, and an analysis to ask. */
export interface Sizing<T extends Trial> {
  readonly variables: readonly Variable[];
  readonly least: Options;
  /** Where to begin, if a design is known that is near. */
  readonly start?: Options | undefined;
  readonly effort: Effort;
  analyse(options: Options): T;
  /** Where few sections are allowed: the lightest such options from `wanted` up. */
  narrow?: ((trial: T, wanted: Options) => Options) | undefined;
  /** Whether these are few enough. */
  isNarrow?: ((options: Options) => boolean) | undefined;
  /** Whether a variable's option is among the sections of some options. */
  isAmong?: ((options: Options) => Suits) | undefined;
}

export interface Sized<T> {
  readonly options: Options;
  /** The analysis of those very options. */
  readonly trial: T;
}

/** Each pass then makes some variable heavier, so this is never reached in practice. */
const MOST_RISING_PASSES = 200;

/** Before the sections are narrowed, what deflection asks for is eased by each of these, since sharing adds stiffness too. */
const EASINGS = [1, 0.75, 0.5, 0];

function resized<T extends Trial>(
  sizing: Sizing<T>,
  { options, trial }: Sized<T>,
  least: Options,
  margin: number,
): Options {
  const { variables, narrow, isAmong } = sizing;
  const areaOf = (v: number, chosen: Options) => entry(entry(variables, v).areas, entry(chosen, v));
  // A variable that nothing suits stays as it is, for this pass.
  const floors = least.map((from, v) =>
    Math.min(trial.lightest(v, from) ?? entry(options, v), entry(variables, v).areas.length - 1),
  );
  const thinning = floors.reduce((most, _, v) => Math.max(most, areaOf(v, options) / areaOf(v, floors)), 1);
  const limits = trial.deflections
    .filter(({ ratio }) => margin * ratio * thinning > 1)
    .map((deflection): Flexibility => {
      const shares = deflection.shares();
      return {
        fixed: margin * shares.reduce((rest, share) => rest - share, deflection.ratio),
        work: shares.map((share, v) => margin * share * areaOf(v, options)),
      };
    });
  const stiff = stiffen(variables, limits, floors, trial.suits) ?? floors;
  if (!narrow || !isAmong) return stiff;
  if (stiff === floors) return narrow(trial, floors);
  const rivals = EASINGS.flatMap((share) => {
    const wanted = stiff.map((option, v) => Math.round(share * option + (1 - share) * entry(floors, v)));
    const among = isAmong(narrow(trial, wanted));
    const suits: Suits = (v, option) => among(v, option) && trial.suits(v, option);
    const lowest = floors.map((floor, v) => {
      const found = entry(variables, v).areas.findIndex((_, option) => option >= floor && suits(v, option));
      return found < 0 ? floor : found;
    });
    const found = stiffen(variables, limits, lowest, suits);
    return found ? [found] : [];
  });
  return rivals.sort((a, b) => volumeOf(variables, a) - volumeOf(variables, b))[0] ?? narrow(trial, stiff);
}

/** Keeps the lightest design that holds under its own forces. */
class Keeper<T extends Trial> {
  best: Sized<T> | undefined;
  readonly #sizing: Sizing<T>;

  constructor(sizing: Sizing<T>) {
    this.#sizing = sizing;
  }

  isLighter(options: Options): boolean {
    const { variables } = this.#sizing;
    return !this.best || volumeOf(variables, options) <= volumeOf(variables, this.best.options);
  }

  /** Whether it was kept. */
  offer(sized: Sized<T>): boolean {
    const { options, trial } = sized;
    const { least, isNarrow } = this.#sizing;
    const holds =
      this.isLighter(options) &&
      within(trial.deflections[0]?.ratio ?? 0) &&
      (isNarrow?.(options) ?? true) &&
      options.every((option, v) => trial.suits(v, option) || trial.lightest(v, entry(least, v)) === undefined);
    if (holds) this.best = sized;
    return holds;
  }
}

const analysed = <T extends Trial>(sizing: Sizing<T>, options: Options): Sized<T> => ({
  options,
  trial: sizing.analyse(options),
});

/** About what it would weigh with whatever falls short made good. */
function promiseOf<T extends Trial>({ variables, least }: Sizing<T>, { options, trial }: Sized<T>): number {
  const raised = options.map((option, v) => Math.max(option, trial.lightest(v, entry(least, v)) ?? option));
  return volumeOf(variables, raised) * Math.max(1, trial.deflections[0]?.ratio ?? 0);
}

/** Raises sections and never lowers one, which must end. Returns where it did. */
function rise<T extends Trial>(sizing: Sizing<T>, keeper: Keeper<T>, from: Sized<T>): Sized<T> {
  let current = from;
  for (let pass = 0; pass < MOST_RISING_PASSES && keeper.isLighter(current.options) && !keeper.offer(current); pass++) {
    const next = resized(sizing, current, current.options, 1 + 0.002 * pass);
    if (next.join() === current.options.join()) break;
    current = analysed(sizing, next);
  }
  return current;
}

const PASSES_OF_A_NUDGE = 3;

/**
 * A lighter member of an indeterminate truss sheds load, which one analysis does not foresee. So each that deflection
 * has raised is held a size lighter in turn, the greatest saving first, while the others are sized round it.
 */
function nudge<T extends Trial>(sizing: Sizing<T>, keeper: Keeper<T>, { options, trial }: Sized<T>): void {
  const { variables, least, effort } = sizing;
  const steps = variables.flatMap(({ areas, length }, v) => {
    const area = entry(areas, entry(options, v));
    const floor = trial.lightest(v, entry(least, v)) ?? Infinity;
    const option = areas.findLastIndex((own, one) => own < 0.97 * area && one >= floor && trial.suits(v, one));
    return option < 0 ? [] : [{ v, option, saving: length * (area - entry(areas, option)) }];
  });
  steps.sort((a, b) => b.saving - a.saving || a.v - b.v);
  for (const { v, option } of steps.slice(0, Math.floor(effort.nudging / PASSES_OF_A_NUDGE))) {
    const own = entry(variables, v);
    const held = { ...sizing, variables: variables.with(v, { ...own, areas: own.areas.slice(0, option + 1) }) };
    let current = analysed(sizing, (keeper.best?.options ?? options).with(v, option));
    for (let pass = 1; pass < PASSES_OF_A_NUDGE; pass++) {
      current = analysed(sizing, resized(held, current, least, 1));
      keeper.offer(current);
    }
  }
}

/** Resizes and analyses again until nothing changes. Where that goes round in a circle, or on too long, it only rises. */
export function resize<T extends Trial>(sizing: Sizing<T>): Sized<T> {
  const keeper = new Keeper(sizing);
  const seen = new Set<string>();
  let current = analysed(sizing, sizing.start ?? sizing.least);
  let likeliest: { sized: Sized<T>; promise: number } | undefined;
  for (let pass = 0; pass < sizing.effort.free; pass++) {
    seen.add(current.options.join());
    const next = resized(sizing, current, sizing.least, 1);
    const promise = keeper.offer(current) || pass === 0 ? Infinity : promiseOf(sizing, current);
    if (promise < (likeliest?.promise ?? Infinity)) likeliest = { sized: current, promise };
    if (seen.has(next.join())) break;
    current = analysed(sizing, next);
  }
  const last = rise(sizing, keeper, current);
  if (likeliest && keeper.best && likeliest.promise < 0.999 * volumeOf(sizing.variables, keeper.best.options))
    rise(sizing, keeper, likeliest.sized);
  if (keeper.best && sizing.effort.nudging > 0 && !sizing.narrow) nudge(sizing, keeper, keeper.best);
  return keeper.best ?? last;
}
