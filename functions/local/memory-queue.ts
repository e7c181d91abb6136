import type { Queue } from '../ports.ts';

export class MemoryQueue<Message> implements Queue<Message> {
  #waiting: Message[] = [];

  async send(messages: readonly Message[]): Promise<void> {
    this.#waiting = this.#waiting.concat(messages);
  }

  /** Empties the queue. */
  receiveAll(): Message[] {
    return this.#waiting.splice(0);
  }
}
