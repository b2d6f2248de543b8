// A host drives the agent from its own code and its own pages.

import { join } from 'node:path';
import { sqliteStore } from '@trustedlogin-node/agent';
import { nodeSqlite, openSqlite } from '@trustedlogin-node/database';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it, vi } from 'vitest';
import { ask, connect } from '../support/clients.js';
import { startHosted } from '../support/hosted.js';
import { HOSTS } from '../support/hosts.js';
import { tempDir } from '../support/scratch.js';
import { breakable } from '../support/shop.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, newAgent, startAgentWorld, visitorAs } from '../support/world.js';

describe('from code', () => {
  it('reads the state and the trail, ends a session and revokes, on a site without tenants', async () => {
    const { site, logIn, clock } = await startAgentWorld();
    const { agent } = site;
    const ended = vi.fn();
    agent.on('access_revoked', ended);
    expect([(await agent.accessOf()).grant, await agent.trailOf()]).toEqual([
      null,
      { lines: [], older: null },
    ]);
    const key = await site.grant({ hours: 1, ref: 'T-1' });
    const [first, second] = [await logIn(key), await logIn(key, { name: 'Support two' })];
    const state = await agent.accessOf();
    expect(state).toMatchObject({
      grant: {
        state: 'active',
        reference: 'T-1',
        grantedBy: { id: 1 },
        expiresAt: new Date(clock() + 60 * MINUTE_MS).toISOString(),
      },
      sessions: [{ name: 'Support two' }, { name: 'Support one', address: '127.0.0.1' }],
    });
    expect(JSON.stringify(state)).not.toMatch(/[0-9a-f]{32}/);

    const newest = await agent.trailOf(undefined, { kind: 'logins', limit: 1 });
    expect([newest, await agent.trailOf(undefined, { kind: 'logins', before: newest.older })]).toMatchObject([
      { lines: [{ kind: 'login', name: 'Support two' }] },
      { lines: [{ name: 'Support one' }], older: null },
    ]);
    const endFirst = () => agent.endSession(undefined, state.sessions[1].id);
    expect([
      await endFirst(),
      await endFirst(),
      (await first.next()).status,
      (await second.next()).status,
    ]).toEqual([true, false, 403, 200]);
    expect([
      await agent.revoke(undefined, { by: 'Billing' }),
      await agent.revoke(),
      (await second.next()).status,
    ]).toEqual([true, true, 403]);
    expect(ended.mock.calls).toMatchObject([[{ by: 'Billing' }]]);
  });

  it('touches only the tenant that it names, and says when it could not', async () => {
    const { a, b, grant, logIn, urlOf } = await startHosted();
    const support = await logIn(await grant('beta'));
    const { sessions, grant: live } = await b.agent.accessOf('2');
    expect([
      await b.agent.trailOf('acme', { grantId: live.id }),
      await b.agent.endSession('acme', sessions[0].id),
      await b.agent.revoke('acme'),
      await b.agent.revoke(),
      await b.agent.revoke({ id: 2 }),
      await b.agent.trailOf(2, { limit: 0 }),
      (await support.get(`${urlOf('beta')}/admin`)).status,
    ]).toEqual([null, false, true, false, false, null, 200]);
    expect(b.agent.logs.join()).toMatch(/give a tenant's id.*not a tenant's id.*Reading the trail failed/s);

    a.store.failing.add('swap');
    expect([await a.agent.revoke(2), await ask(`${urlOf('beta')}/admin`, support.cookie)]).toEqual([
      false,
      403,
    ]);
    a.store.failing.clear();
    await expect.poll(async () => (await b.agent.accessOf(2)).grant).toBe(null);
    expect(await newAgent({ enabled: false, strict: false }).revoke(2)).toBe(false);
  });

  it('erases a tenant, with what was cut off meanwhile, and no other', async () => {
    const product = await startHosted();
    const { a, b, grant, logIn, urlOf, clock, wire } = product;
    await logIn(await grant('beta'));
    await logIn(await grant('acme', { ref: 'ACME-TICKET' }));
    await product.revoke('acme');
    const accessKey = await grant('acme');
    const support = await logIn(accessKey);
    await product.admins.acme.post(`${product.panelUrl('acme')}/open`);
    const stream = await connect('events', urlOf('acme', b), support.cookie);
    const { supportUser } = product.seen.at(-1);

    expect(await a.agent.erase('acme')).toBe(true);
    supportUser.describe('Acme’s last action');
    await expect.poll(() => stream.open).toBe(false);
    clock.advance(MINUTE_MS);
    await b.agent.sweep();
    const db = await openSqlite(product.file, { library: nodeSqlite() });
    const rowsOf = (table) => db.read.selectFrom(table).selectAll().execute();
    const stored = JSON.stringify([await rowsOf('trustedloginValues'), await rowsOf('trustedloginEntries')]);
    await db.close();
    expect(stored).not.toMatch(/acme(?!-shop)/i);
    expect([
      (await a.agent.accessOf('acme')).history,
      (await wire.lookUp({ accessKey })).status,
      await ask(`${urlOf('acme')}/admin`, support.cookie.replace(/tl_support[^;]+/, '')),
      (await product.trail('beta')).length,
      [...product.users.values()].flatMap(({ tenant }) => tenant?.id ?? []),
    ]).toEqual([[], 204, 307, 1, [2]]);
    expect((await logIn(await grant('acme'))).page.status).toBe(200);
  });

  it('finishes an erasure that a failing hook held up', async () => {
    const remove = vi.fn().mockRejectedValueOnce(new Error('Busy')).mockRejectedValueOnce(new Error('Busy'));
    const { site } = await startAgentWorld({ config: { users: { create: () => 7, delete: remove } } });
    await site.grant();
    expect([await site.agent.erase(), (await site.panel()).rows()]).toEqual([false, []]);
    await site.agent.sweep();
    expect((await site.ledger()).grants).toEqual([]);
  });

  it('gives each line of the trail as an event, and again when it has its outcome', async () => {
    const { site, logIn } = await startAgentWorld({ hooks: { isRead: () => true } });
    const [added, latest] = [[], new Map()];
    site.agent.on('trail_line', ({ line }) => added.push(line.id) && latest.set(line.id, line));
    site.agent.on('trail_line_updated', ({ line }) => latest.set(line.id, line));
    const support = await logIn(await site.grant());
    await support.post(`${site.url}/orders?secret=1`);
    (await site.agent.supportUserOf({ cookie: await support.jar.getCookieString(site.url) })).assertWrite(
      'Refunded',
    );

    const stored = async () =>
      (await Promise.all(['requests', 'logins'].map((kind) => site.agent.trailOf(null, { kind }))))
        .flatMap(({ lines }) => lines)
        .reverse();
    await expect
      .poll(async () => (await stored()).map(({ kind, status }) => `${kind} ${status}`))
      .toEqual(['login undefined', 'request 200', 'request 404', 'action undefined']);
    await expect.poll(() => added.map((id) => latest.get(id))).toEqual(await stored());
  });
});

