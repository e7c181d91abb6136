import type { Bolted, Welded } from '../../model/connection.ts';
import { working } from '../../model/working.ts';
import { gussetStrength, ruptureRule, yieldRule, type PlateRules } from '../borrowed/gusset.ts';
import type { CodedBar, GussetStrength } from '../code.ts';
import { gussetTearOut } from './block-shear.ts';
import { gm0, gm1 } from './factors.ts';

const YIELD = yieldRule('gusset yield', '6.2', 'Fdg = ng * bw * tg * fy / gm0');
const RUPTURE = ruptureRule('6.3.1', 'Fdn = 0.9 * ng * bn * tg * fu / gm1');

export const GUSSET_RULES: PlateRules = {
  yielding({ b0, ls, bs, bp, bw, ng, tg, fy }) {
    const Fdg = (ng * bw * tg * fy) / gm0;
    return working(YIELD, Fdg, { Fdg, b0, ls, bs, bp, bw, ng, tg, fy, gm0 });
  },
  rupture({ b0, ls, bs, bp, bw, bh, bn, ng, tg, fu }) {
    const Fdn = (0.9 * ng * bn * tg * fu) / gm1;
    return working(RUPTURE, Fdn, { Fdn, b0, ls, bs, bp, bw, bh, bn, ng, tg, fu, gm1 });
  },
  tearOut: gussetTearOut,
};

export const gusset = (bar: CodedBar, joint: Bolted | Welded): GussetStrength =>
  gussetStrength(GUSSET_RULES, bar, joint);
