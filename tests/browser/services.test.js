import { createSetupLink } from '@trustedlogin-node/connector';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { createLink } from '@trustedlogin-node/service';
import { TOTP } from 'otpauth';
import { expect, it } from 'vitest';
import { expectUsable, follow, pasteKey, press, seeText } from '../support/browser.js';
import { mailServer } from '../support/mail.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { connectedWire, PASSWORD, startConnector, startSaas } from '../support/services.js';
import { hex, wireOf } from '../support/wire.js';

async function createAccount(page, name) {
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('New password').fill(PASSWORD);
  await press(page, 'Create account');
}

async function setUpTotp(page, clock) {
  const totp = new TOTP({ secret: await page.locator('#totp-secret').innerText() });
  await page.getByLabel('Code', { exact: true }).fill(totp.generate({ timestamp: clock() }));
  await press(page, 'Turn on');
}

async function visit(page, tabs, prefix) {
  for (const tab of tabs) {
    await follow(page, tab);
    await expectUsable(page, `${prefix}-${tab.toLowerCase().replace(' ', '-')}`);
  }
}

inBrowser('the services', () => {
  it('the dashboard: from an invitation to a deleted team, with nothing of another team in reach', {
    timeout: 240_000,
  }, async () => {
    const clock = testClock(Date.now() - 3 * DAY_MS);
    const saas = await startSaas({ clock });
    const page = await newPage();
    await page.goto(
      await createLink(saas.core, { purpose: 'invitation', email: 'owner@example.com', terms: {} }),
    );
    await expectUsable(page, 'saas-join');
    await createAccount(page, 'Team owner');
    await expectUsable(page, 'saas-two-step');
    await setUpTotp(page, clock);
    await expectUsable(page, 'saas-recovery');
    await follow(page, 'I have saved them');
    await expectUsable(page, 'saas-teams-empty');
    await page.getByLabel('Team name').fill('Acme Widgets');
    await press(page, 'Create team');
    await expectUsable(page, 'saas-keys');
    const [publicKey, privateKey] = await Promise.all(
      ['#api-key', '#private-key'].map((id) => page.locator(id).innerText()),
    );
    await seeText(page, new RegExp(`connector serve[\\s\\S]*apiKey: "${publicKey}"`));
    await follow(page, 'I have saved the keys');
    await seeText(page, /Three steps to a first login\s+Connect your Connector\s+Start it/);
    await visit(page, ['Overview', 'Grants', 'Failed logins', 'Webhooks'], 'saas-empty');
    await page.getByLabel('Webhook URL').fill((await stub()).url);
    await press(page, 'Save webhook');

    const wire = await connectedWire(saas.url, { accountId: 1, publicKey, privateKey });
    const grants = [];
    for (const [day, count] of [1, 3, 2].entries()) {
      for (let n = 0; n < count; n++) {
        const grant = await wire.grant({
          siteUrl: `https://shop-${day}${n}.example.com/trustedlogin/acme-widgets/login`,
          metaData: { reference_id: `T-10${day}${n}` },
        });
        for (const step of ['fetch', 'verify', 'report'].slice(0, 3 - n)) await wire[step](grant);
        grants.push(grant);
      }
      clock.advance(DAY_MS);
    }
    await saas.core.db.write((tx) =>
      tx
        .updateTable('sessions')
        .set({ expiresAt: clock() + DAY_MS })
        .execute(),
    );
    await follow(page, 'Overview');
    await seeText(page, /Settings\s+The last 30 days\s+6 grants[\s\S]*5 logins/);
    expect(await page.locator('.tl-chart text:not([y="178"])').allTextContents()).toEqual([
      '0',
      '2',
      '4',
      '1',
      '3',
      '2',
    ]);
    await visit(
      page,
      ['Overview', 'Audit', 'Failed logins', 'Members', 'Webhooks', 'Settings', 'Grants'],
      'saas',
    );

    await page.getByLabel('Search').fill('t-1000');
    await press(page, 'Search');
    await page.getByRole('button', { name: /^Revoke/ }).click();
    await seeText(page, /The grant is revoked/);
    expect([(await wire.lookUp(grants[0])).status, (await wire.lookUp(grants[1])).status]).toEqual([
      204, 200,
    ]);
    await follow(page, 'Audit');
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Export CSV')]);
    expect(download.suggestedFilename()).toBe('audit.csv');

    const other = await saas.newTeam({ name: 'Rival' });
    await other.grant({ siteUrl: 'https://rival-customer.example' });
    for (const path of [
      '',
      '/grants',
      '/audit',
      '/audit.csv',
      '/failed-logins',
      '/members',
      '/webhooks',
      '/host-key',
      '/settings',
    ]) {
      expect([
        (await page.goto(`${saas.url}/teams/2${path}`)).status(),
        /rival/i.test(await page.content()),
      ]).toEqual([404, false]);
    }

    await page.goto(`${saas.url}/teams/1/settings`);
    await press(page, 'Pause logins');
    await seeText(page, /Pause Mode is on/);
    expect((await wire.lookUp(grants[1])).status).toBe(423);
    await press(page, 'Resume logins');
    await page.getByLabel('Each login needs').uncheck();
    await press(page, 'Save tickets');
    await page.getByLabel('Endpoint').fill('https://moved.example/wp-json/');
    await press(page, 'Save endpoint');
    await seeText(page, /The endpoint is saved/);
    expect(await saas.teamOf(wire)).toMatchObject({
      pausedUntil: 0,
      ticketsRequired: 0,
      endpoint: 'https://moved.example/wp-json/',
    });

    await page.getByLabel('I will enter the new keys').check();
    await page.getByLabel('API key to keep').fill('a-mistyped-api-key');
    await press(page, 'Rotate keys');
    await seeText(page, /not this team’s present API key/);
    await page.getByLabel('API key to keep').fill('');
    await press(page, 'Rotate keys');
    await follow(page, 'I have saved the keys');
    expect((await wire.revoke(grants[1])).status).toBe(401);

    await follow(page, 'Settings');
    for (const [name, outcome] of [
      ['Acme', /nothing was deleted/],
      ['Acme Widgets', /is deleted[\s\S]*in no team yet/],
    ]) {
      await page.getByLabel('Type the team’s name').fill(name);
      await press(page, 'Delete team');
      await seeText(page, outcome);
    }
    await visit(page, ['Account'], 'saas');
  });

  it('the Connector: from the first start to a choice of sites', { timeout: 240_000 }, async () => {
    const saas = await startSaas();
    const keys = await saas.newKeys({ name: 'Acme Widgets' });
    const connector = await startConnector(saas.url);
    const page = await newPage();
    await page.goto(await createSetupLink(connector.core));
    await page.getByLabel('Email').fill('admin@example.com');
    await createAccount(page, 'Support lead');
    await expectUsable(page, 'connector-teams-empty');
    for (const [label, value] of [
      ['Account id', '1'],
      ['API key', keys.publicKey],
      ['Private key', keys.privateKey],
    ])
      await page.getByLabel(label).fill(value);
    await press(page, 'Connect team');
    await visit(page, ['Connection', 'Help desks'], 'connector');
    await page.getByText('Help Scout (legacy)').click();
    await press(page, 'Make a Help Scout secret');
    await page.getByLabel('CSV file').setInputFiles({
      name: 'licenses.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('email,license\na@example.com,K-1'),
    });
    await press(page, 'Upload licences');
    await seeText(page, /Licences stored: 1/);
    await page.getByText('If its columns have other names').click();
    await expectUsable(page, 'connector-help-desks-full');
    await visit(page, ['Activity', 'People'], 'connector-empty');
    await page.getByLabel('Email').fill('second@example.com');
    await press(page, 'Make invitation');
    await expectUsable(page, 'connector-invitation');

    const site = await stub(({ method }) => ({ body: `Arrived by ${method}` }));
    const wire = wireOf(saas.url, keys, { publicKey: await connector.publicKey() });
    const accessKey = hex(32);
    for (const reference_id of ['T-1007', 'T-1031'])
      await wire.grant({
        accessKey,
        siteUrl: 'https://staging.shop.example.com',
        metaData: { reference_id },
      });
    await wire.grant({
      accessKey,
      siteUrl: site.url,
      metaData: {
        reference_id: 'T-1042',
        ticket_message: 'Checkout fails since Monday.',
        debug_data: 'Node: v20',
      },
    });
    await pasteKey(page, connector.url, accessKey);
    await page.getByText('earlier grants for this address').click();
    await expectUsable(page, 'connector-choice');
    await press(page, `Log in to ${new URL(site.url).host}`);
    await seeText(page, /Arrived by POST/);

    await page.goto(`${connector.url}/keys`);
    await page.getByLabel('I accept that the fingerprint changes').check();
    await press(page, 'Rotate keys');
    await visit(page, ['Keys', 'Teams', 'Activity', 'People', 'Support lead'], 'connector');
    expect(site.requests[0].body).toMatch(/^action=trustedlogin&endpoint=\w{32}&identifier=\w{128}$/);
  });

  it('the dashboard with email: from a forgotten password to clearing junk', {
    timeout: 240_000,
  }, async () => {
    const [mail, clock] = [await mailServer(), testClock()];
    const saas = await startSaas({ clock, env: { TL_SMTP_URL: mail.TL_SMTP_URL, K_SERVICE: 'saas' } });
    const owner = await saas.newOwner('owner@example.com');
    for (const name of ['a', 'b']) await owner.wire.grant({ siteUrl: `https://junk-${name}.example` });
    const page = await newPage();
    await page.goto(saas.url);
    await follow(page, 'Forgot your password?');
    await expectUsable(page, 'saas-forgot');
    await page.getByLabel('Email').fill('owner@example.com');
    await press(page, 'Send a link');
    await page.goto((await mail.next()).link);
    await page.getByLabel('New password').fill(PASSWORD);
    await press(page, 'Save password');
    clock.advance(60_000);
    await page.getByLabel('Code', { exact: true }).fill(owner.code());
    await press(page, 'Continue');
    await page.goto(`${saas.url}/teams/1/grants`);
    await follow(page, 'Find and clear junk grants');
    await expectUsable(page, 'saas-unused');
    await press(page, 'Clear 2');
    await seeText(page, /Grants cleared: 2/);
  });
});
