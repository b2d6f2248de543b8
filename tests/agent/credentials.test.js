// Which of the host's cookies, headers and tokens are support's, and what each of them opens.
import { setTimeout as sleep } from 'node:timers/promises';
import cookieSession from 'cookie-session';
import { describe, expect, it, vi } from 'vitest';
import { ask, browserWith, cookiesOf, statusOf } from '../support/clients.js';
import { DEFAULT_HOST, HOSTS, userOfCookie } from '../support/hosts.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { factsOf, newAgent, startAgentWorld, startSite } from '../support/world.js';

const host = HOSTS['node:http'];
const POST = { method: 'POST' };
const SESSION = { credentials: { cookies: ['session'], headers: ['X-Session-Token'] } };

const setting = (...cookies) =>
  `?${new URLSearchParams(cookies.map((cookie) => ['header', `set-cookie: ${cookie}`]))}`;
const gives =
  (...cookies) =>
  (_user, _req, res) =>
    void res.setHeader('set-cookie', cookies);

async function setUp(hooks, { config, fields, ...options } = {}) {
  const world = await startAgentWorld({ host, hooks, config, ...options });
  const key = await world.site.grant(fields);
  const support = await world.logIn(key);
  return { ...world, key, support, admin: `${world.site.url}/admin` };
}

describe('a token that is given to remember()', () => {
  const token = `tok_${hex(16)}`;
  const signIn = (user) => user.remember(token);
  const WAYS = [
    ['', { authorization: `Bearer ${token}` }],
    ['', { 'x-api-key': token }],
    ['', { 'x-session-token': token }],
    [`?access_token=${token}`, {}],
  ];

  it('is judged like the session, wherever it is sent', async () => {
    const { site, admin } = await setUp({ signIn }, { config: SESSION, fields: { read_only: 'on' } });
    for (const [query, headers] of WAYS) {
      const send = (init) => new Visitor(headers).request(admin + query, init);
      expect([factsOf(await send()).name, (await send(POST)).status]).toEqual(['Support one', 403]);
    }
    expect(JSON.stringify(await site.settings.store.list('acme-shop:credentials', { limit: 9 }))).toMatch(
      new RegExp(`^(?!.*${token}).*tokens`),
    );
    await site.revoke();
    for (const [query, headers] of [...WAYS, ...WAYS])
      expect(await statusOf(admin + query, headers)).toBe(403);
    expect(await statusOf(admin, { authorization: `Bearer tok_${hex(16)}` })).toBe(401);
  });

  it.each([...WAYS, ['', { 'x-auth-token': token }]])(
    "is refused as a new process's first request, in %j %j",
    async (query, headers) => {
      const { site, base } = await setUp({ signIn }, { config: SESSION });
      await site.revoke();
      const { store } = site.settings;
      const slowly =
        (method) =>
        (...args) =>
          sleep(200).then(() => store[method](...args));
      const slow = { ...store, get: slowly('get'), list: slowly('list') };
      const next = await startSite(base, { host, config: { ...SESSION, siteUrl: site.url, store: slow } });
      expect(await statusOf(`${next.url}/admin${query}`, headers)).toBe(403);
    },
  );
});

