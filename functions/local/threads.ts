import { once } from 'node:events';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { AggregateMessage, Home, WorkMessage } from '../records.ts';
import type { Turns } from './turns.ts';

export interface ThreadOrders {
  readonly root: string;
  readonly messages: readonly WorkMessage[];
  readonly counters: Int32Array;
}

/** Members just checked, or a stage's call for aggregation. */
export type ThreadNews = number | readonly AggregateMessage[];

/** A thread loads and compiles the checks afresh, which fewer chunks do not repay. */
const CHUNKS_PER_THREAD = 12;

/** Little outlives a chunk, and V8 grows a heap by how large it may become. */
const HEAP = { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1024 };

/** Sets a thread on each other core to take turns with this one, over the store in a folder. */
export async function shareAmongThreads(
  root: string,
  home: Home,
  turns: Turns,
  onDone: (members: number) => Promise<void>,
): Promise<void> {
  const { messages, counters } = turns;
  const count = Math.min(availableParallelism(), Math.floor(messages.length / CHUNKS_PER_THREAD));
  if (count < 2) return turns.take(home, onDone);
  const { Worker } = await import('node:worker_threads');
  const workerData: ThreadOrders = { root, messages, counters };
  // The flags of a program that calls the API may make no sense to a thread.
  const threads = Array.from({ length: count - 1 }, () =>
    new Worker(createRequire(import.meta.url).resolve('#check-thread'), {
      workerData,
      execArgv: [],
      resourceLimits: HEAP,
    }).on('message', (news: ThreadNews) => void (typeof news === 'number' ? onDone(news) : home.aggregate.send(news))),
  );
  process.prependOnceListener('exit', turns.halt);
  const tasks = [...threads.map((thread) => once(thread, 'exit')), turns.take(home, onDone)];
  try {
    await Promise.all(tasks);
  } finally {
    turns.halt();
    await Promise.allSettled(tasks);
    process.off('exit', turns.halt);
  }
}
