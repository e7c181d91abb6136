import type { Home, WorkMessage } from '../records.ts';
import { giveUpOnChunk, notingErrors, stepOf } from '../stages/dead-letters.ts';
import { work } from '../stages/work.ts';

const [NEXT, BUSY] = [0, 1];
const LONGEST_WAIT_MS = 3000;

/** A chunk that throws would throw again, so it becomes ERROR rows at once. A fault of the disk ends the run. */
async function workOnce(home: Home, message: WorkMessage): Promise<void> {
  try {
    await notingErrors(home.store, message.run, stepOf(message), () => work(home, message));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== undefined) throw error;
    await giveUpOnChunk(home, message);
  }
}

/** Hands each chunk of a round to whichever thread is free, through counters in shared memory. */
export class Turns {
  readonly messages: readonly WorkMessage[];
  readonly counters: Int32Array;

  constructor(messages: readonly WorkMessage[], counters: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.messages = messages;
    this.counters = counters;
  }

  /** The chunks that no thread has taken. */
  get left(): number {
    return this.messages.length - Atomics.load(this.counters, NEXT);
  }

  /** Works until none is left. */
  async take(home: Home, onDone: (members: number) => Promise<void> | void): Promise<void> {
    for (let message; (message = this.messages[Atomics.add(this.counters, NEXT, 1)]);) {
      await workOnce(home, message);
      await onDone(message.chunk.to - message.chunk.from);
    }
  }

  /** Marks another thread as one that may be writing, for as long as its task runs. */
  async whileBusy(task: () => Promise<void>): Promise<void> {
    Atomics.add(this.counters, BUSY, 1);
    try {
      await task();
    } finally {
      Atomics.sub(this.counters, BUSY, 1);
      Atomics.notify(this.counters, BUSY);
    }
  }

  /** Blocks until no other thread is writing, so that their folder can be removed. */
  readonly halt = (): void => {
    Atomics.store(this.counters, NEXT, this.messages.length);
    for (let busy; (busy = Atomics.load(this.counters, BUSY)) > 0;) {
      if (Atomics.wait(this.counters, BUSY, busy, LONGEST_WAIT_MS) === 'timed-out') return;
    }
  };
}
