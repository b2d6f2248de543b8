// The rows of docs/security.md. Those on database dumps are in secrets.test.js.

import { DAY_MS } from '@trustedlogin-node/protocol';
import { setEndpoint } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import {
  attemptOf,
  clientHeaders,
  connectorHeaders,
  H,
  hex,
  newVendor,
  sealedGrant,
  sha256,
  visitOf,
  wireOf,
} from '../support/wire.js';
import { factsOf, startAgentWorld, startConnectorWorld } from '../support/world.js';

const statuses = (...replies) => replies.map(({ status }) => status);

describe('a tampered SaaS', () => {
  /** It holds the signing key, so what it changes is signed again. */
  async function pasteTampered(change, resign = true) {
    const { saas, link, wire, support } = await startConnectorWorld();
    const [grant, other] = [
      await wire.grant(),
      await wire.grant({ siteUrl: 'https://other-customer.example' }),
    ];
    link.intercept = async (request, forward) => {
      const reply = await forward(request);
      if (!request.url.endsWith('get-envelope')) return reply;
      const envelope = { ...JSON.parse(reply.body), ...change(other) };
      return { body: resign ? { ...envelope, signature: await saas.core.signEnvelope(envelope) } : envelope };
    };
    const page = await support.paste(grant.accessKey);
    return {
      status: page.status,
      leaked: [grant, other].some(({ form }) => page.html.includes(form.identifier)),
    };
  }

  it('cannot swap the site URL or the envelope', async () => {
    expect(await pasteTampered(() => ({}))).toEqual({ status: 200, leaked: true });
    expect(await pasteTampered(() => ({ siteUrl: 'https://thief.example' }))).toEqual({
      status: 502,
      leaked: false,
    });
    const swapped = ({ identifier, nonce, siteUrl, clientPublicKey }) => ({
      identifier,
      nonce,
      siteUrl,
      publicKey: clientPublicKey,
    });
    expect(await pasteTampered(swapped)).toEqual({ status: 502, leaked: false });
  });

  it('cannot be imitated on the way, even in the metadata', async () => {
    expect(await pasteTampered(() => ({ metaData: { reference_id: 'forged' } }), false)).toEqual({
      status: 502,
      leaked: false,
    });
  });

  it('cannot make the Connector open a script address', async () => {
    const unsigned = (request, forward) =>
      request.url.endsWith('pubkey') ? { status: 404 } : forward(request);
    const { link, wire, support } = await startConnectorWorld({ intercept: unsigned });
    const { accessKey, secretId, identifier, nonce, siteUrl, clientPublicKey } = sealedGrant(
      wire.vendor.publicKey,
      { siteUrl: 'javascript:alert(1)' },
    );
    const forged = ({ url }) => ({
      body: url.endsWith('get-envelope')
        ? { identifier, nonce, siteUrl, publicKey: clientPublicKey }
        : { [accessKey]: [secretId] },
    });
    link.intercept = (request) => unsigned(request, forged);
    const page = await support.paste(accessKey);
    expect([page.text, page.html.includes('javascript:'), link.requests.at(-1).url]).toEqual([
      expect.stringContaining('not an http:// or https:// one'),
      false,
      expect.stringContaining('get-envelope'),
    ]);
  });

  it('cannot keep a support user in whom the customer has revoked', async () => {
    const { site, link, formFor } = await startAgentWorld();
    const form = await formFor(await site.grant());
    link.intercept = ({ method }) =>
      method === 'DELETE' ? { status: 201, body: { success: true } } : { status: 204 };
    await site.revoke();
    expect((await new Visitor().post(site.loginUrl, form)).status).toBe(403);
  });
});

it("someone who can write to the SaaS's database cannot move an envelope to another grant", async () => {
  const saas = await startSaas();
  const [victim, thief] = [await saas.newTeam(), await saas.newTeam()];
  const [wanted, own] = [await victim.grant(), await thief.grant()];
  await saas.core.db.write(async (tx) => {
    const { envelope } = await tx
      .selectFrom('grants')
      .select('envelope')
      .where('secretId', '=', wanted.secretId)
      .executeTakeFirst();
    await tx.updateTable('grants').set({ envelope }).where('secretId', '=', own.secretId).execute();
  });
  expect((await thief.fetch(own)).status).toBe(503);
});

