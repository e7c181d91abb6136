import { isAtLeast, type Masonry } from '../../model/masonry.ts';
import { atLeast, atMost, working, type Check, type Rule, type Step, type Working } from '../../model/working.ts';
import { Memo } from '../../sections/memo.ts';
import { MOST_SLENDER, mostEccentric, onColumn, stressReduction } from './factors.ts';
import { ruleOf } from '../rule.ts';

/** A bed joint, with all that acts on it. Mt bends it across its thickness t, and Mb along its breadth b. */
export interface Bed {
  /** Such as "at the foot". */
  readonly place: string;
  readonly t: number;
  readonly b: number;
  readonly W: number;
  /** Dead load, less any uplift. */
  readonly Wd: number;
  readonly Mt: number;
  readonly Mb: number;
  /** The part of Mt that is from wind on the face. */
  readonly Mw: number;
  readonly V: number;
  /** How W and the moments were found. */
  readonly loads: Working;
}

export interface Strength {
  readonly masonry: Masonry;
  readonly SR: number;
  readonly fb: number;
  readonly ka: number;
  readonly kp: number;
}

const STRONGER = 'Use a stronger unit or mortar, or thicker masonry';
const CENTRE = 'Bring the load nearer the centre, add weight, or use thicker masonry';
const FC: Step = ['fc = fb * ks * ka * kp', 'MPa'];
const E: Step = ['e = M / W', 'mm'];
const LIMIT: Step = ['fmax = 1.25 * fc', 'MPa'];

function rulesAt(place: string) {
  const compression = (capacity: string, ...steps: Step[]) =>
    ruleOf('strength', `compression ${place}`, '5.4.1', ['f', capacity], 'MPa', STRONGER, ...steps);
  const eccentric = (...steps: Step[]) =>
    ruleOf('detailing', `eccentricity ${place}`, '5.4.1.4, Table 9', ['eot', 'limit'], '', CENTRE, ...steps);
  const shear = (capacity: Step) =>
    ruleOf(
      'strength',
      `shear ${place}`,
      '5.4.3',
      ['tau', 'fs'],
      'MPa',
      'Use mortar M1 or better, more weight, or thicker masonry',
      ['tau = V / Ac', 'MPa', 'on the part in compression'],
      ['fd = Wd / (b * t)', 'MPa', 'dead load, less any uplift'],
      capacity,
    );
  return {
    central: compression('fc', E, ['f = W / (b * t)', 'MPa', 'e/t is up to 1/24: bending is ignored'], FC),
    whole: compression('fmax', E, ['f = W / (b * t) * (1 + 6 * e / t)', 'MPa'], FC, LIMIT),
    cracked: compression('fmax', E, ['f = 2 * W / (3 * b * (t / 2 - e))', 'MPa', 'tension is ignored'], FC, LIMIT),
    bothWays: compression(
      'fmax',
      ['f = W / (b * t) * max(1.25, 1 + 6 * Mt / (W * t) + 6 * Mb / (W * b))', 'MPa', 'the mean stays within fc'],
      FC,
      LIMIT,
    ),
    uncracked: compression(
      'fmax',
      ['f = W / (b * t) + 6 * M / (b * t^2)', 'MPa', 'ks is that at e/t = 1/3'],
      FC,
      LIMIT,
    ),
    oneWay: eccentric(['eot = M / (W * t)', ''], ['limit', '', 'the last column of Table 9 with a value here']),
    twoWays: eccentric(['eot = Mt / (W * t) + Mb / (W * b)', ''], ['limit', '', 'no tension at a corner']),
    windless: eccentric(['eot = M / (W * t)', '', 'without the wind'], ['limit', '', 'no tension']),
    pull: ruleOf('strength', `direct pull ${place}`, '5.4.2', ['T', 'Tmax'], 'kN', 'Anchor the load to more weight', [
      'Tmax',
      'kN',
      'masonry takes none',
    ]),
    tension: ruleOf(
      'strength',
      `tension ${place}`,
      '5.4.2',
      ['f', 'ft'],
      'MPa',
      'Use thicker masonry, or mortar M1 or better',
      ['f = 6 * M / (b * t^2) - Wd / (b * t)', 'MPa'],
      ['ft', 'MPa', 'across the bed joints'],
    ),
    shear: shear(['fs = min(0.5, 0.1 + fd / 6)', 'MPa']),
    friction: shear(['fs = min(0.5, fd / 6)', 'MPa', 'no value is given for this mortar, so no bond is counted']),
  } satisfies Record<string, Rule>;
}

const rules = new Memo<string, ReturnType<typeof rulesAt>>();

const TOO_SLENDER = ruleOf('strength', 'slenderness within Table 9', 'Table 9', ['SR', 'limit'], '', STRONGER, [
  'limit',
  '',
  'the last row; the table is not extrapolated',
]);

/** A check that fails, where Table 9 has no row. */
export const beyondTable = ({ masonry, SR }: Strength): Check | undefined =>
  SR > MOST_SLENDER + 1e-9 && masonry.given.ks === undefined
    ? atMost(working(TOO_SLENDER, MOST_SLENDER, { limit: MOST_SLENDER }), SR)
    : undefined;

/** Less than this is the rounding of the arithmetic. */
const NOISE = 1;

