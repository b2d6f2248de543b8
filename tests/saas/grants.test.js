import { DAY_MS } from '@trustedlogin-node/protocol';
import { deleteTeam, rotateKeys } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { DATABASES, testClock } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { hex, sealedGrant, wireOf } from '../support/wire.js';

describe.each(DATABASES)('grants on %s', (database) => {
  async function setUp() {
    const clock = testClock();
    const saas = await startSaas({ database, clock });
    return { clock, saas, wire: await saas.newTeam() };
  }

  it('finds the grants of many keys, oldest first, and nothing for others', async () => {
    const { wire } = await setUp();
    const first = await wire.grant();
    const second = await wire.grant({ accessKey: first.accessKey, siteUrl: 'https://second.example' });
    const other = await wire.grant();
    await wire.post(first);
    const unknown = Array.from({ length: 498 }, () => ({ accessKey: hex(32) }));
    const replies = await Promise.all([
      wire.lookUp(first, ...unknown, other),
      wire.lookUp(other),
      wire.lookUp(unknown[0], { accessKey: '__proto__' }),
      wire.lookUp(),
    ]);
    expect(replies.map(({ status, body }) => [status, body])).toEqual([
      [200, { [first.accessKey]: [first.secretId, second.secretId], [other.accessKey]: [other.secretId] }],
      [200, { [other.accessKey]: [other.secretId] }],
      [204, undefined],
      [204, undefined],
    ]);
  });

  it('extends only for the same team and address, and never after revocation', async () => {
    const { saas, wire } = await setUp();
    const grant = await wire.grant();
    expect((await wire.post(grant, { siteUrl: `${grant.siteUrl}/` })).status).toBe(409);
    expect((await (await saas.newTeam()).post(grant)).status).toBe(409);
    expect((await wire.post(grant)).status).toBe(201);
    expect((await wire.revoke(grant)).status).toBe(201);
    expect(
      [
        await wire.post(grant),
        await wire.revoke(grant),
        await wire.fetch(grant),
        await wire.verify(grant),
      ].map(({ status }) => status),
    ).toEqual([409, 404, 404, 404]);
    expect((await wire.lookUp(grant)).headers.get('x-tl-ended')).toBe('revoked');
  });

  it('expires at the very second, the same before and after the sweep, and is forgotten later', async () => {
    const { clock, saas, wire } = await setUp();
    const grant = await wire.grant({ expiresAt: clock() / 1000 + 60 });
    const forever = await Promise.all([false, null, 0].map((expiresAt) => wire.grant({ expiresAt })));
    const statuses = async () =>
      [
        await wire.lookUp(grant),
        await wire.fetch(grant),
        await wire.verify(grant),
        await wire.report(grant),
      ].map(({ status }) => status);
    clock.advance(59_999);
    expect(await statuses()).toEqual([200, 200, 204, 201]);
    clock.advance(1);
    expect(await statuses()).toEqual([204, 410, 404, 201]);
    await Promise.all([saas.runJobs(), saas.runJobs()]);
    expect(await statuses()).toEqual([204, 410, 404, 201]);
    expect((await saas.events(wire)).filter(({ type }) => type === 'grant.expired')).toHaveLength(1);
    expect(
      await saas.core.db.read
        .selectFrom('grants')
        .select('envelope')
        .where('secretId', '=', grant.secretId)
        .execute(),
    ).toEqual([{ envelope: null }]);

    clock.advance(30 * DAY_MS);
    await saas.runJobs();
    expect(await statuses()).toEqual([204, 404, 404, 404]);
    expect(Object.keys((await wire.lookUp(...forever)).body)).toHaveLength(3);
  });

  it('takes the API key from the body of an older client, and a trailing slash', async () => {
    const { wire } = await setUp();
    const grant = sealedGrant(wire.vendor.publicKey, { unknownField: 1 });
    const send = (method, path, body) =>
      wire.call(method, path, { 'content-type': 'application/json' }, body);
    expect((await send('POST', 'sites/', { ...grant.body, publicKey: 'not-a-key' })).status).toBe(401);
    expect((await send('POST', 'sites/', { ...grant.body, publicKey: wire.keys.publicKey })).status).toBe(
      201,
    );
    expect(
      (await send('DELETE', `sites/${grant.secretId}/`, { publicKey: wire.keys.publicKey })).status,
    ).toBe(201);
  });

  it('records every change, fetch and login decision in order', async () => {
    const { saas, wire } = await setUp();
    const grant = await wire.grant({ metaData: { reference_id: 4711 } });
    for (const step of ['post', 'fetch', 'verify', 'verify', 'report', 'bruteForce', 'revoke', 'fetch'])
      await wire[step](grant);
    expect(
      (await saas.events(wire)).map(({ type, actor, detail }) =>
        [type, actor, detail].filter(Boolean).join(' | '),
      ),
    ).toEqual([
      'team.created | Acme',
      expect.stringMatching(/^team.changed \| Connector \| Connector endpoint: http/),
      'grant.created | reference 4711, with no end',
      'grant.extended | reference 4711, with no end',
      'envelope.fetched | Support one',
      'login.allowed | Support one',
      'login.refused | no ticket',
      'login.failed | access_expired',
      'brute_force.reported',
      'grant.revoked',
      'envelope.refused | Support one | not_found',
    ]);
  });

  it('stops the old keys at rotation, unless the API key is kept', async () => {
    const { saas, wire } = await setUp();
    const grant = await wire.grant();
    const rotate = async (given) =>
      wireOf(saas.url, await rotateKeys(saas.core, await saas.teamOf(wire), given, {}), wire.vendor);
    await wire.lookUp(grant);
    const kept = await rotate({ publicKey: wire.keys.publicKey });
    expect(
      [await wire.lookUp(grant), await wire.post(grant), await kept.fetch(grant)].map(({ status }) => status),
    ).toEqual([403, 201, 200]);
    const fresh = await rotate({});
    expect([await wire.revoke(grant), await fresh.revoke(grant)].map(({ status }) => status)).toEqual([
      401, 201,
    ]);
  });

  it('gives a new team nothing of a deleted one with the same id and keys', async () => {
    const { saas, wire } = await setUp();
    const grant = await wire.grant();
    await wire.report(grant);
    await deleteTeam(saas.core, await saas.teamOf(wire), {});
    expect((await wire.post(grant)).status).toBe(401);
    const again = await saas.newTeam(wire.keys);
    expect([await again.lookUp(grant), await again.fetch(grant)].map(({ status }) => status)).toEqual([
      204, 404,
    ]);
    await expect
      .poll(() => Promise.all(['grants', 'attempts', 'dailyCounts', 'events'].map(saas.count)))
      .toEqual([0, 0, 0, 3]);
  });
});
