import type { LoadCase } from '../model/loads.ts';
import { atLeast, working, type Check, type Rule, type Step, type Unit, type Working } from '../model/working.ts';

/** A strength rule whose last step gives the capacity that `demand` is held to. */
export function strength(
  title: string,
  clause: string,
  demand: string,
  fix: string,
  ...steps: [...Step[], Step]
): Rule {
  const [equation, unit]: readonly [string, Unit, ...unknown[]] = steps[steps.length - 1] ?? ['', ''];
  return { title, clause, kind: 'strength', unit, compares: [demand, equation.replace(/ .*/, '')], steps, fix };
}

/** A rule whose last step gives a sum U that may not exceed 1. */
export const interaction = (title: string, clause: string, ...steps: Step[]): Rule => ({
  title,
  clause,
  kind: 'strength',
  unit: '',
  compares: ['U', '1'],
  steps,
  fix: 'Use a deeper or heavier section, or restrain the member at shorter intervals',
});

export const unity = (
  rule: Rule,
  values: { U: number },
  loadCase: LoadCase,
  from?: Working[],
  unconfirmed?: string,
): Check => atLeast(working(rule, values.U, values, from, unconfirmed), 1, loadCase);
