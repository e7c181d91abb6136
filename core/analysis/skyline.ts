/** The entries of a symmetric matrix that lie in each column from its first row down to the diagonal. */
export class Profile {
  readonly firstRows: Int32Array;
  /** Row i of column j is kept at `offsets[j] + i`. */
  readonly offsets: Float64Array;
  readonly entries: number;
  /** About as many multiplications as factorising takes. */
  readonly work: number;

  constructor(firstRows: Int32Array) {
    this.firstRows = firstRows;
    this.offsets = new Float64Array(firstRows.length);
    let [entries, work] = [0, 0];
    firstRows.forEach((first, j) => {
      this.offsets[j] = entries - first;
      entries += j - first + 1;
      work += (j - first) ** 2 / 2;
    });
    this.entries = entries;
    this.work = work;
  }
}

/** Four sums, so that no addition waits for the one before it. */
function product(a: Float64Array, atA: number, b: Float64Array, atB: number, count: number): number {
  let [first, second, third, fourth, k] = [0, 0, 0, 0, 0];
  for (; k + 3 < count; k += 4) {
    first += (a[atA + k] ?? 0) * (b[atB + k] ?? 0);
    second += (a[atA + k + 1] ?? 0) * (b[atB + k + 1] ?? 0);
    third += (a[atA + k + 2] ?? 0) * (b[atB + k + 2] ?? 0);
    fourth += (a[atA + k + 3] ?? 0) * (b[atB + k + 3] ?? 0);
  }
  for (; k < count; k++) first += (a[atA + k] ?? 0) * (b[atB + k] ?? 0);
  return first + second + third + fourth;
}

/** A symmetric matrix, factorised in place as L D Lᵀ. */
export class Skyline {
  readonly #first: Int32Array;
  readonly #offsets: Int32Array;
  readonly #values: Float64Array;
  readonly #pivots: Float64Array;

  constructor({ firstRows, offsets, entries }: Profile) {
    this.#first = firstRows;
    this.#offsets = new Int32Array(offsets);
    this.#values = new Float64Array(entries);
    this.#pivots = new Float64Array(firstRows.length);
  }

  /** Only the upper triangle is kept: anything below it, or in no equation, is passed over. */
  add(row: number, column: number, value: number): void {
    if (row < 0 || row > column) return;
    const at = (this.#offsets[column] ?? 0) + row;
    this.#values[at] = (this.#values[at] ?? 0) + value;
  }

  diagonal(equation: number): number {
    return equation < 0 ? 0 : (this.#values[(this.#offsets[equation] ?? 0) + equation] ?? 0);
  }

  /** `vet` is shown each pivot and returns the one to use. Infinity holds the equation's unknown at 0. */
  factorise(vet: (equation: number, pivot: number) => number): void {
    const [first, offsets, values, pivots] = [this.#first, this.#offsets, this.#values, this.#pivots];
    for (let j = 0; j < first.length; j++) {
      const top = first[j] ?? 0;
      const column = offsets[j] ?? 0;
      for (let i = top + 1; i < j; i++) {
        const from = Math.max(top, first[i] ?? 0);
        values[column + i] =
          (values[column + i] ?? 0) - product(values, (offsets[i] ?? 0) + from, values, column + from, i - from);
      }
      let pivot = values[column + j] ?? 0;
      for (let i = top; i < j; i++) {
        const reduced = values[column + i] ?? 0;
        const multiplier = reduced / (pivots[i] ?? 1);
        values[column + i] = multiplier;
        pivot -= multiplier * reduced;
      }
      pivots[j] = vet(j, pivot);
    }
  }

  #substituteBack(x: Float64Array, last: number): Float64Array {
    const [first, offsets, values] = [this.#first, this.#offsets, this.#values];
    for (let j = last; j > 0; j--) {
      const column = offsets[j] ?? 0;
      const known = x[j] ?? 0;
      if (known !== 0) for (let i = first[j] ?? 0; i < j; i++) x[i] = (x[i] ?? 0) - (values[column + i] ?? 0) * known;
    }
    return x;
  }

  /** Overwrites the right-hand side with the unknowns. */
  solve(x: Float64Array): Float64Array {
    for (let j = 0; j < x.length; j++) {
      const top = this.#first[j] ?? 0;
      x[j] = (x[j] ?? 0) - product(this.#values, (this.#offsets[j] ?? 0) + top, x, top, j - top);
    }
    for (let j = 0; j < x.length; j++) x[j] = (x[j] ?? 0) / (this.#pivots[j] ?? 1);
    return this.#substituteBack(x, x.length - 1);
  }

  /** While factorising: how the earlier unknowns follow when this one moves by 1 and the later ones are held. */
  motionAt(equation: number): Float64Array {
    const x = new Float64Array(this.#first.length);
    x[equation] = 1;
    return this.#substituteBack(x, equation);
  }
}
