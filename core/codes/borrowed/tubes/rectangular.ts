import { E } from '../../../model/steel.ts';
import { working, type Rule, type Step, type Values, type Working } from '../../../model/working.ts';
import { chiOf, CURVE } from '../../is800-2007/buckling-curves.ts';
import { tubeRule, type Brace, type Chord, type Tube } from './tube.ts';

const ROOT_3 = Math.sqrt(3);

const KN: Step = ['kn = min(1, 1.3 - 0.4 * n / beta)', '', 'n is the compression on the more compressed side, over fy'];
const BEFF: Step = ['beff = min(b1, 10 * t0 / b0 * fy0 * t0 / (fy1 * t1) * b1)', 'mm'];
const BEP: Step = ['bep = min(b1, 10 * t0 / b0 * b1)', 'mm'];
const resisting = (formula: string, remark = 'kr is π/4 for a round brace'): Step => [
  `Nd = kf * kr * ${formula} / gM5`,
  'kN',
  remark,
];

const FACE = tubeRule(
  'chord face',
  '7.11',
  KN,
  resisting('kn * fy0 * t0^2 * (2 * h1 / (b0 * s) + 4 * sqrt(1 - beta)) / ((1 - beta) * s)'),
);
const WALL = tubeRule(
  'chord side wall',
  '7.11',
  KN,
  ['lam = 3.46 * (h0 / t0 - 2) * sqrt(1 / s) / (pi * sqrt(E / fy0))', ''],
  ['fb', 'MPa', 'fy under a tie; under a strut χ fy on curve c, and 0.8 s times that in an X joint'],
  resisting('kn * fb * t0 * (2 * h1 / s + 10 * t0) / s'),
);
const BETWEEN = tubeRule('chord face and side wall', '7.11', [
  'Nd = Nf + (Nw - Nf) * (beta - 0.85) / 0.15',
  'kN',
  'between the face at 0.85 and the wall at 1',
]);
const WALL_SHEAR = tubeRule('chord shear, X joint', '7.11', [
  'Nd = kf * 2 * h0 * t0 * fy0 / (sqrt(3) * s * gM5)',
  'kN',
]);
const BRACE = tubeRule(
  'effective width of the brace',
  '7.11',
  BEFF,
  resisting('fy1 * t1 * (2 * h1 - 4 * t1 + 2 * beff)'),
);
const PUNCHING = tubeRule(
  'punching of the chord',
  '7.11',
  BEP,
  resisting('fy0 * t0 * (2 * h1 / s + 2 * bep) / (sqrt(3) * s)'),
);

export const effectiveWidth = (on: Tube, { b, t, fy }: Tube): number =>
  Math.min(b, (((10 * on.t) / on.b) * on.fy * on.t * b) / (fy * t));

function valuesOf(chord: Chord, brace: Brace) {
  const { h: h0, b: b0, t: t0, fy: fy0, gM5, kf } = chord;
  const { h: h1, b: b1, t: t1, fy: fy1, s } = brace;
  const [beff, bep] = [effectiveWidth(chord, brace), Math.min(b1, (10 * t0 * b1) / b0)];
  return {
    h0,
    b0,
    t0,
    fy0,
    n: Math.max(0, chord.n),
    gM5,
    kf,
    h1,
    b1,
    t1,
    fy1,
    s,
    beff,
    bep,
    kr: brace.isRound ? Math.PI / 4 : 1,
  };
}

const knOf = (n: number, beta: number) => Math.min(1, 1.3 - (0.4 * n) / beta);

function resistance(rule: Rule, values: ReturnType<typeof valuesOf>, N: number, more: Values = {}): Working {
  const Nd = (values.kf * values.kr * N) / values.gM5;
  return working(rule, Nd, { ...values, ...more, Nd });
}

