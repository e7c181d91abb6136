import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RESULT_FILES } from '../../functions/keys.ts';
import { contents, folderWith, trusscheck } from '../support/command.ts';
import { rowsOf } from '../support/run.ts';

const HEADER = 'member,length_mm,tension_kN,section\n';
const passing = `${HEADER}A,2000,50,ISA 65x65x6\n`;
const WRITTEN = RESULT_FILES.filter((name) => !name.endsWith('.xlsx')).sort();

test('check writes its results, and nothing else, under results/', async () => {
  const folder = folderWith({ 'roof.csv': passing });
  expect(await trusscheck(folder, ['check', 'roof.csv', '--table'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^1 member: 1 PASS[^]*\nA +PASS +ISA 65x65x6/),
    stderr: '',
  });
  expect(readdirSync(join(folder, 'results/roof'))).toEqual(WRITTEN);
});

test("a user's own forces.csv is never replaced or removed, and that of an earlier run is", async () => {
  const geometry = readFileSync('examples/roof-truss-geometry.csv');
  const folder = folderWith({ 'roof.csv': geometry, 'plain.csv': passing, 'forces.csv': 'mine' });
  for (const run of [1, 2]) {
    const { stdout } = await trusscheck(folder, ['check', 'roof.csv', '--out', '.']);
    expect(stdout, `run ${run}`).toMatch(/trusses.csv, trusscheck-forces.csv, nodes.csv, /);
  }
  await trusscheck(folder, ['check', 'plain.csv', '--out', '.']);
  expect(readdirSync(folder)).toEqual([...WRITTEN, 'forces.csv', 'plain.csv', 'roof.csv'].sort());
  expect(readFileSync(join(folder, 'forces.csv'), 'utf8')).toBe('mine');
});

test('the summary leads with what failed and why, and the status is 1', async () => {
  const folder = folderWith({ 'a.csv': `${passing}B,2000,200,ISA 65x65x6\n` });
  const { status, stdout } = await trusscheck(folder, ['check', 'a.csv']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^1 member fails:\n {2}B {2}ISA 65x65x6 {2}gross yield \(6.2\) 200 > 171[^]*use ISA/);
});

test.each([
  [['check', 'bad-row.csv'], /could not be checked:\n {2}B {2}Line 3, column length_mm/],
  [['check', 'missing.csv'], /There is no file missing.csv/],
  [['check', '.'], /is not a file/],
  [['check', 'a.csv', '--set', 'steel'], /Write it like --set steel=E350/],
  [['check', 'a.csv', '--settings', 'a.csv'], /a.csv is not valid JSON/],
  [['check', 'a.csv', '--out', 'a.csv'], /is a file, not a folder/],
  [['check', 'a.csv', '--wrong'], /unknown option/],
  [['section', 'ISA 75x75x7'], /Nearest: ISA 75x75x8/],
])('%j ends with status 2 and says why', async (args, message) => {
  const { status, stdout, stderr } = await trusscheck(
    folderWith({ 'a.csv': passing, 'bad-row.csv': `${passing}B,x,1,\n` }),
    args,
  );
  expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('--set goes before the settings file, and a cell before both', async () => {
  const folder = folderWith({
    'a.csv': 'member,length_mm,tension_kN,steel\nA,2000,50,\nB,2000,50,E410\n',
    's.json': '{"steel": "E300", "punched": true, "family": ["flat", "rod"]}',
  });
  await trusscheck(folder, ['check', 'a.csv', '--settings', 's.json', '--set', 'steel=E350', '--out', 'out']);
  const rows = rowsOf(readFileSync(join(folder, 'out/schedule.csv')));
  expect(rows.map(({ steel, punched, family }) => [steel, punched, family])).toEqual([
    ['E350', 'yes', 'flat|rod'],
    ['E410', 'yes', 'flat|rod'],
  ]);
});

test('section prints properties, and the spacing for equal radii', async () => {
  const args = [
    'section',
    '2 ISMC 250',
    '--set',
    'tables=SP6',
    '--set',
    'arrangement=face-to-face',
    '--set',
    'cover_plates=250x8',
  ];
  expect((await trusscheck(folderWith(), args)).stdout).toMatch(
    /\n {2}A +9734 +mm2[^]*spacing +259\.[23] +mm +at which both radii are equal/,
  );
});

test('the template checks clean', async () => {
  const folder = folderWith({ 'new.csv': (await trusscheck('.', ['template'])).stdout });
  expect((await trusscheck(folder, ['check', 'new.csv'])).status).toBe(0);
});

test('--out never overwrites an input, by whatever path it is named', async () => {
  const folder = folderWith({ 'schedule.csv': passing });
  symlinkSync(join(folder, 'schedule.csv'), join(folder, 'link.csv'));
  for (const input of ['schedule.csv', 'link.csv']) {
    expect(await trusscheck(folder, ['check', input, '--out', '.'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/would overwrite/),
    });
  }
  expect(contents(folder)).toEqual({ 'schedule.csv': passing, 'link.csv': passing });
});

test('a file that is refused leaves no folder behind', async () => {
  const folder = folderWith({ 'empty.csv': '' });
  expect((await trusscheck(folder, ['check', 'empty.csv'])).status).toBe(2);
  expect(existsSync(join(folder, 'results'))).toBe(false);
});
