import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { makeHostKey, removeHostKey, replaceHostKey, setHostBudget } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { setWebhook } from '../../apps/saas/src/webhooks/settings.ts';
import { cli } from '../support/commands.js';
import { runCli } from '../support/processes.js';
import { DATABASES, testClock } from '../support/scratch.js';
import { stub } from '../support/servers.js';
import { enrol, signIn, startSaas } from '../support/services.js';
import { tenantUrlOf } from '../support/tenants.js';
import { attemptOf, clientHeaders, hex, sealedGrant, visitOf } from '../support/wire.js';

/** A site's calls, with this host key. */
function hostOf(wire, hostKey) {
  const call = (path, body, method = 'POST') =>
    wire.call(method, path, { ...clientHeaders(wire.keys), 'x-tl-host-key': hostKey }, body);
  return {
    call,
    post: (grant) => call('sites', grant.body),
    verify: ({ secretId, siteUrl }) => call(`sites/${secretId}/verify-identifier`, visitOf(siteUrl)),
    report: ({ secretId }) => call(`sites/${secretId}/login-attempts`, attemptOf()),
    bruteForce: ({ siteUrl }) => call('report-brute-force', visitOf(siteUrl)),
    revoke: ({ secretId }) => call(`sites/${secretId}`, undefined, 'DELETE'),
  };
}

const STEPS = ['post', 'verify', 'report', 'bruteForce', 'revoke'];
const grantOf = (wire, name, changes) =>
  sealedGrant(wire.vendor.publicKey, { siteUrl: tenantUrlOf(name), ...changes });

