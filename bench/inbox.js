// The Connector's inbox at its usual size and at ten times that.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withDemo } from '../tests/support/demo-flow.js';
import { BIN } from '../tests/support/processes.js';
import { clientHeaders, noticedGrant } from '../tests/support/wire.js';
import { load, must, requestOf } from './load.js';
import { Figures, inMs, printTable } from './report.js';

const [USUAL, LARGE] = [1000, 10_000];
const KEYS = { publicKey: 'demo-public-api-key' };
const PAGES = {
  'The first page': () => ['', 50],
  'A page at any depth': (size) => [`?before=${100 + Math.floor(Math.random() * (size - 100))}`, 50],
  'A search that reads every grant': () => ['?q=shop-1.', 1],
};

/** Gives a function that times one of the pages. */
async function fill({ urls, vendor }, size) {
  const { publicKey } = await (await fetch(`${urls.connector}/wp-json/trustedlogin/v1/public_key`)).json();
  await load(new URL(urls.saas).port, { count: size - 1, connections: 32 }, async (call, n) => {
    const said = {
      siteUrl: `https://shop-${n}.example.com`,
      reference: `T-${n}`,
      message: 'Card payments fail since this morning.',
    };
    const { body } = noticedGrant({ vendor: { publicKey }, keys: KEYS }, said);
    const reply = await call(requestOf('POST', '/api/v1/sites', clientHeaders(KEYS), JSON.stringify(body)));
    must(reply.status === 201, reply);
  });
  while (!(await vendor.get(`${urls.connector}/inbox`)).text.includes(`shop-${size - 2}.`)) await sleep(500);
  const cookie = await vendor.jar.getCookieString(urls.connector);
  return (page) =>
    load(new URL(urls.connector).port, { seconds: 0.5, connections: 1 }, async (call) => {
      const [query, entries] = page(size);
      const reply = await call(requestOf('GET', `/inbox${query}`, { cookie }));
      must(reply.body.split('<h2>').length === entries + 1, reply);
    });
}

export async function benchInbox({ folder, rounds }) {
  const withInbox = (size, work) => {
    mkdirSync(join(folder, String(size)));
    return withDemo(BIN, join(folder, String(size)), async (demo) => work(await fill(demo, size)));
  };
  const figures = new Figures();
  await withInbox(USUAL, (usual) =>
    withInbox(LARGE, async (large) => {
      for (let round = 0; round < rounds; round++) {
        for (const [label, page] of Object.entries(PAGES)) {
          figures.add(`usual ${label}`, await usual(page));
          figures.add(`large ${label}`, await large(page));
        }
      }
    }),
  );
  printTable(
    [
      'The inbox, median',
      ...[LARGE, USUAL].map((size) => `${size.toLocaleString('en')} live grants`),
      'Growth',
    ],
    Object.keys(PAGES).map((label) => [
      label,
      ...figures.cells(`large ${label}`, `usual ${label}`, { field: 'p50', show: inMs }).slice(0, 3),
    ]),
  );
}
