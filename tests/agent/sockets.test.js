// Connections that no bridge sees: one that signs in by message, and one that a framework's own hook must judge.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { upgradeGate } from '@trustedlogin-node/agent/fetch';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { connect, cookiesOf } from '../support/clients.js';
import { HOSTS } from '../support/hosts.js';
import { freePort } from '../support/ports.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { factsOf, newAgent, rowsOf, startAgentWorld, startSite } from '../support/world.js';

const [token, sid] = [hex(16), hex(16)];

async function setUp(fields) {
  const signIn = (user, _req, res) => res.cookie('sid', sid) && user.remember(token);
  const world = await startAgentWorld({ hooks: { signIn }, config: { credentials: { cookies: ['sid'] } } });
  const key = await world.site.grant(fields);
  const support = await world.logIn(key);
  return { ...world, key, support, agent: world.site.agent, grantId: factsOf(support.page).grantId };
}

describe.each(['token', 'grantId'])('asking about a %s', (kind) => {
  const questionOf = ({ grantId }) => (kind === 'token' ? { token } : { grantId });

  it('gives the support user, with that use in the trail, and then says that it has ended', async () => {
    const world = await setUp();
    const { site, agent } = world;
    const { state, supportUser } = await agent.lookUp(questionOf(world));
    expect([state, supportUser.name, (await rowsOf(site))[0]]).toEqual([
      'active',
      'Support one',
      'Signed in on a connection',
    ]);
    supportUser.assertWrite('Added a note');
    await expect.poll(() => rowsOf(site, 'changes')).toEqual(['Added a note']);

    await site.revoke();
    expect(supportUser.signal.aborted).toBe(true);
    expect(() => supportUser.assertWrite()).toThrow(expect.objectContaining({ code: 'access_ended' }));
    await site.grant();
    for (const _ of [1, 2]) expect(await agent.lookUp(questionOf(world))).toEqual({ state: 'ended' });
  });

  it('keeps read-only support from writing, on an instance that has only just started', async () => {
    const world = await setUp({ read_only: 'on' });
    const { agent } = await startSite(world.base, { config: world.site.settings });
    const { supportUser } = await agent.lookUp(questionOf(world));
    expect(() => supportUser.assertWrite('Added a note')).toThrow(
      expect.objectContaining({ code: 'read_only' }),
    );
  });

  it("fails closed for support's, and for nobody else's", async () => {
    const world = await setUp();
    vi.spyOn(world.site.settings.store, 'append').mockRejectedValue(new Error('Broken'));
    const states = [questionOf(world), { [kind]: hex(16) }, { [kind]: 7 }, {}, undefined].map(
      async (question) => (await world.agent.lookUp(question)).state,
    );
    expect(await Promise.all(states)).toEqual(['ended', 'none', 'none', 'none', 'none']);
  });
});

it('admits nobody by a value that was only given, and names everyone whom a grant could be', async () => {
  const { agent, site, key, logIn, grantId } = await setUp();
  expect(await agent.lookUp({ token: sid })).toEqual({ state: 'ended' });
  await logIn(key, { name: 'Support two' });
  const { supportUser } = await agent.lookUp({ grantId });
  expect(supportUser.name).toBe('Support two, Support one');
  await (await site.panel()).submit('End session');
  expect([supportUser.signal.aborted, (await agent.lookUp({ grantId })).supportUser.name]).toEqual([
    true,
    'Support one',
  ]);
});

describe("a framework's own upgrade hook", () => {
  const requestWith = (cookie) => new Request('http://127.0.0.1/socket', { headers: { cookie } });

  it('judges and records a Request', async () => {
    const { agent, site, support } = await setUp({ read_only: 'on' });
    const { both } = await cookiesOf(support, site.url);
    const [strict, lenient] = [upgradeGate(agent), upgradeGate(agent, { isRead: () => true })];
    expect((await strict(requestWith(both))).response.status).toBe(403);
    const { response, supportUser } = await lenient(requestWith(both));
    expect([response, supportUser.name]).toEqual([undefined, 'Support one']);
    expect((await rowsOf(site)).slice(0, 2)).toEqual(['GET /socket Not known', 'GET /socket 403']);

    await site.revoke();
    expect([supportUser.signal.aborted, (await lenient(requestWith(both))).response.status]).toEqual([
      true,
      403,
    ]);
    expect(await lenient(requestWith('user=member'))).toEqual({ supportUser: null });
    expect((await lenient(undefined)).response.status).toBe(503);
    expect(await upgradeGate(newAgent({ enabled: false, strict: false }))(requestWith(both))).toEqual({
      supportUser: null,
    });
  });

  it("closes the socket of Node's own request, and is not warned of", async () => {
    const { agent, site, support } = await setUp();
    const gate = upgradeGate(agent);
    const server = createServer(HOSTS['node:http']([agent]));
    const verifyClient = ({ req }, done) =>
      gate(req).then(({ response }) => done(!response, response?.status));
    new WebSocketServer({ server, verifyClient });
    await once(server.listen(await freePort(), '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}`;
    const { both } = await cookiesOf(support, site.url);

    const socket = await connect('socket', url, both);
    await new Visitor().get(url);
    await expect.poll(() => rowsOf(site)).toContain('GET /socket 101');
    await site.revoke();
    await expect.poll(() => socket.open).toBe(false);
    expect([(await connect('socket', url, both)).status, agent.logs]).toEqual([403, []]);
  });
});
