import type { Verdict } from '../../../check/verdict.ts';
import { boundsOf } from '../../../sections/outline.ts';
import type { Section } from '../../../sections/section.ts';
import { thicknessesOf } from '../../../sections/shapes.ts';
import type { Markup } from '../markup.ts';
import { Drawing } from './drawing.ts';

const [WIDTH, HEIGHT] = [250, 180];
const ROOM = { width: 160, height: 118 };

function thicknesses({ shape }: Section): string {
  if ('tw' in shape) return `web ${shape.tw}, flange ${shape.tf}`;
  return shape.kind === 'rod' || shape.kind === 'flat' ? '' : `${thicknessesOf(shape).join(', ')} thick`;
}

/** The cross-section to scale, with its centroidal axes and the gusset where one passes through or beside it. */
export function sectionSketch({ bar: { section, member }, connection, ends }: Verdict): Markup {
  const { left, right, bottom, top } = boundsOf(section.outline);
  const scale = Math.min(ROOM.width / (right - left), ROOM.height / (top - bottom));
  const drawing = new Drawing(
    scale,
    [WIDTH / 2 - 8 - (scale * (left + right)) / 2, HEIGHT / 2 - 4 + (scale * (bottom + top)) / 2],
    true,
  );
  const over = 8 / scale;
  const { kind } = section.shape;
  let labelAt = left - over;
  const between = section.count > 1 && !section.apart && section.arrangement !== 'same-side';
  if (
    ends?.gusset &&
    section.leg !== 'flanges' &&
    (between || (!section.apart && ['angle', 'channel', 'flat'].includes(kind)))
  ) {
    const face = between ? connection.gusset / 2 : left;
    const { splice } = member.end;
    drawing.box('gusset', [face - connection.gusset, bottom], [face, splice ? top : top + over]);
    if (splice?.kind === 'double-cover') drawing.box('gusset', [right, bottom], [right + connection.gusset, top]);
    labelAt = Math.min(left, face - connection.gusset) - over;
  }
  drawing.area('steel', section.outline.rings);

  const [x, y] = section.properties.centroid;
  drawing.line('axis', [labelAt, y], [right + over, y]);
  drawing.line('axis', [x, bottom - over / 2], [x, top + 1.5 * over]);
  drawing.label('z', [labelAt, y], [-3, 3], 'end');
  drawing.label('y', [x, top + 1.5 * over], [0, -4]);
  drawing.dimension([left, bottom], [right, bottom], 14);
  drawing.dimension([right, bottom], [right, top], 18);
  const caption = ['Cross-section', thicknesses(section), section.count > 1 && `${section.spacing} between backs`];
  return drawing.figure(
    'section',
    [WIDTH, HEIGHT],
    'Cross-section with its dimensions',
    caption.filter(Boolean).join('; '),
  );
}
