import { DAY_MS } from '@trustedlogin-node/protocol';
import express from 'express';
import helmet from 'helmet';
import { expect, it } from 'vitest';
import { expectUsable, follow, pasteKey, press, seeText, signInWith } from '../support/browser.js';
import { userOfCookie } from '../support/hosts.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { stub } from '../support/servers.js';
import { PASSWORD } from '../support/services.js';
import { hex } from '../support/wire.js';
import { startConnectorWorld, startSite } from '../support/world.js';

/** The site runs Helmet's defaults, and is on another site than the Connector. */
async function setUp({ config, hooks, browser } = {}) {
  const world = await startConnectorWorld();
  const portal = await stub();
  const ownPages = express.Router().get('/sign-in', (_req, res) => res.send('The sign-in form of the host'));
  const trusted = { signInPath: '/sign-in', trustedReferrers: [`${portal.url}/portal`] };
  const site = await startSite(world.base, {
    hooks,
    before: [helmet(), ownPages],
    config: { ...trusted, ...config },
  });
  const accessKey = await site.grant();
  const page = await newPage(browser);
  const form = async () => (await world.support.paste(accessKey)).form('Continue').fields;

  async function viaConnector() {
    await page.goto(world.publicUrl);
    await signInWith(page, { email: 'support@example.com', password: PASSWORD });
    await pasteKey(page, world.publicUrl, accessKey);
  }

  /** Posts a login form from a page on `server`. */
  async function postFrom(server, fields, referrerPolicy = 'unsafe-url') {
    const inputs = Object.entries(fields).map(([name, value]) => `<input name="${name}" value="${value}">`);
    server.answer = () => ({
      headers: { 'referrer-policy': referrerPolicy },
      body: `<form method="post" action="${site.loginUrl}">${inputs.join('')}<button>Post</button></form>`,
    });
    await page.goto(`${server.url}/deep/path?tracking=1`);
    await press(page, 'Post');
  }
  const links = () =>
    page
      .getByRole('link')
      .evaluateAll((found) =>
        Object.fromEntries(found.map((link) => [link.textContent, link.getAttribute('href')])),
      );
  return { ...world, site, page, portal, form, links, viaConnector, postFrom };
}

const forged = (fields) => ({ ...fields, pass: fields.pass.replace(/\..*/, `.${'A'.repeat(86)}`) });

const BLOCKED = /blocked for security reasons/;

