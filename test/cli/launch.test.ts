import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, contents, execute, folderWith } from '../support/command.ts';

function commandWith(schedule) {
  const folder = folderWith({ 'package.json': '{"type":"module"}', 'छत.csv': schedule });
  for (const name of ['trusscheck.js', 'command.cjs', 'command-rest.cjs'])
    cpSync(join('dist', name), join(folder, name));
  return {
    folder,
    caches: () => readdirSync(folder).filter((name) => name.endsWith('.cache')),
    run: (...args) => execute(process.execPath, ['trusscheck.js', ...args], { cwd: folder }),
  };
}

test('compiled code is kept by the first check, changes no result, and is made again if it is of no use', async () => {
  const { folder, caches, run } = commandWith('member,length_mm,tension_kN\nØ,2000,50\n');
  const results = async () => {
    const { status, stderr } = await run('check', 'छत.csv', '--out', 'out');
    expect([status, stderr, caches().length]).toEqual([0, '', 1]);
    return contents(join(folder, 'out'));
  };
  const first = await results();
  expect(await results()).toEqual(first);
  writeFileSync(join(folder, caches()[0]), 'not code');
  expect(await results()).toEqual(first);
  expect(statSync(join(folder, caches()[0])).size).toBeGreaterThan(1000);
});

test('a schedule of members is checked without the script that holds the rest of the command', async () => {
  const { folder, run } = commandWith('truss,member,length_mm,compression_kN\nT1,A,2000,50\n');
  writeFileSync(join(folder, 'command-rest.cjs'), '({})');
  expect((await run('check', 'छत.csv', '--out', 'out')).status).toBe(0);
  expect(await run('section', 'ISA 50x50x6')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('built again'),
  });
});

test.skipIf(!existsSync('/dev/full'))(
  'output that cannot be written is not taken for a member that fails',
  async () => {
    const { status, stderr } = await execute('sh', ['-c', '"$0" "$1" template > /dev/full', process.execPath, COMMAND]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('could not be written (ENOSPC)')]);
  },
);
