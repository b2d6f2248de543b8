// What the core offers to frameworks: asking, naming, sharing one agent, and saying what is wrong.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { postgresStore, sqliteStore } from '@trustedlogin-node/agent';
import { trustedLogin as forExpress } from '@trustedlogin-node/agent/express';
import { trustedLogin as forFetch } from '@trustedlogin-node/agent/fetch';
import { trustedLogin as forHono } from '@trustedlogin-node/agent/hono';
import { trustedLogin as forKoa } from '@trustedlogin-node/agent/koa';
import { trustedLogin as forNode, guardUpgrades } from '@trustedlogin-node/agent/node';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import express from 'express';
import session from 'express-session';
import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { validator } from 'hono/validator';
import { describe, expect, it, vi } from 'vitest';
import { DEFAULT_HOST, HOSTS, userOfCookie } from '../support/hosts.js';
import { querying } from '../support/postgres.js';
import { DATABASES, newPool, newPostgres, tempDir } from '../support/scratch.js';
import { statusOfTarget } from '../support/send.js';
import { serve } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, newAgent, rowsOf, startAgentWorld, trailOf, visitorAs } from '../support/world.js';

const JSON_ONLY = { headers: { accept: 'application/json' } };
const jsonOf = async (answer) => JSON.parse((await answer).html);

it('says who the support user is from headers alone, and records nothing for that', async () => {
  const { site, logIn } = await startAgentWorld();
  const cookie = await (await logIn(await site.grant())).jar.getCookieString(site.url);
  await expect.poll(() => rowsOf(site)).toEqual(['GET /admin 200']);
  const writes = ['swap', 'append'].map((method) => vi.spyOn(site.settings.store, method));
  const names = () =>
    Promise.all(
      [{ cookie }, new Headers({ cookie }), { cookie: 'user=admin' }, {}, undefined].map(
        async (headers) => (await site.agent.supportUserOf(headers))?.name,
      ),
    );

  expect(await names()).toEqual(['Support one', 'Support one', undefined, undefined, undefined]);
  expect(writes.flatMap(({ mock }) => mock.calls)).toEqual([]);
  const user = await site.agent.supportUserOf({ cookie });
  expect(structuredClone({ ...user }).name).toBe('Support one');
  await site.revoke();
  expect([await names(), user.signal.aborted]).toEqual([Array(5).fill(undefined), true]);
  expect(() => user.assertWrite()).toThrow(expect.objectContaining({ code: 'access_ended' }));
});

describe('reads that are not GET', () => {
  const host = ([agent], hooks) =>
    express()
      .use(forExpress(agent, { currentUser: (req) => userOfCookie(req.headers.cookie), ...hooks }))
      .post('/refund', async (req, res) => {
        (await agent.supportUserOf(req.headers)).assertWrite('Refunded order <1048>');
        req.supportUser.describe('Sent a receipt');
        res.send('Done');
      })
      .use((_req, res) => res.send('Fine'));

  it.each([
    [() => true, 200, 200],
    [() => false, 403, 403],
    [() => undefined, 200, 403],
    [() => 'yes', 200, 403],
    [() => JSON.parse('broken'), 403, 403],
  ])('with isRead %s, a GET gets %i and a POST %i', async (isRead, ...expected) => {
    const { site, logIn } = await startAgentWorld({ host, hooks: { isRead } });
    const support = await logIn(await site.grant({ read_only: 'on' }));
    expect([(await support.next()).status, (await support.post(`${site.url}/search`)).status]).toEqual(
      expected,
    );
  });

  it.each([
    [
      {},
      200,
      ['Sent a receipt POST /refund 200', 'Refunded order <1048> POST /refund 200'],
      ['Sent a receipt POST /refund 200', 'Refunded order <1048> POST /refund 200'],
    ],
    [
      { read_only: 'on' },
      403,
      ['Refunded order <1048> POST /refund Refused'],
      ['Refunded order <1048> POST /refund Refused'],
    ],
  ])('with %j, assertWrite gives %i and names the request', async (fields, status, requests, changes) => {
    const { site, logIn } = await startAgentWorld({ host, hooks: { isRead: () => true } });
    const support = await logIn(await site.grant(fields));
    expect((await support.post(`${site.url}/refund`)).status).toBe(status);
    await expect.poll(() => rowsOf(site)).toEqual([...requests, 'GET /admin 200']);
    await expect.poll(() => rowsOf(site, 'changes')).toEqual(changes);
  });

  it('store nothing more when one request asserts its write again and again', async () => {
    const importing = ([agent]) =>
      express()
        .use(forExpress(agent, { currentUser: (req) => userOfCookie(req.headers.cookie) }))
        .use((req, res) => {
          for (let row = 0; row < Number(req.query.rows); row++) req.supportUser.assertWrite();
          res.send('Done');
        });
    const { site, logIn } = await startAgentWorld({ host: importing });
    const support = await logIn(await site.grant());
    await site.agent.sweep();
    const append = vi.spyOn(site.settings.store, 'append');
    const writesFor = async (rows) => {
      append.mockClear();
      await support.post(`${site.url}/import?rows=${rows}`);
      await site.agent.sweep();
      return append.mock.calls.length;
    };
    expect(await writesFor(300)).toBe(await writesFor(1));
    await expect.poll(() => rowsOf(site, 'changes')).toEqual(Array(2).fill('POST /import 200'));
  });

  it('can be withheld from the offer, and asking for it then grants nothing', async () => {
    const { site, saas } = await startAgentWorld({ config: { offerReadOnly: false } });
    const page = await site.panel();
    expect(page.text).not.toContain('Read-only');
    expect([
      (await page.submit('Grant access', { read_only: 'on' })).status,
      await saas.count('grants'),
    ]).toEqual([422, 0]);
  });
});

