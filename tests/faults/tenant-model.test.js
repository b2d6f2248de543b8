// Three tenants on two instances against a simple model: nothing of one is seen, used or ended from another.
import { postgresStore } from '@trustedlogin-node/agent';
import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { connect, statusOf } from '../support/clients.js';
import { startHosted, TENANTS } from '../support/hosted.js';
import { DATABASES, newPool, newPostgres } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';

const SLUGS = Object.keys(TENANTS);
const IDLE_MINUTES = 90;

class Run {
  /** For each tenant: the grant in force, how many it has had, its lockdown and its newest trail. */
  tenants = Object.fromEntries(
    SLUGS.map((slug) => [slug, { access: undefined, grants: 0, lockedUntil: 0, trail: [] }]),
  );
  sessions = [];
  requests = 0;

  constructor(product, tally) {
    Object.assign(this, { product, tally, clock: product.clock });
  }

  end(applies) {
    for (const session of this.sessions.filter(applies)) session.open = false;
  }

  endAccess(slug) {
    this.tenants[slug].access = undefined;
    this.end((session) => session.slug === slug);
  }

  pick(number) {
    const open = this.sessions.filter((each) => each.open);
    return open[number % open.length];
  }

  async grant({ slug, hours, readOnly, approval }) {
    const tenant = this.tenants[slug];
    if (tenant.access) return;
    const key = await this.product.grant(slug, {
      hours,
      read_only: readOnly ? 'on' : undefined,
      approval: approval ? 'on' : undefined,
    });
    Object.assign(tenant, {
      grants: tenant.grants + 1,
      trail: [],
      access: { key, readOnly, approval, endsAt: this.clock() + hours * HOUR_MS },
    });
  }

  /** With `reuse`, in a browser that is in already, in whichever tenant. */
  async login({ slug, at, reuse, number }) {
    const { product } = this;
    const { access, lockedUntil, trail } = this.tenants[slug];
    if (!access) return;
    const earlier = reuse ? this.pick(number) : undefined;
    const browser = await product.logIn(access.key, { at: product[at], browser: earlier?.browser });
    expect(browser.page.status).toBe(lockedUntil > this.clock() ? 403 : 200);
    if (lockedUntil > this.clock()) return;
    if (access.approval) {
      const { fields } = (await product.panel(slug)).form('Approve');
      for (const other of SLUGS.filter((each) => each !== slug))
        await this.postAsOwnAdmin(other, 'approve', { request: fields.request });
      expect((await browser.get(browser.page.url)).text).toContain('Waiting');
      await (await product.panel(slug, '', product.b)).submit('Approve');
      await browser.get(browser.page.url);
      this.tally.approved++;
    }
    if (earlier) earlier.open = false;
    trail.push(`GET /orgs/${slug}/admin 200`);
    const cookie = await browser.jar.getCookieString(product.url);
    this.sessions.push({ slug, browser, cookie, open: true, streams: [], seenAt: this.clock() });
    this.tally.logins++;
  }

  /** A form with this admin's own token, and fields that may be another tenant's. */
  async postAsOwnAdmin(slug, action, fields) {
    const { csrfToken } = JSON.parse((await this.product.panel(slug, '/api/access')).html);
    return this.product.admins[slug].post(`${this.product.panelUrl(slug)}/${action}`, {
      ...fields,
      _csrf: csrfToken,
    });
  }

  /** What the request must be answered with. Either way it is on its own tenant's trail. */
  expectFor(session, slug, writes, line, success = 200) {
    const { access, trail } = this.tenants[session.slug];
    const status = slug === session.slug && !(writes && access.readOnly) ? success : 403;
    trail.push(`${line} ${status}`);
    if (status === success) session.seenAt = this.clock();
    this.tally[slug === session.slug ? 'own' : 'foreign']++;
    return status;
  }

