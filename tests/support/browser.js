import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished } from 'vitest';
import { findChromium } from './find-chromium.js';

const executablePath = findChromium();
const LOOPBACK_ONLY =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1';
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** No page lives long enough to repay optimising its scripts. */
const UNOPTIMISED = '--js-flags=--no-opt --no-maglev';
/** Fewer processes to start and to pass messages between. Each profile keeps one for its pages. */
const COMPACT = [
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
  '--renderer-process-limit=1',
  '--disable-site-isolation-trials',
];
let launching;

/** The browser lasts for the worker, which runs one file after another. Playwright ends it when that exits. */
export const inBrowser = describe.skipIf(!executablePath);

/** A page in a profile of its own, as in a private window. */
export async function newPage(options) {
  launching ??= chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', UNOPTIMISED, ...COMPACT, LOOPBACK_ONLY],
  });
  const context = await (await launching).newContext(options);
  context.setDefaultTimeout(20_000);
  onTestFinished(() => context.close());
  return context.newPage();
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

export const seeText = (page, text) =>
  expect
    .poll(() =>
      page
        .locator('body')
        .innerText({ timeout: 1000 })
        .catch(() => ''),
    )
    .toMatch(text);

export async function signInWith(page, { email, password }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await Promise.all([page.waitForNavigation(), press(page, 'Sign in')]);
}

export async function pasteKey(page, connectorUrl, key) {
  await page.goto(connectorUrl);
  await page.getByLabel('Access key').fill(key);
  await press(page, 'Log in to the site');
}

/** No sideways scrolling at any width, and no axe violation on a phone in the dark or on a desktop in the light. */
export async function expectUsable(page, name) {
  await page.waitForLoadState();
  await page.evaluate(AXE);
  const expectFit = async (width) => {
    await page.setViewportSize({ width, height: 760 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
  };
  for (const tablet of [710, 1024]) await expectFit(tablet);
  for (const [width, colorScheme] of [
    [360, 'dark'],
    [1200, 'light'],
  ]) {
    await expectFit(width);
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(
      async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
    );
    expect(violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].target}`)).toEqual([]);
    if (process.env.TEST_SCREENSHOTS)
      await screenshotBothSchemes(page, `${process.env.TEST_SCREENSHOTS}/${name}-${width}`);
  }
}

async function screenshotBothSchemes(page, prefix) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: `${prefix}-${colorScheme}.png`, fullPage: true });
  }
}
