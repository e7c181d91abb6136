import { shownOf, type Shown } from '../../core/batch/sheets.ts';
import { layoutOf } from '../../core/input/members/layout.ts';
import { ruleOn, type Ruling } from '../../core/optimise/groups.ts';
import { contentsOf } from '../../core/output/report/contents.ts';
import { keysOf } from '../keys.ts';
import type { Store } from '../ports.ts';
import type { Manifest, Run } from '../records.ts';
import { getJson, inOrder } from '../storage.ts';
import { readChunk } from './read-chunk.ts';
import type { Gathered, Latest } from './rounds.ts';

/** The sheets and the pictures of a run's report. Each is made as in its worker, under the same rulings on its groups. */
export async function shownIn(
  store: Store,
  run: Run,
  { plan }: Manifest,
  { chunks, tally, shares }: Gathered,
): Promise<Shown> {
  const { members, trusses } = contentsOf(tally);
  const layout = layoutOf(plan.headings, plan.settings);
  const wanted = { members: new Set(members), trusses: new Set(trusses) };
  const rulingOn = (group: string) =>
    ruleOn(
      (shares.get(group) ?? []).map(([, report]) => report),
      0,
    );
  const needed = chunks.filter(({ chunk }) =>
    [...members, ...trusses].some((ordinal) => ordinal >= chunk.from && ordinal < chunk.to),
  );
  const fetched = async ({ chunk, round, index }: Latest) => {
    const isRuled = round > 0 && layout.keepsTrusses;
    const rulings = isRuled ? await getJson<[string, Ruling][]>(store, keysOf(run.id).rulings(round, index)) : [];
    return [chunk.from, await readChunk(store, run.id, chunk), rulings] as const;
  };
  const { sheets, pictured }: Shown = { sheets: [], pictured: [] };
  for await (const [first, units, given] of inOrder(needed, fetched, 2)) {
    const rulings = new Map(given);
    const context = {
      layout,
      files: plan.sources,
      optimise: plan.optimise,
      rulingOn,
      trussRulingOn: (group: string) => rulings.get(group),
    };
    const shown = shownOf(context, units, first, wanted);
    sheets.push(...shown.sheets);
    pictured.push(...shown.pictured);
  }
  return {
    sheets: sheets.sort((a, b) => members.indexOf(a.labels.ordinal) - members.indexOf(b.labels.ordinal)),
    pictured: pictured.sort((a, b) => trusses.indexOf(a.outcome.ordinals[0]) - trusses.indexOf(b.outcome.ordinals[0])),
  };
}
