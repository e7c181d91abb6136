import { heldTo, lookUp } from '../../model/lookup.ts';
import { MORTARS, type Masonry } from '../../model/masonry.ts';
import { atLeast, working, type Check, type Working } from '../../model/working.ts';
import { lookedUp } from '../looked-up.ts';
import { ruleOf, stated, valueRule } from '../rule.ts';
import { TABLE_10, TABLE_8, TABLE_9 } from './tables.ts';

const BASIC = ['basic compressive stress', '5.4.1, Table 8', 'fb', 'MPa'] as const;
const REDUCTION = ['stress reduction factor', '5.4.1.1, Table 9', 'ks', ''] as const;
const SHAPE = ['shape factor', '5.4.1.3, Table 10', 'kp', ''] as const;
const GIVEN = 'as given, in place of the table';

const [basicFromTable, basicAsGiven] = [lookedUp(...BASIC, 'fu', 'grade'), stated(...BASIC, GIVEN)];
const [reductionFromTable, reductionAsGiven] = [lookedUp(...REDUCTION, 'eot', 'SR'), stated(...REDUCTION, GIVEN)];
const [shapeFromTable, shapeAsGiven] = [lookedUp(...SHAPE, 'fu', 'how'), stated(...SHAPE, GIVEN)];
const noShape = stated(...SHAPE, 'no increase: units no taller than 0.75 of their width, or beyond the table');

const [WEAKEST_UNIT, STRONGEST_UNIT] = [3.5, 40];
const UNIT = ruleOf(
  'strength',
  'unit strength within Table 8',
  'Table 8',
  ['fmin', 'fu'],
  'MPa',
  'Use a stronger unit',
  ['fmin', 'MPa', 'the first column; the table is not extrapolated'],
);

/** A check that fails, where the unit is weaker than any in Table 8. */
export function basicStress({ unit = 0, mortar = 'L2', given }: Masonry): Working | Check {
  if (given.fb !== undefined) return basicAsGiven(given.fb);
  if (unit < WEAKEST_UNIT) return atLeast(working(UNIT, WEAKEST_UNIT, { fmin: WEAKEST_UNIT }), unit);
  return basicFromTable(lookUp(TABLE_8, MORTARS.indexOf(mortar), Math.min(unit, STRONGEST_UNIT)), 'fb of Table 8');
}

const SMALL_AREA = valueRule(
  'area factor',
  '5.4.1.2',
  ['A = t * L', 'mm2'],
  ['ka = min(1, 0.7 + 1.5 * A / 1000000)', ''],
);

export function areaFactor(t: number, L: number): Working {
  const ka = Math.min(1, 0.7 + (1.5 * t * L) / 1e6);
  return working(SMALL_AREA, ka, { ka, A: t * L, t, L });
}

export function shapeFactor({ unit, unitShape = 0, given }: Masonry): Working {
  if (given.kp !== undefined) return shapeAsGiven(given.kp);
  if (unit === undefined || unit > 15 || unitShape <= 0.75 || unitShape > 4 || given.fb !== undefined)
    return noShape(1);
  return shapeFromTable(lookUp(TABLE_10, unitShape, heldTo(TABLE_10.columns, unit)), 'kp of Table 10');
}

export const MOST_SLENDER = 27;

/** The last column of Table 9 that has a value at this slenderness. */
export const mostEccentric = (SR: number): number => (SR <= 22 + 1e-9 ? 1 / 3 : SR <= 24 + 1e-9 ? 1 / 4 : 1 / 6);

/** An eccentricity typed to a hundredth of a millimetre stands for the column that it is beside. */
export const onColumn = (eot: number): number => TABLE_9.columns.at.find((at) => Math.abs(at - eot) < 5e-5) ?? eot;

export function stressReduction({ given }: Masonry, SR: number, eot: number): Working {
  if (given.ks !== undefined) return reductionAsGiven(given.ks);
  return reductionFromTable(lookUp(TABLE_9, Math.max(6, SR), eot), 'ks of Table 9');
}
