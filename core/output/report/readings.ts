import type { Reading } from '../../input/files/table.ts';
import { html, type Markup } from './markup.ts';

/** Which columns, units, sign convention and load cases were taken from each file. */
export function readingsHtml(readings: readonly Reading[]): Markup {
  const column = ({ heading, read_as: name, unit }: Reading['columns'][number]) =>
    html`<li><b>${heading}</b>${heading !== name && ` → ${name}`}${unit && !heading.endsWith(unit.replaceAll(' ', '_')) && html` <i>in ${unit}</i>`}</li>`;
  return html`${readings.map(
    ({ file, format, columns, passed_through: passed, remarks, warnings = [] }) => html`<div class="reading">
      <h3>${file} <span class="remark">${format}</span></h3>
      ${warnings.map((warning) => html`<p><b>${warning}</b></p>`)}
      ${columns.length > 0 && html`<ul class="chips">${columns.map(column)}</ul>`}
      ${passed.some(Boolean) && html`<p>Not read: ${passed.filter(Boolean).join(', ')}.</p>`} ${remarks.map((remark) => html`<p>${remark}</p>`)}
    </div>`,
  )}`;
}
