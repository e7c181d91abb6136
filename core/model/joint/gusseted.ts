import type { Bolted, Fastener } from '../connection.ts';
import type { Point, Polygon, Segment } from './plane.ts';
import type { LaidStrip, Strip } from './strip.ts';

/** The gusset's hold on a chord that runs along x. */
export interface OnChord extends Strip {
  readonly holes: readonly Point[];
  /** Of its bolts, or of its welds: one for each face of the gusset. */
  readonly lines: readonly Segment[];
}

/** One side of a cover: a line of bolts in each outstanding leg. */
export interface CoverSide {
  readonly fastening: Bolted;
  /** Between the cover and a chord whose heel stands back from the other's. */
  readonly pack: number;
  /** From the work point to its end. */
  readonly reach: number;
}

/** A plate across the outstanding legs of a chord that is spliced. Its sides are those of the first two ends. */
export interface Cover {
  readonly t: number;
  readonly width: number;
  /** From the working line to its inner face. */
  readonly offset: number;
  readonly sides: readonly [CoverSide, CoverSide];
}

/** A base plate, welded square across the foot of the gusset under the work point. */
export interface Shoe {
  readonly down: Point;
  /** From the work point to the top of the plate. */
  readonly depth: number;
  /** Along the span, and across it. */
  readonly length: number;
  readonly width: number;
  readonly t: number;
  readonly weld: number;
  readonly anchor: Fastener;
  readonly anchors: 2 | 4;
  /** Between the anchors: along the span, which is nil with two, and across it. */
  readonly pitch: number;
  readonly gauge: number;
  /** How much longer than round the holes are, where it slides. */
  readonly slot: number;
}

/** A gusset with everything that is fastened to it, in the axes of its joint. */
export interface Gusset {
  readonly t: number;
  readonly outline: Polygon;
  readonly ends: readonly LaidStrip[];
  readonly chord: OnChord | undefined;
  readonly cover: Cover | undefined;
  readonly shoe: Shoe | undefined;
}

export interface HoleAt {
  readonly at: Point;
  readonly fastener: Fastener;
}

export function holesOf({ ends, chord }: Pick<Gusset, 'ends' | 'chord'>): HoleAt[] {
  const all: HoleAt[] = [];
  for (const { holes, fastening } of chord ? [chord, ...ends] : ends)
    if (fastening.kind === 'bolted') for (const at of holes) all.push({ at, fastener: fastening.fastener });
  return all;
}
