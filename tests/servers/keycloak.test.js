// Single sign-on against a real Keycloak. Each realm and client has only the settings that the manual names.
import { requireUser } from '@trustedlogin-node/service';
import { expect, it } from 'vitest';
import { runCli } from '../support/processes.js';
import { startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';

const { TEST_KEYCLOAK_URL, TEST_KEYCLOAK_PASSWORD } = process.env;
const [SECRET, PASSWORD] = ['dummy-client-secret', 'dummy-user-password'];

async function administer(method, path, body) {
  const signIn = { grant_type: 'password', client_id: 'admin-cli', username: 'admin' };
  const token = await fetch(`${TEST_KEYCLOAK_URL}/realms/master/protocol/openid-connect/token`, {
    method: 'POST',
    body: new URLSearchParams({ ...signIn, password: TEST_KEYCLOAK_PASSWORD }),
  });
  const reply = await fetch(`${TEST_KEYCLOAK_URL}/admin/realms${path}`, {
    method,
    headers: {
      authorization: `Bearer ${(await token.json()).access_token}`,
      'content-type': 'application/json',
    },
    body: body && JSON.stringify(body),
  });
  if (!reply.ok)
    throw new Error(`Keycloak answered ${method} ${path} with ${reply.status}: ${await reply.text()}`);
  return method === 'GET' ? reply.json() : reply.headers.get('location')?.split('/').at(-1);
}

async function setUp({ env, client } = {}) {
  const realm = `acme-${hex(4)}`;
  const call = (method, path, body) => administer(method, `/${realm}${path}`, body);
  await administer('POST', '', { realm, enabled: true });
  const saas = await startSaas();
  const connector = await startConnector(saas.url, {
    env: {
      TL_OIDC_ISSUER: `${TEST_KEYCLOAK_URL}/realms/${realm}`,
      TL_OIDC_CLIENT_ID: 'connector',
      TL_OIDC_CLIENT_SECRET: SECRET,
      ...env,
    },
  });
  await connector.addPerson('admin@example.com', ['administrator']);
  const clientId = await call('POST', '/clients', {
    clientId: 'connector',
    secret: SECRET,
    redirectUris: [`${connector.url}/sso/callback`],
    ...client,
  });

  const addUser = (username, details) =>
    call('POST', '/users', {
      username,
      email: `${username}@example.com`,
      firstName: 'Pat',
      lastName: 'Müller',
      enabled: true,
      credentials: [{ type: 'password', value: PASSWORD }],
      ...details,
    });

  /** Makes a role of the realm or of the client, and gives it to a user. The result takes it away again. */
  async function giveRole(user, name, { ofClient } = {}) {
    const owner = ofClient ? `/clients/${clientId}` : '';
    await call('POST', `${owner}/roles`, { name });
    const roles = [await call('GET', `${owner}/roles/${name}`)];
    const mapping = `/users/${user}/role-mappings${owner || '/realm'}`;
    await call('POST', mapping, roles);
    return () => call('DELETE', mapping, roles);
  }

  async function signIn(username, from = `${connector.url}/sign-in`, visitor = new Visitor()) {
    const prompt = await visitor.get(connector.url + (await visitor.get(from)).link('Use single sign-on'));
    return Object.assign(visitor, { page: await prompt.submit('Sign In', { username, password: PASSWORD }) });
  }
  const rolesOf = async (name) => (await requireUser(connector.core, `${name}@example.com`)).roles;
  return { saas, connector, call, addUser, giveRole, signIn, rolesOf };
}

it('signs in with realm and client roles, and ends a sign-in once the last is taken away', async () => {
  const { saas, connector, addUser, giveRole, signIn, rolesOf } = await setUp();
  const pat = await addUser('pat');
  const takeSupport = await giveRole(pat, 'support');
  const { accessKey } = await (await connector.connect(await saas.newKeys())).grant();
  const first = await signIn('pat', `${connector.url}/?ak=${accessKey}&ak_account_id=1`);
  expect(first.page.text).toContain('Log in to customer.example');
  expect(await requireUser(connector.core, 'pat@example.com')).toMatchObject({
    name: 'Pat Müller',
    roles: ['support'],
    hasPassword: false,
  });

  const takeAdministrator = await giveRole(pat, 'administrator', { ofClient: true });
  await takeSupport();
  const second = await signIn('pat');
  expect([await rolesOf('pat'), (await second.get(`${connector.url}/people`)).status]).toEqual([
    ['administrator'],
    200,
  ]);

  await takeAdministrator();
  expect((await signIn('pat')).page.text).toContain('gives you no role');
  expect((await second.get(`${connector.url}/people`)).url).toContain('/sign-in');

  const { code, stdout } = await runCli(['doctor', 'connector'], connector.env);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/ok +connector +identity provider/)]);
});

it('counts none of the roles that everyone gets, and takes over an account only for a verified address', async () => {
  const { connector, call, addUser, giveRole, signIn, rolesOf } = await setUp();
  await addUser('nobody');
  const { page } = await signIn('nobody');
  expect([page.status, page.text]).toEqual([403, expect.stringContaining('gives you no role')]);

  await connector.addPerson('pat@example.com', ['administrator']);
  const pat = await addUser('pat');
  await giveRole(pat, 'support');
  expect([(await signIn('pat')).page.status, await rolesOf('pat')]).toEqual([403, ['administrator']]);
  await call('PUT', `/users/${pat}`, { ...(await call('GET', `/users/${pat}`)), emailVerified: true });
  expect([(await signIn('pat')).page.status, await rolesOf('pat')]).toEqual([200, ['support']]);
});

it('maps a group, once a mapper sends it', async () => {
  const mapper = {
    name: 'groups',
    protocol: 'openid-connect',
    protocolMapper: 'oidc-group-membership-mapper',
    config: { 'claim.name': 'groups', 'full.path': 'true', 'userinfo.token.claim': 'true' },
  };
  const { call, addUser, signIn, rolesOf } = await setUp({
    env: { TL_OIDC_ROLE_MAP: 'Help Desk=support, Owners=administrator' },
    client: { protocolMappers: [mapper] },
  });
  await call('POST', '/groups', { name: 'Help Desk' });
  await addUser('pat', { groups: ['Help Desk'] });
  await signIn('pat');
  expect(await rolesOf('pat')).toEqual(['support']);
});

it('names a wrong client secret in the log, and lets nobody in', async () => {
  const { connector, addUser, giveRole, signIn } = await setUp({ env: { TL_OIDC_CLIENT_SECRET: 'MARKER' } });
  await giveRole(await addUser('pat'), 'support');
  expect([(await signIn('pat')).page.status, await connector.count('users')]).toEqual([502, 1]);
  expect(connector.logs.join()).toContain('TL_OIDC_CLIENT_SECRET');
  expect(connector.logs.join()).not.toContain('MARKER');
});
