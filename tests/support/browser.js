// What a person does and sees in a page.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const devTools = new WeakMap();

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

/** Only what is displayed. A locator would first load Playwright's own script into the page. */
export const seeText = (page, text) =>
  expect.poll(() => page.evaluate('document.body.innerText').catch(() => '')).toMatch(text);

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

/** As a script of its own, which the renderer compiles once. `page.evaluate` would compile it on every page. */
async function loadAxe(page) {
  // Never detached, since that would also take away the page's virtual authenticator.
  if (!devTools.has(page)) devTools.set(page, await page.context().newCDPSession(page));
  await devTools.get(page).send('Runtime.evaluate', { expression: AXE });
}

/** No sideways scrolling at any width, and no axe violation on a phone in the dark or on a desktop in the light. */
export async function expectUsable(page, name) {
  await page.waitForLoadState();
  await loadAxe(page);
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
