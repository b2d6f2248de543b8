import { pauseTeam } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { Visitor } from '../support/visitor.js';
import { startWholeWorld } from '../support/whole.js';
import { factsOf, startAgentWorld, startSite, trailOf } from '../support/world.js';

const MINUTE_MS = 60_000;
const waiting = (browser, site) => browser.get(`${site.panelUrl}/waiting`);
const answer = async (site, button) => (await site.panel()).submit(button);

it('admits the approved browser once, on any instance, and nobody else', async () => {
  const { site, base, logIn } = await startWholeWorld();
  const second = await startSite(base, { config: { siteUrl: site.url, store: site.settings.store } });
  const key = await site.grant({ approval: 'on' });
  const [asking, other] = [await logIn(key, { reason: 'Fix <the> checkout' }), await logIn(key)];
  expect([asking.page.text, asking.page.headers.get('refresh'), (await asking.next()).status]).toEqual([
    expect.stringMatching(/Waiting for approval.*lapses in 15 minutes/),
    '2',
    401,
  ]);

  const panel = await second.panel();
  expect(panel.text).toMatch(/Support one asks to log in Reason Fix <the> checkout From 127\.0\.0\.1/);
  await panel.submit('Approve', {}, { follow: false });
  expect([(await panel.submit('Deny')).status, (await waiting(other, site)).text]).toEqual([
    409,
    expect.stringContaining('Waiting'),
  ]);

  const cookie = await asking.jar.getCookieString(`${site.panelUrl}/waiting`);
  await new Visitor({ cookie }).request(`${site.panelUrl}/waiting`, { method: 'HEAD' });
  const tries = await Promise.all(
    [site, second, site, second].map((at) =>
      new Visitor({ cookie }).get(`${at.panelUrl}/waiting`, { follow: false }),
    ),
  );
  expect(tries.map(({ status }) => status).sort()).toEqual([303, 403, 403, 403]);

  await answer(site, 'Deny');
  expect([
    (await waiting(other, site)).text,
    (await waiting(other, site)).status,
    (await other.next()).status,
  ]).toEqual([expect.stringContaining('denied this login'), 403, 401]);
  const trail = await site.admin.get(site.url + (await site.panel()).link('View activity'));
  expect(trail.rows().map((row) => row.at(-1).trim())).toEqual([
    'None was given. Denied by First admin',
    'Fix <the> checkout Approved by First admin',
  ]);
});

