import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, trusscheck } from '../support/command.ts';
import { csvOf, rowsOf } from '../support/run.ts';
import { HOSTILE, labelsIn, openPage } from './chromium.ts';

async function reportOf(rows, args = []) {
  const folder = folderWith({ 'a.csv': csvOf(rows) });
  await trusscheck(folder, ['check', 'a.csv', ...args, '--out', 'out']);
  return openPage(pathToFileURL(join(folder, 'out/report.html')).href);
}

const tie = { length_mm: 2000, section: 'ISA 65x65x6' };
const MEMBERS = [
  { truss: 'T1', member: 'M10', group: 'ties', tension_kN: 50, ...tie },
  { truss: 'T1', member: 'M9', group: 'ties', tension_kN: 250, ...tie },
  { truss: 'T2', member: 'M2', group: 'posts', tension_kN: 0, ...tie },
  { truss: 'T2', member: 'M1', group: 'posts', tension_kN: 'x', ...tie },
];

test('the table sorts, filters, and leads to the sheets', async () => {
  const page = await reportOf(MEMBERS);
  expect(await labelsIn(page)).toEqual(['M1', 'M2', 'M9', 'M10']);
  await page.locator('.truss-list').getByRole('link', { name: 'T1' }).click();
  expect(await labelsIn(page)).toEqual(['M9', 'M10']);
  await page.getByRole('combobox', { name: 'Truss' }).selectOption('');
  await page.getByRole('button', { name: 'Member' }).press('Enter');
  await page.getByRole('button', { name: 'Member' }).press('Enter');
  expect(await labelsIn(page)).toEqual(['M10', 'M9', 'M2', 'M1']);
  await page.getByRole('button', { name: 'Utilisation' }).click();
  expect(await labelsIn(page)).toEqual(['M9', 'M10', 'M2', 'M1']);
  for (const [filter, value, expected] of [
    ['Truss', 'T2', ['M2', 'M1']],
    ['Group', 'ties', ['M9', 'M10']],
    ['Status', 'FAIL', ['M9']],
  ]) {
    await page.getByRole('combobox', { name: filter }).selectOption(value);
    expect(await labelsIn(page)).toEqual(expected);
    await page.getByRole('combobox', { name: filter }).selectOption('');
  }
  await page.locator('.members').getByRole('link', { name: 'M9' }).click();
  await expect
    .poll(() =>
      page
        .locator(':target h2')
        .evaluate((heading) => [heading.textContent, Math.abs(heading.getBoundingClientRect().top) < 200]),
    )
    .toEqual(['T1 M9', true]);
});

test('in print, nothing is wider than A4 and the first page is one page', async () => {
  const failing = Array.from({ length: 12 }, (_, i) => ({ ...MEMBERS[1], member: `F${i}`, compression_kN: 90 }));
  const page = await reportOf([...MEMBERS, ...failing], [resolve('examples/given-members.csv')]);
  const PX_PER_MM = 96 / 25.4;
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: Math.floor(178 * PX_PER_MM), height: 900 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  expect((await page.locator('.first-page').boundingBox()).height).toBeLessThan(267 * PX_PER_MM);
  expect(String(await page.pdf({ preferCSSPageSize: true }))).toMatch(/MediaBox \[0 0 59[45][\d.]* 84[12]/);
});

test('the example roof prints in no more than 30 pages', async () => {
  const page = await reportOf(rowsOf(readFileSync('examples/roof-truss-18m.csv')));
  const pages = String(await page.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g);
  expect(pages.length).toSatisfy((count) => count > 4 && count <= 30);
});

test("users' text stays text", async () => {
  const named = { truss: HOSTILE, member: HOSTILE, group: HOSTILE, case: HOSTILE, [HOSTILE]: 'x' };
  const page = await reportOf(
    [
      { ...MEMBERS[1], ...named },
      { ...MEMBERS[0], section: HOSTILE },
    ],
    ['--set', `project=${HOSTILE}`],
  );
  expect([
    await page.locator('h1').textContent(),
    (await labelsIn(page))[1],
    await page.locator('img').count(),
  ]).toEqual([HOSTILE, HOSTILE, 0]);
});

test('a long table is shown a page at a time, and printed whole', async () => {
  const page = await reportOf(Array.from({ length: 450 }, (_, i) => ({ ...MEMBERS[0], member: i })));
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByRole('button', { name: 'Next' }).click();
  expect([await page.getByRole('status').textContent(), (await labelsIn(page))[0]]).toEqual([
    '401 to 450 of 450 members',
    '400',
  ]);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await labelsIn(page)).toHaveLength(450);
});