it('refuses in JSON, with a code, whoever asks for that, and gives its status', async () => {
  const { site, logIn, clock } = await startAgentWorld();
  const status = (visitor) => jsonOf(visitor.get(`${site.panelUrl}/status`));
  const support = await logIn(await site.grant({ read_only: 'on', hours: 1 }));
  expect(await jsonOf(support.post(`${site.url}/orders`, {}, JSON_ONLY))).toEqual({
    error: 'read_only',
    message: expect.stringContaining('look'),
  });
  expect((await jsonOf(support.get(site.panelUrl, JSON_ONLY))).error).toBe('support_forbidden');
  expect([await status(support), await status(site.admin)]).toMatchObject([
    {
      state: 'active',
      name: 'Support one',
      readOnly: true,
      expiresAt: new Date(clock() + 60 * MINUTE_MS).toISOString(),
    },
    { state: 'none' },
  ]);
  await site.revoke();
  expect(await status(support)).toEqual({ state: 'ended' });
  expect((await jsonOf(support.get(`${site.url}/admin`, JSON_ONLY))).error).toBe('access_ended');
});

it('lets an admin with a bearer token open the grant page for ten minutes, and nobody else', async () => {
  const currentUser = ({ headers }) => userOfCookie(`user=${headers.authorization}`);
  const { site, clock } = await startAgentWorld({ hooks: { currentUser } });
  const browser = new Visitor();
  const open = (authorization) =>
    browser.post(`${site.panelUrl}/open`, {}, { headers: { ...(authorization && { authorization }) } });
  expect([(await open('member')).status, (await browser.get(site.panelUrl)).status]).toEqual([403, 403]);

  const page = await browser.get(site.url + (await jsonOf(open('admin'))).url);
  expect((await page.submit('Grant access')).text).toMatch(/has access.*First admin/);
  expect([(await open()).status, await browser.jar.getCookieString(`${site.url}/admin`)]).toEqual([403, '']);
  clock.advance(10 * MINUTE_MS);
  expect((await browser.get(site.panelUrl)).status).toBe(403);
});

/** Support, logged in to an Express site that answers every path with `handler`. */
async function supportAt(handler, config) {
  const host = ([agent]) =>
    express()
      .use(forExpress(agent, { currentUser: (req) => userOfCookie(req.headers.cookie) }))
      .use(handler);
  const { site, logIn } = await startAgentWorld({ host, config });
  return { site, support: await logIn(await site.grant()) };
}

