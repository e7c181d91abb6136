#!/usr/bin/env node
// Compiling the command takes longer than checking a truss. The first check under each Node leaves the compiled code
// beside it, where that is allowed, and later runs start from that.
import { tuneForShortRun } from './short-run.ts';

// An import would load every part of these modules.
const { readFileSync, renameSync, rmSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');

/** Set by the build. V8 tells one source from another by its length alone. */
declare const COMMAND_HASH: string;

type Chunks = Partial<Record<string, (require: (name: string) => unknown, moduleUrl: string) => unknown>>;

const require = createRequire(import.meta.url);
const tuning = tuneForShortRun(process.argv.slice(2)) ? '-short' : '';

function compiled(cache: string): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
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
  const cachedData = compiled(cache);
  const script = new Script(readFileSync(filename, 'latin1'), { filename, ...(cachedData && { cachedData }) });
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
