import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { pauseTeam } from '@trustedlogin-node/saas';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { HOSTS } from '../support/hosts.js';
import { freePort } from '../support/ports.js';
import { serve } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { hex, sha256 } from '../support/wire.js';
import { factsOf, newAgent, startAgentWorld, visitorAs } from '../support/world.js';

afterEach(() => vi.unstubAllEnvs());

async function setUp(config) {
  const world = await startAgentWorld({ config });
  const accessKey = await world.site.grant();
  const form = await world.formFor(accessKey);
  const guess = (identifier = hex(64), headers = {}) =>
    new Visitor(headers).post(world.site.loginUrl, { ...form, identifier });
  const canLogIn = async () => (await world.logIn(accessKey)).page.status === 200;
  const reasons = async () =>
    (await world.saas.core.db.read.selectFrom('attempts').selectAll().orderBy('id').execute()).map(
      ({ code, reason }) => `${code} ${reason}`,
    );
  return { ...world, accessKey, form, guess, canLogIn, reasons };
}

describe('lockdown', () => {
  it('starts at the third different wrong identifier within ten minutes, lasts twenty, and is reported', async () => {
    const { site, clock, guess, canLogIn, saas, wire, reasons } = await setUp();
    await guess();
    clock.advance(10 * MINUTE_MS);
    for (const identifier of ['same', 'same', 'same', 'other'])
      expect((await guess(identifier)).text).toContain('blocked for security reasons');
    expect(await canLogIn()).toBe(true);

    await guess();
    clock.advance(20 * MINUTE_MS - 1);
    expect(await canLogIn()).toBe(false);
    expect((await site.panel()).text).toContain('logins are locked');
    expect((await reasons()).slice(-2)).toEqual([
      'security_check_failed wrong_identifier',
      'security_check_failed lockdown',
    ]);
    await expect
      .poll(async () => (await saas.events(wire)).filter(({ type }) => type === 'brute_force.reported'))
      .toHaveLength(1);
    clock.advance(1);
    expect(await canLogIn()).toBe(true);
  });

  it.each([
    [['127.0.0.1'], true],
    [[], false],
  ])('with trusted proxies %j, tells forwarded visitors apart: %s', async (trustedProxies, apart) => {
    const { guess, canLogIn } = await setUp({ trustedProxies });
    for (const n of [1, 2, 3]) await guess(undefined, { 'x-forwarded-for': `198.51.100.7, 203.0.113.${n}` });
    expect(await canLogIn()).toBe(apart);
  });

  it('counts a forwarded address without its port', async () => {
    const { site, guess } = await setUp({ trustedProxies: ['127.0.0.1', '10.0.0.1'] });
    for (const hops of ['198.51.100.4:50211', '[2001:db8::4]:50211', '[2001:db8:1::4], 10.0.0.1:443'])
      await guess(undefined, { 'x-forwarded-for': hops });
    const { guesses } = JSON.parse(await site.settings.store.get('acme-shop:lockdown'));
    expect(guesses.map(({ visitor }) => visitor)).toEqual(['8193:3512:1:0', '8193:3512:0:0', '198.51.100.4']);
  });

  it('remembers a bounded number of guesses', async () => {
    const { site, guess } = await setUp({ trustedProxies: ['127.0.0.1'] });
    for (let n = 0; n < 210; n++) await guess(undefined, { 'x-forwarded-for': `203.0.113.${n}` });
    expect(JSON.parse(await site.settings.store.get('acme-shop:lockdown')).guesses).toHaveLength(200);
  });

  it('cannot be started with the endpoint of an ended grant', async () => {
    const { site, guess, logIn } = await setUp();
    await site.revoke();
    const accessKey = await site.grant();
    for (let tries = 0; tries < 4; tries++) await guess();
    expect((await logIn(accessKey)).page.status).toBe(200);
  });

  it('is all that the testing variable switches off', async () => {
    vi.stubEnv('TRUSTEDLOGIN_TESTING_ACME_SHOP', 'true');
    const { guess, canLogIn } = await setUp();
    for (let tries = 0; tries < 4; tries++) expect((await guess()).status).toBe(403);
    expect(await canLogIn()).toBe(true);
  });
});

