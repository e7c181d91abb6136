import type { Outline } from '../../model/roof/forms.ts';
import { purlinSpacing, slopeOf, type Shape, type Site } from '../../model/roof/roof.ts';
import { working, type Working } from '../../model/working.ts';
import { valueRule } from '../rule.ts';
import { CONCENTRATED, imposedLoad } from './imposed.ts';
import { windOn, type Wind } from './wind.ts';

/** In kN/m2 on plan. Only some bays are braced, so it does not resist uplift. */
const BRACING = 0.015;
/** Of the members' weight: what their joints may weigh beyond the usual allowance. */
export const FURTHER_JOINTS = 0.15;
/** The case for dead load that may be absent. */
export const MAY_BE_ABSENT = 'SDL';
const GRAVITY = 9.80665;

/** In kN, along x and y, on each node of the top chord. */
export interface RoofCase {
  readonly name: string;
  readonly role: 'dead' | 'removable' | 'live' | 'wind';
  readonly forces: readonly (readonly [x: number, y: number])[];
  /** Of a wind: Cpe - Cpi on the left slope, and on the right. */
  readonly net?: readonly [number, number];
}

/** Unfactored, in kN and m. Wind is square to the roof, and the rest is vertical. */
export interface PurlinCase {
  readonly name: string;
  readonly dead: number;
  readonly live?: number;
  readonly point?: number;
  readonly wind?: number;
}

export interface RoofLoads {
  readonly wind: Wind;
  /** In kN/m2, whether or not a dead load is given in their place. */
  readonly purlinsOnPlan: number;
  readonly cases: readonly RoofCase[];
  readonly workings: readonly Working[];
}

const PURLIN = valueRule(
  'loads on a purlin',
  'Parts 1 to 3',
  ['wd = gs * s', 'kN/m', 'sheeting; its own weight is added'],
  ['wx = (gp + gv) * p', 'kN/m', 'further dead load, left out under uplift'],
  ['wq = q * p', 'kN/m'],
  ['P', 'kN', 'at midspan, in place of wq'],
  ['wu = (Cpl - Cpi) * pl * s', 'kN/m', 'suction. Every purlin of an end bay lies in a gable strip'],
  ['wp = (Cpe + Cpi) * pl * s', 'kN/m', 'with the greatest Cpe'],
);

export function purlinLoads(shape: Shape, site: Site): { cases: PurlinCase[]; working: Working } {
  const [{ cpe, cpi: Cpi, pdLocal: pl }, { q }] = [windOn(shape, site), imposedLoad(shape, site).values];
  const [s, p] = [purlinSpacing(shape) / 1000, shape.span / shape.panels / 1000];
  const { sheeting: gs, dead: gp = 0, services: gv } = site;
  const [Cpl, Cpe] = [cpe.local, Math.max(...Object.values(cpe))];
  const [wd, wx, wq, wu, wp] = [gs * s, (gp + gv) * p, q * p, (Cpl - Cpi) * pl * s, (Cpe + Cpi) * pl * s];
  const values = { wd, wx, wq, wu, wp, P: 1000 * CONCENTRATED, gs, gp, gv, s, p, q, Cpl, Cpe, Cpi, pl };
  return {
    cases: [
      { name: 'spread', dead: wd + wx, live: wq, ...(wp > 0 && { wind: wp }) },
      { name: 'concentrated', dead: wd + wx, point: CONCENTRATED },
      { name: 'edge strip', dead: wd, wind: wu },
    ],
    working: working(PURLIN, wu, values),
  };
}

const PANEL = valueRule(
  'one panel',
  'by geometry',
  ['a', '°', 'the slope'],
  ['p = L / n', 'm', 'between purlins, on plan'],
  ['s = p / cos(a)', 'm', 'on the slope'],
  ['A = B * s', 'm2', 'B is the bay'],
  ['z = h + r', 'm', 'to the ridge'],
  ['how = h / w', '', 'w is the lesser side of the building'],
);
const DEAD = valueRule(
  'dead load',
  'Part 1',
  ['gs', 'kN/m2', 'sheeting, on the slope'],
  ['gp', 'kN/m2', 'on plan, as given, in place of the purlins and the bracing'],
  ['wr', 'kN/m', 'a purlin as designed, at each top node'],
  ['gv', 'kN/m2', 'services, on plan'],
  ['gb', 'kN/m2', 'an allowance for bracing, on plan'],
);

