import type { StrutEnds } from '../../model/connection.ts';
import {
  anyHogging,
  freeLength,
  isLatticed,
  isLoadedThroughLeg,
  lengthsOf,
  worstSlenderness,
  type Lengths,
} from '../../model/geometry/slenderness.ts';
import type { Bar, Member } from '../../model/member.ts';
import { atLeast, working, type Check, type Rule } from '../../model/working.ts';

interface SlendernessRule extends Rule {
  readonly limit: number;
}

export const limitOf = (limit: number, reason: string): SlendernessRule => ({
  title: 'slenderness',
  clause: '3.8, Table 3',
  kind: 'slenderness',
  unit: '',
  compares: ['KLr', 'limit'],
  steps: [['KLr = kl * max(KLz / rz, KLy / ry)', '', `the limit is ${limit}: ${reason}`]],
  fix: 'Use a section with a larger radius of gyration, or restrain the member at shorter intervals',
  limit,
  reason,
});

const GRAVITY = limitOf(180, 'compression from dead or imposed load');
const REVERSED = limitOf(180, 'a tie reversed by loads other than wind or earthquake');
const TRANSIENT = limitOf(250, 'compression only with wind or earthquake');
const IDLE = limitOf(250, 'the member carries no force');
const BEAM = limitOf(300, 'the compression flange of a beam');
const SLACKENED = limitOf(350, 'a tie not counted on when wind or earthquake reverses it');
const TIE = limitOf(400, 'always in tension');
const EXEMPT = limitOf(Infinity, 'a pretensioned tie is exempt');

function ruleFor({ loads, reversal, pretensioned, goesSlack }: Member): SlendernessRule {
  if (loads.gravityCompression) return GRAVITY;
  if (reversal === 'other') return REVERSED;
  if (loads.compression) return TRANSIENT;
  if (!loads.tension && !goesSlack) return loads.bent.length > 0 ? BEAM : IDLE;
  if (pretensioned) return EXEMPT;
  return reversal === 'wind' ? SLACKENED : TIE;
}

/** 7.6.1.5 and 7.7.1.4: lacing and battens give a little in shear. */
export function latticeFactor(bar: Bar): number {
  if (!bar.member.loads.compression || !isLatticed(bar)) return 1;
  return bar.member.lacing === 'battens' ? 1.1 : 1.05;
}

/** A beam's limit is on its compression flange, over the length for which that is free. */
function flangeLengths(bar: Bar): Lengths {
  const KL = freeLength(bar, anyHogging(bar.member.loads.bent));
  const { rv } = bar.section.properties;
  return { KLz: KL, rz: rv, KLy: KL, ry: rv };
}

/** Holds these lengths, times kl, to the limit of Table 3 that applies, or to another. */
export function slendernessOver(bar: Bar, given: Lengths, kl: number, rule = ruleFor(bar.member)): Check {
  const { loads } = bar.member;
  const lengths = rule === BEAM ? flangeLengths(bar) : given;
  const KLr = kl * worstSlenderness(lengths);
  const { KLz, rz, KLy, ry } = lengths;
  const loadCase = rule === GRAVITY ? loads.gravityCompression : loads.compression;
  return atLeast(working(rule, KLr, { KLr, kl, KLz, rz, KLy, ry }), rule.limit, loadCase);
}

/** 3.8 */
export function slenderness(bar: Bar, ends: StrutEnds): Check {
  const leastK = bar.member.loads.compression && isLoadedThroughLeg(bar, ends) ? 1 : 0;
  return slendernessOver(bar, lengthsOf(bar, leastK), latticeFactor(bar));
}
