import { listed, quoted } from '../../columns/errors.ts';
import type { LoadRole } from '../../columns/geometry-kinds.ts';
import { inNaturalOrder } from '../../columns/natural-order.ts';
import type { Row } from '../../columns/rows.ts';
import { COL, GEO } from '../../columns/table.ts';
import type { Layout } from '../members/layout.ts';
import type { GivenCase } from './given-cases.ts';
import { TrussError, valueIn } from './truss-rows.ts';

/** A combination that the schedule spells out, down to its load cases. */
export interface OwnCombination {
  readonly name: string;
  readonly row: Row;
  readonly role: LoadRole;
  readonly parts: readonly (readonly [GivenCase, factor: number])[];
}

/** `wantsCode` is set where a row asks for the code's combinations as well. */
export function ownCombinations(layout: Layout, rows: readonly Row[], cases: readonly GivenCase[]) {
  const byName = new Map(cases.map((one) => [one.loading.name, one]));
  const spelt = new Map<string, { row: Row; terms: readonly (readonly [string, number])[] }>();
  let wantsCode = false;
  for (const row of rows) {
    const [terms, name] = [valueIn(layout, [row], GEO.factors), valueIn(layout, [row], COL.case)];
    wantsCode ||= terms === 'code';
    if (terms === undefined || terms === 'code') continue;
    if (name === undefined || byName.has(name) || spelt.has(name))
      throw new TrussError(row, COL.case, 'A combination needs a name that no other case has. Give it one');
    spelt.set(name, { row, terms });
  }
  const flattened = new Map<string, Map<GivenCase, number> | undefined>();
  function partsOf(name: string, row: Row, depth: number): ReadonlyMap<GivenCase, number> {
    const [given, own, known] = [byName.get(name), spelt.get(name), flattened.get(name)];
    if (given ?? known) return known ?? new Map(given && [[given, 1]]);
    if (!own)
      throw new TrussError(
        row,
        GEO.factors,
        `${quoted(name)} is no case with a load. Use one of: ${listed([...byName.keys()])}`,
      );
    if (flattened.has(name) || depth > 50)
      throw new TrussError(row, GEO.factors, `${quoted(name)} is a part of itself. Spell it out`);
    flattened.set(name, undefined);
    const parts = new Map<GivenCase, number>();
    for (const [part, factor] of own.terms)
      for (const [one, share] of partsOf(part, own.row, depth + 1))
        parts.set(one, (parts.get(one) ?? 0) + factor * share);
    flattened.set(name, parts);
    return parts;
  }
  const combinations = inNaturalOrder([...spelt], ([name]) => name).map(([name, { row }]): OwnCombination => {
    const parts = [...partsOf(name, row, 0)].filter(([, factor]) => factor !== 0);
    const isFactored = parts.some(([{ role }, factor]) => Math.abs(factor) > 1 || role === 'factored');
    const role = valueIn(layout, [row], GEO.role) ?? (isFactored ? 'factored' : 'service');
    if (!['factored', 'service', 'ignore'].includes(role))
      throw new TrussError(row, GEO.role, `A combination cannot be ${role} load. Use factored, service or ignore`);
    return { name, row, role, parts };
  });
  return { combinations: combinations.filter(({ role }) => role !== 'ignore'), wantsCode };
}
