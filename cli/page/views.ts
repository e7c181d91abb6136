import { InputError } from '../../core/columns/errors.ts';
import { withCommas } from '../../core/columns/thousands.ts';
import type { Reading } from '../../core/input/files/table.ts';
import { conclusionsOf, listedIn, type Comparison } from '../../core/output/compare/comparison.ts';
import { countTiles } from '../../core/output/report/first-page.ts';
import { html } from '../../core/output/report/markup.ts';
import { readingsHtml } from '../../core/output/report/readings.ts';
import { table } from '../../core/output/report/table.ts';
import { steelSentence, type Summary } from '../../core/output/results/summary.ts';
import { faultOf } from '../faults.ts';
import { Refusal } from './http.ts';

/** Messages are written for the command line; the page has settings in place of flags. */
export function withoutFlags(message: string): string {
  return message
    .replace(/--set /g, 'the setting ')
    .replace('Run "trusscheck template" for a starter schedule', 'The starter schedule above shows what is needed');
}

export function inPageTerms(error: unknown): string {
  if (error instanceof InputError || error instanceof Refusal) return withoutFlags(error.message);
  console.error(error);
  return faultOf(error) ?? 'Something went wrong inside trusscheck. The terminal that started it shows the details.';
}

export const previewHtml = (readings: readonly Reading[]): string => withoutFlags(readingsHtml(readings).text);

export const resultsHtml = (summary: Summary): string =>
  html`${countTiles(summary)}<ul>${[steelSentence(summary), ...summary.reminders].filter(Boolean).map((line) => html`<li>${line}</li>`)}</ul>`
    .text;

export const comparisonHtml = (comparison: Comparison): string =>
  html`<ul>${conclusionsOf(comparison).map((line) => html`<li>${line}</li>`)}</ul>${listedIn(comparison).map(
    ({ topic, title, rows, more }) =>
      html`<h3 class="${topic === 'newFailures' && 'fails'}">${title}</h3>${table(['Member', 'Before', 'After', ''], rows, [0, 1, 2, 3])}
      ${more > 0 && html`<p class="remark">And ${withCommas(more)} more.</p>`}`,
  )}`.text;
