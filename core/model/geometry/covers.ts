import type { Section } from '../../sections/section.ts';

/** A cover plate is welded along the outer edges of what it covers, this far apart; any more of it stands out. */
export function coveredWidth({ shape, count, spacing, arrangement }: Section): number {
  const B = shape.kind === 'welded-i' ? Math.min(shape.top.b, shape.bottom.b) : 'B' in shape ? shape.B : 0;
  const beyondBacks = arrangement === 'face-to-face' ? 0 : shape.kind === 'channel' ? 2 * B : B;
  return count === 1 ? B : spacing + beyondBacks;
}
