import type { Plate } from '../../optimise/joint/parts.ts';
import type { Item } from '../shop/shop.ts';
import { Figure } from './figure.ts';

export const APPROVAL = 'NOT FOR FABRICATION until approved by an engineer';

/** A plate at full size, with no allowance for the cut. Its text lies beside it, where no cutter will take it for steel. */
export function templateOf(
  { mark, name, steel, count, length = 0, width = 0 }: Item,
  { outline, holes }: Plate,
  truss: string,
): Figure {
  const figure = new Figure(Math.max(3, Math.round(Math.max(length, width) / 60)));
  figure.outline('PLATE', outline);
  for (const { at, d0, slot = 0 } of holes) {
    if (slot > 0) figure.slot('HOLE', at, d0, slot);
    else figure.circle('HOLE', at, d0);
  }
  const left = length + 4 * figure.height;
  const under = figure.lines([mark], [left, width], 2 * figure.height);
  figure.lines(
    [
      `${name}, ${steel}, ${length} x ${width}`,
      `${count} for each of ${truss}`,
      APPROVAL,
      '',
      'Corners, x and y:',
      ...outline.map((corner) => corner.join(', ')),
      ...(holes.length > 0 ? ['', 'Holes, x and y:'] : []),
      ...holes.map(({ at, d0, slot }) => `${at.join(', ')}: ${slot ? `slot ${d0} x ${d0 + slot}` : `dia ${d0}`}`),
    ],
    [left, under],
  );
  return figure;
}
