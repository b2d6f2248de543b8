import {
  createSetupLink,
  exportKeys,
  importKeys,
  listKeys,
  parseKeyFile,
} from '@trustedlogin-node/connector';
import { describe, expect, it } from 'vitest';
import { DATABASES, storage } from '../support/scratch.js';
import { enrol, PASSWORD, signIn, startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { sha256 } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

describe.each(DATABASES)('administering the Connector on %s', (database) => {
  it('leads from the one-time link to a connected team, with a plain reason for a failure', async () => {
    const saas = await startSaas();
    const { accountId, publicKey: apiKey, privateKey } = await saas.newKeys();
    const connector = await startConnector(saas.url, { database });
    const [link, spare] = [await createSetupLink(connector.core), await createSetupLink(connector.core)];
    const teams = await (await new Visitor().get(link)).submit('Create account', {
      email: 'admin@example.com',
      name: 'Admin',
      password: PASSWORD,
    });
    expect([(await new Visitor().get(spare)).status, await createSetupLink(connector.core)]).toEqual([
      404,
      undefined,
    ]);

    const refused = await teams.submit('Connect team', {
      accountId,
      apiKey,
      privateKey: 'not-the-private-key',
    });
    expect([refused.text, refused.form('Connect team').fields]).toEqual([
      expect.stringContaining('does not accept these credentials'),
      expect.objectContaining({ apiKey, privateKey: '' }),
    ]);
    const connected = await refused.submit('Connect team', { privateKey: ` ${privateKey}\n` });
    expect(connected.text).toMatch(/Acme.*Connected/);
    await saas.stop();
    expect((await connected.submit('Check the connection')).text).toMatch(
      /could not be reached.*TL_SAAS_URL.*Not connected/,
    );
  });

  it('warns when the SaaS knows another Connector for the team', async () => {
    const { saas, connector, asAdmin } = await startConnectorWorld({ database });
    const { keys, keyServer } = await saas.newTeam();
    await connector.connect(keys);
    expect((await (await asAdmin()).get(`${connector.url}/teams/2`)).text).toContain(
      `signature key from ${keyServer.url}`,
    );
  });

  it('invites, changes roles, disables at once and removes, and keeps an admin', async () => {
    const { connector, support, asAdmin } = await startConnectorWorld({ database });
    const admin = await asAdmin();
    const open = (path) => admin.get(connector.url + path);
    const link = (
      await (
        await open('/people')
      ).submit('Make invitation', { email: 'new@example.com', roles: 'Support; Tier-2' })
    ).value('invitation');
    await (await new Visitor().get(link)).submit('Create account', { name: 'Newcomer', password: PASSWORD });
    expect((await open('/people')).rows()[1]).toEqual([
      'Newcomer',
      'new@example.com',
      'support, tier-2',
      'Off',
      'Active',
    ]);

    const home = async () => (await support.get(connector.url)).text;
    await (await open('/people/1')).submit('Save roles', { roles: 'sales' });
    expect(await home()).toContain('Lost your password');
    const again = await signIn(connector.url, 'support@example.com');
    expect(again.page.text).toContain('None of your roles');
    await (await open('/people/1')).submit('Disable');
    expect([
      (await again.get(connector.url)).text,
      (await signIn(connector.url, 'support@example.com')).page.status,
    ]).toEqual([expect.stringContaining('Lost your password'), 401]);
    await (await open('/people/1')).submit('Enable');
    expect(await home()).toContain('Lost your password');
    await (await open('/people/1')).submit('Remove');
    expect((await open('/people/1')).status).toBe(404);
    for (const button of ['Disable', 'Remove', 'Save roles'])
      expect((await (await open('/people/2')).submit(button, { roles: '' })).text).toContain(
        'needs an admin',
      );
  });

  it('can require two-step sign-in, also of those who are signed in', async () => {
    const { clock, connector, support, asAdmin, wire } = await startConnectorWorld({ database });
    const { accessKey } = await wire.grant();
    const keyPage = await support.get(connector.url);
    await (await (await asAdmin()).get(`${connector.url}/people`)).submit('Save', { required: 'on' });
    support.page = await keyPage.submit('Log in', { key: accessKey });
    expect(support.page.text).toContain('Set up two-step sign-in');
    await enrol(support, clock);
    expect((await support.paste(accessKey)).text).toContain('Continue to the site');
  });

  it('keeps every admin page from a support user', async () => {
    const { connector, support } = await startConnectorWorld({ database });
    const { _csrf } = (await support.get(connector.url)).form('Log in').fields;
    const routes = connector.routes.filter((route) => /^(GET|POST) \/(teams|people|keys)/.test(route));
    expect(routes.length).toBeGreaterThan(20);
    for (const [method, path] of routes.map((route) => route.replace(/:\w+/, 1).split(' '))) {
      expect(
        (
          await (method === 'GET'
            ? support.get(connector.url + path)
            : support.post(connector.url + path, { _csrf }))
        ).status,
        path,
      ).toBe(403);
    }
  });

  it('rotates without breaking a grant, retires after a warning, and restores from an export', async () => {
    const { clock, connector, support, wire, asAdmin } = await startConnectorWorld({ database });
    const admin = await asAdmin();
    const opens = async ({ accessKey }) => (await support.paste(accessKey)).status === 200;
    const old = await wire.grant();
    expect(await opens(old)).toBe(true);
    const before = await admin.get(`${connector.url}/keys`);
    expect([before.value('fingerprint'), before.text]).toEqual([
      sha256(wire.vendor.publicKey),
      expect.stringContaining('Rotation changes the fingerprint'),
    ]);

    const rotated = await before.submit('Rotate keys', { confirm: 'on' });
    wire.vendor.publicKey = await connector.publicKey();
    expect(rotated.value('fingerprint')).not.toBe(before.value('fingerprint'));
    const recent = await wire.grant();
    expect([await opens(old), await opens(recent)]).toEqual([true, true]);

    const backup = Buffer.from(await exportKeys(connector.core));
    const [current] = await listKeys(connector.core);
    expect([
      (await rotated.submit('Retire key')).status,
      (await rotated.submit('Retire key', { confirm: 'on', keyId: current.keyId })).status,
    ]).toEqual([422, 409]);
    await rotated.submit('Retire key', { confirm: 'on' });
    await rotated.submit('Rotate keys', { confirm: 'on' });
    expect([await opens(old), await opens(recent)]).toEqual([false, true]);
    await importKeys(connector.core, parseKeyFile(backup));
    // The SaaS limits how often it fetches a changed signature key.
    clock.advance(2000);
    expect([await opens(old), (await listKeys(connector.core)).length, await connector.publicKey()]).toEqual([
      true,
      3,
      wire.vendor.publicKey,
    ]);
  });

  it('makes one key when two instances start together', async () => {
    const [saas, env] = [await startSaas(), await storage(database)];
    const [a] = await Promise.all([startConnector(saas.url, { env }), startConnector(saas.url, { env })]);
    expect(await listKeys(a.core)).toHaveLength(1);
  });
});
