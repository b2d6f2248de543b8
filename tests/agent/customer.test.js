import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { sqliteStore } from '@trustedlogin-node/agent';
import { guardUpgrades, upgradeGate } from '@trustedlogin-node/agent/node';
import { DAY_MS, isLocalUrl, MINUTE_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it, vi } from 'vitest';
import { ask, connect } from '../support/clients.js';
import { DEFAULT_HOST, HOSTS, userOfCookie } from '../support/hosts.js';
import { tempDir } from '../support/scratch.js';
import { breakable, startShopWorld } from '../support/shop.js';
import { Visitor } from '../support/visitor.js';
import { hex, sha256 } from '../support/wire.js';
import { startAgentWorld, startSite, visitorAs } from '../support/world.js';

describe('notify', () => {
  async function setUp() {
    const heard = [];
    const world = await startAgentWorld({ config: { notify: (notification) => heard.push(notification) } });
    const next = async () => {
      await expect.poll(() => heard.length).toBe(1);
      return heard.shift();
    };
    return { ...world, next };
  }

  it('tells of a request, a login, a lockdown and the end, with what support did', async () => {
    const { site, logIn, formFor, next } = await setUp();
    const host = new URL(site.url).host;
    const key = await site.grant({ approval: 'on' });
    const browser = await logIn(key, { name: 'Sam\r\nBcc: x' });
    expect(await next()).toMatchObject({
      kind: 'request',
      subject: `Sam Bcc: x of Acme Support asks to log in to ${host}`,
      text: expect.stringMatching(/from 127\.0\.0\.1.*lapses in 15 minutes/s),
      link: site.panelUrl,
      admin: { id: 1, name: 'First admin' },
    });
    await (await site.panel()).submit('Approve');
    await browser.get(`${site.panelUrl}/waiting`);
    expect((await next()).subject).toContain('logged in to');
    for (const status of [200, 200, 500])
      await browser.post(`${site.url}/orders/${status}?status=${status}&secret=MARKER`);

    const form = await formFor(key);
    for (const _ of [1, 2, 3]) await new Visitor().post(site.loginUrl, { ...form, identifier: hex(64) });
    expect((await next()).text).toMatch(/127\.0\.0\.1.*ends in 20 minutes/);

    await site.revoke();
    const { kind, text, link } = await next();
    expect([kind, text]).toEqual([
      'ended',
      'First admin revoked the access.\n\nLogins: 1 (Sam Bcc: x)\nRequests: 4\nChanges: 2\n- POST /orders/200',
    ]);
    expect([(await site.admin.get(link)).rows().length, (await new Visitor().get(link)).status]).toEqual([
      1, 403,
    ]);
  });

  it('tells of expiry once, and a failing hook stops nothing', async () => {
    const { site, clock, next, base, logIn } = await setUp();
    await site.grant();
    clock.advance(7 * DAY_MS);
    await Promise.all([site.agent.sweep(), site.agent.sweep()]);
    expect((await next()).text).toBe('The access expired.\n\nNobody has logged in with this access.');

    const other = await startSite(base, { config: { notify: () => Promise.reject(new Error('No mail')) } });
    expect((await logIn(await other.grant(), { at: other })).page.status).toBe(200);
    await expect.poll(() => other.agent.logs.join()).toContain('No mail');
  });
});

describe('sessions', () => {
  it('are listed, and one ends without the others', async () => {
    const { shop, logIn, connector } = await startShopWorld();
    const key = await shop.grant();
    const kept = await logIn(key);
    const ended = await logIn(key, {
      person: await connector.signInAs('two@example.com', ['support'], 'Support two'),
    });
    const stream = await connect('events', shop.b.url, ended.both);
    const panel = await shop.panel();
    expect(panel.text).toMatch(/Who is in now Support two Since.*127\.0\.0\.1.*Support one/);

    expect((await panel.submit('End session')).text).not.toContain('Support two');
    for (const cookie of [ended.both, ended.both, ended.hosts])
      expect([307, 403]).toContain(await ask(`${shop.b.url}/admin`, cookie));
    await expect.poll(() => stream.open, { timeout: 3000 }).toBe(false);
    expect([await ask(`${shop.b.url}/admin`, kept.both), (await logIn(key)).page.status]).toEqual([
      expect.stringContaining('Support one'),
      200,
    ]);
  });

  it('end after the idle time, which a request starts again and the banner does not', async () => {
    const { shop, logIn, clock } = await startShopWorld({ config: { idleMinutes: 30 } });
    const { both } = await logIn(await shop.grant());
    const stream = await connect('events', shop.b.url, both);
    for (const _ of [1, 2]) {
      clock.advance(30 * MINUTE_MS - 1);
      expect(await ask(`${shop.a.url}/admin`, both)).toContain('Support one');
      await shop.a.agent.sweep();
    }
    clock.advance(30 * MINUTE_MS - 1);
    expect(await ask(`${shop.b.url}/trustedlogin/acme-shop/status`, both)).toContain('active');
    clock.advance(1);
    expect([await ask(`${shop.b.url}/admin`, both), (await shop.panel()).text.includes('Who is in')]).toEqual(
      [403, false],
    );
    await expect.poll(() => stream.open, { timeout: 3000 }).toBe(false);
  });

  it('keep the idle time that their grant was made with', async () => {
    const { site, base, logIn, clock } = await startAgentWorld({ config: { idleMinutes: 'never' } });
    const key = await site.grant();
    const stricter = await startSite(base, {
      config: { siteUrl: site.url, store: site.settings.store, idleMinutes: 1 },
    });
    const browser = await logIn(key, { at: stricter });
    clock.advance(6 * DAY_MS);
    expect((await browser.next()).status).toBe(200);
  });
});

