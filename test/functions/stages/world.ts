import { randomFrom } from '../../../bench/random.ts';
import { Pool, VirtualTime } from '../../../bench/virtual-time.ts';
import { ConflictError } from '../../../functions/ports.ts';
import { TRIES, TRIES_WITH_REAPER } from '../../../functions/retries.ts';
import { aggregate } from '../../../functions/stages/aggregate.ts';
import { notingErrors, settleDeadLetter, stepOf } from '../../../functions/stages/dead-letters.ts';
import { splitUpload } from '../../../functions/stages/split.ts';
import { uploadsIn } from '../../../functions/stages/uploads.ts';
import { work } from '../../../functions/stages/work.ts';
import { MemoryStore } from '../../support/memory-store.ts';

/** Chance faults stop after this many deliveries in a queue, so that only a scripted fault can kill a message. */
const UNLUCKY_TRIES = 2;

/** Markers, claims and the latest result are written seldom, so they are given worse luck than other keys. */
const RARE_STEPS = /\/parts\/\d+\/1\/|\/claims\/|^results\/inbox\//;

const LOOP_LIMIT = 16;

export function notification(key, etag, sequencer) {
  const object = {
    key: encodeURIComponent(key).replaceAll('%20', '+').replaceAll('%2F', '/'),
    eTag: etag.replaceAll('"', ''),
    sequencer,
  };
  return JSON.stringify({
    Records: [{ eventVersion: '2.6', eventName: 'ObjectCreated:Put', s3: { bucket: { name: 'b' }, object } }],
  });
}

/**
 * The real stages in virtual time, over a store and queues that misbehave. A request takes 15 to 100 ms. A seed decides
 * how long, and which requests crash, stall, are throttled, conflict or go twice.
 */
export class World {
  store = new MemoryStore();
  time = new VirtualTime();
  /** Things that a user does at some moment during the run. */
  meddling = [];
  /** Says whether a message fails every time it is delivered. */
  doomed = () => false;
  /** Says whether an invocation dies just after it has written this key. */
  diesAfter = () => false;
  faults = { crash: 0, throttle: 0, conflict: 0, duplicate: 0, partialSend: 0, stall: 0 };
  invocations = { splitter: 0, worker: 0, aggregator: 0, dead: 0 };
  /** Every key written, as often as it was. */
  writes = [];
  notices = [];
  longestChain = 0;
  #pools;
  #sequence = 0xfe;

  constructor(seed, faultRate, chunkMembers, workers = 50) {
    this.random = randomFrom(seed);
    this.faultRate = faultRate;
    this.chunkMembers = chunkMembers;
    this.#pools = { splitter: new Pool(10), worker: new Pool(workers), aggregator: new Pool(10), dead: new Pool(2) };
  }

