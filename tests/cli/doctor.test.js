import { expect, it } from 'vitest';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { ROOT_TOKEN, vaultStandIn } from '../stand-ins/vault.js';
import { cli } from '../support/commands.js';
import { mailServer } from '../support/mail.js';
import { runCli } from '../support/processes.js';
import { proxyServer } from '../support/proxy.js';
import { DATABASES, tempDir } from '../support/scratch.js';
import { certificateFor, stub, withTls } from '../support/servers.js';
import { startConnector, startSaas } from '../support/services.js';

async function doctor(env) {
  const { code, stdout, stderr } = await runCli(['doctor', '--json'], env);
  expect(stderr).toBe('');
  const findings = JSON.parse(stdout);
  const bad = findings.filter(({ status }) => status !== 'ok').map(({ check, detail }) => [check, detail]);
  return { code, stdout, checks: findings.map(({ check }) => check), bad: Object.fromEntries(bad) };
}

async function setUp() {
  const [vault, elasticsearch, { TL_SMTP_URL }] = [
    await vaultStandIn(),
    await elasticsearchStandIn(),
    await mailServer(),
  ];
  const provider = await stub(() => ({
    body: { issuer: provider.issuer ?? provider.url },
    headers: provider.headers,
  }));
  const saas = await startSaas({
    database: DATABASES.at(-1),
    env: { ...vault.env, ...elasticsearch.env, TL_SMTP_URL },
  });
  const connector = await startConnector(saas.url, {
    env: { TL_OIDC_ISSUER: provider.url, TL_OIDC_CLIENT_ID: 'id' },
  });
  return {
    vault,
    elasticsearch,
    provider,
    saas,
    connector,
    wire: await connector.connect(await saas.newKeys()),
  };
}

it('passes what works, and gives each fault its line and its fix, with no secret', async () => {
  const { vault, elasticsearch, provider, saas, connector, wire } = await setUp();
  expect(await Promise.all([doctor(saas.env), doctor(connector.env)])).toMatchObject([
    {
      code: 0,
      checks: expect.arrayContaining([
        'database',
        'public URL',
        'mail',
        'Vault',
        'Elasticsearch',
        'Connector of team 1',
      ]),
    },
    {
      code: 0,
      checks: [
        'database',
        'public URL',
        'SaaS',
        'clock of the SaaS',
        'team 1',
        'identity provider',
        'clock of the identity provider',
      ],
    },
  ]);
  expect([vault.secrets.size, elasticsearch.documents().filter(({ teamId }) => !teamId)]).toEqual([0, []]);

  vault.sealed = true;
  elasticsearch.refuse = () => 403;
  provider.headers = { date: new Date(Date.now() + 120_000).toUTCString() };
  await connector.stop();
  await saas.core.signatureKeys.verify({ id: 1, endpoint: `${provider.url}/` }, {}).catch(() => {});
  const TL_SMTP_URL = saas.env.TL_SMTP_URL.replace('p%40ss', 'MARKER');
  const [ofSaas, ofConnector] = await Promise.all([
    doctor({ ...saas.env, TL_SMTP_URL, TL_PUBLIC_URL: provider.url }),
    doctor(connector.env),
  ]);
  const saying = (fixes) =>
    Object.fromEntries(Object.entries(fixes).map(([check, fix]) => [check, expect.stringContaining(fix)]));
  expect([ofSaas.code, ofSaas.bad]).toEqual([
    1,
    saying({
      'public URL': 'not as this service',
      mail: 'TL_SMTP_URL',
      Vault: 'sealed',
      Elasticsearch: 'create_doc',
      'Connector of team 1': 'set-endpoint',
    }),
  ]);
  expect([ofConnector.code, ofConnector.bad]).toEqual([
    1,
    saying({
      'public URL': 'Start the service',
      'team 1': 'can be reached from the SaaS',
      'clock of the identity provider': 'NTP',
    }),
  ]);
  expect(ofSaas.stdout + ofConnector.stdout).not.toMatch(
    new RegExp(`MARKER|${ROOT_TOKEN}|${wire.keys.privateKey}|${wire.keys.publicKey}`),
  );
});

it('goes on without a database, and creates no service that is not there', async () => {
  const vault = await vaultStandIn();
  const env = {
    ...vault.env,
    TL_MASTER_KEY: '1'.repeat(64),
    DATABASE_URL: 'postgres://user:MARKER@127.0.0.1:1/db',
    PORT: '1',
  };
  const { checks, bad, stdout } = await doctor(env);
  expect([checks, Object.keys(bad), stdout.includes('MARKER')]).toEqual([
    ['database', 'public URL', 'Vault'],
    ['database', 'public URL'],
    false,
  ]);
  expect((await runCli(['doctor'], { TL_DATA_DIR: tempDir() })).stderr).toContain(
    'No service is set up here',
  );
});

it('reaches every back end through a tunnel of the proxy', async () => {
  const { vault, elasticsearch, provider, saas, connector } = await setUp();
  const servers = {
    'vault.test': vault,
    'search.test': elasticsearch,
    'id.test': provider,
    'saas.test': saas,
  };
  const certificate = certificateFor(...Object.keys(servers));
  const proxy = await proxyServer();
  for (const [name, { url }] of Object.entries(servers)) proxy.ports[name] = await withTls(url, certificate);
  provider.issuer = 'https://id.test';
  const env = { ...proxy.env, NODE_EXTRA_CA_CERTS: certificate.file };
  const results = await Promise.all([
    doctor({
      ...saas.env,
      ...env,
      VAULT_ADDR: 'https://vault.test',
      ELASTICSEARCH_URL: 'https://search.test',
    }),
    doctor({ ...connector.env, ...env, TL_SAAS_URL: 'https://saas.test', TL_OIDC_ISSUER: provider.issuer }),
  ]);
  expect(results.map(({ bad }) => bad)).toEqual([{}, {}]);
  expect(new Set(proxy.asked)).toEqual(new Set(Object.keys(servers).map((name) => `CONNECT ${name}:443`)));
});

it("lists a team's live grants", async () => {
  const saas = await startSaas();
  const wire = await saas.newTeam();
  await wire.revoke(await wire.grant());
  const { secretId } = await wire.grant({
    siteUrl: 'https://shop.example',
    metaData: { reference_id: 'T-1' },
  });
  const printed = await cli('saas grants list --team 1 --json', saas.env);
  expect([JSON.parse(printed), printed.includes(secretId)]).toMatchObject([
    [{ siteUrl: 'https://shop.example', reference: 'T-1', expiresAt: null, used: false }],
    false,
  ]);
});
