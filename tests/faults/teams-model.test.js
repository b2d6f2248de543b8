// The people model's second half: teams, running requests, an identity provider that fails, and a SaaS that is
// restored. A sign-in, a secret link and a session on a customer's site each last until their holder loses a right.

import { cpSync } from 'node:fs';
import { pauseTeam, resumeTeam } from '@trustedlogin-node/saas';
import { runOnce } from '@trustedlogin-node/service';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { endOrdersJob } from '../../apps/connector/src/teams/end-orders.ts';
import { identityProvider } from '../stand-ins/identity-provider.js';
import { cli } from '../support/commands.js';
import { DATABASES, tempDir } from '../support/scratch.js';
import { signIn, startConnector, startSaas } from '../support/services.js';
import { customerSessionOf, isSignedIn, secretLinkOf } from '../support/staff.js';

const EMAILS = ['a@example.com', 'b@example.com', 'sso@example.com'];
const BY_PROVIDER = 2;

async function play(database, steps, tally) {
  const provider = await identityProvider();
  let saas = await startSaas();
  const connector = await startConnector(saas.url, { database, env: provider.env });
  const roles = EMAILS.map(() => ['red']);
  const teams = [];
  for (const approved of [['red'], ['red', 'blue']]) {
    const wire = await connector.connect({ ...(await saas.newKeys()), approvedRoles: approved });
    teams.push({ wire, approved, grant: await wire.grant(), path: `/teams/${wire.keys.accountId}` });
  }
  for (const email of EMAILS.slice(0, BY_PROVIDER)) await connector.addPerson(email, ['red']);
  const admin = await connector.signInAs('admin@example.com', ['administrator']);
  const press = async (path, button, fields) =>
    (await admin.get(connector.url + path)).submit(button, fields);
  const askProvider = (given) =>
    provider.signIn(connector, { id: { email: EMAILS[BY_PROVIDER] }, info: { roles: given } });
  await askProvider(['red']);

  let held = [];
  const backups = [];
  const serves = (person, team) =>
    teams[team].approved?.some((role) => roles[person].includes(role)) ?? false;
  const rightsOf = (person) => [...roles[person], ...[0, 1].filter((team) => serves(person, team))];

  /** Changes the model, and ends there what that takes away. */
  function change(how) {
    const before = EMAILS.map((_, person) => rightsOf(person));
    how();
    for (const each of held) {
      const lost = before[each.person].filter((right) => !rightsOf(each.person).includes(right));
      if (each.kind === 'session' ? lost.includes(each.team) : lost.length > 0) each.live = false;
    }
  }

  async function signInOf(person) {
    const open = held.find((each) => each.kind === 'sign-in' && each.person === person && each.live);
    if (open || (person === BY_PROVIDER && roles[person].length === 0)) return open;
    const visitor = await (person === BY_PROVIDER
      ? askProvider(roles[person])
      : signIn(connector.url, EMAILS[person]));
    held.push({ kind: 'sign-in', person, visitor, live: true, works: () => isSignedIn(connector, visitor) });
    return held.at(-1);
  }

  const STEPS = {
    async work({ person, team }) {
      const { visitor } = (await signInOf(person)) ?? {};
      if (!visitor) return;
      const { works } = await secretLinkOf(connector, visitor);
      held.push({ kind: 'link', person, live: true, works });
      if (![0, 1].some((each) => serves(person, each))) return;
      const session = await customerSessionOf(visitor, teams[team].wire, teams[team].grant);
      expect(session !== undefined).toBe(serves(person, team));
      if (session) held.push({ kind: 'session', person, team, live: true, works: session.isOpen });
    },
    async setRoles({ person, given }) {
      if (person === BY_PROVIDER) await askProvider(given);
      else await press(`/people/${person + 1}`, 'Save roles', { roles: given.join() });
      change(() => roles.splice(person, 1, given));
    },
    async approve({ team, given }) {
      const { path, wire, approved } = teams[team];
      if (approved) await press(path, 'Save roles', { roles: given.join() });
      else
        await press('/teams', 'Connect team', {
          ...wire.keys,
          apiKey: wire.keys.publicKey,
          roles: given.join(),
        });
      change(() => Object.assign(teams[team], { approved: given }));
    },
    async removeTeam({ team }) {
      if (teams[team].approved) await press(teams[team].path, 'Remove team', { confirm: 'on' });
      change(() => Object.assign(teams[team], { approved: undefined }));
    },
    /** A team's roles change after a request has passed its guard, and before it writes. */
    async overtake({ person, team, given }) {
      const sender = await signInOf(person);
      if (!sender) return;
      const { db } = connector.core;
      const write = db.write.bind(db);
      const spy = vi.spyOn(db, 'write').mockImplementation(async (...call) => {
        if (!new Error().stack.includes('createSecretLink')) return write(...call);
        await STEPS.approve({ team, given });
        return write(...call);
      });
      const before = await connector.count('secretLinks');
      await secretLinkOf(connector, sender.visitor).catch(() => {});
      spy.mockRestore();
      expect((await connector.count('secretLinks')) - before).toBe(sender.live ? 1 : 0);
      if (!sender.live) tally.overtaken++;
    },
    async providerFails({ status }) {
      provider.userInfoStatus = status;
      expect(await isSignedIn(connector, await askProvider(roles[BY_PROVIDER]))).toBe(false);
      provider.userInfoStatus = 200;
    },
    async pause({ team }) {
      for (const act of [pauseTeam, resumeTeam])
        await act(saas.core, await saas.teamOf(teams[team].wire), {});
      for (const each of held) if (each.team === team) each.live = false;
    },
    async backUp() {
      backups.push(tempDir());
      await cli(['saas', 'backup', backups.at(-1)], saas.env);
    },
    async restore({ person }) {
      const TL_DATA_DIR = tempDir();
      cpSync(backups[person % backups.length], TL_DATA_DIR, { recursive: true });
      await saas.stop();
      saas = await startSaas({ env: { ...saas.env, TL_DATA_DIR } });
      for (const each of held) each.restored = true;
    },
  };

  for (const [name, choices] of [['backUp'], ...steps]) {
    await STEPS[name](choices);
    await runOnce(endOrdersJob(connector.core));
    for (const { kind, person, live, works, restored } of held) {
      expect(await works(), `${kind} of ${EMAILS[person]} after ${name}`).toBe(live);
      if (!live) tally[kind === 'session' && restored ? 'restored session' : kind]++;
    }
    // A site closes a session that has ended, and does not ask again.
    held = held.filter(({ live }) => live);
  }
  await Promise.all([connector.stop(), saas.stop()]);
}