  #happens(fault, scale = 1) {
    return this.random() < this.faultRate * scale && ++this.faults[fault];
  }

  #oneWay() {
    return this.time.after((15 + 85 * this.random()) / 2);
  }

  #deliverAfter(ms, message) {
    void this.time.after(ms).then(() => this.#pools[message.queue].add(() => this.#deliver(message)));
  }

  /** `chain` counts the invocations that led to it, as Lambda's loop detection does. */
  post(queue, body, chain = 0) {
    const delays = this.#happens('duplicate', 4) ? [100, 3000] : [100];
    for (const most of delays) this.#deliverAfter(most * this.random(), { queue, body, receives: 0, chain });
  }

  /** Returns the id of the run that it starts, if any. Sequencers grow in length as well as in value. */
  async upload(key, content) {
    await this.store.put(key, content);
    const body = notification(key, (await this.store.head(key)).etag, (this.#sequence++).toString(16).toUpperCase());
    this.post('splitter', body);
    return uploadsIn(body)[0]?.run.id;
  }

  /** The store and queues as one invocation sees them. Once it has crashed, nothing more that it does takes effect. */
  #homeFor(unlucky, doomed, chain) {
    let crashed = false;
    const crashes = (odds) => (crashed ||= Boolean(unlucky && this.#happens('crash', odds)));
    const request = async (action, key = '') => {
      const odds = RARE_STEPS.test(key) ? 0.15 / (this.faultRate || 1) : 1;
      if (this.#happens('stall', odds)) await this.time.after(20_000 * this.random());
      await this.#oneWay();
      if (crashes()) throw new Error('crashed');
      if (unlucky && this.#happens('throttle')) throw new Error('SlowDown');
      const result = await action();
      crashed ||= key !== '' && this.diesAfter(key);
      if (crashes(key.startsWith('work/') ? 4 * odds : 1)) throw new Error('crashed');
      await this.#oneWay();
      return result;
    };
    const { store } = this;
    const written = (key) => {
      this.writes.push(key);
      if (uploadsIn(notification(key, '', '0')).length > 0) this.violation = `writing ${key} would start a run`;
    };
    const queue = (name) => ({
      send: (messages) =>
        request(() => {
          const partly = unlucky && this.#happens('partialSend', 20);
          for (const message of messages)
            if (!partly || this.random() < 0.5) this.post(name, JSON.stringify(message), chain);
          if (partly) throw new Error('some messages were not queued');
        }),
    });
    return {
      work: queue('worker'),
      aggregate: queue('aggregator'),
      pause: (ms) => this.time.after(ms),
      notices: { send: (outcomes) => request(() => this.notices.push(...outcomes)) },
      store: {
        ...Object.fromEntries(
          ['head', 'list', 'delete'].map((method) => [method, (key) => request(() => store[method](key))]),
        ),
        get: (key) =>
          request(() => (doomed && key.startsWith('work/') ? Promise.reject(new Error('doomed')) : store.get(key))),
        copy: (from, to) => request(() => (written(to), store.copy(from, to)), to),
        putStream: async (key, body) => {
          const pieces = await Array.fromAsync(body);
          return request(() => (written(key), store.putStream(key, pieces)), key);
        },
        put: (key, body, condition) =>
          request(() => {
            written(key);
            if (condition && unlucky && this.#happens('conflict', 3)) throw new ConflictError(key);
            return store.put(key, body, condition);
          }, key),
        async *read(pin) {
          yield* await request(() => Array.fromAsync(store.read(pin)));
        },
      },
    };
  }

  async #handle({ queue, body, receives }, home) {
    const message = JSON.parse(body);
    if (queue === 'dead') return settleDeadLetter(home, body, receives);
    if (queue === 'worker') return notingErrors(home.store, message.run, stepOf(message), () => work(home, message));
    if (queue === 'aggregator') return notingErrors(home.store, message.run, queue, () => aggregate(home, message));
    for (const upload of uploadsIn(body))
      await notingErrors(home.store, upload.run, queue, () => splitUpload(home, upload, this.chunkMembers));
  }

  /** As on SQS, a message keeps its count of receives when it is dead. */
  async #deliver(message) {
    const { queue, chain } = message;
    const here = ++message.receives - (queue === 'dead' ? TRIES : 0);
    this.invocations[queue]++;
    this.longestChain = Math.max(this.longestChain, chain + 1);
    const doomed = this.doomed(queue, JSON.parse(message.body), message.receives);
    const unlucky = !doomed && here <= UNLUCKY_TRIES;
    try {
      await this.#handle(message, this.#homeFor(unlucky, doomed, chain + 1));
      // The acknowledgement can be lost too.
      if (unlucky && this.#happens('duplicate')) this.#deliverAfter(3000 * this.random(), message);
    } catch (error) {
      const isLast = message.receives === (queue === 'dead' ? TRIES_WITH_REAPER : TRIES);
      if (!isLast) this.#deliverAfter(3000 * this.random(), message);
      else if (queue === 'dead') this.violation = `a dead letter was parked: ${error.stack}`;
      else this.#deliverAfter(100, { ...message, queue: 'dead', chain: chain + 1 });
    }
  }

  async #meddle() {
    const longest = this.random() < 0.5 ? 1000 : 15_000;
    for (const deed of this.meddling.splice(0)) await this.time.after(longest * this.random()).then(deed);
  }

  async runUntilQuiet() {
    const meddled = this.#meddle();
    await this.time.run(() => Object.values(this.#pools).some(({ running }) => running > 0));
    await meddled;
    if (this.longestChain >= LOOP_LIMIT) throw new Error(`a chain of ${this.longestChain} invocations`);
    if (this.violation) throw new Error(this.violation);
  }
}
