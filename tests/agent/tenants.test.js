import { DAY_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it, vi } from 'vitest';
import { ask, connect } from '../support/clients.js';
import { startHosted, TENANTS } from '../support/hosted.js';
import { HOSTS, userOfCookie } from '../support/hosts.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { factsOf, startAgentWorld, startSite } from '../support/world.js';

const AS_JSON = { headers: { accept: 'application/json' } };
const errorOf = async (answer) => JSON.parse((await answer).html).error;
const shown = ({ action, method, path, status, refused }) =>
  [action, method, path, refused ? 'refused' : status].filter(Boolean).join(' ');

describe.each(['path', 'domain', 'session'])('tenants that are told apart by %s', (by) => {
  it('each grant, watch and revoke for themselves alone', async () => {
    const product = await startHosted({ by });
    const { panel, grant, logIn, urlOf, b } = product;
    expect((await panel('acme')).text).toMatch(/For Acme <Ltd> What/);
    const [acme, beta] = [
      await logIn(await grant('acme')),
      await logIn(await grant('beta', { read_only: 'on' }), { at: b }),
    ];
    expect([acme.page.url, acme.page.text, beta.page.text]).toEqual([
      `${urlOf('acme')}/admin`,
      expect.stringContaining('It is for Acme <Ltd> alone. Sign out'),
      expect.stringContaining('It is for Beta alone. It is read-only'),
    ]);
    expect(product.seen.map(({ supportUser }) => supportUser.tenant)).toMatchObject([
      TENANTS.acme,
      TENANTS.beta,
    ]);
    const streams = [
      await connect('events', urlOf('acme', b), acme.cookie),
      await connect('events', urlOf('beta'), beta.cookie),
    ];

    const activity = new URL((await panel('acme')).link('View activity'), product.url).search;
    expect([
      (await panel('acme', `/activity${activity}`)).status,
      (await panel('beta', `/activity${activity}`)).status,
    ]).toEqual([200, 404]);
    await product.revoke('acme');
    await expect.poll(() => streams[0].open, { timeout: 3000 }).toBe(false);
    expect([
      await ask(`${urlOf('acme', b)}/admin`, acme.cookie),
      (await beta.get(`${urlOf('beta')}/admin`)).status,
      streams[1].open,
      [...product.users.values()].flatMap(({ tenant }) => tenant?.name ?? []),
    ]).toEqual([403, 200, true, ['Beta']]);
    expect((await (await beta.get(`${urlOf('beta')}/admin`)).submit('End access')).status).toBe(200);
    expect([(await panel('beta')).rows()[0][1], product.a.agent.logs]).toEqual(['Revoked', []]);
  });

  it("never take one's form, nor its admin, for another's", async () => {
    const product = await startHosted({ by });
    const { signIn, panelUrl, a } = product;
    const browser = await signIn('all', 'acme');
    const { fields } = (await browser.get(panelUrl('acme'))).form('Grant access');
    await signIn('all', 'beta', browser);
    expect(await errorOf(browser.post(`${panelUrl('beta')}/grant`, fields, AS_JSON))).toBe('stale_form');
    expect(await errorOf((await signIn('acme', 'beta')).get(panelUrl('beta'), AS_JSON))).toBe('forbidden');
    for (const { id } of Object.values(TENANTS)) expect((await a.agent.accessOf(id)).history).toEqual([]);
  });

  it("refuse support in another tenant, and put that on their own tenant's trail", async () => {
    const product = await startHosted({ by });
    const { urlOf } = product;
    await product.grant('beta');
    const support = await product.logIn(await product.grant('acme'));
    if (by === 'session') await support.post(`${product.url}/sign-in?as=all&slug=beta`);
    const browser = new Visitor({ cookie: support.cookie });
    for (const _ of [1, 2])
      expect(await errorOf(browser.post(`${urlOf('beta')}/orders`, {}, AS_JSON))).toBe('wrong_tenant');
    expect(await errorOf(browser.get(product.panelUrl('beta'), AS_JSON))).toBe('support_forbidden');
    expect((await product.trail('acme', 'changes')).map(shown).at(-1)).toMatch(
      /^Tried to reach another account POST \S*\/orders 403$/,
    );
    expect([await product.trail('beta'), product.seen.filter(({ slug }) => slug === 'beta')]).toEqual([
      [],
      [],
    ]);
  });
});

