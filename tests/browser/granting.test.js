import express from 'express';
import helmet from 'helmet';
import { expect, it } from 'vitest';
import { expectUsable, press, seeText } from '../support/browser.js';
import { userOfCookie } from '../support/hosts.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { stub } from '../support/servers.js';
import { startWholeWorld } from '../support/whole.js';
import { hex } from '../support/wire.js';
import { startAgentWorld, startConnectorWorld, startSite } from '../support/world.js';

async function adminPageOf(site) {
  const page = await newPage();
  await page.context().addCookies([{ name: 'user', value: 'admin', url: site.url }]);
  return page;
}

async function setUp({ before = [], config } = {}) {
  const world = await startConnectorWorld({ env: { TL_CONTACT_NAMESPACE: 'acme-shop' } });
  const site = await startSite(world.base, { before: [helmet(), ...before], config });
  const page = await adminPageOf(site);

  async function openPopup(address = site.url, platform = 'node') {
    await page.goto(`${world.publicUrl}/contact`);
    await page.evaluate(() => {
      window.heard = [];
      addEventListener('message', ({ data }) => window.heard.push(data));
    });
    await page.getByLabel('Your site’s address').fill(address);
    await page.getByLabel('It runs on').selectOption(platform);
    const [popup] = await Promise.all([page.context().waitForEvent('page'), press(page, 'Grant access')]);
    await popup.waitForLoadState();
    return popup;
  }
  return { ...world, site, page, openPopup, field: () => page.getByLabel('Access key').inputValue() };
}

inBrowser('granting', () => {
  it('loses no slow press of Revoke to a login that asks for approval meanwhile', async () => {
    const { site, logIn } = await startWholeWorld();
    const key = await site.grant({ approval: 'on' });
    const page = await adminPageOf(site);
    await page.goto(site.panelUrl);
    await page.route(`${site.panelUrl}/revoke*`, async (route) => {
      await logIn(key);
      // By the second look, the page has acted on the first.
      for (const _ of [1, 2]) await page.waitForResponse(/\/state$/);
      await route.continue();
    });
    await page.getByRole('button', { name: 'Revoke access' }).click({ noWaitAfter: true });
    await seeText(page, /Access was revoked/);
  });

  it("takes the admin's first press of Revoke, though they share a cookie with support", async () => {
    const route = (_req, res, next) =>
      res.cookie('route', 'web-7f9c5d8b6-x2k4q', { httpOnly: true }) && next();
    const { site, logIn } = await startAgentWorld({
      before: [route],
      hooks: { signIn: (_user, _req, res) => res.cookie('sid', hex(16)) },
    });
    const key = await site.grant();
    const page = await adminPageOf(site);
    await page.goto(site.panelUrl);
    const support = await logIn(key);
    const redirected = page.waitForResponse((reply) => reply.status() === 307);
    await press(page, 'Revoke access');
    await seeText(page, /Access was revoked/);
    expect([(await redirected).url(), (await support.next()).status]).toEqual([
      `${site.panelUrl}/revoke`,
      403,
    ]);
  });

  it('works by keyboard alone', async () => {
    const { site, page } = await setUp({ config: { termsUrl: 'https://vendor.example/terms' } });
    await page.goto(site.panelUrl);
    const tabTo = async (text) => {
      for (let presses = 0; presses < 15; presses++) {
        await page.keyboard.press('Tab');
        if (
          await page.evaluate(
            (wanted) => [document.activeElement.name, document.activeElement.textContent].includes(wanted),
            text,
          )
        )
          return;
      }
      throw new Error(`Tab never reaches ${text}`);
    };
    for (const [control, key] of [
      ['read_only', 'Space'],
      ['Tell support more', 'Enter'],
      ['Read the diagnostics first', 'Enter'],
    ]) {
      await tabTo(control);
      await page.keyboard.press(key);
    }
    await seeText(page, /Node: v\d+/);
    await tabTo('Grant access');
    await page.keyboard.press('Enter');
    await seeText(page, /has access[\s\S]*Read-only/);
  });

  it("works inside a host's page that sends no referrer, and is 403 there without its token", async () => {
    const settingsPage = express.Router().get('/settings', async (req, res) => {
      const panel = await site.agent.renderPanel({
        user: userOfCookie(req.headers.cookie),
        cookie: req.headers.cookie,
        returnTo: '/settings',
      });
      res.send(
        `<!doctype html><html lang="en"><title>Settings</title><meta name="viewport" content="width=device-width"><main><h1>Host settings</h1>${panel}</main></html>`,
      );
    });
    const { site, page } = await setUp({ before: [settingsPage] });
    expect(await (await fetch(`${site.url}/settings`)).text()).not.toContain('Grant');
    await page.goto(`${site.url}/settings`);
    await expectUsable(page, 'agent-embedded');
    const posted = page.waitForRequest(/\/grant$/);
    await press(page, 'Grant access');
    await seeText(page, /Host settings[\s\S]*has access/);
    expect((await (await posted).allHeaders()).origin).toBe('null');

    await page
      .locator('[name=_csrf]')
      .last()
      .evaluate((input) => input.remove());
    const [refused] = await Promise.all([page.waitForResponse(/\/revoke$/), press(page, 'Revoke access')]);
    expect(refused.status()).toBe(403);
  });

  it("keeps its script working in a host's page whose lang is no language tag", async () => {
    const settingsPage = express.Router().get('/settings', async ({ headers: { cookie } }, res) => {
      const panel = await site.agent.renderPanel({
        user: userOfCookie(cookie),
        cookie,
        returnTo: '/settings',
      });
      res.send(`<!doctype html><html lang="en_US"><title>Settings</title>${panel}</html>`);
    });
    const { site, page } = await setUp({ before: [settingsPage] });
    await site.grant();
    await page.goto(`${site.url}/settings`);
    expect(await page.getByRole('button', { name: 'Copy' }).isVisible()).toBe(true);
  });

  it('warns beforehand when the vendor cannot be reached', async () => {
    const { site, page, connector } = await setUp();
    await connector.stop();
    await page.goto(site.panelUrl);
    await seeText(page, /cannot be reached right now.*Contact support/);
    await expectUsable(page, 'agent-unreachable');
  });
});

