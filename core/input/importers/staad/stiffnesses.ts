import type { Constants } from '../../../model/truss/stiffness.ts';
import type { StaadContext } from './context.ts';
import { begins, isWhole } from './text.ts';

/** For each kind of section in a user table, where A, Iz, Iy and It stand among its figures. */
const PLACES: readonly (readonly [string, readonly [number, number, number, number]])[] = [
  ['WIDE', [0, 5, 6, 7]],
  ['CHANNEL', [0, 5, 6, 7]],
  ['TEE', [0, 5, 6, 7]],
  ['GENERAL', [0, 5, 6, 7]],
  ['TUBE', [0, 4, 5, 6]],
  ['PRISMATIC', [0, 1, 2, 3]],
];

function solid(depth: number, width: number | undefined): Constants {
  if (width === undefined)
    return {
      A: (Math.PI * depth ** 2) / 4,
      Iz: (Math.PI * depth ** 4) / 64,
      Iy: (Math.PI * depth ** 4) / 64,
      It: (Math.PI * depth ** 4) / 32,
    };
  const [b, t] = [Math.max(depth, width), Math.min(depth, width)];
  const It = b * t ** 3 * (1 / 3 - 0.21 * (t / b) * (1 - (t / b) ** 4 / 12));
  return { A: b * t, Iz: (width * depth ** 3) / 12, Iy: (depth * width ** 3) / 12, It };
}

/** The stiffness of the members whose properties are given as figures: PRISMATIC, or in a user table. */
export class StaadStiffnesses {
  readonly ofMembers = new Map<number, Partial<Constants> | undefined>();
  readonly #context: StaadContext;
  readonly #tables = new Map<string, Constants>();
  #table = '';
  #places: readonly number[] | undefined;
  /** Of the section whose figures come next. */
  #name: string | undefined;

  constructor(context: StaadContext) {
    this.#context = context;
  }

  /** A statement of a user table. A section of a kind that is not read stays unknown. */
  define(): void {
    const context = this.#context;
    const { statement } = context;
    const [first = '', second] = statement.words;
    if (begins(statement, 'TABLE') && isWhole(second))
      [this.#table, this.#places, this.#name] = [String(Number(second)), undefined, undefined];
    else if (this.#name === undefined && !this.#places)
      this.#places = PLACES.find(([kind]) => begins(statement, kind))?.[1] ?? [];
    else if (statement.words.length === 1)
      this.#name = /^(PROFILE_POINTS|STRESS_LOCATIONS)$/.test(first) ? undefined : first;
    else if (this.#name !== undefined) {
      const [A, Iz = 0, Iy = 0, It = 0] = (this.#places ?? []).map((at, i) =>
        context.number(statement.words[at] ?? '0', 0, i === 0 ? 2 : 4),
      );
      if (A) this.#tables.set(`${this.#table} ${this.#name}`, { A, Iz, Iy, It });
      this.#name = undefined;
    }
  }

  #prismatic(words: readonly string[]): Partial<Constants> | undefined {
    if (words[0] === 'ROUND' || words.some((word, i) => i % 2 === 0 && !/^(A[XYZ]|I[XYZ]|[YZ]D)$/.test(word)))
      return undefined;
    const figure = (key: string, power: number) =>
      (words.includes(key) && this.#context.number(words[words.indexOf(key) + 1], 0, power)) || undefined;
    const depth = figure('YD', 1);
    const { A, Iz, Iy, It } = depth === undefined ? ({} as Partial<Constants>) : solid(depth, figure('ZD', 1));
    const found = {
      A: figure('AX', 2) ?? A,
      Iz: figure('IZ', 4) ?? Iz,
      Iy: figure('IY', 4) ?? Iy,
      It: figure('IX', 4) ?? It,
    };
    return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
  }

  /** A line of MEMBER PROPERTY. */
  assign(): void {
    const { list, rest } = this.#context.listed(this.#context.statement.words, 'member');
    const constants = begins({ words: rest }, 'PRISMATIC')
      ? this.#prismatic(rest.slice(1))
      : begins({ words: rest }, 'UPTABLE')
        ? this.#tables.get(`${Number(rest[1])} ${rest[2] ?? ''}`)
        : undefined;
    for (const member of list) this.ofMembers.set(member, constants);
  }
}
