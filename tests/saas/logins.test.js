import { verifyEnvelope } from '@trustedlogin-node/crypto';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { pauseTeam, resumeTeam, setEndpoint, setTickets } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { DATABASES, testClock } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { newVendor, wireOf } from '../support/wire.js';

describe.each(DATABASES)('logins on %s', (database) => {
  async function setUp(env) {
    const clock = testClock();
    const saas = await startSaas({ database, clock, env });
    const wire = await saas.newTeam();
    return {
      clock,
      saas,
      wire,
      team: await saas.teamOf(wire),
      grant: await wire.grant({ metaData: { note: 'Muñoz / 中' } }),
    };
  }

  it('hands out the envelope as it came, signed', async () => {
    const { wire, grant } = await setUp();
    const { body, headers } = await wire.fetch(grant);
    expect(body).toMatchObject({
      siteUrl: grant.siteUrl,
      publicKey: grant.clientPublicKey,
      metaData: { note: 'Muñoz / 中' },
    });
    expect(wire.vendor.open(body)).toBe(grant.form.identifier);
    expect(verifyEnvelope(body, (await wire.call('GET', 'envelope-signing-pubkey')).body.publicKey)).toBe(
      true,
    );
    expect(headers.get('cache-control')).toBe('no-store');
  });

  it('opens one ticket for each support user, for ten minutes from their last fetch', async () => {
    const { clock, wire, grant } = await setUp();
    const fetchAs = (id, name) => wire.fetch(grant, { user: { id, name } });
    const verify = async () =>
      wire.verify(grant).then(({ status, headers }) => `${status} ${headers.get('x-tl-agent')}`);
    await fetchAs(1, 'First');
    clock.advance(9 * MINUTE_MS);
    await fetchAs(1, 'First');
    clock.advance(9 * MINUTE_MS);
    await fetchAs(2, 'Muñoz\r\nX-Evil: 1');
    expect([await verify(), await verify(), await verify()]).toEqual([
      '204 First%20or%20Mu%C3%B1oz%0D%0AX-Evil%3A%201',
      '204 First%20or%20Mu%C3%B1oz%0D%0AX-Evil%3A%201',
      '403 null',
    ]);
    await fetchAs(1, 'First');
    clock.advance(10 * MINUTE_MS);
    expect(await verify()).toBe('403 null');
  });

  it('needs no ticket once the team has turned them off', async () => {
    const { saas, wire, team, grant } = await setUp();
    await setTickets(saas.core, team, false, {});
    expect([await wire.verify(grant), await wire.verify(grant)].map(({ status }) => status)).toEqual([
      204, 204,
    ]);
  });

  it('caches the signature key, follows a rotation, and limits fetches that bad signatures cause', async () => {
    const { clock, wire, grant } = await setUp();
    await Promise.all([wire.fetch(grant), wire.fetch(grant), wire.fetch(grant)]);
    expect(wire.keyServer.requests.map(({ url }) => url)).toEqual(['/wp-json/trustedlogin/v1/signature_key']);

    const rotated = newVendor();
    for (let tries = 0; tries < 20; tries++)
      expect((await wire.fetch(grant, rotated.proof())).body.error).toBe('bad_signature');
    expect(wire.keyServer.requests).toHaveLength(3);
    wire.keyServer.answer = () => ({ body: { signatureKey: rotated.signatureKey } });
    clock.advance(2000);
    expect(
      [await wire.fetch(grant, rotated.proof()), await wire.fetch(grant)].map(({ status }) => status),
    ).toEqual([200, 403]);
  });

  it('is 424 with no endpoint, or one that answers with a page, and caches neither', async () => {
    const { saas, wire, team, grant } = await setUp();
    const { answer } = wire.keyServer;
    wire.keyServer.answer = () => ({ body: '<html>Firewall</html>' });
    expect(await wire.fetch(grant)).toMatchObject({
      status: 424,
      body: { message: expect.stringMatching(/The Connector answered HTTP 200/) },
    });
    wire.keyServer.answer = answer;
    expect((await wire.fetch(grant)).status).toBe(200);
    await setEndpoint(saas.core, team, null, {});
    expect((await wire.fetch(grant)).status).toBe(424);
  });

  it('calls no private endpoint unless that is allowed', async () => {
    const { wire, grant } = await setUp({ TL_ALLOW_PRIVATE_NETWORK: 'false' });
    expect((await wire.fetch(grant)).status).toBe(424);
    expect(wire.keyServer.requests).toEqual([]);
  });

  it('in Pause Mode refuses logins and goes on granting and revoking', async () => {
    const { saas, wire, team, grant } = await setUp();
    await pauseTeam(saas.core, team, {});
    const statuses = async () =>
      [await wire.lookUp(grant), await wire.fetch(grant), await wire.verify(grant)].map(
        ({ status }) => status,
      );
    expect(await statuses()).toEqual([423, 423, 423]);
    expect((await wire.revoke(await wire.grant())).status).toBe(201);
    expect((await wire.connect('https://vendor.example/wp-json/')).body.status).toBe('active');
    await resumeTeam(saas.core, team, {});
    expect(await statuses()).toEqual([200, 200, 204]);
  });

  it('pauses for twenty minutes when three sites report within ten', async () => {
    const { clock, wire, grant } = await setUp();
    const sites = await Promise.all(
      ['a', 'b', 'c'].map((name) => wire.grant({ siteUrl: `https://${name}.example` })),
    );
    await Promise.all(sites.map((site) => wire.fetch(site)));
    await Promise.all(sites.map((site) => wire.verify(site)));
    await wire.bruteForce(sites[0]);
    clock.advance(10 * MINUTE_MS);
    for (const site of [sites[1], sites[1], sites[2]]) await wire.bruteForce(site);
    expect((await wire.lookUp(grant)).status).toBe(200);

    await wire.bruteForce(sites[0]);
    clock.advance(20 * MINUTE_MS - 1);
    expect((await wire.lookUp(grant)).status).toBe(423);
    clock.advance(1);
    expect((await wire.lookUp(grant)).status).toBe(200);
  });

  it('gives a reported attempt back to its team alone', async () => {
    const { saas, wire, grant } = await setUp();
    const { id } = (await wire.report(grant, { client_user_agent: 'x'.repeat(5000) })).body;
    expect((await wire.asConnector(`accounts/1/login-attempts/${id}`)).body).toMatchObject({
      id,
      detailed_reason: 'access_expired',
      client_user_agent: 'x'.repeat(512),
    });
    const other = wireOf(saas.url, await saas.newKeys());
    expect((await other.asConnector(`accounts/2/login-attempts/${id}`)).status).toBe(404);
  });
});
