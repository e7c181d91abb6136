import { distance } from 'fastest-levenshtein';
import { loadNameOf, natureOfWord, undotted, type LoadName } from './load-names.ts';
import { COL, type Column } from './table.ts';

/** What a heading says by its words, its unit taken off. */
export interface Worded {
  readonly column: Column;
  /** The load or combination that a force belongs to. */
  readonly load?: LoadName;
  readonly unsigned?: boolean;
}

/** Each idea, and the words for it. A word may stand for several. */
// prettier-ignore
const IDEAS = Object.entries({
  filler: /^(of|the|in|for|at|to|as|is|each|per|actual|adopted|used|provided|selected|chosen|given|final|assumed|trial|existing|proposed|suggested|recommended|revised|values?|about|along|axis|dirn?|direction|details?)$/,
  member: /^(members?|memb?|mbr|elements?|elem|bars?|beams?|frames?|braces?)$/,
  number: /^(nos?|num|number)$/,
  label: /^(nos?|num|number|id|names?|marks?|marked|mkd|mk|unique|labels?|ref|tag|notation|designation|identification|code)$/,
  truss: /^truss(es)?$/,
  group: /^groups?$/,
  quantity: /^(qty|quantity|qnty)$/,
  length: /^(lengths?|len|lgth|lth|l|span)$/,
  restraint: /^(restraints?|restrained|bracings?|braces|braced|supports?|supported)$/,
  spacing: /^(spacing|distance|dist|interval|between|cc)$/,
  centres: /^(cc|centre|center|centreline|line|nodes?|joints?|between|panel|system|true|geometric)$/,
  effective: /^(effective|eff|effec|buckling|unbraced|unsupported|unrestrained|e)$/,
  inPlane: /^(inplane|major|z|zz|x|xx)$/,
  outOfPlane: /^(outofplane|minor|lateral|laterally|y|yy)$/,
  k: /^(k|factor|coefficient|coeff)$/,
  case: /^(cases?|combs?|combos?|combn|combinations?|lc|loadcase|condition)$/,
  load: /^(loads?|loading)$/,
  design: /^(max|maximum|design|factored|fact|ultimate|ult|governing|critical|u|d|ed)$/,
  sense: /^(nature|sense|tc)$/,
  type: /^(type|kind)$/,
  force: /^(forces?|stress|axial)$/,
  moment: /^(moments?|bm|bending|m)$/,
  shear: /^(shear|sf|v)$/,
  section: /^(sections?|sec|sect|sectn|sizes?|shapes?|property|properties|profiles?|cross|scantlings?)$/,
  piece: /^(angles?|isa|pipes?|tubes?|channels?|[src]hs|rolled|hollow)$/,
  steel: /^(steel|material)$/,
  grade: /^(grade|class|quality|spec|specification)$/,
  bolt: /^(bolts?|rivets?|fasteners?)$/,
  end: /^(ends?|connection)$/,
  diameter: /^(dia|diam|diameter|size|φ|ø)$/,
  weld: /^(welds?|fillet|welding)$/,
  side: /^(total|sides?)$/,
  thickness: /^(thickness|thk|thick|size|leg|t|s)$/,
  gusset: /^(gussets?)$/,
  plate: /^(plates?|pl)$/,
  pitch: /^pitch$/,
  distance: /^(distance|dist)$/,
  yield: /^(yield|fy)$/,
  strength: /^(stress|strength)$/,
});

