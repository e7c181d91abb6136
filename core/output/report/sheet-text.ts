import { passes, type Check, type Working } from '../../model/working.ts';
import { roundedUp } from '../results/format.ts';
import { inWords } from '../results/wording.ts';
import { equationText, quantityText, symbolText } from './equations/plain.ts';
import { titleOf, caseOf, linesOf, sourceNote, type Sheet } from './sheet.ts';

const WIDTH = 100;

function workingText(working: Working): string[] {
  const own = linesOf(working).flatMap(({ equation, values, unit, remark }) => {
    const [symbol = '', ...sides] = equationText(equation, values, unit);
    const oneLine = `    ${[symbol, ...sides].join(' = ')}`;
    const lines =
      oneLine.length <= WIDTH
        ? [oneLine]
        : sides.map((side, i) => `    ${i === 0 ? symbol : ' '.repeat(symbol.length)} = ${side}`);
    return remark === undefined ? lines : [...lines, `        (${remark})`];
  });
  return [
    ...(working.from ?? []).flatMap((source) => [
      `    ${titleOf(source.rule)}:`,
      ...workingText(source).map((line) => `  ${line}`),
    ]),
    ...own,
  ];
}

function checkText(check: Check): string[] {
  const { clause, compares, unit, source } = check.working.rule;
  const side = (symbol: string, value: number) =>
    symbol === '1' ? symbol : `${symbolText(symbol)} = ${quantityText(value, unit)}`;
  const comparison = `${side(compares[0], check.demand)} ${passes(check) ? '≤' : '>'} ${side(compares[1], check.capacity)}`;
  return [
    '',
    `  ${titleOf(check.working.rule)} (${clause})${caseOf(check) && `, under ${caseOf(check)}`}`,
    ...(source ? [`    ${sourceNote(source)}`] : []),
    ...workingText(check.working),
    `    ${comparison}: ${passes(check) ? 'OK' : 'FAILS'}, ratio ${roundedUp(check.ratio)}`,
  ];
}

/** `aligned` pads rows of cells into columns. */
export function sheetText(sheet: Sheet, aligned: (rows: readonly (readonly string[])[]) => string[]): string[] {
  const { title, results, inputs, loads, basis, casesNotShown, fixes } = sheet;
  const part = (heading: string, lines: readonly string[]) => (lines.length > 0 ? ['', heading, ...lines] : []);
  const indented = (text: string | undefined) => (text ? [`  ${text}`] : []);
  const used = results.governing ? `, utilisation ${results.utilisation ?? 0} in ${inWords(results.governing)}` : '';
  const proposal =
    results.proposed_section &&
    `${[results.proposed_section, results.proposed_connection].filter(Boolean).join(', ')}; utilisation ${results.proposed_utilisation ?? 0}`;
  return [
    `${title}: ${results.status}${used}`,
    ...part('To fix it', fixes.flatMap(indented)),
    ...part('Inputs', aligned(inputs)),
    ...part(
      'Loads',
      loads.length > 0
        ? [...aligned(loads), ...indented(casesNotShown > 0 ? `and ${casesNotShown} that govern nothing` : '')]
        : [],
    ),
    ...part('Checks (numbers in formulas are in N, mm and MPa)', [
      ...basis.flatMap((one) => ['', `  ${titleOf(one.rule)} (${one.rule.clause})`, ...workingText(one)]),
      ...sheet.checks.flatMap(checkText),
    ]),
    ...part(sheet.proposalIs, indented(proposal)),
    ...part('Not checked', indented(inWords(results.unchecked ?? ''))),
    ...part('Assumed', indented(results.assumed)),
    ...part('Notes', indented(results.notes)),
  ];
}
