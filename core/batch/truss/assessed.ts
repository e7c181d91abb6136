import type { TrussRows } from '../../input/truss/truss-rows.ts';
import type { ShareReport } from '../../optimise/groups.ts';
import type { Outcome, RoofOutcome, TrussOutcome } from '../../output/outcome.ts';
import type { Carrying } from '../masonry.ts';
import type { Placed } from '../members.ts';

/** A truss whose roof row, if it has one, has become nodes, loads and members; or why it could not. */
export interface Framed extends TrussRows {
  readonly roof?: RoofOutcome;
  readonly refusal?: string;
}

/** What was made of the members of one truss. */
export interface Assessed extends Partial<
  Pick<TrussOutcome, 'drawn' | 'fault' | 'analysed' | 'masses' | 'made' | 'remarks'>
> {
  readonly outcomes: readonly Outcome[];
  /** Members that need nothing more of their truss, and are left to be checked like any other. */
  readonly left?: readonly Placed[];
  /** For the masonry under it, where it was analysed. */
  readonly carrying?: Carrying;
  readonly reports?: readonly (readonly [string, ShareReport])[];
}
