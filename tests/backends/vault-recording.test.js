import { expect, it } from 'vitest';
import { ROOT_TOKEN, vaultStandIn } from '../stand-ins/vault.js';
import { fixture, testClock } from '../support/scratch.js';

/** Version limits and reading metadata, which we never use and the stand-in lacks. */
const UNUSED = /max_versions|mount config|pruned version/;

/** What our code relies on. The wording of errors changes between releases. */
const essenceOf = ({ status, body }) => ({
  status,
  hasErrors: body?.errors && body.errors.length > 0,
  hasWarnings: status === 404 && body?.warnings?.length > 0,
  sealed: body?.sealed,
  lease: body?.auth?.lease_duration,
  ttl: body?.data?.ttl,
  version: body?.data?.version ?? body?.data?.metadata?.version,
  secret: body?.data?.data,
  keys: body?.data?.keys,
});

it('the stand-in answers the recorded requests as the real Vault did', async () => {
  const vault = await vaultStandIn({ clock: testClock() });
  const post = (path, body) =>
    vault.reply({
      method: 'POST',
      url: `/v1/${path}`,
      headers: { 'x-vault-token': ROOT_TOKEN },
      body: JSON.stringify(body),
    });
  post('sys/auth/approle', {});
  post('auth/approle/role/app', {
    role_id: 'dummy-role-id',
    secret_id: 'dummy-secret-id',
    token_policies: ['app'],
    token_ttl: '1h',
    token_max_ttl: '4h',
  });
  vault.policies.set('app', [
    [/^secret\/data\/app\//, ['create', 'update', 'read']],
    [/^secret\/metadata\/app\//, ['list', 'delete']],
  ]);
  vault.policies.set('other', [[/^nomount\//, ['read']]]);
  vault.tokens.set('dummy-other-token', { policies: ['other'] }).set('dummy-expired-token', { until: 0 });
  vault.newToken = () => 'dummy-app-token';

  const exchanges = fixture('vault.json').filter(({ name }) => !UNUSED.test(name));
  expect(exchanges).toHaveLength(42);
  for (const { name, request, response } of exchanges) {
    vault.sealed = /\bsealed/.test(name);
    const answer = vault.reply({
      ...request,
      url: request.path,
      body: request.body && JSON.stringify(request.body),
    });
    expect(essenceOf({ status: 200, ...answer }), name).toEqual(essenceOf(response));
  }
});