describe('support of one tenant', () => {
  async function setUp(options) {
    const product = await startHosted(options);
    return { ...product, support: await product.logIn(await product.grant('acme')) };
  }

  it("passes where a request is nobody's, and a handler asserts the tenant of an id in its body", async () => {
    const { support, url, seen, trail } = await setUp();
    const statuses = [];
    for (const tenantId of ['acme', 2, ['acme'], {}, null, '']) {
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ tenantId }),
      };
      statuses.push((await support.request(`${url}/rpc`, init)).status);
    }
    expect([statuses, seen.at(-1).supportUser.tenant]).toEqual([
      [200, 403, 403, 403, 403, 403],
      expect.objectContaining(TENANTS.acme),
    ]);
    await expect
      .poll(async () => (await trail('acme')).map(shown).at(-1))
      .toBe('Tried to reach another account POST /rpc refused');
  });

  it.each([
    ['throws', () => JSON.parse('broken')],
    ['gives no id', () => ({ name: 'Acme' })],
    ['gives an object for an id', () => ({ id: {}, name: 'Acme' })],
    ['gives an origin with a path', () => ({ id: 'acme', origin: 'https://shop.example/x' })],
  ])('is refused where tenantOf %s, and no visitor is', async (_, broken) => {
    const tenantOf = ({ url }) => (url === '/odd' ? broken() : TENANTS.acme);
    const { support, url, admins, a } = await setUp({ hooks: { tenantOf } });
    expect([
      await errorOf(support.get(`${url}/odd`, AS_JSON)),
      (await admins.acme.get(`${url}/odd`)).status,
    ]).toEqual(['wrong_tenant', 200]);
    expect(a.agent.logs).toEqual([expect.stringContaining('tenantOf hook failed')]);
  });

  it('upgrades, and is found by its headers, in its own tenant alone', async () => {
    const { support, urlOf, b } = await setUp();
    const statuses = ['acme', 'beta'].map(
      async (slug) => (await connect('socket', urlOf(slug, b), support.cookie)).status,
    );
    expect(await Promise.all(statuses)).toEqual([101, 403]);
    const found = [
      undefined,
      ...[TENANTS.acme, TENANTS.beta, null].map((tenant) => ({ tenantOf: () => tenant })),
    ].map(async (hooks) => (await b.agent.supportUserOf({ cookie: support.cookie }, hooks))?.tenant.id);
    expect(await Promise.all(found)).toEqual(['acme', 'acme', undefined, 'acme']);
    const { grant } = await b.agent.accessOf('acme');
    expect((await b.agent.lookUp({ grantId: grant.id })).supportUser.tenant.id).toBe('acme');
  });

  it('leaves it on logging in to another in the same browser, and cannot mix their cookies', async () => {
    const { support, logIn, grant, urlOf, a } = await setUp();
    const first = support.cookie.split('; ').sort();
    const kept = (await logIn(await grant('gamma'))).cookie.split('; ').sort();
    await logIn(await grant('beta'), { browser: support });
    const second = support.cookie.split('; ').sort();
    expect([support.page.text, (await a.agent.accessOf('acme')).sessions]).toEqual([
      expect.stringContaining('Beta alone'),
      [],
    ]);
    for (const [hosts, ours] of [
      [first[0], second[1]],
      [second[0], first[1]],
      [kept[0], second[1]],
    ])
      for (const slug of ['acme', 'beta'])
        expect([307, 403]).toContain(await ask(`${urlOf(slug)}/admin`, `${hosts}; ${ours}`));
  });

  it("cannot put another tenant's key before its cookie", async () => {
    const { support, logIn, grant, urlOf } = await setUp();
    const keyOf = (cookie) => /tl_support_acme-shop=(\w{24})/.exec(cookie)[1];
    const other = keyOf((await logIn(await grant('beta'))).cookie);
    expect(await ask(`${urlOf('beta')}/admin`, support.cookie.replace(keyOf(support.cookie), other))).toBe(
      403,
    );
  });
});

