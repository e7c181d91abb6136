import { entry } from '../../model/truss/structure.ts';
import type { Assembly } from '../../sections/assembly.ts';
import { MASS_PER_AREA } from '../../sections/properties.ts';
import { indexFrom, type Rank } from '../candidates.ts';
import { firstSuiting, type Proposal } from '../search.ts';
import { groupings } from './few-sections.ts';
import { lotsOf, type Part } from './lots.ts';
import { resize, type Effort, type Sized, type Sizing } from './resize.ts';
import { SectionTrial, type Forces, type Lot } from './section-trial.ts';
import type { Options } from './variables.ts';

export interface Brief<F extends Forces> {
  readonly parts: readonly Part[];
  /** What each member has at first, and keeps if nothing is found for it. */
  readonly sections: readonly (Assembly | undefined)[];
  /** Runs of members that keep one section. */
  readonly chords: readonly (readonly number[])[];
  readonly maxSections: number | undefined;
  readonly effort: Effort;
  /** No lighter section may be chosen for a member; null where none at all may. */
  readonly leastFor: (member: number) => Rank | null | undefined;
  /** Of an earlier design that is near. */
  readonly near?: readonly (Proposal | undefined)[] | undefined;
  analyse(sections: readonly (Assembly | undefined)[]): F;
}

/** A set of sections, with the forces that they themselves give. */
export interface Design<F extends Forces> {
  readonly forces: F;
  readonly sections: readonly (Assembly | undefined)[];
  readonly proposals: readonly (Proposal | undefined)[];
  /** Members that some section would suit, but none together with the rest of their group. */
  readonly atOdds: ReadonlySet<number>;
  /** Where `maxSections` is too few, the fewest that will do. */
  readonly fewestSections: number | undefined;
  readonly lots: readonly Lot[];
  readonly options: Options;
  readonly trial: SectionTrial<F>;
  targetOf(member: number): number;
  /** In kg, for each number of sections, under these forces. */
  masses(): [sections: number, mass: number][];
  /** Every section from a member's own up that would suit its lot. */
  suitable(member: number): Rank[];
}

/** How many counts beyond the limit are weighed, to show what they would save. */
const FURTHER_SECTIONS = 4;

function narrowing<F extends Forces>(lots: readonly Lot[], most: number) {
  const namesIn = (options: Options) => new Set(options.map((option, v) => entry(entry(lots, v).names, option)));
  const tried = (trial: SectionTrial<F>, wanted: Options, count: number) => {
    // A lot that nothing suits is about to be left out, and takes no part.
    const active = [...lots.keys()].filter((v) => trial.lightest(v, entry(wanted, v)) !== undefined);
    const among = (test: typeof trial.suits) => (v: number, option: number) => test(entry(active, v), option);
    const found = groupings(
      active.map((v) => entry(lots, v)),
      active.map((v) => entry(wanted, v)),
      count,
      among(trial.mightSuit),
      among(trial.suits),
    );
    const places = new Map(active.map((v, place) => [v, place]));
    return found.map((one) => ({
      ...one,
      options: wanted.map((option, v) => one.options[places.get(v) ?? -1] ?? option),
    }));
  };
  return {
    tried,
    namesIn,
    isNarrow: (options: Options) => namesIn(options).size <= most,
    narrow: (trial: SectionTrial<F>, wanted: Options) =>
      namesIn(wanted).size <= most && wanted.every((option, v) => trial.suits(v, option))
        ? wanted
        : (tried(trial, wanted, most).at(-1)?.options ?? wanted),
    isAmong: (options: Options) => {
      const names = namesIn(options);
      return (v: number, option: number) => names.has(entry(entry(lots, v).names, option));
    },
  };
}

