import { forcesInCell } from '../columns/force-cells.ts';
import { BY_WORDS, readHeading, type KnownHeading } from '../columns/headings.ts';
import { hasWind, loadNameOf, UNNAMED, type LoadName } from '../columns/load-names.ts';
import { COL, DESIGN_FORCES } from '../columns/table.ts';
import { CellError, InputError, quoted } from '../errors.ts';
import { PRIMARY_OF } from '../members/named-forces.ts';
import { isBlank } from '../rows.ts';
import { contentOf, isMarkedForce, senseMarkOf } from './contents.ts';
import type { Draft } from './draft.ts';

/** A column of axial force. */
export interface ForceColumn {
  readonly position: number;
  readonly meaning: KnownHeading;
  /** UNNAMED for a design force, or one that goes by its row's case. */
  readonly load: LoadName;
}

export function forceColumnsOf(draft: Draft): ForceColumn[] {
  return draft.headings.flatMap((heading, position) => {
    const meaning = readHeading(heading);
    if (!meaning || !(DESIGN_FORCES.includes(meaning.column) || PRIMARY_OF.has(meaning.column))) return [];
    return [{ position, meaning, load: meaning.load ?? PRIMARY_OF.get(meaning.column) ?? UNNAMED }];
  });
}

export const isNegative = (cell: string): boolean => /(^|\/ ?)\(?[-−–]\)? ?[0.,]*[1-9]/.test(cell);
const isMarked = (cell: string) => cell.includes('±') || isMarkedForce(cell);

/** Sizes alone: no cell has a minus sign, a T or a C. */
export const holdsSizes = (draft: Draft, position: number): boolean =>
  !draft.cellsAt(position).some((cell) => isNegative(cell) || isMarked(cell));

/** Names of load cases, and forces marked T and C, under whatever heading. */
function findByContent(draft: Draft): void {
  const axial = draft.where(({ column }) => column === COL.axial);
  for (const position of axial.filter((at) => /^load(ing)?s?$/i.test(draft.headings[at] ?? ''))) {
    const cells = draft.cellsAt(position);
    const isNumbering = axial.length > 1 && cells.every((cell) => /^\d{1,4}$/.test(cell));
    const areNames = cells.every((cell) => /^\p{L}/u.test(cell) || loadNameOf(cell).natures.length > 0);
    if (
      draft.at(COL.case) === undefined &&
      cells.length > 0 &&
      (isNumbering || (areNames && contentOf(cells) !== 'forces'))
    )
      draft.readAs(position, COL.case.name);
  }
  const type = draft.at(COL.loadType);
  const isType = (cell: string) => /^(gravity|wind|earthquake|seismic)$/i.test(cell);
  const namesCases = contentOf(draft.cellsAt(type)) === 'cases' && !draft.cellsAt(type).every(isType);
  if (type !== undefined && namesCases && draft.at(COL.case) === undefined) draft.readAs(type, COL.case.name);
  const hasForces = forceColumnsOf(draft).length > 0;
  for (const position of draft.unread) {
    const content = contentOf(draft.cellsAt(position));
    if (content === 'cases' && draft.at(COL.case) === undefined) draft.readAs(position, COL.case.name);
    if (content !== 'forces') continue;
    if (hasForces || loadNameOf(draft.headings[position] ?? '').kind !== 'unknown')
      draft.ask(position, 'it holds forces, and its heading does not say of which load', 'axial', 'live', 'ignore');
    draft.readAs(position, 'force');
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
function readSenses(draft: Draft, isPlusCompression: boolean): void {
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
  const isPlain = draft.cellsAt(only).every((cell) => /^(t|c|tension|compression|tie|strut)$/i.test(cell));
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

/** `legend` gives what a note says that a numbered case is. */
export function readForces(draft: Draft, legend: ReadonlyMap<string, string>, isPlusCompression: boolean): void {
  findByContent(draft);
  const explained = (name: string) =>
    loadNameOf(name).kind === 'unknown' ? legend.get(/\d+/.exec(name)?.[0] ?? '') : undefined;
  const numbered = () => forceColumnsOf(draft).filter(({ meaning: { load } }) => load?.kind === 'unknown');
  for (const { position, meaning } of numbered()) {
    const loads = explained(draft.headings[position] ?? '');
    if (loads === undefined) continue;
    const named = `${loads} ${meaning.column.name.replace('_kN', '')}`.replace(/ axial$/, meaning.unsigned ? '' : '$&');
    if (readHeading(named)?.priority === undefined)
      draft.ask(position, `a note says that it is ${quoted(loads)}`, 'DL+LL', 'dead');
    draft.readAs(position, named);
  }
  const caseAt = draft.at(COL.case);
  if (caseAt !== undefined && draft.cellsAt(caseAt).some(explained)) {
    draft.derive(caseAt, (cells) => {
      const loads = explained(cells[caseAt] ?? '');
      if (loads !== undefined) cells[caseAt] = `${cells[caseAt] ?? ''}: ${loads}`;
    });
  }
  const loose = numbered().find(
    ({ position, meaning }) => meaning.priority === BY_WORDS && !/comb|lcb/i.test(draft.headings[position] ?? ''),
  );
  if (loose && forceColumnsOf(draft).some(({ load }) => load.kind === 'primary'))
    draft.ask(
      loose.position,
      'it may be a load to combine with the others, or a design force',
      'live load 2',
      'wind load 20',
      'factored force',
      'ignore',
    );
  readSenses(draft, isPlusCompression);
}
