import { GRAVITY, type Material } from '../../../model/truss/stiffness.ts';
import type { StaadContext } from './context.ts';
import { begins } from './text.ts';

/** In N and mm, with the density as a weight. */
type Constants = Partial<Record<'E' | 'G' | 'POISSON' | 'DENSITY', number>>;

const STEEL = { E: 205_000, POISSON: 0.3, DENSITY: 76.8195e-6 };
const BUILT_IN: readonly (readonly [string, Constants])[] = [
  ['STEEL', STEEL],
  ['CONCRETE', { E: 21_718.5, POISSON: 0.17, DENSITY: 23.5616e-6 }],
  ['ALUMINUM', { E: 68_947.6, POISSON: 0.33, DENSITY: 26.6018e-6 }],
];

/** Each constant's powers of force and of length. */
const POWERS = { E: [1, -2], G: [1, -2], POISSON: [0, 0], DENSITY: [1, -3] } as const;
const NAMES = Object.keys(POWERS) as (keyof Constants)[];

/** These play no part in a static analysis with no change of temperature. */
const IDLE = ['ALPHA', 'DAMPING', 'CDAMP', 'TYPE', 'STRENGTH'];

/** DEFINE MATERIAL and CONSTANTS. */
export class StaadMaterials {
  /** In degrees. */
  readonly betas = new Map<number, number>();
  /** Members whose angles are turned to have their legs square to the axes. */
  readonly squared = new Set<number>();
  readonly #context: StaadContext;
  readonly #defined = new Map<string, Constants>();
  readonly #ofMembers = new Map<number, Constants>();
  #current: Constants | undefined;

  constructor(context: StaadContext) {
    this.#context = context;
  }

  #named(name: string): Constants {
    return (
      this.#defined.get(name) ??
      BUILT_IN.find(([own]) => begins({ words: [name] }, own))?.[1] ??
      this.#context.refuse(`the material ${name} is not defined`)
    );
  }

  define(): void {
    const { statement } = this.#context;
    const [, value, ...rest] = statement.words;
    const name = NAMES.find((one) => begins(statement, one));
    if (begins(statement, 'ISOTROPIC')) this.#defined.set(value ?? '', (this.#current = {}));
    else if (name && this.#current && rest.length === 0)
      this.#current[name] = this.#context.number(value, ...POWERS[name]);
    else if (!IDLE.some((one) => begins(statement, one))) this.#context.refuse();
  }

  /** Whether the statement was one of CONSTANTS. */
  assign(): boolean {
    const context = this.#context;
    const { statement } = context;
    if (IDLE.some((one) => begins(statement, one))) return true;
    const name = [...NAMES, 'MATERIAL' as const, 'BETA' as const].find((one) => begins(statement, one));
    if (!name) return false;
    const [, value = '', ...words] = statement.words;
    const { list, rest } = context.listed(
      words.length > 0 ? words.filter((word) => !/^(MEM|LIS)/.test(word)) : ['ALL'],
      'member',
    );
    if (rest.length > 0) context.refuse();
    if (name === 'BETA') {
      const isSquared = /^R?ANG/.test(value);
      for (const member of list) {
        this.betas.set(member, isSquared ? 45 : context.number(value));
        if (isSquared) this.squared.add(member);
      }
      return true;
    }
    const given =
      name === 'MATERIAL'
        ? this.#named(value)
        : { [name]: /^[A-Z]/.test(value) ? this.#named(value)[name] : context.number(value, ...POWERS[name]) };
    for (const member of list)
      this.#ofMembers.set(member, { ...(name !== 'MATERIAL' && this.#ofMembers.get(member)), ...given });
    return true;
  }

  /** What is not given is steel's. */
  of(member: number): Material {
    const {
      E = STEEL.E,
      POISSON = STEEL.POISSON,
      DENSITY = STEEL.DENSITY,
      G = E / (2 + 2 * POISSON),
    } = this.#ofMembers.get(member) ?? {};
    return { E, G, density: (DENSITY * 1e9) / GRAVITY };
  }
}
