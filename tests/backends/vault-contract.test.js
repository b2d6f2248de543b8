// Runs against the development server at TEST_VAULT_ADDR (with its root token in TEST_VAULT_TOKEN), or else the stand-in.
import { readFileSync } from 'node:fs';
import { deleteTeam, examineSaas } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { ROOT_TOKEN, vaultStandIn } from '../stand-ins/vault.js';
import { testClock } from '../support/scratch.js';
import { relay } from '../support/servers.js';
import { startSaas } from '../support/services.js';
import { hex, sealedGrant } from '../support/wire.js';

const { TEST_VAULT_ADDR, TEST_VAULT_TOKEN = ROOT_TOKEN } = process.env;
const POLICY = readFileSync(new URL('../../deploy/vault-policy.hcl', import.meta.url), 'utf8');

/** A SaaS that logs in by AppRole and holds nothing but the policy in the repository. */
async function setUp(env, { limits, policy = POLICY } = {}) {
  const address = TEST_VAULT_ADDR ?? (await vaultStandIn()).url;
  const asRoot = (path, body) =>
    fetch(`${address}/v1/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { 'x-vault-token': TEST_VAULT_TOKEN },
      body: JSON.stringify(body),
    });
  const [role, secret_id] = [`test-${hex(4)}`, hex(16)];
  await asRoot('sys/auth/approle', { type: 'approle' });
  await asRoot(`sys/policies/acl/${role}`, { policy });
  await asRoot(`auth/approle/role/${role}`, {
    token_policies: [role],
    token_ttl: '1h',
    token_max_ttl: '4h',
    ...limits,
  });
  await asRoot(`auth/approle/role/${role}/role-id`, { role_id: role });
  await asRoot(`auth/approle/role/${role}/custom-secret-id`, { secret_id });

  const link = await relay(address);
  const clock = testClock();
  const root = `trustedlogin/${role}`;
  const saas = await startSaas({
    clock,
    env: {
      VAULT_ADDR: link.url,
      VAULT_ROLE_ID: role,
      VAULT_SECRET_ID: secret_id,
      TL_VAULT_PATH: root,
      ...env,
    },
  });
  const wire = await saas.newTeam();
  const stored = async ({ keys } = wire) =>
    (await (await asRoot(`secret/metadata/${root}/${keys.accountId}/?list=1`)).json()).data?.keys ?? [];
  const read = async (key) => (await asRoot(`secret/data/${root}/${wire.keys.accountId}/${key}`)).text();
  return { saas, wire, clock, link, stored, read };
}

describe(`envelopes in ${TEST_VAULT_ADDR ? 'a real Vault' : 'the Vault stand-in'}`, () => {
  it('keeps an envelope encrypted under its team, and out of the database', async () => {
    const { saas, wire, stored, read } = await setUp();
    const grant = await wire.grant();
    const [key] = await stored();
    expect(await read(key)).toContain('ciphertext');
    expect(await read(key)).not.toContain(grant.nonce);
    expect((await saas.core.db.read.selectFrom('grants').select('envelope').execute())[0].envelope).toBe(
      `vault:1/${key}`,
    );
    expect(wire.vendor.open((await wire.fetch(grant)).body)).toBe(grant.form.identifier);
    expect((await fetch(`${saas.url}/readyz`)).status).toBe(200);
  });

  it('destroys the envelope on extension, revocation and expiry', async () => {
    const { saas, wire, clock, stored } = await setUp();
    const grant = await wire.grant();
    const before = await stored();
    await wire.post(grant, { metaData: { extended: true } });
    expect(await stored()).toHaveLength(1);
    expect(await stored()).not.toEqual(before);
    expect((await wire.fetch(grant)).body.metaData).toEqual({ extended: true });
    expect(await wire.revoke(grant)).toMatchObject({ status: 201, body: { success: true } });
    expect(await stored()).toEqual([]);

    await wire.grant({ expiresAt: clock() / 1000 + 10 });
    clock.advance(10_000);
    await saas.runJobs();
    await expect.poll(stored).toEqual([]);
  });

  it("destroys a deleted team's envelopes and no other's", async () => {
    const { saas, wire, stored } = await setUp();
    const other = await saas.newTeam();
    await Promise.all([wire.grant(), wire.grant(), other.grant()]);
    await deleteTeam(saas.core, await saas.teamOf(wire), {});
    await expect.poll(stored).toEqual([]);
    expect(await stored(other)).toHaveLength(1);
  });

  it('sweeps an envelope whose grant was never committed', async () => {
    const { saas, wire, clock, link, stored } = await setUp();
    const kept = await wire.grant();
    link.intercept = async (request, forward) => ({ ...(await forward(request)), status: 502 });
    const lost = sealedGrant(wire.vendor.publicKey);
    expect((await wire.post(lost)).status).toBe(503);
    link.intercept = undefined;
    expect((await wire.post(kept, { siteUrl: 'https://other.example' })).status).toBe(409);
    expect(await stored()).toHaveLength(3);
    expect((await wire.lookUp(lost)).status).toBe(204);

    clock.advance(60_000);
    await saas.runJobs();
    await expect.poll(stored).toHaveLength(1);
    expect((await wire.fetch(kept)).status).toBe(200);
  });

  it.each([
    [
      'a mount that does not exist',
      { TL_VAULT_MOUNT: 'nomount', VAULT_ROLE_ID: '', VAULT_TOKEN: TEST_VAULT_TOKEN },
    ],
    ['a path outside the policy', { TL_VAULT_PATH: 'elsewhere' }],
    ['a wrong secret id', { VAULT_SECRET_ID: 'wrong' }],
    ['a wrong token', { VAULT_ROLE_ID: '', VAULT_TOKEN: 'wrong' }],
  ])('is 503 and not ready with %s', async (_, env) => {
    const { saas, wire } = await setUp(env);
    expect(await wire.post(sealedGrant(wire.vendor.publicKey))).toMatchObject({
      status: 503,
      body: { error: 'unavailable' },
    });
    expect((await fetch(`${saas.url}/readyz`)).status).toBe(503);
    expect(await saas.count('grants')).toBe(0);
  });

  async function withRole(limits, policy) {
    const { saas } = await setUp({}, { limits, policy });
    await saas.runJobs();
    const { status, detail } = (await examineSaas(saas.env)).find(({ check }) => check === 'Vault');
    return [status, detail, saas.core.warnings.all.join()];
  }

  it.each([
    { token_num_uses: 50 },
    { secret_id_ttl: 86_400 },
    { secret_id_num_uses: 9 },
    { secret_id_num_uses: 2 },
  ])('warns of an AppRole with %j, in doctor and in the service', async (limit) => {
    const naming = expect.stringContaining(Object.keys(limit)[0]);
    expect(await withRole(limit)).toEqual(['warning', naming, naming]);
  });

  it('passes an AppRole with no limit, and only doctor minds a policy that hides its limits', async () => {
    expect(await withRole({})).toEqual(['ok', expect.any(String), '']);
    expect(await withRole({}, POLICY.replace('auth/approle', 'other'))).toEqual([
      'warning',
      expect.stringContaining('vault-policy.hcl'),
      '',
    ]);
  });
});
