import { parentPort, workerData } from 'node:worker_threads';
import type { WorkMessage } from '../records.ts';
import { FolderStore } from './folder-store.ts';
import { MemoryQueue } from './memory-queue.ts';
import type { ThreadNews, ThreadOrders } from './threads.ts';
import { Turns } from './turns.ts';

const { root, messages, counters } = workerData as ThreadOrders;
const tell = async (news: ThreadNews) => parentPort?.postMessage(news);
const home = { store: new FolderStore(root), work: new MemoryQueue<WorkMessage>(), aggregate: { send: tell } };
const turns = new Turns(messages, counters);
await turns.whileBusy(() => turns.take(home, tell));
