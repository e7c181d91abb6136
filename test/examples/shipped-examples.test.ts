import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../support/run.ts';

test.each([
  'is800-1984.csv',
  'working-stress.csv',
  'tubes-is806.csv',
  'splices.csv',
  'lug-angles.csv',
  'purlins-and-beams.csv',
  'brick-walls.csv',
  'truss-on-brick-piers.csv',
])('%s has given and designed members, no error, and proposals that pass', async (name) => {
  const { refusal, rows, text } = await run(readFileSync(`examples/${name}`));
  expect(refusal).toBeUndefined();
  expect(rows.filter(({ status }) => status === 'ERROR').map(({ notes }) => notes)).toEqual([]);
  expect(new Set(rows.map(({ status }) => status))).toEqual(new Set(['PASS', 'DESIGNED']));

  const again = await run(text('proposed.csv'));
  expect(again.rows.map(({ member, status }) => [member, status])).toEqual(rows.map(({ member }) => [member, 'PASS']));
});