it('gives the tenant to every hook and event', async () => {
  const got = {};
  const noting = (name, answer) => (tenant) => {
    got[name] = tenant.id;
    return answer;
  };
  const notes = [];
  const config = {
    licenseKey: noting('licenseKey', 'LICENCE-1'),
    metaData: noting('metaData', {}),
    diagnostics: noting('diagnostics', {}),
    notify: (note) => notes.push(note),
  };
  const product = await startHosted({ config });
  const events = [
    'access_created',
    'login_before',
    'login_requested',
    'login_after',
    'logged_in',
    'trail_line',
    'trail_line_updated',
    'access_revoked',
  ];
  for (const name of events) product.a.agent.on(name, ({ tenant }) => noting(name)(tenant));
  const support = await product.logIn(await product.grant('acme', { approval: 'on' }));
  await (await product.panel('acme')).submit('Approve');
  expect((await support.get(support.page.url)).text).toContain('Acme <Ltd> alone');
  await product.b.stop();
  product.clock.advance(7 * DAY_MS);
  await product.a.agent.sweep();

  const names = ['licenseKey', 'metaData', 'diagnostics', ...events];
  await expect.poll(() => got).toEqual(Object.fromEntries(names.map((name) => [name, 'acme'])));
  await expect
    .poll(() => notes.map(({ kind, tenant }) => `${kind} ${tenant.id}`))
    .toEqual(['request acme', 'login acme', 'ended acme']);
  expect(notes[0]).toMatchObject({
    link: product.panelUrl('acme'),
    subject: expect.stringContaining('log in to Acme <Ltd> (127.0.0.1'),
  });
});

describe.each(Object.entries(HOSTS))("on %s, with a WordPress Connector's form", (_, host) => {
  const urlOf = (first) => first.req?.url ?? first.url;
  const tenantOf = (first) => TENANTS[/\/orgs\/(\w+)/.exec(urlOf(first))?.[1]];

  it('logs in to a tenant, and locks down that one alone', async () => {
    const { site, handOffOf } = await startAgentWorld({ host, hooks: { tenantOf } });
    const panelOf = (slug) => site.admin.get(`${site.url}/orgs/${slug}${site.agent.grantPath}`);
    async function formOf(slug) {
      return Object.values(
        await handOffOf((await (await panelOf(slug)).submit('Grant access')).value('tl-access-key')),
      );
    }
    const [[acmeUrl, acme], [betaUrl, beta]] = [await formOf('acme'), await formOf('beta')];
    for (const url of [betaUrl, site.loginUrl])
      expect((await new Visitor().post(url, acme)).text).toContain('Host got');
    for (const _ of [1, 2, 3]) await new Visitor().post(betaUrl, { ...beta, identifier: hex(64) });

    const support = new Visitor();
    expect(factsOf(await support.post(acmeUrl, acme)).tenant).toEqual(TENANTS.acme);
    expect([
      (await new Visitor().post(betaUrl, beta)).text,
      (await support.get(`${site.url}/orgs/acme/admin`)).status,
      (await support.get(`${site.url}/orgs/beta/admin`)).status,
      (await site.panel()).status,
    ]).toEqual([expect.stringContaining('blocked'), 200, 403, 403]);
  });
});

it("keeps a site's own grant when it gets tenants, as no tenant's, until it is revoked from code", async () => {
  const { site, base, logIn } = await startAgentWorld();
  const cookie = await (await logIn(await site.grant())).jar.getCookieString(site.url);
  const tenantOf = ({ url }) => url.startsWith('/orgs/') && TENANTS.acme;
  const { url, agent } = await startSite(base, { config: site.settings, hooks: { tenantOf } });
  const statuses = () =>
    Promise.all(
      ['/admin', '/orgs/acme/admin'].map(
        async (path) => (await new Visitor({ cookie }).get(url + path)).status,
      ),
    );
  expect([await statuses(), await agent.revoke(), await statuses()]).toEqual([[200, 403], true, [403, 403]]);
});

