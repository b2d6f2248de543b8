// All three parts, two instances of a host with its own users, two support users and three bystanders, against a
// simple model. The host keeps its sessions in each of several manners, declared and not.

import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { pauseTeam, resumeTeam } from '@trustedlogin-node/saas';
import { requireUser, runOnce } from '@trustedlogin-node/service';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collectorOf } from '../../apps/connector/src/notices/collect.ts';
import { setRoles } from '../../apps/connector/src/people/people.ts';
import { endOrdersJob } from '../../apps/connector/src/teams/end-orders.ts';
import { revokeGrant } from '../../apps/saas/src/grants/end.ts';
import { ask, browserWith, connect, cookiesOf } from '../support/clients.js';
import { MANNERS, PUBLIC } from '../support/manners.js';
import { DATABASES } from '../support/scratch.js';
import { signIn } from '../support/services.js';
import { startShop } from '../support/shop.js';
import { Visitor } from '../support/visitor.js';
import { entriesOf } from '../support/whole.js';
import { startConnectorWorld } from '../support/world.js';

const EMAILS = ['support@example.com', 'two@example.com'];
const IDLE_MINUTES = 60;
const NAMES = ['Support one', 'Support two'];

const TOKEN_HEADERS = ['authorization', 'x-auth-token', 'x-api-key', 'x-session-token'];

/** What an answer hands out of the host's own, as a `Cookie` header. */
const givenBy = ({ headers }) =>
  headers
    .getSetCookie()
    .map((header) => header.split(';')[0])
    .filter((pair) => !pair.startsWith('tl_') && !pair.endsWith('='))
    .join('; ');

/** Together, each alone, and cut up in another way. */
function spellingsOf(cookies) {
  const pairs = cookies.split('; ');
  const whole = pairs.flatMap((pair) => /^jwt\.\d=(.*)/.exec(pair)?.[1] ?? []).join('');
  const recut = whole ? [`jwt=${whole}`, `jwt.0=${whole.slice(0, 9)}; jwt.1=${whole.slice(9)}`] : [];
  return [cookies, ...pairs.filter((pair) => !(pair.split('=')[0] in PUBLIC)), ...recut];
}

/** One sequence of steps. Each acts on the real parts, and says in the model's terms what must come of it. */
class Run {
  /** The grant in force. */
  access;
  paused = false;
  demoted = [false, false];
  /** Instance A's store cannot write. */
  broken = false;
  /** Every login, with every cookie that it was ever given. */
  sessions = [];
  passes = [];
  /** Logins that have waited for the customer, whatever became of them. */
  waits = [];
  /** For each grant, what its trail must hold. */
  trails = new Map();
  requests = 0;

  constructor(world, shop, tally) {
    Object.assign(this, world, { shop, tally });
  }

  end(applies) {
    for (const session of this.sessions.filter(applies)) session.open = false;
    for (const wait of this.waits.filter(applies)) wait.void = true;
  }

  endAccess() {
    this.access = undefined;
    this.end(() => true);
  }

  /** One of the sessions that are open, if any is. */
  pick(number) {
    const open = this.sessions.filter((each) => each.open);
    return open[number % open.length];
  }

  works = (at) => !(this.broken && at === 'a');

  async grant({ hours, readOnly, approval }) {
    if (this.access) return;
    await this.store({ broken: false });
    const key = await this.shop.grant({
      hours,
      read_only: readOnly ? 'on' : undefined,
      approval: approval ? 'on' : undefined,
      message: 'MARKER',
    });
    const id = new URL((await this.shop.panel()).link('View activity'), this.shop.url).searchParams.get(
      'grant',
    );
    this.access = { key, id, readOnly, approval, endsAt: this.clock() + hours * HOUR_MS };
    this.trails.set(id, []);
  }

