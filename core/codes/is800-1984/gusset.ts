import type { Bolted, Welded } from '../../model/connection.ts';
import { working, type Working } from '../../model/working.ts';
import { scaling } from '../borrow.ts';
import { gussetStrength, ruptureRule, yieldRule, type PlateRules } from '../borrowed/gusset.ts';
import { borrowed } from '../borrowed/sources.ts';
import type { CodedBar, GussetStrength } from '../code.ts';
import { gussetTearOut } from '../is800-2007/block-shear.ts';

const STRESS = yieldRule('gusset stress', '4.1.1', 'Fag = ng * bw * tg * 0.6 * fy');
const NET = ruptureRule('4.1.1', 'Fan = ng * bn * tg * 0.6 * fy');

const permissible = scaling('0.69 of the limit state strength', ({ title }) => ({
  clause: 'IS 800:2007, 11.2.1',
  ...borrowed(title === 'block shear' ? title : 'gusset block shear'),
}));

/** This edition has no block shear, so the working stress rule of the next is borrowed. */
export const blockShearOf2007 = (limitState: Working): Working => permissible(limitState, 0.69);

const RULES: PlateRules = {
  yielding(plate) {
    const Fag = plate.ng * plate.bw * plate.tg * 0.6 * plate.fy;
    return working(STRESS, Fag, { ...plate, Fag });
  },
  rupture(plate) {
    const Fan = plate.ng * plate.bn * plate.tg * 0.6 * plate.fy;
    return working(NET, Fan, { ...plate, Fan });
  },
  tearOut: (bar, joint) => blockShearOf2007(gussetTearOut(bar, joint)),
};

export const gusset = (bar: CodedBar, joint: Bolted | Welded): GussetStrength => gussetStrength(RULES, bar, joint);
