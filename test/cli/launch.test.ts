import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contents, execute, folderWith } from '../support/command.ts';

test('compiled code is kept by the first check, changes no result, and is made again if it is of no use', async () => {
  const folder = folderWith({
    'package.json': '{"type":"module"}',
    'छत.csv': 'member,length_mm,tension_kN\nØ,2000,50\n',
  });
  for (const name of ['trusscheck.js', 'command.cjs']) cpSync(join('dist', name), join(folder, name));
  const caches = () => readdirSync(folder).filter((name) => name.endsWith('.cache'));
  const results = async () => {
    const { status, stderr } = await execute(process.execPath, ['trusscheck.js', 'check', 'छत.csv', '--out', 'out'], {
      cwd: folder,
    });
    expect([status, stderr, caches().length]).toEqual([0, '', 1]);
    return contents(join(folder, 'out'));
  };
  const first = await results();
  expect(await results()).toEqual(first);
  writeFileSync(join(folder, caches()[0]), 'not code');
  expect(await results()).toEqual(first);
  expect(statSync(join(folder, caches()[0])).size).toBeGreaterThan(1000);
});
