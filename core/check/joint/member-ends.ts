import { plateBuckling, THICKER_GUSSET } from '../../codes/borrowed/gusset.ts';
import { plateTearOut } from '../../codes/is800-2007/block-shear.ts';
import { GUSSET_RULES } from '../../codes/is800-2007/gusset.ts';
import { strength } from '../../codes/strength.ts';
import type { Block } from '../../model/geometry/blocks.ts';
import { spreadOf } from '../../model/geometry/spread.ts';
import { actionOf, worstCase, type JointCase } from '../../model/joint/cases.ts';
import { holesOn } from '../../model/joint/cut.ts';
import { holesOf, type Gusset } from '../../model/joint/gusseted.ts';
import { along, chordOf, dot, hitOn, scaled, type Point } from '../../model/joint/plane.ts';
import { offsetsOf, type LaidStrip } from '../../model/joint/strip.ts';
import { isSkipped } from '../../model/member.ts';
import { entry } from '../../model/truss/structure.ts';
import { after, atLeast, atMost, working, type Check, type Values, type Working } from '../../model/working.ts';
import { leastForcesOf } from '../ends.ts';
import { coveredForce, coverShare } from './cover.ts';
import type { Finding, Gusseted } from './joint.ts';

const WITH_MOMENT = strength('force with the end moment and shear', 'elastic method', 'F', '', [
  'F = sqrt(max(0, N + 5 * M / bw)^2 + 3 * V^2)',
  'kN',
  'the Whitmore section bends at 1.2 Ze',
]);

const exit = ({ outline }: Gusset, from: Point, direction: Point) => Math.max(0, chordOf(outline, from, direction)[1]);

/** Inward along a member, to the first bolts or weld of another, or else to the edge. */
function freeLength(gusset: Gusset, end: LaidStrip, from: Point): number {
  const inward = scaled(end.u, -1);
  let length = exit(gusset, from, inward);
  for (const other of gusset.ends)
    if (other !== end) for (const line of other.lines) length = Math.min(length, hitOn(from, inward, line));
  for (const [[, y]] of gusset.chord?.lines ?? []) length = Math.min(length, Math.max(0, (from[1] - y) / end.u[1]));
  return length;
}

/** Two planes in shear, or one with tension across to the outline on either side. */
function blocksOf(gusset: Gusset, { u, v, heel, toe, first, fastening }: LaidStrip): Block[] {
  const isBolted = fastening.kind === 'bolted';
  const lines = isBolted ? offsetsOf(fastening) : [heel, -toe];
  const [dh, rows] = isBolted ? [fastening.fastener.dh, fastening.rows] : [0, 0];
  const [high = 0, low = 0] = [lines[0], lines.at(-1)];
  const [atHeel, atToe] = [along(u, first, v, high), along(u, first, v, low)];
  const block = (shears: readonly Point[], Ltg: number, holes: number): Block => {
    const lengths = shears.map((from) => exit(gusset, from, u));
    const Lvg = lengths.reduce((sum, length) => sum + length, 0);
    const Lvn = lengths.reduce((sum, length) => sum + Math.max(0, length - (rows - 0.5) * dh), 0);
    return { strips: 0, Lvg, Lvn, Ltg, Ltn: Math.max(0, Ltg - holes * dh) };
  };
  return [
    block([atHeel, atToe], high - low, lines.length - 1),
    block([atHeel], exit(gusset, atHeel, scaled(v, -1)), lines.length - 0.5),
    block([atToe], exit(gusset, atToe, v), lines.length - 0.5),
  ];
}

/** The Whitmore width, and what is left of it within the outline. */
export function whitmoreOf({ gusset, ends }: Gusseted, at: number) {
  const end = entry(gusset.ends, at);
  const { b0, ls, bs } = spreadOf(entry(ends, at).verdict.bar.section.attachment, end.fastening);
  const middle = scaled(end.u, end.first);
  const [enters, leaves] = chordOf(gusset.outline, middle, end.v);
  const [c1, c2] = [Math.max(0, leaves), Math.max(0, -enters)];
  const bo = 2 * Math.min(c1, c2);
  return { b0, ls, bs, c1, c2, bo, bw: Math.min(bs, bo), middle };
}

