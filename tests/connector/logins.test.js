import { pauseTeam, rotateKeys, setEndpoint } from '@trustedlogin-node/saas';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { saveTeam } from '../../apps/connector/src/teams/store.ts';
import { DATABASES } from '../support/scratch.js';
import { PASSWORD, signIn } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { hex, newVendor, sealedGrant, sha256 } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

const handOffOf = (page) => page.form('Continue to the site');
const alertOf = (page) => `${page.status} ${page.root.querySelector('[role=alert]')?.text}`;

describe.each(DATABASES)('the Connector on %s', (database) => {
  it('hands off by an uncached POST, in whichever team the key is', async () => {
    const { saas, connector, support } = await startConnectorWorld({ database });
    const grant = await (await connector.connect(await saas.newKeys({ name: 'Second' }))).grant({
      siteUrl: 'HTTPS://Customer.example:443/a/../b/',
    });
    const page = await support.paste(grant.accessKey);
    expect([page.root.querySelector('form[data-tl-submit]').attributes, handOffOf(page).fields]).toEqual([
      expect.objectContaining({ method: 'post', action: grant.siteUrl }),
      grant.form,
    ]);
    expect([page.headers.get('cache-control'), page.headers.get('referrer-policy')]).toEqual([
      'no-store',
      'origin',
    ]);
    expect(page.headers.get('content-security-policy')).not.toContain('form-action');
  });

  it('shows who opened which site, to their own teams, with search and export', async () => {
    const { connector, support, wire, asAdmin } = await startConnectorWorld({ database });
    for (const reference_id of ['T-1', 'T_2'])
      await support.paste(
        (await wire.grant({ metaData: { reference_id, ticket_message: 'Checkout fails' } })).accessKey,
      );
    const rowsFor = async (visitor, query = '') =>
      (await visitor.get(`${connector.url}/activity${query}`))
        .rows()
        .map((cells) => cells.slice(1).join(' '));
    expect(await rowsFor(support, '?q=t_')).toEqual([
      'Support one https://customer.example Acme T_2 T_2 Checkout fails',
    ]);
    expect(await rowsFor(await connector.signInAs('sales@example.com', ['sales']))).toEqual([]);
    const csv = await (await asAdmin()).get(`${connector.url}/activity.csv`);
    expect(
      parse(csv.html, { bom: true, columns: true }).map(({ Email, Reference }) => `${Email} ${Reference}`),
    ).toEqual(['support@example.com T_2', 'support@example.com T-1']);
  });
});

it('publishes its keys in every form that WordPress uses', async () => {
  const { connector } = await startConnectorWorld();
  for (const [route, field] of [
    ['public_key', 'publicKey'],
    ['signature_key', 'signatureKey'],
  ]) {
    const path = `/trustedlogin/v1/${route}`;
    const forms = [
      `/wp-json${path}`,
      `/wp-json${path}/`,
      `/?rest_route=${path}`,
      `/?rest_route=${encodeURIComponent(path)}`,
      `/index.php?rest_route=${path}`,
    ];
    const [first, ...others] = await Promise.all(
      forms.map(async (form) => (await fetch(connector.url + form)).json()),
    );
    expect(first).toEqual({ [field]: expect.stringMatching(/^[0-9a-f]{64}$/) });
    for (const other of others) expect(other).toEqual(first);
  }
  expect((await fetch(`${connector.url}/?rest_route=/wp/v2/users`)).status).toBe(404);
});

it('takes a key as people paste it, and a licence key', async () => {
  const { support, wire } = await startConnectorWorld();
  const { accessKey: key, form } = await wire.grant();
  const [left, right] = [key.slice(0, 30), key.slice(30)];
  const pastes = [
    ` ${key}\r\n`,
    key.toUpperCase(),
    `“${key}”.`,
    `\`${key}\``,
    `Hi, the access key is: ${key} Thanks!`,
    `\u200e${left}\u200b\u00ad${right}\u00a0`,
    `> ${left}\n> ${right}`,
    `${left} ${right}`,
    `https://x.example/?ak=${key}&ak_account_id=1`,
  ];
  for (const paste of pastes) expect(handOffOf(await support.paste(paste)).fields, paste).toEqual(form);

  const hexLicense = hex(32);
  for (const [license, paste] of [
    ['Mixed-Case-1', ' Mixed-Case-1 '],
    ['ABCD-1234', 'Licence key: "abcd–1234"'],
    [hexLicense, hexLicense],
  ]) {
    const grant = await wire.grant({ accessKey: sha256(license) });
    expect(handOffOf(await support.paste(paste)).fields).toEqual(grant.form);
  }
});

it('offers a choice of addresses, with no secret in it, and opens only a site of that key', async () => {
  const { support, wire } = await startConnectorWorld();
  const accessKey = hex(32);
  const grants = [
    await wire.grant({ accessKey, siteUrl: 'https://one.example' }),
    await wire.grant({ accessKey, siteUrl: 'https://twо.example/shop' }),
  ];
  await wire.post(sealedGrant(newVendor().publicKey, { accessKey }));
  const page = await support.paste(accessKey);
  expect(page.root.querySelectorAll('h2').map(({ text }) => text)).toEqual([
    'xn--tw-gmc.example',
    'one.example',
  ]);
  expect(page.text).toContain('One site cannot be opened');
  for (const { form, secretId } of grants)
    expect(page.html).not.toMatch(new RegExp(`${form.identifier}|${form.endpoint}|${secretId}`));
  expect(handOffOf(await page.submit('Log in to xn--')).fields).toEqual(grants[1].form);
  expect((await page.submit('Log in to one', { key: (await wire.grant()).accessKey })).status).toBe(404);
});

