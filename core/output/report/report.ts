import { REPORT_SCRIPT, REPORT_SCRIPT_HASH, REPORT_STYLES } from '#assets';
import type { Summary } from '../results/summary.ts';
import type { TallyData } from '../results/tally.ts';
import { worstTrussesFirst } from '../truss/truss-tally.ts';
import { TABLE_DATA_ID } from './browser/table-format.ts';
import { firstPage } from './first-page.ts';
import { jointSheets } from './joints/joints.ts';
import { html, Markup } from './markup.ts';
import { readingsHtml } from './readings.ts';
import { sheetHtml } from './sheet-html.ts';
import type { Sheet } from './sheet.ts';
import { wholeTable } from './table-data.ts';
import { overviewHtml, type Pictured } from './truss/overview.ts';
import { trussesHtml } from './truss/section.ts';

/** Everything but letters and digits is escaped, so that a label cannot end the string or the style. */
const cssString = (text: string) =>
  `"${text.slice(0, 80).replace(/[^a-z\d]/giu, (char) => `\\${(char.codePointAt(0) ?? 32).toString(16)} `)}"`;

/** Each printed page names the project, and the member or joint whose sheet it is part of. */
function runningHeads(project: string, sheets: readonly { readonly id: string; readonly title: string }[]): string {
  const heads = sheets.map(({ id, title }) => `#${id}{page:${id}}@page ${id}{@top-right{content:${cssString(title)}}}`);
  return `@page{@bottom-left{content:${cssString(project)}}}${heads.join('')}`;
}

const DATA_START = `<script type="application/json" id="${TABLE_DATA_ID}">`;

/** The member table's data, as JSON, out of a report. */
export function tableDataIn(report: string): string {
  const start = report.lastIndexOf(DATA_START) + DATA_START.length;
  return report.slice(start, report.indexOf('</script>', start));
}

const TRUSSES_MARK = '<!--trusses-->';

/** The pictures and the analysis of the trusses, as HTML, out of a report. */
export const trussesIn = (report: string): string => report.split(TRUSSES_MARK, 3)[1] ?? '';

/** The sheet of one joint, as HTML, out of a report. Blank if it has none. */
export function jointSheetIn(report: string, id: string): string {
  const start = /^joint-\d+-\d+$/.test(id) ? report.indexOf(`<article class="sheet" id="${id}">`) : -1;
  return start < 0 ? '' : `${report.slice(start, report.indexOf('</article>', start))}</article>`;
}

/** One file that needs nothing else. `tableParts` are the chunks' rows of the member table. */
export async function reportHtml(
  project: string,
  summary: Summary,
  tally: TallyData,
  { sheets, pictured }: { readonly sheets: readonly Sheet[]; readonly pictured: readonly Pictured[] },
  tableParts: AsyncIterable<string>,
): Promise<Uint8Array> {
  const table = await wholeTable(tableParts, summary.members);
  const ordinals = new Set(sheets.map(({ labels }) => labels.ordinal));
  const hasSheet = (ordinal: number) => ordinals.has(ordinal);
  const joints = jointSheets(pictured.map(({ outcome }) => outcome));
  const headed = [...sheets.map(({ labels, title }) => ({ id: `member-${labels.ordinal}`, title })), ...joints];
  const [mark, worst] = [new Markup(TRUSSES_MARK), pictured[0]];
  const isPartial = sheets.length < summary.members - summary.counts.ERROR;
  const head = html`<!doctype html><html lang="en"><head>
      <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src '${REPORT_SCRIPT_HASH}'">
      <title>${project}: calculation report</title><style>${new Markup(REPORT_STYLES + runningHeads(project, headed))}</style>
    </head><body><main class="report">
      ${firstPage(project, summary, tally, hasSheet, worst && overviewHtml(worst, hasSheet, false))}
      ${worst && [mark, trussesHtml(worstTrussesFirst(tally.trusses), pictured, hasSheet, new Set(joints.map(({ id }) => id))), mark]}
      <section><h2>Members</h2>
        ${isPartial && html`<p>Calculation sheets follow for the ${sheets.length} worst members only. For any other, run <b>trusscheck explain FILE --member ID</b> with the same settings.</p>`}
        ${table.remark && html`<p>${table.remark}</p>`}
        <div id="member-table"><noscript>The table needs JavaScript. Every member is in schedule.csv.</noscript></div>
        <h2>How the input was read</h2>${readingsHtml(summary.readings)}
      </section>
    `;
  const tail = ` </main>${DATA_START}${table.data}</script><script>${REPORT_SCRIPT}</script></body></html>\n`;
  // Each sheet becomes bytes at once, so that its thousands of pieces need not outlive it.
  const body = [
    ...sheets.map((sheet) => Buffer.from(sheetHtml(sheet).text)),
    ...joints.map((joint) => Buffer.from(joint.html().text)),
  ];
  return Buffer.concat([Buffer.from(head.text), ...body, Buffer.from(tail)]);
}