function sizeLots<F extends Forces>(brief: Brief<F>, lots: readonly Lot[]) {
  const { parts, maxSections, near } = brief;
  const searches = parts.map(({ search }) => search);
  const least = lots.map(({ list, members }) =>
    members.reduce((most, member) => Math.max(most, indexFrom(list, brief.leastFor(member) ?? { area: 0, id: '' })), 0),
  );
  const sectionsOf = (options: Options) => {
    const sections = [...brief.sections];
    lots.forEach(({ members, list }, v) => {
      const candidate = entry(list, entry(options, v));
      for (const member of members) {
        const own = searches[member]?.list ?? list;
        sections[member] = (own === list ? candidate : (own[indexFrom(own, candidate)] ?? candidate)).assembly;
      }
    });
    return sections;
  };
  let last: SectionTrial<F> | undefined;
  const few = maxSections === undefined ? undefined : narrowing<F>(lots, maxSections);
  const sizing: Sizing<SectionTrial<F>> = {
    ...few,
    variables: lots,
    least,
    start:
      near &&
      lots.map(({ list, members }, v) => {
        const places = members.map((member) => indexFrom(list, near[member]?.candidate ?? { area: 0, id: '' }));
        return Math.min(
          list.length - 1,
          places.reduce((a, b) => Math.max(a, b), entry(least, v)),
        );
      }),
    effort: brief.effort,
    analyse(options) {
      const forces = brief.analyse(sectionsOf(options));
      return (last = last?.forces === forces ? last : new SectionTrial(lots, searches, forces, options));
    },
  };
  const sized = resize(sizing);
  return { ...sized, sections: sectionsOf(sized.options), few, least };
}

/** The members of the lots that their options do not suit: those that nothing suits, or else all of them. */
function misfits<F extends Forces>(lots: readonly Lot[], { options, trial }: Sized<SectionTrial<F>>) {
  return lots.flatMap(({ members }, v) => {
    if (trial.suits(v, entry(options, v))) return [];
    const hopeless =
      members.length === 1 && trial.lightest(v, 0) === undefined
        ? members
        : members.filter((member) => !firstSuiting(trial.searchOf(member), 0));
    return hopeless.length > 0
      ? hopeless.map((member) => ({ member, isAtOdds: false }))
      : members.map((member) => ({ member, isAtOdds: true }));
  });
}

/** A member that cannot be designed keeps what it has, and the rest are designed again round it. */
export function designTruss<F extends Forces>(brief: Brief<F>): Design<F> {
  const { parts, maxSections } = brief;
  const out = new Map<number, boolean>();
  parts.forEach(({ search }, member) => {
    const least = brief.leastFor(member);
    if (search && (least === null || indexFrom(search.list, least ?? { area: 0, id: '' }) === search.list.length))
      out.set(member, search.list.length > 0);
  });
  for (;;) {
    const lots = lotsOf(parts, brief.chords, (member) => out.has(member));
    const { few, least, sections, ...sized } = sizeLots(brief, lots);
    const { options, trial } = sized;
    const unsuited = misfits(lots, sized);
    for (const { member, isAtOdds } of unsuited) out.set(member, isAtOdds);
    if (unsuited.length > 0) continue;

    const proposals: (Proposal | undefined)[] = parts.map(() => undefined);
    lots.forEach(({ members }, v) =>
      members.forEach((member, place) => (proposals[member] = trial.proposals(v, entry(options, v))?.[place])),
    );
    const floors = () => least.map((from, v) => trial.lightest(v, from) ?? from);
    return {
      forces: trial.forces,
      sections,
      proposals,
      lots,
      options,
      trial,
      targetOf: (member) => parts[member]?.search?.limits.target ?? 1,
      atOdds: new Set([...out].flatMap(([member, isAtOdds]) => (isAtOdds ? member : []))),
      fewestSections: few && !few.isNarrow(options) ? few.namesIn(options).size : undefined,
      masses: () =>
        (few?.tried(trial, floors(), (maxSections ?? 0) + FURTHER_SECTIONS) ?? []).map((one) => [
          one.sections,
          (one.volume * MASS_PER_AREA) / 1000,
        ]),
      suitable(member) {
        const v = lots.findIndex(({ members }) => members.includes(member));
        return entry(lots, v).list.flatMap(({ area, id }, option) =>
          option >= entry(options, v) && trial.suits(v, option) ? [{ area, id }] : [],
        );
      },
    };
  }
}
