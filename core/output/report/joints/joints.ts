import { governingOf, statusOfJoint, type Joint } from '../../../check/joint/joint.ts';
import { LIMITS } from '../../../columns/limits.ts';
import { elevationOf, sizeOf } from '../../drawing/elevation.ts';
import { APPROVAL } from '../../drawing/template.ts';
import { notesOn } from '../../drawing/truss-drawing.ts';
import { unjoinedTruss } from '../../joint/remarks.ts';
import { utilisationOf } from '../../joint/rows.ts';
import type { TrussOutcome } from '../../outcome.ts';
import { rounded } from '../../results/format.ts';
import { severityOf } from '../../results/severity.ts';
import { shopOf, type Shop } from '../../shop/shop.ts';
import { html, type Content, type Markup } from '../markup.ts';
import type { Sheets } from '../picks.ts';
import { badge } from '../sheet-html.ts';
import { capitalised, titleOf } from '../sheet.ts';
import { table } from '../table.ts';
import { jointSheet } from './joint-sheet.ts';
import { svgOf } from './svg.ts';

const [MOST_SHEETS, MOST_LISTED] = [200, 200];

const jointId = ({ ordinals }: TrussOutcome, { node }: Joint): string => `joint-${ordinals[0]}-${node}`;

const jointsOf = ({ made }: TrussOutcome) => made?.built.joined?.joints ?? [];

const severityOfJoint = (joint: Joint) =>
  severityOf({ status: statusOfJoint(joint) === 'FAIL' ? 'FAIL' : 'PASS', utilisation: utilisationOf(joint) ?? 0 });

export interface JointSheet {
  readonly id: string;
  readonly title: string;
  html(): Markup;
}

/** Those that fail, and the worst of each kind in its truss. */
function governing(joints: readonly Joint[]): Joint[] {
  const worstFirst = joints.toSorted((a, b) => severityOfJoint(b) - severityOfJoint(a));
  return joints.filter(
    (joint) => statusOfJoint(joint) === 'FAIL' || joint === worstFirst.find(({ kind }) => kind === joint.kind),
  );
}

/** In the order of their trusses. Where there are too many joints, the worst have them. */
export function jointSheets(outcomes: readonly TrussOutcome[], mode: Sheets): JointSheet[] {
  if (mode === 'none') return [];
  const all = outcomes.flatMap((outcome) => {
    const designed = jointsOf(outcome).filter(({ detail }) => detail);
    return (mode === 'all' ? designed : governing(designed)).map((joint) => ({ outcome, joint }));
  });
  const worstFirst = all.toSorted((a, b) => severityOfJoint(b.joint) - severityOfJoint(a.joint));
  const kept = new Set(worstFirst.slice(0, mode === 'all' ? LIMITS.allSheets : MOST_SHEETS));
  return all.flatMap((one) => {
    const { outcome, joint } = one;
    const { name, made } = outcome;
    const yard = made?.built.joined?.joiner.yard;
    if (!yard || !kept.has(one)) return [];
    const [id, title] = [
      jointId(outcome, joint),
      `${name === '' ? 'Joint' : `${name.slice(0, 80)} joint`} ${joint.label.slice(0, 80)}`,
    ];
    return { id, title, html: () => jointSheet(id, title, joint, yard, shopOf(made.built)) };
  });
}

function shopHtml(shop: Shop, quantity: number): Markup {
  const [width, depth] = sizeOf(shop);
  const elevation = elevationOf(shop, Math.max(width, 1.5 * depth) / 150);
  const rows = shop.items.map(({ mark, name, count, length, width: across, mass, places }) => [
    mark,
    name,
    count,
    [length, across].filter(Boolean).join(' x '),
    mass > 0 && rounded(count * mass, 1).toFixed(1),
    [...places].slice(0, 6).join(', ').slice(0, 80) + (places.size > 6 ? ', ...' : ''),
  ]);
  return html`<h3>For the shop <span class="remark">${APPROVAL}</span></h3>
    <figure>${svgOf(elevation, 'Elevation, with marks and dimensions')}</figure>
    <details class="case"><summary>Cutting list and notes</summary>${table(['Mark', 'Item', 'Count', 'Size, mm', 'kg', 'For'], rows, [0, 1, 5])}
    <ul>${notesOn(shop, quantity).map((note) => html`<li>${note}</li>`)}</ul></details>`;
}

/** The table of a truss's joints, and its elevation. `sheets` are the ids of those that the report has. */
export function jointsHtml(outcome: TrussOutcome, sheets: ReadonlySet<string>): Content {
  const { made } = outcome;
  if (!made) return false;
  const joints = jointsOf(outcome);
  if (!made.built.joined) return html`<p><b>Joints.</b> Those of ${unjoinedTruss(made)} are not checked whole.</p>`;
  const hasSheet = (joint: Joint) => sheets.has(jointId(outcome, joint));
  const shop = made.built.checked.length <= LIMITS.drawnMembers ? shopOf(made.built) : undefined;
  const rows = joints.slice(0, MOST_LISTED).map((joint) => {
    const [worst, label, id] = [governingOf(joint), joint.label.slice(0, 80), jointId(outcome, joint)];
    return [
      hasSheet(joint)
        ? html`<a href="#${id}" data-joint="${id}"><b>${label}</b></a>`
        : joint.detail
          ? html`<span data-joint="${id}">${label}</span>`
          : label,
      joint.kind,
      badge(statusOfJoint(joint)),
      utilisationOf(joint)?.toFixed(3),
      joint.refusal === undefined
        ? worst && `${titleOf(worst.check.working.rule)}, ${worst.part}`
        : capitalised(joint.refusal),
      joint.detail && shop?.atJoints[joint.node]?.mass.toFixed(1),
    ];
  });
  const isPartial = joints.some((joint) => joint.detail && !hasSheet(joint));
  return html`<h3>Joints</h3>${table(['Node', 'Kind', 'Status', 'Utilisation', 'Governed by', 'kg'], rows, [0, 1, 2, 4])}
    ${isPartial && html`<p class="remark of-report">${joints.some(hasSheet) ? 'Those in bold have calculation sheets. For the others' : 'For their calculation sheets'}, set sheets=all.</p>`}
    ${joints.length > MOST_LISTED && html`<p class="remark">The other joints are in joints.csv.</p>`}
    ${shop && shopHtml(shop, made.quantity)}`;
}
