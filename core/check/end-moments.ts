import type { CodedBar } from '../codes/code.ts';
import { strength } from '../codes/strength.ts';
import type { Bolted, Welded } from '../model/connection.ts';
import { eccentricityOf, groupOf, offsetInDepth } from '../model/geometry/fastener-group.ts';
import { spreadOf } from '../model/geometry/spread.ts';
import type { LoadCase } from '../model/loads.ts';
import { working, type Step, type Working } from '../model/working.ts';
import { connectedShare } from './lugged-member.ts';

const demand = (title: string, ...steps: [...Step[], Step]) => strength(title, 'elastic method', 'F', '', ...steps);

const MOMENTS: Step[] = [
  ['e', 'mm', 'from the centroid to the middle of the connection; N e is in the moments'],
  ['Mi', 'kNm', "in the gusset's plane"],
  ['Mo', 'kNm', 'out of it, on one gusset'],
  ['Nc', 'kN', 'twice the couple between two gussets, from the moment out of their plane'],
];
const ON_GROUP = demand(
  'force with the end moment',
  ...MOMENTS,
  [
    'Fx = N + Nc + Mi * y / r^2',
    'kN',
    'x and y reach the farthest fastener or weld; r is the polar radius of them all',
  ],
  ['Fy = V + Mi * x / r^2', 'kN'],
  ['Ft', 'kN', 'across the joint, from Mo; doubled on fasteners, for prying'],
  ['F = sqrt(Fx^2 + Fy^2 + Ft^2)', 'kN', 'as if all were loaded like the worst'],
);
const ON_RING = demand(
  'force with the end moment',
  [
    'Fx = N + Mz / cz + My / cy',
    'kN',
    "c is the weld's modulus over its length; a round tube takes the resultant moment",
  ],
  ['F = sqrt(Fx^2 + V^2)', 'kN', 'as if all the weld were loaded like its worst point'],
);
const ON_PLATE = demand(
  'force with the end moment and shear',
  ...MOMENTS,
  ['Ms = Vo * Lc / 2', 'kNm', "from the shear out of the gusset's plane, over its free length"],
  ['Fx = N + Nc + 5 * Mi / bw + 5 * (Mo + Ms) / tg', 'kN', 'the Whitmore section bends at 1.2 Ze'],
  ['F = sqrt(max(0, Fx)^2 + 3 * V^2)', 'kN'],
);

/** A moment over a lever, which may be nil. */
const over = (M: number, lever: number) => (M === 0 ? 0 : lever > 0 ? M / lever : Infinity);

const offsetOfJoint = ({ member, section }: CodedBar, joint: Bolted | Welded) =>
  member.end.splice ? 0 : eccentricityOf(section, joint);

/** The cases in which an end may carry more than its axial force. */
export function casesAtEnds(bar: CodedBar, joint: Bolted | Welded): readonly LoadCase[] {
  const { atEnds, tension, compression } = bar.member.loads;
  return offsetOfJoint(bar, joint) === 0
    ? atEnds
    : [...atEnds, tension, compression].filter((one) => one !== undefined);
}

function momentsOf(bar: CodedBar, joint: Bolted | Welded, loadCase: LoadCase) {
  const { member, section } = bar;
  const e = offsetOfJoint(bar, joint) || undefined;
  const [N, inDepth] = [Math.abs(loadCase.N), e === undefined ? 0 : offsetInDepth(section)];
  const endMz = loadCase.endMz + N * inDepth;
  const { endMy } = loadCase;
  let [Mi, Mo] = section.liesOnFlange ? [endMy, endMz] : [endMz, endMy];
  if (member.principalMoments && section.count === 1 && section.properties.Iyz !== 0) {
    const [cos, sin] = [Math.abs(Math.cos(section.properties.alpha)), Math.abs(Math.sin(section.properties.alpha))];
    [Mi, Mo] = [endMz * cos + endMy * sin, endMz * sin + endMy * cos];
  }
  Mi += N * ((e ?? 0) - inDepth);
  if (section.attachment.gussets === 1) return { e, Mi, Mo, Nc: 0 };
  const { top, bottom } = section.piece.bounds;
  return { e, Mi, Mo: 0, Nc: over(2 * Mo, section.leg === 'flanges' ? top - bottom : section.spacing) };
}

