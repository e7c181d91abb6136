import { listed } from '../../../columns/errors.ts';
import { largestMove } from '../../../analysis/mechanism.ts';
import { entry, type Structure } from '../../../model/truss/structure.ts';
import { within } from '../../../model/working.ts';
import type { Analysed, SolvedCase, TrussOutcome } from '../../outcome.ts';
import { counted, rounded } from '../../results/format.ts';
import type { Contents } from '../contents.ts';
import { jointSheets, jointsHtml, type JointSheet } from '../joints/joints.ts';
import { html, type Content, type Markup } from '../markup.ts';
import { choiceHtml, loadSheetHtml } from '../roof/load-sheet.ts';
import { table } from '../table.ts';
import { caseFigures, shown } from './case-figures.ts';
import { overviewHtml, type HasSheet, type Pictured } from './overview.ts';

/** With more cases than the first, only those that are given are listed. */
const [FEW_CASES, MOST_CASES] = [24, 60];

/** The members that may be drawn in one truss's pictures of its cases, in all. */
const DRAWN_MEMBERS = 20_000;
const MOST_FIGURES = 24;

const isGiven = ({ combination: { terms } }: SolvedCase) => terms.length === 1 && terms[0]?.[1] === 1;

function equilibriumTable({ normal }: Structure, { cases, knowsMoves }: Analysed): Markup {
  const axes = ([0, 1, 2] as const).filter((axis) => axis !== normal);
  const kN = (force: number) =>
    (rounded(force / 1000, 3) + 0)
      .toFixed(3)
      .replace(/^-(?=.*[1-9])/, '−')
      .replace('-', '');
  const given = cases.length > FEW_CASES ? cases.filter(isGiven) : [];
  const some = (given.length > 0 ? given : cases).slice(0, MOST_CASES);
  const rows = some.map(({ combination, isDesign, equilibrium, solution }) => [
    isDesign ? html`<b>${combination.name}</b>` : combination.name,
    ...axes.flatMap((axis) => [kN(equilibrium.loads[axis]), kN(equilibrium.reactions[axis])]),
    kN(equilibrium.moment / 1000),
    kN(equilibrium.residual),
    knowsMoves && shown(largestMove(solution.moves)),
  ]);
  const headings = axes.flatMap((axis) => [`Loads ${'xyz'.charAt(axis)}`, 'Reactions']);
  return html`<h3>Equilibrium</h3>${table(['Case', ...headings, 'Moment left', 'Worst node', 'Moves, mm'], rows, [0])}
    <p class="remark">In kN and kN m. ${some.some(({ isDesign }) => isDesign) && 'The members are designed for the cases in bold.'} "Worst node" is the largest force that the members leave unbalanced at any node.
    ${cases.length > some.length && `${cases.length - some.length} further cases and combinations balance too; forces.csv has them all.`}</p>`;
}

function deflectionLine({ nodes }: Structure, { deflection, deflectionRatio }: Analysed): Content {
  if (!deflection) return html`<p>Deflection is not checked.</p>`;
  const { node, axis, size, span, ratio, caseName } = deflection;
  return html`<p><b>Deflection.</b> Under ${caseName}, node ${entry(nodes, node).label} moves ${shown(size)} mm along ${'xyz'.charAt(axis)}.
    The limit is ${rounded(span, 0)} / ${deflectionRatio} = ${shown(span / deflectionRatio)} mm.
    ${within(ratio) ? html`<span class="ok">OK</span>` : html`<span class="fails">FAILS</span>`}</p>`;
}

function casesHtml(structure: Structure, { cases, knowsMoves }: Analysed, withCombinations: boolean): Content {
  const room = Math.min(MOST_FIGURES, Math.max(1, Math.floor(DRAWN_MEMBERS / (2 * structure.links.length))));
  const drawn = [...cases.filter(isGiven), ...(withCombinations ? cases.filter((one) => !isGiven(one)) : [])].slice(
    0,
    room,
  );
  return html`<div class="${!withCombinations && 'unprinted'}"><h3>Loads, forces and deflected shape</h3>${drawn.map(
    (one) => {
      const content = html`<summary>${one.combination.name}</summary>${caseFigures(structure, one, knowsMoves)}`;
      return isGiven(one) && withCombinations
        ? html`<details class="case" open>${content}</details>`
        : html`<details class="case">${content}</details>`;
    },
  )}${drawn.length < cases.length && html`<p class="remark">The other cases are in forces.csv and nodes.csv.</p>`}</div>`;
}

