import { createHmac } from 'node:crypto';
import { parse } from 'node-html-parser';
import { Webhook } from 'standardwebhooks';
import { describe, expect, it } from 'vitest';
import { DATABASES } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { sha256 } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

async function setUp(name, options) {
  const world = await startConnectorWorld(options);
  const admin = await world.asAdmin();
  const id = name.replace(' ', '').toLowerCase();
  const page = await (await admin.get(`${world.connector.url}/teams/1/help-desks`)).submit(
    `Make a ${name} secret`,
  );
  const sign = (body) =>
    createHmac('sha1', page.value(`${id}-secret`))
      .update(body)
      .digest('base64');
  const ask = async (body, signature = sign(body), url = page.value(`${id}-url`)) => {
    const reply = await fetch(url, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', [`x-${id}-signature`]: signature },
    });
    const answer = await reply.json();
    expect(answer.status).toBe(reply.status);
    return {
      ...answer,
      links: parse(answer.html)
        .querySelectorAll('a')
        .map((link) => link.getAttribute('href')),
    };
  };
  const upload = (bytes, columns = {}) => {
    const { url, fields } = page.form('Upload licences');
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...fields, ...columns }))
      if (name !== 'file') body.set(name, value);
    body.set('file', new Blob([bytes], { type: 'text/csv' }), 'licenses.csv');
    return admin.request(url, { method: 'POST', body });
  };
  return {
    ...world,
    page,
    sign,
    ask,
    upload,
    callback: page.value(`${id}-url`),
    askFor: (email) => ask(JSON.stringify({ customer: { email } })),
  };
}

describe.each(['Help Scout', 'FreeScout'])('%s', (name) => {
  it('verifies the bytes as sent, however they are escaped', async () => {
    const { ask, sign, callback } = await setUp(name);
    const literal =
      '{"customer":{"fname":"Muñoz","emails":["a@example.com"],"photoUrl":"https://x.example/a"}}';
    const escaped = literal.replace('ñ', '\\u00f1').replaceAll('/', '\\/');
    const replies = [
      await ask(literal),
      await ask(escaped),
      await ask(literal.replace('a@', 'b@'), sign(literal)),
      await ask(literal, ''),
      await ask(literal, undefined, callback.replace('id=1', 'id=2')),
      await ask('{'),
    ];
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 403, 403, 403, 422]);
  });
});

it.each(DATABASES)(
  'on %s, lists a link for each grant of an uploaded licence, and fetches no envelope',
  async (database) => {
    const { saas, wire, support, connector, publicUrl, ask, askFor, upload } = await setUp('Help Scout', {
      database,
    });
    const accessKey = sha256('KEY-1');
    const grants = [
      await wire.grant({ accessKey }),
      await wire.grant({ accessKey, siteUrl: 'https://second.example' }),
    ];
    expect(
      (
        await upload(
          Buffer.from('\uFEFFEmail;Licence key\r\nA@example.com;KEY-1\r\nb@example.com;KEY-2', 'utf16le'),
        )
      ).text,
    ).toContain('Licences stored: 2');
    expect((await upload('email,license\nc@example.com,KEY-3\nnobody,KEY-4')).text).toMatch(
      /Line 3 .*replaces the 2 stored/,
    );

    const { links, html } = await ask(
      JSON.stringify({ customer: { emails: ['other@example.com', 'a@EXAMPLE.com'] } }),
    );
    expect(links).toEqual(
      grants.map(() => expect.stringContaining(`${publicUrl}/?ak=${accessKey}&ak_account_id=1`)),
    );
    expect(html).not.toMatch(
      new RegExp(
        grants.flatMap(({ secretId, form }) => [secretId, form.identifier, form.endpoint]).join('|'),
      ),
    );
    expect((await saas.events(wire)).at(-1).type).toBe('grant.created');
    expect(
      (await support.get(links[1].replace(publicUrl, connector.url))).root
        .querySelectorAll('h2')
        .map(({ text }) => text),
    ).toEqual(['second.example']);
    expect([(await askFor('b@example.com')).html, (await askFor('c@example.com')).html]).toEqual([
      expect.stringContaining('No access has been granted'),
      expect.stringContaining('No licence is known'),
    ]);
    expect((await upload(Buffer.alloc(5 * 1024 * 1024 + 1, 'x'))).status).toBe(413);
  },
);

it.each(DATABASES)(
  'takes the columns that the admin names, and keeps only the last upload, on %s',
  async (database) => {
    const { wire, upload, askFor, connector } = await setUp('FreeScout', { database });
    await wire.grant({ accessKey: sha256('KEY-1') });
    const many = Array.from({ length: 1200 }, (_, n) => `old-${n}@example.com,KEY-1`);
    expect((await upload(['email,license', ...many].join('\n'))).text).toContain('Licences stored: 1200');
    const file = "Kunde,Schlüssel\nsam.o\\'neill@shop.example,KEY-1";
    expect((await upload(file)).text).toContain('say what those columns are called');
    await upload(file, { emailColumn: 'Kunde', licenseColumn: 'Schlüssel' });
    expect([
      (await askFor("sam.o'neill@shop.example")).links.length,
      (await askFor('old-1@example.com')).links.length,
      (await connector.core.db.read.selectFrom('licenses').select('edition').execute()).length,
    ]).toEqual([1, 0, 1]);
  },
);

it('asks the shop with a signed call, and says so when a firewall answers instead', async () => {
  const { page, wire, askFor } = await setUp('FreeScout');
  await wire.grant({ accessKey: sha256('SHOP-1') });
  const shop = await stub(() => ({ body: { licenses: ['SHOP-1'] } }));
  const secret = (await page.submit('Save shop', { url: shop.url })).value('shop-secret');
  expect((await askFor('a@example.com')).links).toHaveLength(1);
  const [{ body, headers }] = shop.requests;
  expect(new Webhook(secret).verify(body, headers)).toEqual({ accountId: 1, emails: ['a@example.com'] });
  shop.answer = () => ({ status: 403, body: '<html>Blocked</html>' });
  expect(await askFor('a@example.com')).toMatchObject({
    links: [],
    html: expect.stringContaining('The shop answered HTTP 403'),
  });
});

it('does not call a shop at a private address', async () => {
  const { page, askFor } = await setUp('FreeScout', { env: { TL_ALLOW_PRIVATE_NETWORK: 'false' } });
  const shop = await stub();
  expect((await page.submit('Save shop', { url: shop.url })).status).toBe(422);
  await page.submit('Save shop', { url: `https://localhost:${new URL(shop.url).port}/` });
  expect([(await askFor('a@example.com')).html, shop.requests]).toEqual([
    expect.stringContaining('not at a public HTTPS address'),
    [],
  ]);
});
