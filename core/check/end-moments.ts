import type { Bolted, Welded } from '../codes/connection.ts';
import { gussetLines } from '../codes/geometry/blocks.ts';
import { spreadOf } from '../codes/geometry/spread.ts';
import type { LoadCase } from '../codes/loads.ts';
import type { Bar } from '../codes/member.ts';
import { strength } from '../codes/strength.ts';
import { working, type Step, type Working } from '../codes/working.ts';
import { boundsOf } from '../sections/outline.ts';
import { connectedShare } from './lugged-member.ts';

const demand = (title: string, ...steps: [...Step[], Step]) => strength(title, 'elastic method', 'F', '', ...steps);

const MOMENTS: Step[] = [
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
const ON_PLATE = demand('force with the end moment', ...MOMENTS, [
  'F = N + Nc + 5 * Mi / bw + 5 * Mo / tg',
  'kN',
  'the Whitmore section bends at 1.2 Ze',
]);

/** The fasteners or welds on one gusset: their farthest reach from their centroid, and their radii of gyration squared. */
interface Group {
  readonly x: number;
  readonly y: number;
  readonly xx: number;
  readonly yy: number;
}

/** A stretch of weld or a row of fasteners: its weight, its middle, and its own spread along and across the member. */
type Run = readonly [
  weight: number,
  x: number,
  y: number,
  halfAlong: number,
  halfAcross: number,
  ownXX: number,
  ownYY: number,
];

function groupOf(runs: readonly Run[]): Group {
  const laid = runs.filter(([weight]) => weight > 0);
  const mean = (of: (run: Run) => number) =>
    laid.reduce((sum, run) => sum + run[0] * of(run), 0) / laid.reduce((sum, [weight]) => sum + weight, 0);
  const [cx, cy] = [mean((run) => run[1]), mean((run) => run[2])];
  return {
    x: Math.max(...laid.map((run) => Math.abs(run[1] - cx) + run[3])),
    y: Math.max(...laid.map((run) => Math.abs(run[2] - cy) + run[4])),
    xx: mean((run) => (run[1] - cx) ** 2 + run[5]),
    yy: mean((run) => (run[2] - cy) ** 2 + run[6]),
  };
}

function runsOf({ section: { attachment } }: Bar, joint: Bolted | Welded): Run[] {
  if (joint.kind === 'welded') {
    const { heel, toe, end } = joint;
    const { width } = attachment.seat;
    const side = (length: number, y: number): Run => [length, length / 2, y, length / 2, 0, length ** 2 / 12, 0];
    return [side(heel, 0), side(toe, width), [end, 0, width / 2, 0, end / 2, 0, end ** 2 / 12]];
  }
  const { holes, rows, pitch, length } = joint;
  if (holes) return holes.map(({ x, y }) => [1, x, y, 0, 0, 0, 0]);
  return gussetLines(attachment, joint).map(({ y }) => [
    rows,
    0,
    y,
    length / 2,
    0,
    ((rows * rows - 1) * pitch ** 2) / 12,
    0,
  ]);
}

/** A moment over a lever, which may be nil. */
const over = (M: number, lever: number) => (M === 0 ? 0 : lever > 0 ? M / lever : Infinity);

function momentsOf({ member, section }: Bar, { endMz, endMy }: LoadCase) {
  let [Mi, Mo] = section.liesOnFlange ? [endMy, endMz] : [endMz, endMy];
  if (member.principalMoments && section.count === 1 && section.properties.Iyz !== 0) {
    const [cos, sin] = [Math.abs(Math.cos(section.properties.alpha)), Math.abs(Math.sin(section.properties.alpha))];
    [Mi, Mo] = [endMz * cos + endMy * sin, endMz * sin + endMy * cos];
  }
  if (section.attachment.gussets === 1) return { Mi, Mo, Nc: 0 };
  const { top, bottom } = boundsOf(section.piece.outline);
  return { Mi, Mo: 0, Nc: over(2 * Mo, section.leg === 'flanges' ? top - bottom : section.spacing) };
}

function onRing({ section: { shape } }: Bar, loadCase: LoadCase): Working {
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
export function forceOnJoining(bar: Bar, joint: Bolted | Welded, loadCase: LoadCase): Working {
  if (joint.kind === 'welded' && joint.allRound) return onRing(bar, loadCase);
  const [N, V] = [Math.abs(loadCase.N), Math.hypot(loadCase.V, loadCase.Vminor)];
  const moments = momentsOf(bar, loadCase);
  // Lugs take their share of the axial force, but none of the moment.
  const share = bar.member.end.lug ? connectedShare(bar) : 1;
  const [Mi, Mo, { Nc }] = [moments.Mi / share, moments.Mo / share, moments];
  const { x, y, xx, yy } = groupOf(runsOf(bar, joint));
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
    x,
    y,
    r,
  });
}

/** No less than this can that force be with the same fasteners at a shorter pitch: the root mean square of their loads. */
export function leastForceOnBolts(bar: Bar, bolts: Bolted, loadCase: LoadCase): number {
  const { Mi, Mo, Nc } = momentsOf(bar, loadCase);
  const { xx, yy } = groupOf(runsOf(bar, bolts));
  return Math.hypot(Math.abs(loadCase.N) + Nc, over(Mi, Math.sqrt(xx + yy)), 2 * over(Mo, Math.sqrt(xx)));
}

/**
 * The force that stresses the Whitmore section as much: at its edge in tension, its edge in compression, or its worst
 * corner. `pulling` is on the gusset as a whole, and leaves bending in it out.
 */
export function forceOnGusset(
  bar: Bar,
  joint: Bolted | Welded,
  loadCase: LoadCase,
  sense: 'tension' | 'compression' | 'either' | 'pulling',
): Working {
  const { bw } = spreadOf(bar.section.attachment, joint);
  const moments = momentsOf(bar, loadCase);
  const axial = loadCase.N;
  const N =
    sense === 'either' ? Math.hypot(axial, loadCase.V, loadCase.Vminor) : sense === 'compression' ? -axial : axial;
  const [Mi, Mo, { Nc }, tg] = [
    sense === 'pulling' ? 0 : moments.Mi,
    sense === 'either' ? moments.Mo : 0,
    moments,
    joint.gusset,
  ];
  const F = N + Nc + (5 * Mi) / bw + (5 * Mo) / tg;
  return working(ON_PLATE, F, { F, N, Nc, Mi, Mo, bw, tg });
}