  async login({ person, at, byKey, button }) {
    if (!this.access) return;
    const reason = `Visit ${++this.requests}`;
    const start = await this.people[person].get(this.connector.url + (byKey ? '/' : '/inbox'));
    const handOff =
      start.text.includes('Reason') && (await start.submit('Log in', { key: this.access.key, reason }));
    expect(handOff?.status === 200).toBe(!this.paused && !this.demoted[person]);
    if (handOff?.status !== 200) return;
    const { url, fields } = handOff.form('Continue');
    const browser = new Visitor();
    const path = new URL(url).pathname;
    const { status } = await browser.post(this.shop[at].url + path, fields, { follow: false });
    expect(status === 303).toBe(this.works(at));
    if (status !== 303) return;
    this.passes.push({ path, fields });
    const login = { person, browser, reason };
    if (!this.access.approval) return this.admitted(login);
    const cookie = await browser.jar.getCookieString(url);
    this.waits.push({ ...login, cookie, access: this.access, until: this.clock() + 15 * MINUTE_MS });
    expect(await ask(`${this.shop.b.url}/orders`, cookie)).toBe(401);
    if (button) await this.answer({ button });
  }

  async admitted(login) {
    const cookies = await cookiesOf(login.browser, this.shop.url);
    this.sessions.push({
      ...login,
      cookies,
      given: [cookies.hosts],
      open: true,
      streams: [],
      seenAt: this.clock(),
    });
    this.tally.logins++;
  }

  /** The customer answers the oldest request, and then every browser that has ever waited asks again. */
  async answer({ button }) {
    const isPending = (wait) => wait.access === this.access && wait.until > this.clock() && !wait.answered;
    const oldest = this.waits.find(isPending);
    const panel = await this.shop.panel('', this.shop.b);
    expect(panel.root.querySelectorAll('.tl-urgent')).toHaveLength(this.waits.filter(isPending).length);
    if (oldest) await panel.submit(button);
    for (const wait of this.waits) {
      const admits = wait === oldest && button === 'Approve' && !wait.void;
      const browser = admits ? wait.browser : new Visitor({ cookie: wait.cookie });
      const { status } = await browser.get(`${this.shop.b.url}/trustedlogin/acme-shop/waiting`, {
        follow: false,
      });
      expect(status).toBe(admits ? 303 : wait !== oldest && isPending(wait) ? 200 : 403);
      if (admits) await this.admitted(wait);
    }
    if (!oldest) return;
    oldest.answered = true;
    this.tally.answered++;
  }

  async endNewest({ at }) {
    const newest = this.sessions.findLast((each) => each.open);
    if (!newest) return;
    await (await this.shop.panel('', this.shop[at])).submit('End session');
    newest.open = false;
    // An instance whose store is broken can tell no other.
    await this.store({ broken: false });
  }

  /** The vendor's inbox holds the grant in force and no other, and the grant page everyone who is in and no other. */
  async checkLists() {
    await collectorOf(this.connector.core).round();
    expect(entriesOf(await this.admin.get(`${this.connector.url}/inbox`))).toEqual(
      this.access ? [expect.stringContaining('MARKER')] : [],
    );
    const listed = entriesOf(await this.shop.panel('', this.shop.b)).map(
      (entry) => /Visit \d+/.exec(entry)[0],
    );
    expect(listed.reverse()).toEqual(this.sessions.filter(({ open }) => open).map(({ reason }) => reason));
  }

  async replay({ number, at }) {
    const pass = this.passes[number % this.passes.length];
    if (pass)
      expect(
        (await new Visitor().post(this.shop[at].url + pass.path, pass.fields, { follow: false })).status,
      ).not.toBe(303);
  }

  /** What a request of an open session must be answered with. If the host is to see it, it must be in the trail. */
  expectFor(session, at, method, path) {
    if (this.access.readOnly && method !== 'GET') return 403;
    if (!this.works(at)) return 503;
    this.trails
      .get(this.access.id)
      .push(`${NAMES[session.person]} ${method === 'UPGRADE' ? 'GET' : method} ${path}`);
    session.seenAt = this.clock();
    this.tally.admitted++;
    return 200;
  }

