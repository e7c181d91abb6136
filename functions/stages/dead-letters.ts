import { keysOf } from '../keys.ts';
import type { Store } from '../ports.ts';
import {
  chainAfter,
  type AggregateMessage,
  type Home,
  type Run,
  type RunStatus,
  type WorkMessage,
} from '../records.ts';
import { LAST_TRY_AT_ERROR_ROWS } from '../retries.ts';
import { forAll, textOf } from '../storage.ts';
import { fail } from './outcome.ts';
import { isQueued } from './rounds.ts';
import { uploadsIn } from './uploads.ts';
import { work } from './work.ts';

export const stepOf = ({ round, index }: WorkMessage): string => `chunk-${round}-${index}`;

const messageOf = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : String(error);

/** Runs a step, and if it throws, leaves the cause for whoever has to give up on it. */
export async function notingErrors<T>(store: Store, run: Run, step: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    await store.put(keysOf(run.id).lastError(step), messageOf(error).slice(0, 300)).catch(() => false);
    throw error;
  }
}

async function causeOf(store: Store, run: Run, step: string): Promise<string> {
  const noted = await store.get(keysOf(run.id).lastError(step));
  return noted ? textOf(noted.bytes) : 'it ran out of time or memory, or crashed';
}

/** A step that did queue the next round has left nothing undone. */
async function giveUpOnRun(home: Home, next: AggregateMessage): Promise<RunStatus | undefined> {
  const { run, round } = next;
  if (await isQueued(home.store, next)) return undefined;
  const step = round === 0 ? 'splitter' : 'aggregator';
  return fail(
    home,
    run,
    `The ${step} failed on every try (${await causeOf(home.store, run, step)}). Give the files again.`,
  );
}

/** Lists a chunk's members as errors, with the cause. */
export async function giveUpOnChunk(home: Home, message: WorkMessage): Promise<void> {
  const cause = await causeOf(home.store, message.run, stepOf(message));
  const failure = `The chunk that holds this member failed on every try (${cause}). Check these members again`;
  await work(home, { ...message, chain: chainAfter(message) }, failure);
}

async function settleChunk(home: Home, message: WorkMessage, receives: number): Promise<RunStatus | undefined> {
  if (receives <= LAST_TRY_AT_ERROR_ROWS) return giveUpOnChunk(home, message).then(() => undefined);
  const { run, chunk } = message;
  const cause = await causeOf(home.store, run, stepOf(message));
  return fail(
    home,
    run,
    `Members ${chunk.from + 1} to ${chunk.to} could be neither checked nor listed (${cause}). Give the files again.`,
  );
}

/** Settles a message from any stage's dead-letter queue, which it knows by its content. `receives` is as SQS counts them. */
export async function settleDeadLetter(
  home: Home,
  body: string,
  receives: number,
): Promise<[Run, RunStatus | undefined][]> {
  const message = JSON.parse(body) as WorkMessage | AggregateMessage | { readonly run?: undefined };
  if (!message.run)
    return forAll(uploadsIn(body), async ({ run }) => [run, await giveUpOnRun(home, { run, round: 0 })]);
  const { run, round } = message;
  const status =
    'chunk' in message ? settleChunk(home, message, receives) : giveUpOnRun(home, { run, round: round + 1 });
  return [[run, await status]];
}
