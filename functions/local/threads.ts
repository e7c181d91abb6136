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

/** V8 compiles and collects on the last core, so a thread there pays only with this much work left for each. In ms. */
const [WARMED_UP, LONG_RUN] = [1500, 20_000];

/** Little outlives a chunk, and V8 grows a heap by how large it may become. */
const HEAP = { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1024 };

/** Sets threads on the other cores to take turns with this one, over the store in a folder. */
export async function shareAmongThreads(
  root: string,
  home: Home,
  turns: Turns,
  onDone: (members: number) => Promise<void>,
): Promise<void> {
  const { messages, counters } = turns;
  const asked = parseInt(process.env.TRUSSCHECK_THREADS ?? '') || undefined;
  const cores = asked ?? availableParallelism();
  const threads: Promise<unknown>[] = [];

  /** This one is among them. */
  async function makeUpTo(count: number): Promise<void> {
    while (threads.length + 1 < Math.min(count, turns.left)) {
      const { Worker } = await import('node:worker_threads');
      // The flags of a program that calls the API may make no sense to a thread.
      const thread = new Worker(createRequire(import.meta.url).resolve('#check-thread'), {
        workerData: { root, messages, counters } satisfies ThreadOrders,
        execArgv: [],
        resourceLimits: HEAP,
      }).on(
        'message',
        (news: ThreadNews) => void (typeof news === 'number' ? onDone(news) : home.aggregate.send(news)),
      );
      const exit = once(thread, 'exit');
      exit.catch(turns.halt);
      threads.push(exit);
    }
  }

  const start = Date.now();
  let [last, before] = [start, Infinity];
  async function onOwnDone(members: number): Promise<void> {
    const now = Date.now();
    // One slow chunk may be only a pause.
    const ahead = Math.min(now - last, before) * turns.left;
    before = now - last;
    if (now - start > WARMED_UP && ahead > LONG_RUN * (threads.length + 1)) await makeUpTo(cores);
    await onDone(members);
    last = Date.now();
  }

  process.prependOnceListener('exit', turns.halt);
  try {
    await makeUpTo(asked ?? Math.min(cores - 1, Math.floor(messages.length / CHUNKS_PER_THREAD)));
    await turns.take(home, onOwnDone);
    await Promise.all(threads);
  } finally {
    turns.halt();
    await Promise.allSettled(threads);
    process.off('exit', turns.halt);
  }
}
