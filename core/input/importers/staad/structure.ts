import { FREEDOM_NAMES } from '../../../columns/geometry-kinds.ts';
import { StaadContext } from './context.ts';
import { FORCE_WORDS, StaadLoadCases } from './load-cases.ts';
import { StaadMaterials } from './materials.ts';
import type { StaadModel } from './model.ts';
import { StaadStiffnesses } from './stiffnesses.ts';
import { begins, type Statement } from './text.ts';

type Data = (words: readonly string[]) => void;

const startsWithAny = (statement: Statement, commands: string) =>
  commands.split(', ').some((command) => begins(statement, ...command.split(' ')));

/** Commands that change no force. */
const IDLE =
  'INPUT, OUTPUT, PAGE, SET NL, SET ECHO, SET SHEAR, SET RUN, SET PRINT, SET WARP, SET DISPLACEMENT, SET ITERLIM, SET CONNECTIVITY, SET DEFLECTION, PRINT, LOAD LIST, CALCULATE RAYLEIGH, CALCULATE NATURAL, CHANGE, SECTION, DRAW, PLOT, SAVE, STEEL TAKE, STEEL MEMBER, CHECK CODE, SELECT, GROUP, FIXED GROUP, END';

/** Among design parameters, which are many and change no force, these still might. */
const STRUCTURAL =
  'MEMBER, JOINT, ELEMENT, LOAD, DEFINE, SUPPORT, PDELTA, NONLINEAR, PERFORM, INACTIVE, DELETE, TEMPERATURE, SLAVE, DEPENDENT, FLOOR, AREA, WIND, SPECTRUM, SET';

/** What is passed over from its first command to an END. */
const PASSED_OVER = 'START JOB, START GROUP, DEFINE ENVELOPE, START CONCRETE, START FOOTING';

const nothing: Data = () => undefined;

/** All that a model says of its structure and its loads, beyond the joints, members and sections. */
export class StaadStructure {
  /** As the `support` and `end_fixity` columns write them. */
  readonly supports = new Map<number, string>();
  readonly releases = new Map<number, string[]>();
  readonly trusses = new Set<number>();
  readonly ties = new Set<number>();
  readonly materials: StaadMaterials;
  readonly stiffnesses: StaadStiffnesses;
  readonly loads: StaadLoadCases;
  kind: 'PLANE' | 'SPACE' | 'TRUSS' | undefined;
  readonly #context: StaadContext;
  /** What reads the lines of data under the last command; and what reads every statement up to an END. */
  #data: Data | undefined;
  #enclosed: (() => void) | undefined;
  #among: 'constants' | 'parameters' | undefined;
  #isAnalysed = false;
  /** The tension members named again since the last analysis. */
  #restated = new Set<number>();