it('lists every action of a change with its true status, also one that support hung up on', async () => {
  const texts = [];
  const { site, support } = await supportAt(
    async ({ path, supportUser, socket }, res) => {
      if (path === '/refund')
        for (const action of ['Refunded', 'Sent a receipt']) supportUser.describe(action);
      if (['/slow', '/endless'].includes(path)) await once(socket.destroy(), 'close');
      if (path !== '/admin' && path !== '/refund') supportUser.describe(`Ran ${path}`);
      if (path !== '/endless') res.status(path === '/admin' ? 200 : 201).send('Done');
    },
    { notify: ({ text }) => texts.push(text) },
  );
  for (const path of ['/refund', '/slow', '/endless']) await support.post(site.url + path).catch(() => {});
  await expect
    .poll(() => rowsOf(site, 'changes'))
    .toEqual([
      'Ran /endless POST /endless 499',
      'Ran /slow POST /slow 201',
      'Sent a receipt POST /refund 201',
      'Refunded POST /refund 201',
    ]);
  await site.revoke();
  await expect
    .poll(() => texts.at(-1))
    .toContain('Changes: 4\n- Refunded\n- Sent a receipt\n- Ran /slow\n- Ran /endless');
});

it("records the status of a framework's call to itself, whose response is a stand-in", async () => {
  const { site, logIn } = await startAgentWorld();
  const cookie = await (await logIn(await site.grant())).jar.getCookieString(site.url);
  const res = Object.assign(new PassThrough(), { statusCode: 200 });
  const req = { method: 'GET', url: '/api/orders', headers: { cookie }, complete: true };
  await new Promise((next) => forNode(site.agent, { currentUser() {} })(req, res, next));
  Object.assign(res, { statusCode: 202 }).resume().end();
  await expect.poll(() => rowsOf(site)).toEqual(['GET /api/orders 202', 'GET /admin 200']);
});

it.each([
  '?_method=DELETE',
  '?%5Fmethod=DELETE',
  '?_method[]=DELETE',
  '#_method=DELETE',
  '?a=1#&_method=DELETE',
])('takes a GET with %s for a change', async (query) => {
  const { site, logIn } = await startAgentWorld();
  const cookie = await (await logIn(await site.grant({ read_only: 'on' }))).jar.getCookieString(site.url);
  const statuses = [query, '?payment_method=card'].map((each) =>
    statusOfTarget(site.url, `/admin${each}`, { headers: { cookie } }),
  );
  expect(await Promise.all(statuses)).toEqual([403, 200]);
});

describe('the answer that the fetch bridge gives back', () => {
  it.each([
    ['its real body, as Bun and Deno send it', (answer) => Reflect.get(Response.prototype, 'body', answer)],
    ['a clone', (answer) => answer.clone().body],
    ["a clone of the host's own", (_answer, own) => own.clone().body],
  ])('is cut in %s', async (_, bodyOf) => {
    const { site, logIn } = await startAgentWorld();
    const cookie = await (await logIn(await site.grant())).jar.getCookieString(site.url);
    const own = new Response(new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from('First')) }));
    const gate = forFetch(site.agent, { currentUser() {} });
    const reader = bodyOf(
      await gate(new Request(site.url, { headers: { cookie } }), () => own),
      own,
    ).getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('First');
    const next = reader.read().catch(({ message }) => message);
    await site.revoke();
    expect(await Promise.race([next, sleep(3000)])).toBe('Support access has ended.');
  });
});

it('still has the members for bridges on the agent itself', async () => {
  const { site } = await startAgentWorld();
  const { agent } = site;
  const hooks = { currentUser() {} };
  agent.attach(hooks);
  expect([agent.hooks, agent.owns('GET', agent.grantPath)]).toEqual([hooks, true]);
  for (const each of [agent, newAgent({ enabled: false, strict: false })]) {
    const { admitOrPass: _, ...former } = each.bridge;
    expect(Object.keys(former)).toHaveLength(9);
    expect({ ...each }).toMatchObject(former);
  }
});

it('folds away a prefetch that closed early, but no visit that did', async () => {
  const { site, support } = await supportAt((req, res) =>
    req.path === '/admin' ? res.send('Admin') : req.socket.destroy(),
  );
  await expect(
    support.get(`${site.url}/ahead`, { headers: { 'sec-purpose': 'prefetch' } }),
  ).rejects.toThrow();
  await expect(support.get(`${site.url}/visited`)).rejects.toThrow();
  await expect.poll(() => rowsOf(site)).toEqual(['GET /visited 499', 'GET /admin 200']);
});