describe("with a WordPress Connector's login form", () => {
  async function setUp(config) {
    const world = await startAgentWorld({ config });
    const key = await world.site.grant({ approval: 'on' });
    return { ...world, key, browser: await world.logIn(key) };
  }

  it('says whose word the name is, and support can never approve', async () => {
    const { site, key, browser, logIn } = await setUp();
    expect((await site.panel()).text).toMatch(/Support one asks.*Named by the login service.*None was given/);
    await answer(site, 'Approve');
    expect(factsOf(await waiting(browser, site)).name).toBe('Support one');

    const next = await logIn(key, { name: 'Support two' });
    const { url, fields } = (await site.panel()).form('Approve');
    // Even with the admin's own token, and a host that takes them for the admin.
    browser.jar.setCookieSync('user=admin; Path=/', site.url);
    expect([
      (await browser.post(url, fields)).status,
      (await next.post(url, fields)).status,
      (await waiting(next, site)).text,
    ]).toEqual([403, 403, expect.stringContaining('Waiting')]);
  });

  it('lapses at the stated time, answered or not', async () => {
    const { site, key, browser, clock, logIn } = await setUp({ approvalMinutes: 5 });
    clock.advance(5 * MINUTE_MS - 1);
    const older = await site.panel();
    clock.advance(1);
    expect([(await older.submit('Approve')).status, (await waiting(browser, site)).text]).toEqual([
      409,
      expect.stringContaining('It lapsed'),
    ]);

    const late = await logIn(key);
    await answer(site, 'Approve');
    clock.advance(5 * MINUTE_MS);
    expect((await waiting(late, site)).status).toBe(403);
  });

  it.each([
    ['the customer has revoked', ({ site }) => site.revoke()],
    ['access has been granted anew', ({ site }) => site.revoke().then(() => site.grant())],
    ['the vendor has paused', async ({ saas, wire }) => pauseTeam(saas.core, await saas.teamOf(wire), {})],
  ])('an approval admits nobody once %s', async (_name, change) => {
    const world = await setUp();
    await answer(world.site, 'Approve');
    await change(world);
    expect([(await waiting(world.browser, world.site)).status, (await world.browser.next()).status]).toEqual([
      403, 401,
    ]);
  });

  it('shows where an approved browser really came in from', async () => {
    const texts = [];
    const { site, browser } = await setUp({
      trustedProxies: ['127.0.0.1'],
      notify: ({ text }) => texts.push(text),
    });
    await answer(site, 'Approve');
    await browser.get(`${site.panelUrl}/waiting`, {
      headers: { 'x-forwarded-for': '203.0.113.9', 'user-agent': 'Other' },
    });
    expect((await site.panel()).text).toMatch(/Who is in now.*203\.0\.113\.9/);
    expect((await trailOf(site, 'logins')).rows()[0].slice(2, 4)).toEqual(['203.0.113.9', 'Other']);
    await expect.poll(() => texts.at(-1)).toContain('logged in from 203.0.113.9');
  });

  it('shows an approval that is not used yet, and withdraws that one alone', async () => {
    const { site, key, browser, logIn } = await setUp();
    const other = await logIn(key, { name: 'Support two' });
    await answer(site, 'Approve');
    const panel = await answer(site, 'Approve');
    expect(panel.text).toMatch(
      /not in yet Support one Approved by First admin.*Withdraw approval Support two/,
    );
    expect((await panel.submit('Withdraw approval')).text).toMatch(/not in yet Support two/);
    expect([
      (await waiting(browser, site)).text,
      (await browser.next()).status,
      (await panel.submit('Withdraw approval')).status,
      factsOf(await waiting(other, site)).name,
    ]).toEqual([expect.stringContaining('denied this login'), 401, 409, 'Support two']);
    expect((await site.panel()).text).not.toContain('not in yet');
  });

  it.each([
    ['a denial', 'denied', ({ site }) => answer(site, 'Deny')],
    ['a withdrawal', 'denied', ({ site }) => answer(site, 'Approve').then(() => answer(site, 'Withdraw'))],
    ['a lapse', 'request_lapsed', () => {}],
  ])("puts %s in the SaaS's audit and among the failed logins, once", async (_, detail, act) => {
    const world = await setUp();
    const { site, saas, wire, clock } = world;
    await act(world);
    clock.advance(15 * MINUTE_MS);
    for (const _ of [1, 2]) await site.agent.sweep();
    expect((await saas.events(wire)).slice(-2)).toMatchObject([
      { type: 'login.allowed' },
      { type: 'login.failed', detail },
    ]);
    expect(await saas.count('attempts')).toBe(1);
  });

  it('goes on waiting while the SaaS is down, and needs nothing of one that lacks the route', async () => {
    const { site, link, browser } = await setUp();
    await answer(site, 'Approve');
    for (const outage of [{ status: 503 }, { status: 404, body: '404 page not found' }]) {
      link.intercept = () => outage;
      expect((await waiting(browser, site)).text).toContain('Waiting');
    }
    link.intercept = () => ({ status: 404, body: { error: 'not_found' } });
    expect(factsOf(await waiting(browser, site)).name).toBe('Support one');
  });
});

it.each([
  ['optional', {}, false],
  ['default', {}, true],
  ['default', { approval: undefined }, false],
  ['always', { approval: undefined }, true],
])('the option %s with the form %j makes support wait: %s', async (approval, fields, waits) => {
  const { site, logIn } = await startAgentWorld({ config: { approval } });
  expect((await logIn(await site.grant(fields))).page.text.includes('Waiting')).toBe(waits);
});
