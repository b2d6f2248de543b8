import { HOUR_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it, vi } from 'vitest';
import { ask, connect, cookiesOf } from '../support/clients.js';
import { never } from '../support/servers.js';
import { startShopWorld } from '../support/shop.js';
import { Visitor } from '../support/visitor.js';

const POST = { method: 'POST' };
const SUPPORT = 'Acme Support for Support one';
/** The promise itself, not a measure of speed. */
const PROMISED = { timeout: 3000 };

async function setUp(fields, options) {
  const world = await startShopWorld(options);
  const key = await world.shop.grant(fields);
  const support = await world.logIn(key);
  await world.shop.b.agent.sweep();
  return { ...world, key, support, admin: `${world.shop.url}/admin` };
}

describe("the host's own session", () => {
  it('ends with the grant, so a row id that is used again gives support nothing', async () => {
    const { shop, support, admin } = await setUp();
    expect(support.page.text).toBe(SUPPORT);
    await shop.revoke();
    expect(shop.addUser({ name: 'New admin', canGrant: true })).toBe(3);

    expect([(await support.get(admin)).status, (await support.get(admin)).status]).toEqual([403, 401]);
    expect(await ask(admin, support.hosts)).toBe(307);
    expect(await (await shop.signIn(3, support)).get(admin)).toMatchObject({ text: 'New admin' });
  });

  it("is turned away without the agent's cookie: on another instance, on the grant page, and after a restart", async () => {
    const { shop, support } = await setUp({}, { hooks: { signOut() {} } });
    await shop.revoke();
    shop.addUser({ name: 'New admin', canGrant: true });
    const [, value] = /connect\.sid=([^;]+)/.exec(support.hosts);

    for (const { url } of [shop.a, shop.b, await shop.addInstance()]) {
      for (const cookie of [
        support.hosts,
        `connect.sid="${value}"`,
        `connect.sid=${decodeURIComponent(value)}; connect.sid=decoy`,
      ]) {
        for (const path of ['/admin', '/trustedlogin/acme-shop'])
          expect(await ask(url + path, cookie)).toBe(307);
      }
    }
    const user = shop.users.get(3);
    expect(await shop.a.agent.renderPanel({ user, cookie: support.hosts, returnTo: '/' })).toBe('');
  });

  it('stays out when its grant has left the history', async () => {
    const { shop, support, admin } = await setUp({}, { hooks: { signOut() {} } });
    for (let grants = 0; grants < 21; grants++) {
      await shop.revoke();
      await shop.grant();
    }
    await shop.revoke();
    shop.addUser({ name: 'New admin', canGrant: true });
    expect(await ask(admin, support.hosts)).toBe(307);
  });

  it.each(['', '&renew=1'])("is still support's after a switch to another user%s", async (renew) => {
    const { shop, support, admin } = await setUp();
    await support.post(`${shop.url}/switch?id=1${renew}`);
    const { hosts } = await cookiesOf(support, shop.url);
    expect((await support.get(admin)).text).toBe('Owner for Support one');
    expect((await support.get(`${shop.url}/trustedlogin/acme-shop`)).status).toBe(403);

    await shop.revoke();
    expect(await ask(admin, hosts)).toBe(307);
    expect([(await support.get(admin)).status, (await support.get(admin)).status]).toEqual([403, 401]);
    expect((await shop.owner.get(admin)).text).toBe('Owner');
  });

  it('is not handed out unless it could be remembered', async () => {
    const { shop, support, admin } = await setUp();
    const { append } = shop.a.store;
    vi.spyOn(shop.a.store, 'append').mockImplementation((log, ...rest) =>
      log.endsWith(':credentials') ? Promise.reject(new Error('Full')) : append(log, ...rest),
    );
    await expect(support.post(`${shop.url}/switch?id=1&renew=1`)).rejects.toThrow();
    expect((await support.get(admin)).text).not.toContain('Owner');
  });

  it('does not write for read-only support while currentUser throws', async () => {
    const { shop, support } = await setUp({ read_only: 'on' });
    shop.lookUp = () => Promise.reject(new Error('The database is busy.'));
    expect(await ask(`${shop.b.url}/orders`, support.hosts, POST)).toBe(307);
    expect((await shop.owner.post(`${shop.url}/orders`)).status).toBe(200);
    shop.lookUp = undefined;

    expect(shop.writes).toEqual(['Owner']);
    expect(await ask(`${shop.b.url}/orders`, support.hosts, POST)).toBe(403);
    await expect.poll(shop.trail).toContain('Support one, POST /orders, 403');
  });

  it('is known to an instance that has not looked at the store since the login', async () => {
    const { shop, logIn } = await startShopWorld();
    const { hosts } = await logIn(await shop.grant({ read_only: 'on' }));
    shop.lookUp = () => Promise.reject(new Error('The database is busy.'));
    expect([await ask(`${shop.b.url}/orders`, hosts, POST), shop.writes]).toEqual([307, []]);
  });

  it.each(['/logout', '/abmelden'])("ends the agent's when support signs out by %s", async (path) => {
    const { shop, support, admin } = await setUp();
    await support.get(shop.url + path);
    await shop.signIn(1, support);

    expect((await support.get(admin)).text).toBe('Owner');
    expect((await support.get(`${shop.url}/trustedlogin/acme-shop`)).text).toContain('Revoke access');
    expect([await ask(admin, support.both), await ask(admin, support.ours)]).toEqual([403, 403]);
    expect((await shop.trail()).join()).not.toContain('sign-in');
  });

  it('is replaced by a second login in the same browser', async () => {
    const { shop, support, logIn, admin } = await setUp();
    await shop.revoke();
    await logIn(await shop.grant(), { browser: support });
    expect([support.page.text, (await support.get(admin)).text]).toEqual([SUPPORT, SUPPORT]);
  });
});

