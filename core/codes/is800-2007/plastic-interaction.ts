import type { Rule } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { interaction } from '../strength.ts';

/** At an axial force n Nd: the shares of Mdz and Mdy that are left, and the exponents of Table 17. */
type Reduced = (n: number) => readonly [kz: number, ky: number, alpha1: number, alpha2: number];

const upTo1 = (share: number) => Math.min(1, share);

/** 9.3.1.2. Undefined for a shape that it has no row for. A channel has exponents, but no reduced moments. */
export function reducedMoments({ shape, count, covers, properties: { A } }: Section): Reduced | undefined {
  if (count > 1 || covers.length > 0) return undefined;
  const outside = (area: number) => Math.min(0.5, (A - area) / A);
  switch (shape.kind) {
    case 'beam':
      return (n) => [upTo1(1.11 * (1 - n)), n <= 0.2 ? 1 : upTo1(1.56 * (1 - n) * (n + 0.6)), Math.max(5 * n, 1), 2];
    case 'channel':
      return (n) => [1 - n, 1 - n, Math.max(5 * n, 1), 2];
    case 'welded-i': {
      const { top, bottom } = shape;
      if (top.b !== bottom.b || top.t !== bottom.t) return undefined;
      const aw = outside(2 * top.b * top.t);
      return (n) => [upTo1((1 - n) / (1 - 0.5 * aw)), 1 - (Math.max(0, n - aw) / (1 - aw)) ** 2, Math.max(5 * n, 1), 2];
    }
    case 'rhs': {
      const [aw, af] = [outside(2 * shape.B * shape.t), outside(2 * shape.D * shape.t)];
      return (n) => {
        const alpha = 1.66 / Math.max(1.66 / 6, 1 - 1.13 * n * n);
        return [upTo1((1 - n) / (1 - 0.5 * aw)), upTo1((1 - n) / (1 - 0.5 * af)), alpha, alpha];
      };
    }
    case 'chs':
      return (n) => [upTo1(1.04 * (1 - n ** 1.7)), upTo1(1.04 * (1 - n ** 1.7)), 2, 2];
    case 'flat':
      return (n) => [1 - n * n, 1 - n * n, 1.73 + 1.8 * n ** 3, 1.73 + 1.8 * n ** 3];
    default:
      return undefined;
  }
}

export const plasticRule = (title: string): Rule =>
  interaction(
    title,
    '9.3.1',
    ['U', '', 'the loads over those that bring the sum S to 1, by trial'],
    ['n = N / (U * Nd)', ''],
    ['Mndz = kz * Mdz', 'kNm', 'kz and ky are what 9.3.1.2 leaves at this n'],
    ['Mndy = ky * Mdy', 'kNm'],
    ['S = (My / (U * Mndy))^alpha1 + (Mz / (U * Mndz))^alpha2', '', 'exponents from Table 17'],
  );

function holds(reduced: Reduced, n: number, mz: number, my: number): boolean {
  const [kz, ky, alpha1, alpha2] = reduced(n);
  return n < 1 && (my / ky) ** alpha1 + (mz / kz) ** alpha2 <= 1;
}

/** The last point from `good` toward `bad` at which a test still holds. */
function bisect(good: number, bad: number, test: (value: number) => boolean): number {
  for (let i = 0; i < 34; i++) {
    const middle = (good + bad) / 2;
    if (test(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** The utilisation, from N/Nd, Mz/Mdz and My/Mdy. The linear sum, which 9.3.1.1 always allows, is the most it can be. */
const plasticUtilisation = (reduced: Reduced, n: number, mz: number, my: number): number =>
  bisect(n + mz + my, Math.max(n, mz, my), (U) => holds(reduced, n / U, mz / U, my / U));

/** The greatest N/Nd within a utilisation. */
export function plasticRoom(reduced: Reduced, mz: number, my: number, target: number): number {
  if (!holds(reduced, 0, mz / target, my / target)) return target - mz - my;
  const least = Math.max(0, 1 - (mz + my) / target);
  return target * bisect(least, 1, (n) => holds(reduced, n, mz / target, my / target));
}

export function plasticValues(reduced: Reduced, linear: Record<'N' | 'Nd' | 'Mz' | 'Mdz' | 'My' | 'Mdy', number>) {
  const { N, Nd, Mz, Mdz, My, Mdy } = linear;
  const U = plasticUtilisation(reduced, N / Nd, Mz / Mdz, My / Mdy);
  const n = N / (U * Nd);
  const [kz, ky, alpha1, alpha2] = reduced(n);
  const [Mndz, Mndy] = [kz * Mdz, ky * Mdy];
  const S = (My / (U * Mndy)) ** alpha1 + (Mz / (U * Mndz)) ** alpha2;
  return { U, n, kz, ky, alpha1, alpha2, Mndz, Mndy, S, N, Nd, Mz, Mdz, My, Mdy };
}
