import { breadthAt } from '../../../check/masonry/parts.ts';
import type { MasonryVerdict } from '../../../check/masonry/verdict.ts';
import { TAN_30 } from '../../../codes/is1905/bearing.ts';
import { isColumn } from '../../../codes/is1905/slenderness.ts';
import type { Point } from '../../../sections/outline.ts';
import type { Markup } from '../markup.ts';
import { Drawing } from './drawing.ts';

/** A long wall is shown only about its bearing. */
function shownLength({ masonry: { t, length }, parts }: MasonryVerdict): number {
  const last = parts.at(-1);
  return Math.min(length, Math.max(6 * t, last?.bearing ? 1.3 * last.breadths[1] : 0));
}

/** The length runs across the page, with the load at its eccentricity. */
export function masonryPlan(verdict: MasonryVerdict): Markup {
  const { masonry, parts } = verdict;
  const { t, length, seat, offset } = masonry;
  const piers = isColumn(masonry) ? undefined : masonry.piers;
  const [shown, deep] = [shownLength(verdict), Math.max(t, piers?.thickness ?? 0)];
  const drawing = new Drawing(Math.min(170 / shown, 110 / deep), [110, 72], true);
  const centred = (kind: string, along: number, across: number, [x, y]: Point = [0, 0]) =>
    drawing.box(kind, [x - along / 2, y - across / 2], [x + along / 2, y + across / 2]);
  centred('brick', shown, t);
  if (piers) centred('brick', Math.min(shown, piers.width), piers.thickness);
  const load: Point = [parts.at(-1)?.bearing?.offset.along ?? (shown < length ? 0 : offset.along), offset.across];
  if (seat?.block) centred('concrete', Math.min(shown, seat.block.along), seat.block.across);
  if (seat) centred('steel', seat.plate.along, seat.plate.across, load);
  drawing.line('axis', [-0.54 * shown, 0], [0.54 * shown, 0]);
  drawing.circle('hole', load, Math.max(shown / 34, deep / 22));
  drawing.dimension(
    [-shown / 2, -deep / 2],
    [shown / 2, -deep / 2],
    12,
    shown < length ? `part of ${length}` : undefined,
  );
  drawing.dimension([shown / 2, -t / 2], [shown / 2, t / 2], 14);
  const where = offset.across > 0 ? `the load is ${offset.across} from the centre line` : 'the circle is the load';
  return drawing.figure('section', [250, 160], 'Plan of the masonry', `Plan; ${where}`);
}

/** Seen along the span of a truss on it, with the spread of its load and the anchors. */
export function masonryElevation(verdict: MasonryVerdict): Markup {
  const { masonry, parts } = verdict;
  const { height, seat } = masonry;
  const [shown, part] = [shownLength(verdict), parts.at(-1)];
  const scale = Math.min(170 / height, 200 / shown);
  const drawing = new Drawing(scale, [200, 34], false);
  const [half, px] = [shown / 2, 1 / scale];
  drawing.box('brick', [-half, 0], [half, height]);
  drawing.line('force', [-half - 14 * px, height], [half + 14 * px, height]);
  const depth = seat?.block?.depth ?? 0;
  if (part?.kind === 'strip') {
    const bend = Math.min(height - depth, (part.breadths[1] - part.breadths[0]) / (2 * TAN_30));
    const edge = [0, bend, height - depth].map((z): Point => [breadthAt(part, z) / 2, depth + z]);
    drawing.area('block', [[...edge, ...edge.toReversed().map(([x, y]): Point => [-x, y])]]);
  }
  if (seat?.block) drawing.box('concrete', [-seat.block.along / 2, 0], [seat.block.along / 2, depth]);
  if (seat) drawing.box('steel', [-seat.plate.along / 2, -2.5 * px], [seat.plate.along / 2, 0]);
  if (seat && seat.anchorDepth > 0) {
    const [x, y] = [seat.plate.along / 2, Math.min(height, depth + seat.anchorDepth)];
    for (const side of [-0.6, 0.6]) drawing.line('force', [side * x, 0], [side * x, y]);
    drawing.line('weld', [-x, y], [x, y]);
    drawing.dimension([-half, depth], [-half, y], -12);
  }
  for (const x of seat ? [0] : [-0.6 * half, 0, 0.6 * half]) {
    drawing.line('force', [x, -24 * px], [x, -4 * px]);
    drawing.line('force', [x - 3 * px, -10 * px], [x, -4 * px], [x + 3 * px, -10 * px]);
  }
  drawing.dimension([half, 0], [half, height], 22);
  drawing.label(part?.isHeldAtTop ? 'top held' : 'top free', [half, 0], [30, -6], 'start');
  const shows = [part?.kind === 'strip' && 'the spread of the load', seat?.anchorDepth && 'the anchor plate'].filter(
    Boolean,
  );
  const caption = `Elevation${shows.length > 0 ? `, with ${shows.join(' and ')}` : ''}`;
  return drawing.figure('joint', [400, 44 + scale * height], 'Elevation of the masonry', caption);
}
