import { expect, it } from 'vitest';
import { expectUsable, follow, pasteKey, press, seeText, signInWith } from '../support/browser.js';
import { startDemo } from '../support/commands.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { tempDir } from '../support/scratch.js';
import { signInsOf } from '../support/sign-ins.js';

async function openDemo(env) {
  const demo = await startDemo(env);
  await expect.poll(() => demo.stdout).toContain('Ctrl-C');
  return { demo, ...signInsOf(demo.stdout) };
}

inBrowser('the demo', () => {
  it('grants, logs in and revokes, across a restart', async () => {
    const env = { TL_DATA_DIR: tempDir() };
    const { demo, admin, support } = await openDemo(env);
    const customer = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    await customer.goto(demo.site);
    await expectUsable(customer, 'site-shop');
    await follow(customer, 'Admin');
    await signInWith(customer, admin);
    await expectUsable(customer, 'site-admin');
    await follow(customer, 'Support access');
    await expectUsable(customer, 'agent-offer');
    await customer.getByText('Details').click();
    await seeText(
      customer,
      /Acme Widgets Support[\s\S]*7 days[\s\S]*support request[\s\S]*edit storefront: to try out a fix/,
    );
    await press(customer, 'Grant access');
    await expectUsable(customer, 'agent-granted');
    await press(customer, 'Copy');
    const key = await customer.evaluate(() => navigator.clipboard.readText());
    expect(key).toMatch(/^[0-9a-f]{64}$/);

    expect(await demo.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
    await startDemo(env, demo.port);

    const vendor = await newPage();
    const urls = [];
    vendor.on('request', (request) => urls.push(request.url()));
    await vendor.goto(demo.connector);
    await expectUsable(vendor, 'connector-sign-in');
    await signInWith(vendor, support);
    await expectUsable(vendor, 'connector-key');
    await pasteKey(vendor, demo.connector, key);
    await vendor.waitForURL(`${demo.site}/admin`);
    await seeText(vendor, /Access ends in 7 days[\s\S]*Signed in as Support lead/);
    await expectUsable(vendor, 'site-support');
    expect(urls.filter((url) => /[0-9a-f]{32}/.test(url))).toEqual([]);

    await customer.reload();
    await follow(customer, 'View activity');
    await seeText(customer, /Support lead/);
    await expectUsable(customer, 'agent-logins');
    await follow(customer, 'Requests');
    await expectUsable(customer, 'agent-requests');
    await follow(customer, 'Support access');
    await press(customer, 'Revoke access');
    await seeText(customer, /Access was revoked/);

    expect((await vendor.reload()).status()).toBe(403);
    await expectUsable(vendor, 'agent-ended');
    await pasteKey(vendor, demo.connector, key);
    await seeText(vendor, /This access was revoked/);
    await expectUsable(vendor, 'connector-revoked');
  });

  it('lists a grant in the inbox, and has the customer approve its login, with or without scripts', async () => {
    const { demo, admin, support } = await openDemo({ TL_DATA_DIR: tempDir() });
    const customer = await newPage();
    await customer.goto(`${demo.site}/trustedlogin/acme-widgets?ref=1048`);
    await signInWith(customer, admin);
    await customer.getByLabel('Ask me before each login').check();
    await customer.getByText('Tell support more').click();
    await customer.getByLabel('Message to support').fill('Card payments fail since this morning.');
    await press(customer, 'Grant access');
    await seeText(customer, /They have been told/);

    for (const javaScriptEnabled of [true, false]) {
      const vendor = await newPage({ javaScriptEnabled });
      await vendor.goto(`${demo.connector}/inbox`);
      await signInWith(vendor, support);
      await vendor.getByLabel('Reason').fill('Ticket 1048: look at the failed orders');
      if (javaScriptEnabled) await expectUsable(vendor, 'connector-inbox');
      await press(vendor, 'Log in');
      if (!javaScriptEnabled)
        for (const button of ['Continue to the site', 'Continue']) await press(vendor, button);
      await seeText(vendor, /Waiting for approval/);
      await seeText(customer, /Support lead asks to log in[\s\S]*failed orders/);
      if (!javaScriptEnabled) await expectUsable(customer, 'agent-request');
      await press(customer, 'Approve');
      await vendor.waitForURL(`${demo.site}/admin`);
      await seeText(customer, javaScriptEnabled ? /Who is in now/ : /End session[\s\S]*End session/);
    }
    await customer.goto(`${demo.site}/trustedlogin/acme-widgets/check`);
    await expectUsable(customer, 'agent-check');
  });

  it('asks for access from the sample contact page, through the sign-in of the site', async () => {
    const { demo, admin } = await openDemo({ TL_DATA_DIR: tempDir() });
    const page = await newPage();
    await page.goto(`${demo.connector}/contact`);
    await page.getByLabel('Your site’s address').fill(demo.site.replace('http://', ''));
    const [popup] = await Promise.all([page.waitForEvent('popup'), press(page, 'Grant access')]);
    await signInWith(popup, admin);
    await seeText(popup, /sample-ticket/);
    await press(popup, 'Grant access');
    await expect.poll(() => page.getByLabel('Access key').inputValue()).toMatch(/^[0-9a-f]{64}$/);
    await expectUsable(page, 'connector-contact');
  });
});
