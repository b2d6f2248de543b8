import { cpSync } from 'node:fs';
import { importKeys, rotateKeys, saveTeam } from '@trustedlogin-node/connector';
import { generateVendorKeys } from '@trustedlogin-node/crypto';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { rotateKeys as rotateTeamKeys } from '@trustedlogin-node/saas';
import { runOnce, sweepJob } from '@trustedlogin-node/service';
import { describe, expect, it } from 'vitest';
import { announcementsJob } from '../../apps/connector/src/notices/announce.ts';
import { endExpiredGrants } from '../../apps/connector/src/notices/grants.ts';
import { revokeGrant } from '../../apps/saas/src/grants/end.ts';
import { clearUnused } from '../../apps/saas/src/grants/unused.ts';
import { mailServer } from '../support/mail.js';
import { freePort } from '../support/ports.js';
import { DATABASES, tempDir } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { signIn, startConnector, startSaas } from '../support/services.js';
import { entriesOf, startWholeWorld } from '../support/whole.js';
import { noticedGrant } from '../support/wire.js';
import { factsOf, startSite } from '../support/world.js';

const DOWN = () => ({ status: 503 });
const settingsOf = async (world) => (await world.asAdmin()).get(`${world.connector.url}/teams/1/logins`);

async function post({ wire, clock }, changes) {
  const grant = noticedGrant(wire, { at: clock() / 1000, ...changes });
  expect((await wire.post(grant)).status).toBe(201);
  return grant;
}

