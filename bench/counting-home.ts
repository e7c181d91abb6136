import type { Body, Queue, Store } from '../functions/ports.ts';
import { randomFrom } from './random.ts';
import { Pool, VirtualTime } from './virtual-time.ts';

/** Requests by how they are priced: `write` is PUT, COPY and LIST, and `read` is GET and HEAD. DELETE is free. */
export type Counts = Record<'write' | 'read' | 'sqs' | 'invocations', number>;

/** The SDK's part size, and what one listing and one batch of messages hold. */
const PART_BYTES = 5 * 1024 ** 2;
const LIST_KEYS = 1000;
const SEND_BATCH = 10;

/** One PUT, or a request for each part and two more to begin and end. */
export const uploadRequests = (bytes: number): number => (bytes <= PART_BYTES ? 1 : 2 + Math.ceil(bytes / PART_BYTES));

/** A store and queues in virtual time, which count what the S3 and SQS adapters would ask for. */
export function countingHome(inner: Store) {
  const counts: Counts = { write: 0, read: 0, sqs: 0, invocations: 0 };
  /** The size of each streamed file. Its requests follow its size and not the chunks, so they are left to the caller. */
  const streamed: number[] = [];
  const [time, random] = [new VirtualTime(), randomFrom(1)];
  const pools: Pool[] = [];

  /** A request takes 15 to 100 ms, and takes effect half way. */
  async function one<T>(kind: keyof Counts, action: () => Promise<T>): Promise<T> {
    counts[kind]++;
    const half = (15 + 85 * random()) / 2;
    const result = await time.after(half).then(action);
    return time.after(half).then(() => result);
  }
  async function* measured(body: AsyncIterable<Body>): AsyncIterable<Body> {
    let bytes = 0;
    for await (const piece of body) {
      bytes += Buffer.byteLength(piece);
      yield piece;
    }
    streamed.push(bytes);
  }
  const store: Store = {
    head: (key) => one('read', () => inner.head(key)),
    get: (key) => one('read', () => inner.get(key)),
    read: (pin) => (counts.read++, inner.read(pin)),
    put: (key, body, condition) => one('write', () => inner.put(key, body, condition)),
    putStream: (key, body) => inner.putStream(key, measured(body)),
    copy: (from, to) => one('write', () => inner.copy(from, to)),
    delete: (key) => inner.delete(key),
    async list(prefix) {
      const keys = await one('write', () => inner.list(prefix));
      counts.write += Math.floor(keys.length / LIST_KEYS);
      return keys;
    },
  };

  /** Each message is one invocation, for which Lambda receives it and deletes it. */
  function queue<Message>(atOnce: number, handle: (message: Message) => Promise<unknown>): Queue<Message> {
    const pool = new Pool(atOnce);
    pools.push(pool);
    return {
      async send(messages) {
        counts.sqs += Math.ceil(messages.length / SEND_BATCH) + 2 * messages.length;
        counts.invocations += messages.length;
        for (const message of messages) pool.add(() => handle(message));
      },
    };
  }
  const pause = (ms: number) => time.after(ms);
  return { store, queue, pause, counts, streamed, run: () => time.run(() => pools.some(({ running }) => running > 0)) };
}