inBrowser('what a support user sees', () => {
  it('a probe: only what the host says', async () => {
    const { page, portal, postFrom } = await setUp();
    await postFrom(portal, { action: 'trustedlogin', endpoint: hex(16), identifier: hex(64) });
    await seeText(page, /^Host got [0-9a-f]+$/);
  });

  it('a good login: the admin area under a banner, with our origin sent as referrer', async () => {
    const { page, site, publicUrl, viaConnector } = await setUp();
    const handOff = page.waitForRequest(site.loginUrl, { timeout: 60_000 });
    await viaConnector();
    await seeText(page, /logged in as a support user of Acme. Access ends in 7 days[\s\S]*Admin area/);
    expect([(await handOff).headers().referer, page.url()]).toEqual([`${publicUrl}/`, `${site.url}/admin`]);

    await page.waitForLoadState();
    const topsOfButtons = () =>
      [...document.querySelectorAll('.tl-banner button')].map((each) => each.getBoundingClientRect().top);
    for (let width = 360; width <= 1300; width += 60) {
      await page.setViewportSize({ width, height: 760 });
      expect(new Set(await page.evaluate(topsOfButtons)).size, `rows of buttons at ${width}`).toBe(1);
    }
  });

  it('the pass reaches no server in a URL, stays in no history, and survives a redirect', async () => {
    const { page, site, publicUrl, form, portal, viaConnector } = await setUp();
    const asked = [];
    page.on(
      'request',
      (request) => request.url().startsWith(site.url) && asked.push(`${request.method()} ${request.url()}`),
    );
    await viaConnector();
    await seeText(page, /Admin area/);
    expect(asked.slice(0, 3)).toEqual([
      `GET ${site.loginUrl}`,
      `POST ${site.loginUrl}`,
      `GET ${site.url}/admin`,
    ]);
    await page.goBack();
    expect(page.url()).toBe(`${publicUrl}/`);

    await page.context().clearCookies();
    portal.answer = () => ({ status: 301, headers: { location: site.loginUrl } });
    await page.goto(`${portal.url}/#${(await form()).pass}`, { waitUntil: 'commit' });
    await seeText(page, /Admin area/);
  });

  it('the same without JavaScript, by visible buttons', async () => {
    const { page, viaConnector } = await setUp({ browser: { javaScriptEnabled: false } });
    await viaConnector();
    await press(page, 'Continue to the site');
    await press(page, 'Continue');
    await seeText(page, /Admin area/);
  });

  it.each(['Lax', 'Strict'])(
    'already signed in with a SameSite=%s cookie: a notice, and the same session',
    async (sameSite) => {
      const { page, site, viaConnector } = await setUp();
      await page.context().addCookies([{ name: 'user', value: 'admin', url: site.url, sameSite }]);
      await viaConnector();
      await seeText(page, /already signed in as First admin[\s\S]*Revoke access/);
      expect((await page.context().cookies(site.url)).map(({ name }) => name)).toEqual(['user']);
      await expectUsable(page, 'agent-already-signed-in');
    },
  );

  it("a host's Strict session cookie on the very first page", async () => {
    const hooks = {
      currentUser: ({ headers }) => userOfCookie(headers.cookie),
      signIn: (_user, _req, res) => res.cookie('own', '1', { sameSite: 'strict' }),
    };
    const { page, site, viaConnector } = await setUp({ hooks });
    const landing = page.waitForRequest(`${site.url}/admin`, { timeout: 60_000 });
    await viaConnector();
    expect((await (await landing).allHeaders()).cookie).toContain('own=1');
  });

  it('a forged pass: blocked, with Go back to the configured address', async () => {
    const { page, portal, form, links, postFrom } = await setUp();
    await postFrom(portal, forged(await form()));
    await seeText(page, BLOCKED);
    expect(await links()).toEqual({
      'Go back': `${portal.url}/portal`,
      'Contact support': 'https://help.vendor.example/new?error=security_check_failed',
      'Back to the site': '/admin',
    });
    await expectUsable(page, 'agent-blocked');
  });

  it('a used or expired login: not started, and the Connector can say why', async () => {
    const { page, site, clock, portal, publicUrl, form, links, postFrom, viaConnector, saas } = await setUp();
    const captured = await form();
    await page.route(site.loginUrl, async (route) => {
      await saas.core.db.write((tx) => tx.deleteFrom('tickets').execute());
      await route.continue();
    });
    await viaConnector();
    await seeText(page, /could not be started/);
    expect((await links())['Go back']).toBe(publicUrl);
    await expectUsable(page, 'agent-failed');
    await follow(page, 'See what failed');
    await seeText(page, /already used.*Paste the key again/);
    await expectUsable(page, 'connector-attempt');

    clock.advance(7 * DAY_MS);
    await postFrom(portal, captured);
    await seeText(page, /could not be started/);
  });

  it('from an unknown place or from nowhere: no Go back, and no trace of that place', async () => {
    const { page, portal, form, links, postFrom } = await setUp();
    const stranger = await stub();
    for (const [server, policy] of [[stranger], [portal, 'no-referrer']]) {
      await postFrom(server, forged(await form()), policy);
      await seeText(page, BLOCKED);
      expect(Object.keys(await links())).toEqual(['Back to the site', 'Contact support']);
      expect(await page.content()).not.toContain(new URL(server.url).host);
    }
  });

  it('a crafted URL: no failure screen and no banner', async () => {
    const { page, site } = await setUp();
    const query = '?action=trustedlogin&tl_error=login_failed&tl_notice=logged_in';
    for (const [url, text] of [
      [site.panelUrl, /^The sign-in form of the host$/],
      [site.loginUrl, /^$/],
      [`${site.url}/admin`, /^Nobody$/],
    ]) {
      await page.goto(url + query);
      await seeText(page, text);
    }
  });
});
