import {
  chordInGap,
  effectiveWidth,
  rectangularGap,
  rectangularOverlap,
  rectangularY,
} from '../../codes/borrowed/tubes/rectangular.ts';
import { roundK, roundPunching, roundX, roundY } from '../../codes/borrowed/tubes/round.ts';
import { EUROCODE, STOUTER, tubeRule, type Brace, type Chord } from '../../codes/borrowed/tubes/tube.ts';
import { widestGap } from '../../codes/borrowed/tubes/validity.ts';
import { weldStress } from '../../codes/is800-2007/welds.ts';
import { interaction, unity } from '../../codes/strength.ts';
import { actionOf, type JointCase } from '../../model/joint/cases.ts';
import { entry } from '../../model/truss/structure.ts';
import { atMost, lesser, working, type Rule, type Working } from '../../model/working.ts';
import type { Finding, TubeArm } from './joint.ts';
import { pairOf, sineOf, type Face, type Pair } from './tube-faces.ts';

const BRACE: Rule = {
  ...interaction(
    'tube joint',
    'EN 1993-1-8',
    ['Nk', 'kN', 'the part of its force that a brace beside it balances'],
    ['Nx', 'kN', 'the part that passes to the far face; it takes the lesser of the X and Y resistances'],
    ['Ny', 'kN', 'the part that the chord carries off in shear'],
    ['ks', '', 'for braces that load the face the same way together'],
    ['Uk = Nk / Nkd', ''],
    ['Ux = ks * Nx / Nxd', ''],
    ['Uy = ks * Ny / Nyd', ''],
    ['U', '', 'their sum'],
  ),
  fix: STOUTER,
  source: `${EUROCODE}; the parts as in AISC Design Guide 24`,
};

const WELD: Rule = {
  ...tubeRule(
    'weld to the chord',
    '',
    ['Lw', 'mm', 'the length that the wall of the chord is stiff enough to load'],
    ['Fdw = Lw * 0.7 * sw * fwd', 'kN'],
  ),
  clause: '10.5.7',
  fix: 'Use a larger weld, or a wider or thicker brace',
  source: 'AISC Design Guide 24, for the effective length',
};

/** Forces square to the chord that agree this nearly balance each other wholly. */
const AGREEING = 1.2;

const braceOf = (arm: TubeArm): Brace => ({ ...arm.tube, s: sineOf(arm) });
const weakest = (modes: readonly Working[]) => modes.reduce(lesser);

function aloneOn(chord: Chord, brace: Brace, isX: boolean, isStrut: boolean): Working {
  if (!chord.isRound) return weakest(rectangularY(chord, brace, isX, isStrut));
  return lesser(roundY(chord, brace), isX ? roundX(chord, brace) : undefined);
}

function togetherOn(
  chord: Chord,
  arm: TubeArm,
  { braces }: Face,
  pair: Pair,
  strut: TubeArm,
  isStrut: boolean,
): Working {
  const [brace, tubes] = [braceOf(arm), braces.map(({ tube }) => tube)];
  const mean = tubes.reduce((sum, { h }) => sum + h, 0) / tubes.length;
  if (chord.isRound)
    return roundK(chord, brace, tubes.length > 2 ? Math.min(mean, strut.tube.h) : strut.tube.h, pair.g);
  if (pair.g < 0)
    return rectangularOverlap(chord, braceOf(pair.top), pair.under.tube, pair.Ov)[arm === pair.under ? 1 : 0];
  const modes = rectangularGap(chord, brace, tubes, pair.g);
  return pair.g > widestGap(chord, tubes) ? lesser(aloneOn(chord, brace, false, isStrut), modes[1]) : weakest(modes);
}

function weldOf(chord: Chord, chordFu: number, arm: TubeArm, isAllK: boolean): Working | undefined {
  const { bar, connection } = arm.verdict;
  if (connection.kind !== 'welded') return undefined;
  const { h, b, s, isRound } = braceOf(arm);
  const inK = s <= Math.sin((50 * Math.PI) / 180) ? 2 * b : b;
  const across = isAllK ? inK : Math.min(inK, 2 * effectiveWidth(chord, arm.tube));
  const Lw = chord.isRound ? Math.PI * h : (isRound ? Math.PI / 4 : 1) * ((2 * h) / s + across);
  const [sw, fwd] = [connection.size, weldStress(bar, Math.min(bar.fu, chordFu))];
  return working(WELD, Lw * 0.7 * sw * fwd, { Fdw: Lw * 0.7 * sw * fwd, Lw, sw, fwd });
}