  async request({ number, slug, own, at, method }) {
    const session = this.pick(number);
    if (!session) return;
    const target = own ? session.slug : slug;
    const path = `/orgs/${target}/page/${++this.requests}`;
    const status = this.expectFor(session, target, method === 'POST', `${method} ${path}`);
    expect((await session.browser.request(this.product[at].url + path, { method })).status).toBe(status);
  }

  async stream({ number, slug, own, at, kind }) {
    const session = this.pick(number);
    if (!session) return;
    const target = own ? session.slug : slug;
    const upgrades = kind === 'socket';
    const status = this.expectFor(
      session,
      target,
      upgrades,
      `GET /orgs/${target}/${kind}`,
      upgrades ? 101 : 200,
    );
    const stream = await connect(kind, this.product.urlOf(target, this.product[at]), session.cookie);
    expect(stream.status).toBe(status);
    if (stream.open) session.streams.push({ at, stream });
  }

  /** An admin names the newest session and grant of `victim`, which may be their own tenant. */
  async meddle({ slug, victim }) {
    const { sessions, grant } = await this.product.b.agent.accessOf(TENANTS[victim].id);
    await this.postAsOwnAdmin(slug, 'end-session', { session: sessions[0]?.id });
    await this.postAsOwnAdmin(slug, 'forget', { grant: grant?.id });
    const newest = this.sessions.findLast((each) => each.open && each.slug === victim);
    if (slug === victim) return this.end((session) => session === newest);
    for (const path of [`/activity.csv?grant=${grant?.id}`, `/api/trail?grantId=${grant?.id}`])
      expect((await this.product.panel(slug, path)).status).toBe(404);
    expect((await this.product.admins[slug].get(this.product.panelUrl(victim))).status).toBe(403);
  }

  async revoke({ slug, at, fromCode }) {
    if (fromCode) expect(await this.product[at].agent.revoke(TENANTS[slug].id)).toBe(true);
    else if (this.tenants[slug].access) await this.product.revoke(slug, this.product[at]);
    this.endAccess(slug);
  }

  async erase({ slug, at }) {
    expect(await this.product[at].agent.erase(TENANTS[slug].id)).toBe(true);
    this.endAccess(slug);
    Object.assign(this.tenants[slug], { grants: 0, lockedUntil: 0, trail: [] });
  }

  /** Someone who has seen a login form of the tenant's guesses at its identifier. */
  async guess({ slug }) {
    const tenant = this.tenants[slug];
    if (!this.product.formFor || !tenant.access || tenant.lockedUntil > this.clock()) return;
    const { url, fields } = await this.product.handOffOf(tenant.access.key);
    for (const _ of [1, 2, 3]) await new Visitor().post(url, { ...fields, identifier: hex(64) });
    tenant.lockedUntil = this.clock() + 20 * MINUTE_MS;
    this.tally.locked++;
  }

  async restart() {
    await this.product.b.stop();
    for (const session of this.sessions) session.streams = session.streams.filter(({ at }) => at === 'a');
    this.product.b = await this.product.addInstance();
  }

  wait({ minutes }) {
    this.clock.advance(minutes * MINUTE_MS);
    for (const slug of SLUGS) if (this.tenants[slug].access?.endsAt <= this.clock()) this.endAccess(slug);
    this.end(({ seenAt }) => this.clock() - seenAt >= IDLE_MINUTES * MINUTE_MS);
  }

  async checkTenant(slug, at) {
    const { access, grants, lockedUntil, trail } = this.tenants[slug];
    const state = await at.agent.accessOf(TENANTS[slug].id);
    const users = [...this.product.users.values()].filter(({ tenant }) => tenant?.id === TENANTS[slug].id);
    expect(
      [
        state.grant !== null,
        users.length,
        state.history.length,
        state.sessions.length,
        state.lockedUntil !== null,
      ],
      slug,
    ).toEqual([
      Boolean(access),
      Number(Boolean(access)),
      grants,
      this.sessions.filter((each) => each.open && each.slug === slug).length,
      lockedUntil > this.clock(),
    ]);
    await expect
      .poll(
        async () =>
          (await this.product.trail(slug)).map(({ method, path, status }) => `${method} ${path} ${status}`),
        { interval: 10 },
      )
      .toEqual(trail);
  }

