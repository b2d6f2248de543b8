import { checkKey } from '@trustedlogin-node/connector';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { setTickets } from '@trustedlogin-node/saas';
import sodium from 'libsodium-wrappers';
import { describe, expect, it } from 'vitest';
import { listKeys } from '../../apps/connector/src/keys/keyring.ts';
import { DATABASES } from '../support/scratch.js';
import { relay } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { H, hex, sha256 } from '../support/wire.js';
import { factsOf, startAgentWorld, startConnectorWorld, startSite } from '../support/world.js';

const statementOf = ({ pass }) => JSON.parse(Buffer.from(pass.split('.')[0], 'base64url'));

async function setUp({ database, config } = {}) {
  const world = await startConnectorWorld({ database });
  const siteLink = await relay(world.saas.url);
  const site = await startSite({ ...world.base, saasUrl: siteLink.url }, { config });
  const key = await site.grant();
  const other = await world.connector.signInAs('other@example.com', ['support'], 'Support two');
  const passFor = async (person = world.support) => (await person.paste(key)).form('Continue').fields;
  const post = (fields) => new Visitor().post(site.loginUrl, fields);
  /** The name that the login gets, or its status. */
  const outcomeOf = async (fields) => {
    const page = await post(fields);
    return page.status === 200 ? factsOf(page).name : page.status;
  };
  const posted = JSON.parse(siteLink.requests.find(({ url }) => url.endsWith('/sites')).body);
  const identifier = sodium.crypto_box_open_easy(
    Buffer.from(posted.identifier, 'base64'),
    ...[posted.nonce, posted.clientPublicKey, (await listKeys(world.connector.core))[0].box.secretKey].map(
      sodium.from_hex,
    ),
    'text',
  );
  const form = { action: 'trustedlogin', endpoint: H(site.loginUrl + identifier), identifier };
  const reasons = async () =>
    (await world.saas.core.db.read.selectFrom('attempts').select('reason').orderBy('id').execute()).map(
      ({ reason }) => reason,
    );
  return {
    ...world,
    siteLink,
    site,
    key,
    other,
    passFor,
    post,
    outcomeOf,
    form,
    secretId: posted.secretId,
    reasons,
  };
}

it('keeps the login secret and the secretId from the browser, and is signed as the manual says', async () => {
  const { support, key, form, site, secretId, clock } = await setUp();
  const page = await support.paste(key);
  for (const secret of [form.identifier, form.endpoint, secretId]) expect(page.html).not.toContain(secret);
  const { url, fields } = page.form('Continue');
  expect([url, statementOf(fields), form.identifier]).toEqual([
    site.loginUrl,
    {
      grant: sha256(secretId),
      site: site.loginUrl,
      person: { id: '1', name: 'Support one' },
      reason: '',
      id: expect.stringMatching(/^[0-9a-f]{32}$/),
      at: clock() / 1000,
    },
    expect.stringMatching(/^[0-9a-f]{128}$/),
  ]);

  const root = sodium.crypto_generichash(32, sodium.from_hex(form.identifier), null);
  const { publicKey } = sodium.crypto_sign_seed_keypair(
    sodium.crypto_kdf_derive_from_key(32, 1, 'tl-login', root),
  );
  const [body, signature] = fields.pass.split('.');
  expect(sodium.crypto_sign_verify_detached(Buffer.from(signature, 'base64url'), body, publicKey)).toBe(true);
});

describe.each(DATABASES)('on %s', (database) => {
  it('names whoever it was made for, once, while looking opens no ticket', async () => {
    const { saas, connector, wire, key, other, passFor, outcomeOf } = await setUp({ database });
    const first = await passFor();
    await other.get(`${connector.url}/?ak=${key}&ak_account_id=1`);
    await checkKey(connector.core, key);
    expect(await saas.count('tickets')).toBe(1);

    const [second, third] = [await passFor(other), await passFor()];
    const outcomes = [];
    for (const pass of [first, first, third, second, second]) outcomes.push(await outcomeOf(pass));
    expect(outcomes).toEqual(['Support one', 403, 'Support one', 'Support two', 403]);
    expect(
      (await saas.events(wire)).filter(({ type }) => type === 'login.allowed').map(({ actor }) => actor),
    ).toEqual(['Support one', 'Support one', 'Support two']);
  });
});

