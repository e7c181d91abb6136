// Runs one stage of the pipeline over a folder, as a Lambda would over a bucket: stage, folder, schedule.
// The queues are kept in a file between the stages. The workers print the seconds of their slowest chunk.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderStore } from '../functions/local/folder-store.ts';
import { MemoryQueue } from '../functions/local/memory-queue.ts';
import { LOCAL_RUN } from '../functions/local/pipeline.ts';
import type { AggregateMessage, WorkMessage } from '../functions/records.ts';
import { aggregate } from '../functions/stages/aggregate.ts';
import { gatherParts, unsettled } from '../functions/stages/rounds.ts';
import { split } from '../functions/stages/split.ts';
import { CHUNK_MEMBERS } from '../functions/stages/uploads.ts';
import { work } from '../functions/stages/work.ts';

const [stage, folder = '', schedule = ''] = process.argv.slice(2);
const store = new FolderStore(folder, new Map([['input', schedule]]));
const home = { store, work: new MemoryQueue<WorkMessage>(), aggregate: new MemoryQueue<AggregateMessage>() };
const queues = join(folder, 'queues.json');
const [chunks = [], calls = []] = existsSync(queues)
  ? (JSON.parse(readFileSync(queues, 'utf8')) as [WorkMessage[], AggregateMessage[]])
  : [];

if (stage === 'splitter') {
  const files = [{ key: 'input', name: 'schedule.csv', etag: (await store.head('input'))?.etag ?? '' }];
  const request = { files, settings: {}, optimise: true, xlsx: true, chunkMembers: CHUNK_MEMBERS };
  await split(home, LOCAL_RUN, () => Promise.resolve(request));
} else if (stage === 'worker') {
  let slowest = 0;
  // Any further round is started here, so that the aggregator is timed for writing the results.
  for (let round = chunks; round.length > 0; round = home.work.receiveAll()) {
    for (const message of round) {
      const start = performance.now();
      await work(home, message);
      slowest = Math.max(slowest, performance.now() - start);
    }
    for (const call of home.aggregate.receiveAll()) {
      const isSettled = unsettled(await gatherParts(store, call), call.round + 1).size === 0;
      await (isSettled ? home.aggregate.send([call]) : aggregate(home, call));
    }
  }
  console.log(slowest / 1000);
} else {
  const status = calls[0] && (await aggregate(home, calls[0]));
  if (status?.state !== 'done') throw new Error(`The run did not end well: ${JSON.stringify(status)}`);
}
writeFileSync(queues, JSON.stringify([home.work.receiveAll(), home.aggregate.receiveAll()]));
