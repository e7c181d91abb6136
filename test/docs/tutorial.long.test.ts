import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, trusscheck } from '../support/command.ts';

const tutorial = readFileSync('docs/tutorial.md', 'utf8');
const blocksOf = (language) =>
  [...tutorial.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, text]) => text);

test('the files that the tutorial shows are the examples', () => {
  const examples = ['force-table', 'roof-row'].map((name) => readFileSync(`examples/${name}.csv`, 'utf8'));
  expect(blocksOf('csv')).toEqual(examples);
});

test('its commands print the lines that it shows, and write the files that it opens', async () => {
  const folder = folderWith();
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  const steps = blocksOf('console').flatMap((block) => block.split(/^\$ trusscheck /m).slice(1));
  expect(steps).toHaveLength(tutorial.match(/^\$ /gm).length);
  for (const step of steps) {
    const [command, ...shown] = step.trimEnd().split('\n');
    const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { stdout, stderr } = await trusscheck(folder, args);
    expect(stderr).toBe('');
    expect(stdout.split('\n'), command).toEqual(expect.arrayContaining(shown.filter((line) => line !== '...')));
  }
  const opened = [...tutorial.matchAll(/`(results\/[^`]+)`/g)].map(([, path]) => path);
  expect(opened.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
});
