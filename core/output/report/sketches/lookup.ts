import { cellOf, type Axis, type Between, type Lookup } from '../../../model/lookup.ts';
import type { Point } from '../../../sections/outline.ts';
import { numberText } from '../equations/plain.ts';
import { html, type Markup } from '../markup.ts';
import { Drawing } from './drawing.ts';

const labelOf = ({ at, labels }: Axis, index: number) => labels?.[index] ?? numberText(at[index] ?? NaN);
const isUsed = ({ low, high }: Between, index: number) => index === low || index === high;

/** The entries that were used, with one more on each side. */
const about = ({ at }: Axis, { low, high }: Between) => [...at.keys()].filter((i) => i >= low - 1 && i <= high + 1);

function excerpt({ grid, row, column }: Lookup): Markup {
  const [rows, columns] = [about(grid.rows, row), about(grid.columns, column)];
  const cell = (i: number, k: number) => {
    const value = cellOf(grid, i, k);
    return html`<td class="${isUsed(row, i) && isUsed(column, k) ? 'n used' : 'n'}">${Number.isNaN(value) ? '–' : value.toFixed(2)}</td>`;
  };
  return html`<table>
    <thead><tr><th rowspan="2">${grid.name}: ${grid.rows.title}</th><th colspan="${columns.length}" class="n">${grid.columns.title}</th></tr>
    <tr>${columns.map((k) => html`<th class="n">${labelOf(grid.columns, k)}</th>`)}</tr></thead>
    <tbody>${rows.map((i) => html`<tr><th>${labelOf(grid.rows, i)}</th>${columns.map((k) => cell(i, k))}</tr>`)}</tbody>
  </table>`;
}

const [WIDTH, HEIGHT] = [170, 56];

/** The rows that were used, as curves along the table's columns, and the point that was read between them. */
function chart({ grid, row, column, result }: Lookup): Markup {
  const { at, title } = grid.columns;
  const values = grid.cells.flat().filter((value) => !Number.isNaN(value));
  const [first = 0, last = 1, least, most] = [at[0], at.at(-1), Math.min(0, ...values), Math.max(...values)];
  const place = (x: number, y: number): Point => [
    (WIDTH * (x - first)) / (last - first),
    (HEIGHT * (y - least)) / (most - least),
  ];
  const drawing = new Drawing(1, [34, HEIGHT + 14], true);
  drawing.line('dimension', place(first, most), place(first, least), place(last, least));
  for (const i of new Set([row.low, row.high]))
    drawing.line(
      'tear',
      ...at.flatMap((x, k) => (Number.isNaN(cellOf(grid, i, k)) ? [] : [place(x, cellOf(grid, i, k))])),
    );
  const read = place(column.value, result);
  drawing.line('axis', [0, read[1]], read, [read[0], 0]);
  drawing.circle('hole', read, 5);
  drawing.label(numberText(Number(result.toPrecision(3))), [0, read[1]], [-4, 3], 'end');
  drawing.label(`${title} = ${numberText(Number(column.value.toPrecision(3)))}`, [WIDTH / 2, 0], [0, 13]);
  return drawing.figure('curve', [WIDTH + 44, HEIGHT + 32], `${grid.name}, with the point that was read`, '');
}

export const lookupSketch = (lookup: Lookup): Markup =>
  html`<div class="lookup">${excerpt(lookup)}${chart(lookup)}</div>`;
