import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportKeys, replaceLicenses, requireTeam } from '@trustedlogin-node/connector';
import { openIdentifier } from '@trustedlogin-node/crypto';
import { expect, it } from 'vitest';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { ROOT_TOKEN, vaultStandIn } from '../stand-ins/vault.js';
import { querying } from '../support/postgres.js';
import { bytesBelow, DATABASES } from '../support/scratch.js';
import { relay, stub } from '../support/servers.js';
import { PASSWORD, signIn, startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { connectorHeaders, H, sha256 } from '../support/wire.js';
import { startSite } from '../support/world.js';

const LICENSE = 'MARKER-LICENSE-KEY';

const spellings = (secret) => [
  secret,
  Buffer.from(secret).toString('base64').slice(0, -4),
  ...(/^([0-9a-f]{2})+$/.test(secret) ? [Buffer.from(secret, 'hex').toString('latin1')] : []),
];
const cookiesOf = async (visitor, url) =>
  (await visitor.jar.getCookies(url)).map(({ value }) => value).filter((value) => value.length > 30);

it.each([...DATABASES, 'Vault'])(
  'no secret is in a log, URL, error, event or data file, with envelopes in %s',
  async (place) => {
    const [vault, elasticsearch, receiver] = [
      await vaultStandIn(),
      await elasticsearchStandIn(),
      await stub(),
    ];
    const database = place === 'postgres' ? place : 'sqlite';
    const saas = await startSaas({
      database,
      env: { ...elasticsearch.env, ...(place === 'Vault' && vault.env) },
    });
    const link = await relay(saas.url);
    const connector = await startConnector(link.url, { database });
    const owner = await saas.newOwner('owner@example.com');
    const totpSecret = owner.trail.map((page) => page.value('totp-secret')).find(Boolean);
    const webhookSecret = (
      await (
        await owner.open('/webhooks')
      ).submit('Save webhook', { url: `${receiver.url}/MARKER-HOOK-TOKEN` })
    ).value('webhook-secret');
    const { keys } = owner.wire;
    await (await owner.open('/settings')).submit('Save endpoint', { endpoint: '' });
    await connector.connect(keys);
    await replaceLicenses(connector.core, await requireTeam(connector.core, 1), [
      { email: 'a@example.com', license: LICENSE },
    ]);
    const support = await connector.signInAs('support@example.com', ['administrator']);
    const helpDesk = await (await support.get(`${connector.url}/teams/1/help-desks`)).submit(
      'Make a Help Scout secret',
    );
    const site = await startSite(
      { apiKey: keys.publicKey, saasUrl: link.url, website: connector.url },
      { config: { licenseKey: LICENSE } },
    );

    const accessKey = await site.grant({ message: 'MARKER-CUSTOMER-MESSAGE' });
    const handOff = await support.paste(LICENSE);
    const form = handOff.form('Continue').fields;
    await handOff.submit('Continue');
    const sessions = [...(await cookiesOf(support, site.url)), ...(await cookiesOf(owner, saas.url))];
    const body = '{"customer":{"email":"a@example.com"}}';
    const signature = createHmac('sha1', helpDesk.value('helpscout-secret')).update(body).digest('base64');
    expect(
      await (
        await fetch(helpDesk.value('helpscout-url'), {
          method: 'POST',
          body,
          headers: { 'x-helpscout-signature': signature },
        })
      ).text(),
    ).toContain(accessKey);

    // Failures are where secrets tend to be quoted.
    const stranger = new Visitor();
    const errors = [
      (await stranger.post(site.loginUrl, form)).html,
      (await new Visitor().get(`${connector.url}/?ak=${accessKey}&ak_account_id=1`)).html,
      (await signIn(saas.url, `${PASSWORD}@example.com`)).page.text,
      (await new Visitor().get(`${connector.url}/%ZZ${accessKey}`)).html,
      JSON.stringify(await owner.wire.asClient('sites', `{"accessKey": "${accessKey}", broken`)),
      JSON.stringify(await owner.wire.asClient('sites', { secretId: form.pass, siteUrl: keys.privateKey })),
    ];
    vault.sealed = true;
    if (place === 'Vault') errors.push((await support.paste(accessKey)).text);
    vault.sealed = false;
    await expect.poll(() => elasticsearch.documents().length).toBe(await saas.count('events'));

    const vendorKeys = JSON.parse(await exportKeys(connector.core)).keys[0];
    const posted = JSON.parse(link.requests.find(({ url }) => url.endsWith('/v1/sites')).body);
    const identifier = openIdentifier({ ...posted, publicKey: posted.clientPublicKey }, [
      vendorKeys.private_key,
    ]);
    const { authorization, 'x-tl-token': token } = connectorHeaders(keys);
    const secrets = [
      ...[
        identifier,
        H(site.loginUrl + identifier),
        form.pass.split('.')[1],
        accessKey,
        LICENSE,
        posted.identifier,
        'MARKER-CUSTOMER-MESSAGE',
        sha256(accessKey),
      ],
      ...[
        keys.publicKey,
        keys.privateKey,
        authorization.slice(7),
        token,
        vendorKeys.private_key,
        vendorKeys.sign_private_key.slice(0, 64),
      ],
      ...[
        PASSWORD,
        totpSecret,
        ...owner.recoveryCodes,
        ...sessions,
        webhookSecret,
        'MARKER-HOOK-TOKEN',
        helpDesk.value('helpscout-secret'),
        ROOT_TOKEN,
      ],
    ];
    expect(sessions.length).toBeGreaterThanOrEqual(3);
    const masterKeys = [saas, connector].map(
      ({ env }) => env.TL_MASTER_KEY ?? readFileSync(join(env.TL_DATA_DIR, 'master.key'), 'utf8').trim(),
    );
    const dumpOf = ({ env }) =>
      env.DATABASE_URL && querying(env.DATABASE_URL, "select database_to_xml(true, false, '')");
    const places = {
      dumps: JSON.stringify(await Promise.all([saas, connector].map(dumpOf))),
      logs: [...saas.logs, ...connector.logs, ...site.agent.logs].join(),
      URLs: [
        ...link.requests,
        ...vault.requests,
        ...[owner, support, stranger, site.admin].flatMap(({ trail }) => trail),
      ]
        .map(({ url }) => url)
        .join(),
      errors: errors.join(),
      events: JSON.stringify([
        await saas.events(owner.wire),
        elasticsearch.documents(),
        receiver.requests.map((request) => request.body),
      ]),
      Vault: JSON.stringify([...vault.secrets]),
      files: [saas.env.TL_DATA_DIR, connector.env.TL_DATA_DIR, site.folder].map(bytesBelow).join(),
    };
    expect([places.logs, place === 'postgres' ? places.dumps : places.files]).toEqual([
      expect.stringContaining('get-envelope'),
      expect.stringContaining(site.loginUrl),
    ]);
    for (const [name, text] of Object.entries(places)) {
      const sought = name === 'files' ? secrets : [...secrets, ...masterKeys];
      expect(
        sought.filter((secret) => spellings(secret).some((spelling) => text.includes(spelling))),
        name,
      ).toEqual([]);
    }
  },
);
