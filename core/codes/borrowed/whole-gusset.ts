import { E } from '../../model/steel.ts';
import { atMost, working, type Check, type Rule, type Step, type Working } from '../../model/working.ts';
import { gm0, gm1 } from '../is800-2007/factors.ts';
import { largest } from '../limit.ts';
import { strength } from '../strength.ts';

const ROOT_3 = Math.sqrt(3);
const LARGER = 'Use a thicker gusset';
const FHWA = 'FHWA guidance on gusset plates, with the strengths of IS 800';

const rule = (title: string, clause: string, demand: string, ...steps: [...Step[], Step]): Rule => ({
  ...strength(title, clause, demand, LARGER, ...steps),
  source: FHWA,
});

/** A gusset's thickness and steel. */
export interface PlateSteel {
  readonly t: number;
  readonly fy: number;
  readonly fu: number;
}

const STRESS = rule(
  'gusset section',
  '6.2, 8.4',
  'fe',
  ['sigma = N / (L * t) + 6 * M / (t * L^2)', 'MPa', 'on a cut L long; M is about its middle'],
  ['tau = V / (L * t)', 'MPa'],
  ['fe = sqrt(sigma^2 + 3 * tau^2)', 'MPa'],
  ['fd = fy / gm0', 'MPa'],
);

export const equivalentStress = (L: number, t: number, N: number, V: number, M: number): number =>
  Math.hypot(N / (L * t) + (6 * M) / (t * L * L), (ROOT_3 * V) / (L * t));

/** The forces are sizes. */
export function sectionStress(
  { t, fy }: PlateSteel,
  L: number,
  N: number,
  V: number,
  M: number,
): Working<{ fe: number }> {
  const [sigma, tau, fd] = [N / (L * t) + (6 * M) / (t * L * L), V / (L * t), fy / gm0];
  return working(STRESS, fd, { fd, fe: equivalentStress(L, t, N, V, M), sigma, tau, N, V, M, L, t, fy, gm0 });
}

const SHEAR = rule('gusset shear', '8.4', 'V', [
  'Vd = 0.74 * L * t * fy / (sqrt(3) * gm0)',
  'kN',
  '0.74 allows for uneven shear',
]);

export function grossShear({ t, fy }: PlateSteel, L: number): Working {
  const Vd = (0.74 * L * t * fy) / (ROOT_3 * gm0);
  return working(SHEAR, Vd, { Vd, L, t, fy, gm0 });
}

const NET_SHEAR = rule('gusset shear rupture', '6.4.1', 'V', [
  'Vdn = 0.9 * (L - n * dh) * t * fu / (sqrt(3) * gm1)',
  'kN',
  "along the chord's n bolts",
]);

export function netShear({ t, fu }: PlateSteel, L: number, n: number, dh: number): Working {
  const Vdn = (0.9 * (L - n * dh) * t * fu) / (ROOT_3 * gm1);
  return working(NET_SHEAR, Vdn, { Vdn, L, n, dh, t, fu, gm1 });
}

const throughGap = (title: string, clause: string, limit: Step) => ({
  ...rule(
    title,
    clause,
    'fe',
    ['sigma = N / A + M / Z', 'MPa', 'gusset and cover together; M is about their centroid'],
    ['fe = sqrt(sigma^2 + 3 * tau^2)', 'MPa'],
    limit,
  ),
  source: 'AASHTO, chord splices, with the strengths of IS 800',
});
const GAP_YIELD = throughGap('section between the chord ends', '6.2', ['fd = fy / gm0', 'MPa']);
const GAP_RUPTURE = throughGap('net section between the chord ends', '6.3.1', ['fd = 0.9 * fu / gm1', 'MPa']);

/** N and M are signed so that they add at the fibre of modulus Z. */
export function gapStress(
  { fy, fu }: PlateSteel,
  isNet: boolean,
  forces: { readonly N: number; readonly M: number; readonly A: number; readonly Z: number; readonly tau: number },
): Working<{ fe: number }> {
  const { N, M, A, Z, tau } = forces;
  const [sigma, fd] = [N / A + M / Z, isNet ? (0.9 * fu) / gm1 : fy / gm0];
  const values = { ...forces, sigma, fe: Math.hypot(sigma, ROOT_3 * tau), fd, fy, fu, gm0, gm1 };
  return working(isNet ? GAP_RUPTURE : GAP_YIELD, fd, values, undefined, 'the rule for the section between chord ends');
}

const FREE_EDGE: Rule = {
  ...largest(
    'free edge',
    'AASHTO',
    'a',
    ['amax = 2.06 * t * sqrt(E / fy)', 'mm', 'between the members that hold it'],
    LARGER,
  ),
  source: 'AASHTO, gusset plates',
};

export function freeEdge({ t, fy }: PlateSteel, length: number): Check {
  const amax = 2.06 * t * Math.sqrt(E / fy);
  return atMost(working(FREE_EDGE, amax, { amax, t, E, fy }), length);
}

const ON_GROUP = strength(
  'force on the worst bolt or weld',
  'elastic method',
  'F',
  '',
  ['M', 'kNm', 'about the centroid of the group'],
  ['Fx = Rx + M * y / r^2', 'kN', 'x and y reach that bolt or weld; r is the polar radius of them all'],
  ['Fy = Ry + M * x / r^2', 'kN'],
  ['F = sqrt(Fx^2 + Fy^2)', 'kN', 'as if all were loaded like it'],
  ['Fb = F / n', 'kN', 'on that bolt'],
);

/** Signed so that they add. `n` is for bolts. */
export function forceOnGroup(Rx: number, Ry: number, M: number, x: number, y: number, r: number, n?: number): Working {
  const [Fx, Fy] = [Rx + (M * y) / r ** 2, Ry + (M * x) / r ** 2];
  const F = Math.hypot(Fx, Fy);
  return working(ON_GROUP, F, { F, Fx, Fy, Rx, Ry, M, x, y, r, n, Fb: n && F / n });
}
