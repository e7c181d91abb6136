import { MemberError, quoted } from '../../columns/errors.ts';
import { loadNameOf, natureOfWord } from '../../columns/load-names.ts';
import { fitsMasonry, saysMasonry } from '../../columns/masonry-headings.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import { COL, MAS } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import type { Layout } from '../members/layout.ts';
import { sharedCell } from '../members/values.ts';

export function isMasonry(layout: Layout, rows: readonly Row[]): boolean {
  const field = layout.field(COL.code);
  return field !== undefined && saysMasonry(sharedCell(field, rows));
}

/** The truss and the support that a row of masonry carries. With no truss named, it is the row's own. */
export function carriedBy(layout: Layout, row: Row): { truss: string | undefined; node: string } | undefined {
  const cell = isMasonry(layout, [row]) ? (row.cells[layout.masonry.field(MAS.carries)?.position ?? -1] ?? '') : '';
  if (isBlank(cell)) return undefined;
  const at = cell.lastIndexOf(':');
  return { truss: at < 0 ? undefined : cell.slice(0, at).trim(), node: cell.slice(at + 1).trim() };
}

/** `layout` is the one for masonry. A nil force says nothing. */
export function requireNoSteel(layout: Layout, rows: readonly Row[]): void {
  rows.forEach(({ cells }, i) => {
    for (const { column, position } of layout.allFields) {
      const cell = cells[position] ?? '';
      if (isBlank(cell) || (column.role === 'load' && Number(cell) === 0)) continue;
      if (fitsMasonry(column) && layout.field(column)?.position === position) continue;
      const fix =
        column.kind.dimension === 'force' ? 'Use compression_kN, or dead_kN, live_kN and wind_kN' : 'Blank it';
      const message = `${quoted(cell)} is for steel, and the row's code is IS1905. ${fix}, or change the code`;
      throw new MemberError(layout.headings[position] ?? column.name, message, i);
    }
    const twice = layout.outranked.find(
      ({ column, position }) => column.topic !== 'Labels' && !isBlank(cells[position] ?? ''),
    );
    if (twice) {
      const message = `${layout.headingOf(twice.column.name)} means the same. Keep one, or start this heading with ref_`;
      throw new MemberError(layout.headings[twice.position] ?? '', message, i);
    }
  });
}

/** With no nodes in the run a role is not read, so one must not say more than its case does. */
export function requireNoRole(layout: Layout, rows: readonly Row[]): void {
  const [at, caseAt] = [layout.unreadRoleAt, layout.field(COL.case)?.position ?? -1];
  rows.forEach(({ cells }, i) => {
    const [role, { natures }] = [squash(cells[at] ?? ''), loadNameOf(cells[caseAt] ?? '')];
    const isAboutLoad = ['removable', 'factored', 'ignore'].includes(role) || natureOfWord(role);
    if (isAboutLoad && natures.join() !== natureOfWord(role))
      throw new MemberError(
        layout.headings[at] ?? '',
        'A role is read only in a run with nodes. Blank it, and name the case like DL roof, LL or WL; a load that may be absent is LL',
        i,
      );
  });
}

export function requireNoMasonry(layout: Layout, rows: readonly Row[]): void {
  for (const position of layout.ofMasonryAlone) {
    const i = rows.findIndex(({ cells }) => !isBlank(cells[position] ?? ''));
    if (i < 0) continue;
    const message = `${quoted(rows[i]?.cells[position] ?? '')} is for masonry. Give the row the code IS1905, or blank it`;
    throw new MemberError(layout.headings[position] ?? '', message, i);
  }
}
