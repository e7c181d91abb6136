import type { PlateSteel } from '../../codes/borrowed/whole-gusset.ts';
import type { Tube } from '../../codes/borrowed/tubes/tube.ts';
import type { JointCase } from '../../model/joint/cases.ts';
import type { Gusset } from '../../model/joint/gusseted.ts';
import type { Axes, Point } from '../../model/joint/plane.ts';
import { meets, passes, type Check } from '../../model/working.ts';
import type { Verdict } from '../verdict.ts';

/** A member at a joint. */
export interface Arm {
  readonly link: number;
  readonly label: string;
  readonly verdict: Verdict;
}

/** A check on one part of a joint. */
export interface Finding {
  readonly check: Check;
  /** The member, cut or plate that it is on. */
  readonly part: string;
  /** What could mend it: a longer end or a stouter member, for the one with this `link`, or more of some plate. */
  readonly on: 'end' | 'member' | 'connection' | 'chord' | 'plate' | 'edge' | 'cover' | 'shoe' | 'wall';
  readonly link?: number | undefined;
}

export interface Gusseted {
  readonly type: 'gusseted';
  readonly gusset: Gusset;
  readonly steel: PlateSteel & { readonly name: string };
  /** For each of the gusset's ends. The first two are the chords, or stand for them, unless one runs through. */
  readonly ends: readonly Arm[];
  /** The two sides of a chord that runs through. */
  readonly through: readonly Arm[];
  /** How many of the first ends share a load at the node. */
  readonly loadedEnds: number;
  readonly isBraced: boolean;
  /** Of the concrete under a shoe. */
  readonly fck: number;
  /** The greatest forces on a shoe's base plate, and on one of its anchors. */
  readonly onBase?: Readonly<Record<'down' | 'up' | 'level' | 'pull' | 'shear', number>> | undefined;
}

export interface TubeArm extends Arm {
  readonly tube: Tube;
  /** Away from the node. */
  readonly u: Point;
  readonly length: number;
  /** The axis of its section that is square to the truss. */
  readonly axis: 'z' | 'y';
}

/** The chord lies along x. */
export interface Tubular {
  readonly type: 'tubular';
  /** One, where the chord ends here. */
  readonly chords: readonly TubeArm[];
  readonly braces: readonly TubeArm[];
  /** The braces on the side of +y meet this far beyond the chord's axis. */
  readonly e: number;
  readonly gM5: number;
}

export interface Joint {
  readonly node: number;
  readonly label: string;
  readonly kind: string;
  readonly links: readonly number[];
  readonly axes: Axes;
  readonly detail: Gusseted | Tubular | undefined;
  readonly cases: readonly JointCase[];
  readonly findings: readonly Finding[];
  /** Why it is not checked, or not wholly. */
  readonly refusal: string | undefined;
  /** What applies to a joint that is checked, and is left out. */
  readonly unchecked: readonly string[];
  readonly notes: readonly string[];
}

export const failuresIn = (findings: readonly Finding[], target = 1): Finding[] =>
  findings.filter(({ check }) => !meets(check, target));

export const statusOfJoint = ({ findings, refusal }: Joint): 'PASS' | 'FAIL' | 'UNCHECKED' =>
  findings.some(({ check }) => !passes(check)) ? 'FAIL' : refusal === undefined ? 'PASS' : 'UNCHECKED';

/** The strength check with the highest ratio. */
export function strongestOf(findings: readonly Finding[]): Finding | undefined {
  let worst: Finding | undefined;
  for (const one of findings)
    if (one.check.working.rule.kind === 'strength' && !(one.check.ratio <= (worst?.check.ratio ?? 0))) worst = one;
  return worst;
}

/** What fails, if anything does; else the strength check with the highest ratio. */
export function governingOf({ findings }: Joint): Finding | undefined {
  const failures = failuresIn(findings);
  return failures.length > 0 ? (strongestOf(failures) ?? failures[0]) : strongestOf(findings);
}
