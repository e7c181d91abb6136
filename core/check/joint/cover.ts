import type { CodedBar } from '../../codes/code.ts';
import { plateTearOut } from '../../codes/is800-2007/block-shear.ts';
import { gm0, gm1 } from '../../codes/is800-2007/factors.ts';
import { strength } from '../../codes/strength.ts';
import { actionOf, worstCase, type JointCase } from '../../model/joint/cases.ts';
import type { Cover, CoverSide } from '../../model/joint/gusseted.ts';
import type { Point, Segment } from '../../model/joint/plane.ts';
import { entry } from '../../model/truss/structure.ts';
import { after, atMost, working, type Check } from '../../model/working.ts';
import { leastForcesOf } from '../ends.ts';
import type { Verdict } from '../verdict.ts';
import { holedChord } from './chord.ts';
import { worstOnGroup, type Loaded } from './group.ts';
import type { Finding, Gusseted } from './joint.ts';

/** Of the chord's force: that of the outstanding legs, by their area. */
export function coverShare({ bar }: Verdict): number {
  const { Ac, Ao } = bar.section.attachment.element;
  return Ao / (Ac + Ao);
}

/** What the gusset is surely relieved of: the lesser share of the two sides. */
export function coveredForce({ ends }: Gusseted, one: JointCase): number {
  const [a = 0, b = 0] = ends.slice(0, 2).map(({ link, verdict }) => coverShare(verdict) * actionOf(one, link).N);
  return a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a), Math.abs(b)) : 0;
}

const THICKER = 'Splice the chord at a lighter panel, or at a braced node';
const SIDEWAYS = ['M', 'kNm', 'sideways: Pd ls/1000 in a strut that is not braced here, by 10.7'] as const;
const STRESS = strength(
  'cover stress',
  '6.2, 7.1.2, 10.7',
  'sigma',
  THICKER,
  SIDEWAYS,
  ['sigma = N / (b * t) + 6 * M / (t * b^2)', 'MPa'],
  ['fd', 'MPa', 'fy/γm0 in tension; in compression, fcd between the inner bolts'],
);
const RUPTURE = strength('cover rupture', '6.3.1', 'T', THICKER, ['Tdn = 0.9 * (b - n * dh) * t * fu / gm1', 'kN']);

/** In the cover's own plane: x along the chord from the work point, and y from the middle of the gusset. */
export function coverLines({ section }: CodedBar, { fastening, reach }: CoverSide, gusset: number): Segment[] {
  const y = (section.count > 1 ? section.spacing : gusset) / 2 + fastening.gauge;
  const last = reach - fastening.end;
  return (section.count > 1 ? [y, -y] : [y]).map((across) => [
    [last - fastening.length, across],
    [last, across],
  ]);
}

export const holesAlong = (lines: readonly Segment[], { rows, pitch }: CoverSide['fastening']): Point[] =>
  lines.flatMap(([[x, y]]) => Array.from({ length: rows }, (_, row): Point => [x + row * pitch, y]));

/** It is designed for the greater share of the two sides, and for no less than that of the minimum of 10.7. */
export function coverLoads(
  { ends, isBraced }: Pick<Gusseted, 'ends' | 'isBraced'>,
  cases: readonly JointCase[],
): Loaded[] {
  const chords = ends.slice(0, 2);
  return ([1, -1] as const).flatMap((sense) => {
    const [worst, N] = worstCase(cases, (one) =>
      Math.max(...chords.map(({ link, verdict }) => sense * coverShare(verdict) * actionOf(one, link).N)),
    );
    if (!worst) return [];
    const least = chords.map(
      ({ verdict }) => coverShare(verdict) * (leastForcesOf(verdict.bar)[sense > 0 ? 0 : 1]?.result ?? 0),
    );
    const moments = chords.map(
      ({ verdict: { strut, bar } }) => ((strut?.working.result ?? 0) * bar.member.lengthOut) / 1000,
    );
    const M = sense > 0 || isBraced ? 0 : Math.min(...moments.filter((moment) => moment > 0), Math.max(...moments));
    return [{ loadCase: worst.loadCase, force: [sense * Math.max(N, ...least), 0], M }];
  });
}

