import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { deleteTeam, rotateKeys } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { CONNECTOR_TABLES } from '../../apps/connector/src/core/tables.ts';
import { reconcileJob } from '../../apps/connector/src/notices/reconcile.ts';
import { DATABASES } from '../support/scratch.js';
import { startConnector } from '../support/services.js';
import { entriesOf, startWholeWorld } from '../support/whole.js';
import { clientHeaders, hex, noticedGrant, sealNotice } from '../support/wire.js';

async function setUp(options) {
  const world = await startWholeWorld(options);
  const { connector, clock, collect, inbox } = world;
  return {
    ...world,
    async post(name, said, toSaas, wire = world.wire) {
      const grant = noticedGrant(wire, {
        at: clock() / 1000,
        siteUrl: `https://${name}.example`,
        message: 'Help',
        ...said,
      });
      expect((await wire.post(grant, toSaas)).status).toBe(201);
      return grant;
    },
    async check(accountId = 1) {
      await reconcileJob(connector.core).runFor(accountId);
    },
    listed: async () =>
      entriesOf(await inbox())
        .map((entry) => entry.split('.')[0])
        .sort(),
    stored: () =>
      connector.core.db.read.selectFrom('grants').selectAll().where('details', 'is not', null).execute(),
    async collectAll() {
      while (await collect());
    },
  };
}

describe.each(DATABASES)('on %s', (database) => {
  it('drops a grant and its message once it has ended, whatever its notices said or failed to', async () => {
    const { post, collectAll, check, listed, stored, wire, saas, clock, link, inbox } = await setUp({
      database,
    });
    const inAnHour = clock() / 1000 + 3600;
    await post('brief', {}, { expiresAt: clock() / 1000 + 3 });
    const [junk, lost, forgotten] = [await post('junk'), await post('lost'), await post('forgotten')];
    const extended = await post('extended', { expiresAt: inAnHour });
    await post('bystander');
    await collectAll();

    link.intercept = () => ({ status: 503 });
    const headers = { ...clientHeaders(wire.keys), 'x-tl-notice': Buffer.from(hex(50)).toString('base64') };
    await wire.call('DELETE', `sites/${junk.secretId}`, headers);
    await wire.revoke(lost);
    await wire.post(extended, { expiresAt: inAnHour + 86_400, metaData: [] });
    await saas.core.db.write(async (tx) => {
      await tx.deleteFrom('notices').where('secretId', '=', lost.secretId).execute();
      // As after a restore.
      await tx.deleteFrom('grants').where('secretId', '=', forgotten.secretId).execute();
    });
    clock.advance(MINUTE_MS);
    await expect(check()).rejects.toThrow('503');
    expect(await listed()).toHaveLength(6);

    link.intercept = undefined;
    await collectAll();
    await check();
    clock.advance(2 * HOUR_MS);
    expect([await listed(), (await stored()).length]).toEqual([['bystander', 'extended'], 2]);
    expect((await inbox('?q=extended')).text).toContain('in 23 hours');
  });

  it('keeps what a notice has extended while the SaaS was being asked', async () => {
    const { post, collectAll, check, listed, wire, clock, link } = await setUp({ database });
    const grant = await post('racing', {}, { expiresAt: clock() / 1000 + 3 });
    await collectAll();
    clock.advance(MINUTE_MS);
    link.intercept = async (request, forward) => {
      link.intercept = undefined;
      const answer = await forward(request);
      if (!request.url.endsWith('grant-status')) return answer;
      const sealed = sealNotice({ ...grant.notice, kind: 'extended' }, wire.vendor.publicKey);
      await wire.post(grant, { expiresAt: false, metaData: { sealed_notice: sealed } });
      await collectAll();
      return answer;
    };
    await check();
    expect(await listed()).toEqual(['racing']);
  });

  it("empties a deleted team's inbox, and not that of a team whose keys are only refused", async () => {
    const { post, collectAll, check, listed, connector, saas, wire } = await setUp({ database });
    const other = await connector.connect(await saas.newKeys(), saas.url);
    await post('deleted');
    await post('rotated', {}, {}, other);
    await collectAll();
    await deleteTeam(saas.core, await saas.teamOf(wire), {});
    await rotateKeys(saas.core, await saas.teamOf(other), {}, {});
    await check(1);
    await expect(check(2)).rejects.toThrow('wrong_credentials');
    expect(await listed()).toEqual(['rotated']);
  });

  it("marks what is unproved, warns of several grants for one host, and believes only the site's own login", async () => {
    const { site, wire, clock, collectAll, inbox, enter, post } = await setUp({ database });
    await post('bystander');
    await site.grant({ message: 'Real' });
    const fake = noticedGrant(wire, { at: clock() / 1000, siteUrl: `${site.url}/other`, message: 'Fake' });
    await wire.post(fake);
    await collectAll();
    const marks = async () =>
      entriesOf(await inbox()).map((entry) => entry.match(/Unproved|2 live grants|Real|Fake|Help/g).join());
    expect(await marks()).toEqual([
      'Unproved,2 live grants,Fake',
      'Unproved,2 live grants,Real',
      'Unproved,Help',
    ]);

    // The pass goes to the customer's site, so whoever made this grant can spend its ticket only unnamed.
    await (await inbox('?q=fake')).submit('Log in');
    await wire.verify(fake);
    await enter(await (await inbox('?q=real')).submit('Log in'));
    expect(await marks()).toEqual(['Unproved,2 live grants,Fake', '2 live grants,Real', 'Unproved,Help']);
  });
});