/** A column, the ideas that its heading must have, and those that it may. The first that fits is taken. */
// prettier-ignore
const RULES: readonly (readonly [Column, must: string, may?: string])[] = [
  [COL.quantity, 'quantity', 'member number'],
  [COL.member, 'member', 'label truss'],
  [COL.truss, 'truss', 'label type'],
  [COL.group, 'group', 'label member design'],
  [COL.kIn, 'k inPlane', 'effective length'],
  [COL.kOut, 'k outOfPlane', 'effective length'],
  [COL.k, 'k effective', 'length'],
  [COL.k, 'k length'],
  [COL.lengthIn, 'length inPlane', 'effective member'],
  [COL.lengthOut, 'length outOfPlane', 'effective member'],
  [COL.lengthIn, 'restraint inPlane spacing', 'length'],
  [COL.lengthOut, 'restraint outOfPlane spacing', 'length'],
  [COL.lengthOut, 'restraint outOfPlane length'],
  [COL.lengthBraced, 'restraint spacing', 'length'],
  [COL.lengthBraced, 'length effective', 'member'],
  [COL.length, 'length', 'member centres'],
  [COL.case, 'case', 'load label design'],
  [COL.sense, 'sense', 'force load member type'],
  [COL.sense, 'type force', 'member'],
  [COL.momentZ, 'moment', 'design inPlane'],
  [COL.momentY, 'moment outOfPlane', 'design'],
  [COL.shear, 'shear', 'design force'],
  [COL.bolt, 'bolt diameter', 'end'],
  [COL.boltClass, 'bolt grade', 'section end'],
  [COL.bolts, 'bolt', 'number end quantity'],
  [COL.weldLength, 'weld length', 'effective side'],
  [COL.weld, 'weld thickness', 'end'],
  [COL.gusset, 'gusset thickness', 'plate'],
  [COL.pitch, 'pitch', 'bolt distance'],
  [COL.end, 'end distance', 'bolt'],
  [COL.section, 'section', 'member piece steel label type'],
  [COL.steel, 'steel grade'],
  [COL.steel, 'steel type'],
  [COL.fy, 'yield', 'strength steel'],
];

/** Phrases and symbols, as the words that they stand for. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/out[ -]?(of[ -]?)?plane|\boop\b|(normal|perpendicular) to (the )?(plane|truss)/g, ' outofplane '],
  [/\bin[ -]?(the )?plane( of (the )?truss)?/g, ' inplane '],
  [/\bc ?\/ ?c\b/g, ' cc '],
  [/\bl ?\/ ?c\b/g, ' lc '],
  [/\b(t|ten\w*|tie)\.? ?(\/|or) ?(c|comp\w*|strut)\b|\b(c|comp\w*|strut)\.? ?(\/|or) ?(t|ten\w*|tie)\b/g, ' tc '],
  [/\b([xyz])-\1\b/g, '$1'],
  [/^lb\b/, 'lateral length'],
  [/\b(?:k[xyz]? ?[*x]? ?l|le|lef+|lcr|lu)([xyz]{0,2})\b/g, ' effective length $1 '],
  [/\b([lk])([xyz]{1,2})\b/g, '$1 $2'],
  [/\b([mv])(u|d|ed|max)?([xyz]{0,2})\b/g, '$1 $2 $3'],
  [/#/g, ' no '],
];

const OFTEN_MISTYPED = ['length', 'member', 'section', 'tension', 'compression', 'effective', 'factored'];
const lettersOf = (word: string) => word.split('').sort().join('');

/** One letter wrong, or two changed about, after the first two. */
const respelt = (word: string) =>
  OFTEN_MISTYPED.find(
    (right) =>
      word.startsWith(right.slice(0, 2)) && (distance(word, right) === 1 || lettersOf(word) === lettersOf(right)),
  ) ?? word;

function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=[a-z]{2})(?=[A-Z])|_/g, ' ');
  const plain = PHRASES.reduce((said, [phrase, words]) => said.replace(phrase, words), undotted(spaced));
  return (plain.match(/\p{L}+|\d+(?:\.\d+)?/gu) ?? []).map(respelt);
}

function byRules(words: readonly string[]): Column | undefined {
  const ideas = words.map((word) => IDEAS.flatMap(([idea, pattern]) => (pattern.test(word) ? [idea] : [])));
  // Alone, a letter is as likely a unit or a mass.
  if (words.length === 1 && words[0]?.length === 1) return undefined;
  return RULES.find(([, must, may = '']) => {
    const allowed = `${must} ${may} filler`.split(' ');
    const fits = ideas.every((ofWord) => ofWord.some((idea) => allowed.includes(idea)));
    return fits && must.split(' ').every((idea) => ideas.some((ofWord) => ofWord.includes(idea)));
  })?.[0];
}