describe('ordinary visitors', () => {
  it('keep a cookie that signIn also gave to support, and cost the store nothing', async () => {
    const { shop, support, admin } = await setUp();
    expect(support.hosts).toContain('theme=dark');
    await shop.revoke();
    const { both } = await cookiesOf(shop.owner, shop.url);
    const reads = ['get', 'list'].map((method) => vi.spyOn(shop.a.store, method));

    for (let n = 0; n < 50; n++) expect(await ask(admin, `${both}; theme=dark`)).toBe('Owner');
    expect(await ask(shop.url, 'theme=dark')).toBe('The storefront');
    for (const { mock } of reads) expect(mock.calls.length).toBeLessThan(10);
  });

  it.each(['failing', 'hanging'])('are served while the store is %s and currentUser hangs', async (fault) => {
    const { shop, admin } = await setUp();
    const before = await shop.owner.get(admin);
    for (const method of ['get', 'list', 'swap', 'append']) shop.a.store[fault].add(method);
    shop.lookUp = never;

    const after = await shop.owner.get(admin, { signal: AbortSignal.timeout(4000) });
    expect([after.text, [...after.headers.keys()]]).toEqual(['Owner', [...before.headers.keys()]]);
    expect((await connect('socket', shop.url, 'theme=dark')).status).toBe(101);
  });
});