inBrowser('asking for access in a popup', () => {
  it("sends the protocol's messages, and fills and clears the field", async () => {
    const { page, saas, openPopup, field, clock } = await setUp();
    const first = await openPopup();
    await Promise.all([first.waitForEvent('close'), press(first, 'Grant access').catch(() => {})]);
    const key = await field();
    const [popup] = await Promise.all([page.context().waitForEvent('page'), press(page, 'Grant access')]);
    await popup.waitForLoadState();
    await press(popup, 'Revoke access');
    await expect.poll(field).toBe('');
    await saas.stop();
    await press(popup, 'Grant access');
    await seeText(page, /Access was not granted. The login service/);
    expect(await page.evaluate(() => window.heard)).toEqual([
      { type: 'granting' },
      ...Array(2).fill({ type: 'granted', key, expiration: clock() / 1000 + 7 * 86_400 }),
      { type: 'revoking' },
      { type: 'revoked' },
      { type: 'granting' },
      { type: 'grant_error', code: 'saas_failed', message: expect.any(String) },
    ]);
  });

  it("tells no opener but the vendor's", async () => {
    const { site, page, publicUrl } = await setUp();
    await site.grant();
    const stranger = await stub(() => ({
      body: '<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>',
    }));
    await page.goto(stranger.url);
    for (const origin of [stranger.url, publicUrl, '*']) {
      const [popup] = await Promise.all([
        page.context().waitForEvent('page'),
        page.evaluate((url) => void open(url), `${site.panelUrl}?origin=${origin}`),
      ]);
      await popup.waitForLoadState();
      await seeText(popup, /has access/);
    }
    expect(await page.evaluate(() => window.heard)).toEqual([]);
  });

  it('offers the field for pasting when an opener policy cuts the popup loose', async () => {
    let first = true;
    // A host's own redirect on the way, such as its sign-in, carries Helmet's opener policy.
    const detour = (req, res, next) => {
      if (!first) return next();
      first = false;
      res.redirect(req.url);
    };
    const { page, openPopup, field } = await setUp({ before: [detour] });
    const popup = await openPopup();
    await press(popup, 'Grant access');
    await seeText(popup, /[0-9a-f]{64}/);
    await seeText(page, /copy it and paste it here/);
    expect([await popup.evaluate(() => window.opener), await field()]).toEqual([null, '']);
  });

  it('builds the WordPress address, and believes only that window, wherever it is sent', async () => {
    const { page, publicUrl, openPopup, field } = await setUp();
    const [wordpress, elsewhere] = [await stub(), await stub(() => ({ body: 'Other' }))];
    wordpress.answer = ({ url }) => ({
      body: url === '/frame' ? 'Frame' : '<iframe src="/frame" name="frame"></iframe>',
    });
    const popup = await openPopup(`${wordpress.url}/blog/wp-admin/plugins.php?x=1`, 'wordpress');
    await seeText(page, /check the address/);
    expect(popup.url()).toBe(
      `${wordpress.url}/blog/wp-login.php?action=trustedlogin&ns=acme-shop&origin=${encodeURIComponent(publicUrl)}&ref=sample-ticket`,
    );

    const tell = (from, key) =>
      from.evaluate((sent) => top.opener.postMessage({ type: 'granted', key: sent }, '*'), key);
    await tell(popup.frame('frame'), hex(32));
    await tell(popup, '<b>no key</b>');
    await expect.poll(() => page.evaluate(() => window.heard.length)).toBe(2);
    expect(await field()).toBe('');

    await popup.evaluate((url) => location.assign(url), elsewhere.url);
    await popup.waitForURL(`${elsewhere.url}/`);
    const key = hex(32);
    await Promise.all([popup.waitForEvent('close'), tell(popup, key).catch(() => {})]);
    await seeText(page, new RegExp(`filled in.*${elsewhere.url}`));
    await expect.poll(field).toBe(key);
  });
});
