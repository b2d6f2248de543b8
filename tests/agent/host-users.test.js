import { setTimeout as sleep } from 'node:timers/promises';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { expect, it } from 'vitest';
import { ask } from '../support/clients.js';
import { userOfCookie } from '../support/hosts.js';
import { Visitor } from '../support/visitor.js';
import { factsOf, startAgentWorld } from '../support/world.js';

/** A host with users and sessions of its own. A hook that is named in `failing` throws. */
async function setUp() {
  const host = { table: new Map(), sessions: new Map(), calls: [], failing: new Set() };
  const called = (name, ...details) => {
    if (host.failing.has(name)) throw new Error(`${name} is broken`);
    host.calls.push([name, ...details].join(' '));
  };
  const users = {
    create({ grantId, name }) {
      host.table.set(grantId, { id: 100, name, grantId, canGrant: true });
      called('create');
      return 100;
    },
    reassignContent: ({ userId }, heirId) => called('reassign', userId, 'to', heirId),
    delete({ grantId }) {
      called('delete');
      host.table.delete(grantId);
    },
  };
  const hooks = {
    currentUser: ({ headers: { cookie } }) =>
      host.table.get(host.sessions.get(/sid=(\w+)/.exec(cookie)?.[1])) ?? userOfCookie(cookie),
    async signIn({ grantId }, _req, res) {
      await sleep(200);
      called('signIn');
      host.sessions.set('one', grantId);
      res.cookie('sid', 'one');
    },
    signOut: () => host.sessions.clear(),
  };
  return { host, ...(await startAgentWorld({ hooks, config: { users } })) };
}

it('creates one user, waits for their session, and hands their content on before deleting them', async () => {
  const { host, site, logIn } = await setUp();
  const page = await site.panel();
  const [granted] = await Promise.all([page.submit('Grant access'), page.submit('Grant access')]);
  const support = await logIn(granted.value('tl-access-key'));
  expect([
    factsOf(support.page).userId,
    host.sessions.size,
    await support.jar.getCookieString(site.url),
  ]).toEqual([100, 1, expect.stringContaining('sid=one')]);
  expect((await logIn(granted.value('tl-access-key'), { visitor: support })).page.text).toContain(
    'Admin area',
  );
  await site.revoke();
  expect(host.calls).toEqual(['create', 'signIn', 'signIn', 'reassign 100 to 1', 'delete']);
  expect((await support.next()).status).toBe(403);
});

it('refuses the very next request after expiry, and removes the user then', async () => {
  const { host, site, logIn, clock } = await setUp();
  const support = await logIn(await site.grant());
  clock.advance(7 * DAY_MS);
  expect([(await support.next()).status, host.table.size, host.sessions.size]).toEqual([403, 0, 0]);
});

it("gives a support user nothing for dropping the agent's cookie and keeping the host's", async () => {
  const { host, site, logIn } = await setUp();
  await logIn(await site.grant({ read_only: 'on' }));
  const sly = new Visitor({ cookie: 'sid=one' });
  expect((await sly.get(site.panelUrl)).status).toBe(403);
  expect([await ask(`${site.url}/orders`, 'sid=one', { method: 'POST' }), host.sessions.size]).toEqual([
    307, 0,
  ]);
});

it('takes a session that could not be saved for a failure', async () => {
  const { host, site, logIn } = await setUp();
  const accessKey = await site.grant();
  host.failing.add('signIn');
  const support = await logIn(accessKey);
  expect([support.page.status, support.page.text, (await support.next()).status]).toEqual([
    503,
    expect.stringContaining('could not be started'),
    401,
  ]);
});

it('undoes the grant when creating the user fails halfway', async () => {
  const { host, site, saas, wire } = await setUp();
  host.failing.add('create');
  expect(await site.grant()).toBeUndefined();
  expect([host.table.size, (await site.ledger()).grants, (await saas.events(wire)).at(-1).type]).toEqual([
    0,
    [],
    'grant.revoked',
  ]);
});

it('keeps a user out whom it cannot yet remove, and deletes none whose content has not moved', async () => {
  const { host, site, logIn } = await setUp();
  const support = await logIn(await site.grant());
  host.failing.add('reassign');
  await site.revoke();
  expect([(await support.next()).status, host.table.size]).toEqual([403, 1]);
  host.failing.clear();
  await site.agent.sweep();
  expect(host.table.size).toBe(0);
});
