import { floor5 } from '../codes/limit.ts';
import type { NamedSection } from '../sections/names.ts';

/** The user's limits on what may be proposed. */
export interface Limits {
  readonly target: number;
  readonly maxBolts: number;
  readonly minThickness: number;
  readonly minLeg: number;
  readonly stock: readonly NamedSection[] | undefined;
}

export const BOLT_SIZES: readonly number[] = [12, 16, 20, 24];
export const GUSSETS: readonly number[] = [8, 10, 12, 14, 16, 20, 25, 32, 40];

/** The usual first guess: the most, in kN, for each of GUSSETS. A thinner one would need a very long joint. */
const USUAL_UP_TO: readonly number[] = [200, 450, 750, 1150, 1600, 2500, 4000, 6500];

/** For each first guess: from it upward, and then the thinner ones. */
const ORDERS = GUSSETS.map((_, i) => [...GUSSETS.slice(i), ...GUSSETS.slice(0, i).reverse()]);

export const gussetsInOrder = (force: number): readonly number[] =>
  ORDERS.at(USUAL_UP_TO.findIndex((most) => force <= 1000 * most)) ?? GUSSETS;

export const COVERS: readonly number[] = [6, ...GUSSETS];

/** The first of low, low + 5 ... high for which a test holds, given that it holds at `high` and never stops holding. */
export function firstHolding(low: number, high: number, holds: (length: number) => boolean): number {
  if (low >= high || holds(low)) return low;
  let [failing, holding] = [low, high];
  while (holding - failing > 5) {
    const middle = failing + floor5((holding - failing) / 2);
    if (holds(middle)) holding = middle;
    else failing = middle;
  }
  return holding;
}
