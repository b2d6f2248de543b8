import { DAY_MS } from '@trustedlogin-node/protocol';
import { deleteTeam } from '@trustedlogin-node/saas';
import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { startSaas } from '../support/services.js';
import { sealedGrant } from '../support/wire.js';

async function setUp(answer, env) {
  const clock = testClock();
  const saas = await startSaas({ clock, env });
  const owner = await saas.newOwner('owner@example.com');
  const receiver = await stub(answer);
  const page = await (await owner.open('/webhooks')).submit('Save webhook', { url: `${receiver.url}/hook` });
  const log = async () => (await owner.open('/webhooks')).rows().map((cells) => cells.slice(1).join(' '));
  return { clock, saas, owner, receiver, page, log, wire: owner.wire };
}

it('signs grant, login, revoke and pause events, and puts no key in them', async () => {
  const { owner, wire, receiver, page } = await setUp();
  const grant = await wire.grant();
  for (const step of ['fetch', 'verify', 'revoke']) await wire[step](grant);
  await (await owner.open('/settings')).submit('Pause logins');
  await expect.poll(() => receiver.requests.length).toBe(4);

  const events = receiver.requests.map(({ body, headers }) =>
    new Webhook(page.value('webhook-secret')).verify(body, headers),
  );
  expect(events.map(({ type }) => type).sort()).toEqual([
    'grant.created',
    'grant.revoked',
    'login.allowed',
    'team.paused',
  ]);
  expect(events.find(({ type }) => type === 'login.allowed').data).toMatchObject({
    accountId: 1,
    siteUrl: grant.siteUrl,
    actor: 'Support one',
  });
  expect(JSON.stringify(events)).not.toContain(grant.accessKey);
});

it('retries under one id, follows no redirect, and logs each try', async () => {
  const { clock, wire, receiver, log } = await setUp(() => ({
    status: 307,
    headers: { location: '/elsewhere' },
  }));
  await wire.grant();
  await expect.poll(log).toEqual(['grant.created 1 retrying HTTP 307']);
  receiver.answer = () => ({ status: 204 });
  clock.advance(5000);
  await expect.poll(log).toEqual(['grant.created 2 delivered HTTP 204', 'grant.created 1 retrying HTTP 307']);
  expect(new Set(receiver.requests.map(({ url, headers }) => url + headers['webhook-id'])).size).toBe(1);
});

it('gives up after the eighth try', async () => {
  const { clock, saas, wire, receiver } = await setUp(() => ({ status: 500 }));
  await wire.grant();
  for (let tries = 1; tries <= 8; tries++) {
    await saas.runJobs();
    await expect.poll(() => saas.count('deliveries')).toBe(tries);
    clock.advance(DAY_MS);
  }
  expect([receiver.requests.length, await saas.count('outbox')]).toEqual([8, 0]);
});

it('refuses a private address on saving, and a name for one on connecting', async () => {
  const { wire, receiver, page, log } = await setUp(undefined, { TL_ALLOW_PRIVATE_NETWORK: 'false' });
  expect([page.status, page.text]).toEqual([422, expect.stringContaining('HTTPS at a public address')]);
  await page.submit('Save webhook', { url: `https://localhost:${new URL(receiver.url).port}/hook` });
  await wire.grant();
  await expect.poll(log).toEqual([expect.stringContaining('not at a public HTTPS address')]);
  expect(receiver.requests).toEqual([]);
});

it("tells clients the team's URL for them", async () => {
  const { wire, page } = await setUp();
  await page.submit('Save URL for sites', { url: 'https://hooks.example/sites' });
  expect((await wire.post(sealedGrant(wire.vendor.publicKey))).body).toEqual({
    success: true,
    webhookUrl: 'https://hooks.example/sites',
  });
});

