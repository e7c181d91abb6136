import type { Check, Rule, Unit, Values, Working } from '../../model/working.ts';
import type { Labels } from '../outcome.ts';
import { rounded } from '../results/format.ts';
import type { ResultRow } from '../results/result-row.ts';
import { inWords } from '../results/wording.ts';
import { parseEquation, type Equation } from './equations/parse.ts';
import type { Content } from './markup.ts';

export interface Line {
  readonly equation: Equation;
  readonly values: Values;
  readonly unit: Unit;
  readonly remark: string | undefined;
}

/** What a calculation sheet says, for the page and the terminal alike. Every number in it is the verdict's. */
export interface SheetBody {
  readonly checks: readonly Check[];
  readonly governing: Check | undefined;
  /** Values that several checks use, and that are worked out once. */
  readonly basis: readonly Working[];
  readonly inputs: readonly (readonly [name: string, value: string])[];
  /** The table of load cases, under its headings. */
  readonly loads: readonly (readonly string[])[];
  readonly casesNotShown: number;
  readonly fixes: readonly string[];
  /** To stand beside its inputs, and beside its loads. */
  readonly sketches: () => readonly Content[];
  /** What its proposal is called. */
  readonly proposalIs: string;
}

export interface Sheet extends SheetBody {
  readonly labels: Labels;
  readonly title: string;
  readonly results: ResultRow;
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

export const fixesFor = (failures: readonly Check[]): string[] => [
  ...new Set(
    failures.map(
      ({ working: { rule } }) => `${titleOf(rule)}: ${rule.fix.charAt(0).toLowerCase()}${rule.fix.slice(1)}.`,
    ),
  ),
];

/** Where there are many, only those that govern something. */
export function casesShown<C extends { readonly name: string }>(
  all: readonly C[],
  checks: readonly Check[],
): readonly C[] {
  const governing = new Set(checks.map(caseOf));
  return all.length <= MOST_CASES ? all : all.filter((one) => governing.has(one.name)).slice(0, MOST_CASES);
}

/** A table of load cases, with its first column and those of the rest that any of them uses. */
export function tableOf<C>(
  cases: readonly C[],
  nameOf: (one: C) => string,
  all: readonly (readonly [heading: string, value: (one: C) => number])[],
): string[][] {
  const columns = all.filter(([, value], i) => i === 0 || cases.some((one) => value(one) !== 0));
  const rows = cases.map((one) => [nameOf(one), ...columns.map(([, value]) => String(rounded(value(one), 2)))]);
  return rows.length > 0 ? [['Load case', ...columns.map(([heading]) => heading)], ...rows] : [];
}
