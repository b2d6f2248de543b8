import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceLicenses, requireTeam } from '@trustedlogin-node/connector';
import { MasterKey } from '@trustedlogin-node/crypto';
import { deleteTeam, openSaas, readSaasSettings } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { uploadedLicenses } from '../../apps/connector/src/help-desks/licenses.ts';
import { setWebhook, webhookOf } from '../../apps/saas/src/webhooks/settings.ts';
import { vaultStandIn } from '../stand-ins/vault.js';
import { cli } from '../support/commands.js';
import { freePort } from '../support/ports.js';
import { BIN, runCli, spawnNode } from '../support/processes.js';
import { DATABASES, storage, tempDir, testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { enrol, signIn, startConnector, startSaas } from '../support/services.js';
import { hex } from '../support/wire.js';

/** Every stored value that looks encrypted, in whichever table, so that a new column cannot be forgotten. */
async function ciphertextsOf({ core }, vault) {
  const tables = await core.db.read.introspection.getTables();
  const own = tables.filter(({ schema }) => schema === core.db.schema || !core.db.schema);
  const rows = await Promise.all(own.map(({ name }) => core.db.read.selectFrom(name).selectAll().execute()));
  const inVault = [...(vault?.secrets.values() ?? [])].flat().map(({ data }) => data.ciphertext);
  return [...rows.flat().flatMap(Object.values), ...inVault].filter((value) =>
    /^(?![0-9a-f]+$)[\w+/]{54,}=*$/.test(value),
  );
}

const saasWith = async (env, clock) => startSaas({ clock, env: { ...env, PORT: String(await freePort()) } });

describe.each(DATABASES)('rotating the master key on %s', (database) => {
  it('loses nothing across a kill, two instances and Vault, and leaves nothing as it was', async () => {
    const [vault, clock, old, next] = [await vaultStandIn(), testClock(), hex(32), hex(32)];
    const base = { ...(await storage(database)), TL_MASTER_KEY: old };
    const env = { ...base, ...vault.env, TL_NEXT_MASTER_KEY: next };
    const early = await saasWith(base, clock);
    const owner = await early.newOwner('owner@example.com');
    const grants = [await owner.wire.grant()];
    const [a, b] = [await saasWith(env, clock), await saasWith(env, clock)];
    const [wire, wireB] = [owner.wire.at(a.url), owner.wire.at(b.url)];
    for (let n = 0; n < 25; n++) grants.push(await wire.grant());
    const { url } = await stub();
    await setWebhook(a.core, await a.teamOf(wire), { url }, {});
    const signingKey = a.core.signingKey;

    expect((await runCli(['saas', 'rotate-master-key'], env)).stderr).toMatch(
      /does not have the next key.*Nothing was changed/,
    );
    await early.stop();
    const before = await ciphertextsOf(a, vault);
    expect(before).toHaveLength(28);

    let writes = 0;
    const killed = spawnNode([BIN, 'saas', 'rotate-master-key'], env);
    vault.answer = (request) => {
      const reply = vault.reply(request);
      return request.method === 'DELETE' && ++writes >= 3 && !killed.signal
        ? killed.stop('SIGKILL').then(() => reply)
        : reply;
    };
    expect((await killed.exited).signal).toBe('SIGKILL');
    for (const grant of grants) expect((await wireB.fetch(grant)).status).toBe(200);
    const resumed = cli('saas rotate-master-key', env);
    grants.push(await wire.grant(), await wireB.grant());
    expect(await resumed).toContain('the old key opens none');

    const after = await ciphertextsOf(a, vault);
    expect(after.filter((value) => before.includes(value))).toEqual([]);
    const opensWith = (key) =>
      after.filter((value) =>
        grants.some(({ secretId }) => new MasterKey(key).tryDecrypt(`envelope 1 ${secretId}`, value)),
      ).length;
    expect([opensWith(old), opensWith(next)]).toEqual([0, grants.length]);
    expect((await runCli(['saas', 'team', 'list'], base)).stderr).toContain('It has been rotated');

    const c = await saasWith({ ...base, ...vault.env, TL_MASTER_KEY: next }, clock);
    for (const grant of grants)
      expect(wire.vendor.open((await wire.at(c.url).fetch(grant)).body)).toBe(grant.form.identifier);
    clock.advance(60_000);
    const again = await (await signIn(c.url, 'owner@example.com')).page.submit('Continue', {
      code: owner.code(),
    });
    expect([
      (await wire.at(c.url).lookUp(grants[0])).status,
      (await owner.get(`${c.url}/teams/1`)).url,
      again.status,
      c.core.signingKey,
      webhookOf(c.core, await c.teamOf(wire)).url,
    ]).toEqual([200, `${c.url}/teams/1`, 200, signingKey, url]);

    // With the old key, nobody can put words into a page or a sign-in any more.
    const newsBy = async (key) => {
      const cookie = `tl_saas_news=${encodeURIComponent(new MasterKey(key).encrypt('note news', 'FORGED'))}`;
      return (await (await fetch(`${c.url}/sign-in`, { headers: { cookie } })).text()).includes('FORGED');
    };
    expect([await newsBy(old), await newsBy(next)]).toEqual([false, true]);
  });
});

it('rotates the generated key of two running services that share a folder, one after the other', async () => {
  const env = { TL_DATA_DIR: tempDir() };
  const saas = await startSaas({ env });
  const connector = await startConnector(saas.url, { env });
  const wire = await connector.connect(await saas.newKeys());
  const support = await connector.signInAs('support@example.com');
  await connector.addPerson('other@example.com');
  const other = await signIn(connector.url, 'other@example.com');
  await enrol(Object.assign(other, { page: await other.get(`${connector.url}/account/two-step`) }));
  const team = await requireTeam(connector.core, 1);
  await replaceLicenses(
    connector.core,
    team,
    Array.from({ length: 250 }, (_, n) => ({ email: 'a@example.com', license: `LICENSE-${n}` })),
  );
  const grant = await wire.grant();
  const logsIn = async () => (await support.paste(grant.accessKey)).form('Continue to the site').fields;
  await logsIn();
  const old = readFileSync(join(env.TL_DATA_DIR, 'master.key'), 'utf8');
  const before = await ciphertextsOf(connector);
  expect(before).toHaveLength(254);

  expect(await cli('saas rotate-master-key', env)).toContain('saas.key');
  expect(await logsIn()).toEqual(grant.form);
  expect(await cli('connector rotate-master-key', env)).toContain('master.key');
  expect((await ciphertextsOf(connector)).filter((value) => before.includes(value))).toEqual([]);
  expect([await logsIn(), (await uploadedLicenses(connector.core, team, ['a@example.com'])).length]).toEqual([
    grant.form,
    250,
  ]);
  const keyFiles = readdirSync(env.TL_DATA_DIR).filter((name) => name.includes('.key'));
  expect(keyFiles.filter((name) => readFileSync(join(env.TL_DATA_DIR, name), 'utf8') !== old)).toEqual([
    'master.key',
    'saas.key',
  ]);

  const TL_DATA_DIR = join(tempDir(), 'backup');
  await cli(['saas', 'backup', TL_DATA_DIR], env);
  expect(await cli('saas team list', { TL_DATA_DIR }, { cwd: env.TL_DATA_DIR })).toContain('Acme');
});

describe.each(DATABASES)('a rotation on %s claims nothing that it has not seen', (database) => {
  async function setUp() {
    const [vault, old] = [await vaultStandIn(), hex(32)];
    const keys = { TL_MASTER_KEY: old, TL_NEXT_MASTER_KEY: hex(32) };
    const env = { ...(await storage(database)), ...vault.env, ...keys, TL_VAULT_PATH: 'ours' };
    const saas = await saasWith(env);
    const wire = await saas.newTeam();
    const grants = [];
    for (const name of ['a', 'b', 'c']) grants.push(await wire.grant({ siteUrl: `https://${name}.example` }));
    const versionsOf = ({ secretId }) =>
      [...vault.secrets].find(([path]) => path.includes(secretId))?.[1] ?? [];
    return {
      saas,
      wire,
      grants,
      versionsOf,
      rotate: (changes) => runCli(['saas', 'rotate-master-key'], { ...env, ...changes }),
      underOldKey: () =>
        grants.filter((grant) =>
          versionsOf(grant).some(({ data }) =>
            new MasterKey(old).tryDecrypt(`envelope 1 ${grant.secretId}`, data.ciphertext),
          ),
        ),
    };
  }

  it("with another path or another Vault than the service's, and then finishes with the right one", async () => {
    const { saas, wire, grants, rotate, underOldKey } = await setUp();
    const unset = { TL_VAULT_PATH: '' };
    const refusal = {
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/last started with.*TL_VAULT_PATH=ours/),
    };
    expect(await rotate(unset)).toEqual(refusal);
    expect(await runCli(['saas', 'move-to-vault'], { ...saas.env, ...unset })).toEqual(refusal);
    expect(await rotate((await vaultStandIn()).env)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /Not in Vault: the envelope of https:..a.example.*Not finished.*3 values/s,
      ),
    });
    expect([underOldKey(), (await wire.fetch(grants[0])).status]).toEqual([grants, 200]);
    expect([(await rotate()).stdout, underOldKey()]).toEqual([expect.stringContaining('Finished'), []]);
  });

  it('goes on past a soft-deleted envelope, names its grant, and finishes once that is revoked', async () => {
    const { saas, wire, grants, rotate, versionsOf, underOldKey } = await setUp();
    versionsOf(grants[0])[0].deleted = true;
    const { code, stdout, stderr } = await rotate();
    expect([code, stdout, underOldKey()]).toEqual([1, '', [grants[0]]]);
    expect(stderr).toMatch(
      /^Soft-deleted in Vault: the envelope of https:..a.example, granted 20.* to team 1.*Not finished/s,
    );
    expect(stderr).not.toContain(grants[0].secretId);

    await wire.revoke(grants[0]);
    await saas.core.db.write((tx) => tx.updateTable('teams').set({ webhook: 'AAAA' }).execute());
    expect([await rotate(), underOldKey()]).toEqual([
      {
        code: 0,
        stdout: expect.stringContaining('Finished'),
        stderr: expect.stringMatching(/Damaged.*teams.webhook/),
      },
      [],
    ]);
  });

  it('leaves no envelope of a team whose purge is still to come', async () => {
    const { saas, wire, rotate, underOldKey } = await setUp();
    const team = await saas.teamOf(wire);
    await saas.stop();
    const stopped = await openSaas(readSaasSettings(saas.env), { logTo: { write() {} } });
    await deleteTeam(stopped, team, {});
    await stopped.close();
    expect([(await rotate()).code, underOldKey()]).toEqual([0, []]);
  });
});