it('gives each failure its own message and next step', async () => {
  const { clock, saas, support, wire, link } = await startConnectorWorld();
  const team = await saas.teamOf(wire);
  const failureOf = async ({ accessKey }) => alertOf(await support.paste(accessKey));
  const [live, revoked, expired] = [
    await wire.grant(),
    await wire.grant(),
    await wire.grant({ expiresAt: clock() / 1000 }),
  ];
  await wire.revoke(revoked);
  const foreign = sealedGrant(newVendor().publicKey);
  await wire.post(foreign);

  expect(await failureOf({ accessKey: ' ' })).toMatch(/^422 Key must not be empty/);
  expect(await failureOf({ accessKey: hex(32) })).toMatch(/^404 No grant has this key. Check/);
  expect(await failureOf(revoked)).toMatch(/^410 .*revoked.*Ask the customer/);
  expect(await failureOf(expired)).toMatch(/^410 .*expired. Ask the customer/);
  expect(await failureOf(foreign)).toMatch(/^409 .*cannot be decrypted.*import that key/);
  expect(await failureOf(await wire.grant({ secretId: hex(16) }))).toMatch(
    /^502 .*tampered with.*Tell your admin/,
  );
  for (const status of [200, 403]) {
    link.intercept = () => ({ status, body: '<html>Firewall</html>' });
    expect(await failureOf(live)).toMatch(new RegExp(`^503 The SaaS is unreachable.*HTTP ${status}`));
  }
  link.intercept = undefined;
  await setEndpoint(saas.core, team, `${saas.url}/`, {});
  expect(await failureOf(live)).toMatch(/^502 .*Connector endpoint/);
  await setEndpoint(saas.core, team, null, {});
  expect(handOffOf(await support.paste(live.accessKey)).fields).toEqual(live.form);
  await pauseTeam(saas.core, team, {});
  expect(await failureOf(live)).toMatch(/^423 .*Pause Mode.*resume/);
  await rotateKeys(saas.core, team, {}, {});
  expect(await failureOf(live)).toMatch(/^502 .*no longer accepts this team’s keys/);
});

it('asks only the teams that approve one of the user’s roles', async () => {
  const { saas, connector, support, wire, asAdmin, link } = await startConnectorWorld();
  const { accessKey } = await wire.grant();
  await connector.connect(await saas.newKeys());
  await saveTeam(connector.core, { accountId: 1, approvedRoles: ['tier-2'] });
  await signIn(connector.url, 'support@example.com', support);
  await expect.poll(() => link.requests.map(({ url }) => url)).toContain('/api/v1/accounts/1/end-sessions');
  link.requests.length = 0;
  for (const visitor of [support, await asAdmin()]) {
    expect((await visitor.paste(accessKey)).status).toBe(404);
    expect((await visitor.get(`${connector.url}/?ak=${accessKey}&ak_account_id=1`)).status).toBe(403);
  }
  expect(link.requests.filter(({ url }) => url.includes('/1/'))).toEqual([]);
  expect((await (await connector.signInAs('senior@example.com', ['tier-2'])).paste(accessKey)).status).toBe(
    200,
  );
});

it('keeps a link through the sign-in, shows where it leads and waits; a scanner spends nothing', async () => {
  const { saas, connector, wire } = await startConnectorWorld();
  const grant = await wire.grant();
  const link = `${connector.url}/?trustedlogin=1&ak=${grant.accessKey}&ak_account_id=1`;
  const visitor = new Visitor();
  await new Visitor().request(link, { method: 'HEAD' });
  const signInPage = await visitor.get(link);
  expect(signInPage.url).toBe(`${connector.url}/sign-in`);
  expect((await saas.events(wire)).at(-1).type).toBe('grant.created');

  const page = await signInPage.submit('Sign in', { email: 'support@example.com', password: PASSWORD });
  expect(page.text).toContain('https://customer.example');
  expect(page.html).not.toContain(grant.form.identifier);
  expect(handOffOf(await page.submit('Log in to customer.example')).fields).toEqual(grant.form);
});

it('tells a returning visitor what failed and what to do', async () => {
  const { connector, support, wire } = await startConnectorWorld();
  const grant = await wire.grant();
  const textFor = async (changes) =>
    (await support.get(`${connector.url}/?tl_attempt=${(await wire.report(grant, changes)).body.id}`)).text;
  expect(await textFor()).toMatch(/had expired. Ask the customer.*customer.example/);
  expect(await textFor({ code: 'security_check_failed', detailed_reason: 'constructor' })).toContain(
    'Wait 20 minutes',
  );
  for (const id of ['lpat_00000000-0000-0000-0000-000000000000', '../../x'])
    expect((await support.get(`${connector.url}/?tl_attempt=${id}`)).text).toContain(
      'no report of this attempt',
    );
});
