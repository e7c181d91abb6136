import type { LoadFactors } from '../loads.ts';
import type { Combination, Loading, Terms } from './structure.ts';

/** A truss's unfactored load cases, by their nature. The `removable` are among the dead, and may be absent. */
export type ByNature = Readonly<Record<'dead' | 'removable' | 'live' | 'wind' | 'earthquake', readonly Loading[]>>;

/** With more live loads than this, they act each alone and all together, but not in every other set. */
export const MOST_PATTERNED = 5;

/** Each set of the live loads that may act together. */
export function liveSets<T>(live: readonly T[]): (readonly T[])[] {
  if (live.length > MOST_PATTERNED) return [...live.map((one) => [one]), live];
  return live.reduce<T[][]>((sets, one) => [...sets, [one], ...sets.map((set) => [...set, one])], []);
}

export const nameOfTerms = (terms: Terms): string =>
  terms
    .map(([{ name }, factor], i) => {
      const sign = factor < 0 ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ';
      return `${sign}${Math.abs(factor) === 1 ? '' : `${Math.abs(factor)} `}${name}`;
    })
    .join('');

export const times = (loadings: readonly Loading[], factor: number): Terms => loadings.map((one) => [one, factor]);

/** Dead loads act together. Winds act one at a time, and so do earthquakes, each both ways. */
export function codeCombinations(
  table: readonly LoadFactors[],
  { dead, removable, live, wind, earthquake }: ByNature,
): Combination[] {
  // One with a lesser share of wind lies between two others, so it is not made again without the removable loads.
  const isExtreme = ([onDead, onLive, onTransient]: LoadFactors) =>
    onTransient === 0 || !table.some((other) => other[0] === onDead && other[1] === onLive && other[2] > onTransient);
  const fixed = dead.filter((one) => !removable.includes(one));
  const ways = [
    ...table.map((factors) => [factors, dead] as const),
    ...(removable.length > 0 ? table.filter(isExtreme) : []).map((factors) => [factors, fixed] as const),
  ];
  const made = ways.flatMap(([[onDead, onLive, onTransient], present]) => {
    const transients = [
      ...times(wind, onTransient),
      ...earthquake.flatMap((one) => [...times([one], onTransient), ...times([one], -onTransient)]),
    ];
    return (onLive > 0 ? liveSets(live) : [[]]).flatMap((lives) =>
      (onTransient > 0 ? transients.map((term) => [term]) : [[]]).map((transient) => {
        const terms = [...times(present, onDead), ...times(lives, onLive), ...transient];
        return { name: nameOfTerms(terms), terms, transient: onTransient > 0 };
      }),
    );
  });
  return [...new Map(made.filter(({ terms }) => terms.length > 0).map((one) => [one.name, one])).values()];
}
