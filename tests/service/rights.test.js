import { readConnectorSettings } from '@trustedlogin-node/connector';
import { migrate } from '@trustedlogin-node/database';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import { pauseTeam, resumeTeam } from '@trustedlogin-node/saas';
import { openDatabase, requireUser } from '@trustedlogin-node/service';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CONNECTOR_MIGRATIONS } from '../../apps/connector/src/core/migrations.ts';
import { setRoles } from '../../apps/connector/src/people/people.ts';
import { changeMember } from '../../apps/saas/src/members/members.ts';
import { identityProvider } from '../stand-ins/identity-provider.js';
import { cli } from '../support/commands.js';
import { ZENDESK_KEYS } from '../support/desks.js';
import { DATABASES, storage, tempDir } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { enrol, signIn, startConnector, startSaas } from '../support/services.js';
import { customerSessionOf, isSignedIn, secretLinkOf } from '../support/staff.js';
import { Visitor } from '../support/visitor.js';
import { startConnectorWorld } from '../support/world.js';

const SAM = { id: { email: 'sam@example.com', email_verified: true } };

describe.each(DATABASES)('on %s', (database) => {
  it.each([
    ['Save roles', { roles: 'tier-2' }],
    ['Remove team', { confirm: 'on' }],
  ])("a team's %s ends all that it gave, and nothing of a bystander's", async (button, fields) => {
    const world = await startConnectorWorld({ database });
    const { connector, saas, support, link } = world;
    const other = await connector.connect({ ...(await saas.newKeys()), approvedRoles: ['sales'] }, saas.url);
    const [admin, sales] = [await world.asAdmin(), await connector.signInAs('sales@example.com', ['sales'])];
    const holdings = async (person, wire) => {
      const [secret, session] = [
        await secretLinkOf(connector, person),
        await customerSessionOf(person, wire),
      ];
      return async () => [await isSignedIn(connector, person), await secret.works(), await session.isOpen()];
    };
    const [lost, kept] = [await holdings(support, world.wire), await holdings(sales, other)];

    const invited = await (await admin.get(`${connector.url}/people`)).submit('Make invitation', {
      email: 'new@example.com',
    });

    link.intercept = () => ({ status: 503 });
    await (await admin.get(`${connector.url}/teams/1`)).submit(button, fields);
    expect(await lost()).toEqual([false, false, true]);
    link.intercept = undefined;
    await expect.poll(lost).toEqual([false, false, false]);
    await expect.poll(() => connector.count('removedTeams')).toBe(0);
    expect([await kept(), await isSignedIn(connector, admin)]).toEqual([[true, true, true], true]);
    expect((await new Visitor().get(invited.value('invitation'))).status).toBe(200);
  });

  it('stores no chat URL of an admin who is removed while it is being tried', async () => {
    const { connector, asAdmin } = await startConnectorWorld({ database });
    const [admin, other] = [
      await asAdmin(),
      await connector.signInAs('other@example.com', ['administrator']),
    ];
    const chat = await stub(async () => {
      await (await other.get(`${connector.url}/people/2`)).submit('Remove');
      return {};
    });
    const settings = (person) => person.get(`${connector.url}/teams/1/logins`);
    const { status } = await (await settings(admin)).submit('Save announcements', { slackUrl: chat.url });
    expect([status, (await settings(other)).text.includes('One is set')]).toEqual([403, false]);
  });

  it("ends the members' sign-ins with their team, except the one that deleted it", async () => {
    const saas = await startSaas({ database });
    const [owner, bystander] = [
      await saas.newOwner('owner@example.com'),
      await saas.newOwner('other@example.com'),
    ];
    const phone = await signIn(saas.url, 'owner@example.com');
    await phone.page.submit('Continue', { code: owner.recoveryCodes[0] });
    await (await owner.open('/settings')).submit('Delete team', { name: 'Acme' });
    expect(await Promise.all([owner, phone, bystander].map((each) => isSignedIn(saas, each)))).toEqual([
      true,
      false,
      true,
    ]);
  });
});

