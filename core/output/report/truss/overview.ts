import { entry } from '../../../model/truss/structure.ts';
import { boxOf, minus, norm, plus } from '../../../model/truss/vectors.ts';
import type { Point } from '../../../sections/outline.ts';
import type { TrussOutcome } from '../../outcome.ts';
import type { ResultRow } from '../../results/result-row.ts';
import { html, type Markup } from '../markup.ts';
import { Canvas, FRONT, PLAN, SIDE, type View } from './canvas.ts';
import {
  drawDots,
  drawLinks,
  drawSupports,
  endsOf,
  labelNodes,
  mainView,
  MOST_LABELLED,
  placesOn,
} from './skeleton.ts';

/** A truss with the results of its members, by ordinal. */
export interface Pictured {
  readonly outcome: TrussOutcome;
  readonly results: ReadonlyMap<number, Pick<ResultRow, 'status' | 'utilisation' | 'checked_section'>>;
}

export type Drawn = NonNullable<TrussOutcome['drawn']>;
export type HasSheet = (ordinal: number) => boolean;

/** With more members than this, only those that fail or have a sheet can be pointed at. */
const MOST_LINKED = 1200;

const BANDS = [
  [0.5, 'to 0.5'],
  [0.75, 'to 0.75'],
  [0.9, 'to 0.9'],
  [Infinity, 'to 1'],
] as const;

function viewOf(
  { results }: Pictured,
  drawn: Drawn,
  view: View,
  size: Point,
  hasSheet: HasSheet,
  isMain: boolean,
): Markup {
  const { structure, ordinals, braced, marked, motion } = drawn;
  const points = structure.nodes.map(({ at }) => at);
  const [low, high] = boxOf(points);
  const most = motion?.reduce((largest, move) => Math.max(largest, norm(move)), 0) ?? 1;
  const shifted = motion?.map((move, node) => plus(entry(points, node), move, (0.07 * norm(minus(high, low))) / most));
  const canvas = new Canvas(view, [...points, ...(shifted ?? [])], size, isMain ? 32 : 18);
  const places = placesOn(canvas, structure);
  const resultOf = (link: number) => results.get(entry(ordinals, link));
  const kindOf = (link: number) => {
    const { status = 'ERROR', utilisation = 0 } = resultOf(link) ?? {};
    return status === 'FAIL'
      ? 'bar-fails'
      : status === 'ERROR'
        ? 'bar-error'
        : `bar-${BANDS.findIndex(([top]) => utilisation <= top)}`;
  };
  const isLinked = (link: number) => isMain && (ordinals.length <= MOST_LINKED || hasSheet(entry(ordinals, link)));
  drawSupports(canvas, structure, places);
  drawLinks(canvas, structure, places, (link) => (isLinked(link) ? undefined : kindOf(link)));
  const worstLast = [...ordinals.keys()]
    .filter(isLinked)
    .sort((a, b) => (kindOf(a) < kindOf(b) ? -1 : kindOf(a) > kindOf(b) ? 1 : a - b));
  for (const link of worstLast) {
    const [ordinal, { status, utilisation, checked_section: section } = {}] = [entry(ordinals, link), resultOf(link)];
    const title = `${entry(structure.links, link).label}: ${[status, section, utilisation].filter((part) => part !== undefined).join(', ')}`;
    const line = canvas.path(
      kindOf(link) + (ordinals.length > 4 * MOST_LABELLED ? ' fine' : ''),
      [endsOf(structure, places, link)],
      title,
    );
    canvas.add(
      hasSheet(ordinal)
        ? html`<a href="#member-${ordinal}" data-member="${ordinal}">${line}</a>`
        : html`<g data-member="${ordinal}">${line}</g>`,
    );
  }
  if (shifted)
    drawLinks(
      canvas,
      structure,
      shifted.map((point) => canvas.at(point)),
      () => 'displaced',
    );
  const isSmall = isMain && ordinals.length <= MOST_LABELLED;
  if (isSmall)
    drawDots(
      canvas,
      places.filter((_, node) => !braced?.[node]),
      'node',
      2.2,
    );
  if (isSmall)
    drawDots(
      canvas,
      places.filter((_, node) => braced?.[node]),
      'node braced',
      3.2,
    );
  drawDots(
    canvas,
    marked.slice(0, 2000).map((node) => entry(places, node)),
    'marked',
    marked.length > 100 || !isMain ? 3 : 7,
  );
  if (isMain) labelNodes(canvas, structure, places, marked.slice(0, 60), 'at-fault');
  const failing = worstLast.filter((link) => kindOf(link) === 'bar-fails').slice(0, 60);
  for (const link of failing)
    canvas.writeAlong(
      `${resultOf(link)?.utilisation?.toFixed(2) ?? ''} FAIL`.trim(),
      ...endsOf(structure, places, link),
      'at-fault',
      10,
    );
  if (isSmall)
    labelNodes(
      canvas,
      structure,
      places,
      [...places.keys()].filter((node) => !marked.includes(node)),
      'node-label',
    );
  for (const link of isSmall && (structure.normal !== undefined || ordinals.length <= 30)
    ? worstLast.toReversed()
    : []) {
    const { status, utilisation } = resultOf(link) ?? {};
    if (status !== 'FAIL' && utilisation !== undefined)
      canvas.writeAlong(utilisation.toFixed(2), ...endsOf(structure, places, link));
  }
  return canvas.svg(`${view.name}, with the members coloured by utilisation`);
}

export const key = (kind: string, meaning: string): Markup => html`<span class="swatch ${kind}">${meaning}</span>`;

/** The truss coloured by utilisation. A space truss has its plan and elevations too, if `withViews`. */
export function overviewHtml(pictured: Pictured, hasSheet: HasSheet, withViews: boolean): Markup | undefined {
  const { drawn, name } = pictured.outcome;
  if (!drawn) return undefined;
  const { structure, braced, marked, motion } = drawn;
  const statuses = new Set(drawn.ordinals.map((ordinal) => pictured.results.get(ordinal)?.status));
  const others = structure.normal === undefined && withViews ? [PLAN, FRONT, SIDE] : [];
  const keys = [
    [...statuses].some((status) => status !== 'ERROR') && [
      'Utilisation',
      BANDS.map(([, meaning], band) => key(`bar-${band}`, meaning)),
      key('bar-fails', 'fails'),
    ],
    statuses.has('ERROR') && key('bar-error', 'not checked'),
    braced && structure.links.length <= MOST_LABELLED && key('braced', 'braced out of plane'),
    marked.length > 0 && key('marked', motion ? 'moves' : 'at fault'),
    motion && key('displaced', 'how it moves'),
  ];
  return html`<figure class="overview">
    ${viewOf(pictured, drawn, mainView(structure), [900, withViews ? 560 : 300], hasSheet, true)}
    ${others.length > 0 && html`<div class="views">${others.map((view) => html`<div>${viewOf(pictured, drawn, view, [300, 280], hasSheet, false)}<span class="remark">${view.name}</span></div>`)}</div>`}
    <figcaption>${name && html`<b>${name.slice(0, 80)}</b> `}${keys}</figcaption>
  </figure>`;
}
