import { compareRanks, indexFrom, type Rank } from './candidates.ts';
import { firstSuiting, type Proposal, type Search } from './search.ts';

/** Members that cannot take part in their group's choice: how many, and the first label in sorted order. */
export interface LeftOut {
  readonly count: number;
  readonly first: string;
}

/** What is known of a group from all its shares. */
export interface Ruling {
  /** No lighter section suits every share; null where none at all does. */
  readonly from: Rank | null;
  /** Report every section that suits, not only the first. */
  readonly exhaustive: boolean;
  readonly leftOut: LeftOut;
}

/** What one chunk found for its share of a group. */
export interface ShareReport {
  /** Lightest first; the share's results are for the first. Null if every member of the share is left out. */
  readonly suitable: readonly Rank[] | null;
  readonly exhaustive: boolean;
  readonly leftOut: LeftOut;
  /** The members left out, as the share's results tell it. */
  readonly told: LeftOut;
  /** For a truss that a ruling has changed: the section ruled. The rest of its design depends on that too. */
  readonly raisedTo?: string;
}

export interface Share {
  /** In the order of the members; undefined for those without one. */
  readonly proposals: readonly (Proposal | undefined)[];
  /** Whether any section suits each member on its own. */
  readonly feasible: readonly boolean[];
  readonly report: ShareReport;
}

export interface GroupMember {
  readonly label: string;
  /** Undefined for a member that could not be read. */
  readonly search: Search | undefined;
}

const LIGHTEST: Rank = { area: 0, id: '' };
export const NOBODY: LeftOut = { count: 0, first: '' };

export const together = (a: LeftOut, b: LeftOut): LeftOut =>
  a.count === 0 ? b : b.count === 0 ? a : { count: a.count + b.count, first: a.first < b.first ? a.first : b.first };

const rankOf = ({ candidate: { area, id } }: Proposal): Rank => ({ area, id });

/** Raises the section until every member accepts it. A member that nothing suits drops out, and is marked in `feasible`. */
function commonSection(members: readonly GroupMember[], from: Rank | null, feasible: (boolean | undefined)[]) {
  const proposals: (Proposal | undefined)[] = members.map(() => undefined);
  let rank = from;
  for (let i = 0, agreed = 0; agreed < members.length; i = (i + 1) % members.length, agreed++) {
    const search = members[i]?.search;
    if (!search || feasible[i] === false) continue;
    const proposal = rank ? firstSuiting(search, indexFrom(search.list, rank)) : undefined;
    proposals[i] = proposal;
    feasible[i] ??= proposal !== undefined || firstSuiting(search, 0) !== undefined;
    if (!proposal && feasible[i]) {
      if (rank) agreed = 0;
      rank = null;
    } else if (proposal && rank && compareRanks(proposal.candidate, rank) > 0) {
      rank = rankOf(proposal);
      agreed = 0;
    }
  }
  return { rank, proposals };
}

/** The lightest section that suits every member of a share, which need not be the heaviest of their own choices. */
export function designShare(members: readonly GroupMember[], ruling?: Ruling): Share {
  const known: (boolean | undefined)[] = members.map(({ search }) => (search ? undefined : false));
  const { rank, proposals } = commonSection(members, ruling ? ruling.from : LIGHTEST, known);
  const feasible = known.map((one) => one === true);
  const leftOut = members.reduce(
    (sum, { label }, i) => (feasible[i] ? sum : together(sum, { count: 1, first: label })),
    NOBODY,
  );
  const active = feasible.includes(true);
  const exhaustive = ruling?.exhaustive ?? false;
  const suitable: Rank[] = [];
  for (let next = active ? rank : null; next;) {
    suitable.push(next);
    next = exhaustive ? commonSection(members, { ...next, id: `${next.id}\0` }, known).rank : null;
  }
  return {
    proposals,
    feasible,
    report: { suitable: active ? suitable : null, exhaustive, leftOut, told: ruling?.leftOut ?? leftOut },
  };
}

/** Most groups agree on the heaviest first choice at once. Those that have not by this round list all they accept. */
const EXHAUSTIVE_ROUND = 3;

/** Combines the shares of a group into the ruling for the next round. */
export function ruleOn(reports: readonly ShareReport[], nextRound: number): Ruling {
  const leftOut = reports.reduce((sum, report) => together(sum, report.leftOut), NOBODY);
  const active = reports.filter(({ suitable }) => suitable !== null);
  const lists = active.map(({ suitable }) => suitable ?? []);
  const firsts = lists.flatMap((list) => list.slice(0, 1)).sort(compareRanks);
  if (firsts.length < lists.length) return { from: null, exhaustive: false, leftOut };
  const heaviest = firsts.at(-1) ?? LIGHTEST;
  if (firsts.every(({ id }) => id === heaviest.id)) return { from: heaviest, exhaustive: false, leftOut };
  if (!active.every(({ exhaustive }) => exhaustive))
    return { from: heaviest, exhaustive: nextRound >= EXHAUSTIVE_ROUND, leftOut };
  const common = lists[0]?.find(({ id }) => lists.every((list) => list.some((rank) => rank.id === id)));
  return { from: common ?? null, exhaustive: false, leftOut };
}

/** Whether a share's results already are what the ruling asks for. */
export function obeys({ suitable, told, raisedTo }: ShareReport, { from, exhaustive, leftOut }: Ruling): boolean {
  if (raisedTo !== undefined && raisedTo !== (from?.id ?? '')) return false;
  if (suitable === null) return true;
  return !exhaustive && suitable[0]?.id === from?.id && told.count === leftOut.count && told.first === leftOut.first;
}

/** Groups of members with given forces settle by this round. Trusses whose forces follow their sections may not. */
export const LAST_ROUND = 4;

/** The groups whose shares have not come to one section. */
export const groupsApart = (shares: Iterable<readonly [string, readonly ShareReport[]]>): string[] =>
  [...shares].flatMap(([group, reports]) =>
    new Set(reports.flatMap(({ suitable }) => suitable?.[0]?.id ?? [])).size > 1 ? group : [],
  );
