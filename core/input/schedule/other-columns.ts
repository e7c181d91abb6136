import { CellError, InputError, quoted } from '../../columns/errors.ts';
import { BY_WORDS, isTagged, looksLikeLoad, untagged } from '../../columns/headings.ts';
import { isUnfactored, loadNameOf } from '../../columns/load-names.ts';
import { isReadingOption } from '../../columns/settings.ts';
import { COL, DESIGN_FORCES, type Column } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import { contentOf } from './contents.ts';
import type { Draft } from './draft.ts';

const SERIAL = /^(s|sl|sr|ser|serial)?(no|number)?$/;
const ENDS = [
  /^(from|start|(node|joint) ?[ai1])( node| joint)?$/i,
  /^(to|end (node|joint)|(node|joint) ?[bj2])( node| joint)?$/i,
];
const isDistinct = (cells: readonly string[]) => new Set(cells).size === cells.length;

const plain = (heading = '') => heading.toLowerCase().replace(/\s/g, '');

/** An envelope may name a case beside its tension and another beside its compression. Neither is the row's. */
function passOverGoverningCases(draft: Draft): void {
  const cases = draft.where(({ column }) => column === COL.case);
  const forces = draft.where(({ column }) => DESIGN_FORCES.includes(column));
  const isBeside = (position: number) =>
    forces.length === 2 && forces.some((force) => Math.abs(force - position) === 1);
  if (cases.length !== 2 || !cases.every(isBeside)) return;
  if (cases.some((position) => draft.cellsAt(position).some((name) => isUnfactored(loadNameOf(name))))) return;
  for (const position of cases) draft.setAside(position, 'name of a governing case');
}

/** Some of the product's own columns have names that an office gives to other things. */
export function readMisleadingNames(draft: Draft): void {
  const factored = draft.at(COL.factored);
  const holds = contentOf(draft.cellsAt(factored));
  if (factored !== undefined && (holds === 'numbers' || holds === 'forces')) draft.readAs(factored, 'factored force');
  const meanings = [
    [COL.loading, COL.case.name, /^(leg|concentric)$/i],
    [COL.loadType, COL.case.name, /^(gravity|wind|earthquake|seismic)$/i],
    [COL.selfWeight, undefined, /^(y|n|yes|no|true|false)$/i],
    [COL.joint, undefined, /gusset|lap|cover|butt|splice/i],
  ] as const;
  for (const [column, meaning, ownWords] of meanings) {
    const position = draft.at(column);
    const heading = draft.headings[position ?? -1] ?? '';
    if (position === undefined || heading === column.name || isTagged(heading)) continue;
    if (draft.cellsAt(position).every((cell) => ownWords.test(cell))) continue;
    if (
      meaning === undefined
        ? !draft.cellsAt(position).some((cell) => ownWords.test(cell))
        : draft.at(COL.case) === undefined
    )
      draft.readAs(position, meaning);
  }
}

/** Of two columns that mean one thing, that which is read by its words gives way. Two names for it are refused. */
export function requireOneMeaningEach(draft: Draft): void {
  passOverGoverningCases(draft);
  draft.headings.forEach((heading, position) => {
    if (
      /^(sign|\w+[ _]unit)$/i.test(heading) &&
      isReadingOption(heading) &&
      contentOf(draft.cellsAt(position)) !== 'senses'
    ) {
      throw new InputError(
        `${draft.name}: ${heading} is a setting, not a column. Remove the column and use --set ${heading.toLowerCase().replace(' ', '_')}=...`,
      );
    }
    const meaning = draft.meaningAt(position);
    if (!meaning || meaning.column === COL.sense) return;
    const { column, priority, load } = meaning;
    const first = load ? draft.headings.findIndex((other) => plain(other) === plain(heading)) : draft.at(column);
    if (first === undefined || first === position) return;
    const rival = draft.meaningAt(first)?.priority;
    const isSame = priority === rival && (priority !== BY_WORDS || plain(draft.headings[first]) === plain(heading));
    const mayRepeat = column === COL.member || column === COL.case || DESIGN_FORCES.includes(column);
    if (mayRepeat && (!isSame || priority < 0)) return;
    if (
      !isSame &&
      (priority === BY_WORDS || rival === -1) &&
      column.role !== 'load' &&
      !looksLikeLoad(heading) &&
      !BUCKLING.includes(column)
    )
      return draft.readAs(position, undefined);
    throw new InputError(
      `${draft.name}: the columns ${quoted(draft.typed[first] ?? '')} and ${quoted(draft.typed[position] ?? '')} both mean ${column.name}. ` +
        `Start one heading with ref_, or use --set "column_map=${draft.keyOf(position)}=ignore".`,
    );
  });
}

