import { placeLink, type LinkLoad } from '../../../model/truss/structure.ts';
import { AXES, scaled, ZERO, type Vector } from '../../../model/truss/vectors.ts';
import type { StaadContext } from './context.ts';
import { begins, isWhole } from './text.ts';

/** In N and mm, along the structure's axes. A weight with no member is every member's. */
export type StaadLoad = { readonly line: number } & (
  | { readonly joint: number; readonly force: readonly number[]; readonly isMove: boolean }
  | ({ readonly member: number | undefined } & Pick<LinkLoad, 'shape' | 'force'> &
      Partial<Pick<LinkLoad, 'start' | 'end'>>)
);

export interface StaadCase {
  /** Its number; R and its number for a reference load. */
  readonly key: string;
  readonly line: number;
  readonly title: string;
  readonly type: string;
  readonly loads: StaadLoad[];
  readonly terms: [key: string, factor: number][];
}

export const FORCE_WORDS = ['FX', 'FY', 'FZ', 'MX', 'MY', 'MZ'];

const keyOf = (word = '') =>
  /^R?\d{1,9}$/.test(word) ? word.replace(/\d+/, (digits) => String(Number(digits))) : undefined;

type Spread = Pick<LinkLoad, 'shape' | 'start' | 'end'> & { readonly size: number };

/** The load cases of a model, with every load in them. */
export class StaadLoadCases {
  readonly cases = new Map<string, StaadCase>();
  readonly #context: StaadContext;
  readonly #betas: ReadonlyMap<number, number>;
  #current: StaadCase | undefined;

  constructor(context: StaadContext, betas: ReadonlyMap<number, number>) {
    this.#context = context;
    this.#betas = betas;
  }

  get #case(): StaadCase {
    return this.#current ?? this.#context.refuse('this load is in no load case');
  }

  end(): void {
    this.#current = undefined;
  }

  /** `words` are those after LOAD, or after LOAD COMBINATION. */
  begin([number, ...words]: readonly string[]): void {
    const key = keyOf(number) ?? this.#context.refuse();
    if (this.cases.has(key)) this.#context.refuse(`load case ${key} is defined twice`);
    const titleAt = words.indexOf('TITLE');
    const [type, title] =
      titleAt >= 0
        ? [words.slice(1, titleAt), words.slice(titleAt + 1)]
        : words[0] === 'LOADTYPE'
          ? [words.slice(1, 2), words.slice(2)]
          : [[], words];
    this.#current = {
      key,
      line: this.#context.statement.line,
      title: title.join(' '),
      type: type.join(' '),
      loads: [],
      terms: [],
    };
    this.cases.set(key, this.#current);
  }

  readonly terms = (words: readonly string[]): void => {
    for (let i = 0; i < words.length; i += 2) {
      const key = keyOf(words[i]) ?? this.#context.refuse();
      if (!this.cases.has(key) || key === this.#case.key)
        this.#context.refuse(`load case ${key} is not defined before this`);
      this.#case.terms.push([key, this.#context.number(words[i + 1])]);
    }
  };

  onJoints(words: readonly string[], isMove: boolean): void {
    const context = this.#context;
    const { list, rest } = context.listed(words, 'joint');
    const force = FORCE_WORDS.map(() => 0);
    for (let i = 0; i === 0 || i < rest.length; i += 2) {
      const k = FORCE_WORDS.indexOf(rest[i] ?? '');
      if (k < 0 || (isMove && k > 2)) context.refuse();
      force[k] = (force[k] ?? 0) + context.number(rest[i + 1], isMove ? 0 : 1, isMove || k > 2 ? 1 : 0);
    }
    for (const joint of list) this.#case.loads.push({ line: context.statement.line, joint, force, isMove });
  }

  selfWeight([, ...words]: readonly string[]): void {
    const context = this.#context;
    const axis = ['X', 'Y', 'Z'].indexOf(words[0] ?? '');
    const hasFactor = axis >= 0 && /^[-+.\d]/.test(words[1] ?? '');
    const force = scaled(
      AXES[axis] ?? AXES[1],
      hasFactor ? context.number(words[1]) : axis < 0 || axis === 1 ? -1 : context.refuse(),
    );
    const members = words.slice(axis < 0 ? 0 : hasFactor ? 2 : 1).filter((word) => !/^(MEM|LIS)/.test(word));
    if (axis < 0 && isWhole(words[0])) context.refuse();
    const { list, rest } =
      members.length === 0 || members.join() === 'ALL'
        ? { list: [undefined], rest: [] }
        : context.listed(members, 'member');
    if (rest.length > 0) context.refuse();
    for (const member of list) this.#case.loads.push({ line: context.statement.line, member, shape: 'weight', force });
  }

  /** A load that varies along a member is one that falls to nil and one that rises from it. */
  #pieces(kind: string, figures: readonly string[], length: number): Spread[] {
    const context = this.#context;
    const is = (name: string) => begins({ words: [kind] }, name);
    const count = is('UNIFORM') || is('CONCENTRATED') ? 1 : is('TRAPEZOIDAL') ? 2 : is('LINEAR') ? 3 : context.refuse();
    const [first = 0, second = 0, third = 0] = figures
      .slice(0, count)
      .map((word) => context.number(word, 1, is('CONCENTRATED') ? 0 : -1));
    const places = figures.slice(count).map((word) => context.number(word, 0, 1));
    if (figures.length === 0) context.refuse();
    if (places.slice(is('CONCENTRATED') ? 1 : is('LINEAR') ? 0 : 2).some(Boolean))
      context.refuse('a load is set off from its member');
    if (is('CONCENTRATED')) return [{ shape: 'point', size: first, start: places[0] ?? length / 2, end: 0 }];
    const [start = 0, given = 0] = places;
    const end = given === 0 ? length : given;
    if (is('UNIFORM')) return [{ shape: 'even', size: first, start, end }];
    return [
      { shape: 'falling', size: first, start, end },
      { shape: 'rising', size: second, start, end },
      { shape: 'rising', size: third, start, end: length / 2 },
      { shape: 'falling', size: third, start: length / 2, end },
    ];
  }

  readonly onMembers = (words: readonly string[]): void => {
    const context = this.#context;
    const { list, rest } = context.listed(words, 'member');
    const [kind = '', direction = '', ...figures] = rest;
    const [, system, letter = ''] = /^([GP]?)([XYZ])$/.exec(direction) ?? context.refuse();
    const k = 'XYZ'.indexOf(letter);
    for (const member of list) {
      const [from = ZERO, to = ZERO] =
        context.model.incidences.get(member)?.map((joint) => context.model.joints.get(joint)) ?? [];
      const { length, axes } = placeLink(from, to, ((this.#betas.get(member) ?? 0) * Math.PI) / 180);
      const way: Vector = (system === '' ? axes : AXES)[k] ?? ZERO;
      for (const { size, shape, start, end } of this.#pieces(kind, figures, length)) {
        const projected = system === 'P' && shape !== 'point' ? Math.sqrt(Math.max(0, 1 - (axes[0][k] ?? 0) ** 2)) : 1;
        const place = shape === 'point' ? { start } : { ...(start > 0 && { start }), ...(end !== length && { end }) };
        if (size !== 0)
          this.#case.loads.push({
            line: context.statement.line,
            member,
            shape,
            force: scaled(way, size * projected),
            ...place,
          });
      }
    }
  };
}
