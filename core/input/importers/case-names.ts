export interface CaseFacts {
  /** `service` is a combination with no factor above 1. */
  readonly kind: 'primary' | 'combination' | 'service' | 'unknown';
  /** It includes wind or earthquake. */
  readonly transient: boolean;
  /** What a primary case seems to be, to suggest in a mapping. */
  readonly nature?: string | undefined;
  /** The primary cases in it, by the program's own keys, where its definition is known. */
  readonly primaries?: readonly string[] | undefined;
}

const NATURES: readonly (readonly [string, RegExp])[] = [
  ['wind', /wind|(?<![a-z])w(l[xyz]?|[xyz])?(?![a-z])/i],
  ['earthquake', /seism|quake|spec|(?<![a-z])(eq[xyz]?|el[xyz]?|e[xyz])(?![a-z])/i],
  ['live', /live|imposed|variable|(?<![a-z])r?ll(?![a-z])/i],
  ['dead', /dead|self|permanent|(?<![a-z])(s?i?dl|sw|sd)(?![a-z])/i],
];

/** What a case's name or type suggests. */
export const natureOf = (text: string): string | undefined =>
  NATURES.find(([, pattern]) => pattern.test(text.slice(0, 200)))?.[0];

export const isTransient = (nature: string | undefined): boolean => nature === 'wind' || nature === 'earthquake';

/** With no definition to go by, a title with a factor above 1 in front of a load is a combination. */
export function factsFromTitle(text: string): CaseFacts {
  const title = text.slice(0, 200);
  const nature = natureOf(title);
  const transient = isTransient(nature);
  if (/(?<![\d.])(1\.0*[1-9]\d*|[2-3]\.\d+) ?[*x]? ?[(A-Z]|\bULS/i.test(title))
    return { kind: 'combination', transient };
  if (/[A-Z)] ?\+ ?[\d.]* ?[A-Z(]{2}|\bSLS|servic/i.test(title)) return { kind: 'service', transient };
  return { kind: nature === undefined || /comb/i.test(title) ? 'unknown' : 'primary', transient, nature };
}