describe('a SaaS that says yes to everything', () => {
  const sayYes = (request, forward) =>
    request.url.endsWith('verify-identifier')
      ? { status: 204, headers: { 'x-tl-agent': 'Mallory' } }
      : forward(request);

  it('cannot misname a person, replay a pass, or let it in twice at once', async () => {
    const { siteLink, passFor, outcomeOf, clock } = await setUp();
    siteLink.intercept = sayYes;
    const pass = await passFor();
    expect((await Promise.all([pass, pass, pass].map(outcomeOf))).sort()).toEqual([403, 403, 'Support one']);
    for (const minutes of [9, 52]) {
      clock.advance(minutes * MINUTE_MS);
      expect([await outcomeOf(await passFor()), await outcomeOf(pass)]).toEqual(['Support one', 403]);
    }
  });

  it('cannot help a changed, late or foreign pass, none of which starts a lockdown', async () => {
    const { siteLink, passFor, outcomeOf, post, clock, reasons, site } = await setUp();
    siteLink.intercept = sayYes;
    const pass = await passFor();
    const changed = (changes) => ({
      ...pass,
      pass: pass.pass.replace(
        /^[^.]+/,
        Buffer.from(JSON.stringify({ ...statementOf(pass), ...changes })).toString('base64url'),
      ),
    });
    for (const changes of [
      { person: { id: '2', name: 'Boss' } },
      { id: hex(16) },
      { at: 1 },
      { site: 'https://a.example' },
    ])
      expect(await outcomeOf(changed(changes))).toBe(403);
    for (const junk of [changed({ grant: hex(32) }).pass, 'a.b', '.'])
      expect((await post({ ...pass, pass: junk })).text).toContain('Host got');

    clock.advance(10 * MINUTE_MS);
    expect([await outcomeOf(pass), (await reasons()).at(-1)]).toEqual([403, 'stale_pass']);
    const last = await passFor();
    expect(await outcomeOf(await passFor())).toBe('Support one');
    await site.revoke();
    await site.grant();
    expect(await outcomeOf(last)).toBe(403);
  });
});

describe('the login form', () => {
  it("cannot use a pass's ticket", async () => {
    const { passFor, outcomeOf, form } = await setUp();
    const pass = await passFor();
    expect([await outcomeOf(form), await outcomeOf(pass)]).toEqual([403, 'Support one']);
  });

  it.each([
    [false, 'Acme Support'],
    [true, 403],
  ])('with requirePass %s and no tickets, gives %s', async (requirePass, outcome) => {
    const { saas, wire, passFor, outcomeOf, form } = await setUp({ config: { requirePass } });
    await setTickets(saas.core, await saas.teamOf(wire), false, {});
    expect([await outcomeOf(form), await outcomeOf(await passFor())]).toEqual([outcome, 'Support one']);
  });

  it('names everyone who may have posted it, and the trail says who gave the name', async () => {
    const { site, formFor, saas, wire, logIn, clock } = await startAgentWorld();
    const key = await site.grant();
    const form = await formFor(key, 'Ann');
    clock.advance(1);
    await formFor(key, 'Bo');
    const post = () => new Visitor().post(site.loginUrl, form);
    expect([factsOf(await post()).name, factsOf(await post()).name, (await post()).status]).toEqual([
      'Ann or Bo',
      'Ann or Bo',
      403,
    ]);
    expect((await saas.events(wire)).find(({ type }) => type === 'login.allowed')).toMatchObject({
      actor: 'Ann or Bo',
      detail: expect.stringContaining('does not say which'),
    });
    expect(factsOf((await logIn(key, { name: 'Bo' })).page).name).toBe('Bo');
    expect((await site.admin.get(site.url + (await site.panel()).link('View activity'))).text).toContain(
      'Named by the login service',
    );
  });
});
