import type { Equilibrium } from '../analysis/equilibrium.ts';
import type { Solution } from '../analysis/solver.ts';
import type { MasonryVerdict } from '../check/masonry/verdict.ts';
import type { Deflection } from '../check/truss/response.ts';
import type { RoofLoads } from '../codes/is875/roof-loads.ts';
import type { MemberRows } from '../columns/rows.ts';
import type { Column } from '../columns/table.ts';
import type { ReadMasonry } from '../input/masonry/request.ts';
import type { ReadMember } from '../input/members/request.ts';
import type { ReadRoof } from '../input/roof/read.ts';
import type { Loads } from '../model/loads.ts';
import type { Outline } from '../model/roof/forms.ts';
import type { Combination, Structure } from '../model/truss/structure.ts';
import type { Vector } from '../model/truss/vectors.ts';
import type { Assessment } from '../optimise/assess.ts';
import type { Built } from '../optimise/joint/build.ts';
import type { RoofChoice } from '../optimise/roof.ts';

/** What a member's truss adds to its results. */
export interface FromTruss {
  readonly assumed: readonly string[];
  readonly unchecked: readonly string[];
  readonly notes: readonly string[];
  /** Where the member was analysed, but cannot be checked. */
  readonly loads?: Loads | undefined;
}

export interface Labels extends MemberRows {
  readonly member: string;
  readonly truss: string;
  readonly group: string;
  readonly fromTruss?: FromTruss | undefined;
}

/** What became of one steel member. */
export type Outcome =
  | { readonly labels: Labels; readonly read: ReadMember; readonly assessment: Assessment; readonly error?: undefined }
  | { readonly labels: Labels; readonly error: string };

export interface MasonryAssessment {
  readonly read: ReadMasonry;
  readonly status: 'PASS' | 'FAIL' | 'DESIGNED';
  readonly verdict: MasonryVerdict;
  readonly proposal: MasonryVerdict | undefined;
  /** Its thickness, unit or mortar was blank. */
  readonly isDesigned: boolean;
  readonly optimise: boolean;
}

/** What became of a wall or column, or why it could not be read. */
export interface MasonryOutcome {
  readonly labels: Labels;
  readonly masonry: MasonryAssessment | string;
}

export type AnyOutcome = Outcome | MasonryOutcome;

/** Gives a cell of a member's rows. */
export type Put = (column: Column, value: string | number | undefined) => void;

export interface SolvedCase {
  readonly combination: Combination;
  readonly isDesign: boolean;
  readonly solution: Solution;
  readonly equilibrium: Equilibrium;
}

/** The analysis of a truss with its checked sections. */
export interface Analysed {
  readonly cases: readonly SolvedCase[];
  readonly isDeterminate: boolean;
  /** False where statics gave the forces, and some member's stiffness is not known. */
  readonly knowsMoves: boolean;
  /** The one that is nearest its limit. */
  readonly deflection: Deflection | undefined;
  readonly deflectionRatio: number;
}

/** A truss with nodes as it would be made: with its checked sections, and as proposed. */
export interface Made {
  readonly built: Built;
  readonly proposed: Built | undefined;
  /** How many are to be made, where all its members say the same. */
  readonly quantity: number;
  readonly hasGiven: boolean;
  readonly givesConcrete: boolean;
}

/** A roof row, with what was chosen for it and the loads that came of that. */
export interface RoofOutcome {
  readonly read: ReadRoof;
  readonly choice: RoofChoice;
  readonly outline: Outline;
  readonly loads: RoofLoads;
}

/** What became of a truss that has nodes, or a limit on its sections. */
export interface TrussOutcome {
  readonly name: string;
  /** The ordinals of its first member and of the one after its last. */
  readonly ordinals: readonly [from: number, to: number];
  readonly drawn?:
    | {
        readonly structure: Structure;
        /** Of each of the structure's members. */
        readonly ordinals: readonly number[];
        readonly braced?: readonly boolean[] | undefined;
        /** The nodes that something is wrong with, and how a mechanism moves. */
        readonly marked: readonly number[];
        readonly motion?: readonly Vector[] | undefined;
      }
    | undefined;
  /** Why it was not analysed or checked. */
  readonly fault?: string | undefined;
  readonly analysed?: Analysed | undefined;
  readonly made?: Made | undefined;
  readonly roof?: RoofOutcome | undefined;
  /** The members' mass in kg for each number of sections, where that is limited. */
  readonly masses?: readonly (readonly [sections: number, mass: number])[] | undefined;
  readonly maxSections?: number | undefined;
  /** For the reminders of the summary. */
  readonly remarks: readonly string[];
}