it('folds away static files and prefetches, but nothing that support merely dresses up as one', async () => {
  const types = { '/app.js': 'js', '/logo': 'png' };
  const { site, support } = await supportAt((req, res) =>
    (req.path === '/scan.png' ? res.attachment('scan.png') : res.type(types[req.path] ?? 'html')).send(
      'Same',
    ),
  );
  const prefetch = { headers: { 'sec-purpose': 'prefetch' } };
  const unchanged = { headers: { 'if-none-match': '*', 'cache-control': 'max-age=0' } };
  for (const [path, init] of [
    ['/app.js'],
    ['/app.js', unchanged],
    ['/logo'],
    ['/customers', prefetch],
    ['/export.css', { headers: { 'sec-fetch-dest': 'style' } }],
    ['/purge', unchanged],
    ['/scan.png'],
    ['/logo', { method: 'POST', ...prefetch }],
  ])
    await support.request(site.url + path, init);

  await expect
    .poll(() => rowsOf(site))
    .toEqual([
      'POST /logo 200',
      'GET /scan.png 200',
      'GET /purge 304',
      'GET /export.css 200',
      'GET /admin 200',
    ]);
  const { root } = await trailOf(site);
  expect(root.querySelector('details').text).toMatch(/\(4\).*customers.*logo.*app.js {2}304.*app.js {2}200/s);
  root.querySelector('details').remove();
  expect(root.text).toContain('/customers');
});

describe('one agent for each namespace', () => {
  it('is given again for the same configuration, with the newest hooks and each listener once', async () => {
    const { site } = await startAgentWorld();
    const file = join(tempDir(), 'agent.db');
    const calls = [];
    const load = (version) => {
      const users = { create: () => calls.push(`create ${version}`), delete() {} };
      const agent = newAgent({ ...site.settings, store: sqliteStore(file), users });
      agent.on('access_created', () => calls.push(`listener ${version}`));
      return agent;
    };
    const first = load(1);
    first.on('access_created', () => calls.push('another module'));
    expect([load(2) === first, load(3) === first, first === site.agent]).toEqual([true, true, false]);

    const url = await serve(DEFAULT_HOST([first]));
    await (await visitorAs('admin', url).get(url + first.grantPath)).submit('Grant access');
    await expect.poll(() => calls).toEqual(['create 3', 'another module', 'listener 3']);
  });

  it.each(DATABASES)('creates nothing in %s until there is something to store', async (kind) => {
    const place = kind === 'sqlite' ? join(tempDir(), 'data') : await newPostgres();
    const store = kind === 'sqlite' ? sqliteStore(join(place, 'agent.db')) : postgresStore(newPool(place));
    const exists = async () =>
      kind === 'sqlite'
        ? existsSync(place)
        : (await querying(place, "select 1 from pg_tables where schemaname = 'public'")).length > 0;
    const { site } = await startAgentWorld({ config: { store } });
    await site.agent.sweep();
    await new Visitor({ cookie: 'tl_support_acme-shop=x' }).get(site.url);
    expect(await exists()).toBe(false);
    await site.grant();
    expect(await exists()).toBe(true);
  });
});

describe('a mistake is named once', () => {
  const isNamed = (site, text) => expect(site.agent.logs).toEqual([expect.stringContaining(text)]);

  it('a body that was read and thrown away', async () => {
    const drain = (req, _res, next) => req.resume().on('end', next);
    const { site } = await startAgentWorld({ before: [drain] });
    expect([await site.grant(), await site.grant()]).toEqual([undefined, undefined]);
    isNamed(site, 'had been read before');
  });

  it('a siteUrl that is not where the admin is, but not on the word of a stranger', async () => {
    const { site } = await startAgentWorld({ config: { siteUrl: 'https://shop.example' } });
    const headers = { 'x-forwarded-host': 'www.shop.example' };
    await new Visitor(headers).get(site.panelUrl);
    await site.admin.get(site.panelUrl, { headers: { 'x-forwarded-for': '203.0.113.9' } });
    expect(site.agent.logs).toEqual([]);
    for (const _ of [1, 2]) await site.admin.get(site.panelUrl, { headers });
    isNamed(site, 'An admin is at https://www.shop.example');
  });

  it('a base path that siteUrl lacks', async () => {
    const { site } = await startAgentWorld();
    for (const _ of [1, 2]) await site.admin.get(`${site.url}/api${site.agent.grantPath}`);
    isNamed(site, 'base path');
  });

  it('a Secure session cookie that is withheld behind an untrusted proxy', async () => {
    const before = [
      session({ secret: 'x', resave: false, saveUninitialized: false, cookie: { secure: true } }),
    ];
    const hooks = { signIn: (_user, req) => Object.assign(req.session, { userId: 7 }) };
    const { site, logIn } = await startAgentWorld({ before, hooks });
    const key = await site.grant();
    for (const _ of [1, 2]) await logIn(key, { visitor: new Visitor({ 'x-forwarded-proto': 'https' }) });
    isNamed(site, 'trust proxy');
  });
});

