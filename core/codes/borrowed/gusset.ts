import type { Bolted, Welded } from '../../model/connection.ts';
import { NET_WIDTH_STEP, SPREAD_STEPS, spreadOf, widthOfHoles, type Spread } from '../../model/geometry/spread.ts';
import { gussetUltimate, gussetYield, isSkipped } from '../../model/member.ts';
import { working, type Rule, type Step, type Working } from '../../model/working.ts';
import type { CodedBar, GussetStrength } from '../code.ts';
import { strength } from '../strength.ts';
import { borrowed, type BorrowedTitle } from './sources.ts';

/** The plates at one end: ng of them, tg thick, and bw wide across the force or bn between holes. */
export interface Plate extends Spread {
  readonly ng: number;
  readonly tg: number;
  readonly bh: number;
  readonly bn: number;
  readonly fy: number;
  readonly fu: number;
  readonly [symbol: string]: number | undefined;
}

/** A code's strengths on the borrowed width. */
export interface PlateRules {
  yielding(plate: Plate): Working;
  rupture(plate: Plate): Working;
  tearOut(bar: CodedBar, joint: Bolted | Welded): Working;
}

export const THICKER_GUSSET = 'Use a thicker gusset or a longer joint';

const rule = (title: BorrowedTitle, clause: string, fix: string, ...steps: [...Step[], Step]): Rule => ({
  ...strength(title, clause, 'F', fix, ...steps),
  ...borrowed(title),
});

export const yieldRule = (title: BorrowedTitle, clause: string, formula: string): Rule =>
  rule(title, clause, THICKER_GUSSET, ...SPREAD_STEPS, [formula, 'kN', 'ng gussets']);

export const ruptureRule = (clause: string, formula: string): Rule =>
  rule('gusset rupture', clause, THICKER_GUSSET, ...SPREAD_STEPS, NET_WIDTH_STEP, [formula, 'kN']);

const BUCKLING = rule(
  'gusset buckling',
  'Thornton',
  `${THICKER_GUSSET}, or give its real free length in gusset_free_mm`,
  ...SPREAD_STEPS,
  [
    'Lm = (L1 + L2 + L3) / 3',
    'mm',
    'from the ends and the middle of that width to the next bolts or weld, or the edge; a chord that runs through holds the plate all along its line',
  ],
  ['KLr = K * Lc * sqrt(12) / tg', '', 'Lc is the free length of the gusset'],
  ['Pg = ng * bw * tg * fc', 'kN', 'fc is the stress for that slenderness'],
);

export function plateBuckling(
  { member: { code, end } }: CodedBar,
  { b0, ls, bs, bp, bw, ng, tg, fy }: Plate,
  Lc = end.gussetFree,
): Working {
  const K = end.gussetK;
  const KLr = (K * Lc * Math.sqrt(12)) / tg;
  const stress = code.stresses.strut(KLr, fy);
  const fc = stress.result;
  const Pg = ng * bw * tg * fc;
  return working(BUCKLING, Pg, { Pg, b0, ls, bs, bp, bw, ng, tg, fc, KLr, K, Lc }, [stress]);
}

/** An end moment pulls on one edge of the gusset and pushes on the other, whatever the axial force. */
export function gussetStrength(rules: PlateRules, bar: CodedBar, joint: Bolted | Welded): GussetStrength {
  const { member, section } = bar;
  const { attachment } = section;
  const { b0, ls, bs, bp, bw } = spreadOf(attachment, joint);
  const [ng, tg, bh] = [attachment.gussets, joint.gusset, widthOfHoles(attachment, joint, bw)];
  const [bn, fy, fu] = [Math.max(0, bw - bh), gussetYield(bar, tg), gussetUltimate(bar)];
  const plate = { b0, ls, bs, bp, bw, ng, tg, bh, bn, fy, fu };
  const { tension, compression, hasEndMoment } = member.loads;
  const [pulled, pushed] = [hasEndMoment || tension !== undefined, hasEndMoment || compression !== undefined];
  const kept = (found: Working | false) => (!found || isSkipped(member, found.rule) ? undefined : found);
  return {
    spread: kept(rules.yielding(plate)),
    rupture: kept(pulled && rules.rupture(plate)),
    tearOut: kept(pulled && rules.tearOut(bar, joint)),
    // Joints that are designed whole know the real free length, and check it themselves.
    buckling: kept(pushed && member.end.inTruss?.joints !== 2 && plateBuckling(bar, plate)),
  };
}
