import { withCommas } from '../../../columns/thousands.ts';
import { counted } from '../../results/format.ts';
import { statusOf, type Totals, type TrussTotal } from '../../truss/truss-tally.ts';
import type { Contents } from '../contents.ts';
import { html, type Content, type Markup } from '../markup.ts';
import { badge } from '../sheet-html.ts';
import { table } from '../table.ts';

const kg = (grams: number, isWhole: boolean) => isWhole && grams > 0 && withCommas(Math.round(grams / 1000));

const COLUMNS: readonly (readonly [heading: string, cell: (total: TrussTotal) => Content])[] = [
  ['Members', ({ members }) => members],
  ['Failing', ({ failing }) => failing > 0 && failing],
  ['Errors', ({ errors }) => errors > 0 && errors],
  ['Utilisation', ({ utilisation }) => utilisation >= 0 && utilisation.toFixed(3)],
  ['Governed by', ({ governing }) => governing !== '' && governing.slice(0, 120)],
  ['kg', ({ mass, errors }) => kg(mass, errors === 0)],
  ['Proposed', ({ proposedMass, unproposed }) => kg(proposedMass, unproposed === 0)],
  ['Deflection, mm', ({ whole }) => whole?.deflection?.map((mm) => mm.toFixed(1)).join(' of ') ?? false],
];

function headline(totals: Totals): string {
  const count = (status: string) => totals.filter(([, total]) => statusOf(total) === status).length;
  const [failing, errors] = [count('FAIL'), count('ERROR')];
  const troubles = [
    failing > 0 && counted(failing, 'fails', 'fail'),
    errors > 0 && counted(errors, 'has errors', 'have errors'),
  ];
  return `of ${withCommas(totals.length)}, ${troubles.filter(Boolean).join(' and ') || 'none fails'}`;
}

/** The first of `totals`, which stand worst first. A name leads to its members. */
export function trussList(totals: Totals, pictures: Contents['pictures'], most: number): Markup {
  const shown = totals.slice(0, most);
  const columns = COLUMNS.filter(([, cell]) => shown.some(([, total]) => cell(total) !== false));
  const rows = shown.map(([name, total]) => {
    const [first = -1] = total.whole?.ordinals ?? [];
    return [
      html`<a href="#member-table" data-truss="${name.slice(0, 240)}">${name.slice(0, 80) || '(no name)'}</a>${pictures.has(first) && html` <a class="remark unprinted" href="#truss-${first}">drawn</a>`}`,
      badge(statusOf(total)),
      ...columns.map(([, cell]) => cell(total)),
    ];
  });
  const texts = [0, 1, 2 + columns.findIndex(([heading]) => heading === 'Governed by')];
  return html`<div class="truss-list"><h2>Trusses, worst first <span class="remark">${headline(totals)}${totals.length > most && `; these are the first ${withCommas(most)}`}</span></h2>
    ${table(['Truss', 'Status', ...columns.map(([heading]) => heading)], rows, texts)}</div>`;
}
