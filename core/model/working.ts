import type { LoadCase } from './loads.ts';
import type { Lookup } from './lookup.ts';

export type Unit =
  '' | 'mm' | 'mm2' | 'mm3' | 'mm4' | 'MPa' | 'kN' | 'kNm' | 'N/mm' | 'm' | 'm2' | 'm/s' | 'kN/m' | 'kN/m2' | '°';

/**
 * One line of a calculation: "symbol = expression" over the working's values, or a bare symbol whose value is only
 * stated. A line whose symbol has no value does not apply and is not shown. Values are in N, mm and MPa; the unit is
 * the one to print the result in.
 */
export type Step = readonly [equation: string, unit: Unit, remark?: string];

/**
 * Only strength checks count toward utilisation; the others can still fail a member.
 * A failed `scope` check means that no rule covers the member, so it cannot be checked at all.
 */
export type RuleKind = 'strength' | 'service' | 'slenderness' | 'detailing' | 'minimum' | 'scope';

/** Everything about a clause that does not depend on the member. */
export interface Rule {
  readonly title: string;
  readonly clause: string;
  readonly kind: RuleKind;
  readonly unit: Unit;
  /** The symbols of the demand and of the capacity that it may not exceed. */
  readonly compares: readonly [demand: string, capacity: string];
  readonly steps: readonly Step[];
  /** What to change when it fails. */
  readonly fix: string;
  /** Why this limit is the one that applies, where there are several. */
  readonly reason?: string;
  /** What it means when the demand has no bound. */
  readonly unbounded?: string;
  /** Where it comes from, if not from the code that the member is checked to. The user may then switch it off. */
  readonly source?: string;
}

export type Values = Readonly<Record<string, number | undefined>>;

/** A clause applied to a member: its result with every value that went into it. */
export interface Working<V extends Values = Values> {
  readonly rule: Rule;
  readonly result: number;
  readonly values: V;
  /** Other clauses whose results it uses. */
  readonly from: readonly Working[] | undefined;
  /** Names a value it rests on that has not been confirmed against the standard's text. */
  readonly unconfirmed: string | undefined;
  /** Where its result is read from a table. */
  readonly lookup?: Lookup;
}

export function working<V extends Values>(
  rule: Rule,
  result: number,
  values: V,
  from?: readonly Working[],
  unconfirmed?: string,
): Working<V> {
  return { rule, result, values, from, unconfirmed };
}

export interface Check {
  readonly working: Working;
  readonly demand: number;
  readonly capacity: number;
  readonly ratio: number;
  readonly loadCase: LoadCase | undefined;
}

function check(source: Working, demand: number, capacity: number, loadCase: LoadCase | undefined): Check {
  const ratio = demand === 0 ? 0 : capacity > 0 ? demand / capacity : Infinity;
  return { working: source, demand, capacity, ratio, loadCase };
}

/** The working's result is a capacity, or the most that is allowed. */
export const atMost = (limit: Working, actual: number, loadCase?: LoadCase): Check =>
  check(limit, actual, limit.result, loadCase);

/** The working's result is a demand, or the least that is allowed. */
export const atLeast = (needed: Working, provided: number, loadCase?: LoadCase): Check =>
  check(needed, needed.result, provided, loadCase);

/** Only the last digits of floating point are forgiven. Written so that NaN never passes. */
export const within = (ratio: number, limit = 1): boolean => ratio <= limit + 1e-9;

export const passes = ({ ratio }: Check): boolean => within(ratio);

/** The result of one that may not apply. */
export const resultOf = (capacity: Working | undefined): number => capacity?.result ?? Infinity;

/** The same, showing one more calculation ahead of its own. */
export const after = (first: Working, then: Working): Working => ({ ...then, from: [first, ...(then.from ?? [])] });

export const lesser = <W extends Working>(a: W, b: W | undefined): W => (b && b.result < a.result ? b : a);

/** Strength checks are held to the target, all others to 1. */
export const meets = (check: Check, target: number): boolean =>
  within(check.ratio, check.working.rule.kind === 'strength' ? target : 1);
