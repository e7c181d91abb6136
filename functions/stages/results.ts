import { BYTE_ORDER_MARK, csvLine, type Cell } from '../../core/columns/csv-cells.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import { groupsApart } from '../../core/optimise/groups.ts';
import { reportHtml } from '../../core/output/report/report.ts';
import { projectOf, summaryOf, type Summary } from '../../core/output/results/summary.ts';
import { TAKEOFF_HEADINGS, takeoffRows } from '../../core/output/results/takeoff.ts';
import { ScheduleWriter } from '../../core/output/results/writer.ts';
import { FORCES_HEADINGS, NODES_HEADINGS } from '../../core/output/truss/analysis-rows.ts';
import { namedTrusses, TRUSSES_HEADINGS, trussRow } from '../../core/output/truss/truss-tally.ts';
import { ALL_FILES, FURTHER_FILES, keysOf, type ResultFile } from '../keys.ts';
import type { Body, Store } from '../ports.ts';
import type { Manifest, Run } from '../records.ts';
import { getBytes, inOrder, textOf } from '../storage.ts';
import type { Gathered } from './rounds.ts';
import { shownIn } from './shown.ts';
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
  const analysed = gathered.chunks.filter(({ isAnalysed }) => isAnalysed);
  const linesOf = (name: Lines) =>
    inOrder(name === 'forces' || name === 'nodes' ? analysed : gathered.chunks, ({ round, index, failed }) =>
      getBytes(store, keys.lines(round, index, failed, name)),
    );
  const headers = {
    schedule: writer.scheduleHeader,
    proposed: writer.proposedHeader,
    forces: csvText([FORCES_HEADINGS]),
    nodes: csvText([NODES_HEADINGS]),
  };
  async function* csv(name: keyof typeof headers): AsyncIterable<Body> {
    yield headers[name];
    yield* linesOf(name);
  }
  async function* tableParts() {
    for await (const bytes of linesOf('table')) yield textOf(bytes);
  }

  const hasWorkbook = manifest.xlsx && tally.counts.rows <= LIMITS.workbookRows;
  const trusses = namedTrusses(tally.trusses);
  const { model } = manifest;
  const unwritten: Partial<Record<ResultFile, boolean>> = {
    'schedule.xlsx': !hasWorkbook,
    'trusses.csv': trusses.length === 0,
    'forces.csv': analysed.length === 0,
    'nodes.csv': analysed.length === 0,
    'proposed.std': !model,
  };
  const summary = summaryOf(plan, tally, {
    tooLargeForWorkbook: manifest.xlsx && !hasWorkbook,
    groupsApart: groupsApart(
      [...gathered.shares].map(([group, shares]) => [group, shares.map(([, report]) => report)]),
    ),
    furtherFiles: FURTHER_FILES.filter((name) => !unwritten[name]),
  });
  const at = (name: ResultFile) => keys.results + name;
  for (const name of ['schedule', 'proposed', 'forces', 'nodes'] as const)
    if (!unwritten[`${name}.csv`]) await store.putStream(at(`${name}.csv`), csv(name));
  await store.put(at('takeoff.csv'), csvText([TAKEOFF_HEADINGS, ...takeoffRows(tally)]));
  if (trusses.length > 0) await store.put(at('trusses.csv'), csvText([TRUSSES_HEADINGS, ...trusses.map(trussRow)]));
  await store.put(at('summary.json'), `${JSON.stringify(summary, undefined, 2)}\n`);
  await store.put(
    at('report.html'),
    await reportHtml(projectOf(plan), summary, tally, await shownIn(store, run, manifest, gathered), tableParts()),
  );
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
