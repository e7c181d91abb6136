import { setImmediate as nextTurn } from 'node:timers/promises';

/** A clock that jumps to whatever is due next, so that latency costs no real time and every run is the same. */
export class VirtualTime {
  now = 0;
  /** Latest first. */
  readonly #due: { readonly at: number; readonly wake: () => void }[] = [];

  after(ms: number): Promise<void> {
    return new Promise((wake) => {
      const at = this.now + ms;
      this.#due.splice(this.#due.findLastIndex((other) => other.at > at) + 1, 0, { at, wake });
    });
  }

  /** Runs until nothing is due and nothing is `busy`. */
  async run(busy: () => boolean): Promise<void> {
    await nextTurn();
    for (let steps = 0; this.#due.length > 0 || busy(); steps++) {
      if (steps > 2_000_000) throw new Error('It never goes quiet');
      const next = this.#due.pop();
      this.now = next?.at ?? this.now;
      next?.wake();
      await nextTurn();
    }
  }
}

/** Runs tasks as they come, so many at once. */
export class Pool {
  running = 0;
  readonly #size: number;
  readonly #waiting: (() => Promise<unknown>)[] = [];

  constructor(size: number) {
    this.#size = size;
  }

  add(task: () => Promise<unknown>): void {
    this.#waiting.push(task);
    if (this.running < this.#size) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.running++;
    for (let task; (task = this.#waiting.shift());) await task();
    this.running--;
  }
}
