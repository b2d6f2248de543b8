import { expect, it } from 'vitest';
import { seeText } from '../support/browser.js';
import { ask, connect } from '../support/clients.js';
import { APPS, cookieOf, runIn, startApp, variantOf } from './apps.js';
import { EXAMPLES } from './install.js';

it('records its calls to itself truly, guards a route rule, lets a reader sign out, and gives visitors no session', async () => {
  const site = await startApp(APPS.nuxt);
  const { url, admin } = site;
  const reader = await site.logIn(await site.grant({ readOnly: true }));
  const trail = await site.trail();
  expect(trail).toEqual(
    expect.arrayContaining(['Support one GET /api/_auth/session 200', 'Support one GET /api/notes 200']),
  );
  expect(trail.filter((row) => !/ [23]\d\d$/.test(row))).toEqual([]);

  const proxied = async ({ request }, note) =>
    (await request.post(`${url}/v1/notes`, { form: { note }, maxRedirects: 0 })).status();
  expect([await proxied(reader, 'Sneaked'), await proxied(admin, 'By the admin')]).toEqual([403, 303]);
  expect(await site.trail('Changes')).toEqual(['Support one POST /v1/notes 403']);
  expect(await APPS.nuxt.written(admin, url)).toBe('First note\nBy the admin');

  for (const cookie of ['theme=dark', 'nuxt-auth-session=stale']) {
    const { status, headers } = await fetch(`${url}/sign-in`, { headers: { cookie } });
    expect([status, headers.getSetCookie()], cookie).toEqual([200, []]);
  }

  const kept = await cookieOf(reader);
  const hosts = /nuxt-auth-session=[^;]+/.exec(kept)[0];
  expect((await reader.request.delete(`${url}/api/_auth/session/other`)).status()).toBe(403);
  expect((await reader.request.delete(`${url}/api/_auth/session`)).status()).toBe(200);
  expect(await cookieOf(reader)).not.toMatch(/tl_support|nuxt-auth-session/);
  for (const cookie of [kept, hosts, hosts]) expect(await ask(`${url}/api/notes`, cookie)).toBe(403);
});

it("keeps support's requests and sockets to their tenant, under a cookie name of the host's", async () => {
  const tenants = `tenantOf: ({ path }, user) => user && { id: path.includes('garage') ? 'garage' : (user.org ?? 'bakery'), name: 'Blue Bakery' },
    userFields: ({ tenant }) => ({ org: tenant.id, name: 'Support of the bakery' }),
    canGrant: (user, tenant) => tenant.id === 'bakery' &&`;
  const app = variantOf(APPS.nuxt, {
    'server/plugins/support.js': (code) => code.replace('canGrant: (user) =>', tenants),
  });
  const site = await startApp({ ...app, env: { ...app.env, NUXT_SESSION_NAME: 'own' } });
  const { url, admin } = site;
  expect(await site.check()).toContain('sessions: own,');
  expect((await admin.request.get(`${url}/trustedlogin/acme-widgets?garage`)).status()).toBe(403);
  const support = await site.logIn(await site.grant());
  await seeText(support, /Signed in as Support of the bakery/);
  await support.goto(`${url}/admin?garage`);
  await seeText(support, /granted for another account/);
  const cookie = await cookieOf(support);
  const socketIn = async (tenant) =>
    (await connect('socket', `${url}/admin/socket?${tenant}=`, cookie)).status;
  expect([await socketIn('bakery'), await socketIn('garage')]).toEqual([101, 403]);
});

it('works on plain h3, with hooks of its own, after something has read the body', async () => {
  const server = `import { createServer } from 'node:http';
    import { createAgent } from '@trustedlogin-node/agent';
    import { trustedLogin } from '@trustedlogin-node/agent/h3';
    import { config } from 'example-shared/config';
    import { adminPage, PORT, sessionCookie, signInPage, userOf } from 'example-shared/site';
    import * as h3 from 'h3';
    const app = h3.createApp({ onRequest: (event) => event.method === 'POST' && h3.readRawBody(event) });
    const currentUser = (event) => userOf(h3.getHeader(event, 'cookie'));
    app.use(h3.eventHandler(async (event) => {
      const user = event.context.supportUser ?? currentUser(event);
      if (event.method === 'GET') return user ? adminPage(user) : signInPage;
      h3.setHeader(event, 'set-cookie', sessionCookie((await h3.readBody(event)).password));
      return h3.sendRedirect(event, '/admin');
    }));
    trustedLogin(createAgent(config), { currentUser })(app);
    createServer(h3.toNodeListener(app)).listen(PORT, '127.0.0.1');`;
  const app = variantOf(APPS.hono, { 'server.js': () => server });
  const site = await startApp(app);
  const support = await site.logIn(await site.grant());
  await site.revoke();
  expect([await app.isIn(support, site.url), await app.isIn(site.admin, site.url)]).toEqual([false, true]);
});

it('names what /h3 and /authjs cannot work with, and throws nothing', async () => {
  const script = `import { createAgent } from '@trustedlogin-node/agent';
    import { hooksFor } from '@trustedlogin-node/agent/authjs';
    import { authUtilsHooks, trustedLogin } from '@trustedlogin-node/agent/h3';
    import { config } from 'example-shared/config';
    import { createApp, toWebHandler } from 'h3';
    const agent = createAgent(config);
    hooksFor(agent, () => ({ providers: [] }), {});
    const plugin = trustedLogin(agent, authUtilsHooks(agent, {}));
    plugin({});
    const app = createApp();
    plugin(app);
    await toWebHandler(app)(new Request(config.siteUrl + agent.grantPath));
    for (const off of [undefined, createAgent({})]) trustedLogin(off, { ...hooksFor(off), ...authUtilsHooks(off) })(app);
    await agent.close();`;
  expect(await runIn(EXAMPLES, ['--input-type=module', '-e', script])).toMatch(
    /hooksFor takes[\s\S]*authUtilsHooks takes[\s\S]*Nitro 2 or h3 1[\s\S]*node-server preset/,
  );
});
