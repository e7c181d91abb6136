import { working, type Check, type Rule, type Working } from '../model/working.ts';

/** Makes one rule from another, once for each. */
function adapter(adapt: (rule: Rule) => Rule): (rule: Rule) => Rule {
  const adapted = new WeakMap<Rule, Rule>();
  return (rule) => {
    const found = adapted.get(rule) ?? adapt(rule);
    adapted.set(rule, found);
    return found;
  };
}

/** For a rule that two codes share: the same working under the borrower's clause. */
export function citing(clause: string, unconfirmed?: string) {
  const ruleFor = adapter((rule) => ({ ...rule, clause }));
  const cite = (source: Working): Working => ({
    ...source,
    rule: ruleFor(source.rule),
    unconfirmed: unconfirmed ?? source.unconfirmed,
  });
  return { working: cite, check: (check: Check): Check => ({ ...check, working: cite(check.working) }) };
}

/** For a capacity that is a multiple k of another. `change` says how its rule differs from that one's. */
export function scaling(
  remark: string,
  change: (rule: Rule) => Partial<Rule>,
): (source: Working, k: number) => Working {
  const ruleFor = adapter((rule) => ({
    ...rule,
    compares: [rule.compares[0], 'Ra'],
    steps: [['Ra = k * R', rule.unit, remark]],
    ...change(rule),
  }));
  return (source, k) => {
    const Ra = k * source.result;
    return working(ruleFor(source.rule), Ra, { ...source.values, Ra, R: source.result, k }, [source]);
  };
}
