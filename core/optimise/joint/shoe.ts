import type { Gusseted } from '../../check/joint/joint.ts';
import { baseChecks, footChecks, reactionsOn } from '../../check/joint/shoe.ts';
import { seatDiameter } from '../../codes/borrowed/seating.ts';
import type { CodedBar } from '../../codes/code.ts';
import { leastFillet } from '../../codes/is800-2007/welds.ts';
import { ceil5 } from '../../codes/limit.ts';
import type { JointCase } from '../../model/joint/cases.ts';
import type { Shoe } from '../../model/joint/gusseted.ts';
import type { Point } from '../../model/joint/plane.ts';
import { meets, type Check } from '../../model/working.ts';

/** Under the lowest member: room to turn the anchors' nuts. */
const HEADROOM = 70;
const ANCHORS = [16, 20, 24, 30, 36];
const LENGTHS = [150, 200, 250, 300, 400, 500, 600, 800];
const PLATES = [10, 12, 16, 20, 25, 32, 40];
const WELDS = [5, 6, 8, 10, 12, 16];
/** Beyond the anchors' edge distance, for bearing. */
const WIDENINGS = [0, 50, 100, 200];

/** In mm3: an anchor costs about as much as so many diameters of it in steel. */
const bulkOf = ({ length, width, t, anchor: { d }, anchors, depth }: Shoe, gusset: number) =>
  length * (width * t + gusset * depth) + anchors * 30 * d ** 3;

export interface Bearing {
  readonly down: Point;
  /** Of the lowest steel, under the work point. */
  readonly lowest: number;
  /** How far it must be free to slide; nil where it is held. */
  readonly travel: number;
}

/** The least steel that passes, or else the largest shoe that there is. */
export function designShoe(
  bar: CodedBar,
  { steel, fck }: Pick<Gusseted, 'steel' | 'fck'>,
  bearing: Bearing,
  cases: readonly JointCase[],
  target: number,
): Shoe {
  const { down } = bearing;
  const [depth, slot] = [ceil5(bearing.lowest + HEADROOM), ceil5(bearing.travel)];
  const reactions = reactionsOn(down, depth, cases);
  const hold = (checks: readonly Check[]) => checks.every((check) => meets(check, target));
  const shoeOf = (length: number, least: number, d: number, anchors: 2 | 4, t: number, wider: number): Shoe => {
    const anchor = { type: 'bolted', d, d0: d + (d > 24 ? 3 : 2), dh: d + (d > 24 ? 3 : 2), grade: '4.6' } as const;
    const [weld, e] = [Math.max(least, Math.min(steel.t, leastFillet(t))), ceil5(1.7 * anchor.d0)];
    const gauge = 2 * ceil5(steel.t / 2 + Math.max(weld + seatDiameter(anchor) / 2, 1.25 * d));
    const pitch = anchors === 2 ? 0 : length - 2 * e - slot;
    return { down, depth, length, width: gauge + 2 * e + wider, t, weld, anchor, anchors, pitch, gauge, slot };
  };
  const fits = ({ anchors, pitch, length, anchor }: Shoe) =>
    anchors === 2 ? length >= 3.4 * anchor.d0 + slot : pitch >= 3 * anchor.d + slot;
  let best: Shoe | undefined;
  const isLighter = (shoe: Shoe) => !best || bulkOf(shoe, steel.t) < bulkOf(best, steel.t);
  for (const length of LENGTHS) {
    if (!isLighter(shoeOf(length, 5, 16, 2, 10, 0))) break;
    const weld = WELDS.find(
      (size) => size <= steel.t && hold(footChecks(bar, steel, { length, depth, weld: size }, reactions)),
    );
    if (weld === undefined) continue;
    for (const anchors of [2, 4] as const) {
      for (const d of ANCHORS) {
        for (const wider of WIDENINGS) {
          const shoes = PLATES.map((t) => shoeOf(length, weld, d, anchors, t, wider)).filter(
            (shoe) => fits(shoe) && isLighter(shoe),
          );
          const holds = (shoe: Shoe | undefined) =>
            shoe !== undefined && hold(baseChecks(bar, shoe, steel.t, fck, reactions));
          if (!holds(shoes.at(-1))) continue;
          best = shoes.find(holds);
          break;
        }
      }
    }
  }
  return best ?? shoeOf(800, Math.min(steel.t, 16), 36, 4, 40, 200);
}
