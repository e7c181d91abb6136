import { NO_RULINGS, type Rulings } from '../../core/batch/chunk.ts';
import { shownOf } from '../../core/batch/sheets.ts';
import { layoutOf } from '../../core/input/members/layout.ts';
import type { Details } from '../../core/model/details.ts';
import { ruleOn } from '../../core/optimise/groups.ts';
import type { TrussOutcome } from '../../core/output/outcome.ts';
import type { Contents } from '../../core/output/report/contents.ts';
import type { Shown } from '../../core/output/report/report.ts';
import { sheetHtml } from '../../core/output/report/sheet-html.ts';
import type { Pictured } from '../../core/output/report/truss/overview.ts';
import { Memo } from '../../core/sections/memo.ts';
import { keysOf } from '../keys.ts';
import type { Store } from '../ports.ts';
import type { Manifest, Run } from '../records.ts';
import { getJson, inOrder } from '../storage.ts';
import { readChunk } from './read-chunk.ts';
import { detailsFrom, type Gathered, type Latest } from './rounds.ts';

/** Works on parts of a run again, to show them. Each is done as in its worker, under the same rulings. */
export class Redoer {
  readonly #store: Store;
  readonly #run: Run;
  readonly #plan: Manifest['plan'];
  readonly #gathered: Gathered;

  constructor(store: Store, run: Run, { plan }: Manifest, gathered: Gathered) {
    this.#store = store;
    this.#run = run;
    this.#plan = plan;
    this.#gathered = gathered;
  }

  /** Those that hold any of some ordinals. */
  async *#chunksWith(ordinals: readonly number[]) {
    const [store, run, plan, { chunks, shares, needs }] = [this.#store, this.#run, this.#plan, this.#gathered];
    const layout = layoutOf(plan.headings, plan.settings);
    const roofs = new Map(this.#gathered.tally.trusses.map(([name, { whole }]) => [name, whole?.roof?.choice]));
    const details = new Memo<string, Details>();
    const needed = chunks.filter(({ chunk }) =>
      ordinals.some((ordinal) => ordinal >= chunk.from && ordinal < chunk.to),
    );
    const fetched = async ({ chunk, round, index }: Latest) => {
      const isRuled = round > 0 && layout.keepsTrusses;
      const rulings = isRuled ? await getJson<Rulings>(store, keysOf(run.id).rulings(round, index)) : NO_RULINGS;
      return [chunk.from, await readChunk(store, run.id, chunk), new Map(rulings.groups)] as const;
    };
    for await (const [first, units, rulings] of inOrder(needed, fetched, 2)) {
      const context = {
        layout,
        files: plan.sources,
        optimise: plan.optimise,
        rulingOn: (group: string) =>
          ruleOn(
            (shares.get(group) ?? []).map(([, report]) => report),
            0,
          ),
        detailsOf: (truss: string) => details.get(truss, () => detailsFrom(needs.get(truss) ?? [])),
        roofChoiceOf: (truss: string) => roofs.get(truss),
        trussRulingOn: (group: string) => rulings.get(group),
      };
      yield [context, units, first] as const;
    }
  }

  /** The sheets and the pictures of the report. Each sheet becomes bytes at once, so that its working need not be kept. */
  async shown({ sheets, pictures }: Contents): Promise<Shown> {
    const wanted = { members: new Set(sheets.keys()), trusses: new Set(pictures.keys()) };
    const [rendered, pictured] = [new Map<number, Uint8Array>(), new Map<number, Pictured>()];
    for await (const chunk of this.#chunksWith([...wanted.members, ...wanted.trusses])) {
      for await (const one of shownOf(...chunk, wanted)) {
        if ('outcome' in one) pictured.set(one.outcome.ordinals[0], one);
        else rendered.set(one.labels.ordinal, Buffer.from(sheetHtml(one, sheets.get(one.labels.ordinal)).text));
      }
    }
    return { rendered, pictured: [...pictures.keys()].flatMap((ordinal) => pictured.get(ordinal) ?? []) };
  }

  /** By the ordinals of their first members. Those that are `known` come first, and are not worked on again. */
  async *trusses(ordinals: readonly number[], known: readonly TrussOutcome[]): AsyncIterable<TrussOutcome> {
    const { trussOutcomesOf } = await import('../../core/batch/shown-trusses.ts');
    const wanted = new Set(ordinals);
    yield* known.filter((outcome) => wanted.delete(outcome.ordinals[0]));
    for await (const chunk of this.#chunksWith([...wanted])) yield* trussOutcomesOf(...chunk, wanted);
  }
}
