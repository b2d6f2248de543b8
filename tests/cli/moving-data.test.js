import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { vaultStandIn } from '../stand-ins/vault.js';
import { cli } from '../support/commands.js';
import { querying } from '../support/postgres.js';
import { DATABASES, newPostgres, tempDir } from '../support/scratch.js';
import { signIn, startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { startConnectorWorld, startSite } from '../support/world.js';

async function setUp() {
  const world = await startConnectorWorld({ clock: Date.now });
  const site = await startSite(world.base);
  const key = await site.grant();
  const owner = await world.saas.newOwner('owner@example.com');

  /** Starts both services anew with other storage, and logs in with the grant from before. */
  async function expectLoginWith(saasEnv, connectorEnv) {
    const saas = await startSaas({ env: { ...world.saas.env, ...saasEnv } });
    const connector = await startConnector(saas.url, { env: { ...world.connector.env, ...connectorEnv } });
    const { url, fields } = (
      await (await signIn(connector.url, 'support@example.com')).page.submit('Log in', { key })
    ).form('Continue');
    expect((await new Visitor().post(url, fields)).text).toContain('Admin area');
    expect(
      (
        await (
          await signIn(saas.url, 'owner@example.com')
        ).page.submit('Continue', { code: owner.recoveryCodes[0] })
      ).text,
    ).toContain('Acme');
    expect((await (await saas.newTeam()).grant()).secretId).toHaveLength(32);
    return saas;
  }
  return { ...world, expectLoginWith, stop: () => Promise.all([world.saas.stop(), world.connector.stop()]) };
}

it('a backup taken while the services are being written to is whole, and logs in', async () => {
  const { saas, connector, wire, stop, expectLoginWith } = await setUp();
  const [saasCopy, connectorCopy] = [join(tempDir(), 'new'), tempDir()];
  let backingUp = true;
  const writing = (async () => {
    for (let grants = 0; backingUp && grants < 5000; grants++) await wire.grant();
  })();
  await Promise.all([
    cli(['saas', 'backup', saasCopy], saas.env),
    cli(['connector', 'backup', connectorCopy], connector.env),
  ]);
  backingUp = false;
  await writing;
  await expect(cli(['saas', 'backup', saasCopy], saas.env)).rejects.toThrow('exists already');
  await stop();

  const restored = await expectLoginWith({ TL_DATA_DIR: saasCopy }, { TL_DATA_DIR: connectorCopy });
  const created = (await restored.events(wire)).filter(({ type }) => type === 'grant.created');
  expect(created).toHaveLength((await restored.count('grants')) - 1);
});

it.runIf(DATABASES.includes('postgres'))(
  'an installation copied into PostgreSQL and Vault logs in, and a second copy is refused',
  async () => {
    const { saas, connector, wire, stop, expectLoginWith } = await setUp();
    await Promise.all(Array.from({ length: 520 }, () => wire.grant()));
    const events = await saas.events(wire);
    await stop();
    const [vault, DATABASE_URL] = [await vaultStandIn(), await newPostgres()];
    expect(await cli('saas copy-to-postgres', { ...saas.env, ...vault.env, DATABASE_URL })).toContain(
      'moved 521 envelopes',
    );
    const counted = "select reltuples from pg_class where oid = 'trustedlogin_saas.grants'::regclass";
    expect(await querying(DATABASE_URL, counted), 'what the planner knows').toEqual([{ reltuples: 521 }]);
    await cli('connector copy-to-postgres', { ...connector.env, DATABASE_URL });
    await expect(cli('saas copy-to-postgres', { ...saas.env, DATABASE_URL })).rejects.toThrow(
      'Nothing was copied',
    );
    expect([
      vault.secrets.size,
      await querying(
        DATABASE_URL,
        "select id from trustedlogin_saas.grants where envelope not like 'vault:%'",
      ),
    ]).toEqual([521, []]);

    const moved = ({ env }) => ({
      DATABASE_URL,
      TL_DATA_DIR: tempDir(),
      TL_MASTER_KEY: readFileSync(join(env.TL_DATA_DIR, 'master.key'), 'utf8'),
    });
    const copy = await expectLoginWith({ ...moved(saas), ...vault.env }, moved(connector));
    expect((await copy.events(wire)).slice(0, events.length)).toEqual(events);
  },
);

it('moves envelopes into Vault once, and they still open', async () => {
  const [saas, vault] = [await startSaas(), await vaultStandIn()];
  const wire = await saas.newTeam();
  const grant = await wire.grant();
  await saas.stop();
  await expect(cli('saas move-to-vault', saas.env)).rejects.toThrow('VAULT_ADDR is not set');
  const env = { ...saas.env, ...vault.env };
  expect([await cli('saas move-to-vault', env), await cli('saas move-to-vault', env)]).toEqual([
    'Moved 1 envelope to Vault.\n',
    'Moved 0 envelopes to Vault.\n',
  ]);
  await startSaas({ env });
  expect([vault.secrets.size, wire.vendor.open((await wire.fetch(grant)).body)]).toEqual([
    1,
    grant.form.identifier,
  ]);
});
