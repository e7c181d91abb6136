import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to the path of it or of Chrome');

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
const browser = await chromium.launch({ executablePath, args, timeout: 0 });
afterAll(() => browser.close());

/** A page on which any script error, dialog, or request to anywhere else fails the test. */
export async function openPage(url) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  page.setDefaultTimeout(0);
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('dialog', (dialog) => (trouble.push(dialog.message()), dialog.dismiss()));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && trouble.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export const HOSTILE = '</script></style><img src=x onerror=alert(1)>"&\'';

export const labelsIn = (page) => page.locator('.members td.member').allTextContents();
