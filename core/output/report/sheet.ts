import type { Verdict } from '../../check/verdict.ts';
import type { Layout } from '../../input/members/layout.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Check, Rule, Unit, Values, Working } from '../../model/working.ts';
import { fixedConnection } from '../../optimise/assess.ts';
import type { Labels, Outcome } from '../outcome.ts';
import { describeConnection } from '../results/describe.ts';
import { rounded } from '../results/format.ts';
import { resultRow, type ResultRow } from '../results/result-row.ts';
import { inWords } from '../results/wording.ts';
import { parseEquation, type Equation } from './equations/parse.ts';
import { inputsOf } from './sheet-inputs.ts';

export interface Line {
  readonly equation: Equation;
  readonly values: Values;
  readonly unit: Unit;
  readonly remark: string | undefined;
}

/** What a calculation sheet says, for the page and the terminal alike. Every number in it is the verdict's. */
export interface Sheet {
  readonly labels: Labels;
  readonly title: string;
  readonly results: ResultRow;
  readonly verdict: Verdict | undefined;
  readonly checks: readonly Check[];
  readonly inputs: readonly (readonly [name: string, value: string])[];
  readonly cases: readonly LoadCase[];
  readonly casesNotShown: number;
  readonly fixes: readonly string[];
}

const MOST_CASES = 12;

/** The steps that apply. */
export function linesOf({ rule, values }: Working): Line[] {
  return rule.steps
    .map(([text, unit, remark]) => ({ equation: parseEquation(text), values, unit, remark }))
    .filter(({ equation }) => values[equation.symbol] !== undefined);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const titleOf = ({ title }: Rule): string => capitalised(inWords(title));

export const sourceNote = (source: string): string => `Not a rule of this standard. Source: ${source}.`;

export const caseOf = ({ loadCase }: Check): string => loadCase?.name ?? '';

export const proposalOf = ({
  proposed_section: section = '',
  proposed_connection: connection = 'none',
}: ResultRow): string => (connection === 'none' ? section : `${section}, with ${connection}`);

/** Less a limit on a length that is nil, and the second of two like edges. */
function checksShown({ checks }: Verdict): Check[] {
  const isSame = (a: Check, b: Check) =>
    a.working.rule === b.working.rule && a.demand === b.demand && a.capacity === b.capacity;
  return checks.filter(
    (check, i) =>
      !(check.working.rule.kind === 'slenderness' && check.demand === 0) &&
      checks.findIndex((other) => other === check || isSame(check, other)) === i,
  );
}

function fixesOf(outcome: Exclude<Outcome, { error: string }>, results: ResultRow): string[] {
  const { checked } = outcome.assessment;
  if (!checked || checked.verdict.failures.length === 0) return [];
  const fixed = fixedConnection(outcome.assessment);
  return [
    ...new Set(
      checked.verdict.failures.map(
        ({ working: { rule } }) => `${titleOf(rule)}: ${rule.fix.charAt(0).toLowerCase()}${rule.fix.slice(1)}.`,
      ),
    ),
    ...(fixed ? [`This section passes with ${describeConnection(fixed)}.`] : []),
    ...(results.proposed_section ? [`The lightest section that passes is ${proposalOf(results)}.`] : []),
  ];
}

export function sheetOf(outcome: Outcome, layout: Layout): Sheet {
  const { labels } = outcome;
  const results = resultRow(outcome, layout);
  const title = [labels.truss, labels.member].filter(Boolean).join(' ') || '(no label)';
  if (outcome.error !== undefined)
    return {
      labels,
      title,
      results,
      verdict: undefined,
      checks: [],
      inputs: [],
      cases: [],
      casesNotShown: 0,
      fixes: [],
    };
  const verdict = outcome.assessment.checked?.verdict;
  const all = outcome.read.cases;
  const governing = new Set(verdict?.checks.map(caseOf));
  const cases = all.length <= MOST_CASES ? all : all.filter((one) => governing.has(one.name)).slice(0, MOST_CASES);
  return {
    labels,
    title,
    results,
    verdict,
    checks: verdict ? checksShown(verdict) : [],
    inputs: verdict ? inputsOf(outcome.read, verdict, results) : [],
    cases,
    casesNotShown: all.length - cases.length,
    fixes: fixesOf(outcome, results),
  };
}

/** The columns of the table of load cases that any of them uses. */
export function caseTable(cases: readonly LoadCase[]): string[][] {
  const columns = (
    [
      ['N', 'N, kN (tension +)', 1e3],
      ['Mz', 'Mz, kN m', 1e6],
      ['My', 'My, kN m', 1e6],
      ['V', 'V, kN', 1e3],
      ['Vminor', 'V minor, kN', 1e3],
      ['Mt', 'Torque, kN m', 1e6],
    ] as const
  ).filter(([key]) => key === 'N' || cases.some((one) => one[key] !== 0));
  return [
    ['Load case', ...columns.map(([, heading]) => heading)],
    ...cases.map((one) => [
      `${one.name || 'as given'}${one.transient && !/WL|EL/.test(one.name) ? ' (wind)' : ''}`,
      ...columns.map(([key, , divisor]) => String(rounded(one[key] / divisor, 2))),
    ]),
  ];
}
