// Counts the S3 and SQS requests of runs through the real stages, and prices them for docs/aws.md.
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { INBOX, keysOf, RESULTS, WORK } from '../functions/keys.ts';
import { FolderStore } from '../functions/local/folder-store.ts';
import type { Home, RunStatus } from '../functions/records.ts';
import { aggregate } from '../functions/stages/aggregate.ts';
import { splitUpload } from '../functions/stages/split.ts';
import { CHUNK_MEMBERS } from '../functions/stages/uploads.ts';
import { work } from '../functions/stages/work.ts';
import { getJson } from '../functions/storage.ts';
import { countingHome, uploadRequests, type Counts } from './counting-home.ts';

/** Assumed, in USD for us-east-1. */
const PRICES: Counts = { write: 0.005 / 1e3, read: 0.0004 / 1e3, sqs: 0.4 / 1e6, invocations: 0.2 / 1e6 };
const GB_SECOND = 0.0000133334;
/** Assumed: half a second of a 1769 MB worker for 1,000 members, in each round. */
const GB_SECONDS_A_MEMBER = (0.5 * 1769) / 1024 / 1000;
const MILLION = 1e6;

function schedule(members: number, groupOf: (i: number) => string): string {
  const row = (i: number) =>
    `M${i},${groupOf(i)},${1000 + ((i * 37) % 2000)},${20 + (i % 90) + i / 50},${5 + (i % 40)},ISA 90x90x8\n`;
  const rows = Array.from({ length: members }, (_, i) => row(i));
  return `member,group,length_mm,tension_kN,compression_kN,section\n${rows.join('')}`;
}

const bytesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);

/** The stack's defaults. */
const [WORKERS, AGGREGATORS] = [50, 10];

/** One schedule dropped in the inbox, with no faults. */
async function measure(members: number, groupOf: (i: number) => string, chunkMembers = CHUNK_MEMBERS) {
  const folder = mkdtempSync(join(tmpdir(), 'trusscheck-requests-'));
  try {
    const store = new FolderStore(folder, new Map());
    const counting = countingHome(store);
    let checked = 0;
    const home: Home = {
      store: counting.store,
      work: counting.queue(
        WORKERS,
        (message) => ((checked += message.chunk.to - message.chunk.from), work(home, message)),
      ),
      aggregate: counting.queue(AGGREGATORS, (message) => aggregate(home, message)),
      pause: counting.pause,
      notices: { send: () => Promise.resolve() },
    };
    const key = `${INBOX}roof.csv`;
    await home.store.putStream(key, Readable.from([schedule(members, groupOf)]));
    const upload = {
      run: { id: 'run', upload: { key, sequencer: '1' } },
      pin: { key, etag: (await store.head(key))?.etag ?? '' },
    };
    await counting.queue(1, () => splitUpload(home, upload, chunkMembers)).send([upload]);
    await counting.run();
    const status = await getJson<RunStatus>(store, keysOf('run').outcome);
    if (status.state !== 'done' || status.counts.ERROR > 0)
      throw new Error(`Not a clean run: ${JSON.stringify(status)}`);
    const stored = { work: bytesIn(store.pathOf(WORK)), results: bytesIn(store.pathOf(RESULTS)) };
    return { members, checked, stored, counts: counting.counts, streamed: counting.streamed };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

type Measured = Awaited<ReturnType<typeof measure>>;

/** A million members: the requests of a run with as many chunks, and the sizes of two smaller runs carried on. */
function scaled(small: Measured, large: Measured, chunked: Measured): Measured {
  const [times, further] = [MILLION / large.members, (MILLION - large.members) / (large.members - small.members)];
  const results = large.stored.results + further * (large.stored.results - small.stored.results);
  return {
    members: MILLION,
    checked: (chunked.checked * MILLION) / chunked.members,
    stored: { work: large.stored.work * times, results },
    counts: chunked.counts,
    streamed: large.streamed.map((bytes) => bytes * times),
  };
}

function priced({ counts: own, streamed, checked, stored }: Measured) {
  const counts = { ...own, write: streamed.reduce((sum, bytes) => sum + uploadRequests(bytes), own.write) };
  const requests = (Object.keys(PRICES) as (keyof Counts)[]).reduce(
    (sum, kind) => sum + counts[kind] * PRICES[kind],
    0,
  );
  return {
    ...counts,
    'requests USD': Number(requests.toPrecision(2)),
    'workers USD': Number((checked * GB_SECONDS_A_MEMBER * GB_SECOND).toPrecision(2)),
    'work MB': Number((stored.work / 1e6).toPrecision(2)),
    'results MB': Number((stored.results / 1e6).toPrecision(2)),
  };
}

const GROUPS = { 'no groups': () => '', 'groups span chunks': (i: number) => `G${i % 1500}` };
const table: Record<string, ReturnType<typeof priced>> = { '100': priced(await measure(100, () => '')) };
for (const [name, groupOf] of Object.entries(GROUPS)) {
  const [small, large] = [await measure(5000, groupOf), await measure(10_000, groupOf)];
  table[`10,000, ${name}`] = priced(large);
  table[`1,000,000 (scaled), ${name}`] = priced(
    scaled(small, large, await measure(10_000, (i) => groupOf(100 * i), 10)),
  );
}
console.table(table);
