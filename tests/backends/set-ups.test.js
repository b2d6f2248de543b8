// Back ends that are set up in a way that cannot work, or will stop working.
import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { searchEvents } from '../../apps/saas/src/audit/search.ts';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { vaultStandIn } from '../stand-ins/vault.js';
import { DATABASES, testClock } from '../support/scratch.js';
import { untrustedServer } from '../support/servers.js';
import { startSaas } from '../support/services.js';
import { sealedGrant } from '../support/wire.js';

const TL_METRICS_TOKEN = 'dummy-metrics-token';
const metricsOf = async ({ url }) =>
  (await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${TL_METRICS_TOKEN}` } })).text();

describe('Vault', () => {
  async function setUp(prepare) {
    const clock = testClock();
    const vault = await vaultStandIn({ clock });
    const saas = await startSaas({
      clock,
      env: { ...vault.env, TL_METRICS_TOKEN, ...prepare(vault, clock) },
    });
    return { clock, vault, saas };
  }

  it.each([
    [{ cas_required: true }, 200, 201],
    [{ version: 1 }, 503, 503, 'KV version 1'],
    [{ deletion_time: '2027-01-01T00:00:00Z' }, 503, 503, 'delete_version_after'],
  ])('with a mount of %j', async (kv, ready, granted, named) => {
    const { saas, vault } = await setUp((each) => void Object.assign(each.kv, kv));
    if (named) await expect.poll(() => saas.logs.join()).toContain(named);
    expect([(await fetch(`${saas.url}/readyz`)).status, vault.secrets.size]).toEqual([ready, 0]);
    const wire = await saas.newTeam();
    expect((await wire.post(sealedGrant(wire.vendor.publicKey))).status).toBe(granted);
  });

  it('warns of a mount that is changed for the worse, and stays ready for revocations', async () => {
    const { saas, vault } = await setUp(() => {});
    const wire = await saas.newTeam();
    await saas.runJobs();
    vault.kv.deletion_time = '2027-01-01T00:00:00Z';
    expect((await wire.post(sealedGrant(wire.vendor.publicKey))).status).toBe(503);
    expect([(await fetch(`${saas.url}/readyz`)).status, saas.core.warnings.all]).toEqual([
      200,
      [expect.stringContaining('delete_version_after')],
    ]);
  });

  it('never tries a wrong secret id often enough to lock the role, and recovers', async () => {
    const { saas, vault, clock } = await setUp((each) => {
      each.authMethods.add('approle');
      return { VAULT_TOKEN: '', VAULT_ROLE_ID: 'role', VAULT_SECRET_ID: 'secret' };
    });
    for (let minute = 0; minute < 15; minute++) {
      await saas.runJobs();
      expect((await fetch(`${saas.url}/readyz`)).status).toBe(503);
      clock.advance(MINUTE_MS);
    }
    expect([vault.requests.length, saas.logs.join()]).toEqual([
      2,
      expect.stringContaining('refuses VAULT_ROLE_ID'),
    ]);
    vault.roles.set('app', { role_id: 'role', secret_id: 'secret', token_ttl: '1h', token_max_ttl: '4h' });
    clock.advance(3 * MINUTE_MS);
    expect([(await fetch(`${saas.url}/readyz`)).status, saas.core.warnings.all]).toEqual([200, []]);
  });

  it.each([
    [undefined, 1],
    [3600, 0],
  ])(
    'warns of a token with the period %s in the log, the metrics and the dashboard %i times',
    async (period, count) => {
      const { saas } = await setUp((vault, clock) => {
        vault.tokens.set('token', {
          ttl: 3600,
          period,
          until: clock() + HOUR_MS,
          last: clock() + 768 * HOUR_MS,
        });
        return { VAULT_TOKEN: 'token' };
      });
      await saas.runJobs();
      const { text } = await (await saas.newOwner('owner@example.com')).open();
      for (const place of [text, saas.logs.join()])
        expect(place.split('Use a periodic token').length - 1).toBe(count);
      expect(await metricsOf(saas)).toContain(`trustedlogin_warnings ${count}`);
    },
  );
});

it('names an untrusted certificate of either', async () => {
  const url = await untrustedServer();
  const saas = await startSaas({ env: { VAULT_ADDR: url, VAULT_TOKEN: 'token', ELASTICSEARCH_URL: url } });
  await expect
    .poll(() => saas.core.warnings.all.toSorted())
    .toEqual(
      ['Elasticsearch', 'Vault'].map((name) =>
        expect.stringMatching(new RegExp(`^${name}.*NODE_EXTRA_CA_CERTS`)),
      ),
    );
});

it('names what a cloud host needs, and nothing once that is set', async () => {
  const { logs } = await startSaas({ env: { K_SERVICE: 'saas' } });
  expect(logs.join()).toMatch(/HOST=0.0.0.0.*TL_PUBLIC_URL.*wipes the disk/s);
  const env = {
    K_SERVICE: 'saas',
    HOST: '127.0.0.1',
    TL_PUBLIC_URL: 'https://a.example',
    TL_DATA_DIR_LASTS: 'true',
  };
  expect((await startSaas({ env })).core.warnings.all).toEqual([]);
});

describe.each(DATABASES)('Elasticsearch beside %s', (database) => {
  async function setUp() {
    const [server, clock] = [await elasticsearchStandIn(), testClock()];
    const saas = await startSaas({ database, clock, env: { ...server.env, TL_METRICS_TOKEN } });
    const wire = await saas.newTeam();
    await wire.grant({ siteUrl: 'https://needle-1.example' });
    await expect.poll(() => server.documents().length).toBe(3);
    await expect.poll(() => metricsOf(saas)).toContain('waiting_events 0');
    // Pushes what came before out of the newest rows, which every search takes from the database.
    const bury = () =>
      saas.core.db.write(async (tx) => {
        const { id: _, ...row } = await tx.selectFrom('events').selectAll().orderBy('id').executeTakeFirst();
        const rows = Array.from({ length: 1000 }, (_, n) => ({ ...row, uid: `filler-${n}`, shipAt: null }));
        await tx.insertInto('events').values(rows).execute();
        const [index] = server.indexes.values();
        for (const each of rows) index.documents.set(each.uid, { ...each, id: 0, text: '' });
        index.refreshedAt = undefined;
      });
    const found = async () =>
      (await searchEvents(saas.core, await saas.teamOf(wire), { text: 'needle' }, { limit: 5 })).rows.length;
    return { server, clock, saas, wire, bury, found };
  }

  it('finds and reports the events that it turns away', async () => {
    const { server, clock, saas, wire, bury, found } = await setUp();
    server.refuse = () => 429;
    await wire.grant({ siteUrl: 'https://needle-2.example' });
    await expect.poll(() => saas.logs.join()).toMatch(/HTTP 429.*disk is full/);
    await bury();
    expect([await found(), await metricsOf(saas)]).toEqual([
      2,
      expect.stringMatching(/warnings 1[\s\S]*waiting_events 1/),
    ]);
    server.refuse = undefined;
    await expect.poll(() => clock.advance(2000) ?? saas.core.warnings.all).toEqual([]);
  });

  it.each([
    ['new', ({ indexes }) => indexes.clear()],
    ['emptied', ({ indexes }) => [...indexes.values()][0].documents.clear()],
  ])('is sent everything again when it is %s, and no search misses anything meanwhile', async (_, lose) => {
    const { server, bury, found } = await setUp();
    await bury();
    lose(server);
    expect(await found()).toBe(1);
    await expect.poll(() => server.documents().length).toBe(1003);
    expect(await found()).toBe(1);
  });

  it('is not taken to have removed what it refused to', async () => {
    const { server, saas } = await setUp();
    server.refuseRemoval = 429;
    const removal = () => saas.core.eventIndex.removeBefore(Date.now()).catch(({ message }) => message);
    await expect.poll(removal).toContain('HTTP 429');
  });

  it.each([{ timed_out: true }, { _shards: { failed: 1 } }])(
    'is not believed when it answers %j',
    async (flaw) => {
      const { server, bury, found } = await setUp();
      await bury();
      server.answer = (request) => ({
        ...server.reply(request),
        ...(request.url.endsWith('_search') && { body: { ...flaw, hits: { hits: [] } } }),
      });
      expect(await found()).toBe(1);
    },
  );
});