  async request({ number, at, method, only }) {
    const session = this.pick(number);
    if (!session) return;
    const path = `/page/${++this.requests}`;
    const writes = this.shop.writes.length;
    const { ours } = session.cookies;
    const cookie = {
      ...session.cookies,
      // A call that was under way while the host renewed its session.
      oldest: `${ours}; ${session.given[0]}`,
      newestAlone: `${ours}; ${session.cookies.hosts.split('; ').at(-1)}`,
    }[only];
    const statuses = only === 'hosts' ? [307, 403] : [this.expectFor(session, at, method, path)];
    const answer = await new Visitor({ cookie }).request(this.shop[at].url + path, { method, follow: false });
    session.given.push(givenBy(answer));
    expect(statuses).toContain(answer.status);
    expect(this.shop.writes.length - writes).toBe(Number(answer.status === 200 && method === 'POST'));
    if (answer.status === 200) expect(this.shop.seen.at(-1).supportUser.name).toBe(NAMES[session.person]);
  }

  /** The host's middleware renews its cookies on the agent's own routes too. A page at a sign-out path ends nothing. */
  async look({ number, at, path }) {
    const session = this.pick(number);
    if (!session) return;
    const status = path === '/sign-out' ? this.expectFor(session, at, 'GET', path) : 200;
    const cookie = session.cookies.both;
    // The answer is dropped where its cookies cannot be stored.
    const answer = await new Visitor({ cookie })
      .get(this.shop[at].url + path)
      .catch((error) => (this.works(at) ? Promise.reject(error) : undefined));
    if (!answer) return;
    expect(answer.status).toBe(status);
    session.given.push(givenBy(answer));
  }

  /** The admin and a returning shopper are who they were, and are never taken for support. */
  async checkBystanders(at) {
    const { url } = this.shop[at];
    expect((await this.shop.owner.get(`${url}/orders`)).text, 'the admin').toBe('Owner');
    expect((await this.shopper.post(`${url}/checkout`)).status, 'the shopper').toBe(200);
    expect(this.shop.writes.at(-1), 'the shopper').toBe('Clerk');
  }

  /** Sends all that is not secret in every cookie, header and query. */
  async stranger({ at }) {
    const { url } = this.shop[at];
    const cookies = [...this.shop.sessions.cookies, ...Object.keys(PUBLIC), 'jwt.0', 'other'];
    for (const value of Object.values(PUBLIC)) {
      for (const [path, expected] of [
        ['/', 200],
        ['/orders', 401],
      ]) {
        const answers = [
          await browserWith(cookies.map((name) => `${name}=${value}`).join('; '), url).get(url + path),
          await new Visitor(Object.fromEntries(TOKEN_HEADERS.map((name) => [name, value]))).get(url + path),
          await new Visitor().get(`${url}${path}?workspace=${value}&access_token=${value}`),
        ];
        expect(
          answers.map(({ status }) => status),
          `a stranger with ${value}`,
        ).toEqual(Array(3).fill(expected));
      }
    }
  }

  async switchUser({ number, at, renew }) {
    const session = this.pick(number);
    if (!session) return;
    const status = this.expectFor(session, at, 'POST', '/switch');
    expect(
      (await session.browser.post(`${this.shop[at].url}/switch?id=1${renew ? '&renew=1' : ''}`)).status,
    ).toBe(status);
    session.cookies = await cookiesOf(session.browser, this.shop.url);
    session.given.push(session.cookies.hosts);
  }

  async stream({ number, at, kind }) {
    const session = this.pick(number);
    if (!session) return;
    const status = this.expectFor(session, at, kind === 'socket' ? 'UPGRADE' : 'GET', `/${kind}`);
    const stream = await connect(kind, this.shop[at].url, session.cookies.both);
    expect([stream.status === 101 ? 200 : stream.status, stream.open]).toEqual([status, status === 200]);
    if (stream.open) session.streams.push(stream);
  }

  async signOut({ number }) {
    const session = this.pick(number);
    if (!session) return;
    this.expectFor(session, 'b', 'GET', '/logout');
    const browser = new Visitor({ cookie: session.cookies.both });
    session.given.push(givenBy(await browser.get(`${this.shop.b.url}/logout`, { follow: false })));
    session.open = false;
  }

  async revoke({ at }) {
    if (!this.access) return;
    await this.shop.revoke(this.shop[at]);
    this.endAccess();
  }

