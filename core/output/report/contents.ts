import { LIMITS } from '../../columns/limits.ts';
import type { TallyData } from '../results/tally.ts';
import { worstTrussesFirst, type Totals, type TrussTotal } from '../truss/truss-tally.ts';
import { firstOf, roomFor, type Named, type Pick, type Sheets } from './picks.ts';

const MOST_PICTURES = 12;

/** One calculation sheet: that of the first of some members that are the same. */
export interface PlannedSheet {
  readonly members: readonly Named[];
  readonly count: number;
}

/** What a report shows, in order. */
export interface Contents {
  readonly mode: Sheets;
  readonly trusses: Totals;
  /** By the ordinals of their first members. */
  readonly sheets: ReadonlyMap<number, PlannedSheet>;
  /** Some that should have a sheet have none. */
  readonly isCut: boolean;
  /** The trusses that are drawn, by the ordinals of their first members, each with the names of those like it. */
  readonly pictures: ReadonlyMap<number, readonly string[]>;
}

/** Of those that govern a lot equally, the first has the sheet. Members that are the same share one, whatever their lots. */
function shared(picks: readonly Pick[]): PlannedSheet[] {
  const placeOf = (pick: Pick | undefined) => pick?.members[0]?.[0] ?? Infinity;
  const governing = new Map<string, Pick>();
  for (const pick of picks) if (placeOf(pick) < placeOf(governing.get(pick.lot))) governing.set(pick.lot, pick);
  const alike = new Map<number, PlannedSheet>();
  for (const { likeness, members, count } of governing.values()) {
    const held = alike.get(likeness) ?? { members: [], count: 0 };
    alike.set(likeness, { members: firstOf([...held.members, ...members]), count: held.count + count });
  }
  return [...alike.values()];
}

/** Analysed trusses with one drawing, utilisation and deflection are shown once. */
function different(trusses: Totals, mode: Sheets): [name: string, alike: string[]][] {
  const keyOf = ({ whole, utilisation }: TrussTotal) =>
    mode !== 'all' && whole?.joints?.drawing && whole.deflection
      ? [whole.joints.drawing, utilisation, ...whole.deflection].join()
      : undefined;
  const shown = new Map<unknown, [string, string[]]>();
  for (const [name, total] of trusses) {
    const key = keyOf(total) ?? total;
    if (total.whole && !shown.get(key)?.[1].push(name)) shown.set(key, [name, []]);
  }
  return [...shown.values()];
}

export function contentsOf({ picks, trusses: totals }: TallyData, mode: Sheets, members: number): Contents {
  const trusses = worstTrussesFirst(totals);
  const ranks = new Map(trusses.map(([name], rank) => [name, rank]));
  const ordinalsOf = (name: string) => trusses[ranks.get(name) ?? -1]?.[1].whole?.ordinals ?? ([0, 0] as const);
  // A truss is worked on again to show any part of it, so there is room for no more members than one may have.
  let room: number = LIMITS.trussMembers;
  const admitted = new Set<string>();
  const admits = (name: string) => {
    const [from, to] = ordinalsOf(name);
    if (admitted.has(name) || to - from > room) return admitted.has(name);
    room -= to - from;
    admitted.add(name);
    return true;
  };
  const drawn = different(trusses, mode)
    .slice(0, mode === 'all' ? Infinity : MOST_PICTURES)
    .filter(([name]) => admits(name));

  const [mostSheets, mostPicks] = roomFor(mode, members);
  const due = shared(picks.slice(0, mostPicks));
  const firstIn = ({ members: [first = [0, '', ''] as const] }: PlannedSheet) => first;
  const rankOf = (sheet: PlannedSheet) => (mode === 'all' ? firstIn(sheet)[0] : (ranks.get(firstIn(sheet)[1]) ?? 0));
  const sheets = due
    .slice(0, mostSheets)
    .filter((sheet) => admits(firstIn(sheet)[1]))
    .sort((a, b) => rankOf(a) - rankOf(b));
  return {
    mode,
    trusses,
    sheets: new Map(sheets.map((sheet) => [firstIn(sheet)[0], sheet])),
    isCut: sheets.length < due.length || picks.length >= mostPicks,
    pictures: new Map(drawn.map(([name, alike]) => [ordinalsOf(name)[0], alike])),
  };
}