async function tally(count, call) {
  const counts = {};
  for (const { status } of await Promise.all(Array.from({ length: count }, (_, turn) => call(turn))))
    counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

const working = async (wire, ...keys) =>
  Promise.all(keys.map(async (key) => (await hostOf(wire, key).post(grantOf(wire, 'a'))).status === 201));

describe.each(DATABASES)('a host key on %s', (database) => {
  async function setUp(budget) {
    const clock = testClock();
    const saas = await startSaas({ database, clock, env: { TL_RATE_LIMIT: 'on' } });
    const owner = await saas.newOwner('owner@example.com');
    const { wire } = owner;
    const team = await saas.teamOf(wire);
    const key = await makeHostKey(saas.core, team, {});
    if (budget)
      await setHostBudget(saas.core, team, { calls: 6000, megabytes: 200, share: 10, ...budget }, {});
    return {
      clock,
      saas,
      owner,
      wire,
      team,
      key,
      host: hostOf(wire, key),
      of: (...args) => grantOf(wire, ...args),
    };
  }

  it('is made, replaced, retired and removed on the dashboard, shown once and kept nowhere', async () => {
    const saas = await startSaas({ database });
    const owner = await saas.newOwner('owner@example.com');
    const { wire } = owner;
    const page = () => owner.open('/host-key');
    const empty = await page();
    const made = await empty.submit('Make a host key');
    const first = made.root.querySelector('#host-key').text;
    expect([first, made.headers.get('cache-control')]).toEqual([
      expect.stringMatching(/^tlh_[0-9a-f]{64}$/),
      expect.stringContaining('no-store'),
    ]);
    // As when the page that showed it is loaded again.
    expect((await empty.submit('Make a host key')).text).toContain('has a host key already');

    const single = await page();
    const lost = (await single.submit('Replace the key')).value('host-key');
    expect((await single.submit('Replace the key')).text).toContain('Retire one of them first');
    expect(await working(wire, first, lost)).toEqual([true, true]);
    await (await page()).submit('Retire the new key');
    const second = (await single.submit('Replace the key')).value('host-key');
    expect(await working(wire, first, lost, second)).toEqual([true, false, true]);
    const stored = JSON.stringify(await saas.teamOf(wire)) + (await page()).html;

    const double = await page();
    await double.submit('Retire the old key');
    expect((await double.submit('Retire the old key')).text).toContain('none to retire');
    expect(await working(wire, first, second)).toEqual([false, true]);
    expect((await single.submit('Remove the key')).status).toBe(422);
    await single.submit('Remove the key', { confirm: 'on' });
    expect(await working(wire, second)).toEqual([false]);

    const refused = await single.submit('Save budget', { calls: '900', share: '101' });
    expect([refused.text, refused.form('Save budget').fields.calls]).toEqual([
      expect.stringContaining('Share must be a whole number from 1 to 100'),
      '900',
    ]);
    expect((await single.submit('Save budget', { calls: '900' })).form('Save budget').fields.calls).toBe(
      '900',
    );
    const events = await saas.events(wire);
    expect(events.flatMap(({ detail }) => /^Host key: (.*)/.exec(detail)?.[1] ?? [])).toEqual([
      'made',
      'replaced',
      'the new one retired',
      'replaced',
      'the old one retired',
      'removed',
      '900 calls a minute, 200 MB an hour, 10% for one tenant',
    ]);
    expect(stored + JSON.stringify(events) + saas.logs.join()).not.toMatch(
      new RegExp([first, lost, second].map((key) => key.slice(4)).join('|')),
    );
  });

  it('is for owners alone', async () => {
    const { saas, team, wire, key, clock } = await setUp();
    const user = await saas.addPerson('member@example.com');
    await saas.core.db.write((tx) =>
      tx.insertInto('members').values({ teamId: team.id, userId: user.id, role: 'member' }).execute(),
    );
    const member = await enrol(await signIn(saas.url, user.email), clock);
    const { fields } = (await member.get(`${saas.url}/teams/1`)).form('Sign out');
    for (const action of ['make', 'replace', 'retire', 'remove', 'budget'])
      expect((await member.post(`${saas.url}/teams/1/host-key/${action}`, fields)).text).toContain(
        'Only an owner',
      );
    await expect(removeHostKey(saas.core, team, { user })).rejects.toMatchObject({ status: 403 });
    expect(await working(wire, key)).toEqual([true]);
  });

  it('is replaced once when two owners do so together', async () => {
    const { saas, team, wire, key } = await setUp();
    const both = await Promise.allSettled([1, 2].map(() => replaceHostKey(saas.core, team, {})));
    expect(await working(wire, key, ...both.flatMap(({ value }) => value ?? []))).toEqual([true, true]);
  });

  it("is refused on every route when wrong, empty or another team's, but never keeps a session open", async () => {
    const { saas, wire, host, of } = await setUp();
    const others = await makeHostKey(saas.core, await saas.teamOf(await saas.newTeam()), {});
    const grant = of('a');
    await host.post(grant);
    for (const key of [hex(32), '', others, wire.keys.publicKey])
      for (const step of STEPS)
        expect(await hostOf(wire, key)[step](grant)).toMatchObject({
          status: 401,
          body: { error: 'wrong_host_key' },
        });
    await host.revoke(grant);
    const sessions = [{ id: 'one', name: 'Someone' }];
    expect(
      (await hostOf(wire, others).call(`sites/${grant.secretId}/check-sessions`, { sessions })).body,
    ).toEqual({
      revoked: true,
      ended: ['one'],
    });
    expect(await tally(120, () => hostOf(wire, hex(32)).post(grant))).toEqual({ 401: 116, 429: 4 });
    expect((await host.post(of('a'))).status).toBe(201);
  });

  it("takes the place of the address's rates on every route, and spends none of them", async () => {
    const { wire, host, of } = await setUp();
    const grants = Array.from({ length: 125 }, (_, turn) => of(`tenant ${turn}`));
    const counts = [];
    for (const step of STEPS) counts.push(await tally(125, (turn) => host[step](grants[turn])));
    expect(counts).toEqual([201, 403, 201, 204, 201].map((status) => ({ [status]: 125 })));
    expect((await wire.post(of('keyless'))).status).toBe(201);
  });

  it('refuses a tenant beyond its share of calls, at no cost to the others, and all beyond the whole', async () => {
    const { clock, host, of } = await setUp({ calls: 10, share: 30 });
    const [noisy, quiet] = [of('noisy'), of('quiet')];
    for (const step of STEPS) {
      expect((await tally(15, () => host[step](noisy)))[429], step).toBe(12);
      expect((await host[step](quiet)).status, step).not.toBe(429);
    }
    const refused = await host.post(of('noisy'));
    expect([refused.body.message, refused.headers.get('retry-after')]).toEqual([
      expect.stringContaining('This tenant has used its share'),
      '60',
    ]);
    // The check page's probe.
    expect(await tally(15, () => host.revoke({ secretId: hex(16) }))).toEqual({ 404: 15 });
    expect(await tally(8, (turn) => host.post(of(`tenant ${turn}`)))).toEqual({ 201: 6, 429: 2 });
    expect((await host.post(of('late'))).body.message).toContain('budget is used up');
    clock.advance(MINUTE_MS);
    expect((await host.post(of('noisy'))).status).toBe(201);
  });

  it('does the same for storage, and still extends and revokes', async () => {
    const { clock, wire, host, of } = await setUp({ megabytes: 4, share: 25 });
    // Each takes about 0.29 MB once it is encrypted.
    const large = (name) => of(name, { metaData: { text: 'x'.repeat(225_000) } });
    const first = large('noisy');
    await host.post(first);
    const noisy = await tally(15, () => host.post(large('noisy')));
    expect(noisy).toEqual({ 201: 2, 429: 13 });
    expect([(await host.post(first)).status, (await host.revoke(first)).status]).toEqual([201, 201]);
    expect(await tally(12, (turn) => host.post(large(`tenant ${turn}`)))).toEqual({ 201: 10, 429: 2 });
    expect((await wire.post(large('keyless'))).status).toBe(201);
    clock.advance(HOUR_MS);
    expect((await host.post(large('noisy'))).status).toBe(201);
  });

  it('proves its grants in the audit, webhooks and their status until it is removed, and keeps them from being cleared', async () => {
    const { saas, owner, wire, team, host, of } = await setUp();
    const receiver = await stub();
    await setWebhook(saas.core, team, { url: receiver.url }, {});
    const [hosted, earlier, strangers] = [of('a'), of('b'), of('a')];
    await host.post(hosted);
    for (const grant of [earlier, strangers]) await wire.post(grant);
    await host.post(earlier);
    const proved = async () => {
      const secretIds = [hosted, earlier, strangers].map(({ secretId }) => secretId);
      const { grants } = (await wire.asConnector('accounts/1/grant-status', { secretIds })).body;
      return secretIds.map((id) => grants.find(({ secretId }) => secretId === id)?.proved);
    };
    expect(await proved()).toEqual([true, true, false]);
    expect((await saas.events(wire)).slice(-4).map((event) => event.proved)).toEqual([1, 0, 0, 1]);
    await saas.runJobs();
    await expect.poll(() => receiver.requests.length).toBe(4);
    expect(
      receiver.requests
        .map(({ body }) => JSON.parse(body))
        .flatMap(({ type, data }) => (data.unproved ? [] : type))
        .sort(),
    ).toEqual(['grant.created', 'grant.extended']);
    expect((await owner.open('/grants')).rows().map(([site]) => site.includes('Host key'))).toEqual([
      false,
      true,
      true,
    ]);

    await (await owner.open('/grants/unused')).submit('Clear 1');
    await replaceHostKey(saas.core, team, {});
    expect(await proved()).toEqual([true, true, undefined]);
    await removeHostKey(saas.core, team, {});
    await makeHostKey(saas.core, team, {});
    expect(await proved()).toEqual([false, false, undefined]);
  });

  it.each([
    ['tenants without the key', (name) => tenantUrlOf(name, `https://${name}.example`), false, false],
    ['tenants with the key', (name) => tenantUrlOf(name), true, true],
    ["the vendor's own sites", (name) => `https://${name}.example`, true, true],
    ["neighbours of the vendor's own sites", (name) => `https://${name}.example`, true, false],
  ])(
    'is not paused by %s, whose reports are still audited',
    async (_who, urlOf, grantsWithKey, reportsWithKey) => {
      const { saas, wire, host, of } = await setUp();
      const grants = ['a', 'b', 'c'].map((name) => of(name, { siteUrl: urlOf(name) }));
      for (const grant of grants) {
        await (grantsWithKey ? host : wire).post(grant);
        await wire.fetch(grant);
        await wire.verify(grant);
        await (reportsWithKey ? host : wire).bruteForce(grant);
      }
      expect((await wire.lookUp(grants[0])).status).toBe(200);
      expect((await saas.events(wire)).filter(({ type }) => type === 'brute_force.reported')).toMatchObject(
        grants.map(({ siteUrl }) => ({ siteUrl, proved: 1 })),
      );
    },
  );

  it('is managed from the command line', async () => {
    const saas = await startSaas({ database });
    const wire = await saas.newTeam();
    const run = (line) => cli(`saas team host-key ${line}`, saas.env);
    const failure = async (line) => {
      const { code, stderr } = await runCli(`saas team host-key ${line}`.split(' '), saas.env);
      return code !== 0 && stderr;
    };
    expect(await failure('replace 1')).toContain('has no host key');
    const [first] = /tlh_\w+/.exec(await run('make 1'));
    const { hostKey: lost } = JSON.parse(await run('replace 1 --json'));
    await run('retire 1 --new');
    const { hostKey: second } = JSON.parse(await run('replace 1 --json'));
    expect(await working(wire, first, lost, second)).toEqual([true, false, true]);
    await run('budget 1 --share 5');
    expect(await failure('budget 1 --calls 0')).toContain('--calls must be a whole number');
    expect(await failure('budget 1')).toContain('Give --calls');
    expect(JSON.parse(await run('show 1 --json'))).toEqual({
      keys: 2,
      calls: 6000,
      megabytes: 200,
      share: 5,
    });
    await run('retire 1');
    expect(await working(wire, first, second)).toEqual([false, true]);
    await run('remove 1 --yes');
    expect([await working(wire, second), await run('show 1')]).toEqual([
      [false],
      expect.stringMatching(/keys: +none/),
    ]);
  });
});
