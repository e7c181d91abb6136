import { sheetMaker } from '../../core/batch/chunk.ts';
import { BYTE_ORDER_MARK, csvLine } from '../../core/columns/csv-cells.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import { ruleOn } from '../../core/optimise/groups.ts';
import { membersWithSheets, reportHtml } from '../../core/output/report/report.ts';
import type { Sheet } from '../../core/output/report/sheet.ts';
import { projectOf, summaryOf, type Summary } from '../../core/output/results/summary.ts';
import { TAKEOFF_HEADINGS, takeoffRows } from '../../core/output/results/takeoff.ts';
import { ScheduleWriter } from '../../core/output/results/writer.ts';
import { keysOf, RESULT_FILES, type ResultFile } from '../keys.ts';
import type { Body, Store } from '../ports.ts';
import type { Manifest, Run } from '../records.ts';
import { getBytes, inOrder, textOf } from '../storage.ts';
import { readChunk } from './read-chunk.ts';
import type { Gathered, Latest } from './rounds.ts';
import type { LINES } from './work.ts';

/** Each member is put through the same steps as in its worker, under the same ruling on its group. */
async function sheetsOf(
  store: Store,
  run: Run,
  { plan }: Manifest,
  { chunks, tally, shares }: Gathered,
): Promise<Sheet[]> {
  const ordinals = membersWithSheets(tally).map(({ ordinal }) => ordinal);
  const holds = ({ chunk }: Latest, ordinal: number) => ordinal >= chunk.from && ordinal < chunk.to;
  const needed = chunks.filter((latest) => ordinals.some((ordinal) => holds(latest, ordinal)));
  const sheets: Sheet[] = [];
  const sheetsFor = sheetMaker(plan, (group) =>
    ruleOn(
      (shares.get(group) ?? []).map(([, report]) => report),
      0,
    ),
  );
  for await (const members of inOrder(needed, ({ chunk }) => readChunk(store, run.id, chunk), 2)) {
    sheets.push(...members.filter(({ ordinal }) => ordinals.includes(ordinal)).flatMap(sheetsFor));
  }
  return sheets.sort((a, b) => ordinals.indexOf(a.labels.ordinal) - ordinals.indexOf(b.labels.ordinal));
}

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
  const linesOf = (name: (typeof LINES)[number]) =>
    inOrder(gathered.chunks, ({ round, index, failed }) => getBytes(store, keys.lines(round, index, failed, name)));
  async function* csv(name: 'schedule' | 'proposed'): AsyncIterable<Body> {
    yield name === 'schedule' ? writer.scheduleHeader : writer.proposedHeader;
    yield* linesOf(name);
  }
  async function* tableParts() {
    for await (const bytes of linesOf('table')) yield textOf(bytes);
  }

  const hasWorkbook = manifest.xlsx && tally.counts.rows <= LIMITS.workbookRows;
  const summary = summaryOf(plan, tally, manifest.xlsx && !hasWorkbook);
  const at = (name: ResultFile) => keys.results + name;
  await store.putStream(at('schedule.csv'), csv('schedule'));
  await store.putStream(at('proposed.csv'), csv('proposed'));
  await store.put(at('takeoff.csv'), BYTE_ORDER_MARK + [TAKEOFF_HEADINGS, ...takeoffRows(tally)].map(csvLine).join(''));
  await store.put(at('summary.json'), `${JSON.stringify(summary, undefined, 2)}\n`);
  await store.put(
    at('report.html'),
    await reportHtml(projectOf(plan), summary, tally, await sheetsOf(store, run, manifest, gathered), tableParts()),
  );
  if (hasWorkbook) {
    const { workbookBytes } = await import('../../core/output/workbook/workbook.ts');
    await store.putStream(at('schedule.xlsx'), workbookBytes(csv('schedule'), csv('proposed'), tally));
  }
  return { summary, files: RESULT_FILES.filter((name) => hasWorkbook || name !== 'schedule.xlsx') };
}