  /** Neither of an ended session's cookies works anywhere, alone or beside those of an open one. */
  async checkEnded({ cookie, streams }) {
    const halves = cookie.split('; ').sort();
    const living = this.pick(0)?.cookie.split('; ').sort();
    const mixed = living ? [`${halves[0]}; ${living[1]}`] : [];
    for (const each of [cookie, ...halves, ...mixed])
      for (const slug of SLUGS)
        expect([307, 401, 403]).toContain(
          await statusOf(`${this.product.urlOf(slug, this.product.b)}/orders`, { cookie: each }),
        );
    await expect.poll(() => streams.filter(({ stream }) => stream.open), { timeout: 3000 }).toEqual([]);
    this.tally.ended++;
    this.tally.cut += streams.length;
  }

  async play(steps) {
    const { product } = this;
    for (const [turn, [name, choices]] of steps.entries()) {
      const open = this.sessions.filter((session) => session.open);
      await this[name](choices);
      for (const { agent } of [product.a, product.b]) await agent.sweep();
      for (const session of open.filter((each) => !each.open)) await this.checkEnded(session);
      for (const slug of SLUGS) await this.checkTenant(slug, turn % 2 ? product.a : product.b);
      for (const { streams } of this.sessions.filter((each) => each.open))
        expect(streams.every(({ stream }) => stream.open)).toBe(true);
    }
    for (const { slug, supportUser } of product.seen) expect(supportUser.tenant.id).toBe(TENANTS[slug].id);
  }
}

const oneOf = (...values) => fc.constantFrom(...values);
const [slug, at, number, own] = [oneOf(...SLUGS), oneOf('a', 'b'), fc.nat(9), fc.boolean()];
const step = (weight, name, choices = {}) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), fc.record(choices)),
});

const anyStep = fc.oneof(
  step(9, 'grant', { slug, hours: oneOf(1, 4), readOnly: oneOf(false, false, true), approval: fc.boolean() }),
  step(12, 'login', { slug, at, number, reuse: oneOf(false, false, true) }),
  step(8, 'request', { number, slug, own, at, method: oneOf('GET', 'POST') }),
  step(8, 'stream', { number, slug, own, at, kind: oneOf('events', 'socket') }),
  step(3, 'meddle', { slug, victim: slug }),
  step(2, 'revoke', { slug, at, fromCode: fc.boolean() }),
  step(1, 'erase', { slug, at }),
  step(2, 'guess', { slug }),
  step(1, 'restart'),
  step(3, 'wait', { minutes: oneOf(20, 20, 60) }),
);

describe.each(DATABASES)('on %s', (database) => {
  it('nothing of one tenant is seen, used or ended from another', { timeout: 300_000 }, async () => {
    const tally = { logins: 0, approved: 0, own: 0, foreign: 0, locked: 0, ended: 0, cut: 0 };
    let runs = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { minLength: 60, maxLength: 80 }), async (steps) => {
        const url = database === 'postgres' ? await newPostgres() : undefined;
        const product = await startHosted({
          wordpress: runs++ % 2 === 1,
          storeOf: url && (() => postgresStore(newPool(url))),
          config: { idleMinutes: IDLE_MINUTES },
        });
        await new Run(product, tally).play(steps);
        await Promise.all(
          [product.a, product.b, product.connector, product.saas].map((part) => part?.stop()),
        );
      }),
      {
        seed: Number(process.env.MODEL_SEED ?? 21),
        numRuns: Number(process.env.MODEL_RUNS ?? 4),
        endOnFailure: true,
      },
    );
    for (const [name, count] of Object.entries(tally)) expect(count, name).toBeGreaterThan(3);
  });
});
