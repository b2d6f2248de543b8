// What someone can do who has only the API key.
import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { resumeTeam } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { DATABASES, testClock } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { attemptOf, clientHeaders, hex, newVendor, sealedGrant, visitOf } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

const PROXIED = { TL_TRUSTED_PROXIES: '127.0.0.1' };
const SITES = ['a', 'b', 'c'].map((name) => `https://${name}.example`);

const from = (wire, address) => (path, body) =>
  wire.call('POST', path, { ...clientHeaders(wire.keys), 'x-forwarded-for': address }, body);

describe('cannot pause a team', () => {
  it('with grants whose link a support user merely views', async () => {
    const { connector, wire, support } = await startConnectorWorld();
    const accessKey = hex(32);
    const grants = await Promise.all(SITES.map((siteUrl) => wire.grant({ siteUrl, accessKey })));
    expect((await support.get(`${connector.url}/?ak=${accessKey}&ak_account_id=1`)).text).toContain(
      'Choose a site',
    );
    for (const grant of grants) for (const call of [wire.verify, wire.bruteForce]) await call(grant);
    expect((await wire.lookUp({ accessKey })).status).toBe(200);
  });

  it("in real customers' names, and with the same sites never twice", async () => {
    const saas = await startSaas({ env: PROXIED });
    const wire = await saas.newTeam();
    const grants = await Promise.all(SITES.map((siteUrl) => wire.grant({ siteUrl })));
    const logInToAll = () =>
      Promise.all(grants.map((grant) => wire.fetch(grant).then(() => wire.verify(grant))));
    const statusAfterReportsFrom = async (address) => {
      for (const site of SITES) await from(wire, address)('report-brute-force', visitOf(site));
      return (await wire.lookUp(grants[0])).status;
    };
    await logInToAll();
    expect([await statusAfterReportsFrom('203.0.113.66'), await statusAfterReportsFrom('127.0.0.1')]).toEqual(
      [200, 423],
    );
    await resumeTeam(saas.core, await saas.teamOf(wire), {});
    await logInToAll();
    expect(await statusAfterReportsFrom('127.0.0.1')).toBe(200);
  });
});

describe("cannot hide a customer's site", () => {
  it.each([
    [0, 100],
    [100, 0],
    [260, 260],
  ])('behind %i earlier and %i later grants under their licence', async (before, after) => {
    const { wire, support } = await startConnectorWorld();
    const accessKey = hex(32);
    const { publicKey } = newVendor();
    const junk = (count) =>
      Promise.all(Array.from({ length: count }, () => wire.post(sealedGrant(publicKey, { accessKey }))));
    await junk(before);
    const real = await wire.grant({ accessKey });
    await junk(after);

    let page = await support.paste(accessKey);
    if (before + after > 500) page = await page.submit('Show more grants');
    expect(page.root.querySelectorAll('.tl-notice')).toHaveLength(1);
    expect((await page.submit('Log in to customer.example')).form('Continue').fields).toEqual(real.form);
  });

  it.each(DATABASES)('behind more grants than a lookup gives, on %s', async (database) => {
    const saas = await startSaas({ database });
    const wire = await saas.newTeam();
    const real = await wire.grant();
    const { id: _, ...row } = await saas.core.db.read.selectFrom('grants').selectAll().executeTakeFirst();
    for (let batch = 0; batch < 11; batch++) {
      const rows = Array.from({ length: 1000 }, () => ({
        ...row,
        secretId: hex(16),
        source: '203.0.113.66',
      }));
      await saas.core.db.write((tx) => tx.insertInto('grants').values(rows).execute());
    }
    const found = (await wire.lookUp(real)).body[real.accessKey];
    expect([found.length, found[0]]).toEqual([10_000, real.secretId]);
  });
});