describe.each(DATABASES)('on %s', (database) => {
  it('lists a grant at once, logs in without its key, and follows it to its end', async () => {
    const { site, inbox, enter, collect, clock, saas, support, connector } = await startWholeWorld({
      database,
    });
    const offer = await site.panel('?ref=T-7');
    const fields = { hours: 1, read_only: 'on', message: 'Checkout fails', contact: 'pat@shop.example' };
    expect((await offer.submit('Grant access', fields)).text).toContain('They have been told');
    expect(entriesOf(await inbox())).toEqual([
      expect.stringMatching(
        /127\.0\.0\.1.*editor, read-only.*in 60 minutes.*Who is in Nobody.*T-7.*pat@shop\.example.*Checkout fails/,
      ),
    ]);

    const browser = await enter(await (await inbox()).submit('Log in'));
    expect(factsOf(browser.page)).toMatchObject({ name: 'Support one', readOnly: true });
    await expect.poll(async () => (await inbox()).text).toContain('Who is in Support one');
    expect((await support.get(`${connector.url}/activity`)).rows()[0].slice(-3)).toEqual([
      'T-7',
      'T-7',
      'Checkout fails',
    ]);
    await (await site.panel()).submit('End session');
    await site.agent.sweep();
    expect((await inbox()).text).toContain('Who is in Nobody');

    await (await site.panel()).submit('Extend access');
    await collect();
    clock.advance(2 * HOUR_MS);
    const older = await inbox();
    expect(entriesOf(older)).toEqual([expect.stringMatching(/in 7 days.*Checkout fails/)]);

    await site.revoke();
    await collect();
    expect([
      entriesOf(await inbox()),
      (await older.submit('Log in')).status,
      await saas.count('notices'),
    ]).toEqual([[], 404, 0]);
  });

  it('takes each notice once across outages, two instances and new keys', async () => {
    const world = await startWholeWorld({ database });
    const { link, connector, saas, clock, wire, collect, inbox } = world;
    const slack = await stub();
    await saveTeam(connector.core, { accountId: 1, slackUrl: slack.url });
    link.intercept = DOWN;
    const page = await (await world.site.panel('?ref=first')).submit('Grant access');
    expect(page.text).toContain('Send them the access key');
    await post(world, { reference: 'second' });
    await rotateKeys(connector.core);

    // The SaaS never hears that they are stored, and so hands them out again and again.
    link.intercept = (request, forward) => (/"done":\[\d/.test(request.body) ? DOWN() : forward(request));
    const other = await startConnector(link.url, {
      clock,
      env: { ...connector.env, PORT: String(await freePort()) },
    });
    for (const _ of [1, 2]) await expect(collect()).rejects.toThrow('503');
    await other.stop();
    expect(await saas.count('notices')).toBe(2);

    link.intercept = DOWN;
    await post(world, { reference: 'third' });
    const keys = await rotateTeamKeys(saas.core, await saas.teamOf(wire), {}, {});
    link.intercept = undefined;
    await connector.connect(keys);
    await expect.poll(() => saas.count('notices')).toBe(0);
    await expect.poll(() => connector.count('announcements')).toBe(0);
    const named = (text) => text.match(/first|second|third/g);
    expect(named(entriesOf(await inbox()).join())).toEqual(['third', 'second', 'first']);
    expect(named(slack.requests.map(({ body }) => body).join()).sort()).toEqual(['first', 'second', 'third']);
    expect((await world.site.panel()).text).toContain('They have been told');
  });

  it('searches, pages and dismisses, and drops what has ended on the SaaS or by time', async () => {
    const world = await startWholeWorld({ database });
    const { inbox, collect, saas, wire, clock, connector } = world;
    const real = await post(world, { siteUrl: 'https://shöp.example/store', message: 'Die KÜCHE brennt' });
    await post(world, { siteUrl: 'https://brief.example', expiresAt: clock() / 1000 + 60 });
    for (let n = 0; n < 60; n++) await post(world, { siteUrl: `https://junk-${n}.example` });
    while (await collect());

    const first = await inbox();
    const second = await world.support.get(connector.url + first.link('Older'));
    expect([entriesOf(first).length, entriesOf(second).length]).toEqual([50, 12]);
    expect(entriesOf(await inbox('?q=küche'))).toEqual([
      expect.stringMatching(/^xn--shp-tna\.example https:\/\/xn--shp-tna\.example\/store/),
    ]);

    const junk = await inbox('?q=junk');
    await post(world, { siteUrl: 'https://junk-shop.example' });
    await collect();
    expect((await junk.submit('Dismiss all')).text).toContain('Grants dismissed: 60');
    await (await inbox('?q=junk')).submit('Dismiss');
    await (await inbox('?type=dismissed&q=junk-7.')).submit('Restore');
    const hosts = async () => entriesOf(await inbox()).map((entry) => entry.split('.')[0]);
    expect(await hosts()).toEqual(['junk-7', 'brief', 'xn--shp-tna']);

    clock.advance(MINUTE_MS);
    const team = await saas.teamOf(wire);
    await clearUnused(saas.core, team, { text: 'junk' }, {});
    while (await collect());
    expect(await hosts()).toEqual(['xn--shp-tna']);
    await revokeGrant(saas.core, team, real.secretId, {});
    await collect();
    await endExpiredGrants(connector.core);
    expect([
      await hosts(),
      await connector.core.db.read
        .selectFrom('grants')
        .select('id')
        .where('details', 'is not', null)
        .execute(),
    ]).toEqual([[], []]);
    clock.advance(31 * DAY_MS);
    await sweepJob(connector.core).run();
    expect(await connector.count('grants')).toBe(0);
  });
});

it('holds a notice for 30 days, and only the newest of its extensions', async () => {
  const world = await startWholeWorld();
  const { saas, clock, wire, connector } = world;
  await connector.stop();
  const grant = await post(world);
  for (const _ of [1, 2, 3]) await wire.post(grant);
  clock.advance(30 * DAY_MS - 1);
  await saas.runJobs();
  expect(await saas.count('notices')).toBe(2);
  clock.advance(1);
  expect((await wire.asConnector('accounts/1/notices')).body).toEqual({ waiting: false });
  await saas.runJobs();
  expect(await saas.count('notices')).toBe(0);
});

it('shows nothing to someone who may not serve the team, or once an admin has turned it off', async () => {
  const world = await startWholeWorld();
  const { site, inbox, connector, logIn } = world;
  const key = await site.grant();
  const older = await inbox();
  const sales = await connector.signInAs('sales@example.com', ['sales']);
  const { url } = older.form('Log in');
  const { fields } = (await inbox('', sales)).form('Sign out');
  expect([entriesOf(await inbox('', sales)), (await sales.post(url, fields)).status]).toEqual([[], 404]);

  await (await settingsOf(world)).submit('Save inbox', { on: undefined });
  expect([(await inbox()).text, (await older.submit('Log in')).status, (await site.panel()).text]).toEqual([
    expect.stringContaining('The inbox is off for Acme'),
    404,
    expect.stringContaining('Send them the access key'),
  ]);
  expect((await logIn(key)).page.status).toBe(200);
});

it('is off for a team of release 1.0.0', async () => {
  const TL_DATA_DIR = tempDir();
  cpSync(new URL('../fixtures/data/1.0.0', import.meta.url), TL_DATA_DIR, { recursive: true });
  const connector = await startConnector((await startSaas()).url, { env: { TL_DATA_DIR } });
  const support = await signIn(connector.url, 'support@example.com');
  expect((await support.get(`${connector.url}/inbox`)).text).toContain('The inbox is off for');
});

it('is not held up by a notice for a key that it does not have', async () => {
  const world = await startWholeWorld();
  const { box } = generateVendorKeys();
  await post({ ...world, wire: { ...world.wire, vendor: box } });
  await importKeys(world.connector.core, [generateVendorKeys()]);
  await post(world);
  await world.collect();
  expect([entriesOf(await world.inbox()).length, await world.saas.count('notices')]).toEqual([1, 0]);
});

describe('announcements', () => {
  it('go to Slack and by email, with a link and nothing secret', async () => {
    const [mail, slack] = [await mailServer(), await stub()];
    const world = await startWholeWorld({ env: { TL_SMTP_URL: mail.TL_SMTP_URL } });
    const saved = await (await settingsOf(world)).submit('Save announcements', {
      slackUrl: `${slack.url}/SLACK-SECRET`,
      emails: 'team@example.com',
    });
    const offer = await world.site.panel(`?ref=${encodeURIComponent('<!channel> a&b\nBcc: x@example.com')}`);
    const key = (await offer.submit('Grant access', { message: 'PRIVATE' })).value('tl-access-key');

    const { to, subject, text, link } = await mail.next();
    await expect.poll(() => slack.requests.length).toBe(2);
    const posted = JSON.parse(slack.requests[1].body).text;
    expect([to, subject]).toEqual(['team@example.com', 'A site has granted access to Acme']);
    expect(posted).toContain('127[.]0[.]0[.]1[:]');
    expect(posted).toContain(', reference channel a&b Bcc: x example[.]com\n\nUnproved');
    expect(posted).toContain(link);
    expect(posted + text).not.toMatch(new RegExp(`${key}|PRIVATE`));
    expect(saved.html + world.connector.logs.join()).not.toContain('SLACK-SECRET');
    expect(entriesOf(await world.inbox(new URL(link).search))).toHaveLength(1);
  });

  it("reach a chat that takes only text, and make no link or mention of a stranger's words", async () => {
    const chat = await stub(({ body }) => ({
      status: Object.keys(JSON.parse(body)).join() === 'text' ? 200 : 400,
    }));
    const world = await startWholeWorld();
    const saved = await (await settingsOf(world)).submit('Save announcements', { slackUrl: chat.url });
    expect(saved.text).toContain('The announcements are saved');
    const reference =
      '<users/all> @here <https://evil.example|Log in> [x](evil.example) evil。example *b* `c` a@b.example';
    await post(world, { siteUrl: 'https://evil.example', reference });
    await expect.poll(() => chat.requests.length).toBe(2);
    const [, line, , unproved, link] = JSON.parse(chat.requests[1].body).text.split('\n');
    expect([line, unproved, link]).toEqual([
      'evil[.]example, reference users all here https: evil[.]example Log in x evil[.]example evil example b c a b[.]example',
      expect.stringContaining('Unproved'),
      expect.stringContaining(`${world.publicUrl}/inbox?grant=`),
    ]);
  });

  it('wait as Slack asks, give up on what cannot improve, and gather a flood', async () => {
    const slack = await stub(() => ({ status: 429, headers: { 'retry-after': '90' } }));
    const world = await startWholeWorld({ env: { TL_RATE_LIMIT: 'on' } });
    const { connector, clock, collect } = world;
    await saveTeam(connector.core, { accountId: 1, slackUrl: slack.url });
    const dueAt = async () =>
      (await connector.core.db.read.selectFrom('announcements').select('dueAt').execute()).map(
        (row) => row.dueAt - clock(),
      );
    await post(world);
    await collect();
    await runOnce(announcementsJob(connector.core));
    await expect.poll(dueAt).toEqual([90_000]);

    slack.answer = () => ({ status: 410 });
    clock.advance(90_000);
    await runOnce(announcementsJob(connector.core));
    await expect.poll(dueAt).toEqual([]);
    expect([slack.requests.length, (await world.inbox()).text]).toEqual([
      2,
      expect.stringContaining('not reaching its chat. It answered HTTP 410'),
    ]);

    slack.answer = () => ({});
    for (let n = 0; n < 49; n++) await post(world);
    await collect();
    await runOnce(announcementsJob(connector.core));
    await expect.poll(async () => (await dueAt()).length).toBe(20);
    clock.advance(10 * MINUTE_MS);
    await runOnce(announcementsJob(connector.core));
    await expect.poll(() => slack.requests.at(-1).body).toMatch(/20 sites have granted.*and 10 more/);
  });
});

describe('a reason', () => {
  const reasonsOn = async (site) =>
    (await site.admin.get(site.url + (await site.panel()).link('View activity')))
      .rows()
      .map((row) => row.at(-1).trim());

  it('is the reference unless one is typed, and is in both trails', async () => {
    const { site, logIn, support, connector } = await startWholeWorld();
    const key = (await (await site.panel('?ref=T-7')).submit('Grant access')).value('tl-access-key');
    await logIn(key);
    await logIn(key, { reason: '<b>Second</b>\nlook' });
    expect(await reasonsOn(site)).toEqual(['<b>Second</b> look', 'T-7']);
    expect((await support.get(`${connector.url}/activity?q=second`)).rows()).toHaveLength(1);
    expect((await support.get(`${connector.url}/activity.csv`)).html).toContain('"T-7","<b>Second</b> look"');
  });

  it('can be required and given a pattern, and a refusal opens no ticket', async () => {
    const world = await startWholeWorld();
    const { site, support, connector, saas, inbox, base } = world;
    const settings = await settingsOf(world);
    expect((await settings.submit('Save reasons', { pattern: 'a)|(b' })).status).toBe(422);
    await settings.submit('Save reasons', { required: 'on', pattern: 'T-(\\d+)+' });
    const key = (await (await site.panel(`?ref=T-${'1'.repeat(60)}x`)).submit('Grant access')).value(
      'tl-access-key',
    );
    const form = await support.get(connector.url);
    const refusals = [
      await form.submit('Log in', { key }),
      await form.submit('Log in', { key, reason: 'see T-1' }),
      await (await inbox()).submit('Log in'),
    ];
    expect(
      refusals.map(({ status, text }) => [status, /Acme asks for one. It must match/.test(text)]),
    ).toEqual(Array(3).fill([422, true]));
    expect([refusals[1].form('Log in').fields, await saas.count('tickets')]).toEqual([
      expect.objectContaining({ key, reason: 'see T-1' }),
      0,
    ]);

    await world.logIn(key, { reason: 'T-1' });
    const other = await startSite(base);
    await (await other.panel('?ref=T-2')).submit('Grant access');
    await world.enter(await (await inbox('?q=T-2')).submit('Log in'), other);
    expect([await reasonsOn(site), await reasonsOn(other)]).toEqual([['T-1'], ['T-2']]);
  });
});
