import type { RoofCase } from '../../../codes/is875/roof-loads.ts';
import { barsOf, type Outline } from '../../../model/roof/forms.ts';
import type { Point } from '../../../sections/outline.ts';
import { rounded } from '../../results/format.ts';
import type { Content, Markup } from '../markup.ts';
import { Drawing } from '../sketches/drawing.ts';

const WIDTH = 320;

/** `above` is the room over its ridge. */
function drawn(outline: Outline, above: number) {
  const [span, rise] = [outline.bottom.at(-1)?.x ?? 1, Math.max(...outline.top.map(({ y }) => y))];
  const scale = Math.min((WIDTH - 70) / span, 110 / rise);
  const drawing = new Drawing(scale, [(WIDTH - scale * span) / 2, above + scale * rise], true);
  for (const [, from, to] of barsOf(outline)) drawing.line('force', [from.x, from.y], [to.x, to.y]);
  return { drawing, span, rise, px: 1 / scale, height: above + scale * rise };
}

export function outlineSketch(outline: Outline, caption: Content): Markup {
  const { drawing, height } = drawn(outline, 6);
  return drawing.figure('outline', [WIDTH, height + 6], 'Outline of the truss', caption);
}

export function dimensionedSketch(outline: Outline): Markup {
  const { drawing, span, rise, px, height } = drawn(outline, 18);
  for (const { x, y, label } of outline.top) {
    drawing.circle('steel', [x, y], 4 * px);
    if (outline.top.length <= 17) drawing.label(label, [x, y], [0, -6]);
  }
  for (const { x, y } of outline.tied) drawing.circle('hole', [x, y], 6 * px);
  drawing.dimension([0, 0], [span, 0], 14);
  drawing.dimension([span, 0], [span, rise], 6);
  return drawing.figure(
    'outline',
    [WIDTH + 10, height + 30],
    'The truss, with its purlins and ties',
    'Dots are purlins, and rings are ties',
  );
}

/** Arrows in proportion to the node loads, where `largest` is drawn 26 long. */
export function loadSketch(outline: Outline, { name, forces, net }: RoofCase, largest: number): Markup {
  const { drawing, px, height } = drawn(outline, 32);
  outline.top.forEach(({ x, y }, i) => {
    const [fx = 0, fy = 0] = forces[i] ?? [];
    const size = Math.hypot(fx, fy);
    if (size === 0) return;
    const [ux, uy, length] = [fx / size, fy / size, px * Math.max(5, (26 * size) / largest)];
    const tip: Point = fy > 0 ? [x + ux * length, y + uy * length] : [x, y];
    const barb = (side: number): Point => [tip[0] - px * (4 * ux + side * uy), tip[1] - px * (4 * uy - side * ux)];
    drawing.line('tear', [tip[0] - ux * length, tip[1] - uy * length], tip);
    drawing.line('tear', barb(2), tip, barb(-2));
  });
  const signed = (value: number) => String(rounded(value, 3)).replace('-', '−');
  const caption = net ? `${name}: Cpe − Cpi = ${[...new Set(net.map(signed))].join(' and ')}` : name;
  return drawing.figure('outline', [WIDTH, height + 4], `Node loads of ${name}`, caption);
}
