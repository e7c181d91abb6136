import { setTimeout as delay } from 'node:timers/promises';
import { keysOf } from '../keys.ts';
import { chainAfter, type Home, type WorkMessage } from '../records.ts';
import { putIf } from '../storage.ts';

const BATCH = 100;

export function entryKey(run: string, round: number, height: number, slot: number): string {
  const keys = keysOf(run);
  return keys.entry(keys.batch(round, height, Math.floor(slot / BATCH)), slot);
}

/** How long a claim may stand unfulfilled: several times the two requests that its holder has to make. */
const [LOOKS, PAUSE_MS] = [8, 250];

/**
 * Several workers may find the round complete. The first to claim it asks for the aggregator, and the others stay
 * until they see that it has. If it has died, they ask in its place; so does its own message when that comes again.
 */
async function askOnce({ store, aggregate, pause = delay }: Home, message: WorkMessage): Promise<void> {
  const { run, round } = message;
  const keys = keysOf(run.id);
  const holds = await putIf(store, keys.claim(round), '', { ifAbsent: true });
  for (let look = 0; !holds && look < LOOKS; look++) {
    await pause(PAUSE_MS);
    if (await store.head(keys.asked(round))) return;
  }
  await aggregate.send([{ run, round, chain: chainAfter(message) }]);
  await store.put(keys.asked(round), '');
}

/**
 * Called once a slot's part is written, by whoever wrote it. Lists the slot's own batch; if that is full, marks it one
 * level up and goes on, and at the top asks for aggregation. A marker that is there already is no reason to stop:
 * its writer may have crashed before climbing.
 */
export async function climb(home: Home, message: WorkMessage): Promise<void> {
  const { store } = home;
  const { run, round, slot, slots } = message;
  for (let height = 0, place = slot, width = slots; ; height++) {
    const batch = Math.floor(place / BATCH);
    const present = await store.list(keysOf(run.id).batch(round, height, batch));
    if (present.length < Math.min(BATCH, width - batch * BATCH)) return;
    if (width <= BATCH) return askOnce(home, message);
    [place, width] = [batch, Math.ceil(width / BATCH)];
    await putIf(store, entryKey(run.id, round, height + 1, place), '', { ifAbsent: true });
  }
}