function massesHtml({ masses = [], maxSections = 0 }: TrussOutcome): Content {
  const chosen = masses.findLast(([sections]) => sections <= maxSections);
  const rows = masses.map((one, i) => {
    const cells = [one[0], one[1].toFixed(1), i > 0 && ((masses[i - 1]?.[1] ?? 0) - one[1]).toFixed(1)];
    return one === chosen ? cells.map((cell) => html`<b>${cell}</b>`) : cells;
  });
  return (
    rows.length > 0 &&
    html`<h3>What each further section saves</h3><div class="narrow">${table(['Sections', 'Members, kg', 'Saves, kg'], rows, [])}</div>
    <p class="remark">For strength, under the forces of the proposed design. max_sections is ${maxSections}.</p>`
  );
}

function describe({ nodes, links, normal }: Structure, analysed: Analysed | undefined): string {
  const bent = links.filter(({ fixity }) => fixity).length;
  const size = `A ${normal === undefined ? 'space' : 'plane'} truss of ${counted(nodes.length, 'node')} and ${counted(links.length, 'member')}`;
  if (!analysed) return `${size}.`;
  const joints =
    bent === 0 ? 'all pin-ended' : bent === links.length ? 'with rigid joints' : `${bent} of them with rigid joints`;
  const kind =
    bent > 0 ? '' : analysed.isDeterminate ? ' It is statically determinate.' : ' It is statically indeterminate.';
  return `${size}, ${joints}.${kind} It is analysed by the linear stiffness method, with the checked sections.`;
}

/** The first few trusses have pictures of their combinations too. */
const IN_FULL = 3;

function trussHtml(
  pictured: Pictured,
  place: number,
  alike: readonly string[],
  hasSheet: HasSheet,
  withSheets: ReadonlySet<string>,
): Markup {
  const { outcome } = pictured;
  const { name, drawn, fault, analysed, remarks, roof } = outcome;
  return html`<section class="truss" id="truss-${outcome.ordinals[0]}"><h2>${name === '' ? 'The truss' : `Truss ${name.slice(0, 80)}`}</h2>
    ${alike.length > 0 && html`<p>With the same drawing, utilisation and deflection, and not shown again: ${listed(alike)}.</p>`}
    ${fault && html`<p class="fix">${fault}</p>`}
    ${overviewHtml(pictured, hasSheet, true)}
    ${drawn && html`<p>${describe(drawn.structure, analysed)} ${!analysed && !fault && 'Its forces are taken as given.'} ${remarks.filter((remark) => remark !== fault).join(' ')}</p>`}
    ${roof && choiceHtml(roof)}
    ${drawn && analysed && [!fault && deflectionLine(drawn.structure, analysed), equilibriumTable(drawn.structure, analysed)]}
    ${massesHtml(outcome)} ${jointsHtml(outcome, withSheets)} ${drawn && analysed && casesHtml(drawn.structure, analysed, place < IN_FULL && !roof)}
  </section>${roof && loadSheetHtml(roof, name)}`;
}

/** What a report has on the trusses that were worked on whole. `picture` is of the worst, for the first page. */
export function trussPages(
  { trusses, pictures, mode }: Contents,
  pictured: readonly Pictured[],
  hasSheet: HasSheet,
): { picture: () => Content; sections: Content; joints: JointSheet[] } {
  const joints = jointSheets(
    pictured.map(({ outcome }) => outcome),
    mode,
  );
  const ids = new Set(joints.map(({ id }) => id));
  const shown = [...pictures.values()].reduce((count, alike) => count + 1 + alike.length, 0);
  const alikeOf = ({ outcome }: Pictured) => pictures.get(outcome.ordinals[0]) ?? [];
  const sections = [
    pictured.map((one, place) => trussHtml(one, place, alikeOf(one), hasSheet, ids)),
    shown < trusses.filter(([, { whole }]) => whole).length &&
      html`<p class="follows">Only the worst trusses are drawn. To see another, set sheets=all or check it by itself.</p>`,
  ];
  return { picture: () => overviewHtml(entry(pictured, 0), hasSheet, false), sections, joints };
}