describe.each([
  ['declared', { credentials: { cookies: ['sid'], headers: ['x-auth-token'] } }],
  ['not declared', {}],
])('what signIn hands out, %s,', (_, config) => {
  const [sid, token, workspace] = [hex(16), hex(16), crypto.randomUUID()];
  const signIn = (_user, _req, res) => {
    res.setHeader('set-cookie', [`sid=${sid}; Path=/`, `workspace=${workspace}; HttpOnly; Path=/`]);
    res.setHeader('x-auth-token', token);
  };

  it('admits nobody by itself', async () => {
    const { admin, support } = await setUp({ signIn }, { config });
    for (const value of [workspace, sid]) expect(await statusOf(`${admin}?workspace=${value}`)).toBe(401);
    expect([
      await statusOf(admin, { authorization: `Bearer ${workspace}` }),
      await statusOf(admin, { 'x-auth-token': token }),
      await statusOf(admin, { cookie: `sid=${sid}` }),
      (await support.get(admin, { headers: { 'x-auth-token': token } })).status,
    ]).toEqual([401, 403, 307, 200]);
  });

  it("is refused in a header by which the host knows someone, and the admin's links still work", async () => {
    const currentUser = ({ headers }) => userOfCookie(headers.authorization ? 'user=member' : headers.cookie);
    const { site, admin } = await setUp({ signIn, currentUser }, { config });
    await site.revoke();
    expect(await statusOf(admin, { authorization: `Bearer ${sid}` })).toBe(403);
    expect((await site.panel(`?workspace=${workspace}`)).status).toBe(200);
  });

  it('is cleared in any spelling, and the request is then repeated as it was', async () => {
    const { site } = await setUp({ signIn }, { config });
    await site.revoke();
    const url = `${site.url}/orders?page=2`;
    const plain = await new Visitor().post(url, { note: 'Kept' });
    const [a, b] = [sid.slice(0, 9), sid.slice(9)];
    for (const cookie of [
      `sid=${sid}`,
      `sid.0=${a}; sid.1=${b}`,
      `sid.10=${b}; sid.9=${a}`,
      `sid=${a}; sid-more.1=${b}; sid.5=junk`,
    ]) {
      const browser = browserWith(`${cookie}; language=en`, url);
      await browser.post(url, { note: 'Kept' });
      expect(
        browser.trail.map(({ status, url, html }) => [status, url, html]),
        cookie,
      ).toEqual([
        [307, url, ''],
        [plain.status, url, plain.html],
      ]);
      expect(await browser.jar.getCookieString(url)).toBe('language=en');
    }
  });

  it('is refused whatever it looks like, once currentUser names the support user', async () => {
    let user;
    const hooks = {
      signIn(account, ...args) {
        user = { id: 7, ...account };
        signIn(account, ...args);
      },
      currentUser: ({ headers }) =>
        headers.cookie?.includes('disguise') ? user : userOfCookie(headers.cookie),
    };
    const { site, admin } = await setUp(hooks, { config });
    await site.revoke();
    expect(await ask(admin, 'disguise=1', POST)).toBe(403);
  });
});

describe('a cookie that visitors share with support', () => {
  const route = 'route=web-7f9c5d8b6-x2k4q';
  // It sets its header from within `writeHead`, and past the response's own `setHeader`.
  const basket = [
    cookieSession({ secret: 'test' }),
    (req, _res, next) => {
      if (!req.path.includes('trustedlogin')) req.session.flash ??= {};
      next();
    },
  ];

  it.each([
    ['only currentUser', {}, []],
    ['the cookie declared', SESSION, [307]],
  ])("on a host with %s, never stops a shopper's checkout", async (_, config, redirects) => {
    const { site, support } = await setUp({}, { host: DEFAULT_HOST, before: basket, config });
    const { hosts } = await cookiesOf(support, site.url);
    expect(hosts).toMatch(/^session=.*session\.sig=/);
    const statuses = async (browser) => {
      await browser.post(`${site.url}/checkout?status=201`);
      return browser.trail.map(({ status }) => status);
    };
    expect(await statuses(browserWith(hosts, site.url))).toEqual([...redirects, 201]);
    await site.revoke();
    expect(await statuses(browserWith(hosts, site.url))).toEqual([201]);
  });

  it('never signs the admin out, nor keeps them from revoking', async () => {
    const signOut = vi.fn();
    const everyAnswer = (_req, res, next) => res.append('set-cookie', `${route}; HttpOnly; Path=/`) && next();
    const { site, support } = await setUp(
      { signIn: (_user, _req, res) => res.cookie('sid', hex(16)), signOut },
      { host: DEFAULT_HOST, before: [everyAnswer] },
    );
    for (const _ of [1, 2, 3]) {
      await support.next();
      expect((await site.panel()).text).toContain('Revoke access');
    }
    expect((await site.revoke()).text).toContain('was revoked');
    expect([site.admin.trail.filter(({ status }) => status === 307).length, signOut.mock.calls]).toEqual([
      1,
      [],
    ]);
  });

  it('is shared for good and on every instance, but not because a cookie repeated what a visitor typed', async () => {
    const value = `7.${hex(16)}`;
    const { site, admin, base, key, logIn } = await setUp(
      { signIn: gives(`session=${value}; Path=/`) },
      { config: SESSION },
    );
    await new Visitor().get(`${site.url}/headers${setting(`search=${value}`)}`);
    expect(await ask(admin, `session=${value}`)).toBe(307);
    await new Visitor().get(`${site.url}/headers${setting(`session=${value}`)}`);
    await logIn(key);
    await site.revoke();
    const next = await startSite(base, { host, config: site.settings });
    for (const { url } of [site, next]) expect(await ask(`${url}/admin`, `session=${value}`)).toBe(401);
  });

  it('costs a visitor nothing more while the store is broken', async () => {
    const { site } = await setUp({ signIn: gives(`${route}; Path=/`) });
    for (const method of ['get', 'list', 'append'])
      vi.spyOn(site.settings.store, method).mockRejectedValue(new Error('Broken'));
    expect((await browserWith(route, site.url).get(`${site.url}/admin`)).text).toBe('Nobody');
  });

  it.each([
    ['', '/orders/7?a=1', '/orders/7?a=1'],
    ['', '//elsewhere.example/x?a=1', '?a=1'],
    ['/store', '/orders', '?'],
  ])('below %j, sends a request for %s on to %s', async (path, target, location) => {
    const { site } = await setUp(
      { signIn: gives(`${route}; Path=/orders; Domain=shop.example; Partitioned`) },
      { path },
    );
    const { headers } = await new Visitor({ cookie: route }).get(site.url + target, { follow: false });
    expect([headers.get('location'), headers.getSetCookie()]).toEqual([
      location,
      ['route=; Max-Age=0; Path=/orders; Domain=shop.example; Secure; Partitioned'],
    ]);
  });
});

