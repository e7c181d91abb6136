import { CellError, quoted } from '../../columns/errors.ts';
import { readHeading } from '../../columns/headings.ts';
import { isBlank } from '../../columns/rows.ts';
import { COL, ROOF } from '../../columns/table.ts';
import { namesRoofs, placesOf } from '../../columns/vocabularies.ts';
import type { Line } from '../files/table.ts';
import { WRITTEN_COLUMNS } from '../roof/rows.ts';
import type { Draft } from './draft.ts';

/** In a schedule of members, a column headed roof passes through, unless some row has that and no member. */
export function holdsRoofs(headings: readonly string[], lines: readonly Pick<Line, 'cells'>[]): boolean {
  const [roof = -1, ...others] = placesOf(headings, ROOF.form, ROOF.span, ROOF.rise, ROOF.bay, ROOF.speed);
  if (roof < 0 || others.every((at) => at < 0)) return false;
  const member = headings.findIndex((heading) => readHeading(heading)?.column === COL.member);
  const isRoof = ({ cells }: Pick<Line, 'cells'>) =>
    /^(howe|pratt|fink|warren|best|mono\w+)$/i.test(cells[roof]?.trim() ?? '') && isBlank(cells[member]?.trim() ?? '');
  return lines.some(isRoof) || (namesRoofs(headings) && (member < 0 || !others.includes(-1)));
}

/** Makes room for the trusses that the roofs stand for. On a member's row, the span is still its length. */
export function readRoofs(draft: Draft): void {
  const [roof = -1, span, rise = -1] = [ROOF.form, ROOF.span, ROOF.rise].map((column) => draft.at(column));
  const serial = draft.at(COL.member);
  const areAllRoofs = draft.sample.length > 0 && draft.sample.every((cells) => !isBlank(cells[roof] ?? ''));
  if (serial !== undefined && areAllRoofs && !/^member/i.test(draft.headings[serial] ?? ''))
    draft.readAs(serial, draft.at(COL.truss) === undefined ? COL.truss.name : undefined);
  for (const column of WRITTEN_COLUMNS) draft.ensure(column);
  if (span === undefined) return;
  const [member, length] = [draft.ensure(COL.member), draft.ensure(COL.length)];
  const [unit, lengthUnit] = [span, length].map((at) => draft.meaningAt(at)?.unit?.name);
  draft.derive(span, (cells) => {
    const [label = '', size = ''] = [cells[member], cells[span]];
    if (label === '' || isBlank(size)) return;
    if (!isBlank(cells[roof] ?? '') && !isBlank(cells[rise] ?? ''))
      throw new CellError(`The row is a roof, and the member ${quoted(label)} too. Name it in truss, and blank member`);
    if (!isBlank(cells[length] ?? '')) throw new CellError("It is a member's length, and so is length_mm. Keep one");
    [cells[length], cells[span]] = [unit && unit !== lengthUnit && /\d$/.test(size) ? `${size} ${unit}` : size, ''];
  });
}