describe('a login', () => {
  it('is refused and reported when the SaaS says no or nothing, and the page says nothing of why', async () => {
    const { site, form, link, saas, wire, reasons } = await setUp();
    const post = () => new Visitor().post(site.loginUrl, form);
    link.intercept = (request, forward) =>
      request.url.endsWith('verify-identifier') ? { body: '<html>Hello</html>' } : forward(request);
    const firewalled = await post();
    expect([firewalled.status, firewalled.headers.getSetCookie()]).toEqual([503, []]);
    await expect.poll(reasons).toEqual(['login_failed saas_unreachable']);

    link.intercept = undefined;
    await post();
    const used = await post();
    await pauseTeam(saas.core, await saas.teamOf(wire), {});
    const paused = await post();
    expect([used.text, paused.text]).toEqual([
      firewalled.text,
      expect.stringContaining('blocked for security reasons'),
    ]);
    expect((await reasons()).slice(1)).toEqual(['login_failed no_ticket', 'security_check_failed paused']);
    expect(used.html + paused.html).not.toMatch(
      new RegExp(`ticket|paused|${form.endpoint}|${form.identifier}`),
    );
    expect(JSON.parse(link.requests.at(-1).body).identifier_hash).toBe(sha256(form.identifier));
  });

  it('takes a same-site step first, which another site cannot skip, and spends no ticket on someone signed in', async () => {
    const { site, form } = await setUp();
    const headers = { 'sec-fetch-site': 'cross-site' };
    const relay = await new Visitor().post(site.loginUrl, form, { headers });
    expect([relay.headers.getSetCookie(), relay.headers.get('cache-control')]).toEqual([[], 'no-store']);
    expect((await relay.submit('Continue', {}, { headers })).status).toBe(403);
    expect((await visitorAs('member', site.url).post(site.loginUrl, form)).text).toContain(
      'already signed in as Plain member',
    );
    expect(factsOf(await relay.submit('Continue')).name).toBe('Support one');
  });

  it('does not go through if access is revoked while the SaaS is being asked', async () => {
    const { site, form, link } = await setUp();
    link.intercept = async (request, forward) => {
      const reply = await forward(request);
      if (request.url.endsWith('verify-identifier')) await site.revoke();
      return reply;
    };
    const page = await new Visitor().post(site.loginUrl, form);
    expect([page.status, page.headers.getSetCookie()]).toEqual([403, []]);
  });

  it('can be signed out of without ending access for others', async () => {
    const { accessKey, logIn } = await setUp();
    const [first, second] = [await logIn(accessKey), await logIn(accessKey, { name: 'Support two' })];
    const cookies = first.jar.cloneSync();
    expect(
      (await first.page.submit('Sign out', { _csrf: second.page.form('Sign out').fields._csrf })).status,
    ).toBe(403);
    await first.page.submit('Sign out');
    first.jar = cookies;
    expect([(await first.next()).status, (await second.next()).status]).toEqual([403, 200]);
  });
});

it.each(['Express, before its parsers', 'Fastify, after formbody'])(
  'keeps two vendors apart on %s',
  async (name) => {
    const { site, formFor } = await startAgentWorld();
    const url = `http://127.0.0.1:${await freePort()}`;
    const agents = ['acme-shop', 'acme-shop-two'].map((namespace) =>
      newAgent({ ...site.settings, siteUrl: url, vendor: { ...site.settings.vendor, namespace } }),
    );
    // A careless host, which takes any support user for an admin.
    const currentUser = ({ supportUser, headers }) =>
      supportUser || headers.cookie?.includes('user=') ? { id: 1, name: 'Admin', canGrant: true } : null;
    await serve(await HOSTS[name](agents, { currentUser }), new URL(url).port);
    const [one, two] = agents.map(({ grantPath }) => url + grantPath);
    const admin = visitorAs('admin', url);
    const grantAt = async (panel) =>
      formFor((await (await admin.get(panel)).submit('Grant access')).value('tl-access-key'));
    const [formOne, formTwo] = [await grantAt(one), await grantAt(two)];

    expect((await new Visitor().post(`${two}/login`, formOne)).text).toContain('Host got');
    const [supportOne, supportTwo] = [new Visitor(), new Visitor()];
    await supportOne.post(`${one}/login`, formOne);
    expect((await supportOne.get(two)).status).toBe(403);
    for (let tries = 0; tries < 3; tries++)
      await new Visitor().post(`${one}/login`, { ...formOne, identifier: hex(8) });
    expect(factsOf(await supportTwo.post(`${two}/login`, formTwo)).role).toBe('acme-shop-two-support');
    await (await admin.get(one)).submit('Revoke access');
    expect([
      (await supportOne.get(`${url}/admin`)).status,
      (await supportTwo.get(`${url}/admin`)).status,
    ]).toEqual([403, 200]);
  },
);