describe("the host's cookies and ours all arrive", () => {
  const onHono =
    (...middleware) =>
    ([agent]) => {
      const hooks = {
        currentUser: (c) => userOfCookie(c.req.header('cookie')),
        signIn: (_user, c) => setCookie(c, 'own', '1'),
      };
      const app = new Hono().use(...middleware, forHono(agent, hooks));
      app.get('/admin', (c) => c.text(c.get('supportUser')?.name ?? 'Nobody'));
      return getRequestListener(app.fetch, { overrideGlobalObjects: false });
    };
  const early = (c, next) => setCookie(c, 'other', '1') ?? next();
  const replacing = (_req, res, next) => {
    const { writeHead } = res;
    res.writeHead = (...args) =>
      writeHead.apply(
        res.setHeader(
          'set-cookie',
          ['own=1', 'other=1'].map((pair) => `${pair}; Path=/`),
        ),
        args,
      );
    next();
  };
  const signIn = (_user, _request, reply) => {
    reply.raw.setHeader('set-cookie', 'own=1; Path=/');
    reply.header('set-cookie', 'other=1; Path=/');
  };

  it.each([
    ['Hono, after cors()', { host: onHono(cors(), early) }],
    ['Hono, without it', { host: onHono(early) }],
    [
      'Hono, after a validator and parseBody',
      {
        host: onHono(
          validator('form', (form) => form),
          (c, next) => c.req.parseBody().then(next),
          early,
        ),
      },
    ],
    ['Express, with middleware that replaces the header as it leaves', { before: [replacing] }],
    [
      'Fastify, on the reply and on the raw response',
      { host: HOSTS['Fastify, before formbody'], hooks: { signIn } },
    ],
  ])('on %s', async (_, options) => {
    const { site, formFor } = await startAgentWorld(options);
    const { headers } = await new Visitor().post(site.loginUrl, await formFor(await site.grant()), {
      follow: false,
    });
    expect(
      headers
        .getSetCookie()
        .map((cookie) => cookie.split('=')[0])
        .sort(),
    ).toEqual(['other', 'own', 'tl_support_acme-shop']);
  });
});

it('lets no bridge throw into its host, whatever it is handed', async () => {
  const { site, logIn } = await startAgentWorld();
  const support = await logIn(await site.grant({ read_only: 'on' }));
  const headers = { cookie: await support.jar.getCookieString(site.url), upgrade: 'websocket' };
  const request = { method: 'GET', url: '/x', headers };
  const junk = [
    undefined,
    null,
    7,
    {},
    { headers: {} },
    request,
    { ...request, socket: {} },
    { req: request, originalUrl: '/x' },
    { once() {} },
  ];
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const next = vi.fn(async () => new Response());

  for (const agent of [site.agent, undefined, {}]) {
    for (const hooks of [undefined, {}, { currentUser: () => JSON.parse('broken') }]) {
      for (const first of junk) {
        guardUpgrades(agent, first);
        for (const second of junk) forNode(agent, hooks)(first, second, next);
        for (const bridge of [forFetch, forHono, forKoa]) await bridge(agent, hooks)(first, next);
      }
    }
  }
  logged.mockRestore();
  await site.agent.sweep();
  expect([next.mock.calls.length > 0, factsOf(await support.next()).name]).toEqual([true, 'Support one']);
});
