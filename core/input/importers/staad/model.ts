import { InputError } from '../../../columns/errors.ts';
import { LIMITS } from '../../../columns/limits.ts';
import type { Analysis, ModelMember } from '../analysis.ts';
import { StaadLoads } from './loads.ts';
import { propertyIn } from './property.ts';
import { begins, isWhole, listIn, statementsOf, type ModelFile, type Statement } from './text.ts';

export interface StaadModel {
  /** Each member's start and end node. */
  readonly incidences: ReadonlyMap<number, readonly [number, number]>;
  readonly loads: StaadLoads;
}

const LENGTH_UNITS = Object.entries({
  MMS: 1,
  MM: 1,
  CM: 10,
  CMS: 10,
  DME: 100,
  METER: 1000,
  METRE: 1000,
  KM: 1e6,
  INCHES: 25.4,
  FEET: 304.8,
  FT: 304.8,
});

/** Design parameters, and whether each is a length. Where one is set twice, the larger stands. */
const PARAMETERS = new Map<
  string,
  readonly [key: 'lengthIn' | 'lengthOut' | 'lengthLateral' | 'kIn' | 'kOut', isLength: boolean]
>([
  ['LZ', ['lengthIn', true]],
  ['LY', ['lengthOut', true]],
  ['UNL', ['lengthLateral', true]],
  ['UNT', ['lengthLateral', true]],
  ['UNB', ['lengthLateral', true]],
  ['LX', ['lengthLateral', true]],
  ['KZ', ['kIn', false]],
  ['KY', ['kOut', false]],
]);

class ModelReader implements StaadModel {
  readonly incidences = new Map<number, readonly [number, number]>();
  readonly loads = new StaadLoads();
  readonly #analysis: Analysis;
  readonly #name: string;
  readonly #joints = new Map<number, readonly number[]>();
  readonly #groups = new Map<string, readonly number[]>();
  #members: number[] = [];
  #block: 'joints' | 'members' | 'groups' | 'other groups' | 'properties' | undefined;
  #table: string | undefined;
  #mm = NaN;
  #selects = false;
  /** A user table has units of its own. */
  #mmOutsideTable: number | undefined;

  constructor(analysis: Analysis, name: string) {
    this.#analysis = analysis;
    this.#name = name;
  }

