import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { trustedLogin as forFastify } from '@trustedlogin-node/agent/fastify';
import { guardUpgrades } from '@trustedlogin-node/agent/node';
import Fastify from 'fastify';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { ask, connect } from '../support/clients.js';
import { HOSTS } from '../support/hosts.js';
import { freePort } from '../support/ports.js';
import { serve } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { factsOf, newAgent, startAgentWorld } from '../support/world.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** Posts in pieces and without a length, as a proxy may. */
const postInPieces = (url, pieces) =>
  new Promise((resolve, reject) => {
    const upload = request(
      url,
      { method: 'POST', headers: { ...FORM, 'transfer-encoding': 'chunked' } },
      async (res) => resolve(`${res.statusCode} ${await text(res)}`),
    );
    upload.on('error', reject);
    pieces
      .reduce((sent, piece) => sent.then(() => upload.write(piece) && sleep(20)), Promise.resolve())
      .then(() => upload.end());
  });

describe.each(Object.entries(HOSTS))('on %s', (_, host) => {
  it('grants, logs in, keeps a trail and revokes', async () => {
    const { site, logIn, clock, wire } = await startAgentWorld({ host });
    const accessKey = await site.grant();
    const support = await logIn(accessKey);
    expect(factsOf(support.page)).toMatchObject({
      name: 'Support one',
      role: 'acme-shop-support',
      baseRole: 'editor',
      readOnly: false,
      expiresAt: new Date(clock() + 7 * 86_400_000).toISOString(),
    });
    await support.post(`${site.url}/orders?token=private`);
    const trail = async () =>
      (await site.panel(`/activity?kind=requests&grant=${factsOf(support.page).grantId}`))
        .rows()
        .map((cells) => cells.slice(1).join(' '));
    await expect.poll(trail).toEqual(['Support one POST /orders 404', 'Support one GET /admin 200']);

    await site.revoke();
    expect([
      (await support.next()).status,
      (await support.next()).status,
      (await wire.lookUp({ accessKey })).status,
    ]).toEqual([403, 401, 204]);
  });

  it("leaves the host's requests as they are, and reads no store for them", async () => {
    const { site } = await startAgentWorld({ host });
    await site.grant();
    const bare = await serve(await host([newAgent({ enabled: false, strict: false })]));
    const get = vi.spyOn(site.settings.store, 'get');
    const compare = async (path, body, headers) => {
      const [mounted, without] = await Promise.all(
        [site.url, bare].map((url) =>
          new Visitor().request(url + path, { method: body === undefined ? 'GET' : 'POST', body, headers }),
        ),
      );
      expect([mounted.status, mounted.html, [...mounted.headers.keys()]], path).toEqual([
        without.status,
        without.html,
        [...without.headers.keys()],
      ]);
      expect(mounted.html).toContain('Host got');
    };
    await compare('/', `action=trustedlogin&endpoint=${hex(16)}&identifier=x`, FORM);
    await compare('/upload', randomBytes(2_000_000), { 'content-type': 'application/octet-stream' });
    for (const path of ['/trustedlogin/acme-shop-two', '/trustedlogin/acme-shop/other']) await compare(path);
    expect(get).not.toHaveBeenCalled();

    // A probe of the login URL is the host's too, body and all.
    const login = '/trustedlogin/acme-shop/login';
    for (const body of [
      '',
      'a=%C3%B1&b=2',
      `action=trustedlogin&endpoint=${hex(16)}&identifier=x`,
      `big=${'x'.repeat(500_000)}`,
    ])
      await compare(login, body, FORM);
    await compare(login, '{"a":"b"}', { 'content-type': 'application/json' });
    for (const pieces of [[], ['a=1', '&b=2']])
      expect(await postInPieces(site.url + login, pieces)).toBe(await postInPieces(bare + login, pieces));
  });

  it('reads a login form that arrives in pieces', async () => {
    const { site, formFor } = await startAgentWorld({ host });
    const body = String(new URLSearchParams(await formFor(await site.grant())));
    expect(await postInPieces(site.loginUrl, [body.slice(0, 50), body.slice(50)])).toBe('303 ');
  });

  it('enforces read-only access', async () => {
    const { site, logIn } = await startAgentWorld({ host });
    const support = await logIn(await site.grant({ read_only: 'on' }));
    expect(support.page.text).toContain('It is read-only');
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'])
      expect((await support.request(`${site.url}/orders`, { method })).status).toBe(403);
    expect(
      (await support.get(`${site.url}/admin`, { headers: { 'x-http-method-override': 'DELETE' } })).status,
    ).toBe(403);
    expect((await support.page.submit('End access')).status).toBe(200);
    expect((await site.panel()).text).toContain('Revoked');
  });

  it.each([
    [[], 'private, no-store'],
    [
      ['cache-control: public, max-age=60, s-maxage=600', 'cdn-cache-control: max-age=600'],
      'private, max-age=60',
    ],
    [['cache-control: private="set-cookie, a"', 'surrogate-control: max-age=600'], 'private, no-store'],
  ])('keeps an answer to support with %j from shared caches', async (headers, expected) => {
    const { site, logIn } = await startAgentWorld({ host });
    const support = await logIn(await site.grant());
    const url = `${site.url}/page?status=200&${new URLSearchParams(headers.map((line) => ['header', line]))}`;
    const cachingOf = async (visitor) =>
      [...(await visitor.get(url)).headers]
        .filter(([name]) => name.endsWith('-control'))
        .map((pair) => pair.join(': '));
    expect([await cachingOf(support), await cachingOf(new Visitor())]).toEqual([
      [`cache-control: ${expected}`],
      headers,
    ]);
  });

  it('cuts a stream and an upload when access ends, and remembers a cookie that the host sets later', async () => {
    const { site, logIn } = await startAgentWorld({
      host,
      config: { credentials: { cookies: ['session'] } },
    });
    const support = await logIn(await site.grant());
    const cookie = await support.jar.getCookieString(site.url);
    const session = `session=${hex(16)}`;
    await support.get(`${site.url}/switch?header=set-cookie: ${session}`);
    const [events, upload] = [
      await connect('events', site.url, cookie),
      await connect('upload', site.url, cookie),
    ];
    const trail = `/activity?kind=changes&grant=${factsOf(support.page).grantId}`;
    await expect.poll(async () => (await site.panel(trail)).text).toContain('POST /upload');
    expect([events.open, upload.open]).toEqual([true, true]);

    await site.revoke();
    upload.request.end('The rest');
    await expect.poll(() => [events.open, upload.open]).toEqual([false, false]);
    expect([upload.status === 404, await ask(`${site.url}/admin`, session)]).toEqual([false, 307]);
  });

  it('refuses only support when the store is broken or a hook throws', async () => {
    let broken = false;
    const currentUser = () =>
      broken ? Promise.reject(new Error('hook')) : { id: 1n, name: 'Admin', canGrant: true };
    const { site } = await startAgentWorld({ host, hooks: { currentUser } });
    await site.grant();
    broken = true;
    expect((await site.panel()).status).toBe(503);
    broken = false;
    vi.spyOn(site.settings.store, 'get').mockRejectedValue(new Error('store'));
    const withCookie = new Visitor({ cookie: 'tl_support_acme-shop=x' });
    expect([
      (await site.panel()).status,
      (await withCookie.get(`${site.url}/admin`)).status,
      (await new Visitor().get(`${site.url}/admin`)).status,
    ]).toEqual([503, 503, 401]);
    expect(site.agent.logs.join()).toMatch(/hook.*store/);
  });

  it.each(['/store', '/store/'])('lives under %s', async (path) => {
    const { site, logIn, wire, saas } = await startAgentWorld({ host, path });
    const support = await logIn(await site.grant());
    expect(support.page.url).toBe(`${site.url}/admin`);
    expect((await saas.events(wire)).at(-1).siteUrl).toBe(`${site.url}/trustedlogin/acme-shop/login`);
    const html = (await site.panel()).html + support.page.html;
    const paths = [...html.matchAll(/(?:href|src|action)="(\/[^"]*)"/g)].map(([, found]) => found);
    expect(paths.filter((found) => !/^\/store\/(?!store)/.test(found))).toEqual([]);
    const stylesheet = paths.find((found) => found.endsWith('.css'));
    for (const asked of [stylesheet, stylesheet.slice('/store'.length)])
      expect(await (await fetch(new URL(asked, site.url))).text()).toContain('--tl-accent');
  });
});

