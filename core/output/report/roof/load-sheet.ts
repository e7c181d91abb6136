import { MAY_BE_ABSENT, type RoofCase } from '../../../codes/is875/roof-loads.ts';
import { outlineOf } from '../../../model/roof/forms.ts';
import type { Tried } from '../../../optimise/roof.ts';
import type { RoofOutcome } from '../../outcome.ts';
import { rounded } from '../../results/format.ts';
import { describeShape, TABLES_NOT_SEEN } from '../../roof/remarks.ts';
import { html, type Content, type Markup } from '../markup.ts';
import { valueHtml } from '../sheet-html.ts';
import { capitalised } from '../sheet.ts';
import { table } from '../table.ts';
import { dimensionedSketch, loadSketch, outlineSketch } from './sketches.ts';

const MOST_PICTURED = 6;
const kindOf = ({ families }: Tried) => families.join(', ') || 'angles';

/** The lightest stands first, beside the runners-up. */
export function choiceHtml({ choice: { tried }, read }: RoofOutcome): Content {
  const area = (read.shape.span * read.site.bay) / 1e6;
  const name = (one: Tried) => `${capitalised(describeShape(one.shape))}, ${kindOf(one)}`;
  const pictures = tried.slice(0, MOST_PICTURED).flatMap((one, place) => {
    if (typeof one.outcome === 'string') return [];
    const { members, joints, purlins, total } = one.outcome;
    const kg = (mass: number | undefined) => (mass === undefined ? '?' : rounded(mass, 0));
    return outlineSketch(
      outlineOf(one.shape),
      html`<b>${(total / area).toFixed(2)} kg/m²${place === 0 && ': chosen'}</b><br>${name(one)}<br>Members ${kg(members)}, joints ${kg(joints)}, purlins ${kg(purlins)} kg`,
    );
  });
  const others = tried.flatMap((one, place) => {
    if (typeof one.outcome === 'string') return `${name(one)}: ${one.outcome}.`;
    return place < MOST_PICTURED ? [] : `${name(one)}: ${(one.outcome.total / area).toFixed(2)} kg/m².`;
  });
  return (
    tried.length > 1 &&
    html`<h3>What was tried</h3><div class="outlines">${pictures}</div>
    <p class="remark">Each is one truss with the purlins of one bay, for each m² of plan; bracing is left out. ${tried.some(({ outcome }) => typeof outcome !== 'string' && outcome.joints === undefined) && 'Joints marked ? could not all be designed, and are taken as a quarter of the members.'} ${others.join(' ')}</p>`
  );
}

function nodeTable({ outline }: RoofOutcome, cases: readonly RoofCase[]): Markup {
  const kN = (force = 0) => (Math.abs(force) < 5e-4 ? '' : force.toFixed(3).replace('-', '−'));
  const axesOf = ({ forces }: RoofCase) => (forces.some(([x]) => x !== 0) ? ([0, 1] as const) : ([1] as const));
  const columns = cases.flatMap((one) => axesOf(one).map((axis) => [one, axis] as const));
  const rows = outline.top.map(({ label }, i) => [
    label,
    ...columns.map(([{ forces }, axis]) => kN(forces[i]?.[axis])),
  ]);
  const totals = columns.map(
    ([{ forces }, axis]) => html`<b>${kN(forces.reduce((sum, force) => sum + force[axis], 0))}</b>`,
  );
  return table(
    ['Node', ...columns.map(([{ name }, axis]) => `${name}, ${'xy'.charAt(axis)}`)],
    [...rows, [html`<b>Sum</b>`, ...totals]],
    [0],
  );
}

/** Every factor with its source, and the node loads that come of them. */
export function loadSheetHtml(roof: RoofOutcome, name: string): Markup {
  const { read, choice, outline, loads } = roof;
  const [{ site }, { shape }] = [read, choice.chosen];
  const largest = Math.max(...loads.cases.flatMap(({ forces }) => forces.map((force) => Math.hypot(...force))));
  const [gravity, winds] = [false, true].map((isWind) =>
    loads.cases.filter(({ role }) => (role === 'wind') === isWind),
  );
  const inputs = [
    ['Roof', `${describeShape(shape)}; span ${shape.span}, rise ${shape.rise}`],
    ['Building', `trusses at ${site.bay}, eaves at ${site.eaves}; openings ${site.openings} %`],
    ['Site', `Vb ${site.speed} m/s; terrain ${site.terrain}; ${site.isInBelt ? 'in' : 'outside'} the cyclone belt`],
    ['Ties', `at ${outline.tied.map(({ label }) => label).join(', ') || 'the supports only'}`],
  ];
  return html`<section class="loads-sheet"><h2>Load sheet${name && ` of ${name.slice(0, 80)}`}</h2>
    <p class="fix">${TABLES_NOT_SEEN} It is to the editions of 1987 (Parts 1 and 2) and 2015 (Part 3), without their amendments. Each value can be given on the roof's row.</p>
    <div class="given"><table class="inputs"><tbody>${inputs.map(([what, value]) => html`<tr><th>${what}</th><td>${value}</td></tr>`)}</tbody></table>${dimensionedSketch(outline)}</div>
    <h3>Factors <span class="remark">numbers in formulas are in kN and m</span></h3>${loads.workings.map(valueHtml)}
    <h3>Node loads <span class="remark">unfactored, in kN; y is up</span></h3>
    <div class="outlines">${loads.cases.map((one) => loadSketch(outline, one, largest))}</div>
    ${[gravity, ...[0, 3, 6].map((from) => winds?.slice(from, from + 3))].map((cases = []) => cases.length > 0 && nodeTable(roof, cases))}
    <p class="remark">The members' own weight is added to DL. ${MAY_BE_ABSENT} is dead load that may be absent, with a further allowance for the joints' weight; the combinations are made with it and without. LL left and LL right act apart and together.</p>
  </section>`;
}
