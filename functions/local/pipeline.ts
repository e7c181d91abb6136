import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../ports.ts';
import type { AggregateMessage, RunRequest, RunStatus, WorkMessage } from '../records.ts';
import { aggregate } from '../stages/aggregate.ts';
import { split } from '../stages/split.ts';
import { FolderStore } from './folder-store.ts';
import { MemoryQueue } from './memory-queue.ts';
import { shareAmongThreads } from './threads.ts';
import { Turns } from './turns.ts';

/** Members checked so far, of those in this round. */
export type Progress = (done: number, total: number) => void;

export const LOCAL_RUN = { id: 'local' };

/** The three stages in this process, over any store. Only one in a folder can be shared among threads. */
export async function runPipeline(store: Store, request: RunRequest, progress?: Progress): Promise<RunStatus> {
  const home = { store, work: new MemoryQueue<WorkMessage>(), aggregate: new MemoryQueue<AggregateMessage>() };
  const queued = await split(home, LOCAL_RUN, () => Promise.resolve(request));
  if (queued && 'state' in queued) return queued;
  for (;;) {
    const turns = new Turns(home.work.receiveAll());
    const total = turns.messages.reduce((sum, { chunk }) => sum + chunk.to - chunk.from, 0);
    let done = 0;
    const onDone = async (members: number) => {
      progress?.((done += members), total);
      await nextTurn();
    };
    await (store instanceof FolderStore
      ? shareAmongThreads(store.pathOf(''), home, turns, onDone)
      : turns.take(home, onDone));
    const [asked] = home.aggregate.receiveAll();
    if (!asked) throw new Error('The run stopped with chunks unfinished');
    const status = await aggregate(home, asked);
    if (status) return status;
  }
}