it('checks by itself, from its start', async () => {
  const { post, collectAll, connector, link, clock } = await setUp();
  await post('brief', {}, { expiresAt: clock() / 1000 + 3 });
  await collectAll();
  await connector.stop();
  clock.advance(MINUTE_MS);
  const { db } = (await startConnector(link.url, { clock, env: connector.env })).core;
  await expect
    .poll(() => db.read.selectFrom('grants').select('details').execute())
    .toEqual([{ details: null }]);
});

it('goes through more grants than one question holds', async () => {
  const { post, collectAll, check, stored, saas } = await setUp();
  for (let n = 0; n < 51; n++) await Promise.all(Array.from({ length: 10 }, () => post('many')));
  await collectAll();
  await saas.core.db.write((tx) => tx.deleteFrom('grants').where('id', '>', 3).execute());
  await check();
  expect(await stored()).toHaveLength(3);
});

it('bounds what a grant stores and shows, however well it deflates', async () => {
  const { post, collectAll, stored, inbox, connector, support } = await setUp();
  const rights = {
    role: '"'.repeat(512),
    capabilities: Array(100).fill('<'.repeat(512)),
    readOnly: false,
    approval: false,
  };
  const said = { rights, message: `${'"'.repeat(1997)}End`, diagnostics: '\u0001'.repeat(4000) };
  let sealed;
  for (let n = 0; n < 50; n++)
    ({ sealed } = await post('junk', { ...said, siteUrl: `https://junk.example/${'a'.repeat(2000)}` }));
  await collectAll();
  expect(Math.max(...(await stored()).map(({ details }) => details.length))).toBeLessThan(sealed.length);
  const list = await inbox();
  expect([entriesOf(list).length, list.html.length < 400_000]).toEqual([50, true]);
  expect((await support.get(connector.url + list.link('Read it all, with diagnostics'))).text).toMatch(
    /"End.*Diagnostics/,
  );
});

it('reads, bounds and counts what release 1.1.0 stored', async () => {
  const { post, collectAll, check, stored, inbox, connector } = await setUp();
  const grants = [await post('old'), await post('old')];
  await collectAll();
  const { db, masterKey } = connector.core;
  for (const [position, row] of (await stored()).entries()) {
    const { secretId, site: siteUrl, rights } = grants[position].notice;
    const texts = { reference: '', message: 'Before', diagnostics: '', contact: '' };
    const capabilities = Array(100).fill('x'.repeat(512));
    const json = JSON.stringify({
      secretId,
      siteUrl,
      ...texts,
      rights: { ...rights, capabilities },
      heardAt: 0,
    });
    const details = masterKey.encrypt(CONNECTOR_TABLES.grants.encrypted.details(row), json);
    await db.write((tx) =>
      tx.updateTable('grants').set({ details, hostHash: null }).where('id', '=', row.id).execute(),
    );
  }
  await check();
  expect(entriesOf(await inbox())).toEqual(
    Array(2).fill(expect.stringMatching(/2 live grants.* x{499}….*Before/)),
  );
});