describe("a browser is support's until its session ends", () => {
  const [access, refresh] = [`session=${hex(16)}`, `refresh=${hex(16)}`];
  const config = { credentials: { cookies: ['session', 'refresh'] }, signOutPath: '/tschuess' };
  const signIn = gives(`${access}; Path=/`, `${refresh}; Path=/`);
  const clearing = (...names) => setting(...names.map((name) => `${name}=; Max-Age=0; Path=/`));
  const redirecting = '?status=302&header=location: /';

  it.each([
    ['GET', '/logout?status=200', 'goes on'],
    ['OPTIONS', '/logout?status=204', 'goes on'],
    ['POST', '/logout?status=403', 'goes on'],
    ['POST', '/users/7/logout?status=200', 'goes on'],
    ['POST', `/login${setting(`session=${hex(16)}; Path=/`)}`, 'goes on'],
    ['GET', `/page${clearing('session')}`, 'goes on'],
    ['GET', `/page${clearing('session', 'refresh')}`, 'ends'],
    ['GET', `/logout${redirecting}`, 'ends'],
    ['GET', `/tschuess${redirecting}`, 'ends'],
    ['POST', '/api/auth/sign-out?status=200', 'ends'],
  ])('after %s %s the session %s, and its cookies stay out either way', async (method, target, outcome) => {
    const { site, support, admin } = await setUp({ signIn }, { config });
    await support.request(site.url + target, { method, follow: false });
    const { hosts } = await cookiesOf(support, site.url);
    expect((await support.next()).status).toBe(outcome === 'ends' ? 401 : 200);
    await site.revoke();
    for (const cookie of [access, refresh, hosts || access]) expect(await ask(admin, cookie, POST)).toBe(307);
  });

  it('goes to its next user after a sign-out, who is not taken for support', async () => {
    const { site, support } = await setUp({ signIn }, { config });
    await support.post(`${site.url}/logout?status=200`);
    await support.post(`${site.url}/login${setting('user=admin; Path=/', `session=${hex(16)}; Path=/`)}`);
    expect((await support.get(site.panelUrl)).text).toContain('Revoke access');
  });

  it('keeps a cookie that it had before the login, in which the host may sign it in', async () => {
    const { site, logIn } = await startAgentWorld({ host, config });
    const visitor = browserWith(`${access}; language=en`, site.url);
    await logIn(await site.grant(), { visitor });
    await site.revoke();
    expect([await ask(`${site.url}/admin`, access), await ask(`${site.url}/admin`, 'language=en')]).toEqual([
      307, 401,
    ]);
  });

  it('goes on with the cookie of an earlier login only if signIn gives no new one', async () => {
    const { site, support, key, logIn } = await setUp({ signIn }, { config });
    await logIn(key, { visitor: support });
    expect([support.trail.at(-2).status, (await cookiesOf(support, site.url)).hosts]).toEqual([
      303,
      `${access}; ${refresh}`,
    ]);
  });

  it('goes on through any number of renewals, with a few reads for each, and forgets none', async () => {
    const { site, support, admin, base } = await setUp({}, { config });
    const given = Array.from({ length: 2500 }, () => `session=${hex(16)}`);
    for (let at = 0; at < given.length; at += 25)
      await support.get(`${site.url}/page${setting(...given.slice(at, at + 25))}`);
    const list = vi.spyOn(site.settings.store, 'list');
    expect((await support.next()).status).toBe(200);
    expect(list.mock.calls[0]).toEqual(['acme-shop:credentials', { limit: 8 }]);
    await site.revoke();
    const next = await startSite(base, { host, config: site.settings });
    for (const cookie of [given[0], given.at(-1)])
      expect([await ask(admin, cookie), await ask(`${next.url}/admin`, cookie)]).toEqual([307, 307]);
  });
});

