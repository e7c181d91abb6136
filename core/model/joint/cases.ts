import type { LoadCase } from '../loads.ts';
import type { Point } from './plane.ts';

/** What a member puts on a joint, in the joint's axes. The force acts at the work point. */
export interface Action {
  /** Tension is positive. */
  readonly N: number;
  readonly force: Point;
  /** Anticlockwise. */
  readonly M: number;
}

/** Forces that act on a joint together. */
export interface JointCase {
  /** For its name. */
  readonly loadCase: LoadCase;
  /** By the member's place in the structure. */
  readonly actions: ReadonlyMap<number, Action>;
  readonly reaction: Action | undefined;
}

const NO_ACTION: Action = { N: 0, force: [0, 0], M: 0 };

export const actionOf = ({ actions }: JointCase, link: number): Action => actions.get(link) ?? NO_ACTION;

export function sumOf(actions: readonly Action[]): Omit<Action, 'N'> {
  let [x, y, M] = [0, 0, 0];
  for (const { force, M: own } of actions) [x, y, M] = [x + force[0], y + force[1], M + own];
  return { force: [x, y], M };
}

/** The first of the cases in which a size is greatest, with that size. One that is no number is the worst. */
export function worstCase<C>(cases: readonly C[], size: (one: C) => number): [C | undefined, number] {
  let worst: C | undefined;
  let most = 0;
  for (const one of cases) {
    const own = size(one);
    if (Number.isNaN(own)) return [one, own];
    if (own > most * (1 + 1e-9)) [worst, most] = [one, own];
  }
  return [worst, most];
}

/** The cases in which a member's force, the difference of two, or the reaction is greatest or least. Enough for an estimate, and not for a check. */
export function extremesAmong(cases: readonly JointCase[]): JointCase[] {
  const rows = cases.map(({ actions, reaction }) => {
    const forces = [...actions.values()].map(({ N }) => N);
    return [
      ...forces,
      ...forces.flatMap((N, i) => forces.slice(0, i).map((other) => N - other)),
      ...(reaction?.force ?? []),
    ];
  });
  const kept = new Set(
    (rows[0] ?? []).flatMap((_, k) => {
      const sizes = rows.map((row) => row[k] ?? 0);
      return [sizes.indexOf(Math.max(...sizes)), sizes.indexOf(Math.min(...sizes))];
    }),
  );
  return cases.filter((_, i) => kept.has(i));
}
