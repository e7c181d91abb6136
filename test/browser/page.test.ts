import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { STAAD_MODEL, staadForces } from '../support/exports.ts';
import { csvOf, rowsOf } from '../support/run.ts';
import { startServer } from '../support/serve.ts';
import { HOSTILE, labelsIn, openPage } from './chromium.ts';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, content] of entries) transfer.items.add(new File([content], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
}

async function check(page) {
  await page.locator('.reading').first().waitFor();
  await page.getByRole('button', { name: 'Check' }).click();
  await page.locator('#results').waitFor();
}

async function tabTo(page, text) {
  for (let presses = 0; presses < 150; presses++) {
    await page.keyboard.press('Tab');
    if ((await page.evaluate(() => document.activeElement.textContent)) === text) return;
  }
  throw new Error(`The keyboard never reaches "${text}"`);
}

test('the example is checked, browsed and downloaded by keyboard alone', async () => {
  const page = await openPage(server.origin);
  for (const [control, shows] of [
    ['Try the example', '.reading >> nth=0'],
    ['Check', '#results'],
    ['L0-U1', 'dialog[open] math >> nth=0'],
  ]) {
    await tabTo(page, control);
    await page.keyboard.press('Enter');
    await page.locator(shows).waitFor();
  }
  expect(await page.locator('dialog h2').textContent()).toBe('T1 L0-U1');
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('L0-U1');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'schedule.csv' }).press('Enter'),
  ]);
  expect(rowsOf(readFileSync(await download.path())).map(({ min_leg_mm }) => min_leg_mm)).toEqual(Array(42).fill('50'));
});

test('the results open on the truss, and a member in the picture opens its sheet', async () => {
  const page = await openPage(server.origin);
  await drop(page, { 'roof.csv': readFileSync('examples/roof-truss-geometry.csv', 'utf8') });
  await check(page);
  expect(await page.locator('#picture [data-member]').count()).toBe(37);
  await page.locator('#picture [data-member="2"] path').click();
  await page.locator('dialog[open] math >> nth=0').waitFor();
  expect(await page.locator('dialog h2').textContent()).toBe('T1 U2-U3');
  expect(await page.locator('#trusses details[open] summary').first().textContent()).toBe('DL');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'L2', exact: true }).click();
  await expect.poll(() => page.locator('dialog[open] h2').textContent()).toBe('T1 joint L2');
});

test('a roof is drawn as it is typed, and designed from the form', async () => {
  const page = await openPage(server.origin);
  await page.getByText('Or design a roof').click();
  const bars = async () => (await page.locator('#roof-outline path').getAttribute('d')).split('M').length - 1;
  await page.getByLabel('Form').selectOption('pratt');
  await page.getByLabel('Span, m').fill('6');
  await page.getByLabel('Rise, m').fill('1.5');
  expect(await bars()).toBe(13);
  await page.getByLabel('Panels').fill('6');
  expect(await bars()).toBe(21);
  await page.getByLabel('Basic wind speed').fill('39');
  await page.getByRole('button', { name: 'Design the roof' }).click();
  await page.locator('#trusses .loads-sheet').waitFor();
  await page.getByRole('button', { name: 'purlin' }).click();
  await expect.poll(() => page.locator('dialog[open] h2').textContent()).toBe('roof purlin');
});

test('a file that needs a setting says which, and is read once it is chosen', async () => {
  const page = await openPage(server.origin);
  await drop(page, { 'a.csv': 'Mark,Length,Force (t)\nA,2,5' });
  await expect
    .poll(() => page.getByRole('alert').textContent())
    .toMatch(/column Length: it has no unit.*the setting length_unit/);
  await page.getByLabel('Length unit').selectOption('m');
  await page.getByRole('combobox', { name: /^Sign/ }).selectOption('compression-positive');
  await check(page);
  expect(await page.locator('#preview').textContent()).toMatch(
    /Length → length_mm in m.*Force \(t\) → axial_kN in tf.*Compression is positive/,
  );
  expect(await page.getByRole('alert').count()).toBe(0);

  await page.getByRole('combobox', { name: /^Steel/ }).selectOption('E350');
  expect(await page.locator('#results').isVisible()).toBe(false);
});

test('a second check can be compared with the first, whether its files or its settings are new', async () => {
  const page = await openPage(server.origin);
  const compare = page.getByRole('button', { name: 'Compare with' });
  const tie = (tension_kN) => csvOf([{ member: 'tie', length_mm: 2000, tension_kN, section: 'ISA 65x65x6' }]);
  await drop(page, { 'a.csv': tie(100) });
  await check(page);
  expect(await compare.isVisible()).toBe(false);
  await drop(page, { 'b.csv': tie(200) });
  await page.getByText('Files: b.csv').waitFor();
  await check(page);
  await compare.click();
  await expect.poll(() => page.locator('#changes').textContent()).toMatch(/1 new failure.*tie.*PASS.*FAIL/s);
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('changes.csv').click()]);
  expect(rowsOf(readFileSync(await download.path())).map(({ change }) => change)).toEqual(['status', 'force']);
  await page.getByRole('textbox', { name: 'Load factor' }).fill('1.1');
  await page.getByRole('textbox', { name: 'Load factor' }).blur();
  await check(page);
  await compare.click();
  await expect.poll(() => page.locator('#changes').textContent()).toMatch(/tension 200 kN.*tension 220 kN/s);
});

test('several files are dropped together', async () => {
  const page = await openPage(server.origin);
  await drop(page, { 'forces.txt': staadForces({ 1: { 3: [60] }, 2: { 3: [60] } }), 'truss.std': STAAD_MODEL });
  await check(page);
  expect(await labelsIn(page)).toEqual(['1', '2']);
});

test("users' text stays text", async () => {
  const page = await openPage(server.origin);
  await drop(page, {
    '<img src=x>.csv': csvOf([{ member: HOSTILE, case: HOSTILE, length_mm: 2000, tension_kN: 5, [HOSTILE]: 'x' }]),
  });
  await check(page);
  await page.locator('.members td.member button').click();
  await page.locator('dialog[open]').waitFor();
  expect([await page.locator('dialog h2').textContent(), await page.locator('img').count()]).toEqual([HOSTILE, 0]);
});

test('a column that is not understood is settled from its drop-down', async () => {
  const page = await openPage(server.origin);
  await drop(page, { 'a.csv': 'Mark,Length (m),Qq (kN),Area\nA,2,50,568' });
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/has no forces/);
  await page.getByRole('combobox', { name: /^Qq/ }).selectOption('compression');
  await expect
    .poll(() => page.locator('#preview').textContent())
    .toMatch(/under Area were NOT read.*Qq \(kN\) → compression_kN/s);
  await page.getByRole('combobox', { name: /^Area/ }).selectOption('ignore');
  await expect.poll(() => page.locator('#preview').textContent()).not.toMatch(/NOT read/);
  await check(page);
  expect(await labelsIn(page)).toEqual(['A']);
});
