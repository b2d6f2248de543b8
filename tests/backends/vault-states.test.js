import { HOUR_MS } from '@trustedlogin-node/protocol';
import { expect, it } from 'vitest';
import { vaultStandIn } from '../stand-ins/vault.js';
import { testClock } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { sealedGrant } from '../support/wire.js';

async function setUp(env) {
  const clock = testClock();
  const vault = await vaultStandIn({ clock });
  vault.authMethods.add('approle');
  vault.roles.set('app', { role_id: 'role', secret_id: 'secret', token_ttl: '1h', token_max_ttl: '4h' });
  vault.tokens.set('renewable-token', {
    ttl: 3600,
    until: clock() + HOUR_MS,
    last: Number.POSITIVE_INFINITY,
  });
  const saas = await startSaas({ clock, env: { ...vault.env, ...env } });
  await saas.core.vault.check();
  const wire = await saas.newTeam();
  return { clock, vault, saas, wire, grant: await wire.grant() };
}

it('answers 503 while sealed, opens no ticket, and still revokes', async () => {
  const { clock, vault, saas, wire, grant } = await setUp();
  vault.sealed = true;
  expect((await wire.fetch(grant)).status).toBe(503);
  expect((await wire.verify(grant)).status).toBe(403);
  const ready = await fetch(`${saas.url}/ready`);
  expect([ready.status, (await ready.json()).checks.vault]).toEqual([200, 'degraded']);
  expect(saas.logs.join()).toContain('Vault is sealed');
  expect((await fetch(`${saas.url}/health`)).status).toBe(200);
  expect(await wire.revoke(grant)).toMatchObject({ status: 200, body: { success: false } });
  expect((await wire.verify(grant)).status).toBe(404);
  expect(vault.secrets.size).toBe(1);

  vault.sealed = false;
  await expect.poll(() => clock.advance(5000) ?? vault.secrets.size).toBe(0);
});

it('never calls a live grant unknown when Vault has lost or hidden its envelope', async () => {
  const { vault, wire, grant } = await setUp();
  [...vault.secrets.values()][0][0].deleted = true;
  expect((await wire.fetch(grant)).status).toBe(503);
  vault.secrets.clear();
  expect((await wire.fetch(grant)).status).toBe(503);
});

it('commits no grant whose envelope the orphan sweep has taken', async () => {
  const { clock, vault, saas, wire } = await setUp();
  vault.answer = async (request) => {
    const reply = vault.reply(request);
    if (request.method === 'POST') {
      clock.advance(60_000);
      await saas.runJobs();
    }
    return reply;
  };
  const slow = sealedGrant(wire.vendor.publicKey);
  expect((await wire.post(slow)).status).toBe(503);
  expect((await wire.lookUp(slow)).status).toBe(204);
});

it('renews a token before it lapses', async () => {
  const { clock, saas, wire, grant } = await setUp({ VAULT_TOKEN: 'renewable-token' });
  for (let step = 0; step < 6; step++) {
    await saas.runJobs();
    clock.advance(0.6 * HOUR_MS);
  }
  expect((await wire.fetch(grant)).status).toBe(200);
});

it('logs in afresh once an AppRole token has lapsed, and once for many requests', async () => {
  const { clock, vault, wire, grant } = await setUp({
    VAULT_TOKEN: '',
    VAULT_ROLE_ID: 'role',
    VAULT_SECRET_ID: 'secret',
  });
  clock.advance(5 * HOUR_MS);
  const replies = await Promise.all(Array.from({ length: 8 }, () => wire.fetch(grant)));
  expect(replies.map(({ status }) => status)).toEqual(Array(8).fill(200));
  const logins = vault.requests.filter(({ url }) => url.endsWith('/login')).length;
  expect(logins).toBeGreaterThan(1);
  expect(logins).toBeLessThan(9);
});
