// What went wrong in one host alone.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { expectUsable, press, seeText } from '../support/browser.js';
import { ask, connect } from '../support/clients.js';
import { newPage } from '../support/profiles.js';
import { statusOfTarget } from '../support/send.js';
import { Visitor } from '../support/visitor.js';
import { APPS, cookieOf, runIn, startApp, variantOf } from './apps.js';
import { EXAMPLES } from './install.js';

const bannerOf = (page) => page.getByRole('complementary', { name: 'Support access' });

it('socket.io: read-only holds on either transport, the host lives, and revocation closes both', async () => {
  const app = APPS['socket-io'];
  const site = await startApp(app);
  const key = await site.grant({ readOnly: true });
  const pages = [await site.logIn(key), await site.logIn(key)];
  for (const [position, transport] of ['websocket', 'polling'].entries()) {
    const page = pages[position];
    await page.goto(`${site.url}/admin?by=${transport}`);
    await app.read(page);
    await app.write(page, 'Sneaked');
    await app.seeRefusal(page);
  }
  // The polling client goes on by its session id alone.
  await pages[1].context().clearCookies();
  const connected = () => Promise.all(pages.map((page) => page.evaluate(() => window.socket.connected)));
  expect(await connected()).toEqual([true, true]);
  await site.revoke();
  await expect.poll(connected, { timeout: 3000 }).toEqual([false, false]);
  expect([await app.written(site.admin, site.url), site.running.code]).toEqual(['First note', undefined]);
});

it('GraphQL: under read-only, whatever may be a mutation is refused in JSON', async () => {
  const site = await startApp(APPS.graphql);
  const { request } = await site.logIn(await site.grant({ readOnly: true }));
  const post = async (data) => {
    const reply = await request.post(`${site.url}/graphql`, { data });
    return (await reply.json()).error ?? reply.status();
  };
  const both = 'query Read { notes } mutation Write { add(note: "x") }';
  const answers = [];
  for (const data of [
    { query: both, operationName: 'Read' },
    { query: both, operationName: 'Write' },
    { query: both },
    [{ query: '{ notes }' }],
    { query: '{' },
  ])
    answers.push(await post(data));
  expect(answers).toEqual([200, ...Array(4).fill('read_only')]);
  expect((await request.get(`${site.url}/graphql?query=mutation{add(note:"x")}`)).status()).toBe(405);
});

it('better-auth: support makes no admin and impersonates nobody, though its handler is before the bridge', async () => {
  const site = await startApp(APPS['better-auth']);
  const { url, admin } = site;
  const support = await site.logIn(await site.grant());
  const call = async (page, path, data) => {
    const init = { method: data ? 'POST' : 'GET', data, headers: { origin: url } };
    const reply = await page.request.fetch(`${url}/api/auth${path}`, init);
    return { status: reply.status(), ...(await reply.json()) };
  };
  const { users } = await call(support, '/admin/list-users');
  expect(users.map(({ name, role }) => `${name} ${role}`)).toEqual([
    'Owner admin',
    'Acme Widgets Support admin',
  ]);
  const userId = users[0].id;
  const newAdmin = { email: 'back@example.com', password: 'a-way-back-in', name: 'Back', role: 'admin' };
  for (const [path, data] of Object.entries({
    '/admin/create-user': newAdmin,
    '/admin/impersonate-user': { userId },
    '/admin/set-role': { userId, role: 'user' },
    '/admin/set-user-password': { userId, newPassword: 'a-way-back-in' },
    '/admin/update-user': { userId: users[1].id, data: { grantId: null } },
    '/admin/list-user-sessions': { userId },
  }))
    expect(await call(support, path, data), path).toMatchObject({ status: 403, code: 'support_forbidden' });
  expect(await site.trail('Changes')).toContain('Support one POST /api/auth/admin/create-user 403');
  expect((await call(admin, '/admin/create-user', newAdmin)).status).toBe(200);

  await site.revoke();
  expect((await call(admin, '/admin/list-users')).users.map(({ name }) => name)).toEqual(['Owner', 'Back']);
  const reader = await site.logIn(await site.grant({ readOnly: true }));
  expect((await call(reader, '/update-user', { name: 'Other' })).error).toBe('read_only');
  const asReader = { method: 'POST', headers: { cookie: await cookieOf(reader) } };
  const disguised = [
    '/graphql/api/auth/ok',
    '/admin#/api/auth/ok',
    '/admin/../api/auth/ok',
    `${url}?/api/auth/ok`,
  ];
  for (const target of disguised) expect(await statusOfTarget(url, target, asReader), target).toBe(403);
  expect(await site.trail('Changes')).toEqual(
    expect.arrayContaining(['Support one POST /graphql/api/auth/ok 403', 'Support one POST /admin 403']),
  );
  expect((await call(reader, '/admin/has-permission', { permissions: { user: ['list'] } })).status).toBe(200);
  expect((await call(reader, '/sign-out', {})).status).toBe(200);
  await APPS['better-auth'].signIn(reader, url);
});

