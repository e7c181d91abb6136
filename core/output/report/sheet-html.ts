import { withCommas } from '../../columns/thousands.ts';
import { passes, type Check, type Working } from '../../model/working.ts';
import { roundedUp } from '../results/format.ts';
import { inWords, labelOf } from '../results/wording.ts';
import type { Status } from '../results/result-row.ts';
import type { PlannedSheet } from './contents.ts';
import { equationMath, symbolMath, unitText } from './equations/mathml.ts';
import { quantityText } from './equations/plain.ts';
import { html, type Content, type Markup } from './markup.ts';
import { titleOf, caseOf, linesOf, proposalOf, sourceNote, type Sheet } from './sheet.ts';
import { lookupSketch } from './sketches/lookup.ts';

export const badge = (status: Status | 'UNCHECKED'): Markup => html`<span class="badge ${status}">${status}</span>`;

const verdictOf = (check: Check) =>
  passes(check) ? html`<span class="ok">OK</span>` : html`<span class="fails">FAILS</span>`;

function amount({ working: { rule } }: Check, value: number): string {
  return quantityText(value, rule.unit).replace(rule.unit, unitText(rule.unit));
}

export function comparison(check: Check): Markup {
  const [demand, capacity] = check.working.rule.compares;
  const side = (symbol: string, value: number) =>
    symbol === '1' ? symbol : html`${symbolMath(symbol)} = ${amount(check, value)}`;
  return html`${side(demand, check.demand)} ${passes(check) ? '≤' : '>'} ${side(capacity, check.capacity)}`;
}

function steps(working: Working): Markup {
  return html`${working.from?.map((source) => html`<h5>${titleOf(source.rule)} <span class="clause">${source.rule.clause}</span></h5><div class="source">${steps(source)}</div>`)}${working.lookup && lookupSketch(working.lookup)}${linesOf(
    working,
  ).map(
    ({ equation, values, unit, remark }) =>
      html`<div class="step">${equationMath(equation, values, unit)}${remark && html`<span class="remark">${remark}</span>`}</div>`,
  )}`;
}

/** A value that is worked out, and compared with nothing. */
export const valueHtml = (one: Working): Markup =>
  html`<section class="working"><h4>${titleOf(one.rule)} <span class="clause">${one.rule.clause}</span></h4><div>${steps(one)}</div></section>`;

/** `part` is what it is on, in a joint. */
export function workingOf(check: Check, part?: string): Markup {
  const { clause, source } = check.working.rule;
  return html`<section class="working">
    <h4>${titleOf(check.working.rule)}${part && `, ${part}`} <span class="clause">${clause}</span></h4>
    ${source && html`<p class="remark">${sourceNote(source)}</p>`}
    ${steps(check.working)}
    <p class="comparison">${comparison(check)}${caseOf(check) && `, under ${caseOf(check)}`} ${verdictOf(check)}</p>
  </section>`;
}

export function overview(
  checks: readonly Check[],
  governing: Check | undefined,
  partOf?: (check: Check) => string | undefined,
): Markup {
  const hasCases = checks.some(caseOf);
  const row = (check: Check) => {
    const { clause } = check.working.rule;
    return html`<tr class="${check === governing ? 'governs' : ''}">
      <td>${titleOf(check.working.rule)}</td>${partOf && html`<td class="nowrap">${partOf(check)}</td>`}<td>${clause}</td>${hasCases && html`<td>${caseOf(check)}</td>`}
      <td class="n">${amount(check, check.demand)}</td><td class="n">${amount(check, check.capacity)}</td>
      <td class="n">${roundedUp(check.ratio).toFixed(3)}</td><td>${verdictOf(check)}</td>
    </tr>`;
  };
  return html`<table>
    <thead><tr><th>Check</th>${partOf && html`<th>On</th>`}<th>Clause</th>${hasCases && html`<th>Case</th>`}<th class="n">Demand</th><th class="n">Capacity</th><th class="n">Ratio</th><th>Verdict</th></tr></thead>
    <tbody>${checks.map(row)}</tbody>
  </table>`;
}