  async revokeOnDashboard() {
    // With nobody in, the site has no reason to ask.
    if (!this.pick(0) || this.paused) return;
    const { key } = this.access;
    await revokeGrant(
      this.saas.core,
      this.team,
      (await this.wire.lookUp({ accessKey: key })).body[key][0],
      {},
    );
    this.endAccess();
  }

  async pause({ paused }) {
    await (paused ? pauseTeam : resumeTeam)(this.saas.core, this.team, {});
    this.paused = paused;
    if (paused) this.end(() => true);
  }

  async demote({ person, demoted }) {
    const { core } = this.connector;
    await setRoles(core, await requireUser(core, EMAILS[person]), [demoted ? 'sales' : 'support']);
    await runOnce(endOrdersJob(core));
    // Losing a role also ends their sign-in to the Connector.
    this.people[person] = await signIn(this.connector.url, EMAILS[person]);
    this.demoted[person] = demoted;
    if (demoted) this.end((session) => session.person === person);
  }

  async store({ broken }) {
    const { failing } = this.shop.a.store;
    if (broken) failing.add('swap').add('append');
    else failing.clear();
    this.broken = broken;
    await this.shop.a.agent.sweep();
  }

  /** Where support's row has been deleted, this admin gets its id. */
  hire() {
    this.shop.addUser({ name: 'New admin', canGrant: true });
  }

  wait({ minutes }) {
    this.clock.advance(minutes * MINUTE_MS);
    if (this.access?.endsAt <= this.clock()) this.endAccess();
    this.end(({ seenAt }) => this.clock() - seenAt >= IDLE_MINUTES * MINUTE_MS);
  }

  /** No credential that support was ever given works after its end, in any combination, on any instance. */
  async checkEnded(sessions) {
    const seen = this.shop.seen.length;
    const living = this.pick(0)?.cookies;
    for (const { cookies, given, streams } of sessions) {
      const hosts = new Set(given.filter(Boolean).flatMap(spellingsOf));
      const combinations = [cookies.ours, `${cookies.ours}; ${cookies.hosts}`, ...hosts];
      if (living) combinations.push(`${living.ours}; ${cookies.hosts}`, `${cookies.ours}; ${living.hosts}`);
      for (const [position, cookie] of combinations.entries()) {
        const { url } = position % 2 ? this.shop.a : this.shop.b;
        for (const [path, method] of [
          ['/orders', 'POST'],
          ['/trustedlogin/acme-shop', 'GET'],
          ['/trustedlogin/acme-shop/status', 'HEAD'],
        ]) {
          const answer = await new Visitor({ cookie }).request(url + path, { method, follow: false });
          if (method !== 'HEAD') expect([307, 401, 403], `${cookie} at ${path}`).toContain(answer.status);
          // Nor does anything that came with the refusal.
          const again = givenBy(answer) && (await ask(`${url}/orders`, givenBy(answer), { method: 'POST' }));
          expect(['', 307, 401, 403], `what ${cookie} got at ${path}`).toContain(again);
        }
      }
      await expect.poll(() => streams.filter(({ open }) => open), { timeout: 3000 }).toEqual([]);
      this.tally.ended++;
      this.tally.cut += streams.length;
    }
    expect(this.shop.seen).toHaveLength(seen);
  }

  async play(steps) {
    this.shopper = await this.shop.signIn(2);
    for (const [turn, [name, choices]] of steps.entries()) {
      const open = this.sessions.filter((session) => session.open);
      await this[name](choices);
      // Stands in for the time that each promise allows.
      for (const { agent } of [this.shop.a, this.shop.b, this.shop.a]) await agent.sweep();
      await this.checkBystanders(turn % 2 ? 'a' : 'b');
      await this.checkEnded(open.filter((session) => !session.open));
      if (['grant', 'wait'].includes(name) || open.some((session) => !session.open)) await this.checkLists();
      for (const session of this.sessions.filter((each) => each.open))
        expect(session.streams.every((stream) => stream.open)).toBe(true);
    }
    await this.stranger({ at: 'a' });
    await this.checkEnded(this.sessions.filter((session) => !session.open));
    for (const [id, admitted] of this.trails) {
      const rows = parse((await this.shop.panel(`/activity.csv?grant=${id}`)).html, {
        bom: true,
        columns: true,
      });
      const recorded = rows.filter(({ Kind, Status }) => Kind === 'request' && Status !== '403');
      expect(recorded.map(({ Person, Method, Path }) => `${Person} ${Method} ${Path}`)).toEqual(admitted);
    }
  }
}

