import { expect, it } from 'vitest';
import { press, seeText } from '../support/browser.js';
import { ask } from '../support/clients.js';
import { newPage } from '../support/profiles.js';
import { Visitor } from '../support/visitor.js';
import { APPS, cookieOf, startApp, variantOf } from './apps.js';

const NAME = 'authjs.session-token';
const WITH_DATABASE = APPS['authjs with a database'];

const tokenOf = async (page) => (await page.context().cookies()).find(({ name }) => name === NAME)?.value;
const sessionOf = async (page, url) => (await page.request.get(`${url}/auth/session`)).json();
const before = (mark, added) => (code) => code.replace(mark, `${added}\n${mark}`);

it.each(['authjs', 'authjs with a database'])(
  '%s: a shared cookie troubles no visitor, signing out takes a POST, and no form of the cookie outlives access',
  async (name) => {
    const site = await startApp(APPS[name]);
    const { url } = site;
    const key = await site.grant({ readOnly: true });
    const reader = await site.logIn(key);
    const shopper = new Visitor();
    await shopper.get(`${url}/auth/csrf`);
    await reader.goto(`${url}/auth/signout`);
    const shared = /authjs\.callback-url=[^;]+/.exec(await cookieOf(reader))[0];
    expect(await shopper.jar.getCookieString(url)).toContain(shared);
    expect((await shopper.post(`${url}/checkout`, {}, { follow: false })).status).toBe(404);

    expect((await sessionOf(reader, url)).user).toMatchObject({ role: 'admin' });
    const kept = await cookieOf(reader);
    await press(reader, 'Sign out');
    await expect.poll(() => cookieOf(reader)).not.toMatch(/tl_support|session-token/);
    expect(await ask(`${url}/admin`, kept)).toBe(403);

    await site.revoke();
    const support = await site.logIn(await site.grant());
    const token = await tokenOf(support);
    const pieces = `${NAME}.0=${token.slice(0, 9)}; ${NAME}.1=${token.slice(9)}`;
    const agents = /tl_support[^;]+/.exec(await cookieOf(support))[0];
    expect(await ask(`${url}/admin`, `${agents}; ${pieces}`)).toContain('Signed in as');
    await site.revoke();
    const write = async (headers) =>
      (await new Visitor(headers).post(`${url}/admin`, { note: 'Sneaked' }, { follow: false })).status;
    // With a database the user is gone, so only the cookie's value speaks of support.
    const turnedAway = name === 'authjs' ? 403 : 307;
    expect([
      await write({ cookie: pieces }),
      await write({ cookie: pieces }),
      await write({ authorization: `Bearer ${token}` }),
    ]).toEqual([turnedAway, turnedAway, 403]);
    expect(await APPS[name].written(site.admin, url)).toBe('First note');
  },
);

it('a token that is renewed at every call goes on working, and the first and the last end with access', async () => {
  const site = await startApp(APPS.authjs);
  const support = await site.logIn(await site.grant());
  const first = await cookieOf(support);
  const renewed = new Set();
  async function renew() {
    for (let turn = 0; turn < 10; turn++) {
      const answer = await fetch(`${site.url}/auth/session`, { headers: { cookie: first } });
      expect((await answer.json()).user.name).toBe('Support one');
      renewed.add(
        answer.headers
          .getSetCookie()
          .find((each) => each.startsWith(NAME))
          .split(';')[0],
      );
    }
  }
  // Each still brings the token of the login, as calls that were under way at a renewal do.
  await Promise.all(Array.from({ length: 10 }, renew));
  expect([renewed.size, await APPS.authjs.isIn(support, site.url)]).toEqual([100, true]);
  await site.revoke();
  for (const cookie of [[...renewed][0], [...renewed].at(-1)])
    expect(await ask(`${site.url}/auth/session`, cookie)).toBe(403);
});

it("another user's token ends with access too, also after the agent's own pages have had it renewed", async () => {
  const site = await startApp(APPS.authjs);
  const support = await site.logIn(await site.grant());
  await APPS.authjs.signIn(support, site.url);
  const tokens = new Set([await tokenOf(support)]);
  for (const path of ['', '/status', '/check', '/login', '/banner.js', '/api/access', '/nothing']) {
    await support.request.get(`${site.url}/trustedlogin/acme-widgets${path}`);
    tokens.add(await tokenOf(support));
  }
  await site.revoke();
  expect(tokens.size).toBeGreaterThan(1);
  for (const token of tokens) expect(await ask(`${site.url}/admin`, `${NAME}=${token}`)).toBe(307);
});

