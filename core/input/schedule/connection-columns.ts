import { CellError, quoted } from '../../columns/errors.ts';
import { BY_WORDS, unitIn } from '../../columns/headings.ts';
import { isBlank, isPlainNumber } from '../../columns/rows.ts';
import { COL, type Column } from '../../columns/table.ts';
import { contentOf } from './contents.ts';
import type { Draft } from './draft.ts';
import { fasteningIn } from './fastenings.ts';

const DESCRIBED = new Map<Column, 'bolted' | 'welded' | undefined>([
  [COL.bolt, 'bolted'],
  [COL.bolts, 'bolted'],
  [COL.weld, 'welded'],
  [COL.connection, undefined],
]);

function reads(column: Column, cell: string): boolean {
  try {
    column.kind.read(cell, { name: 'mm', factor: 1 });
    return true;
  } catch (error) {
    if (error instanceof CellError) return false;
    throw error;
  }
}

/** Spreads a column of descriptions over the columns that they fill. */
function spread(draft: Draft, position: number, about: 'bolted' | 'welded' | undefined): void {
  const heading = draft.typed[position] ?? '';
  // A heading may give the size or the class: "No. of M16 bolts".
  const partsOf = (cell: string) =>
    (/\d/.test(heading) ? fasteningIn(`${cell} ${heading}`, about) : undefined) ?? fasteningIn(cell, about);
  const filled = draft.cellsAt(position).flatMap((cell) => [...(partsOf(cell)?.keys() ?? [])]);
  draft.setAside(position, [...new Set(filled)].map(({ name }) => name).join(' and '));
  const places = new Map(filled.map((column) => [column, draft.ensure(column)]));
  if (places.has(COL.weldLength)) draft.remarks.push(WHOLE_WELD);
  draft.derive(position, (cells) => {
    const cell = cells[position] ?? '';
    if (isBlank(cell)) return;
    const unclear = (cause: string) =>
      new CellError(
        `${quoted(cell)} ${cause}. Write it like 3-M16 or 6 mm fillet, or use the columns bolt, bolts and weld_mm`,
      );
    const parts = partsOf(cell);
    if (!parts) throw unclear('is not understood');
    for (const [column, text] of parts) {
      const at = places.get(column);
      if (at === undefined) throw unclear('is not written like the rows above');
      const given = cells[at] ?? '';
      if (isBlank(given)) cells[at] = text;
      else if (
        column !== COL.connection &&
        parseFloat(given.replace(/^\D+/, '')) !== parseFloat(text.replace(/^\D+/, ''))
      )
        throw unclear(`disagrees with ${quoted(given)}`);
    }
  });
}

const WHOLE_WELD = 'A length of weld that does not say "each side" is shared between the two sides.';

function halveWeldLength(draft: Draft): void {
  const position = draft.at(COL.weldLength);
  const heading = draft.headings[position ?? -1] ?? '';
  if (position === undefined || draft.meaningAt(position)?.priority !== BY_WORDS || /side/i.test(heading)) return;
  const unit = unitIn(heading, 'length')?.name ?? 'mm';
  draft.setAside(position, `twice ${COL.weldLength.name}`);
  draft.remarks.push(WHOLE_WELD);
  const at = draft.ensure(COL.weldLength);
  draft.derive(position, (cells) => {
    const cell = cells[position] ?? '';
    if (isBlank(cell)) return;
    if (Number.isNaN(Number(cell))) throw new CellError(`${quoted(cell)} is not a number. Write it like 150`);
    cells[at] = `${Number(cell) / 2} ${unit}`;
  });
}

const BOLT_PARTS = [
  [COL.bolt, /^(nominal )?(dia|diam|diameter|d|[φø])\.?( ?\(mm\)| mm| in mm)?$/i],
  [COL.bolts, /^(no|nos|number)\.? (provided|used|adopted)$/i],
] as const;

/** Reads bolts and welds that are described in words, or whose columns are known only by their neighbours. */
export function readConnections(draft: Draft): void {
  halveWeldLength(draft);
  for (const [column, about] of DESCRIBED) {
    const position = draft.at(column);
    const isDescribed = (cell: string) => !isPlainNumber(cell) && !reads(column, cell) && fasteningIn(cell, about);
    if (position !== undefined && draft.cellsAt(position).some(isDescribed)) spread(draft, position, about);
  }
  for (const position of draft.unread) {
    const heading = draft.headings[position] ?? '';
    const cells = draft.cellsAt(position);
    const about = /weld|fillet/i.test(heading) ? 'welded' : /bolt|rivet/i.test(heading) ? 'bolted' : undefined;
    const isWhole = (cell: string) =>
      isPlainNumber(cell) ? /\d/.test(heading) && fasteningIn(`${cell} ${heading}`, about) : fasteningIn(cell, about);
    if (contentOf(cells) === 'fastenings' || (about && cells.some(isWhole))) spread(draft, position, about);
  }
  const isBolted = (draft.at(COL.bolt) ?? draft.at(COL.bolts)) !== undefined;
  for (const [column, heading] of isBolted ? BOLT_PARTS : []) {
    const position = draft.unread.find((at) => heading.test(draft.headings[at] ?? ''));
    if (position !== undefined && draft.at(column) === undefined) draft.readAs(position, column.name);
  }
  const grade = draft.at(COL.steel);
  const grades = draft.cellsAt(grade);
  if (grade !== undefined && grades.length > 0 && grades.every((cell) => reads(COL.boltClass, cell)))
    draft.readAs(grade, COL.boltClass.name);
}
