import { Memo } from '../../../sections/memo.ts';

import type { Unit, Values } from '../../../model/working.ts';
import { inUnit } from '../../results/format.ts';
import { Markup } from '../markup.ts';
import type { Equation, Expression } from './parse.ts';
import { figures, printed } from './symbols.ts';

const symbols = new Memo<string, string>();

function typesetSymbol(name: string): string {
  const [base, subscript] = printed(name);
  if (name === '1') return '<mn>1</mn>';
  return subscript === '' ? `<mi>${base}</mi>` : `<msub><mi>${base}</mi><mtext>${subscript}</mtext></msub>`;
}

const symbolOf = (name: string) => symbols.get(name, typesetSymbol);

function numberOf(value: number): string {
  const [digits, exponent] = figures(value);
  const number = `<mn>${digits.replace('-', '−')}</mn>`;
  return exponent === 0
    ? number
    : `<mrow>${number}<mo rspace="0" lspace="0">×</mo><msup><mn>10</mn><mn>${exponent}</mn></msup></mrow>`;
}

const bracketed = (inner: string) => `<mrow><mo>(</mo>${inner}<mo>)</mo></mrow>`;
const bare = (expression: Expression) => (expression.kind === 'group' ? expression.inner : expression);

/** With `values`, the numbers stand in for the symbols. */
function typeset(expression: Expression, values: Values | undefined): string {
  const set = (part: Expression) => typeset(part, values);
  switch (expression.kind) {
    case 'number':
      return `<mn>${expression.text}</mn>`;
    case 'symbol': {
      const value = values?.[expression.name];
      return value === undefined ? symbolOf(expression.name) : value < 0 ? bracketed(numberOf(value)) : numberOf(value);
    }
    case 'group':
      return bracketed(set(expression.inner));
    case 'call': {
      const inner = expression.parts.map(set).join('<mo>,</mo>');
      if (expression.name === 'sqrt') return `<msqrt>${inner}</msqrt>`;
      const isAngle =
        /^(sin|cos|tan)$/.test(expression.name) && (values !== undefined || expression.parts[0]?.kind === 'number');
      return `<mi>${expression.name}</mi>${bracketed(isAngle ? `${inner}<mi>°</mi>` : inner)}`;
    }
    case '/':
      return `<mfrac><mrow>${set(bare(expression.left))}</mrow><mrow>${set(bare(expression.right))}</mrow></mfrac>`;
    case '^': {
      const base = set(expression.left);
      return `<msup><mrow>${base.includes('<msup>') && expression.left.kind === 'symbol' ? bracketed(base) : base}</mrow><mrow>${set(bare(expression.right))}</mrow></msup>`;
    }
    case '*': {
      const right = set(expression.right);
      return (
        set(expression.left) + (values || right.startsWith('<mn>') ? '<mo>×</mo>' : '<mspace width=".18em"/>') + right
      );
    }
    default:
      return `${set(expression.left)}<mo>${expression.kind === '-' ? '−' : '+'}</mo>${set(expression.right)}`;
  }
}

const formulas = new Memo<Expression, string>();
const formulaOf = (expression: Expression) => formulas.get(expression, () => typeset(expression, undefined));

const math = (inner: string) => new Markup(`<math displaystyle="true">${inner}</math>`);

const UNIT_TEXTS: Partial<Record<Unit, string>> = {
  mm2: 'mm²',
  mm3: 'mm³',
  mm4: 'mm⁴',
  kNm: 'kN m',
  m2: 'm²',
  'kN/m2': 'kN/m²',
};

export const unitText = (unit: Unit): string => UNIT_TEXTS[unit] ?? unit;

export const symbolMath = (name: string): Markup => math(symbolOf(name));

/** The formula, the numbers put into it and the result, as separate pieces so that a long line can break between them. */
export function equationMath({ symbol, expression }: Equation, values: Values, unit: Unit): Markup[] {
  const equals = '<mo form="infix">=</mo>';
  const unitMath = unit === '' ? '' : `<mspace width=".25em"/><mtext>${unitText(unit)}</mtext>`;
  const result = math(
    `${equals}<mrow class="result">${numberOf(inUnit(values[symbol] ?? NaN, unit))}${unitMath}</mrow>`,
  );
  if (!expression) return [symbolMath(symbol), result];
  const substituted = expression.kind === 'symbol' ? [] : [math(equals + typeset(expression, values))];
  return [math(symbolOf(symbol) + equals + formulaOf(expression)), ...substituted, result];
}