describe('the public API key', () => {
  async function setUp() {
    const saas = await startSaas();
    const wire = await saas.newTeam();
    const { accountId, publicKey } = wire.keys;
    return {
      wire,
      grant: await wire.grant(),
      thief: wireOf(saas.url, { accountId, publicKey, privateKey: publicKey }, wire.vendor),
    };
  }

  it('reads nothing and logs nobody in', async () => {
    const { wire, grant, thief } = await setUp();
    const asBearer = await wire.call('POST', 'accounts/1/sites', clientHeaders(wire.keys), {
      searchKeys: [grant.accessKey],
    });
    expect(
      statuses(asBearer, await thief.lookUp(grant), await thief.fetch(grant), await thief.verify(grant)),
    ).toEqual([403, 403, 403, 403]);
  });

  it("replaces no other's grant", async () => {
    const { wire, grant, thief } = await setUp();
    await thief.grant({ accessKey: grant.accessKey, siteUrl: grant.siteUrl });
    expect(
      (
        await thief.post(
          sealedGrant(wire.vendor.publicKey, { siteUrl: 'https://thief.example', secretId: grant.secretId }),
        )
      ).status,
    ).toBe(409);
    expect((await wire.lookUp(grant)).body[grant.accessKey][0]).toBe(grant.secretId);
    expect(wire.vendor.open((await wire.fetch(grant)).body)).toBe(grant.form.identifier);
  });

  it('does not pause the team with sites of its own, or with ended grants', async () => {
    const { wire, grant, thief } = await setUp();
    for (const name of ['a', 'b', 'c']) {
      await thief.bruteForce({ siteUrl: `https://${name}.invented.example` });
      await thief.bruteForce(await thief.grant({ siteUrl: `https://${name}.thief.example` }));
      const ended = await wire.grant({ siteUrl: `https://${name}.former.example` });
      await wire.fetch(ended);
      await wire.revoke(ended);
      await thief.bruteForce(ended);
    }
    expect((await wire.lookUp(grant)).status).toBe(200);
  });
});

it("a team's private key fetches no envelope without the Connector's signing key, and cannot move the endpoint", async () => {
  const saas = await startSaas();
  const wire = await saas.newTeam();
  const grant = await wire.grant();
  const thief = wireOf(saas.url, wire.keys, newVendor());
  const ownServer = await stub(() => ({ body: { signatureKey: thief.vendor.signatureKey } }));
  await thief.connect(`${ownServer.url}/wp-json/`);
  expect([
    ...statuses(await thief.fetch(grant), await thief.verify(grant)),
    ownServer.requests.length,
  ]).toEqual([403, 403, 0]);
  await setEndpoint(saas.core, await saas.teamOf(wire), `${ownServer.url}/wp-json/`, {});
  expect((await thief.fetch(grant)).status).toBe(200);
});

it('an access key alone opens nothing, at the Connector or at the site', async () => {
  const { connector, wire } = await startConnectorWorld();
  const grant = await wire.grant();
  const stranger = new Visitor();
  const { _csrf } = (await stranger.get(`${connector.url}/?ak=${grant.accessKey}&ak_account_id=1`)).form(
    'Sign in',
  ).fields;
  await stranger.post(`${connector.url}/open`, { _csrf, key: grant.accessKey });
  expect(
    stranger.trail.filter(({ html }) => html.includes(grant.form.identifier) || html.includes(grant.siteUrl)),
  ).toEqual([]);

  const { site } = await startAgentWorld();
  const identifier = await site.grant();
  expect(
    (
      await stranger.post(site.loginUrl, {
        action: 'trustedlogin',
        endpoint: H(site.loginUrl + identifier),
        identifier,
      })
    ).text,
  ).toContain('Host got');
});

it('a captured login form works once, within ten minutes, and on record', async () => {
  const { site, formFor, clock } = await startAgentWorld();
  const accessKey = await site.grant();
  const post = async (form) => (await new Visitor().post(site.loginUrl, form)).status;
  const form = await formFor(accessKey);
  expect([await post(form), await post(form)]).toEqual([200, 403]);
  await formFor(accessKey);
  clock.advance(600_000);
  expect(await post(form)).toBe(403);
  expect((await site.admin.get(site.url + (await site.panel()).link('View activity'))).rows()).toHaveLength(
    1,
  );
});

it('a nonce cannot be replayed: not in another spelling, on another grant, or a month later', async () => {
  const clock = testClock();
  const saas = await startSaas({ clock });
  const wire = await saas.newTeam();
  const [grant, other] = [await wire.grant(), await wire.grant()];
  const [proof, wasted] = [wire.vendor.proof(), wire.vendor.proof()];
  expect(statuses(await wire.fetch(grant, proof), await wire.fetch({ secretId: hex(16) }, wasted))).toEqual([
    200, 404,
  ]);
  clock.advance(30 * DAY_MS - 1);
  await saas.runJobs();
  const replays = [
    await wire.fetch(grant, proof),
    await wire.fetch(other, proof),
    await wire.fetch(grant, { ...proof, nonce: `${proof.nonce}==` }),
    await wire.fetch(grant, wasted),
  ];
  expect(replays.map(({ body }) => body.error)).toEqual(Array(4).fill('nonce_used'));
});

