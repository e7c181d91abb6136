import { working, type Rule, type RuleKind, type Step, type Unit, type Working } from '../model/working.ts';

export const ruleOf = (
  kind: RuleKind,
  title: string,
  clause: string,
  compares: Rule['compares'],
  unit: Unit,
  fix: string,
  ...steps: Step[]
): Rule => ({ title, clause, kind, unit, compares, steps, fix, unbounded: 'the load falls outside what is under it' });

/** A value that other rules use, and that is compared with nothing. */
export const valueRule = (title: string, clause: string, ...steps: Step[]): Rule =>
  ruleOf('strength', title, clause, ['', ''], '', '', ...steps);

/** A factor that is stated with its reason, and not worked out. */
export function stated(title: string, clause: string, symbol: string, unit: Unit, reason: string) {
  const rule = valueRule(title, clause, [symbol, unit, reason]);
  return (value: number): Working => working(rule, value, { [symbol]: value });
}
