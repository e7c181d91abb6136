import type { LoadFactors } from '../loads.ts';
import type { Combination, Loading, Terms } from './structure.ts';

/** A truss's unfactored load cases, by their nature. */
export type ByNature = Readonly<Record<'dead' | 'live' | 'wind' | 'earthquake', readonly Loading[]>>;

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
  { dead, live, wind, earthquake }: ByNature,
): Combination[] {
  const made = table.flatMap(([onDead, onLive, onTransient]) => {
    const transients = [
      ...times(wind, onTransient),
      ...earthquake.flatMap((one) => [...times([one], onTransient), ...times([one], -onTransient)]),
    ];
    return (onLive > 0 ? liveSets(live) : [[]]).flatMap((lives) =>
      (onTransient > 0 ? transients.map((term) => [term]) : [[]]).map((transient) => {
        const terms = [...times(dead, onDead), ...times(lives, onLive), ...transient];
        return { name: nameOfTerms(terms), terms, transient: onTransient > 0 };
      }),
    );
  });
  return [...new Map(made.filter(({ terms }) => terms.length > 0).map((one) => [one.name, one])).values()];
}
