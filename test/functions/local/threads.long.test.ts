import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, trusscheck } from '../../support/command.ts';
import { run } from '../../support/run.ts';

test('a run shared among threads gives what one thread gives, for a group that spans them all', async () => {
  const rows = Array.from(
    { length: 24_000 },
    (_, i) => `M${i},${1000 + (i % 900)},${10 + i / 200},${i % 50 ? '' : 'G'}\n`,
  );
  const schedule = `member,length_mm,tension_kN,group\n${rows.join('')}`;
  const folder = folderWith({ 'schedule.csv': schedule });
  const [{ status }, alone] = await Promise.all([
    trusscheck(folder, ['check', 'schedule.csv', '--out', 'out'], { TRUSSCHECK_THREADS: '3' }),
    run(schedule),
  ]);
  expect(status).toBe(0);
  for (const name of alone.files)
    expect(readFileSync(join(folder, 'out', name)).equals(alone.bytes(name)), name).toBe(true);
});
