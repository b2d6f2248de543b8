import { join } from 'node:path';
import { postgresStore, sqliteStore } from '@trustedlogin-node/agent';
import { describe, expect, it, onTestFinished } from 'vitest';
import { FollowedLog } from '../../packages/agent/src/stores/followed-log.ts';
import { spawnBriefly } from '../support/processes.js';
import { DATABASES, newPool, newPostgres, tempDir } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { startAgentWorld, startSite, visitorAs } from '../support/world.js';

/** A store as a host would write one, from the interface alone. */
function mapStore(values, logs) {
  return {
    get: async (key) => values.get(key),
    swap: async (key, expected, next) => values.get(key) === expected && Boolean(values.set(key, next)),
    async append(log, entry, keep) {
      const entries = logs.get(log) ?? [];
      logs.set(log, [{ position: (entries[0]?.position ?? 0) + 1, entry }, ...entries].slice(0, keep));
    },
    list: async (log, { limit, before = Number.POSITIVE_INFINITY }) =>
      (logs.get(log) ?? []).filter(({ position }) => position < before).slice(0, limit),
    drop: async (log) => void logs.delete(log),
  };
}

/** Two handles on one store, as two instances of a site have. */
async function pairOf(kind) {
  const place = {
    sqlite: () => join(tempDir(), 'agent.db'),
    postgres: newPostgres,
    custom: () => [new Map(), new Map()],
  };
  const open = {
    sqlite: sqliteStore,
    postgres: (url) => postgresStore(newPool(url)),
    custom: (maps) => mapStore(...maps),
  };
  const shared = await place[kind]();
  const stores = [open[kind](shared), open[kind](shared)];
  onTestFinished(() => Promise.all(stores.map((store) => store.close?.())));
  return stores;
}

describe.each([...DATABASES, 'custom'])('the %s store', (kind) => {
  it('lets exactly one of many swaps win', async () => {
    const stores = await pairOf(kind);
    for (const round of ['first', 'second']) {
      const expected = await stores[0].get('key');
      const won = await Promise.all(
        Array.from({ length: 20 }, (_, n) => stores[n % 2].swap('key', expected, `${round} ${n}`)),
      );
      expect(won.filter(Boolean)).toHaveLength(1);
      expect(await stores[1].get('key')).toBe(`${round} ${won.indexOf(true)}`);
    }
    expect(await stores[0].swap('absent', 'something', 'x')).toBe(false);
  });

  it('keeps logs apart, bounded and in pages', async () => {
    const stores = await pairOf(kind);
    await Promise.all(Array.from({ length: 30 }, (_, n) => stores[n % 2].append('busy', String(n), 100)));
    for (const entry of ['a', 'b', 'c', 'd']) await stores[0].append('short', entry, 3);
    const first = await stores[1].list('short', { limit: 2 });
    const rest = await stores[1].list('short', { limit: 2, before: first[1].position });
    expect([...first, ...rest].map(({ entry }) => entry)).toEqual(['d', 'c', 'b']);
    await stores[0].drop('short');
    expect([
      (await stores[1].list('short', { limit: 9 })).length,
      (await stores[1].list('busy', { limit: 99 })).length,
    ]).toEqual([0, 30]);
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

// On Linux, libsql's loader asks for Node's diagnostic report. This process has not loaded it yet.
it.runIf(process.platform === 'linux')(
  "opens SQLite without looking up the names of a host's visitors",
  async () => {
    const host = `
    import { once } from 'node:events';
    import { connect, createServer } from 'node:net';
    import { sqliteStore } from '${new URL('../../dist/agent/index.js', import.meta.url)}';

    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    await once(connect(server.address().port, '127.0.0.1'), 'connect');
    const { report } = process;
    const getReport = report.getReport.bind(report);
    const peers = new Set();
    report.getReport = () => {
      const made = getReport();
      for (const { remoteEndpoint } of made.libuv) if (remoteEndpoint) peers.add(remoteEndpoint.host);
      return made;
    };
    await sqliteStore().swap('key', undefined, 'value');
    console.log(JSON.stringify([[...peers], report.excludeNetwork]));
    process.exit();`;
    const { stdout } = await spawnBriefly(['--input-type=module', '-e', host], {}, { cwd: tempDir() }).exited;
    expect(JSON.parse(stdout)).toEqual([['127.0.0.1'], false]);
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
