import type { Layout } from '../../input/members/layout.ts';
import { entryOf } from '../entry.ts';
import type { AnyOutcome } from '../outcome.ts';
import { labelOf } from '../results/wording.ts';
import { masonrySheet } from './masonry-sheet.ts';
import type { Sheet, SheetBody } from './sheet.ts';
import { steelSheet } from './steel-sheet.ts';

const EMPTY: SheetBody = {
  checks: [],
  governing: undefined,
  basis: [],
  inputs: [],
  loads: [],
  casesNotShown: 0,
  fixes: [],
  sketches: () => [],
  proposalIs: '',
};

export function sheetOf(outcome: AnyOutcome, layout: Layout): Sheet {
  const { labels, results } = entryOf(outcome, layout);
  const title = labelOf(labels);
  const body =
    'masonry' in outcome
      ? typeof outcome.masonry !== 'string' && masonrySheet(outcome.masonry, results)
      : outcome.error === undefined && steelSheet(outcome, results);
  return { labels, title, results, ...(body || EMPTY) };
}
