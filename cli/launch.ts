#!/usr/bin/env node
// Compiling the command takes longer than checking a truss. The first check under each Node leaves the compiled code
// beside it, where that is allowed, and later runs start from that.
import { tuneForShortRun } from './short-run.ts';

// An import would load every part of these modules.
const { accessSync, constants, closeSync, openSync, readSync, renameSync, rmSync, statSync, writeFileSync } =
  process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');

/** Set by the build. V8 tells one source from another by its length alone. */
declare const COMMAND_HASH: string;

type Chunks = Partial<Record<string, (require: (name: string) => unknown, moduleUrl: string) => unknown>>;

const require = createRequire(import.meta.url);
const tuning = tuneForShortRun(process.argv.slice(2)) ? '-short' : '';

/** Fresh memory costs more than the reading does, so the source and then its compiled code are read into the same. */
function readInto(room: Buffer, path: string): Buffer {
  const file = openSync(path, 'r');
  let size = 0;
  for (let more = 1; more > 0; size += more) more = readSync(file, room, size, room.length - size, null);
  closeSync(file);
  return room.subarray(0, size);
}

function sizeOf(path: string): number {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).size;
  } catch {
    return 0;
  }
}

function keep(cache: string, code: Buffer): void {
  const scratch = `${cache}.${process.pid}.cache`;
  try {
    writeFileSync(scratch, code);
    renameSync(scratch, cache);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== 'open') rmSync(scratch, { force: true });
  }
}

/** Those in one of the scripts that scripts/command.ts writes. */
function chunksIn(name: string): Chunks {
  const filename = require.resolve(name);
  const cache = `${filename}.${COMMAND_HASH}-${process.version}-${process.arch}${tuning}.cache`;
  const cacheBytes = sizeOf(cache);
  const room = Buffer.allocUnsafeSlow(Math.max(statSync(filename).size, cacheBytes));
  const source = readInto(room, filename).toString('latin1');
  const cachedData = cacheBytes > 0 ? readInto(room, cache) : undefined;
  const script = new Script(source, { filename, ...(cachedData && { cachedData }) });
  if (process.argv[2] === 'check' && (!cachedData || script.cachedDataRejected))
    process.once('exit', (status) => status < 2 && keep(cache, script.createCachedData()));
  return script.runInThisContext() as Chunks;
}

const always = chunksIn('./command.cjs');
let rest: Chunks | undefined;
const loaded = new Map<string, unknown>();

function load(name: string): unknown {
  if (!name.startsWith('./')) return require(name);
  if (!loaded.has(name)) {
    const chunk = always[name] ?? (rest ??= chunksIn('./command-rest.cjs'))[name];
    if (!chunk) throw new Error('The command was built again while it ran. Run it again.');
    loaded.set(name, chunk(load, import.meta.url));
  }
  return loaded.get(name);
}

load('./main.js');
