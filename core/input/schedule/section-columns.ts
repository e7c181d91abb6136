import { CellError, quoted } from '../../columns/errors.ts';
import { BY_WORDS, isTagged } from '../../columns/headings.ts';
import { isBlank } from '../../columns/rows.ts';
import { COL } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import { readSectionName } from '../../sections/names.ts';
import { SectionError } from '../../sections/profile.ts';
import { contentOf, namesSection } from './contents.ts';
import type { Draft } from './draft.ts';

const COUNT_HEADING =
  /^(no|nos|number|qty)s?\.? (of )?((angle|isa|channel|section|ismc|l)s?\b|∠)|^(angle|channel|piece)s? \(?(nos?|qty|per|in each)|^(angle|channel)s$|^(single|double) ?(\/|or) ?(single|double)|\[as pieces\]$/i;
const COUNTS = new Map(
  Object.entries({ single: 1, one: 1, s: 1, 1: 1, double: 2, two: 2, twin: 2, pair: 2, d: 2, 2: 2, 4: 4 }),
);
const KIND_CELL =
  /^(?:single|double|twin|two|[124])?[ -]*(?:ms |equal |unequal |square |round |rect\w* )*(?:angles?|isa|ls?|channels?|ismc|ismb|pipes?|tubes?|[src]hs|rods?|flats?|single|double)(?:[ ,(]+(?:b\/b|back[ -]to[ -]back|star\w*|f\/f)\)?)?$/i;
const THICKNESS_HEADING = /^(wall |leg )?(t|thk|thickness)\.?( ?\(mm\)| mm| in mm)?$/i;
const OTHER_PART = /gusset|cleat|lug|base|packing|batten|lacing|cover/i;

export const mayNameSections = (draft: Draft, position: number): boolean =>
  !OTHER_PART.test(draft.headings[position] ?? '');

function countOf(name: string): number | undefined {
  try {
    return readSectionName(name, 'IS808:2021').count;
  } catch (error) {
    if (error instanceof SectionError) return undefined;
    throw error;
  }
}

/** Of "Section" and "Size", one may hold only the kind of section. */
export function passOverKinds(draft: Draft): void {
  const named = draft.where(({ column }) => column === COL.section);
  const kind = named.find(
    (at) => draft.cellsAt(at).length > 0 && draft.cellsAt(at).every((cell) => KIND_CELL.test(cell)),
  );
  if (named.length > 1 && kind !== undefined) draft.readAs(kind, undefined);
}

/** A column of labels, of grades or of anything else may hold the sections. */
function findSections(draft: Draft): void {
  const holdsSections = (position: number) =>
    draft.cellsAt(position).some(namesSection) && contentOf(draft.cellsAt(position)) === 'sections';
  const named = draft.at(COL.section);
  const isDoubtful = named !== undefined && !holdsSections(named) && !isTagged(draft.headings[named] ?? '');
  const others = draft.unread.filter((at) => holdsSections(at) && mayNameSections(draft, at));
  const isWorded = isDoubtful && draft.meaningAt(named)?.priority === BY_WORDS;
  const cells = draft.cellsAt(named);
  const isNoName = cells.length > 0 && (cells.every((cell) => KIND_CELL.test(cell)) || contentOf(cells) === 'numbers');
  const isLabel = /^designation/i.test(draft.headings[named ?? -1] ?? '') && draft.at(COL.member) === undefined;
  if (isDoubtful && ((isNoName && (isWorded || others.length > 0)) || isLabel)) draft.readAs(named, undefined);

  others.push(...draft.where(({ column }, at) => (column === COL.steel || column === COL.use) && holdsSections(at)));
  for (const position of others) {
    const chosen = draft.at(COL.section);
    const agrees = (row: readonly string[]) =>
      isBlank(row[position] ?? '') || squash(row[position] ?? '') === squash(row[chosen ?? -1] ?? '');
    if (chosen === undefined) draft.readAs(position, COL.section.name);
    else if (!draft.sample.every(agrees)) {
      const instead = `section|${draft.keyOf(chosen)}=ignore`;
      draft.ask(position, `it holds sections, and so does ${quoted(draft.keyOf(chosen))}`, instead, 'ignore');
    }
  }
  if (draft.at(COL.section) !== undefined) return;

  const label = draft.at(COL.member);
  if (label !== undefined && holdsSections(label) && draft.cellsAt(label).every(countOf)) {
    if (draft.where(({ column }) => column === COL.member).length > 1) return draft.readAs(label, COL.section.name);
    draft.ask(label, 'it holds sections, and no other column labels the members. Add one, or say', 'member');
  }
  const mentions = draft.unread.find((at) => draft.cellsAt(at).some(namesSection) && mayNameSections(draft, at));
  if (mentions !== undefined) draft.ask(mentions, 'some of its cells name sections', 'section', 'ignore');
}

function withCount(name: string, cell: string): string {
  const count = COUNTS.get(squash(cell).replace(/nos?$|angles?$/, ''));
  if (count === undefined) throw new CellError(`${quoted(cell)} is not a number of pieces. Use 1, 2 or 4`);
  const named = countOf(name) ?? 1;
  if (named === 1) return count === 1 ? name : `${count} ${name}`;
  if (named !== count) throw new CellError(`${quoted(cell)} disagrees with ${quoted(name)}. Make them agree`);
  return name;
}

function withKind(name: string, kind: string): string {
  const counted = /^(double|twin|two|2)/i.test(kind) ? '2' : /^single/i.test(kind) ? '1' : undefined;
  const isBare = /^[\d\s.x×*]+(mm)?$/i.test(name);
  if (isBare && !/^(single|double)$/i.test(kind)) return `${kind} ${name}`;
  return counted === undefined ? name : withCount(name, counted);
}

/** Finds the sections, and joins to their names any column with their kind, their thickness or their number. */
export function readSections(draft: Draft): void {
  findSections(draft);
  const at = draft.at(COL.section);
  const names = draft.cellsAt(at);
  const join = (position: number, readAs: string, joined: (name: string, cell: string) => string) => {
    if (at === undefined) return;
    draft.setAside(position, readAs);
    draft.derive(position, (cells) => {
      const [name = '', cell = ''] = [cells[at], cells[position]];
      if (!isBlank(name) && !isBlank(cell)) cells[at] = joined(name, cell);
    });
  };
  const lacksThickness =
    names.length > 0 && names.every((name) => /^\D*\d+ ?[x×] ?\d{2,}$/i.test(name) && !countOf(name));
  const thickness = draft.unread.find((position) => THICKNESS_HEADING.test(draft.headings[position] ?? ''));
  if (lacksThickness && thickness !== undefined)
    join(thickness, 'thickness of the section', (name, t) => `${name}x${t}`);
  const quantity = draft.at(COL.quantity);
  const mayCount = quantity === (at ?? NaN) - 1 && /^no/i.test(draft.headings[quantity] ?? '');
  const counts = new Set(draft.cellsAt(quantity));
  if (
    mayCount &&
    counts.has('2') &&
    [...counts].every((cell) => /^[12]$/.test(cell)) &&
    names.every((name) => countOf(name) === 1)
  ) {
    const key = draft.keyOf(quantity);
    draft.warnings.push(
      `${draft.name}: ${key} is taken to count identical members. If it counts the angles in each, use --set "column_map=${key}=pieces".`,
    );
  }
  const tube = /pipe|tube|[src]hs|hollow/i.exec(draft.headings[at ?? -1] ?? '')?.[0];
  if (at !== undefined && tube !== undefined && !/angle/i.test(draft.headings[at] ?? ''))
    draft.derive(at, (cells) => (cells[at] = isBlank(cells[at] ?? '') ? '' : withKind(cells[at] ?? '', tube)));
  for (const position of draft.unread) {
    const cells = draft.cellsAt(position);
    if (COUNT_HEADING.test(draft.headings[position] ?? ''))
      join(position, 'number of pieces in the section', withCount);
    else if (cells.length > 0 && cells.every((cell) => KIND_CELL.test(cell)) && changesAny(draft, at, position))
      join(position, 'kind of section', withKind);
  }
}

function changesAny({ sample }: Draft, section: number | undefined, kind: number): boolean {
  return sample.some((cells) => {
    const name = cells[section ?? -1] ?? '';
    return /^[\d\s.x×*]+(mm)?$/i.test(name) || (/^(double|twin|two|2)/i.test(cells[kind] ?? '') && countOf(name) === 1);
  });
}
