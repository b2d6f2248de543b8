import { request } from 'node:http';
import { DAY_MS, LIMITS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { setWebhook } from '../../apps/saas/src/webhooks/settings.ts';
import { DATABASES, testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { signIn, startSaas } from '../support/services.js';
import { clientHeaders, hex, sealedGrant, visitOf } from '../support/wire.js';

const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });

async function setUp(options) {
  const saas = await startSaas(options);
  const wire = await saas.newTeam();
  return { saas, wire, grant: sealedGrant(wire.vendor.publicKey) };
}

describe('bad input', () => {
  it('names the field and stores nothing', async () => {
    const { saas, wire, grant } = await setUp();
    const bad = {
      secretId: [undefined, 'xyz', '../x', 5],
      identifier: ['', '!'.repeat(64), 'A'.repeat(1028)],
      siteUrl: ['javascript:alert(1)', `https://a.example/${'x'.repeat(LIMITS.urlLength)}`, null],
      accessKey: ['', hex(31)],
      expiresAt: [undefined, 'soon', -1, 1.5, true, Date.now()],
      nonce: [hex(23)],
      clientPublicKey: ['z'.repeat(64)],
      metaData: ['text', nested(LIMITS.metaDataDepth + 1), { big: 'x'.repeat(LIMITS.metaDataBytes) }],
    };
    for (const [field, values] of Object.entries(bad)) {
      for (const value of values) {
        const { status, body } = await wire.post(grant, { [field]: value });
        expect([status, body.error, Object.keys(body.errors)]).toEqual([422, 'invalid_input', [field]]);
        expect(body.message).toContain(field);
      }
    }
    expect(await saas.count('grants')).toBe(0);
    expect((await wire.post(grant, { metaData: nested(LIMITS.metaDataDepth) })).status).toBe(201);
  });

  it('is refused on the other routes too', async () => {
    const { wire, grant } = await setUp();
    const fields = async (reply) => [(await reply).status, ...Object.keys((await reply).body.errors)];
    expect(await fields(wire.lookUp(...Array(LIMITS.searchKeys + 1).fill(grant)))).toEqual([
      422,
      'searchKeys',
    ]);
    expect(await fields(wire.fetch(grant, { user: null, nonce: '' }))).toEqual([422, 'user', 'nonce']);
    expect(await fields(wire.report(grant, { code: 'other' }))).toEqual([422, 'code']);
    expect(await fields(wire.asClient('report-brute-force', { ...visitOf(), site_url: 1 }))).toEqual([
      422,
      'site_url',
    ]);
    expect(await fields(wire.connect('file:///etc/'))).toEqual([400, 'api_endpoint']);
    expect(await fields(wire.asClient('sites'))).toEqual([422, 'body']);
    expect(await fields(wire.asClient('sites', '{"secret": '))).toEqual([400, 'body']);
  });

  it('survives deep nesting, odd paths and odd types, always with a coded failure', async () => {
    const { wire, grant } = await setUp();
    const deep = JSON.stringify(grant.body).replace(
      '"metaData":[]',
      `"metaData":${'['.repeat(50_000)}${']'.repeat(50_000)}`,
    );
    const replies = [
      await wire.asClient('sites', deep),
      await wire.asClient('sites/%ZZ/verify-identifier', visitOf()),
      await wire.asClient(`sites/${'a'.repeat(500)}/verify-identifier`, visitOf()),
      await wire.asClient('sites/%00/verify-identifier', visitOf()),
      await wire.asClient('nowhere', {}),
      await wire.call('POST', 'sites', { ...clientHeaders(wire.keys), 'content-type': 'text/plain' }, 'x'),
    ];
    expect(replies.map(({ status, body }) => `${status} ${body.error}`)).toEqual([
      '422 invalid_input',
      '400 bad_request',
      '400 bad_request',
      '404 not_found',
      '404 not_found',
      '415 bad_request',
    ]);
  });

  it.each([{ 'content-length': 10 ** 10 }, { 'transfer-encoding': 'chunked' }])(
    'refuses an oversized body (%j) before it has ended',
    async (framing) => {
      const { saas, wire } = await setUp();
      const status = await new Promise((resolve, reject) => {
        const upload = request(
          `${saas.url}/api/v1/sites`,
          { method: 'POST', headers: { ...clientHeaders(wire.keys), ...framing } },
          ({ statusCode }) => {
            resolve(statusCode);
            upload.destroy();
          },
        );
        upload
          .on('error', reject)
          .write('x'.repeat('content-length' in framing ? 10 : LIMITS.grantBytes + 1));
      });
      expect(status).toBe(413);
    },
  );
});

describe.each(DATABASES)('growth on %s', (database) => {
  it('stops for attempts and tickets, and everything lapses', async () => {
    const clock = testClock();
    const { saas, wire, grant } = await setUp({ database, clock, env: { TL_RATE_LIMIT: 'on' } });
    await setWebhook(saas.core, await saas.teamOf(wire), { url: (await stub()).url }, {});
    await wire.post(grant, { expiresAt: clock() / 1000 + 3600 });
    for (let minute = 0; minute < 4; minute++) {
      await Promise.all(Array.from({ length: 30 }, () => wire.report(grant)));
      await wire.fetch(grant);
      clock.advance(60_000);
    }
    await wire.verify(grant);
    await wire.fetch(grant);
    await wire.bruteForce(grant);
    await saas.addPerson('owner@example.com');
    await signIn(saas.url, 'owner@example.com');
    await expect.poll(() => saas.count('deliveries')).toBe(2);

    const tables = [
      'attempts',
      'tickets',
      'nonces',
      'bruteForceReports',
      'sessions',
      'grants',
      'rateLimits',
      'events',
      'dailyCounts',
      'deliveries',
    ];
    const counts = () => Promise.all(tables.map(saas.count));
    expect((await counts()).slice(0, 6)).toEqual([100, 1, 5, 1, 1, 1]);
    for (let year = 0; year < 2; year++) {
      clock.advance(365 * DAY_MS);
      await saas.runJobs();
      await expect.poll(() => saas.count('outbox')).toBe(0);
    }
    expect(await counts()).toEqual(tables.map(() => 0));
  });
});
