import type { Bar } from '../../model/member.ts';
import { E } from '../../model/steel.ts';

/** Table 7: imperfection factors. */
export const CURVE = { a: 0.21, b: 0.34, c: 0.49, d: 0.76 } as const;

/** Table 10, about z and about y. */
export function imperfection({ member, section: { shape, count, covers } }: Bar, axis: 'z' | 'y'): number {
  const major = axis === 'z';
  if (count > 1 || covers.length > 0) return CURVE.c;
  switch (shape.kind) {
    case 'beam':
      if (shape.D / shape.B > 1.2 && shape.tf <= 40) return major ? CURVE.a : CURVE.b;
      return major ? CURVE.b : CURVE.c;
    case 'welded-i':
      if (Math.max(shape.top.t, shape.bottom.t) <= 40) return major ? CURVE.b : CURVE.c;
      return major ? CURVE.c : CURVE.d;
    case 'chs':
    case 'rhs':
      return member.hotFinished ? CURVE.a : CURVE.b;
    default:
      return CURVE.c;
  }
}

/** 7.1.2.1 */
export const relativeSlenderness = (KLr: number, fy: number): number => (KLr / Math.PI) * Math.sqrt(fy / E);

export const phiOf = (lambda: number, alpha: number): number => 0.5 * (1 + alpha * (lambda - 0.2) + lambda * lambda);

export function chiOf(lambda: number, alpha: number): number {
  const phi = phiOf(lambda, alpha);
  return Math.min(1, 1 / (phi + Math.sqrt(phi * phi - lambda * lambda)));
}
