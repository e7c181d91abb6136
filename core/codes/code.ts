import type {
  Bolted,
  Connection,
  ConnectionKind,
  EndSpec,
  Fastener,
  Holes,
  StrutEnds,
  Welded,
} from '../model/connection.ts';
import type { LoadCase, LoadFactors } from '../model/loads.ts';
import type { Bar, Member, Span } from '../model/member.ts';
import type { Check, Working } from '../model/working.ts';
import type { Family } from '../sections/families.ts';

/** A member with the standard that it is checked to. */
export interface CodedMember extends Member {
  readonly code: DesignCode;
}

export type CodedBar = Bar<CodedMember>;

/** Something in the input that stops a member from being checked: the column, the cause and the fix. */
export interface Problem {
  readonly column: string;
  readonly message: string;
}

/** Capacities in tension that depend on the end connection. */
export interface NetTension {
  readonly rupture: Working | undefined;
  readonly blockShear: Working | undefined;
  /** Block shear by another code's rule, where this one has none. It stays out of Td. */
  readonly borrowed?: Working | undefined;
  readonly An: number;
  readonly beta: number | undefined;
}

/** Buckling about one axis. */
export interface Buckling {
  readonly Pd: number;
  /** KL/r, or what stands for it, over that at which the Euler stress is fy. */
  readonly lambda: number;
}

export interface Strut {
  readonly working: Working;
  readonly Ae: number;
  readonly fcd: number;
  readonly z: Buckling;
  readonly y: Buckling;
  /** Fails where the code has no rule for this strut. */
  readonly scope: Check | undefined;
}

/** One load case with bending. */
export interface Bending {
  readonly checks: readonly Check[];
  readonly Mdz: number | undefined;
  readonly Mdy: number | undefined;
  readonly Vd: number | undefined;
  /** The greatest N/Nd that the cross-section can take beside these moments, within a utilisation. */
  readonly room: (target: number) => number;
}

/** What a member's bending depends on, beyond its section. */
export interface Axial {
  readonly Td: number;
  readonly strut: Strut | undefined;
  readonly holes: Holes | undefined;
}

/** The stresses that a code allows in plates and in the pieces of a built-up member, in MPa. */
export interface Stresses {
  /** On the curve for solid and built-up sections. */
  strut(KLr: number, fy: number): Working;
  direct(fy: number): number;
  bending(fy: number): number;
  shear(fy: number): number;
  /** On the throat of a weld within the member. */
  weld(bar: CodedBar): number;
}

/** What ties the pieces of a built-up member together along its length. Sizes in mm. */
export type Ties =
  | {
      readonly kind: 'tie-plates';
      readonly spacing: number;
      readonly depth: number;
      readonly width: number;
      readonly t: number;
    }
  | {
      readonly kind: 'tacks';
      readonly spacing: number;
      readonly count: number;
      /** At each tack. Undefined where no bolt fits, or its hole would weaken the member. */
      readonly bolts: { readonly count: number; readonly d: number } | undefined;
      /** Each of the two fillets that join a piece to the packing, in place of bolts. */
      readonly weld: { readonly size: number; readonly length: number };
    }
  | {
      readonly kind: 'single' | 'double';
      readonly angle: number;
      readonly spacing: number;
      readonly b: number;
      readonly t: number;
      readonly weld: number;
      readonly lap: number;
    }
  | {
      readonly kind: 'battens';
      readonly spacing: number;
      readonly depth: number;
      readonly endDepth: number;
      readonly t: number;
      readonly weld: number;
    };

export interface BuiltUp {
  readonly ties: Ties | undefined;
  readonly checks: readonly Check[];
}

export interface SpacingLimits {
  readonly leastSpacing: Working;
  readonly largestPitch: Working;
  readonly largestSpacing: Working;
  readonly leastEnd: Working;
  readonly leastEdge: Working;
  readonly largestEdge: Working | undefined;
  readonly largestGrip: Working;
  readonly largestHole: Working;
}

export interface WeldLimits {
  readonly leastSize: Working;
  readonly largestSize: Working;
  readonly leastLength: Working;
  readonly leastLap: Working | undefined;
  /** Of each side weld, where no end weld covers half the width. */
  readonly leastSide: Working | undefined;
  readonly leastEndSize: Working | undefined;
}

/** Undefined where it does not apply, or is switched off. */
export interface GussetStrength {
  readonly spread: Working | undefined;
  readonly rupture: Working | undefined;
  readonly tearOut: Working | undefined;
  readonly buckling: Working | undefined;
}

/**
 * One standard. Each capacity is for the whole member, or for the whole connection at one end.
 *
 * The search for a connection relies on this: a longer pitch, end distance or weld never lowers `netTension`,
 * `bearing` or `gusset`, a smaller gauge never lowers `netTension`, and a longer pitch never raises `fastenerShear`.
 * The least edge distance depends on the fastener alone, and no pair of angles is a stronger strut than `stresses` says.
 */
export interface DesignCode {
  /** As written in the `code` column. */
  readonly name: string;
  readonly title: string;
  readonly loadFactors: readonly LoadFactors[];
  readonly connections: readonly ConnectionKind[];
  /** What is designed where no family is given, if not angles. */
  readonly families?: readonly Family[];
  readonly stresses: Stresses;
  /** Set where its rules for lugs on a channel were not confirmed. */
  readonly unconfirmedChannelLugs?: string;
  /** Undefined for a code that checks no beams or purlins. */
  readonly beams?:
    | { checks(bar: CodedBar, span: Span, loadCase: LoadCase): Check[]; leastReaction(bar: CodedBar): Working }
    | undefined;

  /** Why it cannot check this bar, if it cannot. */
  refuses?(bar: CodedBar): Problem | undefined;

  /** No member's axial capacity is more than this stress on its gross area. */
  highestStress(fy: number): number;
  slenderness(bar: CodedBar, ends: StrutEnds): Check;
  grossTension(bar: CodedBar): Working;
  netTension(bar: CodedBar, connection: Connection): NetTension;
  compression(bar: CodedBar, ends: StrutEnds): Strut;
  bending(bar: CodedBar, loadCase: LoadCase, axial: Axial): Bending;
  /** Tacks, lacing and any other rule for the member along its length. */
  builtUp(bar: CodedBar, connection: Connection, bent: readonly LoadCase[], Td: number): BuiltUp;

  fastener(spec: EndSpec, type: Fastener['type'], d: number): Fastener;
  fastenerShear(bar: CodedBar, bolts: Bolted): Working;
  bearing(bar: CodedBar, bolts: Bolted): Working;
  spacingLimits(bar: CodedBar, fastener: Fastener, gusset: number): SpacingLimits;
  welds(bar: CodedBar, welds: Welded): Working;
  weldLimits(bar: CodedBar, welds: Welded): WeldLimits;
  gusset(bar: CodedBar, connection: Bolted | Welded): GussetStrength;
  /** The least force a connection must carry, given the member's capacity; undefined if the code sets none. */
  leastEndForce(capacity: number, sense: 'tension' | 'compression'): Working | undefined;
}
