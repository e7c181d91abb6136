import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BYTE_ORDER_MARK } from '../../core/columns/csv-cells.ts';
import { InputError } from '../../core/columns/errors.ts';
import { CHANGES_HEADINGS } from '../../core/output/compare/changes.ts';
import { FURTHER_FILES, RESULT_FILES } from '../keys.ts';

const SCRATCH_PREFIX = '.trusscheck-';
const ASIDE = 'trusscheck-';

export const CHANGES_FILE = 'changes.csv';

/** It was written by a comparison, and is not a file of the user's that has the name. */
export function holdsChanges(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const [start, file] = [Buffer.alloc(64), openSync(path, 'r')];
  readSync(file, start);
  closeSync(file);
  return start.toString().replace(BYTE_ORDER_MARK, '').startsWith(CHANGES_HEADINGS.join());
}

function identityOf(path: string): string | undefined {
  const stats = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  return stats && `${stats.dev} ${stats.ino}`;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Where results go. They are made in a scratch folder inside it and moved into place together, once all are whole. */
export class OutputFolder {
  readonly path: string;
  readonly scratch: string;
  /** The highest folder that was made for it. */
  readonly #made: string | undefined;
  readonly #inputIds: readonly (string | undefined)[];

  constructor(path: string, inputs: readonly string[]) {
    const inputIds = inputs.map(identityOf);
    for (const target of RESULT_FILES.map((name) => join(path, name)).filter((one) => existsSync(one))) {
      if (inputIds.includes(identityOf(target)))
        throw new InputError(`The results would overwrite ${target}, which is an input. Choose another --out.`);
      if (statSync(target).isDirectory()) throw new InputError(`${target} is a folder. Choose another --out.`);
    }
    this.path = path;
    this.#inputIds = inputIds;
    this.#made = mkdirSync(resolve(path), { recursive: true });
    this.#sweep();
    this.scratch = mkdtempSync(join(path, `${SCRATCH_PREFIX}${process.pid}-`));
    process.once('exit', this.close);
  }

  /** Removes what a run that was killed outright left behind. */
  #sweep(): void {
    for (const name of readdirSync(this.path).filter((one) => one.startsWith(SCRATCH_PREFIX))) {
      const pid = parseInt(name.slice(SCRATCH_PREFIX.length));
      if (pid > 0 && !isRunning(pid)) rmSync(join(this.path, name), { recursive: true, force: true });
    }
  }

  /** Those of the files that only some runs write which an earlier run left here, as its summary tells. */
  #earlierFurther(): readonly unknown[] {
    try {
      const { further_files: names } = JSON.parse(readFileSync(join(this.path, 'summary.json'), 'utf8')) as Record<
        string,
        unknown
      >;
      return Array.isArray(names) ? names : [];
    } catch {
      return [];
    }
  }

  /**
   * All in one turn of the event loop, so that no signal is handled between two files. Returns their names: a result
   * gives way to a file of the user's own that has its name.
   */
  commit(from: string, files: readonly string[]): string[] {
    const [further, has] = [this.#earlierFurther(), (name: string) => existsSync(join(this.path, name))];
    const isUsers = (name: string) =>
      FURTHER_FILES.some((one) => one === name) &&
      has(name) &&
      (!further.includes(name) || has(ASIDE + name) || this.#inputIds.includes(identityOf(join(this.path, name))));
    const named = (name: string) => (isUsers(name) ? `${ASIDE}${name}` : name);
    const names = files.map(named);
    const ours = FURTHER_FILES.flatMap((name) =>
      further.includes(name) ? [has(ASIDE + name) ? ASIDE + name : name] : [],
    );
    const stale = holdsChanges(join(this.path, CHANGES_FILE)) ? [CHANGES_FILE] : [];
    const earlier = [...RESULT_FILES, ...ours, ...stale].filter((name) => has(name) && !isUsers(name));
    const moves: [string, string][] = [
      ...earlier.map((name): [string, string] => [join(this.path, name), join(this.scratch, `earlier-${name}`)]),
      ...files.map((name): [string, string] => [join(from, name), join(this.path, named(name))]),
    ];
    let done = 0;
    try {
      for (const [source, target] of moves) {
        renameSync(source, target);
        done++;
      }
    } catch (error) {
      // A spreadsheet may be holding one of them open.
      for (const [source, target] of moves.slice(0, done).reverse()) renameSync(target, source);
      throw error;
    }
    return names;
  }

  /** Removes the scratch folder, and the folders made for results that never came. */
  readonly close = (): void => {
    process.off('exit', this.close);
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
    for (let folder = resolve(this.path); this.#made && folder.length >= this.#made.length; folder = dirname(folder)) {
      if (!existsSync(folder) || readdirSync(folder).length > 0) break;
      rmdirSync(folder);
    }
  };
}
