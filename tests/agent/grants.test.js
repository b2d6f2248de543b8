import { join } from 'node:path';
import { sqliteStore } from '@trustedlogin-node/agent';
import { DAY_MS, HOUR_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { never } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, newAgent, startAgentWorld, startSite, visitorAs } from '../support/world.js';

const restarted = ({ site, base }, config) =>
  startSite(base, {
    config: { ...config, siteUrl: site.url, store: sqliteStore(join(site.folder, 'agent.db')) },
  });

describe('who may grant', () => {
  it('is an admin with their own token, by POST', async () => {
    const { site, saas } = await startAgentWorld({ config: { signInPath: '/sign-in' } });
    const signedOut = await new Visitor().get(`${site.panelUrl}?ref=7&tl_error=x`, { follow: false });
    expect(signedOut.headers.get('location')).toBe('/sign-in?next=%2Ftrustedlogin%2Facme-shop%3Fref%3D7');
    const { url, fields } = (await site.panel()).form('Grant access');
    for (const visitor of [new Visitor(), visitorAs('member', url), visitorAs('second', url)])
      expect((await visitor.post(url, fields)).status).toBe(403);
    expect((await site.admin.post(url, { ...fields, _csrf: undefined })).status).toBe(403);
    await site.admin.get(`${url}?${new URLSearchParams(fields)}`);
    expect(await saas.count('grants')).toBe(0);

    await site.grant();
    const revoke = (await site.panel()).form('Revoke access');
    for (const method of ['GET', 'HEAD'])
      await site.admin.request(`${revoke.url}?${new URLSearchParams(revoke.fields)}`, { method });
    expect((await site.panel('?done=revoke')).text).toContain('has access');
  });
});

describe('duration', () => {
  it('ends a 30-day grant at its very expiry, across a restart', async () => {
    const world = await startAgentWorld({ config: { lifetimeDays: 30, idleMinutes: 'never' } });
    const accessKey = await world.site.grant();
    await world.site.agent.close();
    const site = await restarted(world);
    const support = await world.logIn(accessKey, { at: site });
    world.clock.advance(30 * DAY_MS - 1);
    await site.agent.sweep();
    const form = await world.formFor(accessKey);
    expect((await support.next()).status).toBe(200);
    world.clock.advance(1);
    expect([(await support.next()).status, (await world.wire.lookUp({ accessKey })).status]).toEqual([
      403, 204,
    ]);
    expect((await new Visitor().post(site.loginUrl, form)).text).toContain('could not be started');
    expect((await site.panel()).text).toMatch(/Grant access.*Expired/);
  });

  it('extends with the same key and sessions, and never shortens', async () => {
    const { site, clock, logIn, wire } = await startAgentWorld({ config: { idleMinutes: 300 } });
    const accessKey = await site.grant({ hours: 1 });
    const support = await logIn(accessKey);
    expect(support.page.text).toContain('Access ends in 60 minutes');
    for (const hours of [4, 1])
      expect((await (await site.panel()).submit('Extend access', { hours })).value('tl-access-key')).toBe(
        accessKey,
      );
    clock.advance(4 * HOUR_MS - 1);
    expect([(await support.next()).status, (await logIn(accessKey)).page.status]).toEqual([200, 200]);
    const panel = await site.panel();
    clock.advance(1);
    expect([
      (await support.next()).status,
      (await panel.submit('Extend access')).status,
      (await wire.lookUp({ accessKey })).status,
    ]).toEqual([403, 409, 204]);
  });

  it('takes only what the lifetime allows, and keeps what was typed', async () => {
    const { site, saas } = await startAgentWorld({ config: { lifetimeDays: 2 } });
    const page = await site.panel();
    expect(page.root.querySelectorAll('option').map(({ text }) => text)).toEqual([
      '2 days',
      '1 day',
      '4 hours',
      '1 hour',
    ]);
    for (const fields of [
      ...['49', '0', '-1', '1.5', 'never', ''].map((hours) => ({ hours })),
      { ref: 'x'.repeat(201) },
    ]) {
      const refused = await page.submit('Grant access', {
        ...fields,
        message: 'Please look',
        read_only: 'on',
      });
      expect([refused.status, refused.form('Grant access').fields]).toEqual([
        422,
        expect.objectContaining({ message: 'Please look', read_only: '' }),
      ]);
    }
    expect(await saas.count('grants')).toBe(0);
  });

  it('can be never, if the vendor says so', async () => {
    const { site, clock, logIn } = await startAgentWorld({ config: { lifetimeDays: 'never' } });
    const accessKey = await site.grant();
    clock.advance(1000 * DAY_MS);
    expect(factsOf((await logIn(accessKey)).page).expiresAt).toBeNull();
  });
});

