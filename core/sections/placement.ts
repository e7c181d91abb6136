import { boundsOf, mirrored, rectangle, shifted, transposed, union, type Outline } from './outline.ts';
import { SectionError, type Profile } from './profile.ts';
import type { Plate, Shape } from './shapes.ts';

export const ARRANGEMENTS = ['opposite', 'same-side', 'star', 'face-to-face', 'cruciform', 'box'] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];
/** What lies on the gusset: an angle's leg, or the `flanges` of a channel or I in place of its web. */
export type Leg = 'long' | 'short' | 'flanges';

/** How pieces are put together. `spacing` is between their backs; for two I sections, between their webs' centres. */
export interface Placement {
  readonly profile: Profile;
  readonly count: number;
  readonly arrangement: Arrangement | undefined;
  readonly leg: Leg;
  readonly spacing: number;
  /** The top plate, then the bottom one. */
  readonly covers: readonly Plate[];
}

const PAIRS: Partial<Record<Shape['kind'], readonly Arrangement[]>> = {
  angle: ['opposite', 'same-side', 'star', 'face-to-face'],
  channel: ['opposite', 'face-to-face'],
  beam: ['opposite'],
  tee: ['opposite'],
  flat: ['opposite'],
};

/** The arrangements that can be built, the default first. */
export function arrangementsOf(kind: Shape['kind'], count: number): readonly Arrangement[] {
  if (count === 4) return kind === 'angle' ? ['cruciform', 'box'] : [];
  return PAIRS[kind] ?? [];
}

/** One piece with its connected face toward the gusset. A lone tee keeps the axes of the tables. */
export function pieceOf({ profile, count, leg }: Omit<Placement, 'spacing'>): Outline {
  const { kind } = profile.shape;
  const turned = (kind === 'angle' && leg === 'short') || (kind === 'tee' && count > 1);
  return turned ? transposed(profile.outline) : profile.outline;
}

/** The spacing at which the pieces touch. */
export function leastSpacing(placement: Omit<Placement, 'spacing'>): number {
  const { arrangement, profile } = placement;
  if (arrangement !== 'box' && arrangement !== 'face-to-face' && profile.shape.kind !== 'beam') return 0;
  const { left, right, top } = boundsOf(pieceOf(placement));
  return arrangement === 'box' ? 2 * Math.max(right, top) : arrangement === 'face-to-face' ? 2 * right : right - left;
}

function piecesOf(placement: Placement): Outline[] {
  const piece = pieceOf(placement);
  const half = placement.spacing / 2;
  const withMirror = (one: Outline, sx: 1 | -1, sy: 1 | -1) => [one, mirrored(one, sx, sy)];
  const inFourCorners = (one: Outline) => withMirror(one, -1, 1).flatMap((side) => withMirror(side, 1, -1));
  const { shape } = placement.profile;
  switch (placement.arrangement) {
    case undefined:
      return [piece];
    case 'opposite':
      return withMirror(shifted(piece, half + (shape.kind === 'flat' ? shape.t / 2 : 0), 0), -1, 1);
    case 'face-to-face':
      return withMirror(shifted(piece, -half, 0), -1, 1);
    case 'same-side':
      return withMirror(shifted(piece, 0, half), 1, -1);
    case 'star':
      return withMirror(shifted(piece, half, half), -1, -1);
    case 'cruciform':
      return inFourCorners(shifted(piece, half, half));
    case 'box':
      return inFourCorners(shifted(piece, -half, -half));
  }
}

/** The clear width between two pieces, which a cover plate must bridge. */
function gapToBridge(placement: Placement): number {
  return placement.arrangement === undefined ? 0 : placement.spacing - leastSpacing(placement);
}

export function placedOutline(placement: Placement): Outline {
  const pieces = union(piecesOf(placement));
  if (placement.covers.length === 0) return pieces;
  const { left, right, bottom, top } = boundsOf(pieces);
  const covers = placement.covers.map(({ b, t }, i) => {
    if (b <= gapToBridge(placement)) {
      throw new SectionError(`A ${b} mm plate does not reach both sections. Widen it`, 'cover_plates');
    }
    return shifted(rectangle(b, t), (left + right) / 2, i === 0 ? top + t / 2 : bottom - t / 2);
  });
  return union([pieces, ...covers]);
}
