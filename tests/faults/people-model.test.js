// People, roles and links in both services, against a simple model: nobody holds a right that was not given to
// them after they last lost it. Everyone keeps every link and cookie that they ever had, and tries them again.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DATABASES, testClock } from '../support/scratch.js';
import { enrol, PASSWORD, signIn, startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

const EMAILS = ['a', 'b', 'c', 'd'].map((name) => `${name}@example.com`);
const [LOW, HIGH] = [1, 2];

/** What differs between the services. A level is 0 for none, LOW for support or member, and HIGH for admin or owner. */
const SERVICES = {
  async Connector(database) {
    const service = await startConnector('http://127.0.0.1:1', { database });
    const roles = (level) => (level === HIGH ? 'administrator' : 'support');
    const idOf = async (email) =>
      (
        await service.core.db.read
          .selectFrom('users')
          .select('id')
          .where('email', '=', email)
          .executeTakeFirst()
      )?.id;
    for (const email of EMAILS.slice(0, 3)) await service.addPerson(email, ['administrator']);
    return {
      ...service,
      removalEndsAccount: true,
      signIn: (email) => signIn(service.url, email),
      async levels() {
        const rows = await service.core.db.read.selectFrom('users').selectAll().execute();
        return EMAILS.map(
          (email) =>
            ({ '["administrator"]': HIGH, '["support"]': LOW })[
              rows.find((row) => row.email === email)?.roles
            ] ?? 0,
        );
      },
      invite: (email, level) => ['/people/invite', { email, roles: roles(level) }],
      set: async (email, level) => [
        `/people/${await idOf(email)}/${level ? 'roles' : 'remove'}`,
        { roles: roles(level) },
      ],
      reset: async (email) => [`/people/${await idOf(email)}/reset-password`, {}],
    };
  },

  async SaaS(database) {
    const clock = testClock();
    const service = await startSaas({ database, clock });
    const { db } = service.core;
    const role = (level) => (level === HIGH ? 'owner' : 'member');
    const codes = {};
    await service.newKeys();
    for (const [position, email] of EMAILS.entries()) {
      const { id } = await service.addPerson(email);
      codes[email] = (await enrol(await signIn(service.url, email), clock)).code;
      if (position < 3)
        await db.write((tx) =>
          tx.insertInto('members').values({ teamId: 1, userId: id, role: 'owner' }).execute(),
        );
    }
    return {
      ...service,
      async signIn(email) {
        clock.advance(60_000);
        const visitor = await signIn(service.url, email);
        await visitor.page.submit('Continue', { code: codes[email]() });
        return visitor;
      },
      async levels() {
        const rows = await db.read.selectFrom('members').selectAll().execute();
        return EMAILS.map(
          (_, position) =>
            ({ owner: HIGH, member: LOW })[rows.find(({ userId }) => userId === position + 1)?.role] ?? 0,
        );
      },
      invite: (email, level) => ['/teams/1/members/invite', { email, role: role(level) }],
      set: (email, level) => [
        '/teams/1/members/change',
        { userId: EMAILS.indexOf(email) + 1, role: level ? role(level) : undefined },
      ],
    };
  },
};

async function play(service, steps, tally) {
  const levels = [HIGH, HIGH, HIGH, 0];
  const hasPassword = [true, true, true, !service.removalEndsAccount];
  const links = [];
  const sessions = [];

  async function sessionOf(person) {
    const open = sessions.find((each) => each.person === person && each.open);
    if (open || !hasPassword[person]) return open;
    const visitor = await service.signIn(EMAILS[person]);
    const { _csrf } = (await visitor.get(`${service.url}/account`)).form('Sign out').fields;
    sessions.push({ person, visitor, _csrf, open: true });
    return sessions.at(-1);
  }
  const send = ({ visitor, _csrf }, [path, fields]) =>
    visitor.post(service.url + path, { _csrf, ...fields }, { follow: false });
  function shutOut(person) {
    for (const session of sessions.filter((each) => each.person === person)) session.open = false;
    for (const link of links.filter(({ by, to }) => by === person || to === person)) link.live = false;
  }

  const STEPS = {
    async invite({ by, to, level }) {
      const session = await sessionOf(by);
      if (!session) return;
      const url = (await send(session, service.invite(EMAILS[to], level))).value('invitation');
      expect(Boolean(url)).toBe(levels[by] === HIGH && !(service.removalEndsAccount && levels[to]));
      if (url) links.push({ by, to, level, url, live: true });
    },
    async reset({ by, to }) {
      const session = service.reset && by !== to && levels[to] && (await sessionOf(by));
      if (!session) return;
      const url = (await send(session, await service.reset(EMAILS[to]))).value('invitation');
      expect(Boolean(url)).toBe(levels[by] === HIGH);
      if (!url) return;
      const invitations = links.filter((link) => link.live && link.to === to && link.level && link.by !== to);
      shutOut(to);
      for (const link of invitations) link.live = true;
      hasPassword[to] = false;
      links.push({ by, to, url, live: true });
    },
    async set({ by, to, level }) {
      const session = by !== to && levels[to] && (await sessionOf(by));
      if (!session) return;
      await send(session, await service.set(EMAILS[to], level));
      if (levels[by] !== HIGH || level === levels[to]) return;
      // In the Connector, one role replaces the other.
      if (level < levels[to] || service.removalEndsAccount) shutOut(to);
      levels[to] = level;
      if (!level && service.removalEndsAccount) hasPassword[to] = false;
    },
    async useLink({ number }) {
      const link = links.at(-1 - (number % Math.min(links.length, 4)));
      if (!link) return;
      const accepts = link.level && (levels[link.to] || !service.removalEndsAccount);
      const visitor = accepts ? (await sessionOf(link.to))?.visitor : new Visitor();
      if (!visitor) return;
      const page = await visitor.get(link.url);
      expect(page.status).toBe(link.live ? 200 : 404);
      tally[link.live ? 'used' : 'dead']++;
      if (!link.live) return;
      await page.submit(accepts ? 'Accept' : link.level ? 'Create account' : 'Save password', {
        name: 'Someone',
        password: PASSWORD,
      });
      link.live = false;
      hasPassword[link.to] = true;
      if (!link.level)
        for (const each of links.filter(({ by, to, level }) => by === link.to || (to === link.to && !level)))
          each.live = false;
      else if (!accepts || !service.removalEndsAccount)
        levels[link.to] = Math.max(levels[link.to], link.level);
    },
    /** Chance alone rarely gives a link whose maker has lost the right and got it back. */
    async comeBack({ by, to }) {
      await STEPS.invite({ by: to, to: 3, level: HIGH });
      for (const level of [LOW, HIGH]) await STEPS.set({ by, to, level });
      await STEPS.useLink({ number: 0 });
    },
    async useEndedSession({ number }) {
      const ended = sessions.filter(({ open }) => !open);
      const session = ended[number % ended.length];
      if (!session) return;
      await send(session, await service.set(EMAILS[session.person], HIGH));
      expect((await session.visitor.get(`${service.url}/account`)).url).toContain('/sign-in');
      tally.ended++;
    },
  };

  for (const [name, choices] of steps) {
    await STEPS[name](choices);
    expect(await service.levels()).toEqual(levels);
  }
}

const person = fc.nat(3);
const number = fc.nat(9);
const step = (weight, name, choices) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), fc.record(choices)),
});
const anyStep = fc.oneof(
  step(5, 'invite', { by: person, to: person, level: fc.constantFrom(LOW, HIGH, HIGH) }),
  step(1, 'reset', { by: person, to: person }),
  step(4, 'set', { by: person, to: person, level: fc.constantFrom(0, LOW, HIGH) }),
  step(5, 'useLink', { number }),
  step(1, 'comeBack', { by: person, to: person }),
  step(1, 'useEndedSession', { number }),
);

describe.each(DATABASES)('on %s', (database) => {
  it.each(Object.keys(SERVICES))(
    'nobody in the %s holds a right that was not given to them after they last lost it',
    { timeout: 300_000 },
    async (name) => {
      const tally = { used: 0, dead: 0, ended: 0 };
      await fc.assert(
        fc.asyncProperty(fc.array(anyStep, { minLength: 60, maxLength: 80 }), async (steps) => {
          const service = await SERVICES[name](database);
          await play(service, steps, tally);
          await service.stop();
        }),
        {
          seed: Number(process.env.MODEL_SEED ?? 31),
          numRuns: Number(process.env.MODEL_RUNS ?? 5),
          endOnFailure: true,
        },
      );
      for (const [what, count] of Object.entries(tally)) expect(count, what).toBeGreaterThan(3);
    },
  );
});
