import { drawingFiles } from '../../core/output/drawing/files.ts';
import type { Planned } from '../../core/output/drawing/plan.ts';
import type { TrussOutcome } from '../../core/output/outcome.ts';
import { shopOf } from '../../core/output/shop/shop.ts';
import { zipped } from '../../core/output/workbook/zip.ts';

/** drawings.zip. `outcomes` are those of the trusses that are planned, one at a time. */
export async function* drawingsZip(
  planned: readonly Planned[],
  project: string,
  outcomes: AsyncIterable<TrussOutcome>,
): AsyncIterable<Uint8Array> {
  const byOrdinal = new Map(planned.map((one) => [one.ordinal, one]));
  async function* files() {
    for await (const { ordinals, made } of outcomes) {
      const [own, shop] = [byOrdinal.get(ordinals[0]), made && shopOf(made.built)];
      if (!own || !made || !shop) continue;
      for (const [path, text] of drawingFiles(shop, own.stem, { ...own, project, quantity: made.quantity }))
        yield [path, () => [text]] as const;
    }
  }
  yield* zipped(files());
}
