import { HOUR_MS, MINUTE_MS } from '@trustedlogin-node/protocol';
import { pauseTeam, resumeTeam } from '@trustedlogin-node/saas';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DATABASES, testClock } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { H } from '../support/wire.js';
import { startSite } from '../support/world.js';

const isLive = (model) => model.endsAt > model.now;
const hours = fc.constantFrom(1, 4);

/** Each step acts on the real parts, and says in the model's terms what must come of it. */
const STEPS = {
  async grant(model, real, chosen) {
    if (isLive(model)) return;
    real.accessKey = await real.site.grant({ hours: chosen });
    Object.assign(model, {
      endsAt: model.now + chosen * HOUR_MS,
      ticketUntil: 0,
      signedIn: false,
      formIsCurrent: false,
    });
  },
  async extend(model, real, chosen) {
    if (!isLive(model)) return;
    await (await real.site.panel()).submit('Extend access', { hours: chosen });
    model.endsAt = Math.max(model.endsAt, model.now + chosen * HOUR_MS);
  },
  async fetch(model, real) {
    const found = await real.wire.lookUp(real);
    expect(found.status).toBe(model.paused ? 423 : isLive(model) ? 200 : 204);
    if (found.status !== 200) return;
    const { body } = await real.wire.fetch({ secretId: found.body[real.accessKey][0] });
    const identifier = real.wire.vendor.open(body);
    real.form = { action: 'trustedlogin', endpoint: H(body.siteUrl + identifier), identifier };
    Object.assign(model, { ticketUntil: model.now + 10 * MINUTE_MS, formIsCurrent: true });
  },
  async login(model, real) {
    const allowed = isLive(model) && model.formIsCurrent && !model.paused && model.ticketUntil > model.now;
    const { status, headers } = await new Visitor().post(real.site.loginUrl, real.form, { follow: false });
    expect(status === 303).toBe(allowed);
    if (!allowed) return;
    real.cookie = headers.get('set-cookie').split(';')[0];
    real.logins++;
    Object.assign(model, { ticketUntil: 0, signedIn: true });
  },
  async revoke(model, real) {
    if (isLive(model)) await real.site.revoke();
    model.endsAt = 0;
  },
  async pause(model, real, paused) {
    await (paused ? pauseTeam : resumeTeam)(real.saas.core, real.team, {});
    model.paused = paused;
    if (paused) model.signedIn = false;
    await real.site.agent.sweep();
  },
  async wait(model, real, minutes) {
    real.clock.advance(minutes * MINUTE_MS);
    model.now += minutes * MINUTE_MS;
  },
  sweep: (_model, real) => Promise.all([real.saas.runJobs(), real.site.agent.sweep()]),
};

const step = (weight, name, value = fc.constant()) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), value),
});
const anyStep = fc.oneof(
  step(3, 'grant', hours),
  step(1, 'extend', hours),
  step(4, 'fetch'),
  step(4, 'login'),
  step(1, 'revoke'),
  step(1, 'pause', fc.constantFrom(true, false, false)),
  step(2, 'wait', fc.constantFrom(1, 9, 10, 59, 60, 240)),
  step(1, 'sweep'),
);

describe.each(DATABASES)('on %s', (database) => {
  it('the login form and its tickets behave as a simple model says, in any order of events', async () => {
    const clock = testClock();
    const saas = await startSaas({ database, clock });
    let logins = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { minLength: 15, maxLength: 40 }), async (steps) => {
        const wire = await saas.newTeam();
        const site = await startSite({
          apiKey: wire.keys.publicKey,
          saasUrl: saas.url,
          website: wire.keyServer.url,
          clock,
        });
        const real = {
          saas,
          clock,
          wire,
          site,
          team: await saas.teamOf(wire),
          accessKey: '',
          form: {},
          cookie: '',
          logins: 0,
        };
        const model = {
          now: 0,
          endsAt: 0,
          paused: false,
          ticketUntil: 0,
          signedIn: false,
          formIsCurrent: false,
        };
        for (const [name, value] of steps) {
          await STEPS[name](model, real, value);
          const admin = await new Visitor({ cookie: real.cookie }).get(`${site.url}/admin`);
          expect(admin.status === 200).toBe(model.signedIn && isLive(model));
          expect((await site.panel()).text.includes('Revoke access')).toBe(isLive(model));
        }
        expect((await saas.events(wire)).filter(({ type }) => type === 'login.allowed')).toHaveLength(
          real.logins,
        );
        logins += real.logins;
      }),
      { seed: 20, numRuns: 20, endOnFailure: true },
    );
    expect(logins).toBeGreaterThan(15);
  });
});
