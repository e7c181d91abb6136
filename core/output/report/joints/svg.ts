import type { Point } from '../../../model/joint/plane.ts';
import type { Entity, Figure } from '../../drawing/figure.ts';
import { html, type Markup } from '../markup.ts';

const tenth = (value: number) => Math.round(value * 10) / 10;
const xy = ([x, y]: Point) => `${tenth(x)} ${tenth(-y)}`;

/** A font's size, over the height of its capitals. */
const EM = 1.39;

function elementOf(one: Entity): Markup {
  const { layer } = one;
  if (one.kind === 'line')
    return html`<path class="${layer}" d="M${one.points.map(xy).join(' ')}${one.isClosed && 'Z'}"/>`;
  if (one.kind === 'arc')
    return html`<circle class="${layer}" cx="${tenth(one.at[0])}" cy="${tenth(-one.at[1])}" r="${tenth(one.radius)}"/>`;
  const turn = tenth((-Math.atan2(one.direction[1], one.direction[0]) * 180) / Math.PI);
  return html`<text class="${layer}" transform="translate(${xy(one.at)})rotate(${turn})" font-size="${tenth(EM * one.height)}" text-anchor="${one.isCentred ? 'middle' : 'start'}">${one.text}</text>`;
}

/** `across` is the least width that it is shown in, in mm, so that a small figure's text is no larger than another's. */
export function svgOf(figure: Figure, description: string, across = 0): Markup {
  const { low, high } = figure.box;
  const margin = figure.height + Math.max(0, across - (high[0] - low[0])) / 2;
  const box = [
    low[0] - margin,
    -high[1] - figure.height,
    high[0] - low[0] + 2 * margin,
    high[1] - low[1] + 2 * figure.height,
  ];
  return html`<svg class="shop" viewBox="${box.map(tenth).join(' ')}" role="img" aria-label="${description}">${figure.entities.map(elementOf)}</svg>`;
}