describe('a form whose sender loses their right just before it writes', () => {
  const VOLATILE = ['rate_limits', 'events', 'daily_counts'];
  async function contentsOf({ db }) {
    const tables = (await db.read.introspection.getTables()).filter(({ name }) => !VOLATILE.includes(name));
    return Promise.all(tables.map(({ name }) => db.read.selectFrom(name).selectAll().execute()));
  }

  /** Posts to each route as someone new, and gives the routes that did not refuse, or changed anything. */
  async function leaks(service, routes, fields, newSender) {
    const { db } = service.core;
    const write = vi.spyOn(db, 'write');
    onTestFinished(() => write.mockRestore());
    const found = [];
    for (const [route, path] of routes) {
      const { visitor, demote } = await newSender();
      const { _csrf } = (await visitor.get(`${service.url}/account`)).form('Sign out').fields;
      const body = route.endsWith('licenses') ? new FormData() : new URLSearchParams();
      for (const [name, value] of Object.entries({ _csrf, ...fields(route) })) body.set(name, value);
      let before;
      write.mockImplementationOnce(async (...call) => {
        await demote();
        before = await contentsOf(service.core);
        return db.write(...call);
      });
      const { status } = await visitor.request(service.url + path, { method: 'POST', body, follow: false });
      if (status !== 403 || JSON.stringify(await contentsOf(service.core)) !== JSON.stringify(before))
        found.push(`${route} ${status}`);
    }
    return found;
  }
  const postsOf = ({ routes }, pattern, params) =>
    routes
      .filter((route) => route.startsWith('POST') && pattern.test(route))
      .map((route) => [route, route.slice(5).replace(/:(\w+)/g, (_, name) => params[name])]);

  it("changes nothing on any of the Connector's admin pages", async () => {
    const { connector, wire, saas, asAdmin } = await startConnectorWorld();
    await asAdmin();
    const routes = postsOf(connector, / .(teams|people|keys)/, { accountId: 1, userId: 1 });
    const fields = (route) =>
      ({
        licenses: { file: new Blob(['email,license key\na@example.com,K-1']) },
        zendesk: {
          subdomain: 'acme',
          publicKey: ZENDESK_KEYS.publicKey.export({ type: 'spki', format: 'pem' }),
        },
      })[route.split('/').at(-1)] ?? {
        ...wire.keys,
        apiKey: wire.keys.publicKey,
        roles: 'sales',
        confirm: 'on',
        email: 'new@example.com',
        id: 'any',
        keyId: 'any',
        key: saas.core.signingKey,
        provider: 'freescout',
        secret: 'the-client-secret',
      };
    let count = 0;
    const found = await leaks(connector, routes, fields, async () => {
      const email = `admin-${count++}@example.com`;
      const visitor = await connector.signInAs(email, ['administrator']);
      const user = await requireUser(connector.core, email);
      return { visitor, demote: () => setRoles(connector.core, user, ['support']) };
    });
    expect([found, routes.length > 25]).toEqual([[], true]);
  });

  it("changes nothing on any of a team's pages on the dashboard", async () => {
    const saas = await startSaas();
    const { wire } = await saas.newOwner('owner@example.com');
    const [team, { secretId }] = [await saas.teamOf(wire), await wire.grant()];
    const routes = postsOf(saas, / .teams/, { accountId: 1 });
    const [{ source }] = await saas.core.db.read.selectFrom('grants').select('source').execute();
    const fields = {
      secretId,
      source,
      q: '',
      upTo: 9,
      name: 'Acme',
      confirm: 'on',
      email: 'new@example.com',
      role: 'owner',
      userId: 1,
      id: 'any',
      which: 'old',
      calls: 100,
      megabytes: 10,
      share: 10,
    };
    let count = 0;
    const found = await leaks(
      saas,
      routes,
      () => fields,
      async () => {
        const { id, email } = await saas.addPerson(`owner-${count++}@example.com`);
        await saas.core.db.write((tx) =>
          tx.insertInto('members').values({ teamId: 1, userId: id, role: 'owner' }).execute(),
        );
        return {
          visitor: await enrol(await signIn(saas.url, email)),
          demote: () => changeMember(saas.core, team, id, undefined, {}),
        };
      },
    );
    expect([found, routes.length > 14]).toEqual([[], true]);
  });
});

it('checks the right itself, and not only that nothing was lost', async () => {
  const connector = await startConnector('http://127.0.0.1:1');
  const [user, person] = [
    await connector.addPerson('a@example.com', ['support']),
    await connector.addPerson('b@example.com'),
  ];
  await expect(setRoles(connector.core, person, ['administrator'], user)).rejects.toThrow(
    'no longer have the right',
  );
});

