import { LIMITS } from '../../columns/limits.ts';
import type { Layout } from '../../input/members/layout.ts';
import type { Entry } from '../results/result-row.ts';
import { severityOf } from '../results/severity.ts';
import { likenessIn } from './likeness.ts';

export type Sheets = 'all' | 'governing' | 'none';

export type Named = readonly [ordinal: number, truss: string, member: string];

/** The worst member of a lot, and those in it that are the same. Plain JSON; picks add up in any order. */
export interface Pick {
  readonly lot: string;
  readonly severity: number;
  readonly likeness: number;
  count: number;
  /** The first of them. None where they fail, since those are a lot of their own. */
  members: Named[];
}

const [MOST_NAMED, MOST_TIES] = [100, 8];

/** The most sheets in the report of a run of so many members, and the picks that are kept to choose them from. */
export const roomFor = (sheets: Sheets, members: number): readonly [sheets: number, picks: number] =>
  sheets === 'all'
    ? [LIMITS.allSheets, LIMITS.allSheets + 1]
    : members > 20_000
      ? [50, 100]
      : [200, LIMITS.allSheets + 1];

const worstFirst = (a: Pick, b: Pick): number => b.severity - a.severity || a.likeness - b.likeness;

export const firstOf = (members: readonly Named[]): Named[] =>
  members.toSorted((a, b) => a[0] - b[0]).slice(0, MOST_NAMED);

/** A group with one kind of end. Without a group, the members of a truss that have one section and one duty. */
function lotOf({ labels: { truss, group }, results, steel }: Entry): string | undefined {
  const verdict = steel && steel.error === undefined ? steel.assessment.checked?.verdict : undefined;
  if (!verdict) return undefined;
  const { connection, lugs, strut, bar } = verdict;
  const end = `${connection.kind === 'bolted' ? connection.fastener.type : connection.kind}${bar.member.end.splice?.kind ?? ''}${lugs ? ' lugs' : ''}`;
  return group === ''
    ? `${truss}\t${results.checked_section ?? ''}\t${bar.member.loads.bent.length > 0 ? 'M' : strut ? 'C' : 'T'} ${end}`
    : `${group}\t${end}`;
}

/** The members that are to have calculation sheets. */
export class Picks {
  /** Each lot's worst, by their likeness: several may be used as much. */
  readonly #lots = new Map<string, Pick[]>();
  #most: number = LIMITS.allSheets + 1;
  /** Nothing that is used less than this can be among them. */
  #least = 0;

  #take(pick: Pick): void {
    const ties = this.#lots.get(pick.lot);
    const worst = ties?.[0]?.severity ?? -1;
    if (!ties || pick.severity > worst) return void this.#lots.set(pick.lot, [pick]);
    if (pick.severity < worst) return;
    const held = ties.find(({ likeness }) => likeness === pick.likeness);
    if (held) held.count += pick.count;
    if (held && held.members.push(...pick.members) > 2 * MOST_NAMED) held.members = firstOf(held.members);
    if (!held && ties.push(pick) > MOST_TIES) ties.sort(worstFirst).pop();
  }

  /** What takes the members of a chunk. */
  collector(layout: Layout, sheets: Sheets, membersOfRun: number): (entry: Entry) => void {
    [, this.#most] = roomFor(sheets, membersOfRun);
    const likenessOf = likenessIn(layout);
    return (entry) => {
      const { labels, results } = entry;
      if (sheets === 'none' || results.status === 'ERROR') return;
      const [severity, fails] = [severityOf(results), results.status === 'FAIL'];
      if (severity < this.#least) return;
      const lot = sheets === 'all' ? undefined : lotOf(entry);
      const governs = lot !== undefined && severity >= (this.#lots.get(lot)?.[0]?.severity ?? 0);
      if (lot !== undefined && !governs && !fails) return;
      const likeness = sheets === 'all' ? labels.ordinal : likenessOf(entry);
      const members: Named[] = [[labels.ordinal, labels.truss, labels.member]];
      if (governs) this.#take({ lot, severity, likeness, count: 1, members: fails ? [] : members });
      if (fails || lot === undefined) this.#take({ lot: String(likeness), severity, likeness, count: 1, members });
      this.#trim();
    };
  }

  merge(picks: readonly Pick[]): void {
    for (const pick of picks) this.#take(pick);
    this.#trim();
  }

  #trim(): void {
    if (this.#lots.size <= 2 * this.#most) return;
    const kept = this.data();
    this.#least = kept.at(-1)?.severity ?? 0;
    this.#lots.clear();
    for (const pick of kept) this.#take(pick);
  }

  /** The worst first. */
  data(): Pick[] {
    const picks = [...this.#lots.values()].flat().sort((a, b) => worstFirst(a, b) || (a.lot < b.lot ? -1 : 1));
    for (const pick of picks) if (pick.members.length > 1) pick.members = firstOf(pick.members);
    return picks.slice(0, this.#most);
  }
}