  #refuse({ line }: Statement, cause: string): never {
    throw new InputError(
      `${this.#name}, line ${line}: ${cause}. Open the model in STAAD.Pro and save it, which writes it out in full.`,
    );
  }

  readonly #listed = (words: readonly string[]) => {
    if (this.#members.length !== this.incidences.size) this.#members = [...this.incidences.keys()];
    return listIn(words, this.#members, this.#groups);
  };

  #each(list: readonly number[], change: (member: ModelMember) => void): void {
    for (const member of list) if (this.incidences.has(member)) change(this.#analysis.modelOf(String(member)));
  }

  /** A line of geometry, or the first and last of a series with those between generated. */
  #geometry(statement: Statement): void {
    const numbers = statement.words.map(Number);
    if (!numbers.every(Number.isFinite) || Number.isNaN(this.#mm))
      this.#refuse(statement, 'its geometry is not plain numbers after a UNIT');
    const [first = 0, ...rest] = numbers;
    if (this.#block === 'joints') {
      if (rest.length < 2 || rest.length > 3) this.#refuse(statement, 'joints are generated here');
      this.#joints.set(
        first,
        rest.map((coordinate) => coordinate * this.#mm),
      );
      return;
    }
    const [start = 0, end = 0, last = first, step = 1, jointStep = 1] = rest;
    if (rest.length < 2 || step < 1 || this.incidences.size + last - first > LIMITS.members)
      this.#refuse(statement, 'this is not a list of members');
    for (let i = 0; first + i * step <= last; i++) {
      const nodes = [start + i * jointStep, end + i * jointStep] as const;
      const [a, b] = nodes.map((node) => this.#joints.get(node));
      if (!a || !b) this.#refuse(statement, `member ${first + i * step} has a joint with no coordinates`);
      this.incidences.set(first + i * step, nodes);
      this.#analysis.modelOf(String(first + i * step)).length = Math.hypot(
        ...[0, 1, 2].map((axis) => (a[axis] ?? 0) - (b[axis] ?? 0)),
      );
    }
  }

  #data(statement: Statement): void {
    const { words } = statement;
    if (this.#block === 'joints' || this.#block === 'members') this.#geometry(statement);
    else if (this.#block === 'groups') this.#groups.set(words[0] ?? '', this.#listed(words.slice(1)).list);
    else if (this.#block === 'properties') {
      const { list, rest } = this.#listed(words);
      const property = propertyIn(rest, this.#mm);
      const foreignTable = begins({ words: rest }, 'UPTABLE') ? 'user table' : this.#table;
      this.#each(list, (member) => Object.assign(member, property, { foreignTable }));
    }
  }

  #parameter(statement: Statement): void {
    const [name = '', value, ...rest] = statement.words;
    if (name === 'FYLD' || name === 'PY')
      this.#analysis.remarks.add("The model's steel is not read: set steel, or E250 (YSt210 for tubes) is taken.");
    const [key, isLength] = PARAMETERS.get(name) ?? [];
    if (key === undefined || !(Number(value) > 0)) return;
    const { list, rest: unread } = this.#listed(
      rest.length === 0 ? ['ALL'] : rest.filter((word) => !/^(MEM|LIS)/.test(word)),
    );
    if (unread.length > 0) this.#refuse(statement, `${name} does not list its members by number`);
    this.#each(list, (member) => (member[key] = Math.max(member[key] ?? 0, Number(value) * (isLength ? this.#mm : 1))));
  }

  #command(statement: Statement): void {
    const { words } = statement;
    const inGroups = this.#block === 'groups' || this.#block === 'other groups';
    if (begins(statement, 'REPEAT') && (this.#block === 'joints' || this.#block === 'members'))
      this.#refuse(statement, 'geometry is repeated here');
    if (begins(statement, 'START', 'USER')) this.#mmOutsideTable = this.#mm;
    else if (words[0] === 'END') [this.#mm, this.#mmOutsideTable] = [this.#mmOutsideTable ?? this.#mm, undefined];
    this.#parameter(statement);
    if (begins(statement, 'SELECT') && !this.#selects) {
      this.#selects = true;
      this.#analysis.warnings.push(
        `${this.#name}, line ${statement.line}: after SELECT the model's sections are only the starting sizes, and those are checked. Update the model's properties to the selected ones, and analyse it again.`,
      );
    }
    if (begins(statement, 'JOINT', 'COORDINATES')) {
      if (words.some((word) => word.startsWith('CYL'))) this.#refuse(statement, 'its coordinates are cylindrical');
      this.#block = 'joints';
    } else if (begins(statement, 'MEMBER', 'INCIDENCES')) this.#block = 'members';
    else if (begins(statement, 'MEMBER', 'PROPERTY') || begins(statement, 'MEMBER', 'PROPERTIES')) {
      this.#block = 'properties';
      this.#table = words[2]?.startsWith('INDIA') ? undefined : (words[2]?.replace(/ ?\(.*|\.DB3$/, '') ?? 'AMERICAN');
    } else if (begins(statement, 'START', 'GROUP')) this.#block = 'groups';
    else if (inGroups && words[0] !== 'END')
      this.#block = begins(statement, 'MEMBER') || begins(statement, 'GEOMETRY') ? 'groups' : 'other groups';
    else this.#block = undefined;
  }

  take(statement: Statement): void {
    const [first = '', ...rest] = statement.words;
    this.loads.take(statement, this.#listed);
    if (begins(statement, 'UNIT')) {
      this.#mm = LENGTH_UNITS.find(([unit]) => rest.some((word) => begins({ words: [word] }, unit)))?.[1] ?? this.#mm;
    } else if (isWhole(first) || first.startsWith('_') || first === 'ALL') this.#data(statement);
    else this.#command(statement);
  }
}

/** Puts the lengths, sections and effective lengths of a .std file into an analysis. */
export async function readStaadModel(model: ModelFile, analysis: Analysis): Promise<StaadModel> {
  const reader = new ModelReader(analysis, model.file.name);
  for (const statement of await statementsOf(model)) reader.take(statement);
  if (reader.incidences.size === 0)
    throw new InputError(`${model.file.name} has no members. Give the .std file that the forces came from.`);
  return reader;
}