const choices = fc.record({
  person: fc.nat(2),
  team: fc.nat(1),
  given: fc.constantFrom([], ['red'], ['blue'], ['red', 'blue'], ['red', 'blue']),
  status: fc.constantFrom(401, 500, 503),
});
const WEIGHTS = {
  work: 9,
  setRoles: 2,
  approve: 3,
  removeTeam: 1,
  overtake: 3,
  providerFails: 1,
  pause: 1,
  backUp: 1,
  restore: 2,
};
const anyStep = fc.oneof(
  ...Object.entries(WEIGHTS).map(([name, weight]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), choices),
  })),
);

it.each(DATABASES)(
  'with the Connector on %s, each thing lasts exactly until its holder loses a right',
  { timeout: 300_000 },
  async (database) => {
    const tally = { 'sign-in': 0, link: 0, session: 0, 'restored session': 0, overtaken: 0 };
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { minLength: 50, maxLength: 60 }), (steps) =>
        play(database, steps, tally),
      ),
      {
        seed: Number(process.env.MODEL_SEED ?? 31),
        numRuns: Number(process.env.MODEL_RUNS ?? 3),
        endOnFailure: true,
      },
    );
    for (const [what, count] of Object.entries(tally)) expect(count, what).toBeGreaterThan(1);
  },
);
