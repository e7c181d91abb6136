import { edgeFactorOf, FACING } from '../../check/joint/cuts.ts';
import { fittingFindings, outlineFindings } from '../../check/joint/gusseted.ts';
import { failuresIn, type Arm, type Finding, type Gusseted } from '../../check/joint/joint.ts';
import { whitmoreOf } from '../../check/joint/member-ends.ts';
import { forcesOnBase } from '../../check/joint/shoe.ts';
import type { JointCase } from '../../model/joint/cases.ts';
import { dot } from '../../model/joint/plane.ts';
import type { Strip } from '../../model/joint/strip.ts';
import { gussetGrade, gussetUltimate, gussetYield } from '../../model/member.ts';
import { entry } from '../../model/truss/structure.ts';
import { designCover } from './cover.ts';
import { setBack, shapeGusset, type Growth } from './plate.ts';
import { designShoe, type Bearing } from './shoe.ts';

/** The members at a gusset, in its axes. */
export interface Meeting extends Pick<Gusseted, 'ends' | 'through' | 'isBraced' | 'fck'> {
  readonly t: number;
  /** Of each end, in the order in which they are placed. */
  readonly strips: readonly Strip[];
  readonly chord: Strip | undefined;
  /** Its first two ends are one straight chord. */
  readonly isSplice: boolean;
  /** Its first ends are chords, and the load at the node is known. */
  readonly isLoaded: boolean;
  readonly bearing: Omit<Bearing, 'lowest'> | undefined;
  readonly cases: readonly JointCase[];
  readonly target: number;
}

/** It is checked as the weakest that any of its members was, and ordered as the strongest. */
function steelOf(arms: readonly Arm[], t: number): Gusseted['steel'] {
  const bars = arms.map(({ verdict }) => verdict.bar);
  const best = bars.reduce((a, b) => (gussetYield(b, t) > gussetYield(a, t) ? b : a));
  const grade = gussetGrade(best);
  const name = grade?.name ?? (best.member.fy === undefined ? best.steel.name : `fy ${best.member.fy}`);
  return {
    t,
    name,
    fy: Math.min(...bars.map((bar) => gussetYield(bar, t))),
    fu: Math.min(...bars.map(gussetUltimate)),
  };
}

const [MOST_GROWTHS, MOST_MARGIN] = [12, 100];

/** More plate where the checks ask for it; undefined where more would not help. */
function grown(joint: Gusseted, growth: Growth, failures: readonly Finding[], target: number): Growth | undefined {
  const worst = (test: (finding: Finding) => boolean) =>
    Math.max(
      0,
      ...failures
        .filter(test)
        .map(({ check }) => Math.min(4, check.ratio / (check.working.rule.kind === 'strength' ? target : 1))),
    );
  const widths = joint.ends.map(({ link }, at) => {
    const [ratio, had] = [worst((one) => one.on === 'end' && one.link === link), growth.widths[at] ?? 0];
    const { bs, bw, bo } = whitmoreOf(joint, at);
    // Where more was asked for before and not had, the chord's heel is in the way.
    return ratio === 0 || bo >= bs || bo < had - 2 ? had : Math.min(bs, bw * ratio * 1.02) + 2;
  });
  const [onChord, onPlate] = [worst(({ on }) => on === 'chord'), worst(({ on }) => on === 'plate')];
  const margin = growth.margin + (onPlate > 0 && growth.margin < MOST_MARGIN ? (onPlate > 1.2 ? 25 : 10) : 0);
  const alongChord = growth.alongChord + (onChord > 0 ? 25 * Math.ceil(2 * onChord - 2) : 0);
  const isSame =
    margin === growth.margin &&
    alongChord === growth.alongChord &&
    widths.every((width, at) => width <= (growth.widths[at] ?? 0));
  return isSame ? undefined : { widths, margin, alongChord };
}

/** The smallest plate of one thickness that passes, or else the last tried. Undefined where the members cannot be set clear of each other. */
export function designGusset(meeting: Meeting): { detail: Gusseted; findings: Finding[] } | undefined {
  const { t, strips, through, isBraced, fck, bearing, cases, target } = meeting;
  const arms = [...through, ...meeting.ends];
  const { bar } = entry(arms, 0).verdict;
  const [a, b] = strips;
  const areFacing = !meeting.chord && a !== undefined && b !== undefined && dot(a.u, b.u) < FACING;
  const ends = setBack(
    strips,
    meeting.chord,
    areFacing,
    arms.some(({ verdict }) => verdict.bar.member.end.site),
  );
  if (!ends) return undefined;
  const loadedEnds = meeting.chord || !meeting.isLoaded ? 0 : areFacing ? 2 : 1;
  const common = {
    loadedEnds,
    type: 'gusseted',
    steel: steelOf(arms, t),
    ends: meeting.ends,
    through,
    isBraced,
    fck,
  } as const;
  const chord = meeting.chord && { ...meeting.chord, pieces: bar.section.count, ke: edgeFactorOf(arms) };
  const lowest =
    bearing &&
    Math.max(
      ...[...strips, ...(chord ? [chord] : [])].map(({ v, heel, toe }) =>
        Math.max(heel * dot(v, bearing.down), -toe * dot(v, bearing.down)),
      ),
    );
  const shoe = bearing && designShoe(bar, common, { ...bearing, lowest: lowest ?? 0 }, cases, target);
  const takesCover = meeting.isSplice && !shoe && strips.slice(2).every(({ u }) => u[1] > 0);
  const parts = { t, ends, chord, shoe, cover: takesCover ? designCover(common, ends, cases, target) : undefined };

  const onBase = shoe && forcesOnBase(bar, shoe, t, cases);
  let growth: Growth = { widths: [], margin: 0, alongChord: 0 };
  for (let tries = 1; ; tries++) {
    const detail = { ...common, onBase, gusset: shapeGusset(parts, growth) };
    const findings = outlineFindings(detail, cases);
    const failures = failuresIn(findings, target);
    const next = failures.length > 0 && tries < MOST_GROWTHS && grown(detail, growth, failures, target);
    if (!next) return { detail, findings: [...findings, ...fittingFindings(detail, cases)] };
    growth = next;
  }
}
