import { InputError } from '../../../columns/errors.ts';
import type { StaadModel } from './model.ts';
import { isWhole, listIn, type Statement } from './text.ts';
import { StaadUnits } from './units.ts';

/** A model that has something in it which bears on its forces, and is not understood. */
export class NotAnalysed extends InputError {}

/** Reads the parts of a statement strictly: whatever is not understood stops the analysis. */
export class StaadContext {
  readonly units = new StaadUnits();
  readonly model: StaadModel;
  statement: Statement = { firstLine: 0, line: 0, words: [] };
  /** The last statement that was not a line of data. */
  command = this.statement;
  readonly #all: Readonly<Record<'member' | 'joint', readonly number[]>>;

  constructor(model: StaadModel) {
    this.model = model;
    this.#all = { member: [...model.incidences.keys()], joint: [...model.joints.keys()] };
  }

  /** A line of data is named by its command, and by what follows its list. */
  get #named(): string {
    const { words } = this.statement;
    const said = words.slice(
      Math.max(
        0,
        words.findIndex((word) => !/^(\d+|TO|BY|ALL|_.*)$/.test(word)),
      ),
    );
    return (this.command === this.statement ? words : [...this.command.words.slice(0, 2), 'with', ...said])
      .slice(0, 10)
      .join(' ')
      .slice(0, 80);
  }

  refuse(cause = `${this.#named} bears on the forces, and is not understood`): never {
    throw new NotAnalysed(
      `${this.model.name}, line ${this.statement.line}: ${cause}, so the model is not analysed here: export its forces from STAAD.Pro, as the Beam End Forces table, and give them with it.`,
    );
  }

  /** The members or joints at the front of some words. A range may have gaps, but what is named must be there. */
  listed(words: readonly string[], of: 'member' | 'joint'): { list: number[]; rest: string[] } {
    const { incidences, joints, groups, jointGroups } = this.model;
    const [known, named] = of === 'member' ? [incidences, groups] : [joints, jointGroups];
    const { list, rest } = listIn(words, this.#all[of], named);
    const front = words.slice(0, words.length - rest.length);
    const isAlone = (i: number) => front[i + 1] !== 'TO' && front[i - 1] !== 'TO' && front[i - 1] !== 'BY';
    const missing = front.find((word, i) =>
      word.startsWith('_') ? !named.has(word) : isWhole(word) && isAlone(i) && !known.has(Number(word)),
    );
    if (missing !== undefined) this.refuse(`there is no ${of} ${missing}`);
    const present = list.filter((one) => known.has(one));
    return present.length > 0
      ? { list: present, rest }
      : this.refuse(front.length > 0 ? `it lists no ${of} that the model has` : undefined);
  }

  /** In N and mm, for a quantity that is a force and a length each to some power. */
  number(word: string | undefined, force = 0, length = 0): number {
    const value = /^[-+]?(\d+\.?\d*|\.\d+)(E[-+]?\d+)?$/.test(word ?? '') ? Number(word) : this.refuse();
    const size = value * (force === 0 ? 1 : this.units.N ** force) * (length === 0 ? 1 : this.units.mm ** length);
    return Number.isFinite(size) ? size : this.refuse('no UNIT of force and length comes before this');
  }
}
