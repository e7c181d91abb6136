import { lengthsOf } from '../../model/geometry/slenderness.ts';
import { citing } from '../borrow.ts';
import type { CodedBar, DesignCode, Problem } from '../code.ts';
import { filletRule, fillets } from '../is800-1984/connections.ts';
import { IS800_1984 } from '../is800-1984/index.ts';
import { thinPlateProblem } from '../is800-1984/plate-widths.ts';
import { slendernessOver } from '../is800-2007/slenderness.ts';
import { bending, compression, netTension, tension, wallThickness } from './members.ts';
import { hasStressesFor, KGF_CM2, UNCONFIRMED } from './stresses.ts';

const FILLETS = filletRule('IS 806');
const LIMITS = citing('IS 806', UNCONFIRMED);

/** Safe for every grade. */
const WELD_STRESS = 900 * KGF_CM2;

function refuses(bar: CodedBar): Problem | undefined {
  const { section, member } = bar;
  if (section.shape.kind !== 'chs')
    return { column: 'code', message: `IS806 is for round tubes, not ${section.profile.name}. Use another code` };
  if (!hasStressesFor(bar))
    return {
      column: 'steel',
      message: 'IS806 has stresses only for YSt210, YSt240 and YSt310. Name one, with no fy_MPa or fu_MPa',
    };
  return member.end.slotted
    ? { column: 'slotted', message: 'IS806 has no rule for a slotted end. Use IS800:2007' }
    : thinPlateProblem(bar);
}

/** What it does not say itself, it leaves to the IS 800 of its day. */
export const IS806: DesignCode = {
  ...IS800_1984,
  name: 'IS806',
  title: 'IS 806:1968, steel tubes (provisional: its text was not seen)',
  connections: ['welded', 'none'],
  families: ['chs'],
  refuses,
  // Table 1 comes to 0.613 fy in YSt 240.
  highestStress: (fy) => 0.62 * fy,
  slenderness: (bar) => LIMITS.check(slendernessOver(bar, lengthsOf(bar), 1)),
  grossTension: tension,
  netTension,
  compression,
  bending,
  builtUp: wallThickness,
  welds(bar, welds) {
    const { weldStress = WELD_STRESS, site } = bar.member.end;
    return fillets(FILLETS, bar, welds, weldStress * (site ? 0.8 : 1), UNCONFIRMED);
  },
};
