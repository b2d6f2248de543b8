// Hosts whose credentials are not random session cookies.
import { describe, expect, it } from 'vitest';
import { HOSTS } from '../support/hosts.js';
import { ask } from '../support/shop.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { factsOf, startAgentWorld } from '../support/world.js';

const host = HOSTS['node:http'];
const setting = (...cookies) =>
  `?${new URLSearchParams(cookies.map((cookie) => ['header', `set-cookie: ${cookie}`]))}`;

async function setUp(hooks, { config, fields } = {}) {
  const world = await startAgentWorld({ host, hooks, config });
  const support = await world.logIn(await world.site.grant(fields));
  return { ...world, support, admin: `${world.site.url}/admin` };
}

describe('a token that signIn issues', () => {
  const token = `tok_${hex(16)}`;
  it.each([
    ['it asks to be remembered', (user) => user.remember(token)],
    ['in a cookie', (_user, _req, res) => res.setHeader('set-cookie', `access=${token}; Path=/`)],
    ['in a header', (_user, _req, res) => res.setHeader('x-auth-token', token)],
  ])('%s is judged like the session, wherever it is sent', async (_, signIn) => {
    const { site, admin } = await setUp({ signIn }, { fields: { read_only: 'on' } });
    const ways = [
      (init) => new Visitor({ authorization: `Bearer ${token}` }).request(admin, init),
      (init) => new Visitor({ 'x-api-key': token }).request(admin, init),
      (init) => new Visitor().request(`${admin}?access_token=${token}`, init),
    ];
    for (const send of ways)
      expect([factsOf(await send()).name, (await send({ method: 'POST' })).status]).toEqual([
        'Support one',
        403,
      ]);
    expect(JSON.stringify(await site.ledger())).not.toContain(token);
    await site.revoke();
    for (const send of [...ways, ...ways]) expect((await send()).status).toBe(403);
    expect((await new Visitor({ authorization: `Bearer tok_${hex(16)}` }).get(admin)).status).toBe(401);
  });
});

it.each([
  ['sid=7', 403],
  ['user=support; HttpOnly', 403],
  ['logged_in=1', 401],
  ['auth=true', 401],
  ['prefs=theme%3Ddark%26language%3Denglish', 401],
  [`XSRF-TOKEN=${'a1'.repeat(16)}`, 401],
])('after signIn has set only %s, a visitor with that cookie gets %i', async (cookie, status) => {
  const { site, admin } = await setUp({
    signIn: (_user, _req, res) => res.setHeader('set-cookie', `${cookie}; Path=/`),
  });
  await site.revoke();
  expect(await ask(admin, cookie.split(';')[0])).toBe(status);
});

it('lets go of a cookie that the host then gives to someone else, but not of one that a visitor had repeated', async () => {
  const value = `7.${hex(16)}`;
  const { site, admin } = await setUp({
    signIn: (_user, _req, res) => res.setHeader('set-cookie', `session=${value}; Path=/`),
  });
  await site.revoke();
  await new Visitor().get(`${site.url}/headers${setting(`search=${value}`)}`);
  expect(await ask(admin, `session=${value}`)).toBe(403);
  await new Visitor().get(`${site.url}/headers${setting(`session=${value}`)}`);
  expect(await ask(admin, `session=${value}`)).toBe(401);
});

it('learns the session of a host that sets no cookie at the login', async () => {
  const cookie = `sid=${hex(16)}`;
  let user;
  const { site, logIn } = await startAgentWorld({
    host,
    hooks: {
      currentUser: ({ headers }) =>
        headers.cookie?.includes('user=')
          ? { id: 1, name: 'A', canGrant: true }
          : headers.cookie?.includes(cookie) && user,
      signIn({ grantId }) {
        user = { id: 7, name: 'Support', grantId };
      },
    },
  });
  const visitor = new Visitor();
  for (const each of [cookie, 'language=en']) visitor.jar.setCookieSync(each, site.url);
  await logIn(await site.grant(), { visitor });
  await site.revoke();
  user = { id: 7, name: 'New admin', canGrant: true };
  expect([await ask(`${site.url}/admin`, cookie), await ask(`${site.url}/admin`, 'language=en')]).toEqual([
    403, 401,
  ]);
});

it('ends a session whose credentials would no longer all be remembered', async () => {
  const { site, support } = await setUp();
  const renew = () =>
    support.get(`${site.url}/headers${setting(...Array.from({ length: 100 }, () => `session=${hex(16)}`))}`);
  for (let round = 0; round < 19; round++) await renew();
  expect((await support.next()).status).toBe(200);
  await expect(renew()).rejects.toThrow();
  expect((await support.next()).status).toBe(403);
});

describe('a host with no users of its own', () => {
  const asAdmin = (support, url) => support.jar.setCookieSync('user=admin; Path=/', url);

  it.each([
    ['/logout', {}],
    ['/api/auth/sign-out', {}],
    ['/tschuess', { signOutPath: '/tschuess' }],
  ])('takes the admin for the admin after support has left by %s', async (path, config) => {
    const { site, support } = await setUp({}, { config });
    await support.get(`${site.url}${path}?status=200`);
    asAdmin(support, site.url);
    expect([(await support.next()).text, (await support.get(site.panelUrl)).status]).toEqual(['Nobody', 200]);
  });

  it('does so too when the admin just signs in there', async () => {
    const { site, support, admin } = await setUp();
    const session = `session=${hex(16)}`;
    await support.post(`${site.url}/login${setting(`${session}; Path=/`)}`);
    expect([(await support.next()).text, await ask(admin, session)]).toEqual(['Nobody', 401]);
  });

  it('follows support into a session that the host starts for them', async () => {
    const { site, support, admin } = await setUp();
    const session = `session=${hex(16)}`;
    await support.post(`${site.url}/users/7/login${setting(`${session}; Path=/`)}`);
    expect((await support.next()).status).toBe(200);
    await site.revoke();
    expect(await ask(admin, session)).toBe(403);
  });
});
