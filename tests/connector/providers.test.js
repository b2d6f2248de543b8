import { openWayBackIn, readConnectorSettings } from '@trustedlogin-node/connector';
import { findUserRow, requireUser, resetPassword } from '@trustedlogin-node/service';
import { describe, expect, it } from 'vitest';
import { identityProvider } from '../stand-ins/identity-provider.js';
import { PASSWORD, signIn, startConnector } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

const EMAIL = 'pat@example.com';
const VERIFIED = { email: EMAIL, email_verified: true };

async function setUp(habits, env) {
  const provider = await identityProvider(habits);
  const connector = await startConnector('http://127.0.0.1:1', { env: { ...provider.env, ...env } });
  const isIn = async (visitor) => (await visitor.get(`${connector.url}/account`)).url.endsWith('/account');
  return {
    provider,
    connector,
    isIn,
    bySso: (person, visitor) => provider.signIn(connector, person, visitor),
    rolesOf: async (email = EMAIL) => (await findUserRow(connector.core.db.read, email))?.roles,
    asAdmin: () => connector.signInAs('admin@example.com', ['administrator']),
    invite: async (admin, roles = 'support') =>
      (
        await (await admin.get(`${connector.url}/people`)).submit('Make invitation', { email: EMAIL, roles })
      ).value('invitation'),
  };
}

const BOTH = ['client_secret_post', 'client_secret_basic'];

it.each([
  ['Entra', {}, { id: { preferred_username: EMAIL, roles: ['Support'] } }],
  [
    'Keycloak',
    {},
    {
      id: VERIFIED,
      access: { realm_access: { roles: ['offline_access', 'default-roles-acme', 'support'] } },
    },
  ],
  [
    'Keycloak, by client roles',
    {},
    {
      id: VERIFIED,
      access: { resource_access: { connector: { roles: ['support'] }, other: { roles: ['administrator'] } } },
    },
  ],
  [
    'Zitadel',
    { auth: BOTH[1], listed: BOTH },
    { info: { ...VERIFIED, 'urn:zitadel:iam:org:project:roles': { support: { 1: 'acme' } } } },
  ],
  ['AD FS', { userInfoStatus: 401 }, { id: { upn: EMAIL, role: 'support' } }],
  [
    'Okta',
    { auth: BOTH[1] },
    { info: { ...VERIFIED, groups: ['Everyone', 'Help Desk'] } },
    { TL_OIDC_ROLE_MAP: 'Help Desk=support, Owners=admin' },
  ],
  [
    'Authentik',
    { alg: 'HS256' },
    { id: { ...VERIFIED, groups: ['administrator', '/support'] } },
    { TL_OIDC_ROLE_MAP: 'support=support' },
  ],
  [
    'a directory',
    {},
    { id: { ...VERIFIED, memberOf: 'CN=Help,DC=acme' } },
    { TL_OIDC_ROLE_MAP: 'CN=Help,DC=acme=support;' },
  ],
])('signs in with a provider that behaves like %s', async (_, habits, person, env) => {
  const { bySso, isIn, rolesOf } = await setUp(habits, env);
  expect([await isIn(await bySso(person)), await rolesOf()]).toEqual([true, '["support"]']);
});

it('takes roles in any common shape, and no part of a longer name', async () => {
  const { bySso, rolesOf } = await setUp();
  const both = ['support', 'administrator'];
  for (const [roles, expected] of [
    ...['support,administrator', 'support; administrator', 'support administrator', JSON.stringify(both)].map(
      (each) => [each, both],
    ),
    [[{ name: 'support' }, { value: 'administrator' }], both],
    [{ support: true, administrator: false }, ['support']],
    ['Former administrator', ['former administrator']],
    ['Support Administrator', ['support administrator']],
  ]) {
    await bySso({ id: { ...VERIFIED, roles } });
    expect(JSON.parse(await rolesOf()), JSON.stringify(roles)).toEqual(expected);
  }
});

