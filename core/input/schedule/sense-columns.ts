import { CellError, InputError, quoted } from '../../columns/errors.ts';
import { forcesInCell } from '../../columns/force-cells.ts';
import { hasWind, UNNAMED } from '../../columns/load-names.ts';
import { isBlank } from '../../columns/rows.ts';
import { COL } from '../../columns/table.ts';
import { PRIMARY_OF } from '../members/named-forces.ts';
import { contentOf, senseMarkOf } from './contents.ts';
import type { Draft } from './draft.ts';
import { forceColumnsOf, holdsSizes, isMarked, isNegative, type ForceColumn } from './force-columns.ts';

/** Under "Force C / T", two bare numbers in a cell come in that order. */
function readPairs(draft: Draft): void {
  for (const { position, meaning } of forceColumnsOf(draft)) {
    const first = /\b(t|tens?\w*|c|comp\w*)\.? ?\/ ?(t|tens?\w*|c|comp\w*)\b/i.exec(
      draft.headings[position] ?? '',
    )?.[1];
    if (first === undefined || !meaning.column.kind.signed) continue;
    const letters = /^t/i.test(first) ? 'TC' : 'CT';
    draft.derive(position, (cells) => {
      const parts = (cells[position] ?? '').split('/').map((part) => part.trim());
      if (parts.length !== 2 || !parts.every((part) => isBlank(part) || /^[\d.,]+$/.test(part))) return;
      cells[position] = parts.flatMap((part, i) => (isBlank(part) ? [] : `${part} ${letters.charAt(i)}`)).join(' / ');
    });
  }
}

function withSense(cell: string, mark: string, isPlusCompression: boolean): string {
  const sense = senseMarkOf(mark);
  if (isBlank(cell) || isBlank(mark) || !/[1-9]/.test(cell) || forcesInCell(cell).length > 1) return cell;
  if (sense === undefined || sense === 'none') throw new CellError(`${quoted(mark)} is not T or C. Write one of them`);
  if (isMarked(cell) || (sense === 'both' && isNegative(cell))) return cell;
  if (sense === 'both') return `±${cell}`;
  return `${isPlusCompression ? cell.replace(/^[-−–]/, '') : cell} ${sense}`;
}

/** The forces that a lone column of T and C speaks for. */
function spokenFor(draft: Draft, sense: number, forces: readonly ForceColumn[]): ForceColumn[] {
  const design = forces.filter(({ load }) => load === UNNAMED);
  const areSizes = forces.every(({ position }) => holdsSizes(draft, position));
  if (!areSizes || !draft.cellsAt(sense).some((cell) => senseMarkOf(cell) !== 'T')) return design;
  const windy = forces.find(({ load }) => hasWind(load));
  if (!windy) return [...forces];
  const keys = forces
    .filter((force) => !design.includes(force))
    .map(({ position }) => `${draft.keyOf(position)}=ignore`);
  const other = design.length > 0 ? `, or check the design force alone with --set "column_map=${keys.join('|')}"` : '';
  throw new InputError(
    `${draft.name}, column ${draft.keyOf(windy.position)}: no force has a sign, and ${quoted(draft.keyOf(sense))} cannot say which way each load acts. Give each its sign, or T or C${other}.`,
  );
}

/** With several forces in a row, or a force that acts both ways, the marks T and C go into the cells of the forces. */
export function readSenses(draft: Draft, isPlusCompression: boolean): void {
  readPairs(draft);
  const forces = forceColumnsOf(draft).filter(({ meaning }) => meaning.column.kind.signed);
  const headed = draft.where(({ column }) => column === COL.sense);
  const marks = (position: number) => draft.cellsAt(position).map(senseMarkOf);
  const leftOf = (position: number) => forces.findLast((force) => force.position < position) ?? forces[0];
  const shown = draft.unread.filter((position) => {
    const force = leftOf(position);
    const isNeeded = marks(position).some((mark) => mark !== 'T') || force?.meaning.unsigned === true;
    return force && contentOf(draft.cellsAt(position)) === 'senses' && holdsSizes(draft, force.position) && isNeeded;
  });
  const ofItsOwn = (position: number) => !headed.some((other) => leftOf(other) === leftOf(position));
  const senses = [...headed, ...shown.filter(ofItsOwn)];
  const [only, another] = senses;
  if (only === undefined) return;
  const isPlain = draft
    .cellsAt(only)
    .every((cell) => /^\(?(t|c|tension|tensile|comp|compressi(on|ve)|tie|strut)[.)]?$/i.test(cell));
  const isOneForce = forces.length === 1 && !forces[0]?.meaning.load && !isPlusCompression;
  const areOwnLoads = forces.every(({ meaning }) => PRIMARY_OF.has(meaning.column) && meaning.priority === 0);
  if (another === undefined && isPlain && (isOneForce || areOwnLoads)) {
    if (!headed.includes(only)) draft.readAs(only, COL.sense.name);
    return;
  }
  for (const position of senses) {
    const turned = another === undefined ? spokenFor(draft, position, forces) : [leftOf(position) ?? []].flat();
    draft.setAside(position, COL.sense.name);
    draft.derive(position, (cells) => {
      for (const { position: at } of turned)
        cells[at] = withSense(cells[at] ?? '', cells[position] ?? '', isPlusCompression);
    });
  }
}
