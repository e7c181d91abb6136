import type { StrutEnds } from '../../model/connection.ts';
import { isLatticed, isLoadedThroughLeg, lengthsOf, type Lengths } from '../../model/geometry/slenderness.ts';
import { E } from '../../model/steel.ts';
import { working, type Check, type Working } from '../../model/working.ts';
import { citing } from '../borrow.ts';
import type { CodedBar, Strut } from '../code.ts';
import { relativeSlenderness } from '../is800-2007/buckling-curves.ts';
import { limitOf, slendernessOver } from '../is800-2007/slenderness.ts';
import { strength } from '../strength.ts';
import { areaLostInCompression, UNCONFIRMED_WIDTHS } from './plate-widths.ts';

const BUCKLING = strength(
  'buckling',
  '5.1.1',
  'P',
  'Use a stiffer section, or restrain the member at shorter intervals',
  ['lr = kl * KL / r', '', 'kl is 0.85 for an angle on two fasteners (5.5), and 1.1 with battens'],
  ['fcc = pi^2 * E / lr^2', 'MPa'],
  [
    'sigmaac = ka * 0.6 * fcc * fy / (fcc^1.4 + fy^1.4)^(1 / 1.4)',
    'MPa',
    'ka is 0.8 for an angle on one fastener, or a pair on one face',
  ],
  ['Ae = Ag - Ax', 'mm2', 'Ax is the area beyond the widths of 3.5.2'],
  ['Pa = Ae * sigmaac', 'kN'],
);

/** The formula of 5.1.1 and 6.2.3, which blends an elastic critical stress with yield. */
export const blended = (critical: number, fy: number): number =>
  (critical * fy) / (critical ** 1.4 + fy ** 1.4) ** (1 / 1.4);

const eulerStress = (lr: number) => (Math.PI ** 2 * E) / lr ** 2;

const STRESS = strength(
  'compressive stress',
  '5.1.1',
  'f',
  '',
  ['fcc = pi^2 * E / KLr^2', 'MPa', 'KL/r is worked out below'],
  ['sigmaac = 0.6 * fcc * fy / (fcc^1.4 + fy^1.4)^(1 / 1.4)', 'MPa'],
);

export function permissibleStress(KLr: number, fy: number): Working {
  const fcc = eulerStress(KLr);
  const sigmaac = 0.6 * blended(fcc, fy);
  return working(STRESS, sigmaac, { sigmaac, fcc, KLr, fy, E });
}

/** 5.5 and 5.8: the lengths, the factor on them, and the factor on the stress. */
function strutTerms(bar: CodedBar, ends: StrutEnds): { lengths: Lengths; kl: number; ka: number } {
  const { member, section } = bar;
  if (!member.loads.compression) return { lengths: lengthsOf(bar), kl: 1, ka: 1 };
  if (!isLoadedThroughLeg(bar, ends))
    return { lengths: lengthsOf(bar), kl: isLatticed(bar) && member.lacing === 'battens' ? 1.1 : 1, ka: 1 };
  const isFirm = ends === 'firm' && section.count === 1;
  return { lengths: lengthsOf(bar, 1), kl: isFirm && !member.effectiveLengthGiven ? 0.85 : 1, ka: isFirm ? 1 : 0.8 };
}

const ON_ONE_FASTENER = limitOf(180, 'an angle strut on one fastener');
const TABLE_3_1 = citing('3.7, Table 3.1', 'the slenderness limits');
const UNDER_GRAVITY = citing('3.7, Table 3.1');

export function slenderness(bar: CodedBar, ends: StrutEnds): Check {
  const { lengths, kl } = strutTerms(bar, ends);
  const isOnOneFastener = ends === 'one-fastener' && bar.member.loads.compression && isLoadedThroughLeg(bar, ends);
  const cited = bar.member.loads.gravityCompression && !isOnOneFastener ? UNDER_GRAVITY : TABLE_3_1;
  return cited.check(slendernessOver(bar, lengths, kl, isOnOneFastener ? ON_ONE_FASTENER : undefined));
}

/** 5.1.1 */
export function compression(bar: CodedBar, ends: StrutEnds): Strut {
  const { fy } = bar;
  const Ag = bar.section.properties.A;
  const Ax = areaLostInCompression(bar);
  const Ae = Ag - Ax;
  const { lengths, kl, ka } = strutTerms(bar, ends);
  const doubts = [
    kl * ka !== 1 && 'the effective length and stress of this kind of strut',
    Ax > 0 && UNCONFIRMED_WIDTHS,
  ];
  const unconfirmed = doubts.filter(Boolean).join(', ') || undefined;
  const about = (KL: number, r: number) => {
    const lr = (kl * KL) / r;
    const fcc = eulerStress(lr);
    const sigmaac = ka * 0.6 * blended(fcc, fy);
    const values = { Pa: Ae * sigmaac, Ae, Ag, Ax, sigmaac, ka, fcc, lr, kl, KL, r, fy, E };
    return working(BUCKLING, values.Pa, values, undefined, unconfirmed);
  };
  const [z, y] = [about(lengths.KLz, lengths.rz), about(lengths.KLy, lengths.ry)];
  const governing = y.result < z.result ? y : z;
  const buckling = ({ result, values }: typeof z) => ({ Pd: result, lambda: relativeSlenderness(values.lr, fy) });
  return {
    working: governing,
    Ae,
    fcd: governing.values.sigmaac,
    z: buckling(z),
    y: buckling(y),
    scope: undefined,
  };
}
