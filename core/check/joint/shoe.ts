import { equivalentStress, grossShear, sectionStress } from '../../codes/borrowed/whole-gusset.ts';
import type { CodedBar } from '../../codes/code.ts';
import {
  anchorStrength,
  bearingOnConcrete,
  plateInUplift,
  prying,
  slabThickness,
  type Anchored,
} from '../../codes/is800-2007/bases.ts';
import { weldStress } from '../../codes/is800-2007/welds.ts';
import { strength } from '../../codes/strength.ts';
import { worstCase, type JointCase } from '../../model/joint/cases.ts';
import type { Shoe } from '../../model/joint/gusseted.ts';
import { cross, dot, scaled, type Point } from '../../model/joint/plane.ts';
import type { LoadCase } from '../../model/loads.ts';
import { gussetYield } from '../../model/member.ts';
import { atMost, working, type Check } from '../../model/working.ts';
import { worstOfEach } from '../bending.ts';
import type { Finding, Gusseted } from './joint.ts';

/** On the base plate: R presses it down, and H and M are sizes. */
export interface Reaction {
  readonly loadCase: LoadCase;
  readonly R: number;
  readonly H: number;
  readonly M: number;
}

/** The truss is pinned at its work point, so a level force bends the shoe. Less those that another exceeds in every way. */
export function reactionsOn(down: Point, depth: number, cases: readonly JointCase[]): Reaction[] {
  const all = cases.flatMap(({ loadCase, reaction }) => {
    if (!reaction) return [];
    const { force, M } = reaction;
    return {
      loadCase,
      R: -dot(force, down),
      H: Math.abs(cross(down, force)),
      M: Math.abs(M - cross(scaled(down, depth), force)),
    };
  });
  const outdoes = (a: Reaction, b: Reaction) => (b.R > 0 ? a.R >= b.R : a.R <= b.R) && a.H >= b.H && a.M >= b.M;
  return all.filter((one, i) => !all.some((other, k) => outdoes(other, one) && (k < i || !outdoes(one, other))));
}

const WELDS = strength(
  'weld to the base plate',
  '10.5.7',
  'q',
  'Design the shoe by hand',
  ['q = sqrt((R / (2 * Lw) + 3 * M / Lw^2)^2 + (H / (2 * Lw))^2)', 'N/mm', 'a fillet on each face'],
  ['qd = 0.7 * s * fwd', 'N/mm'],
);
const STUB = strength(
  'gusset buckling above the base plate',
  '7.1.2',
  'F',
  'Use a thicker gusset',
  ['F = R + 6 * M / L', 'kN'],
  ['KLr = K * Lc * sqrt(12) / t', '', 'from the work point to the base plate'],
  ['Pg = L * t * fc', 'kN'],
);

/** The gusset's foot and its welds. */
export function footChecks(
  bar: CodedBar,
  steel: Gusseted['steel'],
  { length: L, depth: Lc, weld: s }: Pick<Shoe, 'length' | 'depth' | 'weld'>,
  reactions: readonly Reaction[],
): Check[] {
  const { t } = steel;
  const [Lw, fwd, K] = [L - 2 * s, weldStress(bar, steel.fu), bar.member.end.gussetK];
  const checks: Check[] = [];
  const worst = (size: (one: Reaction) => number, check: (one: Reaction, size: number) => Check) => {
    const [found, most] = worstCase(reactions, size);
    if (found) checks.push(check(found, most));
  };
  worst(
    ({ R, H, M }) => equivalentStress(L, t, Math.abs(R), H, M),
    ({ R, H, M, loadCase }, fe) => atMost(sectionStress(steel, L, Math.abs(R), H, M), fe, loadCase),
  );
  worst(
    ({ H }) => (H < 1 ? 0 : H),
    ({ loadCase }, H) => atMost(grossShear(steel, L), H, loadCase),
  );
  worst(
    ({ R, M }) => R + (6 * M) / L,
    ({ R, M, loadCase }, F) => {
      const KLr = (K * Lc * Math.sqrt(12)) / t;
      const stress = bar.member.code.stresses.strut(KLr, steel.fy);
      const Pg = L * t * stress.result;
      return atMost(working(STUB, Pg, { Pg, F, R, M, L, t, KLr, K, Lc, fc: stress.result }, [stress]), F, loadCase);
    },
  );
  worst(
    ({ R, H, M }) => Math.hypot(Math.abs(R) / (2 * Lw) + (3 * M) / Lw ** 2, H / (2 * Lw)),
    ({ R, H, M, loadCase }, q) =>
      atMost(working(WELDS, 0.7 * s * fwd, { qd: 0.7 * s * fwd, q, R: Math.abs(R), H, M, Lw, s, fwd }), q, loadCase),
  );
  return checks;
}

