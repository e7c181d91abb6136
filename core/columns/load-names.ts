import { Memo } from '../sections/memo.ts';

export type Nature = 'dead' | 'live' | 'wind' | 'earthquake';

/** What the name of a load case or of a force column says of its loads. */
export interface LoadName {
  /** `primary` is one unfactored load, and `service` a combination with no factor above 1. */
  readonly kind: 'primary' | 'service' | 'factored' | 'unknown';
  readonly natures: readonly Nature[];
  /** It adds up several loads of one nature, as DL+SIDL does. */
  readonly isTotal: boolean;
}

export const UNNAMED: LoadName = { kind: 'unknown', natures: [], isTotal: false };

const NATURE_WORDS: readonly (readonly [Nature, RegExp, letter: RegExp])[] = [
  ['dead', /^(dead|dead(load|weight)s?|self|self(wt|weight)|permanent|dl|sidl|sdl|sw|collateral)$/, /^[dg]$/],
  ['live', /^(live|liveloads?|imposed|variable|ll|il|rll|llr|snow|sl|crane)$/, /^([lq]|lr)$/],
  ['wind', /^(wind|windloads?|winds|uplift|suction|wl[lrxyzps]?|w[xyz]|wind[xyz])$/, /^w$/],
  ['earthquake', /^(earthquake|seismic|quake|eq[lxyz]?|el[xyz]?)$/, /^e[xyz]?$/],
];

export const natureOfWord = (word: string, mayBeLetter = false): Nature | undefined =>
  NATURE_WORDS.find(([, words, letter]) => words.test(word) || (mayBeLetter && letter.test(word)))?.[0];

/** It names all the load of its nature, as DL does, and not some of it, as SDL and DL roof do. */
export const isPlainName = (name: string): boolean =>
  /^[\d\W]*(dl|dead|ll|il|live|imposed|wl|wind|el|eq|earthquake|seismic)[ _]?(loads?)?$/.test(undotted(name).trim());

/** In lower case, with D.L. as dl. */
export const undotted = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<![a-z])(?:[a-z]\. ?){1,3}[a-z](?![a-z])\.?/g, (letters) => letters.replace(/[. ]/g, ''));

const EXCLUDED = /\b(?:no|without|w\/o|excl\w*\.?|except) \w+/g;
const DEAD_ON_TOP = /super ?-?imposed(?= dead| dl)/g;
const FACTOR = /(?<![\d.=])([1-3]\.\d+) ?[*x×]? ?[([a-z]|[*x×] ?([1-3]\.\d+)/g;
const SHARE = /(?<![\d.])0?\.\d+ ?[*x×]? ?\(?([dlwe]l|dead|live|wind)/;
const SAYS_SERVICE = /\b(un-?factored|sls|service\w*|working|characteristic|nominal)\b/;
const SAYS_FACTORED = /\b(factored|fact|uls|ultimate|ult|strength)\b/;

function read(typed: string): LoadName {
  const text = undotted(typed.slice(0, 200)).replace(/_/g, ' ').replace(EXCLUDED, '').replace(DEAD_ON_TOP, '');
  const factors = [...text.matchAll(FACTOR)].map(([, before, after]) => Number(before ?? after));
  // A lone D, L or W is a load only in a sum of such letters: elsewhere L may be left.
  const isSum = /(?<![a-z])[dg](?![a-z])[^+]{0,3}\+/.test(text);
  const terms = (text.match(/[a-z]+/g) ?? []).flatMap((word) => {
    return natureOfWord(word, isSum) ?? natureOfWord(word.replace(/^x/, '')) ?? [];
  });
  const natures = [...new Set(terms)];
  const isTotal = /total/.test(text) || (terms.length > 1 && text.includes('+'));
  const named = (kind: LoadName['kind']) => ({ kind, natures, isTotal });
  const isService = SAYS_SERVICE.test(text);
  if ((natures.length > 0 || isService) && factors.some((factor) => factor > 1)) return named('factored');
  if (!isService && SAYS_FACTORED.test(text)) return named('factored');
  if (natures.length === 1 && SHARE.test(text)) return named('factored');
  if (natures.length === 1 && !/comb|gravity/.test(text)) return named('primary');
  return named(isService || natures.length > 1 ? 'service' : 'unknown');
}

const names = new Memo<string, LoadName>();

export const loadNameOf = (text: string): LoadName => names.get(text, read);

export const hasWind = ({ natures }: LoadName): boolean => natures.includes('wind') || natures.includes('earthquake');

export const isUnfactored = ({ kind }: LoadName): boolean => kind === 'primary' || kind === 'service';

export const saysOnlyUnfactored = ({ kind, natures }: LoadName): boolean => kind === 'service' && natures.length === 0;

/** It is DL+LL, and stands for the dead load that a separate wind acts with. */
export function isGravityTotal({ kind, natures }: LoadName, all: readonly LoadName[]): boolean {
  if (kind !== 'service' || natures.toSorted().join() !== 'dead,live') return false;
  const primaries = all.filter((load) => load.kind === 'primary');
  return primaries.length > 0 && primaries.every(hasWind);
}

/** Separate loads are combined where there is a dead load, or more than one nature. A lone "Wind" may be a design case. */
export function areCombined(loads: readonly LoadName[]): boolean {
  const natures = new Set(loads.flatMap(({ kind, natures: own }) => (kind === 'primary' ? own : [])));
  return natures.has('dead') || natures.size > 1;
}

/**
 * Whether an unfactored case is only a step toward the others: its loads are combined here, or stand in a factored
 * case, or it is the only one beside a design force.
 */
export function isCovered(load: LoadName, all: readonly LoadName[], combined: boolean, besideDesign: boolean): boolean {
  const within = (natures: readonly Nature[]) => load.natures.every((nature) => natures.includes(nature));
  const primaries = all.flatMap(({ kind, natures }) => (kind === 'primary' ? natures : []));
  if (combined && within(primaries)) return true;
  if (all.some(({ kind, natures }) => kind === 'factored' && within(natures))) return true;
  return besideDesign && all.every((other) => !isUnfactored(other) || other.natures.join() === load.natures.join());
}
