import { gapBetween } from '../../codes/borrowed/tubes/tube.ts';
import type { Tube } from '../../codes/borrowed/tubes/tube.ts';
import type { TubeArm, Tubular } from './joint.ts';

/** Two braces on one face of a chord. */
export interface Pair {
  readonly a: TubeArm;
  readonly b: TubeArm;
  /** Negative in an overlap. */
  readonly g: number;
  readonly top: TubeArm;
  readonly under: TubeArm;
  /** In per cent of the brace on top. */
  readonly Ov: number;
}

export interface Face {
  /** In order along the chord. */
  readonly braces: readonly TubeArm[];
  readonly e: number;
  /** Each brace with the next. */
  readonly neighbours: readonly Pair[];
}

export const angleOf = ({ u }: TubeArm): number => Math.atan2(Math.abs(u[1]), u[0]);
export const sineOf = ({ u }: TubeArm): number => Math.min(1, Math.abs(u[1]));

/** On a round chord the narrower goes on top, which covers less of the other. Else the weaker wall does, then the narrower, then the steeper. */
export function pairOf(chord: Tube, e: number, a: TubeArm, b: TubeArm): Pair {
  const g = gapBetween(chord.h, e, [a.tube.h, angleOf(a)], [b.tube.h, angleOf(b)]);
  const order =
    (chord.isRound ? a.tube.b - b.tube.b : 0) ||
    a.tube.t * a.tube.fy - b.tube.t * b.tube.fy ||
    a.tube.b - b.tube.b ||
    sineOf(b) - sineOf(a);
  const [top, under] = order <= 0 ? [a, b] : [b, a];
  return { a, b, g, top, under, Ov: (-100 * g * sineOf(top)) / top.tube.h };
}

export function facesOf({ braces, e }: Pick<Tubular, 'braces' | 'e'>, chord: Tube): Face[] {
  return [1, -1].flatMap((side) => {
    const own = braces.filter(({ u }) => side * u[1] > 0).sort((a, b) => angleOf(a) - angleOf(b));
    const shift = side > 0 ? e : 0;
    const neighbours = own.flatMap((brace, i) => (own[i + 1] ? pairOf(chord, shift, brace, own[i + 1] ?? brace) : []));
    return own.length > 0 ? { braces: own, e: shift, neighbours } : [];
  });
}

/** By its shape. Its forces decide which rules apply. */
export function tubeKindOf(joint: Tubular, chord: Tube): string {
  const faces = facesOf(joint, chord);
  const [face] = faces;
  if (!face) return 'tube chord';
  const isSquare = face.braces.some((brace) => sineOf(brace) > 0.999);
  const [pair] = face.neighbours;
  if (faces.length > 1) return 'tube X';
  if (!pair) return `tube ${isSquare ? 'T' : 'Y'}`;
  return `tube ${face.braces.length > 2 ? 'KT' : isSquare ? 'N' : 'K'} ${face.neighbours.some(({ g }) => g < 0) ? 'overlap' : 'gap'}`;
}
