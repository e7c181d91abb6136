import type { Unit, Values } from '../../../model/working.ts';
import { inUnit } from '../../results/format.ts';
import type { Equation, Expression } from './parse.ts';
import { figures, printed } from './symbols.ts';

export const symbolText = (name: string): string => printed(name).join('');

export function numberText(value: number): string {
  const [digits, exponent] = figures(value);
  return exponent === 0 ? digits : `${digits}e${exponent}`;
}

export const quantityText = (value: number, unit: Unit): string => `${numberText(inUnit(value, unit))} ${unit}`.trim();

function written(expression: Expression, values: Values | undefined): string {
  const write = (part: Expression) => written(part, values);
  switch (expression.kind) {
    case 'number':
      return expression.text;
    case 'symbol': {
      const value = values?.[expression.name];
      return value === undefined
        ? symbolText(expression.name)
        : value < 0
          ? `(${numberText(value)})`
          : numberText(value);
    }
    case 'group':
      return `(${write(expression.inner)})`;
    case 'call':
      return `${expression.name === 'sqrt' ? '√' : expression.name}(${expression.parts.map(write).join(', ')})`;
    case '^':
      return `${write(expression.left)}^${write(expression.right)}`;
    default:
      return `${write(expression.left)} ${expression.kind === '*' ? '×' : expression.kind} ${write(expression.right)}`;
  }
}

/** The symbol, its formula, the numbers put into it and the result, to be joined by equals signs. */
export function equationText({ symbol, expression }: Equation, values: Values, unit: Unit): string[] {
  const sides = !expression
    ? []
    : expression.kind === 'symbol'
      ? [written(expression, undefined)]
      : [written(expression, undefined), written(expression, values)];
  return [symbolText(symbol), ...sides, quantityText(values[symbol] ?? NaN, unit)];
}