it('gives WordPress, which keeps its last URL, one that discards when the team takes its own away', async () => {
  const { saas, wire, page } = await setUp();
  const urlFor = async (siteUrl) =>
    (await wire.post(sealedGrant(wire.vendor.publicKey, { siteUrl }))).body.webhookUrl;
  await page.submit('Save URL for sites', { url: '' });
  expect(await urlFor('https://blog.example')).toBeUndefined();

  await page.submit('Save URL for sites', { url: 'https://hooks.example/sites' });
  expect((await page.submit('Save URL for sites', { url: '' })).text).toContain(
    'posts to the old one until its next grant',
  );
  const url = await urlFor('https://blog.example');
  expect([url, await urlFor('https://shop.example/trustedlogin/acme/login')]).toEqual([
    `${saas.url}/discard`,
    undefined,
  ]);
  for (const type of ['application/json', 'application/x-www-form-urlencoded'])
    expect(
      (await fetch(url, { method: 'POST', headers: { 'content-type': type }, body: 'MARKER'.repeat(9000) }))
        .status,
    ).toBe(204);
  expect(saas.logs.join()).not.toContain('MARKER');
});

it('marks a site as unproved until it has confirmed a login, in webhooks, the audit and its CSV', async () => {
  const { owner, wire, receiver } = await setUp();
  const [real, fake] = [await wire.grant(), await wire.grant()];
  await wire.revoke(fake);
  for (const step of ['fetch', 'verify', 'revoke']) await wire[step](real);
  await expect.poll(() => receiver.requests.length).toBe(5);
  const sent = receiver.requests.map(({ body }) => JSON.parse(body));
  expect(
    sent
      .filter(({ data }) => !data.unproved)
      .map(({ type, data }) => [type, data.secretId])
      .sort(),
  ).toEqual([
    ['grant.revoked', real.secretId],
    ['login.allowed', real.secretId],
  ]);
  const lines = (await owner.open('/audit.csv?type=grant.revoked')).html.trim().split(/\r?\n/);
  expect(lines.map((line) => line.split(',').at(-1))).toEqual(['"Proof"', '"proved"', '"unproved"']);
  expect(
    (await owner.open('/audit?type=grant.revoked')).rows().map(([, , site]) => site.includes('Unproved')),
  ).toEqual([false, true]);
});

it('waits as long as a receiver asks, and stops at 410 until the webhook is saved again', async () => {
  const clock = testClock();
  const saas = await startSaas({ clock });
  const owner = await saas.newOwner('owner@example.com');
  const receiver = await stub(() => ({ status: 429, headers: { 'retry-after': '600' } }));
  await (await owner.open('/webhooks')).submit('Save webhook', { url: receiver.url });
  await owner.wire.grant();
  await expect.poll(() => saas.count('deliveries')).toBe(1);
  clock.advance(599_000);
  await saas.runJobs();
  expect(receiver.requests).toHaveLength(1);

  receiver.answer = () => ({ status: 410 });
  clock.advance(1000);
  await expect.poll(() => saas.count('deliveries')).toBe(2);
  await owner.wire.grant();
  await expect.poll(() => saas.count('outbox')).toBe(0);
  const page = await owner.open('/webhooks');
  expect([receiver.requests.length, page.text]).toEqual([
    2,
    expect.stringContaining('nothing is being sent'),
  ]);

  receiver.answer = () => ({});
  const saved = await page.submit('Save webhook');
  await owner.wire.grant();
  await expect.poll(() => receiver.requests.length).toBe(3);
  expect(saved.value('webhook-secret')).toBe(page.value('webhook-secret'));
});

it("erases a deleted team's waiting webhooks at once, and keeps another team's", async () => {
  const { saas, wire, receiver, log } = await setUp(() => ({ status: 503 }));
  const other = await saas.newOwner('other@example.com');
  await (await other.open('/webhooks')).submit('Save webhook', { url: `${receiver.url}/other` });
  const [, kept] = [await wire.grant({ siteUrl: 'https://gone.example' }), await other.wire.grant()];
  await expect.poll(log).toHaveLength(1);
  await deleteTeam(saas.core, await saas.teamOf(wire), {});
  const waiting = async () =>
    (await saas.core.db.read.selectFrom('outbox').selectAll().where('kind', '=', 'webhook').execute()).map(
      ({ payload }) => JSON.parse(payload).data.siteUrl,
    );
  await expect.poll(waiting).toEqual([kept.siteUrl]);
});
