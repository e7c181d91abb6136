import { isColumn } from '../../codes/is1905/slenderness.ts';
import type { Masonry } from '../../model/masonry.ts';
import { rounded } from '../results/format.ts';

const mm = (...sizes: number[]) => sizes.map((size) => rounded(size, 1)).join(' x ');

export function describeMasonry(masonry: Masonry): string {
  const { t, length, unit, mortar, given } = masonry;
  return [
    isColumn(masonry) ? `column ${mm(t, length)}` : `wall ${mm(t)} thick`,
    given.fb === undefined ? unit && `${unit} MPa units` : `fb ${given.fb} MPa`,
    mortar && `${mortar} mortar`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeSeat({ seat }: Masonry): string | undefined {
  if (!seat) return undefined;
  const { plate, block, fck, anchorDepth } = seat;
  return [
    `plate ${mm(plate.across, plate.along)}`,
    block ? `bed block ${mm(block.across, block.along, block.depth)} deep in M${fck}` : 'no bed block',
    anchorDepth > 0 && `anchor plate ${mm(anchorDepth)} below it`,
  ]
    .filter(Boolean)
    .join(', ');
}
