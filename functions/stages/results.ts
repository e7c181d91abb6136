import { TRUSS_FILES, type TrussFile } from '../../core/batch/chunk.ts';
import { BYTE_ORDER_MARK, csvLine, type Cell } from '../../core/columns/csv-cells.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import { resolveSettings } from '../../core/columns/settings.ts';
import { groupsApart } from '../../core/optimise/groups.ts';
import { planDrawings } from '../../core/output/drawing/plan.ts';
import { contentsOf } from '../../core/output/report/contents.ts';
import { reportHtml } from '../../core/output/report/report.ts';
import { projectOf, summaryOf, type Summary } from '../../core/output/results/summary.ts';
import { TAKEOFF_HEADINGS, takeoffRows } from '../../core/output/results/takeoff.ts';
import { ScheduleWriter } from '../../core/output/results/writer.ts';
import { namedTrusses, TRUSSES_HEADINGS, trussRow } from '../../core/output/truss/truss-tally.ts';
import { ALL_FILES, FURTHER_FILES, keysOf, type ResultFile } from '../keys.ts';
import type { Body, Store } from '../ports.ts';
import type { Manifest, Run } from '../records.ts';
import { getBytes, inOrder, textOf } from '../storage.ts';
import type { Gathered } from './rounds.ts';
import { Redoer } from './shown.ts';
import type { Lines } from './work.ts';

const csvText = (rows: readonly (readonly Cell[])[]) => BYTE_ORDER_MARK + rows.map(csvLine).join('');

/** Joins the chunks' lines in order, and writes every file of a run. */
export async function writeResults(
  store: Store,
  run: Run,
  manifest: Manifest,
  gathered: Gathered,
): Promise<{ summary: Summary; files: ResultFile[] }> {
  const { plan } = manifest;
  const { tally } = gathered;
  const keys = keysOf(run.id);
  const writer = new ScheduleWriter(plan.headings, plan.settings);
  const isFurther = (name: Lines): name is TrussFile => TRUSS_FILES.some((one) => one === name);
  const chunksWith = (name: Lines) =>
    gathered.chunks.filter(({ further }) => !isFurther(name) || further.includes(name));
  const linesOf = (name: Lines) =>
    inOrder(chunksWith(name), ({ round, index, failed }) => getBytes(store, keys.lines(round, index, failed, name)));
  async function* csv(name: Exclude<Lines, 'table'>): AsyncIterable<Body> {
    if (isFurther(name)) yield csvText([(await import('../../core/output/truss/whole.ts')).TRUSS_ROWS[name].headings]);
    else yield writer[`${name}Header`];
    yield* linesOf(name);
  }
  async function* tableParts() {
    for await (const bytes of linesOf('table')) yield textOf(bytes);
  }

  const hasWorkbook = manifest.xlsx && tally.counts.rows <= LIMITS.workbookRows;
  const trusses = namedTrusses(tally.trusses);
  const { model } = manifest;
  const { options } = resolveSettings(plan.settings);
  const { drawings, reminders } = planDrawings(tally.trusses, options.drawings);
  const unwritten: Partial<Record<ResultFile, boolean>> = {
    'schedule.xlsx': !hasWorkbook,
    'trusses.csv': trusses.length === 0,
    ...Object.fromEntries(TRUSS_FILES.map((name) => [`${name}.csv`, chunksWith(name).length === 0])),
    'drawings.zip': drawings.length === 0,
    'proposed.std': !model,
  };
  const summary = summaryOf(plan, tally, {
    tooLargeForWorkbook: manifest.xlsx && !hasWorkbook,
    groupsApart: groupsApart(
      [...gathered.shares].map(([group, shares]) => [group, shares.map(([, report]) => report)]),
    ),
    furtherFiles: FURTHER_FILES.filter((name) => !unwritten[name]),
    onDrawings: reminders,
  });
  const at = (name: ResultFile) => keys.results + name;
  for (const name of ['schedule', 'proposed', ...TRUSS_FILES] as const)
    if (!unwritten[`${name}.csv`]) await store.putStream(at(`${name}.csv`), csv(name));
  await store.put(at('takeoff.csv'), csvText([TAKEOFF_HEADINGS, ...takeoffRows(tally)]));
  if (trusses.length > 0) await store.put(at('trusses.csv'), csvText([TRUSSES_HEADINGS, ...trusses.map(trussRow)]));
  await store.put(at('summary.json'), `${JSON.stringify(summary, undefined, 2)}\n`);
  const redoer = new Redoer(store, run, manifest, gathered);
  const contents = contentsOf(tally, options.sheets ?? 'governing', plan.members);
  const shown = await redoer.shown(contents);
  await store.putStream(at('report.html'), reportHtml(summary, tally, contents, shown, tableParts()));
  if (drawings.length > 0) {
    const { drawingsZip } = await import('./drawings.ts');
    const outcomes = redoer.trusses(
      drawings.map(({ ordinal }) => ordinal),
      shown.pictured.map(({ outcome }) => outcome),
    );
    await store.putStream(at('drawings.zip'), drawingsZip(drawings, projectOf(plan), outcomes));
  }
  if (model) {
    const { proposedModel } = await import('../../core/output/staad/proposed-model.ts');
    await store.put(
      at('proposed.std'),
      await proposedModel(
        await getBytes(store, keys.model),
        { ...model, isPinned: plan.settings.joints === 'pinned' },
        csv('proposed'),
      ),
    );
  }
  if (hasWorkbook) {
    const { workbookBytes } = await import('../../core/output/workbook/workbook.ts');
    await store.putStream(at('schedule.xlsx'), workbookBytes(csv('schedule'), csv('proposed'), tally));
  }
  return { summary, files: ALL_FILES.filter((name) => !unwritten[name]) };
}
