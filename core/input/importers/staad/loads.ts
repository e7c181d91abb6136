import { factsFromTitle, isTransient, natureOf, type CaseFacts } from '../case-names.ts';
import { begins, isWhole, type Statement } from './text.ts';

interface Definition {
  readonly title: string;
  readonly nature: string | undefined;
  /** Of a combination: the cases in it, with their factors. */
  readonly terms: [name: string, factor: number][];
  isCombination: boolean;
}

/** The load cases of a STAAD model, and which members carry more than a load spread evenly along them. */
export class StaadLoads {
  readonly #definitions = new Map<string, Definition>();
  readonly #uneven = new Set<number>();
  #allUneven = false;
  #current: Definition | undefined;
  #reading: 'terms' | 'member loads' | undefined;

  /** Takes every statement of the model. `listed` reads the members at the front of one. */
  take(statement: Statement, listed: (words: readonly string[]) => { list: number[]; rest: string[] }): void {
    const { words } = statement;
    const isCombination = begins(statement, 'LOAD', 'COMBINATION');
    const number = isCombination
      ? words.find(isWhole)
      : begins(statement, 'LOADING') && isWhole(words[1])
        ? words[1]
        : undefined;
    if (number !== undefined) {
      const type = words[words.indexOf('LOADTYPE') + 1] ?? '';
      this.#current = {
        title: words.slice(2).join(' '),
        nature: natureOf(type) ?? natureOf(words.slice(2).join(' ')),
        terms: [],
        isCombination,
      };
      this.#definitions.set(String(Number(number)), this.#current);
      this.#reading = isCombination ? 'terms' : undefined;
    } else if (begins(statement, 'REPEAT', 'LOAD') || begins(statement, 'REFERENCE', 'LOAD')) {
      if (this.#current) this.#current.isCombination = true;
      this.#reading = 'terms';
    } else if (this.#reading === 'terms' && /^[-R]?\d/.test(words[0] ?? '')) {
      for (let i = 0; i + 1 < words.length; i += 2)
        this.#current?.terms.push([words[i] ?? '', Math.abs(Number(words[i + 1]))]);
    } else if (this.#reading === 'member loads' && /^[\d_]/.test(words[0] ?? '')) {
      const { list, rest } = listed(words);
      if (rest[0] !== 'UNI' || rest.length > 3) for (const member of list) this.#uneven.add(member);
    } else if (/^[A-Z]/.test(words[0] ?? '') && !begins(statement, 'UNIT')) {
      this.#reading = begins(statement, 'MEMBER', 'LOAD') ? 'member loads' : undefined;
      this.#allUneven ||=
        ['FLOOR', 'AREA', 'ONEWAY'].some((kind) => begins(statement, kind, 'LOAD')) ||
        begins(statement, 'LOAD', 'GENERATION');
    }
  }

  /** Unknown for a case that the model does not define. */
  factsOf(number: string): CaseFacts | undefined {
    const definition = this.#definitions.get(number);
    if (!definition) return undefined;
    const { title, nature, terms, isCombination } = definition;
    const reached = new Set([number]);
    for (const name of reached)
      for (const [part] of this.#definitions.get(name)?.terms ?? []) reached.add(part.replace('-', ''));
    const parts = [...reached].map((name) => this.#definitions.get(name));
    const isFactored = parts.some((part) => part?.terms.some(([, factor]) => factor > 1));
    const transient = parts.some((part) => isTransient(part?.nature));
    // A lone reference load taken once is only a primary case by another route.
    if (!isCombination || (terms.length === 1 && !isFactored && terms[0]?.[0].startsWith('R'))) {
      const hasFactorsInside = factsFromTitle(title).kind === 'combination';
      return {
        kind: hasFactorsInside ? 'combination' : 'primary',
        transient,
        nature,
        primaries: terms.length > 0 ? undefined : [number],
      };
    }
    const primaries = [...reached].filter((name) => this.#definitions.get(name)?.isCombination !== true);
    return { kind: isFactored ? 'combination' : 'service', transient, primaries };
  }

  /** The numbers of the model's factored combinations. */
  get combinations(): string[] {
    return [...this.#definitions.keys()].filter((number) => this.factsOf(number)?.kind === 'combination');
  }

  isEvenlyLoaded(member: number): boolean {
    return this.#definitions.size > 0 && !this.#allUneven && !this.#uneven.has(member);
  }
}
