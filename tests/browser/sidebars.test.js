import { createHmac } from 'node:crypto';
import { expect, it } from 'vitest';
import { expectUsable, seeText, signInWith } from '../support/browser.js';
import { startDeskWorld } from '../support/desks.js';
import { inBrowser, newPage } from '../support/profiles.js';
import { stub } from '../support/servers.js';
import { PASSWORD } from '../support/services.js';

/** The desk's own page. The browser is handed it, and asks no server for it. */
async function parentAt(page, origin, html) {
  await page.route(`${origin}/**`, (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto(`${origin}/ticket`);
  await expect.poll(() => page.frames().length).toBe(2);
  return page.frames()[1];
}

const helpScout = (url, email) => `<iframe name="app-1" src="${url}" width="320"></iframe><script>
  onmessage = ({ data, source }) => {
    if (data.type === 'SET_APP_HEIGHT') document.querySelector('iframe').height = data.value;
    if (data.type === 'GET_APP_CONTEXT' && data.iframeId === 'app-1' && data.appId === '1')
      source.postMessage({ type: 'SEND_APP_CONTEXT', customer: { emails: [{ value: '${email}' }] }, conversation: { number: 2000 } }, '*');
  };</script>`;

const zendesk = (url, token, result) => `<iframe name="app" width="320"></iframe>
  <form method="post" action="${url}" target="app"><input type="hidden" name="token" value="${token}"></form><script>
  onmessage = ({ data, source }) => {
    const { key, id, request, params, appGuid } = JSON.parse(data);
    const answer = (message) => appGuid === 'guid-1' && source.postMessage(JSON.stringify(message), '*');
    if (key === 'iframe.handshake') answer({ key: 'zaf.app.registered', message: {} });
    if (request === 'get') answer({ id, result: Object.fromEntries(params.map((path) => [path, ${JSON.stringify(result)}[path]])) });
    if (request === 'invoke') document.querySelector('iframe').height = params.resize[0].height;
  };
  document.forms[0].submit();</script>`;

const PATS =
  /licensed\.example[\s\S]*ends in 3 days[\s\S]*claimed\.example[\s\S]*own claim[\s\S]*referenced\.example/;
const REFUSED = /signature is wrong, too old or used already/;
const HELP_SCOUT = 'https://secure.helpscout.net';
const ZENDESK = 'https://acme.zendesk.com';

async function newDeskPage() {
  // The stand-in has a public address, and the Connector is on loopback.
  return newPage({ permissions: ['local-network-access'] });
}

inBrowser('a sidebar', () => {
  it('in Help Scout lists the grants, logs in by way of the sign-in, and tells a leaked URL of nobody else', async () => {
    const { helpScoutUrl, keys, settings } = await startDeskWorld();
    const page = await newDeskPage();
    const open = (url, email = 'pat@shop.example') => parentAt(page, HELP_SCOUT, helpScout(url, email));
    const frame = await open(helpScoutUrl());
    await seeText(frame, PATS);
    await expect.poll(() => page.locator('iframe').getAttribute('height')).toMatch(/^\d{3}$/);
    expect(await frame.content()).not.toMatch(new RegExp(`${keys.source}|kims`));
    if (process.env.TEST_SCREENSHOTS)
      await page.locator('iframe').screenshot({ path: `${process.env.TEST_SCREENSHOTS}/sidebar.png` });

    const [tab] = await Promise.all([
      page.context().waitForEvent('page'),
      frame.getByRole('link').first().click(),
    ]);
    await signInWith(tab, { email: 'support@example.com', password: PASSWORD });
    await seeText(tab, /Log in to this site\?\s+licensed\.example/);

    const leaked = await open(helpScoutUrl(), 'kim@other.example');
    await seeText(leaked, /not who this sidebar was first opened for/);
    expect(await leaked.content()).not.toContain('kims');
    for (const url of [helpScoutUrl(1048, 'wrong'), helpScoutUrl().replace('=1048', '=2000')])
      await seeText(await open(url), REFUSED);
    await settings.submit('Make a Help Scout app secret');
    await seeText(await open(helpScoutUrl()), REFUSED);
  });

  it('in Help Scout stays as it is when the desk repeats itself, and shows nothing beside another conversation', async () => {
    const { helpScoutUrl, clock } = await startDeskWorld();
    const page = await newDeskPage();
    const frame = await parentAt(page, HELP_SCOUT, helpScout(helpScoutUrl(), 'pat@shop.example'));
    await seeText(frame, PATS);
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    const push = (value, number) =>
      page.evaluate((context) => frames[0].postMessage({ type: 'SEND_APP_CONTEXT', ...context }, '*'), {
        customer: { emails: [{ value }] },
        conversation: { number },
      });
    clock.advance(60 * 60_000);
    await push('pat@shop.example', 2000);
    await push('kim@other.example', 2001);
    await seeText(frame, /^This sidebar was opened for another conversation. Reload the page.$/);
    expect(asked).toEqual([]);
  });

  it('in Zendesk lists the grants, offers a link where there is none, and refuses wrong, stale and replayed tokens', async () => {
    const { zendeskUrl, zendeskToken, clock } = await startDeskWorld();
    const page = await newDeskPage();
    const pat = { 'ticket.requester.email': 'pat@shop.example', 'ticket.id': 1048 };
    const open = (token, ticket = pat, origin = ZENDESK) =>
      parentAt(page, origin, zendesk(zendeskUrl, token, ticket));
    const [token, stale] = [await zendeskToken(), await zendeskToken()];
    await seeText(await open(token), PATS);
    await expect.poll(() => page.locator('iframe').getAttribute('height')).toMatch(/^\d{3}px$/);
    await seeText(
      await open(await zendeskToken(), { 'ticket.id': 7 }),
      /no email address[\s\S]*\/request\/1\?ref=7/,
    );

    const blocked = page.waitForEvent('console', (line) => line.text().includes('frame-ancestors'));
    await open(await zendeskToken(), pat, 'https://other.zendesk.com');
    await blocked;
    for (const refused of [token, await zendeskToken({ iss: 'other.zendesk.com' })])
      await seeText(await open(refused), REFUSED);
    clock.advance(6 * 60_000);
    await seeText(await open(stale), REFUSED);
  });

  it('in FreeScout and Intercom, whose servers ask, shows as text and leads to the sign-in', async () => {
    const { settings, askIntercom, admin, connector, publicUrl } = await startDeskWorld();
    const setUp = await settings.submit('Make a FreeScout secret');
    const body = JSON.stringify({ customer: { email: 'pat@shop.example' }, ticket: { number: 1048 } });
    const headers = {
      'x-freescout-signature': createHmac('sha1', setUp.value('freescout-secret'))
        .update(body)
        .digest('base64'),
    };
    const desk = await stub(async ({ url }) => ({
      body:
        url === '/intercom'
          ? (await askIntercom({ contact: { email: 'kim@other.example' } })).items
              .map(({ title, action }) => `<a href="${action.url}">${title}</a>`)
              .join()
          : `<meta charset="utf-8">${(await (await fetch(setUp.value('freescout-url'), { method: 'POST', headers, body })).json()).html}`,
    }));
    const page = await newPage();
    await page.goto(`${desk.url}/freescout`);
    await seeText(page, PATS);
    expect(await page.locator('ul.c-sb-list.c-sb-list--two-line > li.c-sb-list-item').count()).toBe(3);

    await page.goto(`${desk.url}/intercom`);
    await page.getByRole('link').click();
    await signInWith(page, { email: 'admin@example.com', password: PASSWORD });
    await seeText(page, /Inbox[\s\S]*kims\.example/);
    await page.goto(
      (await admin.get(`${connector.url}/teams/1/help-desks`)).url.replace(connector.url, publicUrl),
    );
    await expectUsable(page, 'connector-help-desks-set-up');
    await page.goto(`${publicUrl}/request/1?ref=1048`);
    await expectUsable(page, 'connector-request');
  });
});
