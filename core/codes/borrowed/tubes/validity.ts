import { Memo } from '../../../sections/memo.ts';
import { atLeast, atMost, working, type Check, type Rule, type Unit } from '../../../model/working.ts';
import { meanWidthRatio } from './rectangular.ts';
import { EUROCODE, type Brace, type Tube } from './tube.ts';

const rules = new Memo<string, Rule>();

function limit(
  isLeast: boolean,
  what: string,
  actual: number,
  bound: number,
  unit: Unit = '',
  unconfirmed?: string,
): Check {
  const title = `${isLeast ? 'least' : 'largest'} ${what}`;
  const rule = rules.get(title, () => ({
    title,
    clause: 'EN 1993-1-8 range of validity',
    kind: 'detailing',
    unit,
    compares: isLeast ? ['limit', 'found'] : ['found', 'limit'],
    steps: [['limit', unit]],
    fix: 'No rule covers the joint outside this range. Change the tubes or the geometry, or design a plated joint by hand',
    source: EUROCODE,
  }));
  return (isLeast ? atLeast : atMost)(working(rule, bound, { limit: bound }, undefined, unconfirmed), actual);
}

const between = (what: string, actual: number, least: number, most: number) => [
  limit(true, what, actual, least),
  limit(false, what, actual, most),
];

const CLASSES = 'the limits of the Eurocode section classes';

/** Class 1 or 2 of EN 1993-1-1, for a tube in compression. */
function compactness(whose: string, { isRound, h, b, t, fy }: Tube, wanted: 1 | 2): Check {
  const k = Math.sqrt(235 / fy);
  return isRound
    ? limit(false, `d/t of a compressed ${whose}`, h / t, (wanted === 1 ? 50 : 70) * k * k, '', CLASSES)
    : limit(
        false,
        `flat width over thickness of a compressed ${whose}`,
        (Math.max(h, b) - 3 * t) / t,
        (wanted === 1 ? 33 : 38) * k,
        '',
        CLASSES,
      );
}

function ofAnyTube(whose: string, { isRound, h, b, t, fy }: Tube, mostRound: number): Check[] {
  return [
    limit(true, `wall of the ${whose}`, t, 2.5, 'mm'),
    limit(false, `yield stress of the ${whose}`, fy, 460, 'MPa'),
    limit(
      false,
      `${isRound ? 'd/t' : 'side over thickness'} of the ${whose}`,
      Math.max(h, b) / t,
      isRound ? mostRound : 35,
    ),
    ...(isRound ? [] : between(`depth over width of the ${whose}`, h / b, 0.5, 2)),
  ];
}

/** A rectangular chord is of class 2 even in tension. */
export function chordValidity(chord: Tube, isCompressed: boolean, isX: boolean): Check[] {
  return [
    ...ofAnyTube('chord', chord, isX ? 40 : 50),
    ...(chord.isRound ? [limit(true, 'd/t of the chord', chord.h / chord.t, 10)] : []),
    ...(isCompressed || !chord.isRound ? [compactness('chord', chord, 2)] : []),
  ];
}

const degrees = (radians: number) => (radians * 180) / Math.PI;
/** Nodes are placed to a millimetre, which may leave an angle of 30 degrees this much short. */
const ROUNDING = 0.05;

export function braceValidity(
  chord: Tube,
  brace: Brace,
  isCompressed: boolean,
  partner: 'gap' | 'overlap' | undefined,
): Check[] {
  const narrowest = chord.isRound
    ? 0.2
    : brace.isRound
      ? 0.4
      : partner === 'gap'
        ? Math.max(0.35, 0.1 + (0.01 * chord.b) / chord.t)
        : 0.25;
  const isOnFlat = !chord.isRound;
  return [
    limit(true, 'angle to the chord, in degrees', degrees(Math.asin(brace.s)) + ROUNDING, 30),
    ...between(
      "width of the brace over the chord's",
      brace.b / chord.b,
      narrowest,
      isOnFlat && brace.isRound ? 0.8 : 1,
    ),
    ...ofAnyTube('brace', brace, 50),
    ...(isCompressed
      ? [compactness('brace', brace, isOnFlat && (brace.isRound || partner === 'overlap') ? 1 : 2)]
      : []),
    ...(isOnFlat && partner === 'overlap'
      ? [limit(true, 'depth over width of a brace in an overlap', brace.h / brace.b, 1)]
      : []),
  ];
}

/** With the hidden toe welded. More needs a check on shear that is not made here. */
export const [LEAST_OVERLAP, MOST_OVERLAP] = [25, 80];

const leastGap = (chord: Tube, a: Tube, b: Tube): number =>
  Math.max(a.t + b.t, chord.isRound ? 0 : 0.5 * (1 - meanWidthRatio(chord, [a, b])) * chord.b);

/** Beyond it, the braces of a rectangular chord are two Y joints. */
export const widestGap = (chord: Tube, braces: readonly Tube[]): number =>
  chord.isRound ? Infinity : 1.5 * (1 - meanWidthRatio(chord, braces)) * chord.b;

export const angleValidity = (radians: number): Check =>
  limit(true, 'angle between braces, in degrees', degrees(radians) + ROUNDING, 30);

export const gapValidity = (chord: Tube, a: Tube, b: Tube, g: number): Check =>
  limit(true, 'gap', g, leastGap(chord, a, b), 'mm');

export const overlapValidity = (chord: Tube, top: Tube, under: Tube, Ov: number): Check[] => [
  ...between('overlap, in per cent', Ov, LEAST_OVERLAP, MOST_OVERLAP),
  ...(chord.isRound ? [] : between("width of the brace on top over the other's", top.b / under.b, 0.75, 1)),
];

export const eccentricityValidity = ({ h }: Tube, e: number): Check =>
  limit(false, "eccentricity over the chord's depth", Math.abs(e) / h, e < 0 ? 0.55 : 0.25);
