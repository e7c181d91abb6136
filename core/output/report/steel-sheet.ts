import type { Verdict } from '../../check/verdict.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Check } from '../../model/working.ts';
import { fixedConnection } from '../../optimise/assess.ts';
import type { Outcome } from '../outcome.ts';
import { describeConnection } from '../results/describe.ts';
import type { ResultRow } from '../results/result-row.ts';
import { inputsOf } from './sheet-inputs.ts';
import { casesShown, fixesFor, proposalOf, tableOf, type SheetBody } from './sheet.ts';
import { jointSketch } from './sketches/joint.ts';
import { sectionSketch } from './sketches/section.ts';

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
    ...fixesFor(checked.verdict.failures),
    ...(fixed ? [`This section passes with ${describeConnection(fixed)}.`] : []),
    ...(results.proposed_section
      ? [`The lightest section that passes${outcome.labels.group && ' for its whole group'} is ${proposalOf(results)}.`]
      : []),
  ];
}

const nameOf = ({ name, transient }: LoadCase) =>
  `${name || 'as given'}${transient && !/WL|EL/.test(name) ? ' (wind)' : ''}`;

export function steelSheet(outcome: Exclude<Outcome, { error: string }>, results: ResultRow): SheetBody {
  const verdict = outcome.assessment.checked?.verdict;
  const cases = casesShown(outcome.read.cases, verdict?.checks ?? []);
  return {
    checks: verdict ? checksShown(verdict) : [],
    governing: verdict?.governing,
    basis: [],
    inputs: verdict ? inputsOf(outcome.read, verdict, results) : [],
    loads: tableOf(cases, nameOf, [
      ['N, kN (tension +)', ({ N }) => N / 1e3],
      ['Mz, kN m', ({ Mz }) => Mz / 1e6],
      ['My, kN m', ({ My }) => My / 1e6],
      ['V, kN', ({ V }) => V / 1e3],
      ['V minor, kN', ({ Vminor }) => Vminor / 1e3],
      ['Torque, kN m', ({ Mt }) => Mt / 1e6],
    ]),
    casesNotShown: outcome.read.cases.length - cases.length,
    fixes: fixesOf(outcome, results),
    sketches: () => (verdict ? [sectionSketch(verdict), jointSketch(verdict)] : []),
    proposalIs: outcome.labels.group === '' ? 'Lightest section' : 'Lightest section for its group',
  };
}
