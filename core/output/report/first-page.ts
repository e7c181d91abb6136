import { IS1905 } from '../../codes/is1905/index.ts';
import { withCommas } from '../../columns/thousands.ts';
import { mainReasons, steelSentence, uncheckedItems, type Summary } from '../results/summary.ts';
import { counted } from '../results/format.ts';
import type { Notable, TallyData } from '../results/tally.ts';
import { labelOf } from '../results/wording.ts';
import { utilisationChart } from './chart.ts';
import { html, type Content, type Markup } from './markup.ts';
import { badge } from './sheet-html.ts';
import { capitalised } from './sheet.ts';

function outsideTheChecks({ trusses }: TallyData): string[] {
  const analysed = trusses.filter(([, { whole }]) => whole?.isAnalysed).length;
  const given = 'the analysis, the deflection of the whole truss and the lengths between restraints';
  const loads = trusses.every(([, { whole }]) => whole?.roof) ? "The roof's particulars" : 'The loads';
  return [
    analysed === trusses.length
      ? `${loads} and the supports, which are taken as given.`
      : `The loads, which are taken as given; and${analysed > 0 ? ', where forces are given,' : ''} ${given}.`,
    'Stability of the whole truss, bracing, fatigue, fire, corrosion and seismic detailing.',
  ];
}

const kg = (mass: number) => `${withCommas(Math.round(mass))} kg`;

export function countTiles({ counts, members }: Summary): Markup {
  const meanings = { FAIL: 'fail', ERROR: 'with errors', PASS: 'pass as given', DESIGNED: 'designed here' } as const;
  const tile = (status: string, count: number, meaning: string) =>
    html`<div class="${count > 0 ? status : 'none'}"><b>${withCommas(count)}</b> ${meaning}</div>`;
  return html`<div class="tiles">
    ${tile('all', members, members === 1 ? 'member' : 'members')}
    ${(['FAIL', 'ERROR', 'PASS', 'DESIGNED'] as const).map((status) => tile(status, counts[status], meanings[status]))}
  </div>`;
}

/** Members that fail, then those that could not be checked. */
function troubles(
  { counts, readings, with_unchecked: partly = 0 }: Summary,
  { worst, errors }: TallyData,
  hasSheet: (ordinal: number) => boolean,
  most: number,
): Markup {
  const total = counts.FAIL + counts.ERROR;
  const warnings = readings.flatMap((reading) => reading.warnings ?? []);
  if (total === 0 && warnings.length > 0)
    return html`<p>No member that was checked fails. <b>${warnings.join(' ')}</b></p>`;
  const caveat = partly > 0 ? ' What the checks leave out is listed below.' : '';
  if (total === 0) return html`<p class="all-pass">No member fails, and every member was checked.${caveat}</p>`;
  const shown = [
    ...worst.filter(({ status }) => status === 'FAIL').slice(0, most - Math.min(most >> 1, errors.length)),
    ...errors.filter(({ why }, i) => errors.findIndex((other) => other.why === why) === i),
  ].slice(0, most);
  const row = (one: Notable) => html`<tr>
    <td class="label">${hasSheet(one.ordinal) ? html`<a href="#member-${one.ordinal}">${labelOf(one)}</a>` : labelOf(one)}</td>
    <td>${badge(one.status)}</td><td class="nowrap">${one.section}</td><td>${mainReasons(one).join('; ')}</td><td class="nowrap">${one.proposed}</td>
  </tr>`;
  return html`${warnings.length > 0 && html`<p><b>${warnings.join(' ')}</b></p>`}<h2>Failures</h2>
    <table><thead><tr><th>Member</th><th>Status</th><th>Section</th><th>Why</th><th>Proposed</th></tr></thead><tbody>${shown.map(row)}</tbody></table>
    ${total > shown.length && html`<p class="remark">And ${withCommas(total - shown.length)} more, in the table of members.</p>`}`;
}

function steel(summary: Summary): Markup {
  const { compared, given, proposed } = summary.mass_kg;
  const masses = compared.given > 0 ? compared : { given, proposed };
  const most = Math.max(masses.given, masses.proposed);
  const bar = (name: string, mass: number) =>
    mass > 0 &&
    html`<div class="mass"><span>${name}</span><meter max="${most}" value="${mass}" aria-label="${name}"></meter><b>${kg(mass)}</b></div>`;
  return html`${bar('Given', masses.given)} ${bar('Proposed', masses.proposed)}
    <p>${steelSentence(summary).replace(' %', '\u00a0%')} That is members only.</p>`;
}

const list = (items: readonly Content[]) => html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

function kindsIn({ codes }: Summary): string {
  const kinds = [
    codes.join() !== IS1905.title && 'steel truss members and joints',
    codes.includes(IS1905.title) && 'masonry',
  ];
  return kinds.filter(Boolean).join('; ');
}

export function firstPage(
  project: string,
  summary: Summary,
  tally: TallyData,
  hasSheet: (ordinal: number) => boolean,
  picture: Content,
  trusses: Content,
): Markup {
  const settings = Object.entries(summary.settings).filter(([name]) => name !== 'project');
  const assumed = tally.assumed
    .toSorted((a, b) => b[1] - a[1])
    .map(([what, count]) => `${what} (${withCommas(count)})`);
  return html`<section class="first-page">
    <p class="kind">Calculation report: ${kindsIn(summary)}</p>
    <h1>${project}</h1>${picture}
    <table class="inputs"><tbody>
      <tr><th>Code</th><td>${summary.codes.join('; ')}</td></tr>
      ${summary.inputs.slice(0, 4).map(({ name, sha256 }) => html`<tr><th>Input</th><td>${name} <code>SHA-256 ${sha256}</code></td></tr>`)}
      ${summary.inputs.length > 4 && html`<tr><th></th><td>and ${counted(summary.inputs.length - 4, 'more file')}, listed in summary.json</td></tr>`}
      ${settings.length > 0 && html`<tr><th>Settings</th><td>${settings.map(([name, value]) => `${name} = ${value.slice(0, 200)}`).join('; ')}</td></tr>`}
      <tr><th>Program</th><td>trusscheck ${summary.product_version}</td></tr>
    </tbody></table>
    ${countTiles(summary)} ${trusses} ${troubles(summary, tally, hasSheet, trusses ? 3 : 6)}
    <div class="columns">
      <div><h2>Members by utilisation</h2>${utilisationChart(tally.histogram)}</div>
      ${steelSentence(summary) && html`<div><h2>Steel</h2>${steel(summary)}</div>`}
    </div>
    <div class="flowing small">
      <div><h2>Assumptions</h2>${list([...summary.reminders.slice(summary.readings.flatMap(({ warnings = [] }) => warnings).length), assumed.length > 0 && capitalised(`defaults taken, with the number of members: ${assumed.join('; ')}.`)].filter(Boolean))}</div>
      <div><h2>Outside these checks</h2>${list([...uncheckedItems(summary).map((item) => `${capitalised(item)}.`), ...outsideTheChecks(tally)])}</div>
    </div>
    <table class="signatures"><tbody><tr><td>Prepared by</td><td>Checked by</td><td>Date</td></tr></tbody></table>
  </section>`;
}
