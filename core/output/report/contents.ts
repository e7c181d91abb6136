import { LIMITS } from '../../columns/limits.ts';
import type { TallyData } from '../results/tally.ts';
import { worstTrussesFirst } from '../truss/truss-tally.ts';

const SHEETS_OF_A_LARGE_RUN = 50;
const MOST_PICTURES = 12;

/** What a report shows, in order: the ordinals of the members with sheets, and of the first member of each truss drawn. */
export function contentsOf({ worst, counts, trusses }: TallyData): { members: number[]; trusses: number[] } {
  const isSmall = worst.length === counts.PASS + counts.FAIL + counts.DESIGNED;
  const sheeted = isSmall ? worst.toSorted((a, b) => a.ordinal - b.ordinal) : worst.slice(0, SHEETS_OF_A_LARGE_RUN);
  const wholes = new Map(
    worstTrussesFirst(trusses).flatMap(([name, { whole }]) => (whole ? [[name, whole] as const] : [])),
  );
  // A truss is worked on again to show any part of it, so there is room for no more members than one may have.
  let room: number = LIMITS.trussMembers;
  const admitted = new Set<string>();
  const admits = (name: string) => {
    const [from, to] = wholes.get(name)?.ordinals ?? [0, 0];
    if (admitted.has(name) || to - from > room) return admitted.has(name);
    room -= to - from;
    admitted.add(name);
    return true;
  };
  const drawn = [...wholes].slice(0, MOST_PICTURES).filter(([name]) => admits(name));
  return {
    members: sheeted.filter(({ truss }) => admits(truss)).map(({ ordinal }) => ordinal),
    trusses: drawn.map(([, { ordinals }]) => ordinals[0]),
  };
}
