import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HOSTILE } from '../../../bench/hostile-inputs.ts';
import { execute, folderWith, trusscheck } from '../../support/command.ts';

const HEAP = '--max-old-space-size=256';

test('damaged and swollen inputs are read or refused within a heap of 256 MB', async () => {
  const { stdout, stderr } = await execute(process.execPath, [HEAP, 'bench/fuzz.ts', '1500']);
  expect([stderr, JSON.parse(stdout || '{}').cases]).toEqual(['', 1500]);
});

test.each(Object.entries(HOSTILE))('so is %s, at full size', async (_, [make, cause]) => {
  const folder = folderWith();
  writeFileSync(join(folder, 'file'), make(1));
  expect(await trusscheck(folder, ['check', 'file'], { NODE_OPTIONS: HEAP })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});
