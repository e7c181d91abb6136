import type { Rulings } from '../../core/batch/chunk.ts';
import type { Details } from '../../core/model/details.ts';
import { LAST_ROUND, obeys, ruleOn, type Ruling, type ShareReport } from '../../core/optimise/groups.ts';
import { Needs } from '../../core/optimise/uniform.ts';
import { Tally, type TallyData } from '../../core/output/results/tally.ts';
import { keysOf } from '../keys.ts';
import type { Store } from '../ports.ts';
import type { AggregateMessage, Chunk, Home } from '../records.ts';
import { forAll, getJson, inOrder } from '../storage.ts';
import { entryKey } from './completion.ts';
import type { Part } from './work.ts';

/** Where the latest results of a chunk stand. */
export interface Latest {
  readonly index: number;
  readonly chunk: Chunk;
  round: number;
  slot: number;
  failed: boolean;
  further: Part['further'];
}

export interface Gathered {
  readonly chunks: readonly Latest[];
  readonly tally: TallyData;
  /** Each group's shares, by chunk. */
  readonly shares: ReadonlyMap<string, readonly (readonly [index: number, report: ShareReport])[]>;
  /** What each truss with uniform details needs, by chunk. */
  readonly needs: ReadonlyMap<string, readonly (readonly [index: number, needs: string])[]>;
}

/** Reads the latest part of every chunk, as of the end of a round. */
export async function gatherParts(store: Store, { run, round: lastRound }: AggregateMessage): Promise<Gathered> {
  const keys = keysOf(run.id);
  const chunks = (await getJson<Chunk[]>(store, keys.round(0))).map((chunk, index): Latest => ({
    index,
    chunk,
    round: 0,
    slot: index,
    failed: false,
    further: [],
  }));
  for (let round = 1; round <= lastRound; round++) {
    (await getJson<number[]>(store, keys.round(round))).forEach((index, slot) =>
      Object.assign(chunks[index] ?? {}, { round, slot }),
    );
  }
  const tally = new Tally();
  const shares = new Map<string, [number, ShareReport][]>();
  const needs = new Map<string, [number, string][]>();
  const withPart = async (latest: Latest) =>
    [latest, await getJson<Part>(store, entryKey(run.id, latest.round, 0, latest.slot))] as const;
  for await (const [latest, part] of inOrder(chunks, withPart)) {
    latest.failed = part.failed;
    latest.further = part.further;
    tally.merge(part.tally);
    for (const [group, report] of part.groups) {
      if (!shares.get(group)?.push([latest.index, report])) shares.set(group, [[latest.index, report]]);
    }
    // The other chunks have gone by what a chunk needed before it failed.
    const sound =
      part.failed && latest.round > 0 ? await getJson<Part>(store, entryKey(run.id, 0, 0, latest.index)) : part;
    for (const [truss, own] of sound.needs) {
      if (!needs.get(truss)?.push([latest.index, own])) needs.set(truss, [[latest.index, own]]);
    }
  }
  return { chunks, tally: tally.data(), shares, needs };
}

export const detailsFrom = (shares: readonly (readonly [index: number, needs: string])[]): Details =>
  shares.reduce((needs, [, own]) => needs.merge(own), new Needs()).details();

/** The details of the trusses that span chunks, and the chunks that came to others by themselves. */
function spanningDetails({ needs }: Gathered) {
  const details = new Map<number, [string, Details][]>();
  const differing = new Set<number>();
  for (const [truss, shares] of needs) {
    if (shares.length < 2) continue;
    const whole = detailsFrom(shares);
    for (const share of shares) {
      const [index] = share;
      if (!details.get(index)?.push([truss, whole])) details.set(index, [[truss, whole]]);
      if (JSON.stringify(detailsFrom([share])) !== JSON.stringify(whole)) differing.add(index);
    }
  }
  return { details, differing };
}

/** The rulings for each chunk whose results do not follow them yet. Details are settled before groups, which depend on them. */
export function unsettled(gathered: Gathered, nextRound: number): Map<number, Rulings> {
  const { details, differing } = spanningDetails(gathered);
  const groups =
    nextRound === 1 && differing.size > 0
      ? [...differing].map((index): [number, Rulings['groups']] => [index, []])
      : unsettledGroups(gathered, nextRound);
  return new Map(
    groups.sort(([a], [b]) => a - b).map(([index, own]) => [index, { groups: own, details: details.get(index) ?? [] }]),
  );
}

function unsettledGroups({ shares }: Gathered, nextRound: number): [number, Rulings['groups']][] {
  const rulings = new Map<number, [string, Ruling][]>();
  const toRedo = new Set<number>();
  for (const [group, reports] of nextRound > LAST_ROUND ? [] : shares) {
    if (reports.length < 2) continue;
    const ruling = ruleOn(
      reports.map(([, report]) => report),
      nextRound,
    );
    for (const [index, report] of reports) {
      const own = rulings.get(index) ?? [];
      if (own.at(-1)?.[0] !== group) own.push([group, ruling]);
      rulings.set(index, own);
      if (!obeys(report, ruling)) toRedo.add(index);
    }
  }
  return [...rulings].filter(([index]) => toRedo.has(index));
}

export const isQueued = async (store: Store, { run, round }: AggregateMessage): Promise<boolean> =>
  (await store.head(keysOf(run.id).queued(round))) !== undefined;

/** Sends a round's chunks, and then notes that it did, so that a repeated message sends nothing. */
export async function queueRound(
  { store, work }: Home,
  message: AggregateMessage,
  chunks: readonly Pick<Latest, 'index' | 'chunk'>[],
): Promise<void> {
  await work.send(chunks.map(({ index, chunk }, slot) => ({ ...message, slot, slots: chunks.length, index, chunk })));
  await store.put(keysOf(message.run.id).queued(message.round), '');
}

/** A round depends only on parts, which never change, so a retry writes and sends the same again. */
export async function startRound(
  home: Home,
  message: AggregateMessage,
  { chunks }: Gathered,
  rulings: Map<number, Rulings>,
): Promise<void> {
  const { run, round } = message;
  const keys = keysOf(run.id);
  await forAll(rulings, ([index, own]) => home.store.put(keys.rulings(round, index), JSON.stringify(own)));
  await home.store.put(keys.round(round), JSON.stringify([...rulings.keys()]));
  await queueRound(
    home,
    message,
    chunks.filter(({ index }) => rulings.has(index)),
  );
}