it('lets an admin with a bearer token into the pages of the tenant that the token is for', async () => {
  const hooks = {
    currentUser: ({ headers }) => userOfCookie(headers.authorization && 'user=admin'),
    tenantOf: ({ headers, query }) => TENANTS[query.in ?? headers.authorization],
  };
  const { site } = await startAgentWorld({ hooks });
  const browser = new Visitor();
  await browser.post(`${site.panelUrl}/open`, {}, { headers: { authorization: 'beta' } });
  expect((await (await browser.get(site.panelUrl)).submit('Grant access')).text).toMatch(
    /has access.*For Beta/,
  );
  expect((await browser.get(`${site.panelUrl}?in=acme`)).status).toBe(403);
});

it("draws a tenant's panel inside the host's own page", async () => {
  const { a, admins, users, panelUrl, url } = await startHosted();
  const request = {
    user: { ...users.get('acme'), canGrant: true },
    cookie: '',
    returnTo: '/orgs/acme/settings',
  };
  const html = await a.agent.renderPanel({
    ...request,
    tenant: TENANTS.acme,
    grantPath: new URL(panelUrl('acme')).pathname,
  });
  const [, action, token] = /action="([^"]+\/grant)".*?value="([\w-]{20,})"/s.exec(html);
  const landed = await admins.acme.post(url + action, { _csrf: token, return_to: request.returnTo });
  expect([landed.url, (await a.agent.accessOf('acme')).grant.state]).toEqual([
    url + request.returnTo,
    'active',
  ]);
  expect(await a.agent.renderPanel(request)).toBe('');
});

describe('the sweep', () => {
  const readsOf = ({ store }) => ['get', 'list'].map((method) => vi.spyOn(store, method));
  const keysIn = (spies) => spies.flatMap(({ mock }) => mock.calls.map(([key]) => key));

  it("of a new instance ends what is due, and reads no other tenant's ledger", async () => {
    const product = await startHosted();
    await product.grant('acme', { hours: 1 });
    await product.grant('beta', { hours: 4 });
    for (const { stop } of [product.a, product.b]) await stop();
    const late = await product.addInstance();
    const reads = readsOf(late);
    await late.agent.sweep();
    expect(keysIn(reads).filter((key) => /due|\w{24}/.test(key))).toEqual([]);

    product.clock.advance(60 * MINUTE_MS);
    await late.agent.sweep();
    expect([...product.users.values()].flatMap(({ tenant }) => tenant?.id ?? [])).toEqual([2]);
    expect(new Set(keysIn(reads).filter((key) => /\w{24}:grants/.test(key))).size).toBe(1);
  });

  it('finishes what an instance left when it died between a note and its write', async () => {
    const product = await startHosted();
    const { a, b, clock, wire } = product;
    const accessKey = await product.grant('acme');
    const { swap } = a.store;
    // It stores the revocation, and then nothing.
    let dead = false;
    vi.spyOn(a.store, 'swap').mockImplementation(async (key, expected, next) => {
      if (dead) throw new Error('Dead');
      dead = next.includes('"revoked"');
      return swap(key, expected, next);
    });
    await a.agent.revoke('acme');
    await a.stop();
    for (const minutes of [0, 1, 1]) await b.agent.sweep(clock.advance(minutes * MINUTE_MS));
    const reads = readsOf(b);
    await b.agent.sweep();
    expect([
      (await wire.lookUp({ accessKey })).status,
      keysIn(reads).filter((key) => /\w{24}/.test(key)),
    ]).toEqual([204, []]);
  });

  it('of a site without tenants reads and stores nothing for them', async () => {
    const { site, logIn } = await startAgentWorld();
    const calls = ['get', 'list', 'swap', 'append'].map((method) => vi.spyOn(site.settings.store, method));
    await logIn(await site.grant());
    await site.agent.sweep();
    await site.revoke();
    expect([
      keysIn(calls).length > 10,
      keysIn(calls).filter((key) => /:due-|^acme-shop:changes/.test(key)),
    ]).toEqual([true, []]);
  });
});