describe('says what to change', () => {
  it.each([
    [{ groups: ['administrator'] }, {}, 'TL_OIDC_ROLES_CLAIM=groups'],
    [
      { groups: ['sales'] },
      { TL_OIDC_ROLE_MAP: 'help=support' },
      'None of your groups is in TL_OIDC_ROLE_MAP',
    ],
    [{}, {}, 'TL_OIDC_ROLES=local'],
  ])('for the claims %j', async (claims, env, advice) => {
    const { bySso, rolesOf, connector } = await setUp({}, env);
    const { page } = await bySso({ id: { ...VERIFIED, ...claims } });
    expect([page.status, page.text, connector.logs.join(), await rolesOf()]).toEqual([
      403,
      expect.stringContaining(advice),
      expect.stringContaining(advice),
      undefined,
    ]);
  });

  it.each([
    [{}, { TL_OIDC_CLIENT_SECRET: 'wrong' }, /invalid_client.*TL_OIDC_CLIENT_SECRET/],
    [{ refusal: 'unauthorized_client' }, { TL_OIDC_CLIENT_SECRET: 'wrong' }, /TL_OIDC_CLIENT_SECRET/],
    [{ issuer: 'https://login.example/{tenantid}/v2.0' }, {}, /your own tenant/],
    [{ issuer: 'https://other.example' }, {}, /calls itself https:..other.example/],
    [{ forged: 'x' }, {}, /signature/],
    [{ forged: 'x', alg: 'HS256' }, {}, /signature/],
  ])('in the log, for a provider with %j and %j', async (habits, env, logged) => {
    const { bySso, rolesOf, connector } = await setUp(habits, env);
    expect([(await bySso({ id: { ...VERIFIED, roles: ['support'] } })).page.status, await rolesOf()]).toEqual(
      [502, undefined],
    );
    expect(connector.logs.join()).toMatch(logged);
    expect(connector.logs.join()).not.toContain('MARKER');
  });

  it('at start-up, for a multi-tenant issuer or a map that is no map', () => {
    const read = (env) =>
      readConnectorSettings({
        TL_OIDC_ISSUER: 'https://accounts.google.com',
        TL_OIDC_CLIENT_ID: 'x',
        ...env,
      });
    for (const tenant of ['common', 'organizations', 'consumers', '{tenantid}'])
      expect(() => read({ TL_OIDC_ISSUER: `https://login.microsoftonline.com/${tenant}/v2.0` })).toThrow(
        /TL_OIDC_ISSUER must name your own tenant/,
      );
    expect(() => read({ TL_OIDC_ROLE_MAP: 'support' })).toThrow('TL_OIDC_ROLE_MAP must look like');
    expect(read().sso.roles).toBe('local');
  });

  it("but takes a person's own no for no failure", async () => {
    const { provider, bySso } = await setUp();
    provider.error = 'access_denied';
    expect((await bySso({})).page).toMatchObject({ status: 403, text: expect.stringContaining('declined') });
  });
});

describe('with roles managed here', () => {
  const LOCAL = { TL_OIDC_ROLES: 'local' };
  const claiming = { id: { ...VERIFIED, roles: ['administrator'] } };

  it('lets in only someone who is invited, with the roles of the invitation', async () => {
    const { bySso, isIn, rolesOf, asAdmin, invite } = await setUp({}, LOCAL);
    expect(await isIn(await bySso(claiming))).toBe(false);
    const link = await invite(await asAdmin());
    expect(await isIn(await bySso({ sub: 'stranger', id: { email: EMAIL } }))).toBe(false);
    expect([await isIn(await bySso(claiming)), await isIn(await bySso(claiming)), await rolesOf()]).toEqual([
      true,
      true,
      '["support"]',
    ]);
    expect((await new Visitor().get(link)).status).toBe(404);
  });

  it("takes the invitation's link as proof where the provider verifies no address", async () => {
    const { provider, isIn, rolesOf, asAdmin, invite } = await setUp({}, LOCAL);
    const visitor = new Visitor();
    provider.person = { id: { preferred_username: 'other@example.com' } };
    await (await visitor.get(await invite(await asAdmin()))).submit('Use single sign-on');
    expect([await isIn(visitor), await rolesOf()]).toEqual([true, '["support"]']);
  });
});

