import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const MOST_HELD_CHARACTERS = 4_000_000;

/** Sorts more values than memory holds into numbered bins. They are kept as JSON, in files once there are many. */
export class Bins<T> {
  readonly #stem: string;
  readonly #held = new Map<number, string[]>();
  #characters = 0;

  constructor(folder: string, name: string) {
    this.#stem = join(folder, name);
  }

  add(bin: number, value: T): void {
    const line = `${JSON.stringify(value)}\n`;
    if (!this.#held.get(bin)?.push(line)) this.#held.set(bin, [line]);
    if ((this.#characters += line.length) < MOST_HELD_CHARACTERS) return;
    for (const [own, lines] of this.#held) appendFileSync(`${this.#stem}-${own}`, lines.splice(0).join(''));
    this.#characters = 0;
  }

  /** Those that have had a value, from the lowest. */
  get used(): number[] {
    return [...this.#held.keys()].sort((a, b) => a - b);
  }

  /** Empties a bin. Its values come in the order that they were added. */
  take(bin: number): T[] {
    const path = `${this.#stem}-${bin}`;
    const written = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
    rmSync(path, { force: true });
    return [...written, ...(this.#held.get(bin)?.splice(0) ?? [])].map((line) => JSON.parse(line) as T);
  }
}
