import { Assembly, buildKey, type Build } from '../sections/assembly.ts';
import { catalogue } from '../sections/catalogue.ts';
import { belongsTo, piecesIn, type Family } from '../sections/families.ts';
import { Memo } from '../sections/memo.ts';
import { sectionName, type NamedSection } from '../sections/names.ts';
import { SectionError, type Tables } from '../sections/profile.ts';
import { thicknessesOf } from '../sections/shapes.ts';
import type { Limits } from './limits.ts';
import { sizeOf, type Size } from './sieve.ts';

/** A section's place in the order of lightness. It is the same for every member, so it can travel between workers. */
export interface Rank {
  readonly area: number;
  readonly id: string;
}

export type Candidate = Rank & Size;

/** What may be proposed for a member. */
export interface Choice {
  readonly families: readonly Family[];
  readonly tables: Tables;
  readonly build: Build;
}

export interface Candidates {
  /** Lightest first. */
  readonly list: readonly Candidate[];
  /** Why the first section that could not be put together could not. */
  readonly refusal: SectionError | undefined;
}

export const compareRanks = (a: Rank, b: Rank): number => a.area - b.area || (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);

function isAllowed({ profile: { shape } }: NamedSection, { minThickness, minLeg }: Limits): boolean {
  return Math.min(...thicknessesOf(shape)) >= minThickness && (shape.kind !== 'angle' || shape.b >= minLeg);
}

/** Shared between lists, since each keeps the properties that were worked out for it. */
const assemblies = new Memo<string, Assembly>(4000);

/** Ends the id of an angle turned to its short leg by choice, which so ranks just after the other way round. */
const SHORT_LEG = ' short';

/** Where the connected leg is blank, an unequal angle may use either. */
const buildsOf = ({ profile: { shape } }: NamedSection, given: Build): Build[] =>
  given.leg === undefined && shape.kind === 'angle' && shape.a !== shape.b
    ? [given, { ...given, leg: 'short' }]
    : [given];

function build(choice: Choice, limits: Limits): Candidates {
  const supply = limits.stock ?? catalogue(choice.tables).map((profile): NamedSection => ({ profile, count: 1 }));
  const found = new Map<string, Candidate>();
  let refusal: SectionError | undefined;
  for (const family of choice.families) {
    for (const { profile, count: stocked } of supply) {
      // A section stocked singly can be paired.
      const named: NamedSection = { profile, count: stocked === 1 ? piecesIn(family) : stocked };
      if (!belongsTo(family, named) || !isAllowed(named, limits)) continue;
      try {
        const area = Math.round(named.count * profile.properties.A * 1e4) / 1e4;
        for (const one of buildsOf(named, choice.build)) {
          const id = `${sectionName(named)} ${profile.tables ?? ''}${one === choice.build ? '' : SHORT_LEG}`;
          const assembly = assemblies.get(`${id}|${buildKey(one)}`, () => new Assembly(named, one));
          const { gross, form, radius, leg } = sizeOf(assembly);
          found.set(id, { id, area, assembly, gross, form, radius, leg });
        }
      } catch (error) {
        if (!(error instanceof SectionError)) throw error;
        refusal ??= error;
      }
    }
  }
  return { list: [...found.values()].sort(compareRanks), refusal };
}

const lists = new Memo<string, Candidates>(40);

export function candidatesFor(choice: Choice, limits: Limits): Candidates {
  const stock = limits.stock?.map(sectionName).join() ?? '';
  const key = `${choice.families.join()}|${choice.tables}|${buildKey(choice.build)}|${limits.minThickness}|${limits.minLeg}|${stock}`;
  return lists.get(key, () => build(choice, limits));
}

/** The index of the first candidate that is not before this rank. */
export function indexFrom(list: readonly Candidate[], rank: Rank): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const candidate = list[middle];
    if (candidate && compareRanks(candidate, rank) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
