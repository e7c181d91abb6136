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

const require = createRequire(import.meta.url);
const filename = require.resolve('./command.cjs');
const tuning = tuneForShortRun(process.argv.slice(2)) ? '-short' : '';
const cache = `${filename}.${COMMAND_HASH}-${process.version}-${process.arch}${tuning}.cache`;

function compiled(): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

function keep(code: Buffer): void {
  const scratch = `${filename}.${process.pid}.cache`;
  try {
    writeFileSync(scratch, code);
    renameSync(scratch, cache);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== 'open') rmSync(scratch, { force: true });
  }
}

const cachedData = compiled();
const script = new Script(readFileSync(filename, 'latin1'), { filename, ...(cachedData && { cachedData }) });
if (process.argv[2] === 'check' && (!cachedData || script.cachedDataRejected))
  process.once('exit', (status) => status < 2 && keep(script.createCachedData()));
(script.runInThisContext() as (require: NodeJS.Require, url: string) => void)(require, import.meta.url);
