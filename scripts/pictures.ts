// npm run pictures: takes the manual's pictures afresh, from the reports of the examples. Needs CHROMIUM, or chromium in /usr/bin.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** Each is of the first element that is found, cut off at a height. */
const PICTURES: readonly (readonly [name: string, example: string, selector: string, height: number])[] = [
  ['truss', 'roof-truss-geometry', '.first-page .overview', 400],
  ['first-page', 'force-table', '.first-page', 1100],
  ['sheet', 'force-table', '.sheet', 1114],
  ['forms', 'roof-row', '.outlines', 400],
  ['elevation', 'roof-row', '.truss figure:has(.shop)', 500],
  ['joint', 'roof-row', '.sheet[id^=joint]', 602],
];

const folder = mkdtempSync(join(tmpdir(), 'trusscheck-pictures-'));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-background-networking'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 1200 } });
  for (const [name, example, selector, most] of PICTURES) {
    spawnSync(process.execPath, ['dist/trusscheck.js', 'check', `examples/${example}.csv`, '--out', folder]);
    await page.goto(pathToFileURL(join(folder, 'report.html')).href);
    const element = page.locator(selector).first();
    await element.evaluate((one: { scrollIntoView(): void }) => one.scrollIntoView());
    await page.waitForTimeout(300);
    const box = await element.boundingBox();
    if (!box) throw new Error(`The report of ${example} has no ${selector}`);
    await page.screenshot({ path: `docs/pictures/${name}.png`, clip: { ...box, height: Math.min(box.height, most) } });
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
