import type { Section } from '../../sections/section.ts';
import type { Bolted, Welded } from '../connection.ts';
import { along, dot, scaled, type Point, type Segment } from './plane.ts';

/** A member in the plane of a gusset: as wide as its connected leg, and cut square. The work point is the origin. */
export interface Strip {
  /** Away from the work point. */
  readonly u: Point;
  /** Across it, toward its heel. */
  readonly v: Point;
  /** From its working line to each edge. */
  readonly heel: number;
  readonly toe: number;
  readonly fastening: Bolted | Welded;
}

/** Bolts lie on the working line, which 10.8 allows. A welded member has its centroid there. */
export function edgesOf(
  { attachment: { element, seat } }: Section,
  fastening: Bolted | Welded,
): Pick<Strip, 'heel' | 'toe'> {
  const heel =
    fastening.kind === 'bolted' ? (fastening.gauge + fastening.lastLine) / 2 : (1 - seat.heelShare) * element.width;
  return { heel, toe: element.width - heel };
}

/** Of each line of bolts from the working line, toward the heel. */
export const offsetsOf = ({ lines, lineSpacing }: Bolted): number[] =>
  Array.from({ length: lines }, (_, line) => ((lines - 1) / 2 - line) * lineSpacing);

export interface LaidStrip extends Strip {
  /** From the work point to the cut. */
  readonly setback: number;
  /** From the work point to the first row of bolts or the start of the welds, and to the other end of them. */
  readonly first: number;
  readonly last: number;
  readonly holes: readonly Point[];
  /** Of its bolts or its welds, the heel's first. */
  readonly lines: readonly Segment[];
}

/** A weld is laid two sizes longer than it counts for. */
export function laidAt(strip: Strip, setback: number): LaidStrip {
  const { u, v, heel, toe, fastening } = strip;
  if (fastening.kind === 'welded') {
    const laid = (length: number) => setback + length + 2 * fastening.size;
    const weld = (length: number, w: number): Segment[] =>
      length > 0 ? [[along(u, setback, v, w), along(u, laid(length), v, w)]] : [];
    const lines = [...weld(fastening.heel, heel), ...weld(fastening.toe, -toe)];
    return {
      u,
      v,
      heel,
      toe,
      fastening,
      setback,
      first: setback,
      last: laid(Math.max(fastening.heel, fastening.toe)),
      holes: [],
      lines,
    };
  }
  const first = setback + fastening.end;
  const last = first + fastening.length;
  const holes: Point[] = [];
  const lines = offsetsOf(fastening).map((w): Segment => {
    for (let row = 0; row < fastening.rows; row++) holes.push(along(u, first + row * fastening.pitch, v, w));
    return [along(u, first, v, w), along(u, last, v, w)];
  });
  return { u, v, heel, toe, fastening, setback, first, last, holes, lines };
}

/** Its corners between two distances from the work point. */
export const cornersOf = ({ u, v, heel, toe }: Omit<Strip, 'fastening'>, from: number, to: number): Point[] => [
  along(u, from, v, -toe),
  along(u, to, v, -toe),
  along(u, to, v, heel),
  along(u, from, v, heel),
];

/** The least that a strip's cut end, at the work point, reaches along a direction. */
const lowest = ({ v, heel, toe }: Strip, direction: Point) =>
  Math.min(heel * dot(v, direction), -toe * dot(v, direction));

/**
 * The least set-back that leaves a gap between a strip and another, whose own is minus infinity if it runs through.
 * They are clear once one lies wholly beyond an edge of the other. Infinite where they lie along each other.
 */
export function setbackFrom(strip: Strip, other: Strip, setback: number, gap: number): number {
  const beyond = (normal: Point, edge: number) => {
    const [rate, short] = [dot(strip.u, normal), edge + gap - lowest(strip, normal)];
    return rate < -1e-9 ? Infinity : short <= 0 ? 0 : rate > 1e-9 ? short / rate : Infinity;
  };
  const beside = Math.min(beyond(other.v, other.heel), beyond(scaled(other.v, -1), other.toe));
  if (setback === -Infinity) return beside;
  const facing = dot(strip.u, other.u);
  const behind = facing > 1e-9 ? Infinity : setback * facing - lowest(other, scaled(strip.u, -1)) + gap;
  return Math.max(0, Math.min(beside, beyond(scaled(other.u, -1), -setback), behind));
}
