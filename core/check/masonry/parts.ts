import { CONCRETE_WEIGHT, loadedArea, TAN_30, type Footprint } from '../../codes/is1905/bearing.ts';
import {
  columnFactors,
  columnSlenderness,
  hasStoutPiers,
  isColumn,
  pierFactor,
  pierSlenderness,
  wallFactor,
  wallSlenderness,
} from '../../codes/is1905/slenderness.ts';
import type { Masonry, Seat } from '../../model/masonry.ts';
import type { Check } from '../../model/working.ts';

/** A piece of masonry that is checked by itself. A `strip` is as much of a wall as a bearing spreads its load to. */
export interface Part {
  readonly kind: 'wall' | 'column' | 'pier' | 'strip';
  readonly t: number;
  /** At its top, and at the most. Between them it widens at 30 degrees on each side. */
  readonly breadths: readonly [top: number, most: number];
  /** The length that its area factor goes by. */
  readonly length: number;
  readonly slenderness: Check;
  /** Across its thickness. */
  readonly isHeldAtTop: boolean;
  /** Where it takes the bearing. */
  readonly bearing: (Footprint & { readonly blockWeight: number }) | undefined;
}

export const breadthAt = ({ breadths: [top, most] }: Part, z: number): number => Math.min(top + 2 * z * TAN_30, most);

/** What a bed block may cover. */
export function bearingRoom(masonry: Masonry): Footprint['room'] {
  const { t, length, piers, offset, bearingSpacing = piers?.spacing ?? length } = masonry;
  if (isColumn(masonry)) return { across: t, along: length };
  if (piers && hasStoutPiers(masonry)) return { across: piers.thickness, along: piers.width };
  return { across: t, along: Math.max(0, Math.min(length - 2 * offset.along, bearingSpacing)) };
}

/** Along a wall, the block is centred on the plate. */
function bearingOn(masonry: Masonry, seat: Seat, isWall: boolean): NonNullable<Part['bearing']> {
  const { block } = seat;
  const on = bearingRoom(masonry);
  const room = block ? { across: Math.min(on.across, block.across), along: Math.min(on.along, block.along) } : on;
  const blockWeight = block && masonry.weight > 0 ? CONCRETE_WEIGHT * block.across * block.along * block.depth : 0;
  return { seat, room, offset: isWall ? { ...masonry.offset, along: 0 } : masonry.offset, blockWeight };
}

/** The one that takes the bearing comes last. */
export function partsOf(masonry: Masonry): Part[] {
  const { t, length, seat, piers } = masonry;
  const whole = { t, length, breadths: [length, length] as const };
  if (isColumn(masonry)) {
    const [bearing, isHeldAtTop] = [seat && bearingOn(masonry, seat, false), columnFactors(masonry)[0] <= 1];
    return [{ ...whole, kind: 'column', slenderness: columnSlenderness(masonry), isHeldAtTop, bearing }];
  }
  const isHeldAtTop = wallFactor(masonry) <= 1;
  const wall: Part = {
    ...whole,
    kind: 'wall',
    slenderness: wallSlenderness(masonry, false),
    isHeldAtTop,
    bearing: undefined,
  };
  if (!seat) return [wall];
  if (piers && hasStoutPiers(masonry)) {
    const pier: Part = {
      kind: 'pier',
      t: piers.thickness,
      length: piers.width,
      breadths: [piers.width, piers.width],
      slenderness: pierSlenderness(masonry, piers.thickness),
      isHeldAtTop: pierFactor(masonry) <= 1,
      bearing: bearingOn(masonry, seat, false),
    };
    return [wall, pier];
  }
  const bearing = bearingOn(masonry, seat, true);
  const top = loadedArea(bearing, { across: 0, along: 0 }).along;
  const breadths = [top, Math.min(top + 4 * t, bearingRoom(masonry).along)] as const;
  const slenderness = piers ? wallSlenderness(masonry, true) : wall.slenderness;
  return [wall, { ...wall, kind: 'strip', breadths, slenderness, bearing }];
}
