import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../../apps/cli/src/program.ts';
import { cli, startDemo, startService } from '../support/commands.js';
import { freePort } from '../support/ports.js';
import { runCli } from '../support/processes.js';
import { fixture, storage } from '../support/scratch.js';
import { newTeamIn } from '../support/seed.js';
import { stub } from '../support/servers.js';
import { connectedWire, PASSWORD, TEST_SETTINGS } from '../support/services.js';
import { signInsOf } from '../support/sign-ins.js';
import { Visitor } from '../support/visitor.js';
import { clientHeaders, hex, sha256, wireOf } from '../support/wire.js';

const recording = fixture('wordpress.json');
const newEnv = async () => ({ ...TEST_SETTINGS, ...(await storage()) });
const linkIn = (text) => /http\S+token=\w+/.exec(text)[0];

async function expectOneLine(args, env, pattern) {
  const { code, stdout, stderr } = await runCli(args.split(' '), env);
  expect([code, stdout], args).toEqual([1, '']);
  expect(stderr).toMatch(/^trustedlogin: [^\n]+\n$/);
  expect(stderr).toMatch(pattern);
  expect(stderr).not.toMatch(/\bSECRET/);
}

describe('a mistake gets one line that names it', () => {
  it.each([
    ['sass', {}, /unknown command/],
    ['saas team create', {}, /--name/],
    ['saas team create --name A --id x', {}, /--id must/],
    ['saas team create --name A --privte-key=SECRET-VALUE', {}, /unknown option/],
    ['saas team create --name A --private-key SECRET', {}, /--private-key must be 8/],
    ['saas team pause 9', {}, /no team with account id 9/],
    ['demo --port 70000', {}, /--port must/],
    ['connector keys import missing.json', {}, /no such file/],
    ['connector serve', {}, /TL_SAAS_URL is required/],
    ['saas serve', { PORT: 'http' }, /PORT must/],
    ['saas serve', { TL_MASTER_KEY: 'SECRET' }, /TL_MASTER_KEY must be 64 hex/],
    ['saas serve', { TL_PUBLIC_URL: 'example.com' }, /TL_PUBLIC_URL must/],
    ['saas serve', { DATABASE_URL: 'postgres://user:SECRET@127.0.0.1/db' }, /TL_MASTER_KEY is required/],
    ['saas serve', { VAULT_ADDR: 'http://127.0.0.1:1' }, /VAULT_TOKEN/],
  ])('%s with %j', async (args, env, pattern) =>
    expectOneLine(args, { ...(await newEnv()), ...env }, pattern),
  );

  it('a database that does not answer', async () => {
    const DATABASE_URL = `postgres://user:SECRET@127.0.0.1:${await freePort()}/db?connect_timeout=1`;
    await expectOneLine(
      'saas serve',
      { ...(await newEnv()), DATABASE_URL, TL_MASTER_KEY: hex(32) },
      /DATABASE_URL .*ECONNREFUSED/,
    );
  });

  it.each([0, 1, 2])("the demo's port number %i taken", async (taken) => {
    const port = await freePort(3);
    await stub(undefined, port + taken);
    await expectOneLine(
      `demo --port ${port}`,
      await storage(),
      new RegExp(`Port ${port + taken} .*already in use`),
    );
  });
});

it('explains every command with an example', async () => {
  function explain(command, path) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help, path).toContain(`Example:\n  ${path}`);
    return command.commands.reduce((count, each) => count + explain(each, `${path} ${each.name()}`), 1);
  }
  expect(explain(createProgram(), 'trustedlogin')).toBeGreaterThan(40);
  expect(await cli('saas team create --help', await newEnv())).toContain(
    'Example:\n  trustedlogin saas team create',
  );
});

