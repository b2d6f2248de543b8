import { expect, it } from 'vitest';
import { secretLinkOf } from '../support/staff.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

const browserIn = (language) => new Visitor({ 'accept-language': language });
const setUp = (env) => startConnectorWorld({ env: { TL_CONTACT_NAMESPACE: 'acme-shop', ...env } });

it("shows a secret link and each of its errors in the holder's language, and staff's pages in English", async () => {
  const { connector, support } = await setUp({ TL_RATE_LIMIT: 'true' });
  const link = hex(32);
  const { path } = await secretLinkOf(connector, support, { link, hasPassphrase: 'true' });
  const holder = browserIn('sv, de;q=0.8');
  const page = await holder.get(connector.url + path);
  expect(page.text).toMatch(/von Support one und lässt sich bis \d+\. \S+ 20\d\d, .* UTC einmal öffnen/);
  expect(page.headers.get('cache-control')).toBe('no-store');
  const said = async (fields) =>
    JSON.parse((await page.submit('Anzeigen', { link, proof: hex(32), ...fields })).html).message;
  for (const [fields, message] of [
    [{ _csrf: 'old' }, /Formular ist abgelaufen/],
    [{ proof: 'x' }, /nicht gelesen/],
    [{ link: hex(32) }, /gekürzt oder verändert/],
    ...[/4 Versuche/, /3 Versuche/, /2 Versuche/, /1 Versuch\./, /letzte/, /bereits genutzt/].map((each) => [
      {},
      each,
    ]),
  ])
    expect(await said(fields)).toMatch(message);
  for (let tries = 0; tries < 60; tries++) await said();
  expect(await said()).toBe('Zu viele Versuche. Versuchen Sie es in 10 Minuten erneut.');
  expect((await holder.get(`${connector.url}/s/cut`)).text).toMatch(/Hier ist nichts.*gekürzt/);

  support.headers = { 'accept-language': 'de' };
  expect((await support.get(`${connector.url}/secrets`)).html).toMatch(/<html lang="en">.*needs JavaScript/s);
});

it("leads to the customer's site in their language, and keeps what they typed", async () => {
  const { connector, wire } = await setUp();
  const customer = browserIn('de');
  const url = `${connector.url}/request/${wire.keys.accountId}`;
  const page = await customer.get(url);
  const refused = await page.submit('Zu meiner Website', { site: 'no address' });
  expect([refused.status, refused.html]).toEqual([422, expect.stringContaining('value="no address"')]);
  expect(refused.root.querySelectorAll('.tl-problem, .tl-bad').map(({ text }) => text)).toEqual(
    Array(2).fill('Geben Sie die Adresse Ihrer Website ein, etwa shop.example.com.'),
  );
  expect((await page.submit('Zu meiner Website', { _csrf: 'old' })).text).toContain('ist abgelaufen');
  expect((await customer.get(`${url}0`)).text).toContain('Diese Seite gibt es nicht.');
  expect((await browserIn('*;q=x,"').get(url)).text).toContain('Grant access to');
});

it("serves the contact form's script in the language of its address, or else of the browser, and tells caches", async () => {
  const { connector } = await setUp();
  for (const [query, browser, text] of [
    ['', 'de', 'Der Zugriff ist widerrufen.'],
    ['?lang=en', 'de', 'Access is revoked.'],
    ['?lang=de', 'en', 'Der Zugriff ist widerrufen.'],
    ['?lang=%22&lang=x', 'en', 'Access is revoked.'],
  ]) {
    const { html, headers } = await browserIn(browser).get(`${connector.url}/request-access.js${query}`);
    expect([html.includes(text), headers.get('vary')]).toEqual([true, 'Accept-Language']);
  }
});
