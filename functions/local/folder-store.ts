import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { GoneError, type Body, type Condition, type Pin, type Store } from '../ports.ts';

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** A file is replaced by renaming another over it, so its identity and times tell its versions apart. */
const etagOf = ({ ino, size, mtimeNs }: fs.BigIntStats): string => `${ino}-${size}-${mtimeNs}`;

function discard(path: string): void {
  if (fs.existsSync(path)) fs.unlinkSync(path);
}

const PIECE_BYTES = 65_536;

/** Files are read and written at once, which is the quicker for small ones. Signals and the page get a turn now and then. */
function breather(): (bytes: number) => Promise<void> | undefined {
  let since = 0;
  return (bytes) => {
    if ((since += bytes) < 4 * PIECE_BYTES) return undefined;
    since = 0;
    return nextTurn();
  };
}

async function* piecesOf(path: string): AsyncIterable<Uint8Array> {
  const [file, breathe] = [fs.openSync(path, 'r'), breather()];
  try {
    for (let size = 1; size > 0; await breathe(size)) {
      const piece = Buffer.allocUnsafe(PIECE_BYTES);
      size = fs.readSync(file, piece);
      if (size > 0) yield piece.subarray(0, size);
    }
  } finally {
    fs.closeSync(file);
  }
}

/**
 * A store in a folder. Each write goes to a scratch file and is then moved into place, so none is seen in part.
 * Several threads may share one, though only create-only writes are safe between them.
 */
export class FolderStore implements Store {
  readonly #root: string;
  readonly #mounts: ReadonlyMap<string, string>;
  readonly #folders = new Set<string>();

  /** `mounts` shows files from elsewhere under keys of the store, to be read without copying. */
  constructor(root: string, mounts: ReadonlyMap<string, string> = new Map()) {
    this.#root = root;
    this.#mounts = mounts;
  }

  pathOf(key: string): string {
    return this.#mounts.get(key) ?? join(this.#root, key);
  }

  #etag(key: string): string | undefined {
    const stats = fs.statSync(this.pathOf(key), { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? etagOf(stats) : undefined;
  }

  #scratchFor(key: string): string {
    const folder = dirname(key);
    if (!this.#folders.has(folder)) fs.mkdirSync(join(this.#root, folder), { recursive: true });
    this.#folders.add(folder);
    return join(this.#root, `.${randomUUID()}`);
  }

  /** A hard link cannot replace a file. Where the file system has none, looking first has to do. */
  #create(scratch: string, path: string): boolean {
    try {
      fs.linkSync(scratch, path);
    } catch (error) {
      if (codeOf(error) === 'EEXIST' || fs.existsSync(path)) return false;
      fs.renameSync(scratch, path);
    }
    return true;
  }

  async head(key: string): Promise<Pin | undefined> {
    const etag = this.#etag(key);
    return etag === undefined ? undefined : { key, etag };
  }

  async get(key: string): Promise<{ bytes: Uint8Array; etag: string } | undefined> {
    const etag = this.#etag(key);
    return etag === undefined ? undefined : { bytes: fs.readFileSync(this.pathOf(key)), etag };
  }

  async *read({ key, etag }: Pin): AsyncIterable<Uint8Array> {
    const requireSame = () => {
      if (this.#etag(key) !== etag) throw new GoneError(basename(this.pathOf(key)));
    };
    requireSame();
    yield* piecesOf(this.pathOf(key));
    requireSame();
  }

  async put(key: string, body: Body, condition?: Condition): Promise<boolean> {
    const [scratch, path] = [this.#scratchFor(key), join(this.#root, key)];
    try {
      fs.writeFileSync(scratch, body);
      if (condition && 'ifAbsent' in condition) return this.#create(scratch, path);
      if (condition && this.#etag(key) !== condition.ifMatch) return false;
      fs.renameSync(scratch, path);
      return true;
    } finally {
      discard(scratch);
    }
  }

  async putStream(key: string, body: AsyncIterable<Body>): Promise<void> {
    const scratch = this.#scratchFor(key);
    try {
      const [file, breathe] = [fs.openSync(scratch, 'w'), breather()];
      try {
        for await (const piece of body) {
          fs.writeFileSync(file, piece);
          await breathe(piece.length);
        }
      } finally {
        fs.closeSync(file);
      }
      fs.renameSync(scratch, join(this.#root, key));
    } finally {
      discard(scratch);
    }
  }

  copy(from: string, to: string): Promise<void> {
    return this.putStream(to, piecesOf(this.pathOf(from)));
  }

  async delete(key: string): Promise<void> {
    fs.rmSync(join(this.#root, key), { force: true });
  }

  async list(prefix: string): Promise<string[]> {
    const folder = join(this.#root, prefix);
    if (!fs.existsSync(folder)) return [];
    return fs
      .readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.#root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .sort();
  }
}
