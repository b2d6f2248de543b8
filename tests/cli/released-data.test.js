// Each folder in fixtures/data was written by a release, and every later version must open it. Add folders; never change one.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sqliteStore } from '@trustedlogin-node/agent';
import { listKeys, parseKeyFile } from '@trustedlogin-node/connector';
import { setEndpoint } from '@trustedlogin-node/saas';
import { TOTP } from 'otpauth';
import { expect, it } from 'vitest';
import { setWebhook, webhookOf } from '../../apps/saas/src/webhooks/settings.ts';
import { tempDir, testClock } from '../support/scratch.js';
import { signIn, startConnector, startSaas } from '../support/services.js';
import { startTenantSite } from '../support/tenants.js';
import { Visitor } from '../support/visitor.js';
import { entriesOf } from '../support/whole.js';
import { factsOf, startSite } from '../support/world.js';
import { CREDENTIALS, TENANTS, writeSampleData } from './sample-data.js';

const DATA = fileURLToPath(new URL('../fixtures/data/', import.meta.url));

async function expectTenants(base, folder, { siteUrl, hostKey, supportCookie, revokedCookie }) {
  const store = sqliteStore(join(folder, 'tenants.db'));
  const site = await startTenantSite(base, TENANTS, { siteUrl, hostKey, store, credentials: CREDENTIALS });
  const ask = (cookie) => new Visitor({ cookie }).request(`${site.url}/admin`, { follow: false });
  expect([
    factsOf(await ask(`${supportCookie}; org=north`)).tenant.name,
    (await ask(`${supportCookie}; org=south`)).status,
    (await ask(revokedCookie)).status,
    (await site.agent.accessOf('south')).history.length,
    await site.grantAs('south'),
  ]).toEqual(['Northwind', 403, 307, 1, expect.stringMatching(/^[0-9a-f]{64}$/)]);
}

async function expectOpens(folder) {
  const read = (name) => readFileSync(join(folder, name));
  const known = JSON.parse(read('known.json'));
  const TL_DATA_DIR = tempDir();
  cpSync(folder, TL_DATA_DIR, { recursive: true });
  const clock = testClock(known.writtenAt + 3_600_000);
  const saas = await startSaas({ clock, env: { TL_DATA_DIR } });
  const connector = await startConnector(saas.url, { clock, env: { TL_DATA_DIR } });
  expect((await saas.events(known)).map(({ type }) => type)).toEqual(known.events);
  await setEndpoint(saas.core, await saas.teamOf(known), `${connector.url}/wp-json/`, {});
  // The stored webhook names a host that is not ours, so it is read and turned off before any event.
  expect(webhookOf(saas.core, await saas.teamOf(known)).secret).toBe(known.webhookSecret);
  await setWebhook(saas.core, await saas.teamOf(known), {}, {});
  // A grant belongs to its address, so the site claims the one that the data was made at.
  const [{ siteUrl }] = (await saas.events(known)).filter(({ type }) => type === 'grant.created');
  const config = { siteUrl: new URL(siteUrl).origin, store: sqliteStore(join(TL_DATA_DIR, 'agent.db')) };
  const base = { apiKey: known.keys.publicKey, saasUrl: saas.url, website: connector.url, clock };
  const copy = await startSite(base, { config: { store: config.store } });
  const elsewhere = await copy.panel();
  // Release 1.0.0 kept no address with an ended grant.
  expect([elsewhere.text.includes('another address'), elsewhere.rows().length]).toEqual([
    true,
    folder.endsWith('1.0.0') ? 1 : 0,
  ]);
  const site = await startSite(base, { config });

  const panel = await site.panel();
  expect([panel.value('tl-access-key'), panel.rows().map(([, state]) => state)]).toEqual([
    known.accessKey,
    ['Active', 'Revoked'],
  ]);
  expect((await site.admin.get(site.url + panel.link('View activity'))).rows()[0]).toContain('Support one');
  expect(factsOf(await new Visitor({ cookie: known.supportCookie }).get(`${site.url}/admin`)).name).toBe(
    'Support one',
  );

  // The grant is sealed to a key that has since been rotated. Its form goes to this run's site, not to the stored address.
  const support = await signIn(connector.url, 'support@example.com');
  const { fields } = (await support.page.submit('Log in', { key: known.accessKey })).form('Continue');
  expect(factsOf(await new Visitor().post(site.loginUrl, fields))).toMatchObject({
    name: 'Support one',
    reference: 'T-1',
  });
  expect((await panel.submit('Extend access')).status).toBe(200);

  const helpDesks = await support.get(`${connector.url}/teams/1/help-desks`);
  expect([helpDesks.value('helpscout-secret'), helpDesks.text]).toEqual([
    known.helpDeskSecret,
    expect.stringContaining('the 1 stored'),
  ]);
  expect((await support.get(`${connector.url}/activity`)).rows().at(-1)).toContain('Checkout fails');
  expect(await listKeys(connector.core)).toMatchObject(parseKeyFile(read('keys-export.json')));

  // What release 1.0.0 did not have.
  if (known.secretLink) {
    const inbox = async () =>
      entriesOf(await support.get(`${connector.url}/inbox`)).filter((entry) => !entry.includes('Tenant:'));
    await expect
      .poll(inbox)
      .toEqual([expect.stringContaining('Still at the SaaS'), expect.stringContaining('Checkout fails')]);
    const { path, box, ...proofs } = known.secretLink;
    expect(
      JSON.parse((await (await new Visitor().get(connector.url + path)).submit('Reveal', proofs)).html),
    ).toEqual({ box });
  }

  const code = new TOTP({ secret: known.totpSecret }).generate({ timestamp: clock() });
  const owner = await signIn(saas.url, 'owner@example.com');
  await owner.page.submit('Continue', { code });
  expect((await owner.get(`${saas.url}/teams/1/failed-logins`)).rows()).toHaveLength(1);

  if (known.tenants) await expectTenants(base, TL_DATA_DIR, known.tenants);
}

it.each(readdirSync(DATA))('opens the data of release %s, whole, and logs in', (release) =>
  expectOpens(join(DATA, release)),
);

it("opens what today's version writes, which TEST_SAVE_DATA keeps for a release", async () => {
  const folder = process.env.TEST_SAVE_DATA ?? join(tempDir(), 'today');
  await writeSampleData(folder);
  await expectOpens(folder);
});
