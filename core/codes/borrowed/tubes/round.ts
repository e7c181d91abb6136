import { working, type Step, type Working } from '../../../model/working.ts';
import { tubeRule, type Brace, type Chord } from './tube.ts';

const CHORD_STRESS: Step = [
  'kp = 1 - 0.3 * np * (1 + np)',
  '',
  'np is the compression on the less compressed side, over fy',
];
const face = (type: string, ...steps: [...Step[], Step]) =>
  tubeRule(`chord face, ${type} joint`, '7.2', CHORD_STRESS, ['beta = d1 / d0', ''], ...steps);

const GAMMA: Step = ['gamma = d0 / (2 * t0)', ''];
const Y = face('Y', GAMMA, [
  'Nd = kf * kp * fy0 * t0^2 * gamma^0.2 * (2.8 + 14.2 * beta^2) / (s * gM5)',
  'kN',
  's is the sine of its angle',
]);
const X = face('X', [
  'Nd = kf * kp * fy0 * t0^2 * 5.2 / ((1 - 0.81 * beta) * s * gM5)',
  'kN',
  's is the sine of its angle',
]);
const K = face(
  'K',
  GAMMA,
  [
    'kg = gamma^0.2 * (1 + 0.024 * gamma^1.2 / (1 + exp(0.5 * g / t0 - 1.33)))',
    '',
    'g is the gap, negative in an overlap',
  ],
  [
    'Nd = kf * kp * kg * fy0 * t0^2 * (1.8 + 10.2 * beta) / (s * gM5)',
    'kN',
    'd1 is the strut, or the mean of three braces',
  ],
);
const PUNCHING = tubeRule('punching of the chord', '7.2', [
  'Nd = kf * fy0 / sqrt(3) * t0 * pi * d1 * (1 + s) / (2 * s^2 * gM5)',
  'kN',
]);

function valuesOf({ h: d0, t: t0, fy: fy0, n, gM5, kf }: Chord, d1: number, s: number) {
  const np = Math.max(0, n);
  return { d0, t0, fy0, np, kp: 1 - 0.3 * np * (1 + np), gM5, kf, d1, s, beta: d1 / d0, gamma: d0 / (2 * t0) };
}

export function roundY(chord: Chord, { h, s }: Brace): Working {
  const values = valuesOf(chord, h, s);
  const { kf, kp, fy0, t0, gamma, beta, gM5 } = values;
  const Nd = (kf * kp * fy0 * t0 ** 2 * gamma ** 0.2 * (2.8 + 14.2 * beta ** 2)) / (s * gM5);
  return working(Y, Nd, { ...values, Nd });
}

export function roundX(chord: Chord, { h, s }: Brace): Working {
  const values = valuesOf(chord, h, s);
  const { kf, kp, fy0, t0, beta, gM5 } = values;
  const Nd = (kf * kp * fy0 * t0 ** 2 * 5.2) / ((1 - 0.81 * Math.min(1, beta)) * s * gM5);
  return working(X, Nd, { ...values, Nd });
}

/** For either brace: the two carry the same force square to the chord. */
export function roundK(chord: Chord, { s }: Brace, d1: number, g: number): Working {
  const values = valuesOf(chord, d1, s);
  const { kf, kp, fy0, t0, gamma, beta, gM5 } = values;
  const kg = gamma ** 0.2 * (1 + (0.024 * gamma ** 1.2) / (1 + Math.exp((0.5 * g) / t0 - 1.33)));
  const Nd = (kf * kp * kg * fy0 * t0 ** 2 * (1.8 + 10.2 * beta)) / (s * gM5);
  return working(K, Nd, { ...values, Nd, kg, g });
}

/** Undefined for a brace too wide to punch through. */
export function roundPunching({ h: d0, t: t0, fy: fy0, gM5, kf }: Chord, { h: d1, s }: Brace): Working | undefined {
  const Nd = (((kf * fy0) / Math.sqrt(3)) * t0 * Math.PI * d1 * (1 + s)) / (2 * s * s * gM5);
  return d1 <= d0 - 2 * t0 ? working(PUNCHING, Nd, { Nd, kf, fy0, t0, d1, s, gM5 }) : undefined;
}
