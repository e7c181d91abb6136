import { csvCell, type Cell } from '../../columns/csv-cells.ts';

const [COMMA, NEWLINE, POINT, ZERO, QUOTE, SEMICOLON, SPACE] = [44, 10, 46, 48, 34, 59, 32];

/** ASCII that can start a cell as it is: a letter or a digit. */
const startsPlainly = (code: number) => (code >= 48 && code <= 57) || (code >= 65 && code <= 122);

/**
 * The lines of a chunk, with the bytes that `csvLine` would give. They are written straight into one buffer, because
 * making and joining strings for them takes longer than checking the members.
 */
export class CsvLines {
  #bytes: Buffer;
  #length = 0;
  /** Where the lines of each member start and end. */
  readonly #spans: [start: number, end: number][] = [];
  #inOrder = true;

  constructor(expectedBytes: number) {
    this.#bytes = Buffer.allocUnsafe(expectedBytes);
  }

  #makeRoom(more: number): void {
    if (this.#length + more <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.#length + more));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }

  #text(text: string): void {
    this.#makeRoom(3 * text.length + 8);
    const bytes = this.#bytes;
    const start = this.#length;
    let at = start;
    let hasComma = false;
    if (startsPlainly(text.charCodeAt(0))) {
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (code < 32 || code === QUOTE || code > 126) break;
        if (code === SEMICOLON && !startsPlainly(text.charCodeAt(text.charCodeAt(i + 1) === SPACE ? i + 2 : i + 1)))
          break;
        hasComma ||= code === COMMA;
        bytes[at++] = code;
      }
    }
    if (at - start < text.length) {
      at = start + bytes.write(csvCell(text), start);
    } else if (hasComma) {
      bytes.copyWithin(start + 1, start, at);
      bytes[start] = bytes[at + 1] = QUOTE;
      at += 2;
    }
    this.#length = at;
  }

  /** Results have three decimals at most. */
  #number(value: number): void {
    this.#makeRoom(32);
    const bytes = this.#bytes;
    const thousandths = Math.round(value * 1000);
    if (!(value >= 0 && value < 2e6) || thousandths / 1000 !== value) {
      this.#length += bytes.write(String(value), this.#length);
      return;
    }
    let at = this.#length;
    let rest = thousandths | 0;
    let place = 1000;
    while (place * 10 <= rest) place *= 10;
    for (; place >= 1000 || rest > 0; place = (place / 10) | 0) {
      if (place === 100) bytes[at++] = POINT;
      const digit = (rest / place) | 0;
      bytes[at++] = ZERO + digit;
      rest -= digit * place;
    }
    this.#length = at;
  }

  /** A member's lines are added one after another, but members may come in any order. */
  add(member: number, cells: readonly Cell[]): void {
    const start = this.#length;
    for (const cell of cells) {
      if (typeof cell === 'number') this.#number(cell);
      else if (cell) this.#text(cell);
      else this.#makeRoom(1);
      this.#bytes[this.#length++] = COMMA;
    }
    this.#bytes[this.#length - 1] = NEWLINE;
    this.#inOrder &&= member >= this.#spans.length - 1 && member <= this.#spans.length;
    this.#spans[member] = [this.#spans[member]?.[0] ?? start, this.#length];
  }

  /** In the order of the members. */
  bytes(): Uint8Array {
    if (this.#inOrder) return this.#bytes.subarray(0, this.#length);
    return Buffer.concat(this.#spans.flatMap(([start, end]) => [this.#bytes.subarray(start, end)]));
  }
}