describe.each(DATABASES)('on %s', (database) => {
  async function setUp() {
    const clock = testClock();
    const saas = await startSaas({ database, clock, env: { ...PROXIED, TL_RATE_LIMIT: 'on' } });
    const owner = await saas.newOwner('owner@example.com');
    const { wire } = owner;
    const grantOf = (kb) => sealedGrant(wire.vendor.publicKey, { metaData: { junk: 'x'.repeat(kb * 1000) } });
    const stored = async () =>
      JSON.stringify(
        await Promise.all(
          ['grants', 'events', 'attempts'].map((table) =>
            saas.core.db.read.selectFrom(table).selectAll().execute(),
          ),
        ),
      ).length;
    return { clock, saas, owner, wire, grantOf, stored, stranger: from(wire, '203.0.113.66') };
  }

  it('stores about two megabytes an hour, and blocks no other address and no extension', async () => {
    const { clock, wire, grantOf, stored, stranger } = await setUp();
    const grants = Array.from({ length: 100 }, () => grantOf(32));
    const statuses = await Promise.all(
      grants.map(async ({ body }) => (await stranger('sites', body)).status),
    );
    expect([new Set(statuses), (await stored()) / 1e6]).toEqual([
      new Set([201, 429]),
      expect.closeTo(2.1, 0.5),
    ]);

    const kept = grants[statuses.indexOf(201)];
    expect((await stranger('sites', { ...kept.body, expiresAt: clock() / 1000 + 60 })).status).toBe(201);
    expect((await from(wire, '203.0.113.7')('sites', grantOf(32).body)).status).toBe(201);
    clock.advance(HOUR_MS);
    expect([(await wire.lookUp(kept)).status, (await stranger('sites', grantOf(32).body)).status]).toEqual([
      204, 201,
    ]);
  });

  it('stores no more by growing small grants, or by asking and reporting about them', async () => {
    const { clock, wire, grantOf, stored, stranger } = await setUp();
    const grants = Array.from({ length: 110 }, () => grantOf(0));
    await Promise.all(grants.map(({ body }) => stranger('sites', body)));
    const grow = ({ body }) => stranger('sites', { ...body, metaData: { junk: 'x'.repeat(32_000) } });
    clock.advance(MINUTE_MS);
    expect(new Set((await Promise.all(grants.map(grow))).map(({ status }) => status))).toEqual(
      new Set([201]),
    );
    const full = await stored();
    expect(full).toBeLessThan(2_400_000);

    for (const { secretId } of grants) {
      await stranger(`sites/${secretId}/verify-identifier`, visitOf());
      await stranger(`sites/${secretId}/login-attempts`, attemptOf());
    }
    expect([await stored(), (await wire.fetch(grants.at(-1))).status]).toEqual([full, 200]);
  });

  it('writes none of its claims into the audit trail', async () => {
    const { saas, owner, wire, grantOf, stranger } = await setUp();
    const { body, secretId } = grantOf(0);
    await stranger('sites', body);
    const claims = {
      site_url: 'https://framed.example',
      client_site_url: 'https://framed.example',
      user_ip: '198.51.100.1',
      client_ip: '198.51.100.1',
    };
    for (const id of [hex(16), secretId]) {
      await stranger(`sites/${id}/verify-identifier`, { ...visitOf(), ...claims });
      await stranger(
        `sites/${id}/login-attempts`,
        attemptOf({ ...claims, detailed_reason: 'The CEO framed us' }),
      );
    }
    await stranger('report-brute-force', { ...visitOf(), ...claims });

    const events = (await saas.events(wire)).slice(-3);
    expect(events.map(({ type, address }) => `${type} ${address}`)).toEqual(
      ['grant.created', 'login.refused', 'login.failed'].map((type) => `${type} 203.0.113.66`),
    );
    expect(JSON.stringify(await saas.events(wire))).not.toMatch(/framed|198\.51/);
    expect((await owner.open('/failed-logins')).text).toMatch(/checked none of it.*customer.example/);
  });

  it('leaves junk that an owner can see and clear in bulk, sparing used, later and other grants', async () => {
    const { saas, owner, wire, grantOf, stranger } = await setUp();
    const [used, later, ...junk] = Array.from({ length: 32 }, () => grantOf(1));
    for (const { body } of [used, ...junk]) await stranger('sites', body);
    await wire.fetch(used);
    await wire.verify(used);
    const waiting = await wire.grant();
    const page = await owner.get(saas.url + (await owner.open('/grants')).link('Find and clear junk grants'));
    expect(page.rows().map((cells) => cells.slice(0, 2).join(' '))).toEqual([
      '203.0.113.66 30',
      '127.0.0.1 1',
    ]);
    expect((await owner.open('/grants/unused?q=nothing-like-it')).rows()).toEqual([]);

    await stranger('sites', later.body);
    expect((await page.submit('Clear 30')).text).toContain('Grants cleared: 30');
    const statuses = await Promise.all(
      [used, later, waiting, junk[0]].map(async (grant) => (await wire.lookUp(grant)).status),
    );
    expect([statuses, (await saas.events(wire)).at(-1)]).toMatchObject([
      [200, 200, 200, 204],
      { type: 'grant.cleared', actor: 'owner@example.com' },
    ]);
  });
});
