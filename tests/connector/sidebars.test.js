import { generateKeyPairSync } from 'node:crypto';
import { saveTeam } from '@trustedlogin-node/connector';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { startDeskWorld, ZENDESK_KEYS } from '../support/desks.js';
import { DATABASES } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { noticedGrant, sha256 } from '../support/wire.js';

const PAT = { contact: { email: 'pat@shop.example' }, conversation: { id: '1048' } };
const local = ({ publicUrl, connector }, link) => link.replace(publicUrl, connector.url);

describe.each(DATABASES)('on %s', (database) => {
  it('finds by licence, contact address and reference, and every link needs a sign-in and a role', async () => {
    const world = await startDeskWorld({ database });
    const { askIntercom, keys, support, connector, clock, saas, wire, settings } = world;
    const shop = await stub(() => ({ body: { licenses: [{ key: 'KEY-1', status: 'expired' }, 'KEY-2'] } }));
    await settings.submit('Save shop', { url: shop.url });
    await wire.grant({
      accessKey: sha256('KEY-2'),
      siteUrl: 'https://wordpress.example',
      expiresAt: clock() / 1000 + 600,
    });

    const { items, components } = await askIntercom(PAT);
    expect(items.map(({ title, subtitle }) => `${title}: ${subtitle}`)).toEqual([
      'Log in to licensed.example: editor; ends in 3 days. Found by licence (expired).',
      'Log in to wordpress.example: Rights not known; ends in 10 minutes. Found by licence.',
      expect.stringMatching(
        /^Log in to claimed.example: editor; ends when revoked.*contact address: the customer’s own claim/,
      ),
      expect.stringMatching(/^Log in to referenced.example.*reference: the customer’s own claim/),
    ]);
    expect([
      JSON.stringify(components).match(keys),
      components.map(({ type }) => type),
      (await saas.events(wire)).at(-1).type,
    ]).toEqual([null, ['list'], 'grant.created']);

    const sales = await connector.signInAs('sales@example.com', ['sales']);
    const links = items.map(({ action }) => local(world, action.url));
    for (const link of links) {
      const [signedOut, refused, shown] = [
        await new Visitor().get(link),
        await sales.get(link),
        await support.get(link),
      ];
      expect([
        signedOut.url.endsWith('/sign-in'),
        refused.text.includes('.example'),
        shown.html.match(keys),
      ]).toEqual([true, false, null]);
      expect((await shown.submit('Log in')).text).toContain('You are being taken to');
    }

    await saveTeam(connector.core, { accountId: 1, inbox: false });
    expect((await askIntercom(PAT)).items.map(({ action }) => Boolean(action))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const older = await support.get(links[0]);
    clock.advance(12 * HOUR_MS);
    const again = await connector.signInAs('again@example.com');
    const { fields } = (await again.get(connector.url)).form('Sign out');
    expect(
      (await again.post(older.form('Log in').url, { ...older.form('Log in').fields, ...fields })).status,
    ).toBe(404);
  });

  it('keeps a frame with the customer that it was first opened for, also when two ask at once', async () => {
    const { helpScoutUrl, publicUrl } = await startDeskWorld({ database });
    async function ask(url, emails, reference) {
      const { attributes } = (await new Visitor().get(url)).root.querySelector('main');
      const body = JSON.stringify({ frame: attributes['data-tl-frame'], emails, reference });
      const { html } = await (
        await fetch(publicUrl + attributes['data-tl-ask'], { method: 'POST', body })
      ).json();
      return html.match(/\w+(?=\.example<\/a>)/g) ?? [];
    }
    expect(await ask(helpScoutUrl(), ['pat@shop.example'], 2000)).toEqual([
      'licensed',
      'claimed',
      'referenced',
    ]);
    expect(await ask(helpScoutUrl(), ['kim@other.example'], 2000)).toEqual(['referenced']);
    expect(await ask(helpScoutUrl(), ['kim@other.example', 'pat@shop.example'])).toEqual([
      'licensed',
      'claimed',
      'referenced',
    ]);
    const raced = await Promise.all(
      ['pat@shop.example', 'kim@other.example'].map((email) => ask(helpScoutUrl(9), [email])),
    );
    expect(raced.filter((sites) => sites.length > 0)).toHaveLength(1);
  });
});

it("with no grant, gives a link that leads to the customer's grant page with the reference", async () => {
  const world = await startDeskWorld();
  const { items } = await world.askIntercom({ contact: null, conversation: { id: 'a&b 7' } });
  expect(items.map(({ title }) => title)).toEqual([
    'No access has been granted. This customer has no email address.',
    'Send the customer this link',
  ]);
  const page = await world.site.admin.get(items[1].subtitle);
  expect((await page.submit('Go to my site', { site: 'javascript:alert(1)' })).status).toBe(422);
  expect((await page.submit('Go to my site', { site: `${world.site.url}/admin/orders` })).text).toMatch(
    /Grant access to Acme.*Reference a&b 7/,
  );
  const wordpress = await page.submit(
    'Go to my site',
    { site: 'blog.example', platform: 'wordpress' },
    { follow: false },
  );
  expect(wordpress.headers.get('location')).toBe(
    'https://blog.example/wp-login.php?action=trustedlogin&ns=acme-shop&ref=a%26b+7',
  );
});

it('refuses what Intercom did not sign, and a replay gets only the same customer until the secret changes', async () => {
  const { askIntercom, settings } = await startDeskWorld();
  const kim = { contact: { email: 'kim@other.example' } };
  const titles = async (...args) => (await askIntercom(...args)).items.map(({ title }) => title);
  expect([
    (await askIntercom(PAT, 'another-secret')).status,
    (await askIntercom(PAT, undefined, kim)).status,
  ]).toEqual([403, 403]);
  expect([await titles(kim), await titles(kim)]).toEqual(Array(2).fill(['Log in to kims.example']));
  await settings.submit('Save Intercom', { secret: 'the-next-secret' });
  expect(await titles(kim)).toEqual([expect.stringContaining('The signature is wrong')]);
});

it('takes a Zendesk token only once, from its own account, under the pasted key', async () => {
  const { zendeskUrl, zendeskToken, clock, settings } = await startDeskWorld();
  const open = async (token) => (await new Visitor().post(zendeskUrl, { token: await token })).status;
  const pem = ZENDESK_KEYS.publicKey.export({ type: 'spki', format: 'pem' });
  const wrong = [
    '',
    zendeskToken({}, generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey),
    zendeskToken({}, Buffer.from(pem), 'HS256'),
    zendeskToken({ iss: 'other.zendesk.com' }),
    zendeskToken({ aud: 'https://other.zendesk.com/api/v2/apps/installations/5.json' }),
    zendeskToken({ exp: clock() / 1000 - 31 }),
    zendeskToken({ exp: undefined }),
  ];
  for (const token of wrong) expect(await open(token)).toBe(403);
  const token = await zendeskToken();
  expect((await Promise.all([token, token, `${token}=`].map(open))).sort()).toEqual([200, 403, 403]);

  const privateKey = ZENDESK_KEYS.privateKey.export({ type: 'pkcs8', format: 'pem' });
  expect((await settings.submit('Save Zendesk', { subdomain: 'acme', publicKey: privateKey })).status).toBe(
    422,
  );
});

it("gives admins Zendesk's app", async () => {
  const { admin, support, connector, publicUrl, settings } = await startDeskWorld();
  const url = connector.url + settings.link('Download the app');
  const reply = await fetch(url, { headers: { cookie: await admin.jar.getCookieString(url) } });
  const files = unzipSync(new Uint8Array(await reply.arrayBuffer()));
  expect(JSON.parse(strFromU8(files['manifest.json']))).toMatchObject({
    author: { name: 'Acme', email: 'admin@example.com', url: publicUrl },
    defaultLocale: 'en',
    frameworkVersion: '2.0',
    signedUrls: true,
    location: { support: { ticket_sidebar: { url: `${publicUrl}/help-desks/1/zendesk` } } },
  });
  expect([Object.keys(files), (await support.get(url)).status]).toEqual([
    ['manifest.json', 'translations/en.json'],
    403,
  ]);
});

it('begins a list that Intercom may cut off with its total, and a way to the rest', async () => {
  const { askIntercom, wire, clock, collect, publicUrl } = await startDeskWorld();
  for (const _ of [1, 2]) await wire.post(noticedGrant(wire, { at: clock() / 1000, reference: '1048' }));
  await collect();
  const { items } = await askIntercom(PAT);
  expect([items.length, items[0].title, items[0].action.url]).toEqual([6, '5 grants', `${publicUrl}/inbox`]);
});