/** Every way in which a T, Y or X joint can fail. */
export function rectangularY(chord: Chord, brace: Brace, isX: boolean, isStrut: boolean): Working[] {
  const values = valuesOf(chord, brace);
  const { h0, b0, t0, fy0, n, h1, b1, t1, fy1, s, beff, bep, kf, gM5 } = values;
  const ratio = Math.min(1, b1 / b0);
  const face = (beta: number) => {
    const kn = knOf(n, beta);
    const N = (kn * fy0 * t0 ** 2 * ((2 * h1) / (b0 * s) + 4 * Math.sqrt(1 - beta))) / ((1 - beta) * s);
    return resistance(FACE, values, N, { kn, beta });
  };
  const wall = () => {
    const lam = (3.46 * (h0 / t0 - 2) * Math.sqrt(1 / s)) / (Math.PI * Math.sqrt(E / fy0));
    const [kn, fb] = [knOf(n, 1), isStrut ? chiOf(lam, CURVE.c) * fy0 * (isX ? 0.8 * s : 1) : fy0];
    return resistance(WALL, values, (kn * fb * t0 * ((2 * h1) / s + 10 * t0)) / s, {
      kn,
      beta: 1,
      fb,
      E,
      lam: isStrut ? lam : undefined,
    });
  };
  const between = (low: Working, high: Working) => {
    const Nd = low.result + ((high.result - low.result) * (ratio - 0.85)) / 0.15;
    return working(BETWEEN, Nd, { Nd, Nf: low.result, Nw: high.result, beta: ratio }, [low, high]);
  };
  const modes = [ratio <= 0.85 ? face(ratio) : ratio === 1 ? wall() : between(face(0.85), wall())];
  if (isX && Math.sqrt(1 - s * s) > h1 / h0) {
    const Nd = (kf * 2 * h0 * t0 * fy0) / (ROOT_3 * s * gM5);
    modes.push(working(WALL_SHEAR, Nd, { ...values, Nd }));
  }
  if (ratio >= 0.85) modes.push(resistance(BRACE, values, fy1 * t1 * (2 * h1 - 4 * t1 + 2 * beff)));
  if (ratio >= 0.85 && ratio <= 1 - (2 * t0) / b0)
    modes.push(resistance(PUNCHING, values, (fy0 * t0 * ((2 * h1) / s + 2 * bep)) / (ROOT_3 * s)));
  return modes;
}

const SHEAR_AREA: Step[] = [
  ['alpha', '', '1/√(1 + 4g²/3t²) in the gap g; nil for round braces'],
  ['Av = (2 * h0 + alpha * b0) * t0', 'mm2'],
];
const K_FACE = tubeRule(
  'chord face, K joint',
  '7.12',
  ['beta', '', "the braces' mean size over the chord's width"],
  KN,
  ['gamma = b0 / (2 * t0)', ''],
  resisting('8.9 * kn * fy0 * t0^2 * sqrt(gamma) * beta / s'),
);
const K_SHEAR = tubeRule('chord shear in the gap', '7.12', ...SHEAR_AREA, [
  'Nd = kf * fy0 * Av / (sqrt(3) * s * gM5)',
  'kN',
]);
const K_BRACE = tubeRule(
  'effective width of the brace',
  '7.12',
  BEFF,
  resisting('fy1 * t1 * (2 * h1 - 4 * t1 + b1 + beff)'),
);
const K_PUNCHING = tubeRule(
  'punching of the chord',
  '7.12',
  BEP,
  resisting('fy0 * t0 * (2 * h1 / s + b1 + bep) / (sqrt(3) * s)'),
);
const IN_GAP = tubeRule(
  'chord force in the gap',
  '7.12',
  ...SHEAR_AREA,
  ['Vp = fy0 * Av / (sqrt(3) * gM5)', 'kN'],
  ['Nd = kf * fy0 * (A0 - Av + Av * sqrt(max(0, 1 - (V / Vp)^2))) / gM5', 'kN'],
);

export const meanWidthRatio = ({ b }: Tube, braces: readonly Tube[]): number =>
  braces.reduce((sum, brace) => sum + brace.b + brace.h, 0) / (2 * braces.length * b);