/** The moment at the plate's underside is taken by the anchors against the plate's far end, with no help from any compression. */
function coupleOf({ anchors, length, pitch, t }: Shoe, { M, H }: Reaction) {
  const [lever, Lc] = anchors === 2 ? [length / 3, length / 2] : [pitch, Math.min(1.5 * (length - pitch), length / 2)];
  return { Tm: (M + H * t) / lever, Lc };
}

/** The pull on the worst anchor, before prying, and its shear. */
const anchorForces = (shoe: Shoe, reaction: Reaction): [Te: number, V: number] => [
  Math.max(0, -reaction.R) / shoe.anchors + coupleOf(shoe, reaction).Tm / 2,
  reaction.H / shoe.anchors,
];

function anchoredIn(
  bar: CodedBar,
  { length, width, t, anchor: { d }, anchors, gauge, weld }: Shoe,
  gusset: number,
): Anchored {
  const lv = (gauge - gusset) / 2 - weld;
  return {
    d,
    lv,
    e: (width - gauge) / 2,
    be: Math.min((2 * length) / anchors, 2 * lv + d),
    t,
    fy: gussetYield(bar, t),
  };
}

/** The base plate, the concrete under it and the anchors. `gusset` is the thickness that stands on it. */
export function baseChecks(
  bar: CodedBar,
  shoe: Shoe,
  gusset: number,
  fck: number,
  reactions: readonly Reaction[],
): Check[] {
  const { length: L, width: B, t } = shoe;
  const anchored = anchoredIn(bar, shoe, gusset);
  const { fy } = anchored;
  return worstOfEach(
    reactions.flatMap((reaction) => {
      const { loadCase } = reaction;
      const bearing = bearingOnConcrete(
        { R: Math.max(0, reaction.R), L, B, fck, ...coupleOf(shoe, reaction) },
        loadCase,
      );
      const [Te, V] = anchorForces(shoe, reaction);
      return [
        ...(bearing.demand > 0 ? [bearing, slabThickness(bearing.demand, (B - gusset) / 2, 0, fy, t, loadCase)] : []),
        ...(Te + V >= 1 ? [anchorStrength(anchored, Te, V, loadCase)] : []),
        ...(Te >= 1 ? [plateInUplift(anchored, Te, loadCase)] : []),
      ];
    }),
  );
}

/** For the designer of the concrete. Prying presses on it as much as it pulls, but the anchor's hold must take it. */
export function forcesOnBase(
  bar: CodedBar,
  shoe: Shoe,
  gusset: number,
  cases: readonly JointCase[],
): NonNullable<Gusseted['onBase']> {
  const reactions = reactionsOn(shoe.down, shoe.depth, cases);
  const most = (size: (one: Reaction) => number) => Math.max(0, ...reactions.map(size));
  const Te = most((one) => anchorForces(shoe, one)[0]);
  const [pull, level] = [Te + prying(anchoredIn(bar, shoe, gusset), Te).result, most(({ H }) => H)];
  return { down: most(({ R }) => R), up: most(({ R }) => -R), level, pull, shear: level / shoe.anchors };
}

export function shoeFindings(
  { ends, through, steel, fck }: Gusseted,
  shoe: Shoe,
  cases: readonly JointCase[],
): Finding[] {
  const bar = (through[0] ?? ends[0])?.verdict.bar;
  const reactions = reactionsOn(shoe.down, shoe.depth, cases);
  const checks = bar
    ? [...footChecks(bar, steel, shoe, reactions), ...baseChecks(bar, shoe, steel.t, fck, reactions)]
    : [];
  return checks.map((check) => ({ check, part: 'the shoe', on: 'shoe' }));
}