it("the host's callbacks decide who grants and run for no other page, with a large token, an own cookie and tenants", async () => {
  const app = variantOf(APPS.authjs, {
    'auth.js': (code) => `${code}
      export const host = { calls: 0, banned: false };
      const { jwt } = authConfig.callbacks;
      authConfig.cookies = { sessionToken: { name: 'own' } };
      authConfig.callbacks.jwt = (given) => {
        host.calls++;
        return host.banned ? null : { ...jwt(given), org: given.user?.org ?? given.token.org ?? 'bakery', big: 'x'.repeat(4000) };
      };`,
    'support.js': (code) =>
      code.replace('(session) =>', "(session, tenant) => tenant.id === 'bakery' &&").replace(
        /userFields.*/,
        `userFields: ({ baseRole, tenant }) => ({ role: baseRole, org: tenant.id }),
          tenantOf: ({ url, user }) => user && { id: url.includes('garage') ? 'garage' : user.org, name: 'Blue Bakery' },`,
      ),
    'server.js': before(
      'app.listen',
      `const { host } = await import('./auth.js');
      app.get('/calls', (req, res) => res.json(host.calls)).get('/ban', (req, res) => res.json((host.banned = true)));`,
    ),
  });
  const site = await startApp(app);
  const { url, admin } = site;
  const calls = async () => (await admin.request.get(`${url}/calls`)).json();
  expect(await calls()).toBe(await calls());
  expect(await site.check()).toContain('own, authorization');

  // This browser has a lapsed session in three pieces, and support's takes two.
  const used = await newPage();
  await used.context().addCookies([0, 1, 2].map((at) => ({ name: `own.${at}`, value: 'lapsed', url })));
  const piecesOf = async (page) => (await cookieOf(page)).match(/\bown\.\d(?==)/g).sort();
  const support = await site.logIn(await site.grant(), used);
  expect(await piecesOf(support)).toEqual(['own.0', 'own.1']);
  await support.goto(`${url}/admin?garage`);
  await seeText(support, /granted for another account/);

  const panel = async (query = '') =>
    (await admin.request.get(`${url}/trustedlogin/acme-widgets${query}`)).status();
  expect([await panel(), await panel('?garage')]).toEqual([200, 403]);
  await admin.request.get(`${url}/ban`);
  expect(await panel()).toBe(403);
});

it.each(['database', 'jwt'])(
  "with an adapter and %s sessions, support's user gets in by no other way, and is deleted",
  async (strategy) => {
    const app = variantOf(WITH_DATABASE, {
      'auth.js': (code) => `${code}
        export const links = [];
        authConfig.session = { strategy: '${strategy}' };
        authConfig.providers = [{ id: 'mail', name: 'Mail', type: 'email', sendVerificationRequest: ({ url }) => links.push(url) }];
        authConfig.callbacks = {
          jwt: withTokens.callbacks.jwt,
          session: ({ user, token }) => ({ user: user ?? token }),
        };`,
      'server.js': before(
        'app.listen',
        `const { links } = await import('./auth.js');
        const { adapter } = authConfig;
        app.get('/link', (req, res) => res.redirect(links.at(-1)));
        app.get('/user', async (req, res) => res.json(await adapter.getUserByEmail(req.query.email)));`,
      ),
    });
    async function byMail({ request }, url, email) {
      const { csrfToken } = await (await request.get(`${url}/auth/csrf`)).json();
      await request.post(`${url}/auth/signin/mail`, { form: { csrfToken, email, callbackUrl: '/admin' } });
      return (await request.get(`${url}/link`)).status();
    }
    const site = await startApp({ ...app, signIn: (page, url) => byMail(page, url, 'owner@example.com') });
    const { url, admin } = site;
    const { email } = (await sessionOf(await site.logIn(await site.grant()), url)).user;
    const stored = async () => (await admin.request.get(`${url}/user`, { params: { email } })).json();
    expect(await stored()).toMatchObject({ name: 'Acme Widgets Support', role: 'admin' });

    const other = await newPage();
    expect([await byMail(other, url, email), await app.isIn(other, url)]).toEqual([403, false]);
    await site.revoke();
    expect([await stored(), await app.isIn(admin, url)]).toEqual([null, true]);
  },
);