it("tenants: one organization's access shows and opens nothing in the other", async () => {
  const site = await startApp(APPS.tenants);
  const { url, admin } = site;
  await site.openPanel();
  await expectUsable(admin, 'tenant-offer');
  const support = await site.logIn(await site.grant());
  await expectUsable(admin, 'tenant-granted');
  await support.goto(`${url}/orgs/garage/admin`);
  await seeText(support, /granted for another account/);
  await expectUsable(support, 'tenant-refused');
  expect(await site.trail()).toContain(
    'Support one Tried to reach another account GET /orgs/garage/admin 403',
  );
  await expectUsable(admin, 'tenant-trail');

  const garage = await newPage();
  await garage.goto(`${url}/sign-in`);
  await garage.getByLabel('Organization').selectOption('Green Garage');
  await garage.getByLabel('Password').fill('example-password');
  await press(garage, 'Sign in');
  await garage.getByText('Support access', { exact: true }).click();
  await seeText(garage, /Grant access to[\s\S]*Green Garage/);
  expect([
    await garage.getByText('What support did').count(),
    (await garage.goto(`${url}/orgs/bakery/trustedlogin/acme-widgets`)).status(),
  ]).toEqual([0, 403]);
});

it("better-auth's organizations: support is a member of one, and only its owners and admins grant", async () => {
  const site = await startApp(APPS['better-auth-organizations']);
  const { url, admin } = site;
  const support = await site.logIn(await site.grant());
  const call = async (page, path, data) => {
    const reply = await page.request.fetch(`${url}/api/auth${path}`, {
      method: data ? 'POST' : 'GET',
      data,
      headers: { origin: url },
    });
    return reply.ok() ? reply.json() : reply.status();
  };
  const [bakery, garage] = await call(admin, '/organization/list');
  const members = async () =>
    (await call(admin, `/organization/list-members?organizationId=${bakery.id}`)).members.map(
      ({ user, role }) => `${user.name} ${role}`,
    );
  expect([await members(), (await call(support, '/organization/list')).map(({ name }) => name)]).toEqual([
    ['Owner owner', 'Acme Widgets Support admin'],
    ['Blue Bakery'],
  ]);
  for (const [path, data] of [
    ['/admin/list-users'],
    ['/organization/create', { name: 'Mine', slug: 'mine' }],
    ['/organization/invite-member', { email: 'back@example.com', role: 'admin' }],
    [`/organization/list-members?organizationId=${garage.id}`],
    ['/organization/set-active', { organizationId: garage.id }],
  ])
    expect(await call(support, path, data), path).toBe(403);

  await call(admin, '/organization/set-active', { organizationId: garage.id });
  expect((await admin.request.get(`${url}/trustedlogin/acme-widgets`)).status()).toBe(403);
  await call(admin, '/organization/set-active', { organizationId: bakery.id });
  await site.revoke();
  expect(await members()).toEqual(['Owner owner']);
});

