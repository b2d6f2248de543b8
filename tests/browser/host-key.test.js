import { it } from 'vitest';
import { expectUsable, follow, pasteKey, press, seeText, signInWith } from '../support/browser.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { PASSWORD } from '../support/services.js';
import { startTenantSite, tenantUrlOf } from '../support/tenants.js';
import { startWholeWorld } from '../support/whole.js';
import { noticedGrant } from '../support/wire.js';

inBrowser('a deployment with tenants', () => {
  it('gets its host key from the dashboard, and shows by name in the Connector', async () => {
    const { saas, wire, base, clock, collect, publicUrl, inbox } = await startWholeWorld();
    const owner = await saas.newOwner('owner@example.com', 'Other');
    await saas.core.db.write((tx) => tx.updateTable('members').set({ teamId: 1 }).execute());
    const page = await newPage();
    const cookies = await owner.jar.getCookies(saas.url);
    await page.context().addCookies(cookies.map(({ key, value }) => ({ name: key, value, url: saas.url })));
    await page.goto(`${saas.url}/teams/1`);
    await follow(page, 'Host key');
    await seeText(page, /has no host key/);
    await expectUsable(page, 'saas-host-key-none');
    await press(page, 'Make a host key');
    const hostKey = await page.locator('#host-key').textContent();
    await expectUsable(page, 'saas-host-key-new');
    await follow(page, 'I have saved the key');
    await press(page, 'Replace the key');
    await follow(page, 'I have saved the key');
    await seeText(page, /Two keys work/);
    await expectUsable(page, 'saas-host-key-two');

    const names = { north: 'Northwind Traders', south: 'W'.repeat(300) };
    const site = await startTenantSite(base, names, { hostKey, licenseKey: 'ONE-LICENCE' });
    for (const id of ['south', 'north']) await site.grantAs(id, { message: 'Checkout fails.' });
    await wire.post(
      noticedGrant(wire, { at: clock() / 1000, siteUrl: tenantUrlOf('x', site.url), tenant: names.north }),
    );
    await page.goto(`${saas.url}/teams/1/grants`);
    await expectUsable(page, 'saas-grants-hosted');

    await collect();
    await page.goto(`${publicUrl}/inbox`);
    await signInWith(page, { email: 'support@example.com', password: PASSWORD });
    await seeText(page, /Tenant: Northwind Traders[\s\S]*2 live grants at this host/);
    await expectUsable(page, 'connector-inbox-tenants');
    await pasteKey(page, publicUrl, 'ONE-LICENCE');
    await seeText(page, /Choose a site/);
    await expectUsable(page, 'connector-choice-tenants');
    await page.getByRole('button', { name: /tenant “Northwind Traders”/ }).click();
    await seeText(page, /Admin area/);
    await (await inbox('?q=WWW')).submit('Log in');
    await page.goto(`${publicUrl}/activity`);
    await seeText(page, /Tenant: WWW[\s\S]*Tenant: Northwind Traders/);
    await expectUsable(page, 'connector-activity-tenants');
  });
});
