// Help desks as their documentation describes them. No vendor's product is involved.
import { createHmac, generateKeyPairSync, randomUUID } from 'node:crypto';
import { replaceLicenses, requireTeam, saveTeam } from '@trustedlogin-node/connector';
import { SignJWT } from 'jose';
import { startWholeWorld } from './whole.js';
import { noticedGrant, sha256 } from './wire.js';

export const ZENDESK_KEYS = generateKeyPairSync('rsa', { modulusLength: 2048 });
const INTERCOM_SECRET = 'the-client-secret';

/** A Connector with every desk set up. Pat has a licence, and a grant that each of three things finds; Kim has one. */
export async function startDeskWorld(options) {
  const world = await startWholeWorld(options);
  const { connector, wire, clock } = world;
  const admin = await world.asAdmin();
  const settings = await admin.get(`${connector.url}/teams/1/help-desks`);
  await settings.submit('Save Intercom', { secret: INTERCOM_SECRET });
  const publicKey = ZENDESK_KEYS.publicKey.export({ type: 'spki', format: 'pem' }).replaceAll('\n', ' ');
  await settings.submit('Save Zendesk', { subdomain: 'https://Acme.zendesk.com/agent', publicKey });
  const page = await settings.submit('Make a Help Scout app secret');
  await saveTeam(connector.core, { accountId: 1, namespace: 'acme-shop' });
  await replaceLicenses(connector.core, await requireTeam(connector.core, 1), [
    { email: 'pat@shop.example', license: 'KEY-1' },
  ]);

  const at = clock() / 1000;
  const grants = [
    noticedGrant(wire, {
      at,
      siteUrl: 'https://licensed.example',
      accessKey: sha256('KEY-1'),
      expiresAt: at + 3 * 86_400,
    }),
    noticedGrant(wire, { at, siteUrl: 'https://claimed.example', contact: 'Pat@Shop.example' }),
    noticedGrant(wire, { at, siteUrl: 'https://referenced.example', reference: '#1048' }),
    noticedGrant(wire, {
      at,
      siteUrl: 'https://kims.example',
      contact: 'kim@other.example',
      reference: '2000',
    }),
  ];
  for (const grant of grants) await wire.post(grant);
  await world.collect();

  return {
    ...world,
    admin,
    settings,
    /** Everything that must never be in a sidebar. */
    keys: new RegExp(
      ['KEY-1', ...grants.flatMap(({ accessKey, secretId }) => [accessKey, secretId])].join('|'),
    ),

    /** The JSON that is signed is written out as PHP writes it. */
    helpScoutUrl(number = 1048, secret = page.value('helpscout-app-secret')) {
      const signed = `{"conversation-number":"${number}","user-id":"7","10":"a\\/b \\u00f1"}`;
      const signature = createHmac('sha1', secret).update(signed).digest('base64');
      return `${page.value('helpscout-app-url')}?conversation-number=${number}&X-HelpScout-Signature=${signature}&user-id=7&10=a%2Fb+%C3%B1`;
    },

    zendeskUrl: `${world.publicUrl}/help-desks/1/zendesk?origin=https%3A%2F%2Facme.zendesk.com&app_guid=guid-1`,
    zendeskToken: (claims, key = ZENDESK_KEYS.privateKey, alg = 'RS256') =>
      new SignJWT({
        iss: 'acme.zendesk.com',
        aud: 'https://acme.zendesk.com/api/v2/apps/installations/5.json',
        exp: clock() / 1000 + 300,
        jti: randomUUID(),
        ...claims,
      })
        .setProtectedHeader({ alg })
        .sign(key),

    async askIntercom(payload, secret = INTERCOM_SECRET, sent = payload) {
      const signature = createHmac('sha256', secret).update(JSON.stringify(payload)).digest('hex');
      const reply = await fetch(page.value('intercom-url'), {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-body-signature': signature },
        body: JSON.stringify(sent),
      });
      const { components } = (await reply.json()).canvas.content;
      return { status: reply.status, components, items: components[0].items };
    },
  };
}
