import { importKeys, importTeams, parseKeyFile, parseTeamFile } from '@trustedlogin-node/connector';
import { expect, it } from 'vitest';
import { fixture } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { startConnector, startSaas } from '../support/services.js';
import { startConnectorWorld, startSite } from '../support/world.js';

const { requests, grants, team, connectorKeysOption, connectorTeamsOption } = fixture('wordpress.json');
const bytesOf = (value) => Buffer.from(JSON.stringify(value));

/** A request with each value of its body replaced by its type. */
const shapeOf = ({ method, url, path = url, headers, body }) => ({
  line: `${method} ${path.replace(/[0-9a-f]{32}/, ':secretId')}`,
  headers: ['accept', 'content-type', 'authorization', 'x-tl-token'].map((name) => headers[name]),
  body: body && JSON.parse(body, (_, value) => (typeof value === 'object' ? value : typeof value)),
});

it("takes over from WordPress: the same requests, to a SaaS without our additions, open WordPress's grant", async () => {
  const { secretId, identifier, siteUrl, clientPublicKey, nonce, accessKey, metaData } = JSON.parse(
    requests[1].body,
  );
  const plain = await stub(({ url }) => {
    if (url.endsWith('/accounts/7')) return { body: { id: 7, name: 'Acme', status: 'active' } };
    if (url.endsWith('/sites/')) return { body: { [accessKey]: [secretId] } };
    if (url.endsWith('/get-envelope'))
      return { body: { identifier, siteUrl, publicKey: clientPublicKey, nonce, metaData } };
    return { status: 404, body: '<html>Not found</html>' };
  });
  const connector = await startConnector(plain.url);
  await importKeys(connector.core, parseKeyFile(bytesOf(connectorKeysOption)));
  await importTeams(connector.core, parseTeamFile(bytesOf(connectorTeamsOption)));
  const admin = await connector.signInAs('admin@example.com', ['administrator']);
  expect((await (await admin.get(`${connector.url}/teams/7`)).submit('Check the connection')).text).toContain(
    'Connected',
  );

  const { url, fields } = (await admin.paste(accessKey)).form('Continue');
  expect([url, fields]).toEqual([
    `${siteUrl}/`,
    { action: 'trustedlogin', endpoint: grants[0].endpoint, identifier: grants[0].identifier },
  ]);
  const sent = plain.requests.filter(({ method }) => method === 'POST').slice(-3);
  const recorded = requests.filter(({ from }) => from === 'connector');
  expect(sent.map(shapeOf)).toEqual(recorded.map(shapeOf));
  expect(sent[1].body).toBe(recorded[1].body);
  expect((await admin.get(`${connector.url}/teams/7/help-desks`)).value('helpscout-secret')).toBe(
    '5b56f916c095991d',
  );
});

it("the agent's requests have the fields of the WordPress client's", async () => {
  const plain = await stub(({ url }) => ({
    status: url.includes('rest_route') ? 200 : 201,
    body: { success: true, publicKey: connectorKeysOption.public_key },
  }));
  const site = await startSite({ apiKey: team.publicKey, saasUrl: plain.url, website: plain.url });
  await site.grant({ ref: '4711' });
  await site.revoke();
  expect(plain.requests.filter(({ method }) => method !== 'GET').map(shapeOf)).toEqual(
    [requests[1], requests.at(-1)].map(shapeOf),
  );
});

it('once it has seen a signing key, refuses unsigned and newly signed envelopes until an admin accepts', async () => {
  const { connector, support, wire, link, asAdmin } = await startConnectorWorld();
  const { accessKey } = await wire.grant();
  link.intercept = async (request, forward) => {
    const reply = request.url.endsWith('pubkey') ? { status: 404 } : await forward(request);
    return request.url.endsWith('get-envelope')
      ? { body: { ...JSON.parse(reply.body), signature: undefined } }
      : reply;
  };
  expect((await support.paste(accessKey)).text).toContain('lacks the signature');

  // The same team on a SaaS with another master key, and so another signing key.
  const moved = await startSaas();
  await moved.newKeys(wire.keys);
  link.intercept = async ({ url, method, headers: { authorization, 'x-tl-token': token = '' }, body }) => {
    const reply = await fetch(moved.url + url, {
      method,
      headers: { authorization, 'x-tl-token': token, 'content-type': 'application/json' },
      body: body || undefined,
    });
    return { status: reply.status, body: await reply.text() };
  };
  const grant = await wire.at(moved.url).grant();
  expect((await support.paste(grant.accessKey)).text).toContain('lacks the signature');

  const keysPage = await (await asAdmin()).get(`${connector.url}/keys`);
  expect((await keysPage.submit('Accept the new key')).status).toBe(422);
  expect((await keysPage.submit('Accept the new key', { confirm: 'on', key: 'ab'.repeat(32) })).status).toBe(
    409,
  );
  await keysPage.submit('Accept the new key', { confirm: 'on' });
  expect((await support.paste(grant.accessKey)).form('Continue').fields).toEqual(grant.form);
});