describe('the check page', () => {
  const verdictsOf = async (site) =>
    Object.fromEntries(
      (await site.panel('/check')).root
        .querySelectorAll('dt')
        .map((term) => [term.text, term.nextElementSibling.text]),
    );

  it('tries each thing, for admins alone', async () => {
    const { site, wire, logIn } = await startAgentWorld();
    expect(await verdictsOf(site)).toEqual({
      'Acme Support': expect.stringMatching(/^Works.*takes no encrypted messages/),
      'Key fingerprint': `Works ${sha256(wire.vendor.publicKey)}`,
      'Login service': expect.stringMatching(/^Works/),
      Clock: expect.stringMatching(/^Works/),
      Store: expect.stringMatching(/^Works/),
      Address: expect.stringMatching(/^Warning.*local or private/),
      Credentials: expect.stringMatching(/^Warning They are not declared\. If support can sign in/),
      Streams: expect.stringMatching(/^Works/),
      WebSockets: 'Works This server takes no WebSockets.',
    });
    for (const visitor of [visitorAs('member', site.url), await logIn(await site.grant())])
      expect((await visitor.get(`${site.panelUrl}/check`)).status).toBe(403);
  });

  it('says whether the credentials are declared', async () => {
    const { base } = await startAgentWorld();
    const verdicts = [];
    for (const options of [
      { config: { credentials: { cookies: ['sid'], headers: ['x-token'] } } },
      { config: { credentials: {} } },
      { hooks: { signIn() {} } },
    ])
      verdicts.push((await verdictsOf(await startSite(base, options))).Credentials);
    expect(verdicts).toEqual([
      expect.stringMatching(/^Works .*: sid, x-token\.$/),
      expect.stringMatching(/^Works .*no cookie or header/),
      expect.stringMatching(/^Warning .*guessed/),
    ]);
  });

  it.each([
    ['nothing guards', () => {}, /^Failed .*stay open/],
    ['guardUpgrades guards', guardUpgrades, /^Works .*on this server are closed/],
    ["the host's own code judges", (agent) => upgradeGate(agent), /^Warning .*its own code/],
  ])('says what becomes of sockets that %s', async (_name, guard, verdict) => {
    const host = (agents) => {
      const listener = DEFAULT_HOST(agents);
      return (req, res) => {
        guard(agents[0], req.socket.server.on('upgrade', vi.fn()));
        listener(req, res);
      };
    };
    expect((await verdictsOf((await startAgentWorld({ host })).site)).WebSockets).toMatch(verdict);
  });

  it('promises nothing about sockets where the server is out of sight', async () => {
    const { site } = await startAgentWorld({ host: HOSTS['Hono, by the fetch bridge'] });
    expect(await verdictsOf(site)).toMatchObject({
      Streams: expect.stringMatching(/^Works/),
      WebSockets: expect.stringMatching(/^Warning It is not known/),
    });
  });

  it("promises nothing about streams behind a bridge of the host's own", async () => {
    const host = ([agent]) =>
      getRequestListener(
        (request) =>
          agent.bridge.handle(request, { currentUser: () => userOfCookie(request.headers.get('cookie')) }),
        { overrideGlobalObjects: false },
      );
    expect((await verdictsOf((await startAgentWorld({ host })).site)).Streams).toMatch(/^Warning/);
  });

  it("does not take some other API's 404 for a login service that knows the key", async () => {
    const { site, link } = await startAgentWorld();
    link.intercept = () => ({ status: 404, body: { message: 'Route not found', error: 'Not Found' } });
    expect((await verdictsOf(site))['Login service']).toMatch(/^Warning/);
  });

  it('names each fault, also with a store that has never worked', async () => {
    const { base, clock, wire } = await startAgentWorld();
    const store = breakable(sqliteStore(join(tempDir(), 'agent.db')));
    store.failing.add('get');
    clock.advance(20 * MINUTE_MS);
    const broken = await startSite(base, {
      config: { store, keyFingerprint: hex(32), siteUrl: 'https://shop.example' },
    });
    expect(await verdictsOf(broken)).toMatchObject({
      'Key fingerprint': expect.stringMatching(/^Failed.*not the expected/),
      Clock: expect.stringMatching(/^Failed It is 1\d\d\d seconds/),
      Store: expect.stringMatching(/^Failed/),
      Address: expect.stringMatching(/^Warning Support is sent to https:\/\/shop\.example/),
    });
    expect((await visitorAs('member', broken.url).get(`${broken.panelUrl}/check`)).status).toBe(503);

    wire.keyServer.answer = () => ({ status: 502 });
    expect(await verdictsOf(await startSite({ ...base, apiKey: 'not-a-known-key' }))).toMatchObject({
      'Acme Support': expect.stringMatching(/^Failed.*502/),
      'Login service': expect.stringMatching(/^Failed.*unknown_api_key/),
    });
  });
});

