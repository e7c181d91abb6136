import { REPORT_SCRIPT, REPORT_SCRIPT_HASH, REPORT_STYLES } from '#assets';
import { withCommas } from '../../columns/thousands.ts';
import { projectOf, type Summary } from '../results/summary.ts';
import type { TallyData } from '../results/tally.ts';
import { labelOf } from '../results/wording.ts';
import { TABLE_DATA_ID } from './browser/table-format.ts';
import type { Contents } from './contents.ts';
import { firstPage } from './first-page.ts';
import { html, Markup } from './markup.ts';
import { readingsHtml } from './readings.ts';
import { wholeTable } from './table-data.ts';
import { trussList } from './truss/list.ts';
import type { Pictured } from './truss/overview.ts';

/** What was worked on again for a report: its members' sheets by their ordinals, and its trusses in order. */
export interface Shown {
  readonly rendered: ReadonlyMap<number, Uint8Array>;
  readonly pictured: readonly Pictured[];
}

/** Everything but letters and digits is escaped, so that a label cannot end the string or the style. */
const cssString = (text: string) =>
  `"${text.slice(0, 80).replace(/[^a-z\d]/giu, (char) => `\\${(char.codePointAt(0) ?? 32).toString(16)} `)}"`;

/** Each printed page names the project, and the member or joint whose sheet it is part of. */
function runningHeads(project: string, sheets: readonly { readonly id: string; readonly title: string }[]): string {
  const heads = sheets.map(({ id, title }) => `#${id}{page:${id}}@page ${id}{@top-right{content:${cssString(title)}}}`);
  return `@page{@bottom-left{content:${cssString(project)}}}${heads.join('')}`;
}

/** Of trusses: the most with which the first page has room for a picture; the most listed on it; and after it. */
const [PICTURED_FIRST, LISTED_FIRST, MOST_LISTED] = [3, 6, 1000];

const DATA_START = `<script type="application/json" id="${TABLE_DATA_ID}">`;

/** The member table's data, as JSON, out of a report. */
export function tableDataIn(report: string): string {
  const start = report.lastIndexOf(DATA_START) + DATA_START.length;
  return report.slice(start, report.indexOf('</script>', start));
}

const TRUSSES_MARK = '<!--trusses-->';

/** The list of the trusses, with their pictures and analysis, as HTML, out of a report. */
export const trussesIn = (report: string): string =>
  report
    .split(TRUSSES_MARK, 5)
    .filter((_, i) => i % 2 === 1)
    .join('');

const ANY_OTHER = 'For any other, set sheets=all, or run trusscheck explain FILE --member ID with the same settings.';

function onSheets({ mode, sheets, isCut }: Contents): string {
  if (mode === 'none') return 'This report was asked for with no calculation sheets.';
  const cut = `There is room for ${withCommas(sheets.size)} sheets only, which go to the worst. For any other, check its truss by itself, or run trusscheck explain FILE --member ID with the same settings.`;
  if (mode === 'all') return isCut ? cut : '';
  return `Those in bold have calculation sheets: each that fails, and the governing member of each group, or of each section where there is no group. Members that are the same share one. ${isCut ? cut : ANY_OTHER}`;
}

/** One file that needs nothing else. `tableParts` are the chunks' rows of the member table. */
export async function* reportHtml(
  summary: Summary,
  tally: TallyData,
  contents: Contents,
  { rendered, pictured }: Shown,
  tableParts: AsyncIterable<string>,
): AsyncIterable<Uint8Array | string> {
  const [project, { trusses }] = [projectOf(summary), contents];
  const table = await wholeTable(tableParts, summary.members, trusses);
  const sheets = [...contents.sheets].filter(([ordinal]) => rendered.has(ordinal));
  const ordinals = new Set(sheets.flatMap(([, { members }]) => members.map(([ordinal]) => ordinal)));
  const hasSheet = (ordinal: number) => ordinals.has(ordinal);
  const drawn =
    pictured.length > 0 ? (await import('./truss/section.ts')).trussPages(contents, pictured, hasSheet) : undefined;
  const joints = drawn?.joints ?? [];
  const heads = sheets.map(([ordinal, { members }]) => {
    const [, truss = '', member = ''] = members[0] ?? [];
    return { id: `member-${ordinal}`, title: labelOf({ truss, member }) };
  });
  const mark = new Markup(TRUSSES_MARK);
  const list = (most: number) => trussList(trusses, contents.pictures, most);
  const isLong = trusses.length > LISTED_FIRST;
  const picture = trusses.length <= PICTURED_FIRST && drawn?.picture();
  const opening = trusses.length > 1 && (isLong ? list(LISTED_FIRST) : [mark, list(LISTED_FIRST), mark]);
  yield html`<!doctype html><html lang="en"><head>
      <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src '${REPORT_SCRIPT_HASH}'">
      <title>${project}: calculation report</title><style>${new Markup(REPORT_STYLES + runningHeads(project, [...heads, ...joints]))}</style>
    </head><body><main class="report">
      ${firstPage(project, summary, tally, hasSheet, picture, opening)}
      ${isLong && html`<section>${mark}${list(MOST_LISTED)}${mark}</section>`}
      <section><h2>Members, worst first</h2><p class="small">${onSheets(contents)} ${table.remark}</p>
        <div id="member-table"><noscript>The table needs JavaScript. Every member is in schedule.csv.</noscript></div>
        <h2>How the input was read</h2>${readingsHtml(summary.readings)}
      </section>
      ${mark}${drawn?.sections}${mark}
    `.text;
  for (const [ordinal] of sheets) yield rendered.get(ordinal) ?? '';
  for (const joint of joints) yield joint.html().text;
  yield ` </main>${DATA_START}${table.data}</script><script>${REPORT_SCRIPT}</script></body></html>\n`;
}
