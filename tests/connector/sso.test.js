import { generateKeyPairSync } from 'node:crypto';
import { requireUser } from '@trustedlogin-node/service';
import Provider from 'oidc-provider';
import { expect, it } from 'vitest';
import { setDisabled } from '../../apps/connector/src/people/people.ts';
import { freePort } from '../support/ports.js';
import { serve } from '../support/servers.js';
import { startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

const jwk = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

async function setUp(accounts) {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const env = {
    TL_OIDC_ISSUER: issuer,
    TL_OIDC_CLIENT_ID: 'connector',
    TL_OIDC_CLIENT_SECRET: 'client-secret',
    TL_OIDC_ROLES_CLAIM: 'realm.roles',
  };
  const saas = await startSaas();
  const connector = await startConnector(saas.url, { env });
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'connector',
        client_secret: 'client-secret',
        redirect_uris: [`${connector.url}/sso/callback`],
      },
    ],
    claims: { email: ['email', 'email_verified'], profile: ['name', 'realm'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    jwks: { keys: [jwk] },
    cookies: { keys: ['cookie-key'] },
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
  });
  const startProvider = () => serve(provider.callback(), port);

  /** Goes through the provider's own sign-in and consent pages. */
  async function signIn(login, from = `${connector.url}/sign-in`, visitor = new Visitor()) {
    const prompt = await visitor.get(connector.url + (await visitor.get(from)).link('Use single sign-on'));
    return (await prompt.submit('Sign-in', { login, password: 'any' })).submit('Continue');
  }
  return { saas, connector, signIn, startProvider };
}

const person = (email, roles, email_verified = true) => ({
  email,
  email_verified,
  name: 'From provider',
  realm: { roles },
});

it('signs in with roles from the claim, follows their changes, and keeps the link that led there', async () => {
  const accounts = { one: person('One@example.com', ['Support']) };
  const { saas, connector, signIn, startProvider } = await setUp(accounts);
  expect((await new Visitor().get(`${connector.url}/sso`)).status).toBe(502);
  await startProvider();
  await connector.addPerson('admin@example.com', ['administrator']);
  const { accessKey } = await (await connector.connect(await saas.newKeys())).grant();
  expect((await signIn('one', `${connector.url}/?ak=${accessKey}&ak_account_id=1`)).text).toContain(
    'Log in to customer.example',
  );

  accounts.one = person('one@example.com', 'administrator');
  await signIn('one');
  const user = await requireUser(connector.core, 'one@example.com');
  expect(user).toMatchObject({ name: 'From provider', roles: ['administrator'], hasPassword: false });
  await setDisabled(connector.core, user, true);
  expect((await signIn('one')).text).toContain('account is disabled');
});

it('refuses someone with no role, and takes over an account only for a verified address', async () => {
  const accounts = {
    none: person('none@example.com', []),
    claimed: person('admin@example.com', ['support'], false),
    real: person('admin@example.com', ['administrator']),
    twin: person('admin@example.com', ['support']),
  };
  const { connector, signIn, startProvider } = await setUp(accounts);
  await startProvider();
  await connector.addPerson('admin@example.com', ['administrator']);
  const statuses = [];
  for (const login of Object.keys(accounts)) statuses.push((await signIn(login)).status);
  expect(statuses).toEqual([403, 403, 200, 403]);
});

it('accepts a callback only in the browser that began it', async () => {
  const { connector, signIn, startProvider } = await setUp({ one: person('one@example.com', ['support']) });
  await startProvider();
  const visitor = new Visitor();
  await signIn('one', undefined, visitor);
  const callback = visitor.trail.find(({ url }) => url.includes('/sso/callback')).url;
  const victim = new Visitor();
  expect((await victim.get(callback)).status).toBe(403);
  await victim.get(`${connector.url}/sso`);
  expect((await victim.get(callback)).status).toBe(502);
});
