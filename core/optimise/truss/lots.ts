import { entry } from '../../model/truss/structure.ts';
import type { Candidate } from '../candidates.ts';
import type { Search } from '../search.ts';
import type { Lot } from './section-trial.ts';

/** A member of a truss that is designed whole. */
export interface Part {
  readonly label: string;
  readonly group: string;
  readonly quantity: number;
  /** Undefined for a member that keeps the section or the stiffness that it has. */
  readonly search: Search | undefined;
}

const described = new WeakMap<readonly Candidate[], Pick<Lot, 'areas' | 'names'>>();

function describe(list: readonly Candidate[]): Pick<Lot, 'areas' | 'names'> {
  const known = described.get(list) ?? {
    areas: list.map(({ area }) => area),
    names: list.map(({ assembly }) => assembly.name),
  };
  described.set(list, known);
  return known;
}

/** The members of a group share a section, and so do those with no group that have like choices along one of `chords`. */
export function lotsOf(
  parts: readonly Part[],
  chords: readonly (readonly number[])[],
  isOut: (member: number) => boolean,
): Lot[] {
  const keys = parts.map(({ group }, member) => (group === '' ? `member ${member}` : `group ${group}`));
  for (const chord of chords) {
    const free = chord.filter((member) => entry(parts, member).group === '');
    const listOf = (member: number) => entry(parts, member).search?.list;
    for (const member of free)
      keys[member] = `member ${free.find((other) => listOf(other) === listOf(member)) ?? member}`;
  }
  const byKey = new Map<string, number[]>();
  parts.forEach(({ search }, member) => {
    if (search && !isOut(member) && !byKey.get(entry(keys, member))?.push(member))
      byKey.set(entry(keys, member), [member]);
  });
  return [...byKey.values()].map((members) => {
    const own = members.map((member) => entry(parts, member));
    const list = own[0]?.search?.list ?? [];
    const length = own.reduce(
      (sum, { search, quantity }) => sum + quantity * Math.max(1, search?.member.length ?? 0),
      0,
    );
    return { ...describe(list), members, list, length, group: entry(own, 0).group };
  });
}