describe('an account with a password', () => {
  it.each([
    [{ email: EMAIL }, false],
    [{ email: EMAIL, xms_edov: true }, true],
    [{ upn: EMAIL, email_verified: true }, false],
  ])('is taken over for the claims %j: %s', async (claims, taken) => {
    const { connector, bySso, isIn } = await setUp();
    await connector.addPerson(EMAIL, ['support']);
    expect(await isIn(await bySso({ id: { ...claims, roles: ['support'] } }))).toBe(taken);
  });

  it('is linked by its holder, and then has no way in once the provider takes its roles', async () => {
    const { provider, connector, bySso, isIn, asAdmin } = await setUp();
    const admin = await asAdmin();
    const pat = await connector.signInAs(EMAIL, ['administrator']);
    const elsewhere = await signIn(connector.url, EMAIL);
    provider.person = { id: { upn: 'p.smith@corp.example', roles: ['administrator'] } };
    expect((await (await pat.get(`${connector.url}/account`)).submit('Link my account')).text).toContain(
      'account is linked',
    );
    expect([await isIn(pat), await isIn(elsewhere), await isIn(await signIn(connector.url, EMAIL))]).toEqual([
      true,
      false,
      false,
    ]);
    const invitation = (
      await (
        await pat.get(`${connector.url}/people`)
      ).submit('Make invitation', { email: 'friend@example.com' })
    ).value('invitation');
    const { _csrf } = (await admin.get(`${connector.url}/people/2`)).form('Disable').fields;
    expect((await admin.post(`${connector.url}/people/2/reset-password`, { _csrf })).status).toBe(409);

    expect((await bySso({ id: {} })).page.status).toBe(403);
    expect([
      await isIn(pat),
      await isIn(await signIn(connector.url, EMAIL)),
      (await new Visitor().get(invitation)).status,
    ]).toEqual([false, false, 404]);
  });

  it('that release 1.0.0 linked cannot use its password', async () => {
    const { connector, isIn } = await setUp();
    const pat = await connector.signInAs(EMAIL, ['support']);
    await connector.core.db.write((tx) => tx.updateTable('users').set({ ssoId: 'earlier' }).execute());
    expect([await isIn(pat), await isIn(await signIn(connector.url, EMAIL))]).toEqual([false, false]);
  });
});

it('keeps a removed person out until they are invited again', async () => {
  const { connector, bySso, isIn, asAdmin, invite } = await setUp();
  const admin = await asAdmin();
  const pat = { id: { ...VERIFIED, roles: ['support'] } };
  await bySso(pat);
  await (await admin.get(`${connector.url}/people/2`)).submit('Remove');
  expect([
    await isIn(await bySso(pat)),
    await isIn(await bySso({ id: { ...pat.id, email: 'new@example.com' } })),
  ]).toEqual([false, false]);
  await invite(admin);
  expect(await isIn(await bySso(pat))).toBe(true);
});

it('can be required by an admin who uses it, and the operator has a way back in', async () => {
  const { connector, bySso, isIn, asAdmin, invite } = await setUp();
  const require = async (visitor) =>
    (await visitor.get(`${connector.url}/people`)).submit('Save', { sso: 'on' });
  const byPassword = await asAdmin();
  const link = await invite(byPassword);
  expect((await require(byPassword)).status).toBe(409);
  await require(await bySso({ sub: 'boss', id: { email: 'boss@example.com', roles: ['administrator'] } }));

  expect([await isIn(byPassword), await isIn(await signIn(connector.url, 'admin@example.com'))]).toEqual([
    false,
    false,
  ]);
  const joining = new Visitor();
  const { fields } = (await joining.get(link)).form('Use single sign-on');
  expect(
    (await joining.post(`${connector.url}/join`, { ...fields, name: 'Pat', password: PASSWORD })).status,
  ).toBe(403);

  const boss = await requireUser(connector.core, 'boss@example.com');
  const reset = await resetPassword(connector.core, boss);
  await openWayBackIn(connector.core, boss);
  await (await new Visitor().get(reset)).submit('Save password', { password: PASSWORD });
  expect(await isIn(await signIn(connector.url, boss.email))).toBe(true);
  await bySso({ sub: 'boss', id: { roles: ['administrator'] } });
  expect(await isIn(await signIn(connector.url, boss.email))).toBe(false);
});