it("Node-RED: support's socket is closed, and no header or packet can pass for support", async () => {
  const site = await startApp(APPS['node-red']);
  const { url } = site;
  const support = await site.logIn(await site.grant({ readOnly: true }));
  const opened = support.waitForEvent('websocket');
  await support.reload();
  const socket = await opened;
  await APPS['node-red'].read(support);
  const rows = await site.trail();
  expect([rows.includes('Support one GET /comms 101'), socket.isClosed()]).toEqual([true, false]);

  const forged = { name: 'x', signal: { aborted: false } };
  expect((await new Visitor({ 'x-support': JSON.stringify(forged) }).get(`${url}/flows`)).status).toBe(401);
  const stranger = await connect('comms', url, '');
  const answer = new Promise((resolve) => stranger.socket.once('message', (data) => resolve(String(data))));
  stranger.socket.send(JSON.stringify({ auth: forged }));
  expect(await answer).toBe('{"auth":"fail"}');
  await site.revoke();
  await expect.poll(() => socket.isClosed(), { timeout: 3000 }).toBe(true);
});

it('a single-page admin: every refreshed token is support’s, and the banner works under a policy of nonces', async () => {
  const site = await startApp(APPS['single-page']);
  const key = await site.grant({ readOnly: true });
  const support = await site.logIn(key);
  const violations = [];
  support.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()),
  );
  const tokens = [await support.evaluate(() => localStorage.token)];
  await support.reload();
  await APPS['single-page'].read(support);
  tokens.push(await support.evaluate(() => localStorage.token));
  const statuses = (method) =>
    Promise.all(
      tokens.map(
        async (token) =>
          (await new Visitor({ authorization: `Bearer ${token}` }).request(`${site.url}/notes`, { method }))
            .status,
      ),
    );
  expect([new Set(tokens).size, await statuses('GET'), await statuses('POST')]).toEqual([
    2,
    [200, 200],
    [403, 403],
  ]);

  // The app covers the whole window at the highest z-index, so these clicks show that the banner is above it.
  const before = await bannerOf(support).innerText();
  await expect
    .poll(() =>
      bannerOf(support)
        .innerText()
        .then((text) => text.includes('Read-only')),
    )
    .toBe(true);
  await press(support, 'Hide');
  await support.reload();
  await expect.poll(() => bannerOf(support).innerText()).toBe('Support access');
  await bannerOf(support).getByRole('button').click();
  expect([await bannerOf(support).innerText(), violations]).toEqual([before, []]);
  await expectUsable(support, 'floating-banner');

  await press(support, 'Log out');
  await seeText(support, /Password/);
  expect(await statuses('GET')).toEqual([403, 403]);

  const second = await site.logIn(await site.openPanel().then(() => key));
  await press(second, 'End access');
  await seeText(second, /Support access has ended/);
  await site.openPanel();
  await seeText(site.admin, /Grant access to/);
});

describe('Next.js', () => {
  it('guards an action outside the matcher, tells a listener once, and shows Copy after a client-side navigation', async () => {
    const app = variantOf(APPS['next start'], {
      'proxy.js': (code) => `${code}export const config = { matcher: '/elsewhere' };`,
      'support.js': (code) => `${code}agent.on('access_created', ({ by }) => console.log('Granted by', by));`,
    });
    const site = await startApp(app);
    const reader = await site.logIn(await site.grant({ readOnly: true }));
    // The page prefetches its link once it has hydrated. Leaving sooner would prevent that.
    await expect
      .poll(() => site.trail().then(() => site.admin.locator('body').innerText()))
      .toContain('ahead of a visit');
    await app.write(reader, 'Sneaked');
    await app.seeRefusal(reader);
    expect(await site.trail('Changes')).toEqual(['Support one POST /admin 403']);
    expect((await site.trail()).join()).not.toContain('/admin/support');
    await seeText(site.admin, /ahead of a visit.*\/admin\/support/);

    await site.openPanel();
    await site.admin.getByRole('button', { name: 'Copy' }).waitFor();
    expect(site.running.stdout.match(/Granted by.*/g)).toEqual(['Granted by Owner']);
    expect((await reader.request.get(`${site.url}/sign-in`)).headers()['cache-control']).toMatch(/^private/);
  });

  it('works by the proxy alone where it finds no server, and assertWrite stops an action that isRead let through', async () => {
    const app = variantOf(APPS['next start'], {
      'support.js': (code) =>
        `globalThis[Symbol.for('trustedlogin.next')] ??= { guards: new Map(), proof: 'none' };
        ${code.replace('currentUser:', "isRead: ({ headers }) => headers.has('next-action') || undefined, currentUser:")}`,
      'app/admin/page.jsx': (code) => code.replace('notes.push', 'await support.assertWrite(); notes.push'),
    });
    const site = await startApp(app);
    const reader = await site.logIn(await site.grant({ readOnly: true }));
    const cookie = await cookieOf(reader);
    await app.write(reader, 'Sneaked');
    await app.seeRefusal(reader);
    expect(await ask(`${site.url}/admin`, cookie, { method: 'POST' })).toBe(403);
    expect(await app.written(site.admin, site.url)).toBe('First note');
    expect(await site.trail()).toContain('Support one GET /admin Not known');
    await site.revoke();
    expect([await ask(`${site.url}/admin`, cookie), await ask(`${site.url}/admin`, cookie)]).toEqual([
      403, 403,
    ]);
  });
});

