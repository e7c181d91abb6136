import { keysOf } from '../keys.ts';
import { chainAfter, type Home, type WorkMessage } from '../records.ts';
import { firstWritten, putIf } from '../storage.ts';

const BATCH = 100;

export function entryKey(run: string, round: number, height: number, slot: number): string {
  const keys = keysOf(run);
  return keys.entry(keys.batch(round, height, Math.floor(slot / BATCH)), slot);
}

/**
 * Several workers may find the round complete. The first to claim it asks for the aggregator. The claim belongs to its
 * slot and not to its process: if it dies first, its message comes again, or goes to the reaper, and asks then.
 */
async function askOnce({ store, aggregate }: Home, message: WorkMessage): Promise<void> {
  const { run, round, slot } = message;
  const claim = await firstWritten(store, keysOf(run.id).claim(round), { slot });
  if (claim.slot === slot) await aggregate.send([{ run, round, chain: chainAfter(message) }]);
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
