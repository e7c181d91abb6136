import { quoted } from '../../columns/errors.ts';
import { hasWind, isUnfactored, loadNameOf, UNNAMED } from '../../columns/load-names.ts';
import { isPlainNumber } from '../../columns/rows.ts';
import { COL } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import { isOwnName } from '../members/layout.ts';
import { senseMarkOf } from './contents.ts';
import type { Draft } from './draft.ts';
import { forceColumnsOf, holdsSizes, type ForceColumn } from './force-columns.ts';
import type { Note } from './notes.ts';
import { signStatedIn, type Sign } from './statements.ts';

export const SIGN_FLAGS = '--set sign=compression-positive or --set sign=tension-positive';

/** The convention that the file states, or why it is in doubt. */
export function statedSign(
  notes: readonly Note[],
  headings: readonly string[],
): { sign?: Sign; remark?: string; doubt?: string } {
  const stated = notes.flatMap((note) => {
    const sign = signStatedIn(note.text);
    return sign ? [{ ...note, sign }] : [];
  });
  const [first] = stated;
  if (!first) {
    const isMidas = ['elem', 'load', 'forcei'].every((name) =>
      headings.some((heading) => squash(heading).startsWith(name)),
    );
    if (notes.some(({ text }) => /^TABLE: +Element Forces/.test(text)))
      return { sign: 'tension-positive', remark: 'It is a table of SAP2000 or ETABS.' };
    return isMidas ? { sign: 'tension-positive', remark: 'It is laid out as Midas truss forces.' } : {};
  }
  const says = ({ line, text }: Note) => `line ${line} says ${quoted(text)}`;
  const other = stated.find(({ sign }) => sign !== first.sign);
  if (first.sign === 'unclear' || other)
    return { doubt: `${says(first)}${other ? ` and ${says(other)}` : ''}, which leaves the sign unclear` };
  return { sign: first.sign, remark: `The sign is from line ${first.line}.` };
}

/** Programs that count compression as positive. */
function programIn(draft: Draft, notes: readonly Note[]): string | undefined {
  const names = draft.typed.map((heading) => heading.toLowerCase().replace(/\s/g, ''));
  const hasCases = draft.at(COL.case) !== undefined;
  const isNumbered = draft.cellsAt(draft.at(COL.case)).some((cell) => /^\d+([ :]+\S|$)/.test(cell));
  const hasBeams = names.some((name) => /^beam(no\.?)?$/.test(name));
  if (names.includes('l/c') || (hasCases && (names.includes('jt') || (hasBeams && isNumbered)))) return 'STAAD';
  if (names.some((name) => name.startsWith('bar/node'))) return 'Robot';
  return notes.map(({ text }) => /\b(staad|robot|risa)/i.exec(text.slice(0, 300))?.[0]).find(Boolean);
}

const STRUT = /\b(rafter|top (chord|boom)|strut)s?\b/i;
const TIE = /\b(tie|bottom (chord|boom))s?\b/i;

/** Under gravity, every rafter that is named pulls and every tie pushes. */
function looksReversed(draft: Draft, forces: readonly ForceColumn[]): boolean {
  const gravity = forces.find(
    ({ load }) => !hasWind(load) && (load === UNNAMED || isUnfactored(load) || load.kind === 'factored'),
  );
  if (!gravity) return false;
  const caseAt = draft.at(COL.case) ?? -1;
  const signs = draft.sample.flatMap((cells) => {
    const cell = cells[gravity.position] ?? '';
    const N = isPlainNumber(cell) ? parseFloat(cell.replace(/[−–]/, '-').replace(',', '.')) : 0;
    if (N === 0 || hasWind(loadNameOf(cells[caseAt] ?? ''))) return [];
    const is = (words: RegExp, mark: string) =>
      cells.some((text) => words.test(text.slice(0, 60)) || senseMarkOf(text) === mark);
    const [isStrut, isTie] = [is(STRUT, 'C'), is(TIE, 'T')];
    return isStrut === isTie ? [] : [`${isStrut ? 'strut' : 'tie'} ${N > 0 ? '+' : '-'}`];
  });
  return [...new Set(signs)].sort().join() === 'strut +,tie -';
}

/** Why tension may not be positive in a file that does not say, under headings where it usually is. */
export function doubtOnSign(draft: Draft, notes: readonly Note[]): string | undefined {
  const forces = forceColumnsOf(draft).filter(({ position, meaning: { column } }) => {
    const isBare = draft.cellsAt(position).some((cell) => isPlainNumber(cell) && /[1-9]/.test(cell));
    return column.kind.signed && isBare && !isOwnName(draft.headings[position] ?? '', column);
  });
  const areSizes = forces.every(({ position }) => holdsSizes(draft, position));
  if (forces.length === 0 || (areSizes && draft.at(COL.sense) !== undefined)) return undefined;
  const program = programIn(draft, notes);
  if (program) return `it seems to come from ${program}, where compression is positive`;
  const unread = notes.find(({ text }) => /\bsign conv|\bsigns?\b.*(opposite|reverse)/i.test(text.slice(0, 300)));
  if (unread) return `line ${unread.line} says ${quoted(unread.text)}`;
  const title = notes.find(({ text }) => /compressi|\bstruts\b/i.test(text) && !/tensi|\bties?\b/i.test(text));
  if (areSizes && title && !forceColumnsOf(draft).some(({ meaning }) => meaning.column === COL.compression))
    return `line ${title.line} says ${quoted(title.text)}, but no force is negative`;
  return looksReversed(draft, forces) ? 'its struts are positive and its ties negative' : undefined;
}
