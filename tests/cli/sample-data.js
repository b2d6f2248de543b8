// Uses all three parts, and saves what they stored as a folder of fixtures/data is laid out.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportKeys, replaceLicenses, requireTeam, rotateKeys } from '@trustedlogin-node/connector';
import { backUpSqlite } from '@trustedlogin-node/database';
import { makeHostKey } from '@trustedlogin-node/saas';
import { collectorOf } from '../../apps/connector/src/notices/collect.ts';
import { webhookOf } from '../../apps/saas/src/webhooks/settings.ts';
import { tempDir, testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { enrol, signIn, startConnector, startSaas } from '../support/services.js';
import { secretLinkOf } from '../support/staff.js';
import { startTenantSite } from '../support/tenants.js';
import { Visitor } from '../support/visitor.js';
import { hex, noticedGrant } from '../support/wire.js';
import { startSite } from '../support/world.js';

export const TENANTS = { north: 'Northwind', south: 'Southwind' };
export const CREDENTIALS = { cookies: ['session'] };

const agentCookieOf = async (browser, { url }) =>
  /tl_support_[^;]+/.exec(await browser.jar.getCookieString(url))[0];

/** One tenant has support in. The other has revoked, after its host gave support a cookie. */
async function useTenants(base, hostKey, logIn) {
  const site = await startTenantSite(base, TENANTS, { hostKey, credentials: CREDENTIALS, locale: 'auto' });
  const revokedCookie = `session=${hex(16)}`;
  const south = await logIn(await site.grantAs('south'));
  await south.get(`${site.url}/admin?header=set-cookie: ${revokedCookie}`);
  await (await site.panelOf('south')).submit('Revoke access');
  const supportCookie = await agentCookieOf(await logIn(await site.grantAs('north')), site);
  return { site, known: { siteUrl: site.url, hostKey, supportCookie, revokedCookie } };
}

export async function writeSampleData(folder) {
  const clock = testClock();
  const env = { TL_DATA_DIR: tempDir() };
  const saas = await startSaas({ clock, env });
  const connector = await startConnector(saas.url, { clock, env });

  const { id: ownerId, email } = await saas.addPerson('owner@example.com');
  const keys = await saas.newKeys({ ownerId });
  const owner = await signIn(saas.url, email);
  const totpSecret = owner.page.value('totp-secret');
  await enrol(owner, clock);
  const wire = await connector.connect(keys);
  const team = await saas.teamOf(wire);

  const support = await connector.signInAs('support@example.com', ['administrator'], 'Support one');
  async function logIn(key) {
    await collectorOf(connector.core).round();
    const { url, fields } = (await support.paste(key)).form('Continue');
    const browser = new Visitor();
    await browser.post(url, fields);
    return browser;
  }
  const base = { apiKey: keys.publicKey, saasUrl: saas.url, website: connector.url, clock };
  const site = await startSite(base);
  await site.grant();
  await site.revoke();
  const offer = await site.panel('?ref=T-1');
  const accessKey = (await offer.submit('Grant access', { message: 'Checkout fails' })).value(
    'tl-access-key',
  );
  const supportCookie = await agentCookieOf(await logIn(accessKey), site);
  const [{ secretId }] = (await saas.events(wire)).filter(({ type }) => type === 'login.allowed');
  await wire.report({ secretId });
  clock.advance(1000);
  const tenants = await useTenants(base, await makeHostKey(saas.core, team, {}), logIn);

  const desks = await support.get(`${connector.url}/teams/1/help-desks`);
  const helpDeskSecret = (await desks.submit('Make a Help Scout secret')).value('helpscout-secret');
  const licenses = [{ email: 'kim@shop.example', license: 'A-LICENCE-KEY-1' }];
  await replaceLicenses(connector.core, await requireTeam(connector.core, 1), licenses);
  const { path, box, proofs } = await secretLinkOf(connector, support);
  await rotateKeys(connector.core);
  const exported = await exportKeys(connector.core);

  await connector.stop();
  clock.advance(1000);
  await wire.post(noticedGrant(wire, { at: clock() / 1000, message: 'Still at the SaaS' }));
  await (await owner.get(`${saas.url}/teams/1/webhooks`)).submit('Save webhook', { url: (await stub()).url });
  const known = {
    about: 'Every key and secret in this folder is a throwaway made for the test.',
    writtenAt: clock(),
    keys,
    accessKey,
    supportCookie,
    helpDeskSecret,
    webhookSecret: webhookOf(saas.core, await saas.teamOf(wire)).secret,
    totpSecret,
    secretLink: { path, ...proofs, box },
    tenants: tenants.known,
    events: (await saas.events(wire)).map(({ type }) => type),
  };

  await saas.stop();
  mkdirSync(folder);
  for (const [name, { agent, settings, folder: own }] of [
    ['agent.db', site],
    ['tenants.db', tenants.site],
  ]) {
    await agent.close();
    await settings.store.close();
    backUpSqlite(join(own, 'agent.db'), join(folder, name));
  }
  for (const name of ['saas.db', 'connector.db'])
    backUpSqlite(join(env.TL_DATA_DIR, name), join(folder, name));
  copyFileSync(join(env.TL_DATA_DIR, 'master.key'), join(folder, 'master.key'));
  writeFileSync(join(folder, 'keys-export.json'), exported);
  writeFileSync(join(folder, 'known.json'), `${JSON.stringify(known, null, 2)}\n`);
}
