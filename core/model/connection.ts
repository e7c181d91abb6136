import type { Profile } from '../sections/profile.ts';
import type { Section } from '../sections/section.ts';
import type { Details, InTruss } from './details.ts';
import type { Steel } from './steel.ts';

export const CONNECTION_KINDS = ['bolted', 'friction', 'riveted', 'welded', 'threaded', 'none'] as const;
export type ConnectionKind = (typeof CONNECTION_KINDS)[number];

/** x runs along the force and grows toward the member's end; y runs from one edge. */
export interface Hole {
  readonly x: number;
  readonly y: number;
}

/** What the schedule says of a member's ends. Whatever is undefined is to be designed. */
export interface EndSpec {
  readonly kind: ConnectionKind | undefined;
  readonly gusset: number | undefined;
  readonly gussetSteel: Steel | undefined;
  /** The length over which the gusset is free to buckle, and the factor on it. */
  readonly gussetFree: number;
  readonly gussetK: number;
  readonly d: number | undefined;
  /** What a blank `d` may be. */
  readonly sizes: readonly number[] | undefined;
  /** Set where what is blank follows its truss. */
  readonly details: Details | undefined;
  readonly inTruss: InTruss | undefined;
  readonly boltClass: string | undefined;
  readonly slipFactor: number;
  readonly threads: 'yes' | 'one' | 'no';
  readonly hole: number | undefined;
  readonly punched: boolean;
  readonly shearedEnd: boolean;
  readonly rows: number | undefined;
  readonly lines: number | undefined;
  readonly pitch: number | undefined;
  readonly end: number | undefined;
  readonly gauge: number | undefined;
  readonly lineSpacing: number | undefined;
  readonly holes: readonly Hole[] | undefined;
  readonly weld: number | undefined;
  readonly heelWeld: number | undefined;
  readonly toeWeld: number | undefined;
  readonly endWeld: number | undefined;
  readonly site: boolean;
  readonly slotted: boolean;
  /** The lines of two flanges alternate along the member. */
  readonly staggered: boolean;
  readonly handDriven: boolean;
  /** In place of a working stress code's own, on the throat. */
  readonly weldStress: number | undefined;
  /** The outside diameter of the tube that a round branch meets, and the angle between them in degrees. */
  readonly mainTube: number | undefined;
  readonly branchAngle: number | undefined;
  /** The joint is with another plate, not a gusset. `gusset` is then the thickness of each cover. */
  readonly splice:
    { readonly kind: 'lap' | 'single-cover' | 'double-cover'; readonly otherPlate: number | undefined } | undefined;
  readonly lug:
    | {
        readonly profile: Profile | undefined;
        readonly toGusset: number | undefined;
        readonly toMember: number | undefined;
        /** The utilisation that what is blank of it is designed to. */
        readonly target: number;
      }
    | undefined;
}

export function connectionKind({ kind }: EndSpec, section: Section): ConnectionKind {
  return kind ?? (section.isTube ? 'welded' : section.shape.kind === 'rod' ? 'threaded' : 'bolted');
}

export interface Fastener {
  readonly type: 'bolted' | 'friction' | 'riveted';
  readonly d: number;
  /** The hole as made, and as deducted from the section. */
  readonly d0: number;
  readonly dh: number;
  readonly grade: string;
}

/** Fasteners in one connected element. With a `holes` pattern, the dimensions are its least ones. */
export interface Bolted {
  readonly kind: 'bolted';
  readonly gusset: number;
  readonly fastener: Fastener;
  readonly rows: number;
  readonly lines: number;
  readonly pitch: number;
  readonly end: number;
  readonly gauge: number;
  readonly lineSpacing: number;
  readonly holes: readonly Hole[] | undefined;
  readonly count: number;
  /** From the first fastener to the last. */
  readonly length: number;
  /** From the heel to the farthest line. */
  readonly lastLine: number;
}

/** Effective lengths at one weld seat. A tube welded all round has its girth as `end`, and no gusset to speak of. */
export interface Welded {
  readonly kind: 'welded';
  readonly gusset: number;
  readonly size: number;
  readonly heel: number;
  readonly toe: number;
  readonly end: number;
  readonly allRound: boolean;
}

export interface Threaded {
  readonly kind: 'threaded';
  readonly gusset: number;
}

/** The member runs on through its joints. It may still have holes: `lines` abreast, or a pattern. */
export interface Continuous {
  readonly kind: 'none';
  readonly gusset: number;
  readonly dh: number;
  readonly lines: number;
  readonly holes: readonly Hole[] | undefined;
  /** How the gussets of its truss are fastened to it. Its joints decide the number of bolts or the length of weld. */
  readonly fastening?: Bolted | Welded;
}

export type Connection = Bolted | Welded | Threaded | Continuous;

export function boltGrid(
  gusset: number,
  fastener: Fastener,
  rows: number,
  lines: number,
  pitch: number,
  end: number,
  gauge: number,
  lineSpacing: number,
): Bolted {
  const count = rows * lines;
  const length = (rows - 1) * pitch;
  const lastLine = gauge + (lines - 1) * lineSpacing;
  return {
    kind: 'bolted',
    gusset,
    fastener,
    rows,
    lines,
    pitch,
    end,
    gauge,
    lineSpacing,
    holes: undefined,
    count,
    length,
    lastLine,
  };
}

/** How much of the member one connection takes up. */
export const jointLength = (joint: Bolted | Welded): number =>
  joint.kind === 'bolted' ? joint.end + joint.length : Math.max(joint.heel, joint.toe);

/** Holes abreast in each connected element, where the member is bent. */
export interface Holes {
  readonly lines: number;
  readonly dh: number;
}

/** How a strut's ends are held, which is all that its buckling needs to know of its connection. */
export type StrutEnds = 'continuous' | 'one-fastener' | 'firm';

export function strutEnds(connection: Connection): StrutEnds {
  if (connection.kind === 'none') return 'continuous';
  return connection.kind === 'bolted' && connection.rows < 2 ? 'one-fastener' : 'firm';
}
