import type { Welded } from '../../model/connection.ts';
import { intersectionOf } from '../../model/geometry/girth.ts';
import { WELD_LENGTH_STEP, weldsAtEnd } from '../../model/geometry/plies.ts';
import { gussetUltimate, type Bar } from '../../model/member.ts';
import { working, type Working } from '../../model/working.ts';
import type { WeldLimits } from '../code.ts';
import { largest, least } from '../limit.ts';
import { strength } from '../strength.ts';
import { gmwOf } from './factors.ts';

const FILLETS = strength(
  'weld strength',
  '10.5.7',
  'F',
  'Lengthen or enlarge the welds',
  ['tt = 0.7 * s', 'mm', 'throat'],
  ['fwd = fu / (sqrt(3) * gmw)', 'MPa', 'fu of the member or the gusset, whichever is less'],
  WELD_LENGTH_STEP,
  ['betalw = min(1, 1.2 - 0.2 * lj / (150 * tt))', '', 'long joint, 10.5.7.3'],
  ['Fdw = Lw * tt * fwd * betalw', 'kN'],
);

/** 10.5.7.1.1 */
export const weldStress = (bar: Bar, fu = bar.fu): number => fu / (Math.sqrt(3) * gmwOf(bar.member.end.site));

/** 10.5.7 */
export function filletWelds(bar: Bar, welds: Welded): Working {
  const { size: s, heel, toe, end, allRound } = welds;
  const { Lw, nh, nw } = weldsAtEnd(bar, welds);
  const tt = 0.7 * s;
  const fu = Math.min(bar.fu, gussetUltimate(bar));
  const fwd = weldStress(bar, fu);
  const lj = Math.max(heel, toe);
  const betalw = Math.max(0, Math.min(1, 1.2 - (0.2 * lj) / (150 * tt)));
  const Fdw = Lw * tt * fwd * betalw;
  const gmw = gmwOf(bar.member.end.site);
  const curve = allRound ? intersectionOf(bar) : undefined;
  const values = {
    Fdw,
    Lw,
    nh,
    nw,
    Lheel: heel,
    Ltoe: toe,
    Lend: end,
    s,
    tt,
    fwd,
    fu,
    gmw,
    lj,
    betalw,
  };
  return working(FILLETS, Fdw, values, curve && [curve]);
}

const SMALLER = 'Use a smaller, longer weld, or a thicker section';
const LONGER = 'Lengthen the side welds';
const LEAST_SIZE = least(
  'weld size',
  '10.5.2.3, Table 21',
  's',
  ['smin = min(s21, t)', 'mm', 'by the thicker part, but no more than the thinner'],
  'Use a larger weld or a thinner gusset',
);
const LARGEST_SIZE = {
  rounded: largest('weld size', '10.5.8.2', 's', ['smax = min(0.75 * tm, t)', 'mm', 'at a rolled toe'], SMALLER),
  square: largest('weld size', '10.5.8.1', 's', ['smax = min(tm - 1.5, t)', 'mm', 'at a square edge'], SMALLER),
  both: largest(
    'weld size',
    '10.5.8',
    's',
    ['smax = min(0.75 * tm, tm - 1.5, t)', 'mm', 'at a rolled toe and a cut end'],
    SMALLER,
  ),
  slot: largest('weld size', '10.5.3.1', 's', ['smax = t / 0.7', 'mm', 'a throat no thicker than the wall'], SMALLER),
};
const LEAST_LENGTH = least('weld length', '10.5.4.1', 'Lw', ['Lmin = 4 * s', 'mm'], 'Lengthen the shortest weld');
const LEAST_LAP = least('lap', '10.5.1.2', 'lj', ['lmin = max(4 * t, 40)', 'mm'], LONGER);
const LEAST_SIDE = least(
  'side weld',
  '10.5.1.2',
  'Lw',
  ['b', 'mm', 'the distance between the side welds, less any end weld'],
  LONGER,
);
const LEAST_END_SIZE = least(
  'end weld size',
  '10.5.8.5',
  's',
  ['se = 0.5 * tm / 0.7', 'mm', 'a throat of half the thickness'],
  'Enlarge the weld, or leave the end weld out',
);

/** Table 21 */
export const leastFillet = (thicker: number): number =>
  thicker <= 10 ? 3 : thicker <= 20 ? 5 : thicker <= 32 ? 6 : 10;

/** 10.5 */
export function weldLimits({ section }: Bar, { size: s, end, gusset, allRound }: Welded): WeldLimits {
  const { element, seat } = section.attachment;
  const tm = element.t;
  const t = Math.min(tm, gusset);
  const s21 = leastFillet(Math.max(tm, gusset));
  const edge = seat.edge === 'rounded' && end > 0 ? 'both' : seat.edge;
  const atToe = edge === 'square' ? t : 0.75 * tm;
  const atCut = edge === 'rounded' ? t : tm - 1.5;
  const smax = edge === 'slot' ? t / 0.7 : Math.min(atToe, atCut, t);
  const smin = Math.min(s21, t);
  const Lmin = 4 * s;
  const lmin = Math.max(4 * t, 40);
  const se = (0.5 * tm) / 0.7;
  const b = seat.width - end;
  const values = { smin, smax, Lmin, lmin, se, b, s, s21, t, tm };
  return {
    leastSize: working(LEAST_SIZE, smin, values),
    largestSize: working(LARGEST_SIZE[edge], smax, values),
    leastLength: working(LEAST_LENGTH, Lmin, values),
    leastLap: allRound ? undefined : working(LEAST_LAP, lmin, values),
    leastSide: section.shape.kind === 'flat' && end < seat.width / 2 ? working(LEAST_SIDE, b, values) : undefined,
    leastEndSize: end > 0 && !allRound ? working(LEAST_END_SIZE, se, values) : undefined,
  };
}
