import type { Layout } from '../input/members/layout.ts';
import { masonryEntry } from './masonry/entry.ts';
import type { AnyOutcome } from './outcome.ts';
import { resultRow, type Entry } from './results/result-row.ts';
import { putGeometry, putProposal } from './results/steel-cells.ts';

export function entryOf(outcome: AnyOutcome, layout: Layout): Entry {
  if ('masonry' in outcome) return masonryEntry(outcome, layout.masonry);
  return {
    labels: outcome.labels,
    results: resultRow(outcome, layout),
    code: outcome.error === undefined ? outcome.assessment.request.member.code.title : undefined,
    steel: outcome,
    found: (put) => putGeometry(put, outcome),
    proposed: (put) => putProposal(put, outcome),
  };
}