it('warns of an address that is local or private', async () => {
  const local = ['localhost', '10.0.0.8', '[fd00::1]', 'shop.local', 'intranet', 'shop.test'];
  const hosts = [...local, 'shop.example.com', '8.8.8.8', 'local.example.com'];
  expect(hosts.filter((host) => isLocalUrl(`https://${host}/`))).toEqual(local);
  expect((await (await startAgentWorld()).site.panel()).text).toContain('is local or private');
});

describe('options', () => {
  it('asks for the licence key and the metaData at each grant, and grants nothing on a bad answer', async () => {
    const answers = { license: ' KEY-1\n', data: { plan: 'pro' } };
    const config = { licenseKey: async () => answers.license, metaData: () => answers.data };
    const { site, link } = await startAgentWorld({ config });
    expect([await site.grant(), JSON.parse(link.requests.at(-1).body).metaData]).toEqual([
      sha256('KEY-1'),
      { plan: 'pro' },
    ]);
    await site.revoke();
    answers.license = null;
    expect(await site.grant()).toMatch(new RegExp(`^(?!${sha256('KEY-1')})[0-9a-f]{64}$`));
    await site.revoke();
    answers.data = { nested: {} };
    expect([await site.grant(), site.agent.logs.join()]).toEqual([
      undefined,
      expect.stringMatching(/metaData hook failed.*nested/),
    ]);
  });

  it('takes nothing that is switched off, whatever the form holds', async () => {
    const { site, link } = await startAgentWorld({
      config: { offerMessage: false, offerDiagnostics: false },
    });
    expect((await site.panel()).text).not.toContain('Tell support more');
    await site.grant({ message: 'Hello', send_diagnostics: 'on', diagnostics: 'Facts' });
    expect(JSON.parse(link.requests.at(-1).body).metaData).toEqual([]);
  });

  it('puts the error and the reference on the link to support', async () => {
    const { site, link } = await startAgentWorld({ config: { supportUrlParams: { from: 'shop' } } });
    const offer = await site.panel('?ref=T%267');
    link.intercept = () => ({ status: 503 });
    expect((await offer.submit('Grant access')).link('Contact support')).toMatch(
      /\/new\?error=(saas_failed|vendor_unreachable)&ref=T%267&from=shop$/,
    );
  });

  it("loads the vendor's colours and stylesheet after its own", async () => {
    const config = {
      colors: { accent: '#b03060', onAccent: '#fff' },
      stylesheetUrl: 'https://cdn.vendor.example/a.css',
    };
    const { site } = await startAgentWorld({ config });
    const page = await site.panel();
    const [, theme, own] = page.root
      .querySelectorAll('link[rel=stylesheet]')
      .map((link) => link.getAttribute('href'));
    expect([
      (await new Visitor().get(site.url + theme)).html,
      own,
      page.headers.get('content-security-policy'),
    ]).toEqual([
      expect.stringContaining('--tl-accent: #b03060; --tl-on-accent: #fff;'),
      config.stylesheetUrl,
      expect.stringContaining("style-src 'self' https://cdn.vendor.example;"),
    ]);
  });
});
