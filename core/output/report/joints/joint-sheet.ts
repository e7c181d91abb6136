import { worstOfEach } from '../../../check/bending.ts';
import { governingOf, statusOfJoint, type Finding, type Joint } from '../../../check/joint/joint.ts';
import type { Site } from '../../../model/truss/site.ts';
import { passes } from '../../../model/working.ts';
import { detailOf } from '../../drawing/detail.ts';
import { waysAt } from '../../drawing/truss-drawing.ts';
import { settingOut } from '../../joint/describe.ts';
import { notesOnJoint, utilisationOf } from '../../joint/rows.ts';
import { rounded } from '../../results/format.ts';
import type { Shop } from '../../shop/shop.ts';
import { html, type Markup } from '../markup.ts';
import { badge, comparison, overview, said, workingOf } from '../sheet-html.ts';
import { titleOf } from '../sheet.ts';
import { table } from '../table.ts';
import { svgOf } from './svg.ts';

/** The members' forces in the cases that govern something. */
function forcesTable({ findings, cases, links }: Joint, { structure }: Site): Markup {
  const used = new Set(findings.map(({ check }) => check.loadCase));
  const kN = (force = 0) => String(rounded(force / 1000, 1) + 0).replace('-', '−');
  const rows = cases
    .filter(({ loadCase }) => used.has(loadCase))
    .map(({ loadCase, actions }) => [loadCase.name, ...links.map((link) => kN(actions.get(link)?.N))]);
  return table(
    ['Case; kN, tension +', ...links.map((link) => structure.links[link]?.label.slice(0, 40) ?? '')],
    rows,
    [0],
  );
}

export function jointSheet(id: string, title: string, joint: Joint, site: Site, shop: Shop | undefined): Markup {
  const { findings, kind, unchecked } = joint;
  const {
    rows: [headings = [], ...rows],
    lines,
  } = settingOut(shop, joint);
  const sketch = detailOf(shop, joint, waysAt(site, joint.node), 14);
  const { low, high } = sketch.box;
  const parts = new Map(findings.map(({ check, part }) => [check, part]));
  const isLimit = ({ check }: Finding) => check.working.rule.kind !== 'strength' && passes(check);
  // A member's own bolts and welds are worked out on its sheet.
  const own = findings.filter(({ on }) => on !== 'connection');
  const worked = worstOfEach(own.filter((one) => !isLimit(one)).map(({ check }) => check));
  const checks = findings.filter((one) => !isLimit(one)).map(({ check }) => check);
  const limits = worstOfEach(own.filter(isLimit).map(({ check }) => check));
  const fixes = new Set(
    findings.flatMap(({ check, part }) =>
      passes(check) ? [] : `${titleOf(check.working.rule)}, ${part}. ${check.working.rule.fix}.`,
    ),
  );
  return html`<article class="sheet" id="${id}">
    <header><h2>${title}</h2><span class="what">${kind}</span><span>Utilisation <b>${utilisationOf(joint)?.toFixed(3)}</b></span> ${badge(statusOfJoint(joint))}</header>
    ${fixes.size > 0 && html`<div class="fix"><b>How to fix it</b><ul>${[...fixes].map((fix) => html`<li>${fix}</li>`)}</ul></div>`}
    <figure>${svgOf(sketch, `${title}, to scale`, Math.max(1100, 2 * (high[1] - low[1])))}</figure>
    ${table(headings, rows, [0, 1, 2, headings.length - 1])}<p>${lines.join(' ')}</p>
    ${forcesTable(joint, site)}
    ${overview(checks, governingOf(joint)?.check, (check) => parts.get(check))}
    ${limits.length > 0 && html`<h3>Limits <span class="remark">the nearest of each kind; all are met</span></h3>`}
    ${table(
      ['Limit', 'On', 'Clause', ''],
      limits.map((check) => [
        titleOf(check.working.rule),
        parts.get(check),
        check.working.rule.clause,
        comparison(check),
      ]),
      [0, 1, 2],
    )}
    ${said('Not checked:', unchecked.length > 0 && `${unchecked.join('; ')}.`)}
    ${said('Notes:', notesOnJoint(joint))}
    <h3>Calculation <span class="remark">the worst of each kind; numbers in formulas are in N, mm and MPa</span></h3>
    ${worked.map((check) => workingOf(check, parts.get(check)))}
  </article>`;
}