/** Each panel sends half its load to each end. `load` is on one panel, given its side and its direction. */
function onNodes({ top }: Outline, load: (isLeft: boolean, dx: number, dy: number) => readonly [number, number]) {
  const span = top.at(-1)?.x ?? 0;
  const panels = top.slice(1).map((to, i) => {
    const from = top[i] ?? to;
    // A panel that straddles the middle belongs half to each side.
    const share = Math.min(1, Math.max(0, (span / 2 - from.x) / (to.x - from.x)));
    const [left, right] = [true, false].map((side) => load(side, (to.x - from.x) / 1000, (to.y - from.y) / 1000));
    return [0, 1].map((axis) => share * (left?.[axis] ?? 0) + (1 - share) * (right?.[axis] ?? 0));
  });
  const at = (node: number, axis: number) => ((panels[node - 1]?.[axis] ?? 0) + (panels[node]?.[axis] ?? 0)) / 2;
  return top.map((_, node) => [at(node, 0), at(node, 1)] as const);
}

function windCases(
  shape: Shape,
  outline: Outline,
  bay: number,
  { pd, cpi, cpe: { EF, GH, EG, FH } }: Wind,
): RoofCase[] {
  const isOneSlope = shape.form === 'monoslope';
  const ways = [
    ['left', EF, isOneSlope ? EF : GH],
    ['right', GH, isOneSlope ? GH : EF],
    ['along', EG, EG],
  ] as const;
  const signs = cpi === 0 ? [['', 0] as const] : [[' +Cpi', cpi] as const, [' -Cpi', -cpi] as const];
  const all = [
    ...ways.flatMap(([way, left, right]) =>
      signs.map(([sign, inside]) => [way + sign, left - inside, right - inside] as const),
    ),
    // The far half of the building is pressed down harder than the near half.
    ...(FH + cpi > 0 && FH > EG ? [['along, far half -Cpi', FH + cpi, FH + cpi] as const] : []),
  ];
  return all.map(([name, left, right]) => ({
    name: `WL ${name}`,
    role: 'wind',
    net: [left, right],
    forces: onNodes(outline, (isLeft, dx, dy) => {
      const pressure = (isLeft ? left : right) * pd * bay;
      return [pressure * dy, -pressure * dx];
    }),
  }));
}

/** `purlinMass` is in kg/m. The truss's own weight is left to its analysis. */
export function roofLoads(shape: Shape, site: Site, outline: Outline, purlinMass: number): RoofLoads {
  const [wind, imposed] = [windOn(shape, site), imposedLoad(shape, site)];
  const [B, L, h, r] = [site.bay / 1000, shape.span / 1000, site.eaves / 1000, shape.rise / 1000];
  const { sheeting: gs, dead: gp, services: gv } = site;
  const [wr, gb] = gp === undefined ? [(purlinMass * GRAVITY) / 1000, BRACING] : [];
  const down = (onPlan: (isLeft: boolean) => number, onSlope = 0) =>
    onNodes(outline, (isLeft, dx, dy) => [0, -B * (onPlan(isLeft) * dx + onSlope * Math.hypot(dx, dy))]);
  const cases: RoofCase[] = [
    { name: 'DL', role: 'dead', forces: down(() => gp ?? 0, gs).map(([x, y]) => [x, y - B * (wr ?? 0)]) },
    { name: MAY_BE_ABSENT, role: 'removable', forces: down(() => gv + (gb ?? 0)) },
    { name: 'LL left', role: 'live', forces: down((isLeft) => (isLeft ? imposed.result : 0)) },
    { name: 'LL right', role: 'live', forces: down((isLeft) => (isLeft ? 0 : imposed.result)) },
    ...windCases(shape, outline, B, wind),
  ];
  const [s, w] = [purlinSpacing(shape) / 1000, Math.min(L, (site.length ?? Infinity) / 1000)];
  const panel = {
    a: slopeOf(shape),
    p: L / shape.panels,
    s,
    A: B * s,
    z: h + r,
    how: h / w,
    L,
    n: shape.panels,
    B,
    h,
    r,
    w,
  };
  return {
    wind,
    purlinsOnPlan: (purlinMass * GRAVITY * (shape.panels + 1)) / shape.span,
    cases: cases.filter(({ forces }) => forces.some(([x, y]) => Math.abs(x) + Math.abs(y) >= 1e-4)),
    workings: [
      working(PANEL, s, panel),
      working(DEAD, gs, { gs, gp, wr, gv, gb }),
      imposed,
      ...wind.workings,
      purlinLoads(shape, site).working,
    ],
  };
}
