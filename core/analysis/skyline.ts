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

function product(a: Float64Array, atA: number, b: Float64Array, atB: number, count: number): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += (a[atA + k] ?? 0) * (b[atB + k] ?? 0);
  return sum;
}

/**
 * Reduces rows i and i + 1 of three columns that stand side by side, by the rows from `from` up to i. Nearly all the
 * time goes here, and this way each number that is fetched is used two or three times.
 */
function reduceBlock(values: Float64Array, offsets: Int32Array, i: number, j: number, from: number): void {
  const upper = offsets[i] ?? 0;
  const lower = offsets[i + 1] ?? 0;
  const a = offsets[j] ?? 0;
  const b = offsets[j + 1] ?? 0;
  const c = offsets[j + 2] ?? 0;
  // prettier-ignore
  let ua = 0, ub = 0, uc = 0, la = 0, lb = 0, lc = 0;
  for (let k = from; k < i; k++) {
    const u = values[(upper + k) | 0] ?? 0;
    const l = values[(lower + k) | 0] ?? 0;
    const inA = values[(a + k) | 0] ?? 0;
    const inB = values[(b + k) | 0] ?? 0;
    const inC = values[(c + k) | 0] ?? 0;
    ua += u * inA;
    ub += u * inB;
    uc += u * inC;
    la += l * inA;
    lb += l * inB;
    lc += l * inC;
  }
  const between = values[lower + i] ?? 0;
  values[a + i + 1] = (values[a + i + 1] ?? 0) - la - between * (values[a + i] = (values[a + i] ?? 0) - ua);
  values[b + i + 1] = (values[b + i + 1] ?? 0) - lb - between * (values[b + i] = (values[b + i] ?? 0) - ub);
  values[c + i + 1] = (values[c + i + 1] ?? 0) - lc - between * (values[c + i] = (values[c + i] ?? 0) - uc);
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

  /** Reduces the rows of a column from `start` up to `end`. */
  #reduce(j: number, start: number, end: number): void {
    const values = this.#values;
    const top = this.#first[j] ?? 0;
    const column = this.#offsets[j] ?? 0;
    for (let i = start; i < end; i++) {
      const from = Math.max(top, this.#first[i] ?? 0);
      values[column + i] =
        (values[column + i] ?? 0) - product(values, (this.#offsets[i] ?? 0) + from, values, column + from, i - from);
    }
  }

  /** Reduces three columns that have one first row, down to the diagonal of the first. */
  #reduceThree(j: number): void {
    const first = this.#first;
    const top = first[j] ?? 0;
    for (let i = top; i < j; i++) {
      if (i + 1 < j && first[i] === first[i + 1])
        reduceBlock(this.#values, this.#offsets, i, j, Math.max(top, first[i++] ?? 0));
      else for (let k = 0; k < 3; k++) this.#reduce(j + k, i, i + 1);
    }
  }

  /** Divides a reduced column by the pivots above it, and returns its own. */
  #pivotOf(j: number): number {
    const values = this.#values;
    const column = this.#offsets[j] ?? 0;
    let pivot = values[column + j] ?? 0;
    for (let i = this.#first[j] ?? 0; i < j; i++) {
      const reduced = values[column + i] ?? 0;
      const multiplier = reduced / (this.#pivots[i] ?? 1);
      values[column + i] = multiplier;
      pivot -= multiplier * reduced;
    }
    return pivot;
  }

  /** `vet` is shown each pivot and returns the one to use. Infinity holds the equation's unknown at 0. */
  factorise(vet: (equation: number, pivot: number) => number): void {
    const first = this.#first;
    for (let j = 0; j < first.length;) {
      const isThree = first[j + 1] === first[j] && first[j + 2] === first[j];
      const start = isThree ? j : (first[j] ?? 0);
      if (isThree) this.#reduceThree(j);
      for (const end = j + (isThree ? 3 : 1); j < end; j++) {
        this.#reduce(j, start, j);
        this.#pivots[j] = vet(j, this.#pivotOf(j));
      }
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
