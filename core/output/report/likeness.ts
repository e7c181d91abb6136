import { COL, GEO, type Column } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import type { Entry } from '../results/result-row.ts';

const LABELS: readonly Column[] = [COL.truss, COL.member, COL.group, COL.quantity, GEO.from, GEO.to];

/** Two multiplicative hashes, of 53 bits together. It is made for most members of a run, so it builds no text. */
class Hash {
  #low = 0x811c9dc5;
  #high = 0x9e3779b1;

  #mix(word: number): void {
    this.#low = Math.imul(this.#low ^ word, 0x01000193);
    this.#high = Math.imul((this.#high ^ word) + (this.#high >>> 15), 0x85ebca77);
  }

  add(value: string | number | undefined): void {
    if (typeof value === 'string') for (let i = 0; i < value.length; i++) this.#mix(value.charCodeAt(i));
    else if (value !== undefined) {
      this.#mix(Math.round(value * 1e4) | 0);
      this.#mix(value | 0);
    }
    this.#mix(-1);
  }

  get value(): number {
    return (this.#high >>> 11) * 2 ** 32 + (this.#low >>> 0);
  }
}

/** Gives a number that is the same for members whose inputs and results are, but for their labels. */
export function likenessIn(layout: Layout): (entry: Entry) => number {
  const positionsIn = ({ allFields }: Layout) =>
    allFields.flatMap(({ column, position }) => (LABELS.includes(column) ? [] : position));
  const ofSteel = positionsIn(layout);
  let ofMasonry: number[] | undefined;
  return ({ labels, results, steel }) => {
    const hash = new Hash();
    const positions = steel ? ofSteel : (ofMasonry ??= positionsIn(layout.masonry));
    for (const { cells } of labels.rows) for (const position of positions) hash.add(cells[position] ?? '');
    for (const value of Object.values<string | number | undefined>(results)) hash.add(value);
    // Masonry may name a support of its own truss.
    if (!steel) hash.add(labels.truss);
    else if (steel.error === undefined && steel.read.placing) {
      const { length, lengthIn, lengthOut, kIn, kOut } = steel.assessment.request.member;
      for (const value of [length, lengthIn, lengthOut, kIn, kOut]) hash.add(value);
      for (const { name, N, Mz, My, V } of steel.read.cases)
        for (const value of [name, Math.round(N), Math.round(Mz), Math.round(My), Math.round(V)]) hash.add(value);
    }
    return hash.value;
  };
}
