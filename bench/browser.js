// A login in Chromium, from submitting the key to the loaded admin page, against the least that any hand-off takes.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { withDemo } from '../tests/support/demo-flow.js';
import { findChromium, WHOLE_BROWSERS } from '../tests/support/find-chromium.js';
import { BIN } from '../tests/support/processes.js';
import { startBareHost } from './baselines.js';
import { percentile } from './load.js';
import { atMost, Figures, inMs, printTable } from './report.js';

const LOGINS_A_ROUND = 7;

/** A form, a page that posts itself to another site, a 303 and a plain page. */
async function startBareHandOff() {
  const server = createServer((req, res) => {
    const site = `http://127.0.0.1:${server.address().port}`;
    if (req.url === '/login') return res.writeHead(303, { location: '/admin' }).end();
    const body = {
      '/': '<form method="post" action="/open"><input name="key"></form>',
      '/open': `<form method="post" action="${site}/login"></form><script>document.forms[0].submit()</script>`,
    };
    res
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<!doctype html><link rel="icon" href="data:,">${body[req.url] ?? 'Admin'}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    start: `http://localhost:${port}/`,
    end: `http://127.0.0.1:${port}/admin`,
    stop: () => server.close(),
  };
}

/** By the browser's own clock, so that driving it counts for neither. */
async function timeLogin({ page, start, end, key }) {
  await page.goto(start);
  await page.locator('[name=key]').fill(key);
  // As long as a person takes, in which the browser finishes with the last page.
  await page.waitForTimeout(300);
  const began = await page.locator('[name=key]').evaluate(({ form }) => {
    setTimeout(() => form.requestSubmit());
    return Date.now();
  });
  await page.waitForURL(end);
  if (!/Access ends|^Admin$/.test(await page.locator('body').innerText()))
    throw new Error('The login failed');
  const loadedAt = await page.waitForFunction(() => {
    const { loadEventEnd } = performance.getEntriesByType('navigation')[0];
    return loadEventEnd && performance.timeOrigin + loadEventEnd;
  });
  return (await loadedAt.jsonValue()) - began;
}

/** Nothing if there is no Chromium. */
export async function startBrowser({ started }) {
  const executablePath = findChromium(WHOLE_BROWSERS);
  if (!executablePath) return console.log('\nInstall Chromium to measure a login in it.');
  const { chromium } = createRequire(new URL('../tests/package.json', import.meta.url))('playwright-core');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  started({ stop: () => browser.close() });
  return browser;
}

/** A login to a demo's admin page, in a profile of its own that is signed in to that Connector. */
export async function flowOf(browser, { urls, panel, signIn }) {
  const page = await browser.newPage();
  await page.goto(urls.connector);
  await page.getByLabel('Email').fill(signIn.email);
  await page.getByLabel('Password').fill(signIn.password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await page.getByLabel('Access key').waitFor();
  return { page, start: urls.connector, end: `${urls.site}/admin`, key: panel.value('tl-access-key') };
}

export async function timeFlows(flows, rounds) {
  const figures = new Figures();
  // The first round only warms them up.
  for (let round = 0; round <= rounds; round++) {
    const times = Object.fromEntries(Object.keys(flows).map((name) => [name, []]));
    for (let turn = 0; turn < LOGINS_A_ROUND; turn++)
      for (const [name, flow] of Object.entries(flows)) times[name].push(await timeLogin(flow));
    if (round > 0)
      for (const name of Object.keys(flows)) figures.add(name, { ms: percentile(times[name], 0.5) });
  }
  return figures;
}

export async function benchBrowser({ folder, started, rounds }) {
  const browser = await startBrowser({ started });
  if (!browser) return;
  const bare = started(await startBareHandOff());
  await withDemo(BIN, folder, async (demo) => {
    const host = started(await startBareHost(folder, { demo }));
    const flow = await flowOf(browser, demo);
    const flows = {
      demo: flow,
      plain: { ...flow, end: `${host.url}/admin`, key: await host.grant() },
      bare: { ...flow, ...bare, key: 'any' },
    };
    const figures = await timeFlows(flows, rounds);
    printTable(
      ['In Chromium', 'Figure', 'A bare hand-off', 'Ratio', 'Target'],
      Object.entries({
        demo: 'A login to the demo’s admin page',
        plain: 'A login to a plain page, as the baseline’s is',
      }).map(([name, label]) => [
        label,
        ...figures.cells(name, 'bare', { field: 'ms', show: inMs, judge: (ratio) => atMost(1.5, ratio) }),
      ]),
    );
  });
}