export function coverSideFindings(
  joint: Pick<Gusseted, 'ends' | 'steel'>,
  at: number,
  side: CoverSide,
  t: number,
  loads: readonly Loaded[],
): Finding[] {
  const { steel } = joint;
  const arm = entry(joint.ends, at);
  const { fastening, pack } = side;
  const { member, section } = arm.verdict.bar;
  const { element } = section.attachment;
  const splice = { kind: 'single-cover', otherPlate: element.t + pack } as const;
  const bar = { ...arm.verdict.bar, member: { ...member, end: { ...member.end, splice } } };
  const lines = coverLines(bar, side, steel.t);
  const y = lines.length > 1 ? 0 : entry(lines, 0)[0][1];
  const centred = loads.map((load) => ({ ...load, M: load.M - y * load.force[0] }));
  const worst = worstOnGroup(holesAlong(lines, fastening), lines, centred);
  const [toe, { dh }] = [element.w - fastening.gauge, fastening.fastener];
  // A pair counts its bolts as if both pieces shared them, and here each has its own.
  const bolts = { ...fastening, gusset: t, count: fastening.rows * lines.length, end: Math.min(fastening.end, toe) };
  const checks: Check[] = worst
    ? [member.code.fastenerShear(bar, bolts), member.code.bearing(bar, bolts)].map((capacity) =>
        atMost(after(worst[0], capacity), worst[0].result, worst[1]),
      )
    : [];
  const pull = loads.find(({ force }) => force[0] > 0);
  if (pull) {
    const Lvg = fastening.end + fastening.length;
    const block = { strips: 0, Lvg, Lvn: Lvg - (fastening.rows - 0.5) * dh, Ltg: toe, Ltn: toe - dh / 2 };
    const tearing = plateTearOut(
      'bolted',
      [block],
      Math.min(t, element.t),
      Math.min(steel.fy, bar.fy),
      Math.min(steel.fu, bar.fu),
    );
    checks.push(
      atMost(
        { ...tearing, rule: { ...tearing.rule, title: 'block shear of one leg', fix: THICKER } },
        pull.force[0] / lines.length,
        pull.loadCase,
      ),
    );
  }
  return checks.map((check) => ({ check, part: `the cover on ${arm.label}`, on: 'cover' }));
}

export function coverPlateFindings(
  { ends, steel }: Pick<Gusseted, 'ends' | 'steel'>,
  { t, width: b, sides }: Cover,
  loads: readonly Loaded[],
): Finding[] {
  const { bar } = entry(ends, 0).verdict;
  const free = sides.reduce((sum, { reach, fastening }) => sum + reach - fastening.end - fastening.length, 0);
  const checks = loads.flatMap(({ force: [force], M, loadCase }) => {
    const N = Math.abs(force);
    const strut = force < 0 ? bar.member.code.stresses.strut((free * Math.sqrt(12)) / t, steel.fy) : undefined;
    const [sigma, fd] = [N / (b * t) + (6 * M) / (t * b * b), strut?.result ?? steel.fy / gm0];
    const stress = atMost(working(STRESS, fd, { fd, sigma, N, M, b, t }, strut && [strut]), sigma, loadCase);
    const [n, dh] = [bar.section.count, Math.max(...sides.map(({ fastening }) => fastening.fastener.dh))];
    const Tdn = (0.9 * (b - n * dh) * t * steel.fu) / gm1;
    return force < 0
      ? [stress]
      : [stress, atMost(working(RUPTURE, Tdn, { Tdn, b, n, dh, t, fu: steel.fu, gm1 }), N, loadCase)];
  });
  return checks.map((check) => ({ check, part: 'the cover', on: 'cover' }));
}

export function coverFindings(joint: Gusseted, cover: Cover, cases: readonly JointCase[]): Finding[] {
  const loads = coverLoads(joint, cases);
  return [
    ...coverPlateFindings(joint, cover, loads),
    ...cover.sides.flatMap((side, at) => {
      const { fastening } = entry(joint.gusset.ends, at);
      const lost =
        side.fastening.fastener.dh + (fastening.kind === 'bolted' ? fastening.lines * fastening.fastener.dh : 0);
      return [...coverSideFindings(joint, at, side, cover.t, loads), ...holedChord(entry(joint.ends, at), 2, lost / 2)];
    }),
  ];
}
