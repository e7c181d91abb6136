import { InputError } from '../../../columns/errors.ts';
import { LIMITS } from '../../../columns/limits.ts';
import { minus, norm, vectorAt, type Vector } from '../../../model/truss/vectors.ts';
import type { Analysis, ModelMember } from '../analysis.ts';
import { StaadLoads } from './loads.ts';
import { propertyIn } from './property.ts';
import { begins, isWhole, listIn, statementsOf, type ModelFile, type Statement } from './text.ts';
import { StaadUnits } from './units.ts';

/** A line of MEMBER PROPERTY, under its heading. */
interface PropertyLine {
  readonly statement: Statement;
  readonly heading: Statement;
  readonly members: readonly number[];
  readonly rest: readonly string[];
  readonly mm: number;
}

export interface StaadModel {
  readonly name: string;
  readonly statements: readonly Statement[];
  readonly joints: ReadonlyMap<number, Vector>;
  /** Each member's start and end node. */
  readonly incidences: ReadonlyMap<number, readonly [number, number]>;
  /** Where each is defined; a member, by its property if it has one. */
  readonly lines: Readonly<Record<'joints' | 'members', ReadonlyMap<number, number>>>;
  readonly groups: ReadonlyMap<string, readonly number[]>;
  readonly jointGroups: ReadonlyMap<string, readonly number[]>;
  readonly properties: readonly PropertyLine[];
  /** The unit of length where the supports are given. */
  readonly mmAtSupports: number;
  readonly loads: StaadLoads;
}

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
  readonly name: string;
  readonly statements: readonly Statement[];
  readonly joints = new Map<number, Vector>();
  readonly incidences = new Map<number, readonly [number, number]>();
  readonly lines = { joints: new Map<number, number>(), members: new Map<number, number>() };
  readonly groups = new Map<string, readonly number[]>();
  readonly jointGroups = new Map<string, readonly number[]>();
  readonly properties: PropertyLine[] = [];
  readonly loads = new StaadLoads();
  mmAtSupports = NaN;
  readonly #analysis: Analysis;
  readonly #units = new StaadUnits();
  #members: number[] = [];
  #block: 'joints' | 'members' | 'groups' | 'joint groups' | 'other groups' | 'properties' | undefined;
  #heading: Statement | undefined;
  #table: string | undefined;
  #selects = false;

  constructor(analysis: Analysis, name: string, statements: readonly Statement[]) {
    this.#analysis = analysis;
    this.name = name;
    this.statements = statements;
  }

  #refuse({ line }: Statement, cause: string): never {
    throw new InputError(
      `${this.name}, line ${line}: ${cause}. Open the model in STAAD.Pro and save it, which writes it out in full.`,
    );
  }

  readonly #listed = (words: readonly string[]) => {
    if (this.#members.length !== this.incidences.size) this.#members = [...this.incidences.keys()];
    return listIn(words, this.#members, this.groups);
  };

  #each(list: readonly number[], change: (member: ModelMember) => void): void {
    for (const member of list) if (this.incidences.has(member)) change(this.#analysis.modelOf(String(member)));
  }

  /** A line of geometry, or the first and last of a series with those between generated. */
  #geometry(statement: Statement): void {
    const numbers = statement.words.map(Number);
    if (!numbers.every(Number.isFinite) || Number.isNaN(this.#units.mm))
      this.#refuse(statement, 'its geometry is not plain numbers after a UNIT');
    const [first = 0, ...rest] = numbers;
    if (this.#block === 'joints') {
      if (rest.length < 2 || rest.length > 3) this.#refuse(statement, 'joints are generated here');
      this.joints.set(
        first,
        vectorAt(
          rest.map((coordinate) => coordinate * this.#units.mm),
          0,
        ),
      );
      this.lines.joints.set(first, statement.line);
      return;
    }
    const [start = 0, end = 0, last = first, step = 1, jointStep = 1] = rest;
    if (rest.length < 2 || step < 1 || this.incidences.size + last - first > LIMITS.members)
      this.#refuse(statement, 'this is not a list of members');
    for (let i = 0; first + i * step <= last; i++) {
      const nodes = [start + i * jointStep, end + i * jointStep] as const;
      const [a, b] = nodes.map((node) => this.joints.get(node));
      if (!a || !b) this.#refuse(statement, `member ${first + i * step} has a joint with no coordinates`);
      this.incidences.set(first + i * step, nodes);
      this.lines.members.set(first + i * step, statement.line);
      this.#analysis.modelOf(String(first + i * step)).length = norm(minus(a, b));
    }
  }

  #data(statement: Statement): void {
    const { words } = statement;
    if (this.#block === 'joints' || this.#block === 'members') this.#geometry(statement);
    else if (this.#block === 'groups') this.groups.set(words[0] ?? '', this.#listed(words.slice(1)).list);
    else if (this.#block === 'joint groups')
      this.jointGroups.set(words[0] ?? '', listIn(words.slice(1), [...this.joints.keys()], this.jointGroups).list);
    else if (this.#block === 'properties' && this.#heading) {
      const { list, rest } = this.#listed(words);
      const property = propertyIn(rest, this.#units.mm);
      const foreignTable = begins({ words: rest }, 'UPTABLE') ? 'user table' : this.#table;
      this.#each(list, (member) => Object.assign(member, property, { foreignTable }));
      const members = list.filter((member) => this.incidences.has(member));
      for (const member of members) this.lines.members.set(member, statement.line);
      this.properties.push({ statement, heading: this.#heading, members, rest, mm: this.#units.mm });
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
    this.#each(
      list,
      (member) => (member[key] = Math.max(member[key] ?? 0, Number(value) * (isLength ? this.#units.mm : 1))),
    );
  }

  #command(statement: Statement): void {
    const { words } = statement;
    const inGroups = this.#block?.endsWith('groups');
    if (begins(statement, 'REPEAT') && (this.#block === 'joints' || this.#block === 'members'))
      this.#refuse(statement, 'geometry is repeated here');
    if (begins(statement, 'SUPPORT') && Number.isNaN(this.mmAtSupports)) this.mmAtSupports = this.#units.mm;
    this.#parameter(statement);
    if (begins(statement, 'SELECT') && !this.#selects) {
      this.#selects = true;
      this.#analysis.warnings.push(
        `${this.name}, line ${statement.line}: after SELECT the model's sections are only the starting sizes, and those are checked. Update the model's properties to the selected ones, and analyse it again.`,
      );
    }
    if (begins(statement, 'JOINT', 'COORDINATES')) {
      if (words.some((word) => word.startsWith('CYL'))) this.#refuse(statement, 'its coordinates are cylindrical');
      this.#block = 'joints';
    } else if (begins(statement, 'MEMBER', 'INCIDENCES')) this.#block = 'members';
    else if (begins(statement, 'MEMBER', 'PROPERTY') || begins(statement, 'MEMBER', 'PROPERTIES')) {
      this.#block = 'properties';
      this.#heading = statement;
      this.#table = words[2]?.startsWith('INDIA') ? undefined : (words[2]?.replace(/ ?\(.*|\.DB3$/, '') ?? 'AMERICAN');
    } else if (begins(statement, 'START', 'GROUP')) this.#block = 'groups';
    else if (inGroups && words[0] !== 'END')
      this.#block =
        begins(statement, 'MEMBER') || begins(statement, 'GEOMETRY')
          ? 'groups'
          : begins(statement, 'JOINT')
            ? 'joint groups'
            : 'other groups';
    else this.#block = undefined;
  }

  take(statement: Statement): void {
    const [first = ''] = statement.words;
    this.loads.take(statement, this.#listed);
    if (this.#units.take(statement)) return;
    if (isWhole(first) || first.startsWith('_') || first === 'ALL') this.#data(statement);
    else this.#command(statement);
  }
}

/** Puts the lengths, sections and effective lengths of a .std file into an analysis. */
export function staadModelOf(name: string, statements: readonly Statement[], analysis: Analysis): StaadModel {
  const reader = new ModelReader(analysis, name, statements);
  for (const statement of statements) reader.take(statement);
  return reader;
}

export async function readStaadModel(file: ModelFile, analysis: Analysis): Promise<StaadModel> {
  const model = staadModelOf(file.file.name, await statementsOf(file), analysis);
  if (model.incidences.size === 0)
    throw new InputError(`${model.name} has no members. Give a .std file with MEMBER INCIDENCES.`);
  return model;
}
