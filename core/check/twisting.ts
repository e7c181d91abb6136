import { borrowed } from '../codes/borrowed/sources.ts';
import { twisting } from '../codes/borrowed/twisting.ts';
import type { CodedBar, Strut } from '../codes/code.ts';
import type { StrutEnds } from '../model/connection.ts';
import type { LoadCase } from '../model/loads.ts';
import { atMost, type Check, type Rule } from '../model/working.ts';
import { Memo } from '../sections/memo.ts';
import { worstOfEach } from './bending.ts';

const rules = new Memo<Rule, Rule>();

const withTwist = (rule: Rule) =>
  rules.get(rule, () => ({
    ...rule,
    ...borrowed('torsional buckling'),
    title: 'torsional buckling with bending',
    steps: [['Pt', 'kN', 'stands for the capacity in buckling about y'], ...rule.steps],
  }));

/** Where twisting is the weaker mode, it also takes the place of buckling about y in the code's own interaction. */
export function twistingChecks(bar: CodedBar, ends: StrutEnds, strut: Strut, bent: readonly LoadCase[]): Check[] {
  const { code, loads } = bar.member;
  const found = loads.compression && twisting(bar, ends, strut);
  if (!found) return [];
  const alone = atMost(found, -loads.compression.N, loads.compression);
  const Pt = found.result;
  if (bent.length === 0 || Pt >= strut.y.Pd) return [alone];
  const twisted = { ...strut, working: Pt < strut.working.result ? found : strut.working, y: { ...strut.y, Pd: Pt } };
  const interactions = bent
    .filter(({ N }) => N < 0)
    .flatMap((loadCase) => code.bending(bar, loadCase, { Td: Infinity, strut: twisted, holes: undefined }).checks)
    .filter(({ working }) => /^buckling with bending(, out of plane)?$/.test(working.rule.title))
    .map(({ working, ...check }) => ({
      ...check,
      working: { ...working, rule: withTwist(working.rule), values: { ...working.values, Pt }, from: undefined },
    }));
  return [alone, ...worstOfEach(interactions)];
}