describe('open connections', () => {
  const KINDS = ['events', 'upload', 'socket'];

  it.each(['revocation', 'expiry'])(
    'are recorded from their start, and closed everywhere at %s',
    async (end) => {
      const { shop, support, clock } = await setUp({ hours: 1 });
      const own = (await cookiesOf(shop.owner, shop.url)).both;
      const open = (cookie, instances) =>
        Promise.all(instances.flatMap(({ url }) => KINDS.map((kind) => connect(kind, url, cookie))));
      const [theirs, owners] = [await open(support.both, [shop.a, shop.b]), await open(own, [shop.b])];
      await expect.poll(() => shop.seen.length).toBe(10);
      expect([...theirs, ...owners].every((each) => each.open)).toBe(true);
      await expect
        .poll(async () => [...new Set(await shop.trail())].sort())
        .toEqual([
          'Support one, GET /admin, 200',
          'Support one, GET /events, 200',
          'Support one, GET /socket, 101',
          'Support one, POST /upload, Not known',
        ]);
      const signals = shop.seen.flatMap(({ supportUser }) => supportUser?.signal ?? []);
      expect(signals.map(({ aborted }) => aborted)).toEqual(Array(7).fill(false));

      if (end === 'expiry') clock.advance(HOUR_MS);
      else await shop.revoke();
      await expect.poll(() => theirs.filter((each) => each.open), PROMISED).toEqual([]);
      expect([
        signals.every(({ aborted }) => aborted),
        owners.every((each) => each.open),
        shop.writes,
      ]).toEqual([true, true, []]);
      for (const cookie of [support.both, support.hosts])
        expect([307, 403]).toContain((await connect('socket', shop.b.url, cookie)).status);
    },
  );

  it("end with their own session, and not with another's", async () => {
    const { shop, support, logIn, key } = await setUp();
    const other = await logIn(key);
    const [first, second] = [
      await connect('events', shop.b.url, support.both),
      await connect('events', shop.b.url, other.both),
    ];
    await support.get(`${shop.url}/logout`);
    await expect.poll(() => first.open, PROMISED).toBe(false);
    expect(second.open).toBe(true);
  });

  it.each(['failing', 'hanging'])('are closed while a %s store cannot vouch for them', async (fault) => {
    const { shop, support, admin } = await setUp();
    const stream = await connect('events', shop.url, support.both);
    shop.a.store[fault].add('get');
    await expect.poll(() => stream.open, PROMISED).toBe(false);
    shop.a.store[fault].clear();
    expect((await support.get(admin)).text).toBe(SUPPORT);
    expect(shop.seen.at(-1).supportUser.signal.aborted).toBe(false);
  });

  it.each([
    [undefined, 403],
    [({ url }) => url === '/socket' || undefined, 101],
  ])('upgrade for read-only support only if the host allows it', async (isRead, status) => {
    const { shop, support } = await setUp({ read_only: 'on' }, { hooks: { isRead } });
    expect((await connect('socket', shop.url, support.both)).status).toBe(status);
    expect((await support.post(`${shop.url}/orders`)).status).toBe(403);
    await expect.poll(shop.trail).toContain(`Support one, GET /socket, ${status}`);
  });
});

describe('a store that cannot write', () => {
  const stopWriting = ({ store }) => store.failing.add('swap').add('append');

  it('admits no request and no login', async () => {
    const { shop, support, logIn, key, admin } = await setUp();
    stopWriting(shop.a);
    expect([await ask(admin, support.both, POST), await ask(admin, support.both)]).toEqual([503, 503]);
    expect([(await logIn(key)).page.status, shop.writes, shop.seen.length]).toEqual([503, [], 1]);
  });

  it.each([[[]], [['get']]])(
    '(or %j) still revokes, here and at the SaaS, and stores that later',
    async (more) => {
      const { shop, support, wire, key, admin } = await setUp();
      const stream = await connect('events', shop.url, support.both);
      const panel = await shop.panel();
      stopWriting(shop.a);
      for (const method of more) shop.a.store.failing.add(method);

      expect((await panel.submit('Revoke access')).text).toMatch(/revoked.*could not save/);
      await expect.poll(() => stream.open, PROMISED).toBe(false);
      await expect.poll(async () => (await wire.lookUp({ accessKey: key })).status).toBe(204);
      shop.a.store.failing.delete('get');
      shop.a.store.failing.delete('append');
      expect([await ask(admin, support.both), await ask(admin, support.both)]).toEqual([403, 403]);
      expect((await shop.panel()).text).toMatch(/could not save.*Grant access/);

      shop.a.store.failing.clear();
      await expect
        .poll(async () => JSON.parse(await shop.b.store.get('acme-shop:grants')).grants[0].state)
        .toBe('revoked');
      expect((await shop.panel()).text).not.toContain('could not save');
    },
  );
});

it('gives a visitor with a made-up cookie of the agent nothing, and takes the cookie away', async () => {
  const { shop } = await setUp();
  const visitor = new Visitor();
  visitor.jar.setCookieSync('tl_support_acme-shop=made-up', shop.url);
  expect([(await visitor.get(shop.url)).status, (await visitor.get(shop.url)).status]).toEqual([403, 200]);
});
