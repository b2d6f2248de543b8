import { join } from 'node:path';
import { mysqlStore, postgresStore, sqliteStore } from '@trustedlogin-node/agent';
import { storeSuite } from '@trustedlogin-node/agent/store-suite';
import { createPool } from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { FollowedLog } from '../../packages/agent/src/stores/followed-log.ts';
import { mapStore } from '../support/map-store.js';
import { newMysql, newMysqlPool, TEST_MYSQL_URL } from '../support/mysql.js';
import { DATABASES, newPool, newPostgres, tempDir } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { newAgent, startAgentWorld, startSite, visitorAs } from '../support/world.js';

const KINDS = [...DATABASES, ...(TEST_MYSQL_URL ? ['mysql'] : []), 'custom'];

/** Gives new handles on one store, as the instances of a site have. */
async function newStore(kind) {
  const place = {
    sqlite: () => join(tempDir(), 'agent.db'),
    postgres: newPostgres,
    mysql: newMysql,
    custom: () => [new Map(), new Map()],
  };
  const open = {
    sqlite: sqliteStore,
    postgres: (url) => postgresStore(newPool(url)),
    mysql: (url) => mysqlStore(newMysqlPool(url)),
    custom: (maps) => mapStore(...maps),
  };
  const shared = await place[kind]();
  return () => open[kind](shared);
}

async function pairOf(kind) {
  const open = await newStore(kind);
  const stores = [open(), open()];
  onTestFinished(() => Promise.all(stores.map((store) => store.close?.())));
  return stores;
}

describe.each(KINDS)('the %s store', (kind) => {
  let open;
  it.each(storeSuite(() => open()))('$name', async ({ run }) => {
    open = await newStore(kind);
    await expect(run()).resolves.toBeUndefined();
  });

  it('lets a long log outgrow its bound by a hundredth at most', async () => {
    const [store] = await pairOf(kind);
    for (let n = 0; n < 555; n++) await store.append('long', String(n), 500);
    const entries = await store.list('long', { limit: 999 });
    expect([entries[0].entry, entries.length >= 500 && entries.length <= 505]).toEqual(['554', true]);
  });

  async function twoInstances() {
    const [first, second] = await pairOf(kind);
    const world = await startAgentWorld({ config: { store: first } });
    const other = await startSite(world.base, { config: { store: second, siteUrl: world.site.url } });
    return { ...world, a: world.site, b: other };
  }

  it('makes one grant of clicks that come at once', async () => {
    const { a, b, saas } = await twoInstances();
    const pages = await Promise.all(
      [a, a, b, b].map(({ panelUrl }, n) => visitorAs(n % 2 ? 'admin' : 'second', panelUrl).get(panelUrl)),
    );
    const results = await Promise.all([...pages, ...pages].map((page) => page.submit('Grant access')));
    expect(new Set(results.map((page) => page.value('tl-access-key')))).toEqual(
      new Set([expect.stringMatching(/^[0-9a-f]{64}$/)]),
    );
    expect([await saas.count('grants'), (await a.ledger()).grants.length]).toEqual([1, 1]);
  });

  it('lets one ticket in once across instances, and refuses on one what the other revoked', async () => {
    const { a, b, formFor, logIn } = await twoInstances();
    const accessKey = await a.grant();
    const form = await formFor(accessKey);
    const pages = await Promise.all([a, b].map(({ loginUrl }) => new Visitor().post(loginUrl, form)));
    expect(pages.map(({ status }) => status).sort()).toEqual([200, 403]);

    const support = await logIn(accessKey, { at: b });
    expect((await support.next()).status).toBe(200);
    await a.revoke();
    expect((await support.next()).status).toBe(403);
  });
});

const POOLS = {
  postgres: [newPostgres, (connectionString) => new pg.Pool({ connectionString }), postgresStore],
  mysql: [newMysql, createPool, mysqlStore],
};

it.for(Object.keys(POOLS))(
  'goes on with the %s pool of a hot reload, once the first has ended',
  async (kind, { skip }) => {
    skip(!KINDS.includes(kind));
    const [newDatabase, poolAt, storeOn] = POOLS[kind];
    const [{ site }, url] = [await startAgentWorld(), await newDatabase()];
    const [first, second] = [poolAt(url), poolAt(url)];
    onTestFinished(() => second.end());
    const agents = [first, second].map((pool) => newAgent({ ...site.settings, store: storeOn(pool) }));
    await first.end();
    expect([agents[0] === agents[1], await agents[1].accessOf()]).toEqual([
      true,
      expect.objectContaining({ grant: null }),
    ]);
  },
);

it('follows a log by position, and finds an entry that was committed after a later one', async () => {
  const logs = new Map([['log', []]]);
  const commit = (position) =>
    logs.set(
      'log',
      [...logs.get('log'), { position, entry: String(position) }].sort((a, b) => b.position - a.position),
    );
  const seen = [];
  const log = new FollowedLog(mapStore(new Map(), logs), 'log', 999, (entry) => seen.push(entry));
  for (let position = 1; position <= 100; position++) if (position !== 50) commit(position);
  await log.catchUp();
  expect(seen.splice(0)).toHaveLength(99);

  for (const position of [50, 101]) commit(position);
  await log.catchUp();
  expect(seen.splice(0)).toEqual(['101']);
  await log.review();
  expect(seen).toEqual(['50']);
});