const oneOf = (...values) => fc.constantFrom(...values);
const at = oneOf('a', 'b');
const person = oneOf(0, 1);
const number = fc.nat(9);
const step = (weight, name, choices = {}) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), fc.record(choices)),
});

const anyStep = fc.oneof(
  step(5, 'grant', {
    hours: oneOf(1, 4),
    readOnly: oneOf(false, false, true),
    approval: fc.boolean(),
  }),
  step(9, 'login', { person, at, byKey: fc.boolean(), button: oneOf('Approve', undefined) }),
  step(3, 'answer', { button: oneOf('Approve', 'Deny') }),
  step(1, 'endNewest', { at }),
  step(1, 'replay', { number, at }),
  step(8, 'request', {
    number,
    at,
    method: oneOf('GET', 'POST'),
    only: oneOf('both', 'both', 'ours', 'hosts', 'oldest', 'newestAlone'),
  }),
  step(3, 'look', { number, at, path: oneOf('/sign-out', '/trustedlogin/acme-shop/status') }),
  step(2, 'stranger', { at }),
  step(3, 'switchUser', { number, at, renew: fc.boolean() }),
  step(7, 'stream', { number, at, kind: oneOf('events', 'socket') }),
  step(1, 'signOut', { number }),
  step(2, 'revoke', { at }),
  step(1, 'revokeOnDashboard'),
  step(1, 'pause', { paused: oneOf(true, false, false) }),
  step(1, 'demote', { person, demoted: oneOf(true, false, false) }),
  step(2, 'store', { broken: fc.boolean() }),
  step(2, 'hire'),
  step(1, 'wait', { minutes: oneOf(1, 59, 60) }),
);

/** So that every host is put to the test, whatever follows. */
const opening = (approval) => [
  ['grant', { hours: 4, approval }],
  ['login', { person: 0, at: 'a', button: 'Approve' }],
  ['stranger', { at: 'b' }],
];
const CLOSING = [['revoke', { at: 'b' }]];

const HOSTS = Object.keys(MANNERS).flatMap((manner) =>
  [true, false].map((declared) => ({ manner, declared })),
);

describe.each(DATABASES)('on %s, in any order of events', (database) => {
  const tally = { logins: 0, admitted: 0, ended: 0, cut: 0, answered: 0 };

  it.each(HOSTS)(
    'the three promises hold and no bystander notices, with $manner cookies and declared $declared',
    { timeout: 300_000 },
    async (host) => {
      await fc.assert(
        fc.asyncProperty(fc.array(anyStep, { minLength: 50, maxLength: 70 }), async (steps) => {
          const world = await startConnectorWorld({ database });
          world.admin = await world.asAdmin();
          world.people = [world.support, await world.connector.signInAs(EMAILS[1], ['support'], NAMES[1])];
          world.team = await world.saas.teamOf(world.wire);
          // A host that cannot end a session, as with signed cookies, leaves it all to the agent.
          const shop = await startShop(world.base, {
            ...host,
            hooks: { signOut() {} },
            config: { idleMinutes: IDLE_MINUTES },
          });
          await new Run(world, shop, tally).play([...opening(steps.length % 2 === 0), ...steps, ...CLOSING]);
          await Promise.all([shop.a, shop.b, world.connector, world.saas].map(({ stop }) => stop()));
        }),
        {
          seed: Number(process.env.MODEL_SEED ?? 21) * HOSTS.length + HOSTS.indexOf(host),
          numRuns: Number(process.env.MODEL_RUNS ?? 2),
          endOnFailure: true,
        },
      );
    },
  );

  it('and every kind of event has happened', () => {
    for (const [name, count] of Object.entries(tally)) expect(count, name).toBeGreaterThan(5);
  });
});
