import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND = resolve('dist/trusscheck.js');

/** A folder that lasts for one test, holding these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trusscheck-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function execute(file, args, options) {
  return new Promise((done) => {
    execFile(file, args, options, (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }));
  });
}

/** Runs the built command. */
export const trusscheck = (cwd, args, env = {}) =>
  execute(process.execPath, [COMMAND, ...args], { cwd, env: { ...process.env, ...env } });

export const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
