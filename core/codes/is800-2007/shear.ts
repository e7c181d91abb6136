import type { Bar } from '../../model/member.ts';
import { E, epsilon } from '../../model/steel.ts';
import { working, type Working } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { strength } from '../strength.ts';
import { gm0 } from './factors.ts';

/** 8.4.1.1, for the shear that goes with bending about `axis`. An angle's leg counts as a plate. */
export function shearArea({ shape, count, attachment, profile }: Section, axis: 'z' | 'y'): number {
  const major = axis === 'z';
  const { A } = profile.properties;
  switch (shape.kind) {
    case 'angle':
      return count * shape.t * (major ? attachment.element.width : attachment.element.w);
    case 'channel':
    case 'beam':
      return count * (major ? shape.D * shape.tw : 2 * shape.B * shape.tf);
    case 'tee':
      return count * (major === (count === 1) ? shape.D * shape.tw : shape.B * shape.tf);
    case 'welded-i':
      return major ? shape.web.b * shape.web.t : shape.top.b * shape.top.t + shape.bottom.b * shape.bottom.t;
    case 'rhs':
      return (A * (major ? shape.D : shape.B)) / (shape.D + shape.B);
    case 'chs':
      return (2 * A) / Math.PI;
    default:
      return count * A;
  }
}

function webRatio({ shape }: Section, axis: 'z' | 'y'): number {
  if (shape.kind === 'rhs') return (axis === 'z' ? shape.D : shape.B) / shape.t - 3;
  if (axis === 'y') return 0;
  if (shape.kind === 'welded-i') return shape.web.b / shape.web.t;
  return shape.kind === 'beam' || shape.kind === 'channel' ? (shape.D - 2 * (shape.tf + shape.root)) / shape.tw : 0;
}

/** 8.2.1.1 */
export const hasThinWeb = ({ section, fy }: Bar, axis: 'z' | 'y'): boolean =>
  webRatio(section, axis) > 67 * epsilon(fy);

const shearRule = (title: string) =>
  strength(
    title,
    '8.4',
    'V',
    'Use a section with a heavier web',
    ['taucr = 5.35 * pi^2 * E / (12 * (1 - 0.3^2) * dt^2)', 'MPa', 'an unstiffened web with d/tw over 67ε'],
    ['lamw = sqrt(fy / (sqrt(3) * taucr))', ''],
    ['kw', '', 'what is left after shear buckling, 8.4.2.2'],
    ['Vd = k * Av * fy / (sqrt(3) * gm0)', 'kN'],
  );
const SHEAR = { z: shearRule('shear'), y: shearRule('minor axis shear') };

/** 8.4 */
export function shear(bar: Bar, axis: 'z' | 'y'): Working<{ Av: number }> {
  const { section, fy } = bar;
  const Av = shearArea(section, axis);
  const dt = webRatio(section, axis);
  let taucr, lamw, kw;
  if (hasThinWeb(bar, axis)) {
    taucr = (5.35 * Math.PI ** 2 * E) / (12 * (1 - 0.3 ** 2) * dt ** 2);
    lamw = Math.sqrt(fy / (Math.sqrt(3) * taucr));
    kw = lamw < 1.2 ? Math.min(1, 1 - 0.8 * (lamw - 0.8)) : 1 / lamw ** 2;
  }
  const k = kw ?? 1;
  const Vd = (k * Av * fy) / (Math.sqrt(3) * gm0);
  return working(SHEAR[axis], Vd, { Vd, Av, k, kw, lamw, taucr, dt, fy, E, gm0 });
}