/** The gusset at the end of one member, within its real outline. */
export function memberEndFindings(joint: Gusseted, at: number, cases: readonly JointCase[]): Finding[] {
  const { gusset, steel } = joint;
  const [end, { link, label, verdict }] = [entry(gusset.ends, at), entry(joint.ends, at)];
  const { bar } = verdict;
  const { b0, ls, bs, c1, c2, bo, bw, middle } = whitmoreOf(joint, at);
  const bh = holesOn(holesOf(gusset), middle, end.v, [-bw / 2, bw / 2]).reduce((sum, [, dh]) => sum + dh, 0);
  const lost = Math.max(bh, end.fastening.kind === 'bolted' ? end.fastening.lines * end.fastening.fastener.dh : 0);
  const plate = {
    b0,
    ls,
    bs,
    bp: undefined,
    bw,
    ng: 1,
    tg: steel.t,
    bh: lost,
    bn: Math.max(0, bw - lost),
    fy: steel.fy,
    fu: steel.fu,
  };
  const within = (found: Working, more?: Values) =>
    working(found.rule, found.result, { ...found.values, bo, c1, c2, ...more }, found.from);

  const isCovered = gusset.cover !== undefined && at < 2;
  const forces = cases.map((one) => {
    const { N, force, M } = actionOf(one, link);
    const V = Math.abs(dot(force, end.v));
    return {
      loadCase: one.loadCase,
      N: isCovered ? N - coveredForce(joint, one) : N,
      V: V < 1 ? 0 : V,
      M: Math.abs(M),
    };
  });
  const findings: Finding[] = [];
  const add = (check: Check) => findings.push({ check, part: label, on: 'end', link });
  /** Returns the capacity, which is infinite if it does not apply. */
  const hold = (capacity: () => Working, sense: 1 | -1 | 0, bends = true): number => {
    const partsOf = ({ N, V, M }: (typeof forces)[number]) =>
      [sense ? sense * N : Math.abs(N), sense ? 0 : V, bends ? M : 0] as const;
    const [worst, F] = worstCase(forces, (one) => {
      const [N, V, M] = partsOf(one);
      return Math.hypot(Math.max(0, N + (M && (5 * M) / bw)), Math.sqrt(3) * V);
    });
    const found = worst && capacity();
    if (!found || isSkipped(bar.member, found.rule)) return Infinity;
    const [N, V, M] = partsOf(worst);
    add(atMost(V + M > 0 ? after(working(WITH_MOMENT, F, { F, N, V, M, bw }), found) : found, F, worst.loadCase));
    return found.result;
  };
  const yielding = hold(() => within(GUSSET_RULES.yielding(plate)), 0);
  const rupture = hold(() => within(GUSSET_RULES.rupture(plate)), 1);
  const tearing = hold(
    () => plateTearOut(end.fastening.kind, blocksOf(gusset, end), steel.t, steel.fy, steel.fu),
    1,
    false,
  );
  const buckling = hold(() => {
    const [L1 = 0, L2 = 0, L3 = 0] = [bw / 2, 0, -bw / 2].map((w) =>
      freeLength(gusset, end, along(end.u, end.first, end.v, w)),
    );
    const Lm = (L1 + L2 + L3) / 3;
    const found = plateBuckling(bar, plate, Lm);
    return within({ ...found, rule: { ...found.rule, fix: THICKER_GUSSET } }, { Lm, L1, L2, L3 });
  }, -1);

  const [tie, strut] = leastForcesOf(bar);
  const share = isCovered ? 1 - coverShare(verdict) : 1;
  for (const [least, capacity] of [
    [tie, Math.min(yielding, rupture, tearing)],
    [strut, Math.min(yielding, buckling)],
  ] as const)
    if (least && capacity < Infinity) add(atLeast(least, capacity / share));
  return findings;
}
