import { loadNameOf } from '../../columns/load-names.ts';
import { findUnit, type Unit } from '../../columns/units.ts';

export type Sign = 'tension-positive' | 'compression-positive';

const TOKENS = {
  T: /\b(?:[Tt]ens(?:ion|ions|ile|n)?|TENS(?:ION|ILE)?|T(?![-.]?\d)|[Tt]ies?|TIES?|[Pp]ull)\b/,
  C: /\b(?:[Cc]omp(?:ression|ressions|ressive|r?n?)|COMP(?:RESSION|RESSIVE)?|C(?![-.]?\d)|[Ss]truts?|STRUTS?|[Tt]hrust|[Pp]ush)\b/,
  '+': /\+ ?[Vv][Ee]\b|\b(?:[Pp]os(?:itive)?|POSITIVE|[Pp]lus|PLUS)\b|[("'‘“]\+[)"'’”]|\+(?= (?:sign|value|is|means|denotes|indicates|for))/,
  '-': /[-−–] ?[Vv][Ee]\b|\b(?:[Nn]eg(?:ative)?|NEGATIVE|[Mm]inus|MINUS)\b|[("'‘“][-−–][)"'’”]|[-−–](?= (?:sign|value|is|means|denotes|indicates|for))|[-−–](?= ?[)\]=])/,
  plus: /\+(?! ?\d)/,
  dash: /(?<![a-z\d])[-−–](?! ?\d)|(?<=[a-zA-Z])[-−–](?![a-zA-Z\d])/,
};
const NAMES = Object.keys(TOKENS);
const TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);
const SUM_OF_LOADS = /(?<=\b[DLWE]L ?|load ?)\+(?! ?ve)/gi;

/** Each sign goes with the sense in the same place in its order: "+ C, - T", or "T and C are + and -". */
function paired(tokens: string): Sign | 'unclear' | undefined {
  const once = tokens.replace(/(.)\1+/g, '$1');
  for (const said of [tokens, once]) {
    const [signs, senses] = [said.replace(/[TC]/g, ''), said.replace(/[+-]/g, '')];
    if (signs === '' || senses === '') return undefined;
    if (signs.length !== senses.length && !/^[+-](TC|CT)$/.test(said)) continue;
    const agree = new Set(Array.from(signs, (sign, i) => (sign === '+') === (senses[i] === 'T')));
    if (agree.size === 1) return agree.has(true) ? 'tension-positive' : 'compression-positive';
  }
  return 'unclear';
}

/** The sign convention that a title, a heading or a note states. A bare dash may be only punctuation. */
export function signStatedIn(text: string): Sign | 'unclear' | undefined {
  if (!/[-+−–]|pos|neg|plus|minus/i.test(text)) return undefined;
  const said = text
    .slice(0, 300)
    .replace(SUM_OF_LOADS, ' ')
    .replace(/\+ ?\/? ?-(?! ?ve)|\b[TC] ?\/ ?[TC]\b/g, ' ');
  const found = [...said.matchAll(TOKEN)].map((match) => NAMES[match.slice(1).findIndex(Boolean)]).join(' ');
  if (/^[TC] plus [TC]$/.test(found)) return undefined;
  const tokens = found.replaceAll('plus', '+').replaceAll(' ', '');
  const plain = paired(tokens.replaceAll('dash', ''));
  const dashed = tokens.includes('+') && tokens.includes('dash') ? paired(tokens.replaceAll('dash', '-')) : undefined;
  const [first, second] = new Set([plain, dashed].filter((sign) => sign !== undefined && sign !== 'unclear'));
  if (second !== undefined || (first !== undefined && /\bnot\b|n't|opposite|reversed/i.test(said))) return 'unclear';
  return first ?? plain;
}

/** A heading without the sign convention that it has in brackets. */
export const withoutSignNote = (heading: string): string =>
  heading.length > 100
    ? heading
    : heading.replace(/\s*[([](?:[^()[\]]|\([+-]\))*[)\]]|,[^,]*[+-].*$|(?<=\)) [^()]*[+-][^()]*$/g, (note) =>
        (signStatedIn(note) ?? /^\s*[([][-+−/ ve]+[)\]]$/.exec(note)) ? '' : note,
      );

const UNFACTORED =
  /un-?factored|\bnot (been )?factored|(without|no) (load |partial )?(safety )?factors?|\b(working|service|serviceability|characteristic|sls) (load|force|value|level|condition)s?|to be (multiplied|factored)|\bmultiply|factor.{0,20} to be applied|\bapply .{0,20}factor/i;

export const saysUnfactored = (text: string): boolean => UNFACTORED.test(text.slice(0, 300));

export const saysFactored = (text: string): boolean => !saysUnfactored(text) && loadNameOf(text).kind === 'factored';

/** "Forces due to DL+LL". */
export const namesUnfactoredLoads = (text: string): boolean =>
  ['service', 'primary'].includes(loadNameOf(text).kind) &&
  /\+ ?[a-z]{2}(?<!ve)|due to|\bunder\b/i.test(text) &&
  !signStatedIn(text);

const UNIT_WORD =
  /\b(?:kN|KN|kn|N|[Kk]gs?f?|[Tt]onnes?|[Tt]ons?|MT|t|kips?|mm|MM|cm|m|M|[Mm]et(?:re|er)s?|METE|MET(?:RE|ER)S?|[Mm]illimet(?:re|er)s?|ft|feet)\b(?![-./] ?m\b|²|2)/g;

/** "All forces in kN, lengths in m", or "Units: kN, m". A unit after a number belongs to that number. */
export function unitsStatedIn(text: string, dimension: 'length' | 'force'): Unit[] {
  const said = text.slice(0, 300);
  const subject = dimension === 'length' ? /\b(lengths?|dimensions?|units?)\b/i : /\b(forces?|loads?|units?|values)\b/i;
  const from = subject.exec(said)?.index ?? Infinity;
  return [...said.matchAll(UNIT_WORD)]
    .filter(({ index }) => index > from && /(\bin|[:,(/&[-]|and|=|kn) *$/i.test(said.slice(0, index)))
    .flatMap(([word]) => findUnit(word.replace(/^METE$/, 'm'), dimension) ?? [])
    .slice(0, 1);
}

const LEGEND =
  /\b(?:lc|l\/c|case|comb[a-z]*)[ .-]?(\d+) ?(?:[=:–-]|is) ?([^;,]{1,60}?)(?=[;,]|\.? *$|\.? +(?:lc|l\/c|case|comb))/gi;

/** What notes such as "LC1 = DL+LL" say of numbered cases. */
export const legendIn = (texts: readonly string[]): Map<string, string> =>
  new Map(
    texts.flatMap((text) =>
      [...text.slice(0, 500).matchAll(LEGEND)].flatMap(([, number = '', loads = '']) =>
        loadNameOf(loads).kind === 'unknown' ? [] : [[number, loads.trim()] as const],
      ),
    ),
  );
