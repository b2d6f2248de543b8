import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { deleteTeam, pauseTeam, resumeTeam, rotateKeys } from '@trustedlogin-node/saas';
import { requireUser } from '@trustedlogin-node/service';
import { describe, expect, it } from 'vitest';
import { removePerson, setDisabled, setRoles } from '../../apps/connector/src/people/people.ts';
import { revokeGrant } from '../../apps/saas/src/grants/end.ts';
import { ask, connect } from '../support/clients.js';
import { DATABASES } from '../support/scratch.js';
import { relay } from '../support/servers.js';
import { signIn } from '../support/services.js';
import { startShopWorld } from '../support/shop.js';
import { Visitor } from '../support/visitor.js';

/** Two people are in, on a site whose way to the SaaS can be tampered with. */
async function setUp(database) {
  const world = await startShopWorld({ database });
  const { saas, connector, shop, clock } = world;
  await world.asAdmin();
  const key = await shop.grant();
  const second = await connector.signInAs('two@example.com', ['support'], 'Support two');
  const browsers = [await world.logIn(key), await world.logIn(key, { person: second })];
  const team = await saas.teamOf(world.wire);
  const person = await requireUser(connector.core, 'support@example.com');
  /** Who is still in, a minute later. */
  async function whoIsIn(at = shop.b) {
    await expect.poll(() => connector.core.db.read.selectFrom('endOrders').selectAll().execute()).toEqual([]);
    clock.advance(MINUTE_MS);
    const answers = [];
    for (const { both } of browsers) answers.push(await ask(`${at.url}/admin`, both));
    return answers.map((answer) => answer !== 403);
  }
  return { ...world, key, team, person, browsers, whoIsIn };
}

describe.each(DATABASES)('on %s', (database) => {
  it('revoking on the dashboard ends the grant on the site, with its user and its streams', async () => {
    const { saas, team, wire, key, shop, browsers, whoIsIn } = await setUp(database);
    const stream = await connect('events', shop.a.url, browsers[0].both);
    const [secretId] = (await wire.lookUp({ accessKey: key })).body[key];
    await revokeGrant(saas.core, team, secretId, {});
    await shop.b.agent.sweep();

    await expect.poll(() => stream.open).toBe(false);
    expect([await whoIsIn(), shop.users.size, (await shop.panel()).rows()[0][1]]).toEqual([
      [false, false],
      2,
      'Revoked',
    ]);
  });

  it('a pause by hand ends every session, even if it is lifted before the site asks, but no later one', async () => {
    const { saas, team, key, logIn, browsers, whoIsIn } = await setUp(database);
    await pauseTeam(saas.core, team, {});
    await resumeTeam(saas.core, team, {});
    browsers.push(await logIn(key));
    expect([await whoIsIn(), await whoIsIn()]).toEqual(Array(2).fill([false, false, true]));
  });

  it.each([false, true])(
    'deleting the team ends every session (purged: %s), whatever its keys were',
    async (purged) => {
      const { saas, team, whoIsIn } = await setUp(database);
      await rotateKeys(saas.core, team, {}, {});
      expect(await whoIsIn()).toEqual([true, true]);
      await deleteTeam(saas.core, team, {});
      if (purged) await saas.runJobs();
      expect(await whoIsIn()).toEqual([false, false]);
    },
  );

  it.each([
    ['disabling', (core, person) => setDisabled(core, person, true)],
    ['removing', removePerson],
    ['demoting', (core, person) => setRoles(core, person, ['sales'])],
  ])("%s a person ends their sessions and their unused pass, and nobody else's", async (_, act) => {
    const { connector, person, support, key, whoIsIn } = await setUp(database);
    const unused = (await support.paste(key)).form('Continue');
    await act(connector.core, person);
    expect(await whoIsIn()).toEqual([false, true]);
    expect((await new Visitor().post(unused.url, unused.fields)).status).toBe(403);
  });
});

it('lets someone who is enabled again back in, and ends nothing for a role that they gain', async () => {
  const { connector, person, key, logIn, browsers, whoIsIn } = await setUp();
  await setRoles(connector.core, person, ['support', 'sales']);
  expect(await whoIsIn()).toEqual([true, true]);
  await setDisabled(connector.core, person, true);
  await whoIsIn();
  await setDisabled(connector.core, person, false);
  const { page } = await signIn(connector.url, person.email);
  browsers.push(await logIn(key, { person: { paste: () => page.submit('Log in', { key }) } }));
  expect(await whoIsIn()).toEqual([false, true, true]);
});

it('gives no pass to someone who is removed while their envelope is on its way', async () => {
  const { connector, person, support, key, link } = await setUp();
  link.intercept = async (request, forward) => {
    if (request.url.endsWith('get-envelope')) await removePerson(connector.core, person);
    return forward(request);
  };
  expect((await support.paste(key)).status).toBe(403);
});

it.each([
  ['is down', { status: 503 }],
  ['is missing behind its proxy', { status: 404, body: '404 page not found' }],
])('keeps the order while the SaaS %s, and drops it where the SaaS cannot take it', async (_, outage) => {
  const { connector, person, link, whoIsIn } = await setUp();
  link.intercept = () => outage;
  await setDisabled(connector.core, person, true);
  await expect.poll(() => connector.logs.join()).toContain('job failed');
  link.intercept = undefined;
  expect(await whoIsIn()).toEqual([false, true]);

  link.intercept = () => ({ status: 404, body: { error: 'not_found' } });
  await removePerson(connector.core, await requireUser(connector.core, 'two@example.com'));
  expect([await whoIsIn(), connector.logs.join()]).toEqual([
    [false, true],
    expect.stringContaining('cannot end'),
  ]);
});

it('ends nothing in an automatic pause', async () => {
  const { wire, key, whoIsIn, connector, support, shop } = await setUp();
  for (const name of ['a', 'b', 'c']) {
    const grant = await wire.grant({ siteUrl: `https://${name}.example` });
    await support.paste(grant.accessKey);
    await wire.verify(grant);
    await wire.bruteForce(grant);
  }
  expect([(await wire.lookUp({ accessKey: key })).status, await whoIsIn(shop.a)]).toEqual([
    423,
    [true, true],
  ]);
  expect(connector.logs.join()).not.toContain('job failed');
});

it.each([
  ['is down', () => ({ status: 503 })],
  ['lacks the route', () => ({ status: 404, body: { error: 'not_found' } })],
  ['is hidden by a firewall', () => ({ body: '<html>Hello</html>' })],
  ['says yes to everything', () => ({ body: { success: true } })],
])('ends nothing when the SaaS %s, and says so once', async (_, intercept) => {
  const { saas, team, shop, whoIsIn } = await setUp();
  const link = Object.assign(await relay(saas.url), { intercept });
  const cutOff = await shop.addInstance({ saasUrl: link.url });
  await pauseTeam(saas.core, team, {});
  expect([await whoIsIn(cutOff), await whoIsIn(cutOff), cutOff.agent.logs.length]).toEqual([
    [true, true],
    [true, true],
    1,
  ]);
  link.intercept = undefined;
  expect(await whoIsIn(cutOff)).toEqual([false, false]);
});