  /** Throws NotAnalysed at the first thing that bears on the forces and is not understood. */
  constructor(model: StaadModel) {
    const context = (this.#context = new StaadContext(model));
    this.materials = new StaadMaterials(context);
    this.stiffnesses = new StaadStiffnesses(context);
    this.loads = new StaadLoadCases(context, this.materials.betas);
    for (const statement of model.statements) {
      context.statement = statement;
      if (!this.#enclosed && begins(statement, 'FINISH')) break;
      this.#take(statement);
    }
    if (this.#enclosed) context.refuse('the model ends before an END that it needs');
  }

  #take(statement: Statement): void {
    const { words } = statement;
    const strays = this.#context.units.take(statement);
    if (strays?.length && this.#enclosed !== passOver) this.#context.refuse(`${strays.join(' ')} is no unit`);
    if (strays) return;
    if (!this.#enclosed) {
      if (/^(R?\d|[-+._]|ALL$)/.test(words[0] ?? '')) (this.#data ?? this.#context.refuse())(words);
      else this.#command(statement);
    } else if (words[0] === 'END') this.#enclosed = undefined;
    else this.#enclosed();
  }

  readonly #support: Data = (words) => {
    const context = this.#context;
    const { list, rest } = context.listed(words, 'joint');
    const [, but = 'BUT', ...free] = rest;
    const isPin = begins({ words: rest }, 'PINNED') && rest.length === 1;
    const isFixed = begins({ words: rest }, 'FIXED') || begins({ words: rest }, 'ENFORCED');
    if (!isPin && !(isFixed && but === 'BUT' && free.every((word) => FORCE_WORDS.includes(word)))) context.refuse();
    const held = FREEDOM_NAMES.filter((_, k) => (isPin ? k < 3 : !free.includes(FORCE_WORDS[k] ?? '')));
    for (const joint of list) this.supports.set(joint, held.join(' ').replace(/(?<!r[xyz]) (?!r)/g, '') || 'free');
  };

  readonly #release: Data = (words) => {
    const context = this.#context;
    const { list, rest } = context.listed(words, 'member');
    const parts: string[] = [];
    for (let i = 0; i < rest.length; i++) {
      const word = rest[i] ?? '';
      const where = ['START', 'END', 'BOTH'].find((one) => begins({ words: [word] }, one));
      const share = /^MP[YZ]?$/.test(word) ? context.number(rest[++i]) : undefined;
      if (where) parts.push(where.toLowerCase());
      else if (parts.length === 0 || (share === undefined ? !/^M[XYZ]$/.test(word) : share < 0 || share > 1))
        context.refuse();
      else {
        const moments =
          share === undefined
            ? [word]
            : (word === 'MP' ? ['Y', 'Z'] : [word.slice(2)]).map(
                (axis) => `M${axis}=${share.toFixed(6).replace(/\.?0+$/, '')}`,
              );
        parts.push(`${parts.pop() ?? ''} ${moments.join(' ').toLowerCase()}`);
      }
    }
    if (parts.length === 0 || parts.some((part) => !part.includes(' '))) context.refuse();
    for (const member of list) this.releases.set(member, [...(this.releases.get(member) ?? []), ...parts]);
  };

  #adding(members: Set<number>): Data {
    return (words) => {
      const { list, rest } = this.#context.listed(words, 'member');
      if (rest.length > 0) this.#context.refuse();
      for (const member of list) members.add(member);
    };
  }

  /** The reader of a command that builds the structure, and the number of its words. */
  #building(statement: Statement): readonly [Data, number] | undefined {
    const is = (command: string) => startsWithAny(statement, command);
    if (is('JOINT COORDINATES, MEMBER INCIDENCES')) return [nothing, Infinity];
    if (is('MEMBER PROPERTY, MEMBER PROPERTIES')) return [() => this.stiffnesses.assign(), Infinity];
    if (is('MEMBER TRUSS')) return [this.#adding(this.trusses), 2];
    if (is('MEMBER RELEASE')) return [this.#release, 2];
    return is('SUPPORT') && !is('SUPPORT DISPLACEMENT') ? [this.#support, 1] : undefined;
  }

  #loading(statement: Statement): readonly [Data, number] | undefined {
    const { loads } = this;
    const is = (command: string) => startsWithAny(statement, command);
    if (is('JOINT LOAD')) return [(words) => loads.onJoints(words, false), 2];
    if (is('SUPPORT DISPLACEMENT'))
      return [(words) => loads.onJoints(words, true), begins({ words: statement.words.slice(2) }, 'LOAD') ? 3 : 2];
    if (is('MEMBER LOAD')) return [loads.onMembers, 2];
    if (is('REPEAT LOAD, REFERENCE LOAD')) return [loads.terms, 2];
    return is('MEMBER TENSION') ? [this.#adding(this.#isAnalysed ? this.#restated : this.ties), 2] : undefined;
  }

  #analyse({ words }: Statement): void {
    if (words.length > 2 && !begins({ words: words.slice(2) }, 'PRINT')) this.#context.refuse();
    const restated = this.#restated;
    if (
      restated.size > 0 &&
      (restated.size !== this.ties.size || [...restated].some((member) => !this.ties.has(member)))
    )
      this.#context.refuse('the tension members differ from one analysis to another');
    [this.#isAnalysed, this.#restated] = [true, new Set()];
    this.loads.end();
  }

  #command(statement: Statement): void {
    const context = this.#context;
    const { words } = statement;
    const is = (command: string) => startsWithAny(statement, command);
    if (this.#among === 'constants' && this.materials.assign()) return;
    context.command = statement;
    const [among, building] = [this.#among, this.#building(statement)];
    const [data, count = Infinity] = building ?? this.#loading(statement) ?? [];
    [this.#data, this.#among] = [data, undefined];
    if ((building ?? is('CONSTANTS')) && this.#isAnalysed) context.refuse('the structure is changed after an analysis');
    if (data) return words.length > count ? data(words.slice(count)) : undefined;

    if (!this.kind)
      this.kind =
        (['PLANE', 'SPACE', 'TRUSS'] as const).find((kind) => begins(statement, 'STAAD', kind)) ?? context.refuse();
    else if (is(PASSED_OVER)) this.#enclosed = passOver;
    else if (is('START USER')) this.#enclosed = () => this.stiffnesses.define();
    else if (is('DEFINE MATERIAL')) this.#enclosed = () => this.materials.define();
    else if (is('CONSTANTS') && words.length === 1) this.#among = 'constants';
    else if (is('PARAMETER, CODE')) this.#among = 'parameters';
    else if (is('PERFORM ANALYSIS')) this.#analyse(statement);
    else if (is('SELFWEIGHT')) this.loads.selfWeight(words);
    else if (is('LOAD COMBINATION')) {
      this.loads.begin(words.slice(2));
      this.#data = this.loads.terms;
    } else if (is('LOADING') && !is('LOAD LIST')) this.loads.begin(words.slice(1));
    else if (is(IDLE) || is('DEFINE REFERENCE') || (among === 'parameters' && !is(STRUCTURAL)))
      this.#among = among === 'parameters' ? among : undefined;
    else context.refuse();
  }
}

function passOver(): void {
  // Its statements are read elsewhere, or say nothing of the forces.
}