const TENSION = /^(tension|tensile|tens|tensn|ten|pull|t|tu|tmax|pt|nt|ft)$/;
const COMPRESSION = /^(compression|compressive|compr?n?|com|thrust|c|cu|cmax|pc|nc|fc)$/;
const FORCE = /^(forces?|loads?|axial|fx|p|pu|pmax|pmin|n|nu|ned|nmax|nmin|f|fmax|fmin)$/;
const CASE = /^(cases?|lc|combs?|combos?|combn|combinations?|[a-z]?lcb|uls|sls)$/;
const OF_FORCE =
  /^(of|the|in|on|at|for|due|to|from|under|with|and|only|members?|bar|values?|net|total|combined|resultant|final|max|maximum|min|minimum|design|governing|critical|envelope|env|factored|fact|ultimate|ult|limit|state|magnitude|range|x|worst|peak|applied|calculated|analysis|actual|un|unfactored|working|service|characteristic|start|end|i|j|tc|reversal|reversed|gravity|no|\d+(\.\d+)?)$/;
const OF_LOAD =
  /^(super|superimposed|weight|wt|roof|left|right|lhs|rhs|[lrxyz]|[dwe]|lr|rl|deg|degrees?|normal|parallel|perpendicular|perp|along|across|ridge|gable|transverse|longitudinal|pressure|down|downward|up|upward|internal|external|int|cpi|windward|leeward|side|dirn?|direction|ve|pos|neg|[ab]|ii|iii|iv|x[a-z]l)$/;

function asForce(text: string, words: readonly string[], hasForceUnit: boolean): Worded | undefined {
  const load = loadNameOf(loadNameOf(text).natures.length === 0 ? text.replace(/gravity/i, 'DL+LL') : text);
  const has = (pattern: RegExp) => words.some((word) => pattern.test(word));
  const isCase = has(CASE) && (hasForceUnit || has(/^(\d+|[ab]|i+|iv)$/) || has(FORCE) || load.natures.length > 0);
  const isNamed = isCase || load.natures.length > 0;
  const known = [TENSION, COMPRESSION, FORCE, OF_FORCE, ...(isNamed ? [CASE, OF_LOAD] : [])];
  if (!words.every((word) => natureOfWord(word) ?? known.some((pattern) => pattern.test(word)))) return undefined;
  // Sl. is a serial number far more often than a snow load.
  if (words[0] === 'sl' && !hasForceUnit) return undefined;
  const [pulls, pushes] = [has(TENSION), has(COMPRESSION)];
  const isBare = words.length === 1 && (words[0]?.length ?? 0) < 3 && !isNamed;
  if ((pulls && pushes) || !(hasForceUnit || (!isBare && (isNamed || pulls || pushes || has(FORCE))))) return undefined;
  const column = pulls ? COL.tension : pushes ? COL.compression : COL.axial;
  const unsigned = column === COL.axial && !words.includes('axial') && load.kind !== 'primary';
  return { column, unsigned, ...((isNamed || load.kind === 'service') && { load }) };
}

/** Undefined unless every word is known, and they name one thing together. */
export function readWords(text: string, hasForceUnit: boolean): Worded | undefined {
  if (/^(no|nos|number)\b\.? of members?$/i.test(text.trim())) return { column: COL.quantity };
  const words = wordsOf(hasForceUnit ? text.replace(/^strut\b/i, 'compression').replace(/^tie\b/i, 'tension') : text);
  if (words.length === 0) return undefined;
  const column = byRules(words);
  const isForce = column === COL.shear || !hasForceUnit;
  return column && isForce ? { column } : asForce(text, words, hasForceUnit);
}
