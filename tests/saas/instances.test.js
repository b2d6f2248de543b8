import { pauseTeam, rotateKeys } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { setWebhook } from '../../apps/saas/src/webhooks/settings.ts';
import { DATABASES, storage, testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { enrol, signIn, startSaas } from '../support/services.js';
import { sealedGrant } from '../support/wire.js';

describe.each(DATABASES)('two instances on one %s database', (database) => {
  async function setUp(settings) {
    const env = { ...(await storage(database)), ...settings };
    const clock = testClock();
    const [a, b] = await Promise.all([startSaas({ env, clock }), startSaas({ env, clock })]);
    const wire = await a.newTeam();
    const wires = [wire, wire.at(b.url)];
    /** Counts the statuses of calls made at once, half on each instance. */
    const race = async (times, call) => {
      const counts = {};
      for (const { status } of await Promise.all(
        Array.from({ length: times }, (_, turn) => call(wires[turn % 2], turn)),
      ))
        counts[status] = (counts[status] ?? 0) + 1;
      return counts;
    };
    return { a, b, clock, wire, wires, race };
  }

  it('spends a nonce, a ticket and a revocation once', async () => {
    const { wire, race } = await setUp();
    const grant = await wire.grant();
    const proof = wire.vendor.proof();
    expect(await race(12, (each) => each.fetch(grant, proof))).toEqual({ 200: 1, 403: 11 });
    expect(await race(12, (each) => each.verify(grant))).toEqual({ 204: 1, 403: 11 });
    await race(5, (each, id) => each.fetch(grant, { user: { id, name: 'x' } }));
    expect(await race(12, (each) => each.verify(grant))).toEqual({ 204: 5, 403: 7 });
    expect(await race(12, (each) => each.revoke(grant))).toEqual({ 201: 1, 404: 11 });
  });

  it('creates a grant once, and lets no extension outrun its revocation', async () => {
    const { a, wire, race } = await setUp();
    const grant = sealedGrant(wire.vendor.publicKey);
    expect(await race(10, (each) => each.post(grant))).toEqual({ 201: 10 });
    expect((await a.events(wire)).filter(({ type }) => type === 'grant.created')).toHaveLength(1);
    await race(11, (each, turn) => (turn === 5 ? each.revoke(grant) : each.post(grant)));
    expect((await wire.lookUp(grant)).status).toBe(204);
  });

  it('shares one rate limit, for each route, that lifts with time', async () => {
    const { clock, wire, race } = await setUp({ TL_RATE_LIMIT: 'on' });
    const grant = await wire.grant();
    expect(await race(130, (each) => each.verify(grant))).toEqual({ 403: 120, 429: 10 });
    expect((await wire.verify(grant)).headers.get('retry-after')).toBe('60');
    expect(await race(32, (each) => each.report(grant))).toEqual({ 201: 30, 429: 2 });
    expect((await wire.revoke(grant)).status).toBe(201);
    clock.advance(60_000);
    expect((await wire.verify(grant)).status).toBe(404);
  });

  it('brings a pause and new keys to the other instance', async () => {
    const { a, wire, wires } = await setUp();
    const grant = await wire.grant();
    const status = async () => (await wires[1].lookUp(grant)).status;
    expect(await status()).toBe(200);
    await pauseTeam(a.core, await a.teamOf(wire), {});
    await expect.poll(status).toBe(423);
    await rotateKeys(a.core, await a.teamOf(wire), {}, {});
    await expect.poll(status).toBe(403);
  });

  it('pauses once on reports that arrive together', async () => {
    const { a, wire, race } = await setUp();
    const sites = await Promise.all(
      ['a', 'b', 'c'].map((name) => wire.grant({ siteUrl: `https://${name}.example` })),
    );
    await race(3, (each, turn) => each.fetch(sites[turn]));
    await race(3, (each, turn) => each.verify(sites[turn]));
    await race(3, (each, turn) => each.bruteForce(sites[turn]));
    expect((await a.events(wire)).filter(({ type }) => type === 'team.paused')).toHaveLength(1);
  });

  it('sends each webhook once', async () => {
    const { a, b, wire } = await setUp();
    const receiver = await stub();
    await setWebhook(a.core, await a.teamOf(wire), { url: receiver.url }, {});
    await Promise.all(Array.from({ length: 60 }, () => wire.grant()));
    await Promise.all([a.runJobs(), b.runJobs()]);
    await expect.poll(() => a.count('outbox')).toBe(0);
    expect(receiver.requests).toHaveLength(60);
  });

  it('shares sign-ins, and accepts a code once', async () => {
    const { a, b, clock } = await setUp();
    await a.addPerson('owner@example.com');
    const owner = await enrol(await signIn(a.url, 'owner@example.com'), clock);
    expect((await owner.get(b.url)).text).toContain('New team');
    clock.advance(30_000);
    const waiting = await Promise.all([a, b, a, b].map(({ url }) => signIn(url, 'owner@example.com')));
    const pages = await Promise.all(
      waiting.map(({ page }) => page.submit('Continue', { code: owner.code() })),
    );
    expect(pages.map(({ status }) => status).sort()).toEqual([200, 422, 422, 422]);
  });
});