it('manages a team whether or not the SaaS runs, and a change holds when the command returns', async () => {
  const env = await newEnv();
  const { accountId, publicKey, privateKey } = recording.team;
  const created = await cli(
    `saas team create --name Acme --id ${accountId} --public-key ${publicKey} --private-key - --json`,
    env,
    { input: `${privateKey}\r\n` },
  );
  expect(JSON.parse(created)).toEqual(recording.team);
  await expectOneLine(`saas team create --name Twin --public-key ${publicKey}`, env, /Another team/);

  const saas = await startService('saas', env);
  const wire = await connectedWire(saas.url, recording.team);
  const grant = await wire.grant({ metaData: { reference_id: '\u001b[2Jcleared' } });
  const after = async (line) => (await cli(line, env)) && (await wire.lookUp(grant)).status;
  expect([
    await after('saas team pause 7'),
    await cli('saas team list', env),
    await after('saas team resume 7'),
  ]).toEqual([423, expect.stringMatching(/7 +Acme +paused/), 200]);
  await cli('saas team set-tickets 7 off', env);
  expect([(await wire.verify(grant)).status, await after('saas team rotate-keys 7')]).toEqual([204, 403]);
  expect(await cli('saas audit --team 7', env)).toMatch(
    /grant.created.*reference {2}\[2Jcleared[\s\S]*team.paused +operator/,
  );
  expect(linkIn(await cli('saas user invite owner@example.com --team 7', env))).toContain(saas.url);

  await cli('saas team delete 7', env);
  expect(JSON.parse(await cli('saas team list --json', env))).toEqual([]);
  expect(JSON.parse(await cli('saas team create --name Acme --json', env)).accountId).toBe(8);
  expect(await saas.stop()).toMatchObject({ code: 0, stderr: '' });
  expect(saas.stdout).toContain('"route":"/api/v1/accounts/:accountId/sites","status":403');
});

it('sets a Connector up from a settings file saved on Windows, and checks a key without showing a secret', async () => {
  const saasEnv = await newEnv();
  const keys = await newTeamIn(saasEnv);
  const saas = await startService('saas', saasEnv);
  const env = await storage();
  const inFolder = (name, content) => writeFileSync(join(env.TL_DATA_DIR, name), content);
  inFolder('.env', Buffer.from(`\uFEFFTL_SAAS_URL=${saas.url}/api/v1/\r\n`, 'utf16le'));
  inFolder('key.txt', `\uFEFF${keys.privateKey}\r\n`);
  inFolder('keys.json', JSON.stringify(recording.connectorKeysOption));
  await expectOneLine(
    `connector team add --id 1 --public-key ${keys.publicKey} --private-key SECRET-BUT-WRONG`,
    env,
    /does not accept these credentials/,
  );
  expect(
    await cli(`connector team add --id 1 --public-key ${keys.publicKey} --private-key-file key.txt`, env),
  ).toContain('connects when the Connector starts');
  expect(await cli('connector keys import keys.json', env)).toContain(
    sha256(recording.connectorKeysOption.public_key),
  );

  const connector = await startService('connector', env);
  await expect.poll(() => connector.stdout).toContain('one-time link');
  expect((await new Visitor().get(linkIn(connector.stdout))).text).toContain('Create the admin account');
  const invited = await new Visitor().get(
    linkIn(await cli('connector user add support@example.com --role support', env)),
  );
  expect((await invited.submit('Save password', { password: PASSWORD })).text).toContain('Access key');

  const wire = wireOf(saas.url, keys, { publicKey: recording.connectorKeysOption.public_key });
  const grant = await wire.grant();
  await cli('connector keys rotate', env);
  expect(await cli(`connector check ${grant.accessKey}`, env)).toBe('https://customer.example\n');
  await connector.stop();
  await cli('connector keys rotate', env);
  expect(await cli(`connector check ${grant.accessKey}`, env)).toBe('https://customer.example\n');
  await wire.revoke(grant);
  await expectOneLine(`connector check ${grant.accessKey}`, env, /was revoked/);

  await cli('connector keys export backup.json', env);
  expect(statSync(join(env.TL_DATA_DIR, 'backup.json')).mode & 0o777).toBe(0o600);
  await expectOneLine('connector keys export backup.json', env, /exists already/);
  const listed = await cli('connector keys list', env);
  await expectOneLine(`connector keys retire ${/(\w+) +older/.exec(listed)[1]}`, env, /stops working.*--yes/);
  inFolder('teams.json', JSON.stringify([...recording.connectorTeamsOption, { account_id: 8 }]));
  await expectOneLine('connector team import teams.json', env, /public_key is required/);
  expect([
    await cli('connector keys list', env),
    (await cli('connector team list', env)).trim().split('\n'),
  ]).toEqual([listed, [expect.any(String), expect.stringMatching(/^1 +Acme .*connected$/)]]);
});

it('stops at a wrong or missing master key, and overwrites nothing', async () => {
  const env = { ...(await newEnv()), TL_SAAS_URL: 'http://127.0.0.1:1' };
  const keys = await cli('connector keys list', env);
  const file = join(env.TL_DATA_DIR, 'master.key');
  const right = readFileSync(file, 'utf8');
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await expectOneLine(
    'connector serve',
    { ...env, TL_MASTER_KEY: hex(32) },
    /TL_MASTER_KEY is not the master key/,
  );
  rmSync(file);
  await expectOneLine('connector serve', env, /master key is missing/);
  expect([existsSync(file), await cli('connector keys list', { ...env, TL_MASTER_KEY: right })]).toEqual([
    false,
    keys,
  ]);
});

it("gives `serve` none of the demo's sign-ins or keys, even in the same data folder", async () => {
  const env = await storage();
  const demo = await startDemo(env);
  await expect.poll(() => demo.stdout).toContain('Ctrl-C');
  const { support, owner } = signInsOf(demo.stdout);
  const saas = await startService('saas', env);
  const connector = await startService('connector', { ...env, TL_SAAS_URL: saas.url });
  const outcomes = async (saasUrl, connectorUrl) => [
    (await (await new Visitor().get(saasUrl)).submit('Sign in', owner)).status,
    (await (await new Visitor().get(connectorUrl)).submit('Sign in', support)).status,
    (
      await fetch(`${saasUrl}/api/v1/sites/x`, {
        method: 'DELETE',
        headers: clientHeaders({ publicKey: 'demo-public-api-key' }),
      })
    ).status,
  ];
  expect([await outcomes(demo.saas, demo.connector), await outcomes(saas.url, connector.url)]).toEqual([
    [200, 200, 404],
    [401, 401, 401],
  ]);
});
