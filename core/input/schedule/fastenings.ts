import { COL, type Column } from '../../columns/table.ts';

/** The cells that a description such as `3-M16 (8.8)` or `6 mm fillet` stands for. */
export type Fastening = ReadonlyMap<Column, string>;

const KINDS = [
  [/hsfg|friction( grip)?/g, 'friction'],
  [/rivet\w*/g, 'riveted'],
  [/bolt\w*/g, 'bolted'],
  [/weld\w*|fillet|\bfw\b/g, 'welded'],
] as const;
const FILLER =
  /\b(nos?|number|of|at|each|per|both|ends?|sides?|black|ordinary|bearing|type|ms|grade|gr|class|provided?|use|with|size|long|length|lg|total|all|a?round|shop|thk|in|one|single|line|row|x|mm)\b|[-–×*,.:;()/=]/g;
const DIAMETER =
  /(?<![a-wyz])m[ -]?(\d\d)\b|\b(\d\d) ?(?:mm)? ?(?:dia\w*|[φø⌀ϕ#])|(?:dia\w*|[φø⌀ϕ])\.? ?(\d\d)\b(?: ?mm)?/;

/** What is left of a description as its parts are taken out. */
class Rest {
  text: string;

  constructor(text: string) {
    this.text = text;
  }

  take(pattern: RegExp): string | undefined {
    const [whole, ...groups] = this.text.match(pattern) ?? [];
    this.text = this.text.replace(pattern, ' ');
    return groups.find(Boolean) ?? whole;
  }

  get isSpent(): boolean {
    return (
      this.text
        .replace(/(?<=\d)\.(?=\d)/g, '')
        .replace(FILLER, '')
        .trim() === ''
    );
  }
}

function boltsIn(rest: Rest, areBolts: boolean): [Column, string | undefined][] {
  const grade = rest.take(/(?<![\d.])([4-68]\.[68]|1[02]\.9)s?\b/);
  const pitch = rest.take(/(?:@|pitch) ?(\d{2,3})(?: ?mm)?(?: ?(?:c\/c|pitch))?/);
  const lines = rest.take(/\b(\d) (?:rows|lines) (?:of|x)/);
  const d = rest.take(DIAMETER) ?? (areBolts ? rest.take(/\b(\d\d) ?mm\b|(?<=\d\D{1,8})(\d\d)\b/) : undefined);
  const count = rest.take(/(?<![\d.])(\d\d?)(?!\.?\d)/);
  if (d === undefined && !areBolts) rest.text = '?';
  return [
    [COL.bolt, d && `M${d}`],
    [COL.bolts, count],
    [COL.boltClass, grade],
    [COL.boltLines, lines],
    [COL.pitch, pitch && `${pitch} mm`],
  ];
}

/** A length that does not say "each side" is taken as the whole, shared by the two sides. */
function weldsIn(rest: Rest): [Column, string | undefined][] {
  const isEach = /each side|both sides|per side/.test(rest.text);
  const site = rest.take(/\b(site|field)\b/);
  const size = rest.take(/(?<![\d.])(1?\d(?:\.\d)?)(?!\.?\d)(?: ?mm)?/);
  const length = rest.take(/(?<![\d.])(\d{2,4})(?!\.?\d)(?: ?mm)?/);
  return [
    [COL.weld, size && `${size} mm`],
    [COL.weldLength, length && `${Number(length) / (isEach ? 1 : 2)} mm`],
    [COL.fabrication, site && 'site'],
  ];
}

/** Undefined unless the whole cell is understood. `heading` is what the column is known to be about. */
export function fasteningIn(cell: string, heading?: 'bolted' | 'welded'): Fastening | undefined {
  if (cell.length > 80) return undefined;
  const rest = new Rest(cell.toLowerCase());
  const kinds = KINDS.flatMap(([words, kind]) => (rest.take(words) === undefined ? [] : [kind]));
  const [kind = heading] = kinds;
  if (kinds.length > 1 && kinds.includes('welded')) return undefined;
  const parts = kind === 'welded' ? weldsIn(rest) : boltsIn(rest, kind !== undefined);
  const given = [[COL.connection, kinds[0]] as const, ...parts].flatMap(([column, text]) =>
    text ? [[column, text] as const] : [],
  );
  return rest.isSpent && given.length > 0 ? new Map<Column, string>(given) : undefined;
}
