import type { LoadCase } from '../../model/loads.ts';
import { atLeast, atMost, working, type Check, type Rule, type Working } from '../../model/working.ts';
import { interaction, strength, unity } from '../strength.ts';
import { gm0, gmb } from './factors.ts';
import { shankArea, stressArea } from './stress-areas.ts';

const BEARING = strength(
  'bearing under the base plate',
  '7.4.1',
  'w',
  'Use stronger concrete, with concrete_MPa',
  ['w = R / (L * B) + 2 * Tm / (Lc * B)', 'MPa', 'Tm is the couple that takes the moment, and bears over Lc'],
  ['wmax = 0.45 * fck', 'MPa', 'as in IS 456; the 2007 print has 0.6'],
);

export function bearingOnConcrete(
  given: Record<'R' | 'L' | 'B' | 'Tm' | 'Lc' | 'fck', number>,
  loadCase?: LoadCase,
): Check {
  const { R, L, B, Tm, Lc, fck } = given;
  const [w, wmax] = [R / (L * B) + (2 * Tm) / (Lc * B), 0.45 * fck];
  return atMost(working(BEARING, wmax, { R, L, B, Tm, Lc, fck, w, wmax }), w, loadCase);
}

const THICKNESS: Rule = {
  ...strength('base plate under pressure', '7.4.3.1', 'ts', 'Use a thicker base plate', [
    'ts = sqrt(2.5 * w * (a^2 - 0.3 * b^2) * gm0 / fy)',
    'mm',
    'a and b are its overhangs',
  ]),
  compares: ['ts', 't'],
};

export function slabThickness(w: number, a: number, b: number, fy: number, t: number, loadCase?: LoadCase): Check {
  const ts = Math.sqrt((2.5 * w * (a * a - 0.3 * b * b) * gm0) / fy);
  return atLeast(working(THICKNESS, ts, { ts, w, a, b, fy, gm0 }), t, loadCase);
}

/** Anchors are of class 4.6. */
const [fub, fyb] = [400, 240];

/** An anchor of diameter d, lv from the weld's toe and e from the edge, with the width be of a plate t thick. */
export type Anchored = Readonly<Record<'d' | 'lv' | 'e' | 'be' | 't' | 'fy', number>>;

const PRYING = strength(
  'prying',
  '10.4.7',
  'Q',
  '',
  ['f0 = 0.7 * fub', 'MPa'],
  ['le = min(e, 1.1 * t * sqrt(2 * f0 / fy))', 'mm', 'the anchors are not pretensioned'],
  [
    'Q = max(0, lv / (2 * le) * (Te - 2 * 1.5 * f0 * be * t^4 / (27 * le * lv^2)))',
    'kN',
    'Te is the pull on one anchor',
  ],
);

export function prying({ lv, e, be, t, fy }: Anchored, Te: number): Working<{ le: number }> {
  const f0 = 0.7 * fub;
  const le = Math.min(e, 1.1 * t * Math.sqrt((2 * f0) / fy));
  const Q = Math.max(0, (lv / (2 * le)) * (Te - (2 * 1.5 * f0 * be * t ** 4) / (27 * le * lv ** 2)));
  return working(PRYING, Q, { Q, le, f0, fub, lv, e, be, t, fy, Te });
}

const ANCHOR: Rule = {
  ...interaction(
    'anchor in tension and shear',
    '10.3.5, 10.3.6',
    ['Tdb = min(0.9 * fub * Anb / gmb, fyb * Asb / gm0)', 'kN'],
    ['Vdb = fub / sqrt(3) * Anb / gmb', 'kN', 'friction is not counted'],
    ['Ub = (V / Vdb)^2 + ((Te + Q) / Tdb)^2', ''],
    ['U = sqrt(Ub)', '', 'in proportion to the load'],
  ),
  fix: 'Design the shoe by hand',
};

export function anchorStrength(anchored: Anchored, Te: number, V: number, loadCase: LoadCase): Check {
  const [Anb, Asb, pried] = [stressArea(anchored.d), shankArea(anchored.d), prying(anchored, Te)];
  const [Tdb, Vdb, Q] = [
    Math.min((0.9 * fub * Anb) / gmb, (fyb * Asb) / gm0),
    ((fub / Math.sqrt(3)) * Anb) / gmb,
    pried.result,
  ];
  const Ub = (V / Vdb) ** 2 + ((Te + Q) / Tdb) ** 2;
  const values = { U: Math.sqrt(Ub), Ub, Tdb, Vdb, Te, Q, V, fub, fyb, Anb, Asb, gmb, gm0 };
  return unity(ANCHOR, values, loadCase, [pried]);
}

const UPLIFT = strength(
  'base plate under uplift',
  '8.2.1, 10.4.7',
  'M',
  'Use a thicker base plate',
  ['M = max(Te * lv - Q * le, Q * le)', 'kNm'],
  ['Md = be * t^2 * fy / (5 * gm0)', 'kNm', '1.2 times the elastic moment'],
);

export function plateInUplift(anchored: Anchored, Te: number, loadCase?: LoadCase): Check {
  const { lv, be, t, fy } = anchored;
  const {
    result: Q,
    values: { le },
  } = prying(anchored, Te);
  const [M, Md] = [Math.max(Te * lv - Q * le, Q * le), (be * t * t * fy) / (5 * gm0)];
  return atMost(working(UPLIFT, Md, { M, Md, Te, lv, Q, le, be, t, fy, gm0 }), M, loadCase);
}
