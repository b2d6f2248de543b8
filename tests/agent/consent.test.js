import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { sqliteStore } from '@trustedlogin-node/agent';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { tempDir } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, startAgentWorld, startSite } from '../support/world.js';

const factOn = (page, label) =>
  page.root.querySelectorAll('dt').find(({ text }) => text === label).nextElementSibling.structuredText;

it('says the same of the role before and after granting, and promises nothing about users', async () => {
  const role = {
    name: 'manager',
    capabilities: ['view_orders', 'issueRefunds', 'edit_users'],
    add: { view_logs: 'to find the error' },
    remove: { issueRefunds: 'never needed' },
    labels: { view_logs: 'read the error log' },
  };
  const { site, base } = await startAgentWorld({ config: { role } });
  const before = await site.panel();
  await site.grant({ read_only: 'on' });
  const widened = await startSite(base, {
    config: { siteUrl: site.url, store: site.settings.store, role: { ...role, remove: {}, clone: true } },
  });
  const after = await widened.panel();

  expect(factOn(before, 'What') + factOn(before, 'Rights')).toMatch(
    /based on manager.*view orders, read the error log.*Removed issue refunds: never needed.*site’s own code decides/s,
  );
  expect(factOn(after, 'Rights')).toBe(factOn(before, 'Rights'));
  expect(factOn(after, 'What')).toContain(`${factOn(before, 'What')}\nRead-only`);
  expect(factOn(after, 'Always')).toContain(factOn(before, 'Always'));
  expect(before.text + after.text).not.toMatch(/edit users/);
});

describe('an older tab', () => {
  it.each([{ read_only: 'on' }, { hours: 1 }, { message: 'Only the checkout' }])(
    'is told that %j was not applied, and its opener gets no key',
    async (choices) => {
      const { site, wire } = await startAgentWorld();
      const older = await site.panel(`?origin=${wire.keyServer.url}`);
      await site.grant();
      const page = await older.submit('Grant access', choices);
      expect([page.status, page.text]).toEqual([
        409,
        expect.stringMatching(/choices were not applied.*in 7 days/),
      ]);
      expect(page.root.querySelector('[data-tl-message]').getAttribute('data-tl-message')).toContain(
        'grant_error',
      );
      expect((await older.submit('Grant access')).text).not.toContain('not applied');
    },
  );

  it('is told so too when the same choices have since been extended', async () => {
    const { site } = await startAgentWorld();
    const older = await site.panel();
    await site.grant({ hours: 1 });
    await (await site.panel()).submit('Extend access');
    expect((await older.submit('Grant access', { hours: 1 })).status).toBe(409);
  });

  it('does not extend a grant that it never showed', async () => {
    const { site } = await startAgentWorld();
    await site.grant({ read_only: 'on', hours: 1 });
    const older = await site.panel();
    await site.revoke();
    await site.grant({ hours: 1 });
    expect((await older.submit('Extend access')).text).toMatch(/no longer be extended.*in 60 minutes/);
  });
});

describe('a copy of the store at another address', () => {
  async function setUp() {
    const receiver = await stub();
    const deleted = [];
    const config = (name) => ({
      webhook: { url: receiver.url },
      users: { create: () => 7, delete: () => deleted.push(name) },
    });
    const world = await startAgentWorld({ config: config('production') });
    const key = await world.site.grant();
    const support = await world.logIn(key);
    await expect.poll(() => receiver.requests.length).toBe(2);
    const file = join(tempDir(), 'agent.db');
    for (const end of ['', '-wal']) copyFileSync(join(world.site.folder, `agent.db${end}`), file + end);
    const quiet = await stub();
    const staging = await startSite(
      { ...world.base, saasUrl: quiet.url },
      { config: { ...config('staging'), store: sqliteStore(file) } },
    );
    const told = () => [
      ...quiet.requests.filter(({ method }) => method !== 'GET'),
      ...receiver.requests.slice(2),
    ];
    return { ...world, key, support, staging, told, deleted };
  }

  it('shows no key, takes no session or login, and tells nobody of anything', async () => {
    const { site, key, support, staging, told, formFor, clock } = await setUp();
    const panel = await staging.panel();
    expect([panel.html.includes(key), panel.text]).toEqual([
      false,
      expect.stringContaining(`another address, ${site.url}`),
    ]);
    const cookie = await support.jar.getCookieString(site.url);
    expect((await new Visitor({ cookie }).get(`${staging.url}/admin`)).status).toBe(403);
    expect((await new Visitor().post(staging.loginUrl, await formFor(key))).text).toContain('Host got');

    const { fields } = panel.form('Grant access');
    for (const action of ['revoke', 'extend'])
      await staging.admin.post(`${staging.panelUrl}/${action}`, fields);
    await staging.agent.sweep();
    expect(factsOf(await support.next()).name).toBe('Support one');
    clock.advance(7 * DAY_MS);
    await staging.agent.sweep();
    expect(told()).toEqual([]);
  });

  it('can be cleared up where the site has moved', async () => {
    const { staging, told, deleted, key, wire } = await setUp();
    const after = await (await staging.panel()).submit('Forget it here');
    await staging.agent.sweep();
    expect([after.text.includes('another address'), deleted, told()]).toEqual([false, ['staging'], []]);
    expect((await wire.lookUp({ accessKey: key })).status).toBe(200);
  });

  it('grants access of its own beside it', async () => {
    const { site, base, logIn } = await startAgentWorld();
    const key = await site.grant();
    const staging = await startSite(base, { config: { store: site.settings.store } });
    const own = await staging.grant();
    await staging.revoke();
    expect([own === key, own.length, (await logIn(key)).page.status]).toEqual([false, 64, 200]);
  });
});
