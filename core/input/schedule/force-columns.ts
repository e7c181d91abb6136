import { quoted } from '../../columns/errors.ts';
import {
  BY_WORDS,
  isAboutCapacity,
  looksLikeLoad,
  readHeading,
  unitIn,
  type KnownHeading,
} from '../../columns/headings.ts';
import { loadNameOf, UNNAMED, type LoadName } from '../../columns/load-names.ts';
import { COL, DESIGN_FORCES } from '../../columns/table.ts';
import { PRIMARY_OF } from '../members/named-forces.ts';
import { contentOf, isMarkedForce } from './contents.ts';
import type { Draft } from './draft.ts';

/** A column of axial force. */
export interface ForceColumn {
  readonly position: number;
  readonly meaning: KnownHeading;
  /** UNNAMED for a design force, or one that goes by its row's case. */
  readonly load: LoadName;
}

export function forceColumnsOf(draft: Draft): ForceColumn[] {
  return draft.headings.flatMap((_, position) => {
    const meaning = draft.meaningAt(position);
    if (!meaning || !(DESIGN_FORCES.includes(meaning.column) || PRIMARY_OF.has(meaning.column))) return [];
    return [{ position, meaning, load: meaning.load ?? PRIMARY_OF.get(meaning.column) ?? UNNAMED }];
  });
}

export const isNegative = (cell: string): boolean => /(^|\/ ?)\(?[-−–]\)? ?[0.,]*[1-9]/.test(cell);
export const isMarked = (cell: string): boolean => cell.includes('±') || isMarkedForce(cell);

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

const DEAD_LOADS = /self|sheet|purlin|ceiling|services|solar|cladding|roofing|finish|insulation|light|duct/i;

/** Numbers that stand among the columns of separate loads are one of those loads, whatever their heading. */
function findFurtherLoads(draft: Draft): void {
  const loads = forceColumnsOf(draft).flatMap(({ position, load }) => (load.kind === 'primary' ? position : []));
  const numeric = draft.unread.filter((position) => contentOf(draft.cellsAt(position)) === 'numbers');
  const reaches = (position: number, step: 1 | -1): boolean =>
    loads.includes(position + step) || (numeric.includes(position + step) && reaches(position + step, step));
  for (const position of numeric) {
    const heading = draft.headings[position] ?? '';
    const sides = [reaches(position, 1), reaches(position, -1)].filter(Boolean).length;
    const isSigned = draft.cellsAt(position).some(isNegative);
    const isWorking = heading === '' || isAboutCapacity(heading) || /coeff|unit|stress|\((mm|m|kg)\)/i.test(heading);
    if (isWorking || sides === 0 || (sides === 1 && !isSigned && !unitIn(heading, 'force'))) continue;
    if (DEAD_LOADS.test(heading)) draft.readAs(position, `dead load ${position + 1}`);
    else if (!looksLikeLoad(heading))
      draft.ask(position, 'it stands among the loads, and may be one', 'dead load 2', 'live load 2', 'ignore');
  }
}

/** `legend` gives what a note says that a numbered case is. */
export function readForces(draft: Draft, legend: ReadonlyMap<string, string>): void {
  findByContent(draft);
  findFurtherLoads(draft);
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
      'wind load 21',
      'factored force',
      'ignore',
    );
}