describe('failing closed', () => {
  it.each([
    ['refuses', () => ({ status: 401, body: { message: 'No', error: 'unknown_api_key' } }), /SaaS.*401/],
    [
      'is hidden by a firewall that answers 403',
      () => ({ status: 403, body: '<html>No</html>' }),
      /SaaS.*403/,
    ],
    ['is hidden by a firewall that answers 200', () => ({ body: '<html>Hello</html>' }), /SaaS.*200/],
    ['hangs', never, /SaaS did not answer/],
    [
      'stores the grant but its reply is lost',
      (request, forward) => forward(request).then(() => ({ status: 502 })),
      /SaaS.*502/,
    ],
  ])('leaves nothing behind when the SaaS %s', async (_, answer, logged) => {
    const created = [];
    const { site, link, saas } = await startAgentWorld({
      config: { timeoutMs: 1500, users: { create: (user) => created.push(user), delete() {} } },
    });
    link.intercept = (request, forward) =>
      request.method === 'POST' ? answer(request, forward) : forward(request);
    const page = await (await site.panel()).submit('Grant access');
    expect([page.status, page.text, page.value('tl-access-key')]).toEqual([
      503,
      expect.stringContaining('nothing changed'),
      undefined,
    ]);
    expect(site.agent.logs.join()).toMatch(logged);
    await expect.poll(async () => (await site.ledger()).grants).toEqual([]);
    expect([
      created,
      await saas.core.db.read.selectFrom('grants').select('id').where('state', '=', 'live').execute(),
    ]).toEqual([[], []]);
  });

  it('says beforehand that the vendor cannot be reached, and caches only a good key, for ten minutes', async () => {
    const { site, wire, link, clock } = await startAgentWorld();
    const { keyServer } = wire;
    const { answer } = keyServer;
    keyServer.answer = () => ({ body: '<html>Firewall</html>' });
    const page = await site.panel();
    expect(page.root.querySelector('.tl-warn').text).toMatch(/cannot be reached.*Contact support/);
    expect((await page.submit('Grant access')).text).toContain(
      'could not be reached, so nothing was granted',
    );

    keyServer.answer = answer;
    keyServer.requests.length = 0;
    for (const ms of [0, 599_999, 1]) {
      clock.advance(ms);
      expect((await site.panel()).text).not.toContain('cannot be reached');
    }
    expect(keyServer.requests).toHaveLength(2);
    link.intercept = () => ({ status: 503 });
    expect((await site.panel()).text).toContain('cannot be reached');
  });

  it.each([
    ['vendor.website', () => ({})],
    ['publicKeyUrl', ({ url }) => ({ publicKeyUrl: `${url}/key` })],
  ])('names %s in the log when it does not lead to a Connector', async (option, configOf) => {
    const world = await startAgentWorld();
    const { keyServer } = world.wire;
    keyServer.answer = () => ({ body: '<html>Our products</html>' });
    const site = await startSite(world.base, { config: configOf(keyServer) });
    await site.panel();
    expect(site.agent.logs.join()).toContain(`Check that ${option} leads to the vendor's Connector.`);
  });

  it('revokes at once with the SaaS down, and tells it after a restart', async () => {
    const world = await startAgentWorld();
    const { site, link, wire } = world;
    const accessKey = await site.grant();
    const support = await world.logIn(accessKey);
    link.intercept = () => ({ status: 503 });
    expect((await site.revoke()).text).toContain('Access was revoked');
    expect([
      (await support.next()).status,
      (await world.logIn(accessKey)).page.status,
      (await wire.lookUp({ accessKey })).status,
    ]).toEqual([403, 403, 200]);

    await site.agent.close();
    link.intercept = undefined;
    newAgent({ ...site.settings, store: sqliteStore(join(site.folder, 'agent.db')) });
    await expect.poll(async () => (await wire.lookUp({ accessKey })).status).toBe(204);
  });

  it('keeps the old end when the SaaS does not take an extension', async () => {
    const { site, link } = await startAgentWorld();
    await site.grant({ hours: 1 });
    link.intercept = () => ({ status: 503 });
    expect((await (await site.panel()).submit('Extend access')).text).toMatch(
      /nothing changed.*in 60 minutes/,
    );
  });

  it("goes on logging in and revoking after the site's secret has changed", async () => {
    const world = await startAgentWorld({ config: { secret: 'the-first-secret-of-the-site' } });
    const accessKey = await world.site.grant();
    const site = await restarted(world, { secret: 'the-second-secret-of-the-site' });
    expect((await site.panel()).text).toContain('can no longer be shown');
    const support = await world.logIn(accessKey, { at: site });
    await site.revoke();
    expect([support.page.status, (await support.next()).status]).toEqual([200, 403]);
  });

  it('leaves a stored value from a newer version alone', async () => {
    const { site } = await startAgentWorld();
    const newer = '{"version":99,"salt":"","grants":[]}';
    await site.settings.store.swap('acme-shop:grants', undefined, newer);
    expect([(await site.panel()).status, await site.settings.store.get('acme-shop:grants')]).toEqual([
      503,
      newer,
    ]);
  });
});