describe('with single sign-on', () => {
  async function setUp() {
    const provider = await identityProvider();
    const world = await startConnectorWorld({ env: { ...provider.env, TL_PUBLIC_URL: undefined } });
    const signInSam = (roles) => provider.signIn(world.connector, { ...SAM, info: { roles } });
    return { ...world, provider, signInSam };
  }

  it('a sign-in keeps its first expiry, however often it is renewed', async () => {
    const { connector, clock, signInSam } = await setUp();
    const [sam] = [await signInSam(['administrator']), await signInSam(['administrator'])];
    clock.advance(11 * HOUR_MS);
    await (await sam.get(`${connector.url}/account`)).submit('Sign out everywhere else');
    sam.page = await sam.get(`${connector.url}/account/two-step`);
    await enrol(sam, clock);
    clock.advance(HOUR_MS - 1);
    expect(await isSignedIn(connector, sam)).toBe(true);
    clock.advance(1);
    expect(await isSignedIn(connector, sam)).toBe(false);
  });

  it.each([
    [503, 502],
    [429, 502],
    [404, 502],
    [401, 403],
  ])('user info that answers %i fails that sign-in, and nothing changes', async (status, shown) => {
    const { connector, wire, provider, signInSam } = await setUp();
    const sam = await signInSam(['support']);
    const [secret, session] = [await secretLinkOf(connector, sam), await customerSessionOf(sam, wire)];
    const holdings = async () => [
      await isSignedIn(connector, sam),
      await secret.works(),
      await session.isOpen(),
    ];
    provider.userInfoStatus = status;
    const second = await signInSam(['support']);
    expect([
      second.page.status,
      await isSignedIn(connector, second),
      await connector.count('endOrders'),
    ]).toEqual([shown, false, 0]);
    expect(await holdings()).toEqual([true, true, true]);

    provider.userInfoStatus = 200;
    await signInSam([]);
    await expect.poll(holdings).toEqual([false, false, false]);
  });

  it('believes the ID token alone during an outage only if that takes no role away', async () => {
    const { connector, provider } = await setUp();
    const signInWith = (info) => provider.signIn(connector, { id: { ...SAM.id, role: 'support' }, info });
    await signInWith({});
    provider.userInfoStatus = 503;
    expect((await signInWith({})).page.status).toBe(200);

    provider.userInfoStatus = 200;
    const sam = await signInWith({ roles: ['administrator'] });
    provider.userInfoStatus = 503;
    expect([(await signInWith({})).page.status, (await sam.get(`${connector.url}/people`)).text]).toEqual([
      502,
      expect.stringContaining('Invite someone'),
    ]);
  });
});

it('a pause ends a session that began after the backup from which the SaaS was restored', async () => {
  const { saas, wire, support } = await startConnectorWorld();
  const [grant, TL_DATA_DIR] = [await wire.grant(), tempDir()];
  await cli(['saas', 'backup', TL_DATA_DIR], saas.env);
  const team = await saas.teamOf(wire);
  for (const act of [pauseTeam, resumeTeam]) await act(saas.core, team, {});
  const session = await customerSessionOf(support, wire, grant);
  await saas.stop();

  const restored = await startSaas({ env: { ...saas.env, TL_DATA_DIR }, clock: saas.core.clock });
  expect(await session.isOpen()).toBe(true);
  await pauseTeam(restored.core, team, {});
  expect(await session.isOpen()).toBe(false);
});

it.each(DATABASES)(
  'an order that release 1.1.0 had yet to send on %s is sent after the upgrade',
  async (database) => {
    const { saas, link, connector, wire, support } = await startConnectorWorld();
    const session = await customerSessionOf(support, wire);
    const [team] = await connector.core.db.read.selectFrom('teams').selectAll().execute();
    const env = {
      ...(await storage(database)),
      TL_MASTER_KEY: connector.core.masterKey.current,
      TL_SAAS_URL: link.url,
    };
    const db = await openDatabase('connector', readConnectorSettings(env), connector.core.log);
    await migrate(db, 'connector', CONNECTOR_MIGRATIONS.slice(0, 5));
    await db.write(async (tx) => {
      await tx.insertInto('teams').values(team).execute();
      await tx.insertInto('endOrders').values({ accountId: 1, userId: 1, userName: 'Support one' }).execute();
    });
    await db.close();
    expect(await session.isOpen()).toBe(true);
    await startConnector(saas.url, { env });
    await expect.poll(session.isOpen).toBe(false);
  },
);
