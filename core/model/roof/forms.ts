import type { Shape } from './roof.ts';

export interface RoofNode {
  readonly label: string;
  readonly x: number;
  readonly y: number;
}

export type Bar = readonly [from: RoofNode, to: RoofNode];

/** The supports are the ends of the bottom chord, A and B. Chords run from left to right. */
export interface Outline {
  readonly top: readonly RoofNode[];
  readonly bottom: readonly RoofNode[];
  readonly inner: readonly RoofNode[];
  readonly webs: readonly Bar[];
  /** The nodes of the bottom chord that have a longitudinal tie. */
  readonly tied: readonly RoofNode[];
}

type Point = readonly [x: number, y: number];
type Lines = readonly (readonly [Point, Point])[];

const range = (from: number, to: number) => Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
const middle = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Under each top node a post, and in each panel but the first a diagonal. */
function postsAndDiagonals(top: (i: number) => Point, panels: number, falls: boolean): Lines {
  const under = (i: number): Point => [top(i)[0], 0];
  return range(1, panels + 1).flatMap((i): Lines => [
    ...(i > 1 ? [falls ? ([top(i - 1), under(i)] as const) : ([under(i - 1), top(i)] as const)] : []),
    [under(i), top(i)],
  ]);
}

/** The rafter from a to b is propped from Q, which is tied to both. A long one is halved, and so on. */
function propped(top: (i: number) => Point, a: number, b: number, Q: Point): Lines {
  const [from, to] = [Math.min(a, b), Math.max(a, b)];
  if (to - from <= 3) return range(from, to + 1).map((i) => [Q, top(i)]);
  const half = a + Math.trunc((b - a) / 2);
  return [
    [Q, top(half)],
    ...[a, b].flatMap((end): Lines => {
      const next = middle(top(end), Q);
      return [[next, Q], ...propped(top, end, half, next).filter(([, far]) => far[0] !== Q[0] || far[1] !== Q[1])];
    }),
  ];
}

/** The main strut is square to the rafter, unless that would bring it too near the middle. */
function finkHalf(top: (i: number) => Point, panels: number, tieSpacing: number): Lines {
  const [half, rise] = top(panels);
  const hanger: Lines = [[[half, 0], top(panels)]];
  if (panels === 1) return hanger;
  const foot = Math.min((half ** 2 + rise ** 2) / (2 * half), 0.75 * half);
  return [...propped(top, 0, panels, [foot, 0]), ...(2 * (half - foot) > tieSpacing ? hanger : [])];
}

function linesOf({ form, span, rise, panels, tieSpacing }: Shape): { top: Point[]; webs: Lines } {
  const x = (i: number) => (span * i) / panels;
  const height = (i: number) =>
    form === 'warren'
      ? rise
      : form === 'monoslope'
        ? (rise * i) / panels
        : (rise * Math.min(i, panels - i)) / (panels / 2);
  const top = (i: number): Point => [x(i), height(i)];
  const tops = range(0, panels + 1).map(top);
  if (form === 'monoslope') return { top: tops, webs: postsAndDiagonals(top, panels, true) };
  if (form === 'warren') {
    const diagonals = range(0, panels).flatMap((i): Lines => [
      [top(i), [x(i + 0.5), 0]],
      [[x(i + 0.5), 0], top(i + 1)],
    ]);
    return { top: tops, webs: [[[0, 0], top(0)], ...diagonals, [[span, 0], top(panels)]] };
  }
  const left =
    form === 'fink' ? finkHalf(top, panels / 2, tieSpacing) : postsAndDiagonals(top, panels / 2, form === 'howe');
  const mirrored = ([at, y]: Point): Point => [span - at, y];
  const right = left.filter((ends) => ends.some(([at]) => Math.abs(at - span / 2) > 0.5));
  return { top: tops, webs: [...left, ...right.map(([a, b]) => [mirrored(b), mirrored(a)] as const).reverse()] };
}

/** As few as keep within the spacing, taken from both ends alike. A longer panel is tied at both its ends. */
function tiesOf(bottom: readonly RoofNode[], spacing: number): RoofNode[] {
  const span = bottom.at(-1)?.x ?? 0;
  const within = (gap: number) => gap <= spacing + 0.5;
  const places: number[] = [];
  for (let last = 0; !within(span - 2 * last); places.push(last)) {
    const [from, ahead] = [last, bottom.filter(({ x }) => x > last && x <= span / 2 + 0.5)];
    const next = ahead.findLast(({ x }) => within(x - from)) ?? ahead[0];
    if (!next) break;
    last = next.x;
  }
  return bottom.filter(({ x }) => places.some((at) => Math.abs(at - Math.min(x, span - x)) < 0.5));
}

export function outlineOf(shape: Shape): Outline {
  const lines = linesOf(shape);
  const tenth = (value: number) => Math.round(10 * value) / 10;
  const isAt = (a: Point) => (b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]) < 0.5;
  const distinct = (points: readonly Point[]) =>
    points.filter((one, i) => points.findIndex(isAt(one)) === i).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const ends = lines.webs.flat();
  const low = distinct([[0, 0], [shape.span, 0], ...ends.filter(([, y]) => y === 0)]);
  const named = ([x, y]: Point, label: string): RoofNode => ({ label, x: tenth(x), y: tenth(y) });
  const bottom = low.map((at, i) => named(at, i === 0 ? 'A' : i === low.length - 1 ? 'B' : `L${i}`));
  const top = lines.top.map((at, i) => bottom[low.findIndex(isAt(at))] ?? named(at, `U${i}`));
  const inner = distinct(ends.filter((at) => ![...low, ...lines.top].some(isAt(at)))).map((at, i) =>
    named(at, `M${i + 1}`),
  );
  const all = [...bottom, ...top, ...inner];
  const webs = lines.webs.flatMap((line): Bar[] => {
    const [from, to] = line.map((at) => all.find(({ x, y }) => isAt(at)([x, y])));
    return from && to && from.y + to.y > 0 ? [[from, to]] : [];
  });
  return { top, bottom, inner, webs, tied: tiesOf(bottom, shape.tieSpacing) };
}

const along = (chord: readonly RoofNode[]) =>
  chord.flatMap((to, i): Bar[] => (i > 0 ? [[chord[i - 1] ?? to, to]] : []));

export const barsOf = ({ top, bottom, webs }: Outline): [label: string, ...Bar][] =>
  Object.entries({ top: along(top), bottom: along(bottom), web: webs }).flatMap(([kind, bars]) =>
    bars.map((bar, i): [string, ...Bar] => [`${kind} ${i + 1}`, ...bar]),
  );

/** In degrees: the least between a web and another member at its node. */
export function sharpestAngle(outline: Outline): number {
  const bars = barsOf(outline).map(([, ...bar]) => bar);
  const from = (node: RoofNode, [a, b]: Bar) => Math.atan2(a.y + b.y - 2 * node.y, a.x + b.x - 2 * node.x);
  const gaps = outline.webs.flatMap((web) =>
    web.flatMap((node) =>
      bars
        .filter((bar) => bar.includes(node) && !bar.every((end) => web.includes(end)))
        .map((bar) => Math.acos(Math.cos(from(node, web) - from(node, bar)))),
    ),
  );
  return (180 / Math.PI) * Math.min(...gaps);
}