function shearArea({ h, b, t }: Tube, braces: readonly Tube[], g: number) {
  const alpha = braces.some(({ isRound }) => isRound) ? 0 : 1 / Math.sqrt(1 + (4 * g * g) / (3 * t * t));
  return { alpha, Av: (2 * h + alpha * b) * t };
}

/** Every way in which one of the braces of a K or N joint with a gap can fail. */
export function rectangularGap(chord: Chord, brace: Brace, braces: readonly Tube[], g: number): Working[] {
  const values = valuesOf(chord, brace);
  const { b0, t0, fy0, n, h1, b1, t1, fy1, s, beff, bep, kf, gM5 } = values;
  const [beta, gamma, area] = [meanWidthRatio(chord, braces), b0 / (2 * t0), shearArea(chord, braces, g)];
  const [kn, Nd] = [knOf(n, beta), (kf * fy0 * area.Av) / (ROOT_3 * s * gM5)];
  return [
    resistance(K_FACE, values, (8.9 * kn * fy0 * t0 ** 2 * Math.sqrt(gamma) * beta) / s, { kn, beta, gamma }),
    working(K_SHEAR, Nd, { ...values, ...area, Nd }),
    resistance(K_BRACE, values, fy1 * t1 * (2 * h1 - 4 * t1 + b1 + beff)),
    ...(beta <= 1 - 1 / gamma
      ? [resistance(K_PUNCHING, values, (fy0 * t0 * ((2 * h1) / s + b1 + bep)) / (ROOT_3 * s))]
      : []),
  ];
}

/** V is the larger force of a brace square to the chord. */
export function chordInGap(chord: Chord, braces: readonly Tube[], g: number, V: number): Working {
  const { h: h0, b: b0, t: t0, fy: fy0, A: A0, gM5, kf } = chord;
  const { alpha, Av } = shearArea(chord, braces, g);
  const Vp = (fy0 * Av) / (ROOT_3 * gM5);
  const Nd = (kf * fy0 * (A0 - Av + Av * Math.sqrt(Math.max(0, 1 - (V / Vp) ** 2)))) / gM5;
  return working(IN_GAP, Nd, { Nd, Vp, V, Av, alpha, A0, h0, b0, t0, fy0, gM5, kf });
}

const ON_TOP = tubeRule(
  'overlapping brace',
  '7.10',
  ['be', 'mm', 'its effective width on the chord; the whole of it from 80 % overlap'],
  ['beov = min(b1, 10 * tj / bj * fyj * tj / (fy1 * t1) * b1)', 'mm', 'on the other brace, j'],
  resisting('fy1 * t1 * (be + beov + 2 * h1 * min(1, Ov / 50) - 4 * t1)'),
);
const BENEATH = tubeRule('overlapped brace', '7.10', [
  'Nd = Ni * Aj * fyj / (Ai * fyi)',
  'kN',
  'i is the brace on top',
]);

/** Of the brace on top, and of the one beneath. Ov is in per cent. */
export function rectangularOverlap(chord: Chord, top: Brace, under: Tube, Ov: number): [Working, Working] {
  const values = valuesOf(chord, top);
  const { h1, b1, t1, fy1, beff } = values;
  const [be, beov] = [Ov >= 80 ? b1 : beff, effectiveWidth(under, top)];
  const more = { be, beov, Ov, tj: under.t, bj: under.b, fyj: under.fy };
  const first = resistance(ON_TOP, values, fy1 * t1 * (be + beov + 2 * h1 * Math.min(1, Ov / 50) - 4 * t1), more);
  const Nd = (first.result * under.A * under.fy) / (top.A * top.fy);
  return [
    first,
    working(BENEATH, Nd, { Nd, Ni: first.result, Aj: under.A, fyj: under.fy, Ai: top.A, fyi: top.fy }, [first]),
  ];
}