it('has types that fit the real frameworks', async () => {
  const file = join(EXAMPLES, 'types.mts');
  onTestFinished(() => rmSync(file));
  writeFileSync(
    file,
    `import type { Agent } from '@trustedlogin-node/agent';
    import { trustedLogin as forAuth } from '@trustedlogin-node/agent/better-auth';
    import { hooksFor } from '@trustedlogin-node/agent/authjs';
    import { trustedLogin as forExpress } from '@trustedlogin-node/agent/express';
    import { authUtilsHooks, trustedLogin as forH3 } from '@trustedlogin-node/agent/h3';
    import { guardSockets, trustedLogin as forHono } from '@trustedlogin-node/agent/hono';
    import { trustedLogin as forNext } from '@trustedlogin-node/agent/next';
    import type { ExpressAuthConfig, Session } from '@auth/express';
    import { createApp, defineEventHandler, type H3Event } from 'h3';
    import { upgradeWebSocket } from 'hono/deno';
    import type { NitroAppPlugin } from 'nitropack/types';
    import { betterAuth } from 'better-auth';
    import { admin } from 'better-auth/plugins';
    import { Hono } from 'hono';
    import type { NextProxy } from 'next/server.js';
    declare const agent: Agent;
    const plugin = forAuth(agent);
    const auth = betterAuth({ plugins: [admin(), plugin] });
    const grantId: string | null | undefined = (await auth.api.getSession({ headers: new Headers() }))?.user.grantId;
    await auth.api.listUsers({ query: {} });
    new Hono().use(forHono(agent, plugin.hooksFor(auth))).get('/', (c) => c.text(c.get('supportUser')?.name ?? ''));
    const proxy: NextProxy = forNext(agent, plugin.hooksFor(auth)).proxy;
    new Hono().get('/', guardSockets(agent, upgradeWebSocket)(() => ({ onMessage: (_, socket) => socket.close() })));
    declare const authConfig: ExpressAuthConfig;
    forExpress(agent, hooksFor(agent, authConfig, { canGrant: (session: Session) => session.expires !== '' }));
    declare const utils: {
      getUserSession(event: H3Event): Promise<{ id: string; user?: { admin: boolean } }>;
      replaceUserSession(event: H3Event, data: { user: { admin: boolean } }): Promise<object>;
      clearUserSession(event: H3Event): Promise<boolean>;
      useRuntimeConfig(event?: H3Event): { app: object };
    };
    const nitro: NitroAppPlugin = forH3(agent, authUtilsHooks(agent, utils, { canGrant: (user) => user.admin }));
    forH3(agent, plugin.hooksFor(auth))(createApp());
    // @ts-expect-error
    defineEventHandler((event) => event.context.supportUser?.noSuchMember);
    // @ts-expect-error
    forNext(agent, {});`,
  );
  const options = '--noEmit --strict --skipLibCheck --module node16 --target es2022 --types node'.split(' ');
  expect(await runIn(EXAMPLES, ['node_modules/typescript/bin/tsc', ...options, file])).toBe('');
});