describe("another team's credentials, on every route of the route table,", () => {
  async function setUp() {
    const saas = await startSaas();
    const [victim, rival] = [
      await saas.newOwner('victim@example.com', 'Victim'),
      await saas.newOwner('rival@example.com', 'Rival'),
    ];
    const grant = await victim.wire.grant({ siteUrl: 'https://victim-customer.example' });
    await victim.wire.fetch(grant);
    const attemptId = (await victim.wire.report(grant)).body.id;
    const invitation = (
      await (await victim.open('/members')).submit('Make invitation', { email: 'victim-invitee@example.com' })
    ).value('invitation');
    const { id } = (await victim.open('/members')).form('Withdraw').fields;
    const before = await saas.events(victim.wire);
    async function expectUntouched(replies) {
      expect(replies.filter((text) => /victim|[0-9a-f]{128}/i.test(text))).toEqual([]);
      expect(await saas.events(victim.wire)).toEqual(before);
      expect(
        statuses(await victim.wire.verify(grant), await victim.open(), await new Visitor().get(invitation)),
      ).toEqual([204, 200, 200]);
    }
    const routes = (pattern) =>
      saas.routes.filter((route) => pattern.test(route)).map((route) => route.split(' '));
    return { saas, victim, rival, grant, attemptId, id, routes, expectUntouched };
  }

  // Not check-sessions: whoever holds a secretId may ask that, with no other credential.
  it('reach nothing through the API', async () => {
    const { saas, victim, rival, grant, attemptId, routes, expectUntouched } = await setUp();
    const [theirs, ours] = [connectorHeaders(victim.wire.keys), connectorHeaders(rival.wire.keys)];
    const credentials = [
      clientHeaders(rival.wire.keys),
      ours,
      { ...ours, authorization: theirs.authorization },
      { ...ours, 'x-tl-token': theirs['x-tl-token'] },
    ];
    const replies = [];
    const table = routes(/^(GET|POST|DELETE) \/api\/v1\/(?!openapi|envelope-signing|.*check-sessions)/);
    expect(table).toHaveLength(13);
    for (const [method, route] of table) {
      for (const [accountId, headers] of [1, 2].flatMap((each) => credentials.map((sent) => [each, sent]))) {
        const body = {
          ...grant.body,
          ...visitOf(grant.siteUrl),
          ...attemptOf(),
          ...rival.wire.vendor.proof(),
          user: { id: 1 },
          searchKeys: [grant.accessKey],
          secretIds: [grant.secretId],
          done: [1],
          api_endpoint: 'https://rival.example/',
        };
        const path = route
          .replace(':accountId', accountId)
          .replace(':secretId', grant.secretId)
          .replace(':attemptId', attemptId);
        const reply = await fetch(saas.url + path, {
          method,
          headers,
          body: method === 'GET' ? undefined : JSON.stringify(body),
        });
        replies.push((await reply.text()).replace(grant.secretId, 'victim'));
        if (
          route.includes(':secretId') ||
          route.includes(':attemptId') ||
          (accountId === 1 && route.includes(':accountId'))
        )
          expect([401, 403, 404], route).toContain(reply.status);
      }
    }
    await expectUntouched(replies);
  });

  it('reach nothing through the dashboard', async () => {
    const { saas, rival, grant, id, routes, expectUntouched } = await setUp();
    const { _csrf } = (await rival.open('/settings')).form('Pause').fields;
    const table = routes(/^(GET|POST) \/teams\/:accountId/);
    expect(table.length).toBeGreaterThan(20);
    const replies = [];
    for (const accountId of [1, 2]) {
      for (const [method, route] of table) {
        const url = saas.url + route.replace(':accountId', accountId);
        const page = await (method === 'GET'
          ? rival.get(url)
          : rival.post(url, { _csrf, id, secretId: grant.secretId, userId: 1, name: 'x' }));
        if (accountId === 1) expect(page.status, route).toBe(404);
        replies.push(page.html);
      }
    }
    await expectUntouched(replies);
  });
});

it('a support user cannot grant, extend, outstay or forge, even where the host takes them for an admin', async () => {
  const { site, logIn, clock } = await startAgentWorld({
    hooks: {
      currentUser: ({ headers }) => (headers.cookie ? { id: 1, name: 'Admin', canGrant: true } : null),
    },
  });
  const accessKey = await site.grant({ hours: 1 });
  const { url, fields } = (await site.panel()).form('Extend access');
  const support = await logIn(accessKey);
  const cookie = await support.jar.getCookieString(site.url);
  expect(
    statuses(
      await support.get(site.panelUrl),
      await support.post(url, fields),
      await support.post(`${site.panelUrl}/grant`, fields),
    ),
  ).toEqual([403, 403, 403]);
  expect(
    await site.agent.renderPanel({ user: { id: 1, name: 'Admin', canGrant: true }, cookie, returnTo: '/' }),
  ).toBe('');
  expect(factsOf(await support.next()).expiresAt).toBe(factsOf(support.page).expiresAt);

  const withCookie = (value) => new Visitor({ cookie: value }).get(`${site.url}/admin`);
  const stored = (await site.ledger()).grants[0].sessions[0].tokenHash;
  expect([stored, (await withCookie(`tl_support_acme-shop=${stored}`)).status]).toEqual([
    sha256(cookie.split('=')[1]),
    403,
  ]);
  clock.advance(3_600_000);
  await site.grant();
  expect((await withCookie(cookie)).status).toBe(403);
});
