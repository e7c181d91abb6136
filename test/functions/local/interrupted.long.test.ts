import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, contents, execute, folderWith, trusscheck } from '../../support/command.ts';

const HEADER = 'member,length_mm,tension_kN,section\n';
const passing = `${HEADER}A,2000,50,ISA 65x65x6\n`;
const many = (count) =>
  HEADER + Array.from({ length: count }, (_, i) => `M${i},${1000 + (i % 3000)},${10 + (i % 300)},\n`).join('');

async function withEarlierResults() {
  const folder = folderWith({ 'small.csv': passing, 'large.csv': many(150_000) });
  await trusscheck(folder, ['check', 'small.csv', '--out', 'out']);
  return { folder, out: join(folder, 'out'), earlier: contents(join(folder, 'out')) };
}

test.skipIf(process.platform === 'win32')('Ctrl-C leaves earlier results whole and nothing half written', async () => {
  const { folder, out, earlier } = await withEarlierResults();
  const args = [
    '--import',
    new URL('../../support/interrupt.js', import.meta.url).href,
    COMMAND,
    'check',
    'large.csv',
    '--out',
    'out',
  ];
  expect(
    (await execute(process.execPath, args, { cwd: folder, env: { ...process.env, TRUSSCHECK_THREADS: '2' } })).status,
  ).toBe(130);
  expect(contents(out)).toEqual(earlier);
});

test.skipIf(process.platform === 'win32')('so does a disk that takes no more', async () => {
  const { folder, out, earlier } = await withEarlierResults();
  const script = 'ulimit -f 500; exec "$0" "$1" check large.csv --out out';
  const { status, stderr } = await execute('sh', ['-c', script, process.execPath, COMMAND], { cwd: folder });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/earlier results are as they were/)]);
  expect(contents(out)).toEqual(earlier);
});