function onRing({ section: { shape } }: CodedBar, loadCase: LoadCase): Working {
  const [N, V] = [Math.abs(loadCase.N), Math.hypot(loadCase.V, loadCase.Vminor)];
  const { endMz, endMy } = loadCase;
  const [D, B] = shape.kind === 'rhs' ? [shape.D, shape.B] : ['D' in shape ? shape.D : 0, undefined];
  const lever = (depth: number, width: number) => (width * depth + depth ** 2 / 3) / (2 * (depth + width));
  const [Mz, My, cz, cy] =
    B === undefined ? [Math.hypot(endMz, endMy), 0, D / 4, D / 4] : [endMz, endMy, lever(D, B), lever(B, D)];
  const Fx = N + Mz / cz + My / cy;
  const F = Math.hypot(Fx, V);
  return working(ON_RING, F, { F, Fx, N, V, Mz, My, cz, cy });
}

/** The force that loads the fasteners or welds as hard as this case's forces and end moments do. */
export function forceOnJoining(bar: CodedBar, joint: Bolted | Welded, loadCase: LoadCase): Working {
  if (joint.kind === 'welded' && joint.allRound) return onRing(bar, loadCase);
  const [N, V] = [Math.abs(loadCase.N), Math.hypot(loadCase.V, loadCase.Vminor)];
  const moments = momentsOf(bar, joint, loadCase);
  // Lugs take their share of the axial force, but none of the moment.
  const share = bar.member.end.lug ? connectedShare(bar) : 1;
  const [Mi, Mo, { Nc }] = [moments.Mi / share, moments.Mo / share, moments];
  const { x, y, xx, yy } = groupOf(bar.section.attachment, joint);
  const Ft = (joint.kind === 'bolted' ? 2 : 1) * over(Mo, x > 0 ? xx / x : 0);
  const r = Math.sqrt(xx + yy);
  if (r === 0) return working(ON_GROUP, Infinity, { Mi, Mo });
  const [Fx, Fy] = [N + Nc + (Mi * y) / r ** 2, V + (Mi * x) / r ** 2];
  const F = Math.hypot(Fx, Fy, Ft);
  return working(ON_GROUP, F, {
    F: F < Infinity ? F : undefined,
    Fx,
    Fy,
    Ft: Ft < Infinity ? Ft : undefined,
    N,
    V,
    Mi,
    Mo,
    Nc,
    e: moments.e,
    x,
    y,
    r,
  });
}

/** No less than this can that force be with the same fasteners at a shorter pitch: the root mean square of their loads. */
export function leastForceOnBolts(bar: CodedBar, bolts: Bolted, loadCase: LoadCase): number {
  const { Mi, Mo, Nc } = momentsOf(bar, bolts, loadCase);
  const { xx, yy } = groupOf(bar.section.attachment, bolts);
  return Math.hypot(Math.abs(loadCase.N) + Nc, over(Mi, Math.sqrt(xx + yy)), 2 * over(Mo, Math.sqrt(xx)));
}

/**
 * The force that stresses the Whitmore section as much: at its edge in tension, its edge in compression, or its worst
 * corner. `pulling` is on the gusset as a whole, and leaves bending in it out.
 */
export function forceOnGusset(
  bar: CodedBar,
  joint: Bolted | Welded,
  loadCase: LoadCase,
  sense: 'tension' | 'compression' | 'either' | 'pulling',
): Working {
  const { bw } = spreadOf(bar.section.attachment, joint);
  const { e, Nc, Mi: inPlane, Mo: outOfPlane } = momentsOf(bar, joint, loadCase);
  const isWorst = sense === 'either';
  const N = isWorst ? Math.abs(loadCase.N) : sense === 'compression' ? -loadCase.N : loadCase.N;
  const V = isWorst ? Math.hypot(loadCase.V, loadCase.Vminor) : 0;
  const Vo = isWorst ? shearAcrossGusset(bar, loadCase) : 0;
  const Mi = sense === 'pulling' ? 0 : inPlane;
  const Mo = isWorst ? outOfPlane : 0;
  const [Lc, tg] = [bar.member.end.gussetFree, joint.gusset];
  const Ms = (Vo * Lc) / 2;
  const Fx = N + Nc + (5 * Mi) / bw + (5 * (Mo + Ms)) / tg;
  const F = Math.sqrt(Math.max(0, Fx) ** 2 + 3 * V * V);
  return working(ON_PLATE, F, { F, Fx, N, V, Vo, Nc, Mi, Mo, Ms, e, Lc, bw, tg });
}

export const shearAcrossGusset = ({ section }: CodedBar, { V, Vminor }: LoadCase): number =>
  section.liesOnFlange ? V : Vminor;
