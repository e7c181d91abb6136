import { keysOf } from '../keys.ts';
import { chainAfter, type AggregateMessage, type Home, type Manifest, type RunStatus } from '../records.ts';
import { LONGEST_CHAIN } from '../retries.ts';
import { getJson } from '../storage.ts';
import { end, ended, fail } from './outcome.ts';
import { writeResults } from './results.ts';
import { gatherParts, isQueued, startRound, unsettled } from './rounds.ts';

/** A further round may take a worker and the aggregator, each with the reaper after it. */
const LONGEST_ROUND = 4;

/** Runs when every part of a round is in. Starts another round if groups are unsettled, or else ends the run. */
export async function aggregate(home: Home, message: AggregateMessage): Promise<RunStatus | undefined> {
  const { store } = home;
  const { run, round } = message;
  const next = { run, round: round + 1, chain: chainAfter(message) };
  if ((await ended(home, run)) ?? (await isQueued(store, next))) return undefined;
  const gathered = await gatherParts(store, message);
  const rulings = unsettled(gathered, round + 1);
  if (rulings.size > 0) {
    if (next.chain + LONGEST_ROUND > LONGEST_CHAIN)
      return fail(home, run, 'Groups could not be settled, because chunks kept failing. Give the files again.');
    await startRound(home, next, gathered, rulings);
    return undefined;
  }
  const keys = keysOf(run.id);
  const manifest = await getJson<Manifest>(store, keys.manifest);
  const { summary, files } = await writeResults(store, run, manifest, gathered);
  if (summary.members + gathered.tally.counts.spare !== manifest.members)
    return fail(
      home,
      run,
      `${summary.members} results came back for ${manifest.members} members. Give the files again.`,
    );
  return end(home, run, { state: 'done', results: keys.results, files, counts: summary.counts });
}
