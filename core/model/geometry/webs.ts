import type { Section } from '../../sections/section.ts';
import { asFlanged } from '../../sections/shapes.ts';

/** The webs that a concentrated force bears on: their number, and their depth to the end of the root fillet. */
export function websOf({
  shape,
  count,
}: Section): { nw: number; D: number; tw: number; toRoot: number; k: number } | undefined {
  if (shape.kind === 'rhs') return { nw: 2, D: shape.D, tw: shape.t, toRoot: shape.t, k: 1 };
  const flanged =
    shape.kind === 'welded-i'
      ? asFlanged(shape)
      : shape.kind === 'beam' || shape.kind === 'channel'
        ? shape
        : undefined;
  return flanged && { nw: count, D: flanged.D, tw: flanged.tw, toRoot: flanged.tf + flanged.root, k: 0.7 };
}
