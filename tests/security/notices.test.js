import { DAY_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { stub } from '../support/servers.js';
import { entriesOf, startWholeWorld } from '../support/whole.js';
import { hex, newVendor, noticedGrant, sealNotice } from '../support/wire.js';
import { startAgentWorld, startSite } from '../support/world.js';

const TEXTS = {
  message: 'MARKER-message',
  contact: 'MARKER@shop.example',
  send_diagnostics: 'on',
  diagnostics: 'MARKER-facts',
};

/** Has the Connector collect these, from a SaaS that can say what it likes. */
async function handOver({ link, collect }, notices, accountId = 1) {
  let waiting = notices.map((notice, id) => ({ id, ...notice }));
  link.intercept = (request, forward) => {
    if (!request.url.endsWith(`${accountId}/notices`)) return forward(request);
    if (/"done":\[\d/.test(request.body)) waiting = [];
    return { body: { waiting: waiting.length > 0, notices: waiting } };
  };
  await collect();
  expect(waiting).toEqual([]);
}

describe('a SaaS', () => {
  it('cannot read what the customer wrote, by naming a webhook or by refusing notices', async () => {
    const { site, siteLink, link, logIn, support, connector } = await startWholeWorld();
    link.intercept = (request, forward) =>
      /notices|grant-status/.test(request.url) ? { status: 404 } : forward(request);
    expect((await site.panel()).text).toContain('The login service cannot read them');
    const key = await site.grant(TEXTS);
    await (await site.panel()).submit('Extend access');
    await logIn(key);
    expect((await site.panel()).text).toContain('Send them the access key');
    await site.revoke();
    expect(JSON.stringify(siteLink.requests)).not.toContain('MARKER');
    expect((await support.get(`${connector.url}/activity`)).text).toMatch(/MARKER-message.*MARKER-facts/);
  });

  it('cannot write, change, move or replay a notice', async () => {
    const world = await startWholeWorld();
    const { wire, clock, inbox, connector, saas } = world;
    const at = clock() / 1000;
    const [real, other] = [noticedGrant(wire, { at, message: 'Real' }), noticedGrant(wire, { at })];
    const held = ({ secretId }, sealed) => ({ secretId, sealed });
    const resealed = (grant, changes) => sealNotice({ ...grant.notice, ...changes }, wire.vendor.publicKey);
    const flipped = Buffer.from(real.sealed, 'base64').map((byte, position) =>
      position === 70 ? byte ^ 1 : byte,
    );
    await connector.connect(await saas.newKeys({ name: 'Other' }));
    await handOver(world, [held(real, real.sealed)], 2);
    await handOver(world, [
      held(real, flipped.toString('base64')),
      held(other, real.sealed),
      // All that it knows of a real grant, with a token of its own or that of a grant that it made.
      held(real, resealed(real, { message: 'Forged', token: hex(32) })),
      held(real, resealed(real, { message: 'Forged', token: other.notice.token })),
      held(real, resealed(other, { secretId: real.secretId })),
      held(other, resealed(other, { site: 'https://elsewhere.example' })),
      held(other, resealed(other, { at: at - (30 * DAY_MS) / 1000 })),
    ]);
    expect(entriesOf(await inbox())).toEqual([]);

    await handOver(world, [held(real, real.sealed), held(real, real.sealed)]);
    expect(entriesOf(await inbox())).toEqual([expect.stringContaining('Real')]);
    await handOver(
      world,
      [real, other].map((grant) => held(grant, resealed(grant, { kind: 'revoked' }))),
    );
    await handOver(
      world,
      [real, other].map((grant) => held(grant, grant.sealed)),
    );
    expect(entriesOf(await inbox())).toEqual([]);
  });

  it('cannot put words of its own in place of the sealed ones', async () => {
    const { wire, clock, support, connector } = await startWholeWorld();
    const grant = noticedGrant(wire, { at: clock() / 1000, message: 'Real' });
    await wire.post(grant, { metaData: { ticket_message: 'Forged', reference_id: 'Forged' } });
    await support.paste(grant.accessKey);
    expect((await support.get(`${connector.url}/activity`)).rows()[0].slice(-3)).toEqual(['', '', '']);
  });
});

it("a team's private key collects and deletes nothing, and a signed nonce works once", async () => {
  const { wire, saas, clock } = await startAgentWorld();
  await wire.post(noticedGrant(wire, { at: clock() / 1000 }));
  const stranger = await saas.newTeam();
  const collect = (proof, done = [], as = wire) =>
    as.asConnector(`accounts/${as.keys.accountId}/notices`, { done, ...proof });
  const proof = wire.vendor.proof();
  const [{ id }] = (await collect(proof)).body.notices;
  expect([
    (await collect(proof, [id])).status,
    (await collect(newVendor().proof(), [id])).status,
    (await collect(stranger.vendor.proof(), [id], stranger)).body,
    await saas.count('notices'),
  ]).toEqual([403, 403, { notices: [] }, 1]);
});

describe('with a Connector that takes no notices', () => {
  it('the page says who can read the message, and it goes beside the envelope', async () => {
    const { site, link } = await startAgentWorld();
    const offer = await site.panel();
    expect([offer.text, 'contact' in offer.form('Grant access').fields]).toEqual([
      expect.stringContaining('and the login service that it uses can read these'),
      false,
    ]);
    await site.grant(TEXTS);
    expect(JSON.parse(link.requests.at(-1).body).metaData).toEqual({
      ticket_message: 'MARKER-message',
      debug_data: 'MARKER-facts',
    });
  });

  it('a page that promised otherwise sends nothing', async () => {
    const { base, wire, link, clock } = await startAgentWorld();
    const body = { publicKey: wire.vendor.publicKey };
    const vendor = await stub(() => ({ body, headers: { 'x-tl-notices': 'taken' } }));
    const offer = await (await startSite({ ...base, website: vendor.url })).panel();
    vendor.answer = () => ({ body });
    clock.advance(DAY_MS / 4);
    const page = await offer.submit('Grant access', TEXTS);
    expect([
      page.status,
      page.form('Grant access').fields.message,
      JSON.stringify(link.requests).includes('MARKER'),
    ]).toEqual([409, 'MARKER-message', false]);
  });
});
