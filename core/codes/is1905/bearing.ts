import type { Seat, Sides } from '../../model/masonry.ts';
import { atMost, working, type Check, type Step } from '../../model/working.ts';
import { ruleOf } from '../rule.ts';
import type { Strength } from './section.ts';

/** In N/mm3. */
export const CONCRETE_WEIGHT = 25e-6;
export const TAN_30 = Math.tan(Math.PI / 6);

/** Where a bearing stands on its masonry. */
export interface Footprint {
  readonly seat: Seat;
  /** The block, or the masonry under a bare plate. */
  readonly room: Sides;
  /** Of the plate from the centre of that. */
  readonly offset: Sides;
}

const reach = (size: number, room: number, offset: number) => Math.max(0, Math.min(size, room - 2 * offset));

/** It stays centred on the load. `shift` is how far level forces move the load from the plate's centre. */
export function loadedArea({ seat: { plate, block }, room, offset }: Footprint, shift: Sides): Sides {
  const side = (way: keyof Sides) =>
    Math.max(0, reach(plate[way] + 2 * (block?.depth ?? 0), room[way], offset[way]) - 2 * shift[way]);
  return { across: side('across'), along: side('along') };
}

const ON_BLOCK = ruleOf(
  'strength',
  'plate on the bed block',
  'IS 456, working stress',
  ['f', 'fbr'],
  'MPa',
  'Use a larger plate, or stronger concrete',
  ['f = P / (a * b)', 'MPa', 'the part of the plate that is centred on the load'],
  ['fbr = 0.25 * fck', 'MPa'],
);

export function plateOnBlock({ seat: { plate, fck }, room, offset }: Footprint, P: number): Check {
  const [a, b] = [reach(plate.across, room.across, offset.across), reach(plate.along, room.along, offset.along)];
  const [f, fbr] = [P / (a * b), 0.25 * fck];
  return atMost(working(ON_BLOCK, fbr, { f, fbr, P, a, b, fck }, undefined, 'the bearing stress of 0.25 fck'), f);
}

const bearingRule = (title: string, fix: string, ...area: Step[]) =>
  ruleOf(
    'strength',
    title,
    '5.4.1.5',
    ['f', 'fmax'],
    'MPa',
    fix,
    ...area,
    ['f = W / (a * b)', 'MPa'],
    ['fmax = fb * ka * kp * kb', 'MPa', 'kb is the increase of Appendix C, where it is asked for'],
  );
const UNDER_BLOCK = bearingRule(
  'bearing under the bed block',
  'Use a longer and deeper bed block, or stronger masonry',
  ['a = max(0, min(ap + 2 * d, ab - 2 * ea) - 2 * sa)', 'mm', 'across: at 45°, and centred on the load'],
  ['b = max(0, min(bp + 2 * d, bb - 2 * eb) - 2 * sb)', 'mm', 'along; s is the shift from level forces'],
);
const UNDER_PLATE = bearingRule(
  'bearing under the plate',
  'Add a bed block',
  ['a = max(0, min(ap, ab - 2 * ea) - 2 * sa)', 'mm', 'across, and centred on the load'],
  ['b = max(0, min(bp, bb - 2 * eb) - 2 * sb)', 'mm', 'along; s is the shift from level forces'],
);

/** Appendix C: only for a central load, on a wall of three times the bearing's area. */
function increase({ masonry: { t, length, bearingIncrease, bearingSpacing = length, offset } }: Strength, area: Sides) {
  const supporting = t * Math.min(area.along + 4 * t, length - 2 * offset.along, bearingSpacing);
  if (!bearingIncrease || offset.across > 0 || supporting < 3 * area.across * area.along) return 1;
  return 1.5 - 0.5 * Math.max(0, area.across / t - 0.5);
}

/** W includes the block. There is no reduction for slenderness at a bearing. */
export function bearingOnMasonry(strength: Strength, at: Footprint, W: number, shift: Sides, isWall: boolean): Check {
  const { fb, ka, kp } = strength;
  const { seat, room, offset } = at;
  const area = loadedArea(at, shift);
  const { across: a, along: b } = area;
  const kb = isWall && shift.across + shift.along === 0 ? increase(strength, area) : 1;
  const [f, fmax] = [W / (a * b), fb * ka * kp * kb];
  const values = {
    ...{ f, fmax, W, a, b, fb, ka, kp, kb, d: seat.block?.depth },
    ...{ ap: seat.plate.across, ab: room.across, ea: offset.across, sa: shift.across },
    ...{ bp: seat.plate.along, bb: room.along, eb: offset.along, sb: shift.along },
  };
  const unconfirmed = [seat.block && 'the spread at 45° in a bed block', kb > 1 && 'the increase of Appendix C'];
  const rule = seat.block ? UNDER_BLOCK : UNDER_PLATE;
  return atMost(working(rule, fmax, values, undefined, unconfirmed.filter(Boolean).join(', ') || undefined), f);
}

const HOLDING = ruleOf(
  'strength',
  'holding down',
  'IS 800:2007 Table 4',
  ['T', 'R'],
  'kN',
  'Anchor a bearing plate deeper, use more masonry, or design the anchors into the foundation by hand',
  ['Wm = w * t * As', 'kN', 'As is the face of the masonry above the anchor plate'],
  ['T = 1.5 * U', 'kN', 'U is what the loads lift'],
  ['R = 0.9 * (D + Wb + Wm)', 'kN', 'dead load, bed block and masonry'],
);

export function holdingDown(sizes: Readonly<Record<'U' | 'D' | 'Wb' | 'w' | 't' | 'As', number>>): Check {
  const { U, D, Wb, w, t, As } = sizes;
  const Wm = w * t * As;
  const [T, R] = [1.5 * U, 0.9 * (D + Wb + Wm)];
  return atMost(working(HOLDING, R, { ...sizes, Wm, T, R }), T);
}

const fitRule = (title: string, actual: string, step: Step, fix: string) =>
  ruleOf('detailing', title, '5.4.1.5', [actual, step[0].replace(/ .*/, '')], 'mm', fix, step);
const SMALLER = 'Use a smaller bed block, or larger masonry';
const FITS = {
  across: fitRule('bed block within the thickness', 'ab', ['t', 'mm'], SMALLER),
  along: fitRule('bed block within the length', 'bb', ['L', 'mm'], SMALLER),
  anchors: fitRule(
    'anchors within the bearing',
    'p',
    ['pmax = ab - 2 * ea - 100', 'mm', '50 from each face'],
    'Use thicker masonry, or bring the bearing nearer its centre',
  ),
};

/** The block lies wholly on masonry of this size, and the anchors are inside it. */
export function fitChecks({ seat: { block, anchorPitch }, room, offset }: Footprint, on: Sides, isAnchored: boolean) {
  const pmax = room.across - 2 * offset.across - 100;
  return [
    block && atMost(working(FITS.across, on.across, { t: on.across }), block.across),
    block && atMost(working(FITS.along, on.along, { L: on.along }), block.along),
    isAnchored && atMost(working(FITS.anchors, pmax, { pmax, ab: room.across, ea: offset.across }), anchorPitch || 1),
  ].filter((check) => check !== undefined && check !== false);
}
