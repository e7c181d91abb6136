import { cellOf, type Between, type Lookup } from '../model/lookup.ts';
import type { Rule, Step, Unit, Working } from '../model/working.ts';

const isBetween = ({ low, high }: Between) => low !== high;

/** Shows a look-up as a calculation. `x` and `y` are the symbols of what its columns and its rows go by. */
export function lookedUp(title: string, clause: string, symbol: string, unit: Unit, x: string, y: string) {
  const across: Step = [`u = (${x} - x1) / (x2 - x1)`, '', 'between the columns'];
  const down: Step = [`v = (${y} - y1) / (y2 - y1)`, '', 'between the rows'];
  const ruleOf = (...steps: Step[]): Rule => ({
    title,
    clause,
    kind: 'strength',
    unit,
    compares: [symbol, symbol],
    steps,
    fix: '',
  });
  const rules = [
    ruleOf([symbol, unit]),
    ruleOf(across, [`${symbol} = (1 - u) * c11 + u * c12`, unit]),
    ruleOf(down, [`${symbol} = (1 - v) * c11 + v * c21`, unit]),
    ruleOf(across, down, [`${symbol} = (1 - v) * ((1 - u) * c11 + u * c12) + v * ((1 - u) * c21 + u * c22)`, unit]),
  ] as const;
  return (lookup: Lookup, unconfirmed?: string): Working => {
    const { grid, row, column, result } = lookup;
    const values = {
      [symbol]: result,
      [x]: column.value,
      [y]: row.value,
      u: column.share,
      v: row.share,
      x1: grid.columns.at[column.low],
      x2: grid.columns.at[column.high],
      y1: grid.rows.at[row.low],
      y2: grid.rows.at[row.high],
      c11: cellOf(grid, row.low, column.low),
      c12: cellOf(grid, row.low, column.high),
      c21: cellOf(grid, row.high, column.low),
      c22: cellOf(grid, row.high, column.high),
    };
    const rule = isBetween(row) ? rules[isBetween(column) ? 3 : 2] : rules[isBetween(column) ? 1 : 0];
    return { rule, result, values, from: undefined, unconfirmed, lookup };
  };
}