describe('with no credentials declared', () => {
  it.each([
    [['sid=7'], "cookies: ['sid']"],
    [['user=support; HttpOnly', 'theme=dark'], "cookies: ['user']"],
    [[`jwt.0=${hex(16)}`, `jwt.1=${hex(16)}`, 'jwt.sig=x; HttpOnly'], "cookies: ['jwt']"],
  ])('a login that sets %j is protected, and the line to add is logged once', async (cookies, line) => {
    const { site, admin, key, logIn } = await setUp({ signIn: gives(...cookies) });
    await logIn(key);
    await site.revoke();
    expect([await ask(admin, cookies[0].split(';')[0]), await ask(admin, 'theme=dark')]).toEqual([307, 401]);
    expect(site.agent.logs).toEqual([expect.stringContaining(`credentials: { ${line} }`)]);
  });

  it.each([
    ['cookie', `sid=${hex(16)}`, 307],
    ['authorization', `Bearer ${hex(16)}`, 403],
  ])('the %s by which the host names its support user is learnt', async (name, value, status) => {
    let user;
    const hooks = {
      currentUser: ({ headers }) => (headers[name]?.includes(value) ? user : userOfCookie(headers.cookie)),
      signIn({ grantId }) {
        user = { id: 7, name: 'Support', grantId };
      },
    };
    const { site, support, admin } = await setUp(hooks);
    const { ours } = await cookiesOf(support, site.url);
    await support.get(admin, {
      headers: name === 'cookie' ? { cookie: `${ours}; ${value}; language=en` } : { [name]: value },
    });
    await site.revoke();
    user = { id: 7, name: 'New admin', canGrant: true };
    expect([await statusOf(admin, { [name]: value }), await ask(admin, 'language=en')]).toEqual([
      status,
      401,
    ]);
  });

  it('a host without signIn has nothing remembered', async () => {
    const { site, support } = await setUp();
    await support.post(`${site.url}/users/7/login${setting(`session=${hex(16)}; Path=/`)}`);
    expect(await site.settings.store.list('acme-shop:credentials', { limit: 9 })).toEqual([]);
  });
});

it.each([
  [{ cookies: 'sid' }, 'credentials.cookies'],
  [{ cookies: ['sid; other'] }, 'whole name of one cookie'],
  [{ cookies: ['sb-*'] }, 'whole name of one cookie'],
  [{ headers: ['Cookie'] }, 'name the cookies instead'],
  [{ cookie: ['sid'] }, 'cookie'],
])('names what is wrong with the credentials %j', async (credentials, problem) => {
  const { site } = await startAgentWorld();
  expect(() => newAgent({ ...site.settings, credentials })).toThrow(problem);
});
