import type { Fastener } from '../../model/connection.ts';
import { atLeast, working, type Check, type Rule } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { least } from '../limit.ts';
import { borrowed } from './sources.ts';

/** Outside diameters of structural washers. Other sizes keep their proportion. */
const WASHERS: ReadonlyMap<number, number> = new Map([
  [12, 25],
  [16, 34],
  [20, 42],
  [24, 50],
]);

type Sized = Pick<Fastener, 'type' | 'd'>;

/** Of the washer, or of a rivet's head. */
export const seatDiameter = ({ type, d }: Sized): number =>
  type === 'riveted' ? 1.6 * d : (WASHERS.get(d) ?? Math.ceil(2.1 * d));

/** A washer floats on its bolt by this much, and the fillet is still flat there. No design counts on it. */
const FLOAT = 1;

const CLEAR_OF_ROOT: Rule = {
  ...least(
    'distance from the root fillet',
    'fit',
    'g',
    [
      'gmin = max(root + dw / 2 - 1, face + 1.25 * d)',
      'mm',
      'the washer or head, dw across, must sit flat, with room for the spanner beside the upstanding face',
    ],
    'Move the line from the heel, or use a smaller bolt or a wider leg',
  ),
  ...borrowed('least distance from the root fillet'),
};

/** From the heel to the upstanding face, for a fillet that reaches to `root`. */
const faceOf = ({ shape }: Pick<Section, 'shape'>, root: number) => root - ('root' in shape ? shape.root : 0);

/** The nearest to a root fillet's side that a designed line may lie. */
export const seatedGauge = (section: Pick<Section, 'shape'>, root: number, fastener: Sized): number =>
  Math.max(root + seatDiameter(fastener) / 2, faceOf(section, root) + 1.25 * fastener.d);

export function seating(section: Section, root: number, fastener: Sized, g: number): Check {
  const [dw, face, { d }] = [seatDiameter(fastener), faceOf(section, root), fastener];
  const gmin = Math.max(root + dw / 2 - FLOAT, face + 1.25 * d);
  const doubt = g < gmin ? 'the size of the washer or head' : undefined;
  return atLeast(working(CLEAR_OF_ROOT, gmin, { gmin, root, dw, face, d }, undefined, doubt), g);
}
