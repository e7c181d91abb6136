import { html, type Content, type Markup } from './markup.ts';

/** `texts` are the columns that are not numbers. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly Content[])[],
  texts: readonly number[],
): Markup {
  const align = (i: number) => (texts.includes(i) ? '' : 'n');
  return html`<div class="scrolls"><table><thead><tr>${headings.map((heading, i) => html`<th class="${align(i)}">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map((cell, i) => html`<td class="${align(i)}">${cell}</td>`)}</tr>`)}</tbody></table></div>`;
}
