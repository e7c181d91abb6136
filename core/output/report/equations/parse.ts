import { Memo } from '../../../sections/memo.ts';

export type Expression =
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'group'; readonly inner: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly parts: readonly Expression[] }
  | { readonly kind: '+' | '-' | '*' | '/' | '^'; readonly left: Expression; readonly right: Expression };

export interface Equation {
  readonly symbol: string;
  readonly expression: Expression | undefined;
}

const LEVELS = [['+', '-'], ['*', '/'], ['^']] as const;

function parseExpression(source: string): Expression {
  const tokens: string[] = source.match(/[\w.]+|\S/g) ?? [];
  const take = (token: string) => tokens[0] === token && tokens.shift() !== undefined;

  function listToClose(): Expression[] {
    const parts = [level(0)];
    while (take(',')) parts.push(level(0));
    if (!take(')')) throw new Error(`A bracket is not closed in "${source}"`);
    return parts;
  }

  function level(depth: number): Expression {
    const operators = LEVELS[depth];
    if (!operators) {
      const token = tokens.shift() ?? '';
      if (token === '(') return { kind: 'group', inner: listToClose().reduce((first) => first) };
      if (take('(')) return { kind: 'call', name: token, parts: listToClose() };
      return /^\d/.test(token) ? { kind: 'number', text: token } : { kind: 'symbol', name: token };
    }
    let left = level(depth + 1);
    for (let kind; (kind = operators.find(take));) left = { kind, left, right: level(depth + 1) };
    return left;
  }

  const expression = level(0);
  if (tokens.length > 0) throw new Error(`"${tokens.join(' ')}" is left over in "${source}"`);
  return expression;
}

const parsed = new Memo<string, Equation>();

/** Reads the first part of a rule's step: "Tdg = Ag * fy / gm0", or a bare symbol. */
export function parseEquation(text: string): Equation {
  return parsed.get(text, () => {
    const [symbol = '', source] = text.split(' = ');
    return { symbol, expression: source === undefined ? undefined : parseExpression(source) };
  });
}
