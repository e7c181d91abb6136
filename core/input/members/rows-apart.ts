// A member's rows are cases, and are not added. Rows that are named as parts of one load must not pass for cases.
import { MemberError, quoted } from '../../columns/errors.ts';
import { isPlainName, loadNameOf, natureOfWord } from '../../columns/load-names.ts';
import type { Row } from '../../columns/rows.ts';
import { COL, WINDS } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import { DEAD_LOADS, hasServiceLoads } from './combinations.ts';
import type { Layout } from './layout.ts';
import { loadKeyOf } from './named-forces.ts';
import type { Values } from './values.ts';

const nameOf = (row: Values) => row.get(COL.case) ?? '';
const kindOf = (row: Values) => loadNameOf(nameOf(row)).kind;
const naturesOf = (row: Values) => loadNameOf(nameOf(row)).natures;
const isNamedDead = (row: Values) => kindOf(row) === 'primary' && naturesOf(row)[0] === 'dead';

/** DL roof and DL floor, each with a dead load. */
function requireOneDeadLoad(rows: readonly Values[]): void {
  for (const column of DEAD_LOADS) {
    const first = rows.find((row) => row.get(column) && isNamedDead(row));
    if (!first) continue;
    const [key, load] = [loadKeyOf(nameOf(first)), first.get(column)];
    const other = rows.findIndex(
      (row) => row.get(column) && loadKeyOf(nameOf(row)) !== key && (isNamedDead(row) || row.get(column) !== load),
    );
    if (other >= 0)
      throw new MemberError(
        column.name,
        'Another row is named as a dead load, and the two would not be added. Put their sum on one row; or if they are cases, name them otherwise',
        other,
      );
  }
}

/** SDL beside DL+LL, which is not made of the rows. */
function requireNoneBesideTotal(rows: readonly Values[]): void {
  const named = rows.filter((row) => !hasServiceLoads(row));
  const part = named.find((row) => isNamedDead(row) && !isPlainName(loadKeyOf(nameOf(row))));
  if (!part) return;
  const given = new Set(named.flatMap((row) => (kindOf(row) === 'primary' ? naturesOf(row) : [])));
  const totals = named.filter((row) => kindOf(row) === 'service' && naturesOf(row).includes('dead'));
  const total = totals.find((row) => !naturesOf(row).every((nature) => given.has(nature)));
  if (total && !totals.some((row) => squash(nameOf(row)).includes(squash(nameOf(part)))))
    throw new MemberError(
      COL.case.name,
      `${quoted(nameOf(part))} would not be added to ${quoted(nameOf(total))}. Give every load separately, or only their combinations`,
      rows.indexOf(part),
    );
}

/** Roles of dead and of live load, in a run with no nodes, where they are not read. */
function requireNoRoles(layout: Layout, rows: readonly Row[], loadRows: readonly Values[]): void {
  const at = layout.unreadRoleAt;
  const roles = at < 0 ? [] : rows.map(({ cells }) => natureOfWord(squash(cells[at] ?? '')));
  if (!roles.includes('dead') || roles.filter(Boolean).length < 2) return;
  const unsaid = loadRows.findIndex(
    (row, i) => roles[i] && !hasServiceLoads(row) && naturesOf(row).join() !== roles[i],
  );
  if (unsaid >= 0)
    throw new MemberError(
      layout.headings[at] ?? '',
      'A role is read only in a run with nodes, so these rows would not be combined. Use dead_kN, live_kN and wind_kN',
      unsaid,
    );
}

export function requireNoPartsApart(layout: Layout, rows: readonly Row[], loadRows: readonly Values[]): void {
  if (loadRows.length < 2) return;
  requireNoRoles(layout, rows, loadRows);
  if (!layout.field(COL.case)) return;
  requireOneDeadLoad(loadRows);
  requireNoneBesideTotal(loadRows);
}

/** What was not added, though it could have been meant to be. */
export function rowsKeptApart(rows: readonly Values[]): string | undefined {
  if (rows.length < 2) return undefined;
  const withDead = rows.filter((row) => DEAD_LOADS.some((column) => row.has(column)));
  const differ = DEAD_LOADS.some((column) => new Set(withDead.flatMap((row) => row.get(column) ?? [])).size > 1);
  // The same dead load beside each wind is plainly one load.
  const isInDoubt = (row: Values) => !WINDS.some((column) => row.get(column));
  const repeats = DEAD_LOADS.some((column) => withDead.filter((row) => row.has(column) && isInDoubt(row)).length > 1);
  if (differ || repeats || withDead.filter((row) => naturesOf(row).join() === 'live').length > 1)
    return 'each row with a dead load is a case by itself';
  const isMixed = withDead.length === 0 && rows.some(isNamedDead) && rows.some((row) => naturesOf(row).length > 1);
  return isMixed ? 'no separate load is added to a combination' : undefined;
}