function detailing(checks: readonly Check[]): Content {
  const row = (check: Check) =>
    html`<tr><td>${titleOf(check.working.rule)} <span class="clause">${check.working.rule.source ?? check.working.rule.clause}</span></td><td>${steps(check.working)}</td><td class="nowrap">${comparison(check)}</td><td>${verdictOf(check)}</td></tr>`;
  return (
    checks.length > 0 && html`<h3>Detailing</h3><table class="detailing"><tbody>${checks.map(row)}</tbody></table>`
  );
}

function loadsHtml({ loads: [head = [], ...rows], casesNotShown }: Sheet): Content {
  const align = (i: number) => (i > 0 ? 'n' : '');
  return (
    rows.length > 0 &&
    html`<table class="loads">
      <thead><tr>${head.map((cell, i) => html`<th class="${align(i)}">${cell}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell, i) => html`<td class="${align(i)}">${cell.replace(/^-(?=[\d.]+$)/, '−')}</td>`)}</tr>`)}</tbody>
    </table>
    ${casesNotShown > 0 && html`<p class="remark">${casesNotShown} further cases govern nothing.</p>`}`
  );
}

export const said = (heading: string, text: Content): Content =>
  text && html`<p class="said"><b>${heading}</b> ${text}</p>`;

const isOneLineRule = ({ working: { rule } }: Check) => rule.kind === 'detailing' && rule.steps.length === 1;

/** Each name is where the links to that member lead. */
function sharers({ members, count }: PlannedSheet): Content {
  const names = members
    .slice(1)
    .map(
      ([ordinal, truss, member], i) =>
        html`${i > 0 && ', '}<span id="member-${ordinal}">${labelOf({ truss, member })}</span>`,
    );
  const more = count > members.length && `, and ${withCommas(count - members.length)} more`;
  return count > 1 && said('Also for these, which have the same inputs:', [names, more, '.']);
}

export function sheetHtml(sheet: Sheet, planned?: PlannedSheet): Markup {
  const { labels, title, results, governing, basis, checks, inputs, fixes } = sheet;
  const [besideInputs, besideLoads] = sheet.sketches();
  const worked = checks.filter((check) => !isOneLineRule(check));
  const isNewProposal = results.status === 'PASS' && results.proposed_section;
  return html`<article class="sheet" id="member-${labels.ordinal}">
    <header>
      <h2>${title}</h2>
      <span class="what">${[results.checked_section, labels.group && `group ${labels.group}`].filter(Boolean).join(' · ')}</span>
      ${results.governing && html`<span>Utilisation <b>${results.utilisation?.toFixed(3)}</b></span>`} ${badge(results.status)}
    </header>
    ${planned && sharers(planned)}
    ${fixes.length > 0 && html`<div class="fix"><b>How to fix it</b><ul>${fixes.map((fix) => html`<li>${fix}</li>`)}</ul></div>`}
    ${
      inputs.length > 0 &&
      html`<div class="given">
      <table class="inputs"><tbody>${inputs.map(([name, value]) => html`<tr><th>${name}</th><td>${value}</td></tr>`)}</tbody></table>
      ${besideInputs}
    </div>`
    }
    <div class="given">${besideLoads}<div>${loadsHtml(sheet)}</div></div>
    ${worked.length > 0 && overview(worked, governing)}
    ${isNewProposal && said(`${sheet.proposalIs}:`, `${proposalOf(results)}; utilisation ${results.proposed_utilisation ?? 0}.`)}
    ${said('Not checked:', results.unchecked && `${inWords(results.unchecked)}.`)}
    ${said('Assumed:', results.assumed && `${results.assumed}.`)} ${said('Notes:', results.notes)}
    ${worked.length > 0 && html`<h3>Calculation <span class="remark">numbers in formulas are in N, mm and MPa</span></h3>`}
    ${basis.map(valueHtml)}
    ${worked.map((check) => workingOf(check))} ${detailing(checks.filter(isOneLineRule))}
  </article>`;
}