/** What the forces of one case make of the braces on a face. */
export function partsOf(chords: readonly TubeArm[], { braces }: Face, one: JointCase) {
  const squares = braces.map((arm) => actionOf(one, arm.link).N * sineOf(arm));
  const [pull = 0, push = 0] = [1, -1].map((sense) =>
    squares.reduce((sum, square) => sum + Math.max(0, sense * square), 0),
  );
  const [balanced, over] = [Math.min(pull, push), Math.abs(pull - push)];
  const isAllK = balanced + over <= AGREEING * balanced;
  const far = Math.abs([...chords, ...braces].reduce((sum, { link }) => sum + actionOf(one, link).force[1], 0));
  const inK = squares.map((square) => (square === 0 ? 0 : isAllK ? 1 : balanced / (square > 0 ? pull : push)));
  return { squares, inK, isAllK, inX: isAllK || far < 1 || over === 0 ? 0 : Math.min(1, far / over) };
}

/** The braces on one face, in one case. `N0` is the greater force in the chord. */
export function braceFindings(
  chord: Chord,
  chords: readonly TubeArm[],
  face: Face,
  one: JointCase,
  N0: number,
): Finding[] {
  const { braces } = face;
  const { squares, inK, isAllK, inX } = partsOf(chords, face, one);
  let pair: Pair | undefined;
  for (const [i, a] of braces.entries()) {
    for (const [k, b] of braces.entries()) {
      const own = k > i && entry(squares, i) * entry(squares, k) < 0 ? pairOf(chord, face.e, a, b) : undefined;
      if (own && own.g > (pair?.g ?? -Infinity)) pair = own;
    }
  }
  const strut = entry(braces, squares.indexOf(Math.min(...squares)));
  const parts = braces.map((arm, i) => {
    const { N } = actionOf(one, arm.link);
    const [Nk, brace] = [Math.abs(N) * entry(inK, i), braceOf(arm)];
    const rest = Math.abs(N) - Nk < 1e-6 ? 0 : Math.abs(N) - Nk;
    const [Nx, Ny] = [rest * inX, rest * (1 - inX) < 1e-6 * rest ? 0 : rest * (1 - inX)];
    const asK = pair && Nk > 0 ? togetherOn(chord, arm, face, pair, strut, N < 0) : undefined;
    const [asX, asY] = [Nx, Ny].map((part, isY) => (part > 0 ? aloneOn(chord, brace, isY === 0, N < 0) : undefined));
    const over = (part: number, capacity: Working | undefined) =>
      capacity && (capacity.result > 0 ? part / capacity.result : Infinity);
    return {
      arm,
      N,
      Nk,
      Nx,
      Ny,
      asK,
      asX,
      asY,
      Uk: over(Nk, asK),
      Ux: over(Nx, asX),
      Uy: over(Ny, asY),
      square: rest * brace.s,
    };
  });
  // Braces that push or pull together share the resistance of the strongest of them.
  const strongest = Math.max(...parts.map(({ square, Ux = 0, Uy = 0 }) => (square > 0 ? square / (Ux + Uy) : 0)));
  const together = parts.reduce((sum, { square }) => sum + square, 0) / strongest;
  const chordFu = Math.min(...chords.map(({ verdict }) => verdict.bar.fu));
  const findings = parts.flatMap(({ arm, N, Nk, Nx, Ny, asK, asX, asY, Uk, Ux, Uy }) => {
    if (N === 0) return [];
    const alone = (Ux ?? 0) + (Uy ?? 0);
    const ks = alone > 0 && alone < Infinity ? Math.max(1, together / alone) : 1;
    const values = {
      U: (Uk ?? 0) + ks * alone,
      ks: (asX ?? asY) && ks,
      Nk: asK && Nk,
      Nkd: asK?.result,
      Uk,
      Nx: asX && Nx,
      Nxd: asX?.result,
      Ux: Ux && ks * Ux,
      Ny: asY && Ny,
      Nyd: asY?.result,
      Uy: Uy && ks * Uy,
    };
    const isLapped = face.neighbours.some(({ a, b, g }) => g < 0 && (a === arm || b === arm));
    const capacities = [
      chord.isRound && !(isLapped && isAllK) ? roundPunching(chord, braceOf(arm)) : undefined,
      weldOf(chord, chordFu, arm, isAllK),
    ];
    return [
      unity(
        BRACE,
        values,
        one.loadCase,
        [asK, asX, asY].filter((found) => found !== undefined),
        asK && (asX ?? asY) ? 'the sharing of a force between types of tube joint' : undefined,
      ),
      ...capacities.flatMap((capacity) => (capacity ? atMost(capacity, Math.abs(N), one.loadCase) : [])),
    ].map((check): Finding => ({ check, part: arm.label, on: 'wall', link: arm.link }));
  });
  if (chord.isRound || !pair || pair.g < 0) return findings;
  const inGap = chordInGap(
    chord,
    braces.map(({ tube }) => tube),
    pair.g,
    Math.max(...squares.map(Math.abs)),
  );
  return [...findings, { check: atMost(inGap, N0, one.loadCase), part: 'the chord', on: 'wall' }];
}