/** Calls the JSON routes as an admin's own page does. */
function apiOf(panelUrl, browser) {
  const api = {
    async call(path, body, headers = { 'x-csrf-token': api.csrfToken }) {
      const init = body && {
        method: 'POST',
        body: JSON.stringify(body),
        headers: { 'content-type': 'application/json', ...headers },
      };
      const { status, html } = await browser.request(`${panelUrl}/api/${path}`, init);
      const reply = JSON.parse(html);
      api.csrfToken = reply.csrfToken ?? api.csrfToken;
      return status === 200 ? reply : `${status} ${reply.error}`;
    },
  };
  return api.call;
}

describe('the JSON routes', () => {
  it.each(Object.entries(HOSTS))(
    'on %s grant, approve, list, extend, end a session and revoke',
    async (_, host) => {
      const { site, logIn, clock } = await startAgentWorld({ host });
      const call = apiOf(site.panelUrl, site.admin);
      expect(await call('access')).toMatchObject({
        grant: null,
        tenant: null,
        offer: { vendor: 'Acme Support', role: 'editor', hours: [168, 72, 24, 4, 1] },
      });
      const { accessKey, grant } = await call('grant', {
        hours: 1,
        readOnly: true,
        approval: true,
        reference: 'T-1',
      });
      const [one, two] = [await logIn(accessKey), await logIn(accessKey, { name: 'Support two' })];
      const { requests } = await call('access');
      await call('deny', { requestId: requests[1].id });
      expect((await call('approve', { requestId: requests[0].id })).requests).toMatchObject([
        { name: 'Support one', approvedBy: 'First admin' },
      ]);
      expect([factsOf(await one.get(one.page.url)), (await two.get(two.page.url)).status]).toMatchObject([
        { readOnly: true, reference: 'T-1' },
        403,
      ]);
      expect((await call('trail?kind=logins')).lines).toMatchObject([
        { name: 'Support one' },
        { name: 'Support two', refused: true },
      ]);

      const { sessions, grant: longer } = await call('extend', { grantId: grant.id, hours: 4 });
      expect(Date.parse(longer.expiresAt) - clock()).toBe(240 * MINUTE_MS);
      expect([
        (await call('end-session', { sessionId: sessions[0].id })).sessions,
        (await one.next()).status,
      ]).toEqual([[], 403]);
      expect(await call('revoke', {})).toMatchObject({
        grant: null,
        accessKey: null,
        history: [{ state: 'revoked' }],
      });
    },
  );

  it('grant nothing on bad input, and keep the choices that the vendor made', async () => {
    const { site, saas } = await startAgentWorld({ config: { approval: 'default' } });
    const call = apiOf(site.panelUrl, site.admin);
    await call('access');
    for (const body of [
      { readonly: true },
      { readOnly: 'false' },
      { hours: 999 },
      { hours: null },
      { contact: 'x' },
      [],
    ])
      expect(await call('grant', body), JSON.stringify(body)).toBe('422 invalid_input');
    expect([
      await call('trail?limit=x'),
      await call('trail?grantId=x'),
      await call('approve', { requestId: 'x' }),
      await saas.count('grants'),
    ]).toEqual(['422 invalid_input', '404 not_found', '409 request_over', 0]);
    expect((await call('grant', {})).grant.approval).toBe(true);
    await call('revoke', {});
    expect((await call('grant', { approval: false })).grant.approval).toBe(false);
  });

  it.each([
    [['swap'], 403],
    [['get', 'swap'], 503],
  ])('say that a revocation is unsaved while %j fails', async (failing, status) => {
    const store = breakable(sqliteStore(join(tempDir(), 'agent.db')));
    const { site, logIn } = await startAgentWorld({ config: { store } });
    const support = await logIn(await site.grant());
    const call = apiOf(site.panelUrl, site.admin);
    await call('access');
    for (const method of failing) store.failing.add(method);
    expect([await call('revoke', {}), (await support.next()).status]).toEqual(['503 not_saved', status]);
    store.failing.clear();
    await site.agent.sweep();
    expect([(await call('revoke', {})).history, (await site.ledger()).grants]).toMatchObject(
      Array(2).fill([{ state: 'revoked' }]),
    );
  });

  it("are under the grant page's guards", async () => {
    const { site, logIn } = await startAgentWorld({ config: { signInPath: '/sign-in' } });
    const support = await logIn(await site.grant());
    const call = apiOf(site.panelUrl, site.admin);
    const token = { 'x-csrf-token': (await call('access')).csrfToken };
    for (const [browser, error] of [
      [new Visitor(), 'forbidden'],
      [visitorAs('member', site.url), 'forbidden'],
      [support, 'support_forbidden'],
    ]) {
      for (const [path, body] of [['access'], ['trail'], ['revoke', {}]])
        expect(await apiOf(site.panelUrl, browser)(path, body, token)).toBe(`403 ${error}`);
    }
    expect([
      await call('revoke', {}, {}),
      await call('revoke', {}, { ...token, 'sec-fetch-site': 'cross-site' }),
      await apiOf(site.panelUrl, visitorAs('second', site.url))('revoke', {}, token),
      (await support.next()).status,
    ]).toEqual([...Array(3).fill('403 stale_form'), 200]);
  });

  it("act for the request's tenant, with a token of that tenant's page alone", async () => {
    const { signIn, panelUrl } = await startHosted();
    const browser = await signIn('all', 'acme');
    const [acme, beta] = ['acme', 'beta'].map((slug) => apiOf(panelUrl(slug), browser));
    const { csrfToken, tenant } = await acme('access');
    expect([tenant.id, await beta('grant', {}, { 'x-csrf-token': csrfToken })]).toEqual([
      'acme',
      '403 stale_form',
    ]);
    const { grant } = await acme('grant', {});
    expect([(await beta('access')).history, await beta(`trail?grantId=${grant.id}`)]).toEqual([
      [],
      '404 not_found',
    ]);
  });
});
