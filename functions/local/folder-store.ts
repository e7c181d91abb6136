import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { GoneError, type Body, type Condition, type Pin, type Store } from '../ports.ts';

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** A file is replaced by renaming another over it, so its identity and times tell its versions apart. */
function etagOf({ ino, size, mtimeNs }: fs.BigIntStats): string {
  return createHash('sha1').update(`${ino} ${size} ${mtimeNs}`).digest('hex');
}

/**
 * A store in a folder. Each write goes to a scratch file and is then moved into place, so none is seen in part.
 * Several threads may share one, though only create-only writes are safe between them.
 */
export class FolderStore implements Store {
  readonly #root: string;
  readonly #mounts: ReadonlyMap<string, string>;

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
    fs.mkdirSync(dirname(join(this.#root, key)), { recursive: true });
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
    yield* fs.createReadStream(this.pathOf(key)) as AsyncIterable<Uint8Array>;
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
      fs.rmSync(scratch, { force: true });
    }
  }

  async putStream(key: string, body: AsyncIterable<Body>): Promise<void> {
    const scratch = this.#scratchFor(key);
    try {
      await pipeline(body, fs.createWriteStream(scratch));
      fs.renameSync(scratch, join(this.#root, key));
    } finally {
      fs.rmSync(scratch, { force: true });
    }
  }

  copy(from: string, to: string): Promise<void> {
    return this.putStream(to, fs.createReadStream(this.pathOf(from)));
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
