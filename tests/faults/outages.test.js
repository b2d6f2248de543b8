import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addTeam, rotateKeys } from '@trustedlogin-node/connector';
import Sqlite from 'libsql';
import { describe, expect, it } from 'vitest';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { vaultStandIn } from '../stand-ins/vault.js';
import { cli, startService } from '../support/commands.js';
import { freePort } from '../support/ports.js';
import { DATABASES, storage } from '../support/scratch.js';
import { newTeamIn, withConnector } from '../support/seed.js';
import { FAULTS, faultyLink } from '../support/servers.js';
import { addPersonTo, signIn, TEST_SETTINGS } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { startSite } from '../support/world.js';

const SLOW = { timeout: 240_000 };

/** The SaaS and the Connector as real processes, with a breakable link in front of everything. */
async function setUp(database) {
  const [vault, elasticsearch] = [await vaultStandIn(), await elasticsearchStandIn()];
  const [saasPort, connectorPort] = [await freePort(), await freePort()];
  const shared = { ...TEST_SETTINGS, ...(await storage(database)) };
  const targets = {
    vault: vault.url,
    elasticsearch: elasticsearch.url,
    saas: `http://127.0.0.1:${saasPort}`,
    connector: `http://127.0.0.1:${connectorPort}`,
    database: shared.DATABASE_URL,
  };
  const links = {};
  for (const [name, url] of Object.entries(targets)) links[name] = url && (await faultyLink(url));
  if (links.database) shared.DATABASE_URL = links.database.url;

  const saasEnv = {
    ...shared,
    ...vault.env,
    PORT: String(saasPort),
    VAULT_ADDR: links.vault.url,
    ELASTICSEARCH_URL: links.elasticsearch.url,
  };
  const keys = await newTeamIn(shared);
  const saas = await startService('saas', saasEnv);
  const connectorEnv = {
    ...shared,
    PORT: String(connectorPort),
    TL_SAAS_URL: links.saas.url,
    TL_INTERNAL_URL: links.connector.url,
  };
  await withConnector(connectorEnv, async (core) => {
    await addTeam(core, keys);
    await addPersonTo(core, 'support@example.com', ['support']);
  });
  const connector = await startService('connector', connectorEnv);
  const base = { apiKey: keys.publicKey, saasUrl: links.saas.url, website: links.connector.url };
  const newSite = () => startSite(base, { config: { timeoutMs: 4000 } });
  const site = await newSite();
  const key = await site.grant();
  const keyPage = (await signIn(connector.url, 'support@example.com')).page;
  const paste = () => keyPage.submit('Log in', { key });
  const post = ({ url, fields }) => new Visitor().post(url, fields);
  const logIn = async () => {
    const page = await paste();
    return page.status === 200 ? post(page.form('Continue')) : page;
  };
  const expectRecovery = () =>
    expect.poll(async () => (await logIn()).text, { interval: 500 }).toContain('Admin area');
  const expectAlive = () => expect([saas.code, connector.code]).toEqual([undefined, undefined]);
  return {
    links,
    saas,
    saasEnv,
    connector,
    connectorEnv,
    elasticsearch,
    site,
    newSite,
    paste,
    post,
    logIn,
    expectRecovery,
    expectAlive,
  };
}

const refusal = (page) => `${page.status} ${page.root.querySelector('[role=alert]')?.text}`;
const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

describe.each(DATABASES)('on %s, down, hanging or answering rubbish:', (database) => {
  it('the SaaS and Vault mean a clear refusal, and Elasticsearch means nothing', SLOW, async () => {
    const { links, saas, saasEnv, elasticsearch, paste, post, logIn, expectRecovery, expectAlive } =
      await setUp(database);
    for (const fault of FAULTS) {
      const form = (await paste()).form('Continue');
      links.saas.set(fault);
      expect((await Promise.all([paste(), post(form)])).map(refusal), fault).toEqual([
        expect.stringMatching(/^503 The SaaS is unreachable/),
        expect.stringMatching(/^503 Support access could not be started/),
      ]);
      links.saas.set('up');
      await expectRecovery();

      links.vault.set(fault);
      expect(await Promise.all([paste().then(refusal), readiness(saas)]), fault).toEqual([
        expect.stringMatching(/^503 .*HTTP 503 \(unavailable\)/),
        200,
      ]);
      links.vault.set('up');
      await expectRecovery();

      links.elasticsearch.set(fault);
      expect([(await logIn()).status, await readiness(saas)], fault).toEqual([200, 200]);
    }
    links.elasticsearch.set('up');
    const recorded = JSON.parse(await cli('saas audit --team 1 --json', saasEnv)).map(({ id }) => id);
    await expect
      .poll(() =>
        elasticsearch
          .documents()
          .map(({ uid }) => uid)
          .sort(),
      )
      .toEqual(recorded.sort());
    expectAlive();
  });

  it('the Connector means no grant and no envelope', SLOW, async () => {
    const { links, newSite, connectorEnv, paste, expectRecovery, expectAlive } = await setUp(database);
    for (const fault of FAULTS) {
      // After a rotation the SaaS has to ask the Connector again.
      await withConnector(connectorEnv, rotateKeys);
      links.connector.set(fault);
      const site = await newSite();
      const [granting, pasted] = await Promise.all([
        site.panel().then((page) => page.submit('Grant access')),
        paste(),
      ]);
      expect([granting, pasted].map(refusal), fault).toEqual([
        expect.stringMatching(/^503 .*could not be reached, so nothing was granted/),
        expect.stringMatching(/^502 .*Connector endpoint/),
      ]);
      links.connector.set('up');
      await expectRecovery();
      expect(await site.grant()).toHaveLength(64);
    }
    expectAlive();
  });
});

it.runIf(DATABASES.includes('postgres'))(
  'PostgreSQL down, hanging or answering rubbish means 503 and not ready',
  SLOW,
  async () => {
    const { links, saas, connector, paste, post, expectRecovery, expectAlive } = await setUp('postgres');
    for (const fault of FAULTS) {
      const form = (await paste()).form('Continue');
      links.database.set(fault);
      const results = await Promise.all([
        paste().then(refusal),
        post(form).then(refusal),
        readiness(saas),
        readiness(connector),
      ]);
      expect(results, fault).toEqual([
        expect.stringMatching(/^503 The database is not available/),
        expect.stringMatching(/^503 Support access could not/),
        503,
        503,
      ]);
      links.database.set('up');
      await expectRecovery();
    }
    expectAlive();
  },
);

it(
  'a SQLite file that another program holds means 503, and one of rubbish stops start-up untouched',
  SLOW,
  async () => {
    const { saas, saasEnv, paste, post, expectRecovery } = await setUp('sqlite');
    const form = (await paste()).form('Continue');
    const file = join(saasEnv.TL_DATA_DIR, 'saas.db');
    const holder = new Sqlite(file);
    holder.exec('pragma busy_timeout = 5000; begin exclusive');
    expect(
      (await Promise.all([paste(), post(form), fetch(`${saas.url}/healthz`)])).map(({ status }) => status),
    ).toEqual([503, 503, 200]);
    holder.exec('rollback');
    holder.close();
    await expectRecovery();

    const { TL_DATA_DIR } = await storage();
    writeFileSync(join(TL_DATA_DIR, 'saas.db'), 'rubbish '.repeat(1000));
    await expect(cli('saas serve', { ...saasEnv, TL_DATA_DIR })).rejects.toThrow(
      /TL_DATA_DIR .* not a database\n$/,
    );
  },
);