const BUCKLING: readonly Column[] = [COL.lengthBraced, COL.lengthIn, COL.lengthOut, COL.k, COL.kIn, COL.kOut];

/** With no column of labels, the most varied column of words is taken. One that is read by its words beats a serial number. */
export function readLabels(draft: Draft): void {
  const at = draft.at(COL.member);
  const worded = draft.where(({ column, priority }) => column === COL.member && priority === BY_WORDS)[0];
  if (at !== undefined && worded !== undefined && worded !== at && SERIAL.test(squash(draft.headings[at] ?? ''))) {
    const [labels, serials] = [draft.cellsAt(worded), draft.cellsAt(at)];
    if (isDistinct(labels) || !isDistinct(serials) || draft.at(COL.case) !== undefined)
      draft.readAs(worded, COL.member.name);
  }
  if (at !== undefined) return;
  const [from, to] = ENDS.map((end) => draft.unread.find((position) => end.test(draft.typed[position] ?? '')));
  if (from !== undefined && to !== undefined) {
    const label = draft.ensure(COL.member);
    for (const position of [from, to]) draft.setAside(position, 'an end of the member');
    return draft.derive(from, (cells) => (cells[label] = cells[from] ? `${cells[from]} to ${cells[to] ?? ''}` : ''));
  }
  const candidates = draft.unread.filter((position) => {
    const cells = draft.cellsAt(position);
    const isName = /descri|particular|item|location|component|part|designation|type|serial|^$|^#/i.test(
      draft.typed[position] ?? '',
    );
    return cells.length > 0 && (contentOf(cells) === undefined ? position < 3 || isName : isName && position === 0);
  });
  const variety = (position: number) => new Set(draft.cellsAt(position)).size;
  const [words] = candidates.sort((a, b) => variety(b) - variety(a));
  if (words !== undefined) draft.readAs(words, COL.member.name);
}

export function readSteel(draft: Draft): void {
  const position = draft.unread.find(
    (at) => contentOf(draft.cellsAt(at)) === 'steels' && !/gusset|plate|bolt/i.test(draft.headings[at] ?? ''),
  );
  if (position !== undefined && draft.at(COL.steel) === undefined) draft.readAs(position, COL.steel.name);
}

const factorIn = (cell = '') => parseFloat(cell.replace(',', '.'));

/** The column was judged by its first rows, so a later factor on the other side of 1 cannot be read the same way. */
function holdFactors(draft: Draft, position: number, differs: (k: number) => boolean): void {
  draft.derive(position, (cells) => {
    if (!differs(factorIn(cells[position]))) return;
    throw new CellError(
      'This K is on the other side of 1 from those above, beside an effective length. Put it into the effective length, and blank it',
    );
  });
}

/** An effective length has its factor in it already, so a K below 1 beside it must not shorten it again. */
export function readLengths(draft: Draft): void {
  if ((draft.at(COL.length) ?? draft.at(COL.lengthBraced)) === undefined && draft.at(COL.lengthOut) !== undefined) {
    const inPlane = draft.at(COL.lengthIn);
    if (inPlane !== undefined && !/^length_/.test(draft.headings[inPlane] ?? ''))
      draft.readAs(inPlane, 'effective length');
  }
  const isEffective = (column: Column) =>
    /\beff|^k[xyz]? ?\*?l|^l[ _]?(e(?!n)|cr)/i.test(untagged(draft.headings[draft.at(column) ?? -1] ?? ''));
  const [inPlane, outOfPlane] = [COL.lengthIn, COL.lengthOut].map((column) =>
    isEffective(draft.at(column) === undefined ? COL.lengthBraced : column),
  );
  const factors = [
    [COL.k, inPlane && outOfPlane],
    [COL.kIn, inPlane],
    [COL.kOut, outOfPlane],
  ] as const;
  for (const [column, isInLength] of factors) {
    const position = draft.at(column);
    if (position === undefined || isTagged(draft.headings[position] ?? '')) continue;
    const given = draft.cellsAt(position).map(factorIn);
    const inOnePlane = column === COL.k && inPlane !== outOfPlane;
    if (!(isInLength || inOnePlane)) continue;
    const other = inPlane ? COL.kOut : COL.kIn;
    if (given.every((k) => k <= 1)) {
      holdFactors(draft, position, (k) => k > 1);
      if (inOnePlane && draft.at(other) === undefined) draft.readAs(position, other.name);
      else draft.setAside(position, 'part of the effective length');
    } else if (given.some((k) => k < 1)) {
      draft.setAside(position, `${column.name}, where it is above 1`);
      const kept = draft.headings.push(column.name) - 1;
      draft.derive(position, (cells) => (cells[kept] = factorIn(cells[position]) < 1 ? '1' : (cells[position] ?? '')));
    } else holdFactors(draft, position, (k) => k < 1);
  }
}