describe('upgrades', () => {
  it('are guarded by the Fastify bridge itself', async () => {
    const { site, logIn } = await startAgentWorld();
    const cookie = await (await logIn(await site.grant())).jar.getCookieString(site.url);
    const app = Fastify().register(forFastify(newAgent(site.settings), { currentUser() {} }));
    new WebSocketServer({ server: app.server });
    const url = await app.listen({ port: await freePort(), host: '127.0.0.1' });
    onTestFinished(() => app.close());

    const socket = await connect('socket', url, cookie);
    expect(socket.status).toBe(101);
    await site.revoke();
    await expect.poll(() => socket.open).toBe(false);
  });

  it.each([
    [false, 1],
    [true, 0],
  ])('with guardUpgrades %s, are warned of %i time', async (guarded, warnings) => {
    const { site } = await startAgentWorld();
    const server = createServer(HOSTS['node:http']([site.agent])).on('upgrade', () => {});
    if (guarded) guardUpgrades(site.agent, server);
    await once(server.listen(await freePort(), '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    for (const path of ['/', '/admin'])
      await new Visitor().get(`http://127.0.0.1:${server.address().port}${path}`);
    expect(site.agent.logs).toEqual(Array(warnings).fill(expect.stringContaining('guardUpgrades')));
  });
});
