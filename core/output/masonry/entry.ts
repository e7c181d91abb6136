import { IS1905 } from '../../codes/is1905/index.ts';
import { MAS, type Column } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import type { Masonry, MasonryCase } from '../../model/masonry.ts';
import type { Check } from '../../model/working.ts';
import type { MasonryAssessment, MasonryOutcome, Put } from '../outcome.ts';
import { describeFailures } from '../results/describe.ts';
import { rounded, roundedUp } from '../results/format.ts';
import type { Entry, ResultRow } from '../results/result-row.ts';
import { unreadNumbers } from '../results/unchecked.ts';
import { describeMasonry, describeSeat } from './describe.ts';
import { assumedOfMasonry, notesOfMasonry, uncheckedOfMasonry } from './remarks.ts';

const OF_SEAT = [MAS.blockAcross, MAS.blockAlong, MAS.blockDepth, MAS.blockGrade, MAS.anchorDepth];
export const DESIGNED_MASONRY: readonly Column[] = [MAS.thickness, MAS.unit, MAS.mortar, ...OF_SEAT];

function putDesign(put: Put, { t, unit, mortar, seat }: Masonry): void {
  put(MAS.thickness, t);
  put(MAS.unit, unit);
  put(MAS.mortar, mortar);
  if (!seat) return;
  const { block, fck, anchorDepth } = seat;
  const sizes = [block?.across, block?.along, block?.depth ?? 0, block && fck, anchorDepth];
  OF_SEAT.forEach((column, i) => put(column, sizes[i]));
}

const worstOf = (checks: readonly Check[]) =>
  checks.reduce<Check | undefined>((a, b) => (a && a.ratio >= b.ratio ? a : b), undefined);

function isSeatGiven({ read: { values }, verdict: { masonry, anchorForce } }: MasonryAssessment): boolean {
  const { block, anchorDepth = 0 } = masonry.seat ?? {};
  return (!block || values.has(MAS.blockDepth)) && (values.has(MAS.anchorDepth) || anchorDepth + anchorForce === 0);
}

function resultsOf({ labels, masonry: assessment }: MasonryOutcome, layout: Layout): ResultRow {
  const cases = labels.rows.length;
  if (typeof assessment === 'string') return { status: 'ERROR', cases, notes: assessment };
  const { status, verdict, proposal, read } = assessment;
  const { masonry, governing, checks, parts } = verdict;
  const titled = (start: string) => worstOf(checks.filter(({ working }) => working.rule.title.startsWith(start)));
  const [stress, shear] = [titled('compression')?.working.values, titled('shear')];
  const slender = parts.map(({ slenderness }) => slenderness).reduce((a, b) => (a.ratio > b.ratio ? a : b));
  const kN = (size: (one: MasonryCase) => number) =>
    rounded(read.request.cases.reduce((most, one) => Math.max(most, size(one)), 0) / 1000, 3) || undefined;
  const { V = 0, Ac = 0 } = shear?.working.values ?? {};
  return {
    status,
    utilisation: roundedUp(verdict.utilisation),
    governing: governing?.working.rule.title,
    clause: governing?.working.rule.clause,
    governing_case: governing?.loadCase?.name,
    failures: describeFailures(verdict) || (status === 'FAIL' ? 'target_utilisation is not met' : ''),
    checked_section: describeMasonry(masonry),
    checked_connection: describeSeat(masonry),
    cases,
    connection_source: masonry.seat && (isSeatGiven(assessment) ? 'given' : 'designed'),
    design_tension_kN: kN(({ point, spread }) => -point.W - spread.W),
    design_compression_kN: kN(({ point, spread }) => point.W + spread.W),
    design_shear_kN: shear && rounded(V / 1000, 2),
    Ag_mm2: rounded(masonry.t * masonry.length, 1),
    fcd_MPa: stress?.fc === undefined ? undefined : rounded(stress.fc, 4),
    Vd_kN: shear && rounded((shear.capacity * Ac) / 1000, 2),
    slenderness: rounded(slender.demand, 2),
    slenderness_limit: slender.capacity,
    slenderness_reason: slender.working.rule.reason,
    proposed_section: proposal && describeMasonry(proposal.masonry),
    proposed_connection: proposal && describeSeat(proposal.masonry),
    proposed_utilisation: proposal && roundedUp(proposal.utilisation),
    assumed: assumedOfMasonry(assessment).join('; '),
    notes: notesOfMasonry(assessment, labels.group).join(' '),
    unchecked: [...unreadNumbers(layout, labels.rows), ...uncheckedOfMasonry(assessment)].join('; '),
  };
}

/** `layout` is the one for masonry. */
export function masonryEntry(outcome: MasonryOutcome, layout: Layout): Entry {
  const assessment = typeof outcome.masonry === 'string' ? undefined : outcome.masonry;
  const design =
    assessment?.proposal ?? (assessment?.status === 'PASS' && !assessment.optimise ? assessment.verdict : undefined);
  return {
    labels: outcome.labels,
    results: resultsOf(outcome, layout),
    code: assessment && IS1905.title,
    steel: undefined,
    found: () => undefined,
    proposed: (put) => design && putDesign(put, design.masonry),
  };
}
