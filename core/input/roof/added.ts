import { listed, MemberError, quoted } from '../../columns/errors.ts';
import type { Row } from '../../columns/rows.ts';
import { COL, GEO, ROOF } from '../../columns/table.ts';
import type { Layout } from '../members/layout.ts';
import { roleByName } from '../truss/given-cases.ts';
import { typedIn, type TrussRows } from '../truss/truss-rows.ts';
import type { ReadRoof } from './read.ts';

const SUPPORTS = ['', 'A', 'B'];

function requireFixedNodes(layout: Layout, { forms, hasPanels }: ReadRoof, rows: readonly Row[]): void {
  const names = (row: Row) => [GEO.node, GEO.from, GEO.to].some((one) => !SUPPORTS.includes(typedIn(layout, row, one)));
  const row = forms.length > 1 || !hasPanels ? rows.find(names) : undefined;
  if (row)
    throw new MemberError(
      (hasPanels ? ROOF.form : ROOF.panels).name,
      `Line ${row.line} names a node, whose place depends on the form and the panels. Give both`,
    );
}

/** The cases of the loads that other rows add to a roof. Throws where one would not act with the roof's own. */
export function addedCases(layout: Layout, roof: ReadRoof, truss: TrussRows, own: readonly string[]): string[] {
  const rows = [...truss.others, ...truss.members.flatMap((member) => member.rows)];
  requireFixedNodes(layout, roof, rows);
  const winds = own.filter((name) => roleByName(name) === 'wind');
  const loads = truss.others.filter((row) => typedIn(layout, row, GEO.factors) === '');
  return loads.map((row) => {
    const name = typedIn(layout, row, COL.case);
    const role = typedIn(layout, row, GEO.role).toLowerCase() || roleByName(name);
    if (!['wind', 'wl', 'factored'].includes(role ?? '') || winds.includes(name)) return name;
    const fix = role === 'factored' ? 'Give it as dead, live or wind load' : `Name it for each wind: ${listed(winds)}`;
    throw new MemberError(
      ROOF.form.name,
      `The load ${quoted(name)} on line ${row.line} would not act together with the roof's own. ${fix}`,
    );
  });
}
