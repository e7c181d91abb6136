import type { Rule, Step } from '../model/working.ts';

/** A detailing rule in mm. Its one step defines the limit, and `actual` is the dimension held to it. */
function limit(isLeast: boolean, title: string, clause: string, actual: string, step: Step, fix: string): Rule {
  const [symbol = ''] = step[0].split(' ');
  const compares = isLeast ? ([symbol, actual] as const) : ([actual, symbol] as const);
  return { title, clause, kind: 'detailing', unit: 'mm', compares, steps: [step], fix };
}

export const least = (title: string, clause: string, actual: string, step: Step, fix: string): Rule =>
  limit(true, `least ${title}`, clause, actual, step, fix);

export const largest = (title: string, clause: string, actual: string, step: Step, fix: string): Rule =>
  limit(false, `largest ${title}`, clause, actual, step, fix);

export const ceil5 = (length: number): number => Math.ceil(length / 5 - 1e-9) * 5;
export const floor5 = (length: number): number => Math.floor(length / 5 + 1e-9) * 5;