/** The most that the sum of e/t may be. */
export const eccentricityLimit = ({ masonry, SR }: Strength, Mt: number, Mb: number): number =>
  Mt > NOISE && Mb > NOISE ? 1 / 6 : mostEccentric(masonry.given.ks === undefined ? SR : 0);

function permissible({ masonry, SR, fb, ka, kp }: Strength, eot: number) {
  const reduction = stressReduction(masonry, SR, eot);
  const fc = fb * reduction.result * ka * kp;
  return { reduction, values: { fb, ks: reduction.result, ka, kp, fc, fmax: 1.25 * fc } };
}

/** 5.4.1.4. The eccentricity comes first; if it fails, there is no stress to check. */
export function compressionChecks(strength: Strength, bed: Bed): Check[] {
  const { W, Mt, Mb, loads } = bed;
  const own = rules.get(bed.place, rulesAt);
  if (W < -NOISE) return [atMost(working(own.pull, 0, { Tmax: 0 }, [loads]), -W)];
  if (W <= NOISE && Mt + Mb <= NOISE) return [];
  const isBothWays = Mt > NOISE && Mb > NOISE;
  const [M, t, b] = Mb > NOISE && !isBothWays ? [Mb, bed.b, bed.t] : [Mt, bed.t, bed.b];
  const eot = onColumn((isBothWays ? Mt / t + Mb / b : M / t) / Math.max(0, W));
  const [limit, e] = [eccentricityLimit(strength, Mt, Mb), M / W];
  const sizes = { W, M, Mt, Mb, t, b };
  const exact = isBothWays ? Mt / (W * t) + Mb / (W * b) : M / (W * t);
  const within = atLeast(
    working(isBothWays ? own.twoWays : own.oneWay, eot, { ...sizes, eot: exact, limit }, [loads]),
    limit,
  );
  if (!(eot <= limit)) return [within];

  const { reduction, values } = permissible(strength, isBothWays ? Math.max(Mt / t, Mb / b) / W : eot);
  const [rule, f] = isBothWays
    ? [own.bothWays, (W / (b * t)) * Math.max(1.25, 1 + 6 * exact)]
    : eot <= 1 / 24
      ? [own.central, W / (b * t)]
      : eot <= 1 / 6
        ? [own.whole, (W / (b * t)) * (1 + (6 * e) / t)]
        : [own.cracked, (2 * W) / (3 * b * (t / 2 - e))];
  const most = rule === own.central ? values.fc : values.fmax;
  const stress = atMost(working(rule, most, { ...sizes, ...values, e, f }, [loads, reduction]), f);
  return eot > 1 / 6 || isBothWays ? [within, stress] : [stress];
}

/** 5.4.2, for wind on the face of a wall. */
export function tensionAllowed({ mortar, tension }: Masonry): number {
  if (tension === 'no' || !isAtLeast(mortar, 'M2')) return 0;
  const [good, fair] = tension === 'boundary' ? [0.1, 0.07] : [0.07, 0.05];
  return isAtLeast(mortar, 'M1') ? good : fair;
}

/** The joint is taken as whole. Table 9 stops at e/t = 1/3, so it is for walls that have a value there. */
export function tensionChecks(strength: Strength, { place, W, Wd, Mt: M, Mw, t, b, loads }: Bed): Check[] {
  const own = rules.get(place, rulesAt);
  const ft = tensionAllowed(strength.masonry);
  const unconfirmed = strength.masonry.tension === 'boundary' ? 'the tension in a boundary wall' : undefined;
  const [pulled, pressed] = [(6 * M) / (b * t ** 2) - Wd / (b * t), W / (b * t) + (6 * M) / (b * t ** 2)];
  const { reduction, values } = permissible(strength, 1 / 3);
  const eot = (M - Mw) / (W * t);
  return [
    ...(M - Mw > NOISE ? [atLeast(working(own.windless, eot, { eot, limit: 1 / 6, M: M - Mw, W, t }), 1 / 6)] : []),
    atMost(working(own.tension, ft, { f: pulled, ft, M, Wd, b, t }, [loads], unconfirmed), pulled),
    atMost(working(own.uncracked, values.fmax, { ...values, f: pressed, W, M, b, t }, [reduction]), pressed),
  ];
}

export const hasShearValue = ({ mortar }: Pick<Masonry, 'mortar'>): boolean => isAtLeast(mortar, 'M1');

/** 5.4.3. `isWhole` is for a joint that takes tension. */
export function shearCheck(masonry: Masonry, bed: Bed, isWhole: boolean): Check {
  const { W, V, t, b, Mt, Mb, loads } = bed;
  const own = rules.get(bed.place, rulesAt);
  const pressed = (side: number, M: number) => (isWhole || M <= NOISE ? side : Math.min(side, 3 * (side / 2 - M / W)));
  const [Ac, Wd] = [pressed(t, Mt) * pressed(b, Mb), Math.max(0, bed.Wd)];
  const [tau, fd, hasBond] = [V / Ac, Wd / (b * t), hasShearValue(masonry)];
  const fs = Math.min(0.5, (hasBond ? 0.1 : 0) + fd / 6);
  const unconfirmed = Ac < t * b ? 'the area that takes shear' : undefined;
  return atMost(
    working(hasBond ? own.shear : own.friction, fs, { tau, fs, fd, V, Ac, Wd, b, t }, [loads], unconfirmed),
    tau,
  );
}
