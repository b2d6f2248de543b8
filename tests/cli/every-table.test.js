// Fills every table of both services by using them, and then moves that data in each way that an operator can.
import { createHmac } from 'node:crypto';
import { replaceLicenses, requireTeam } from '@trustedlogin-node/connector';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import { expect, it } from 'vitest';
import { newPasskey } from '../stand-ins/authenticator.js';
import { cli } from '../support/commands.js';
import { mailServer } from '../support/mail.js';
import { freePort } from '../support/ports.js';
import { DATABASES, newPostgres, tempDir, testClock } from '../support/scratch.js';
import { relay, stub } from '../support/servers.js';
import { enrol, signIn, startConnector, startSaas } from '../support/services.js';
import { secretLinkOf } from '../support/staff.js';
import { Visitor } from '../support/visitor.js';
import { clientHeaders, hex, noticedGrant, sha256 } from '../support/wire.js';

const NAMES = ['saas', 'connector'];
const PAGES = {
  saas: [
    '',
    'account',
    'account/passkeys',
    ...[
      '',
      'grants',
      'audit',
      'audit.csv',
      'failed-logins',
      'members',
      'webhooks',
      'host-key',
      'settings',
    ].map((page) => `teams/1/${page}`),
  ],
  connector: [
    'account',
    'account/passkeys',
    'inbox',
    'secrets',
    'activity',
    'people',
    'keys',
    'teams/1',
    'teams/1/logins',
    'teams/1/help-desks',
  ],
};
const DOWN = () => ({ status: 503 });

/** By what the database itself lists, so that a table which nobody described is found too. */
async function contentsOf({ core: { db } }) {
  const tables = (await db.read.introspection.getTables())
    .filter(({ schema, name }) => (!db.schema || schema === db.schema) && name !== 'trustedlogin_versions')
    .map(({ name }) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()))
    .sort();
  return Object.fromEntries(
    await Promise.all(
      tables.map(async (name) => [name, await db.read.selectFrom(name).selectAll().execute()]),
    ),
  );
}

const ciphertextsIn = ({ passkeys: _, ...contents }) =>
  Object.values(contents)
    .flat()
    .flatMap(Object.values)
    .filter((value) => /^(?![0-9a-f]+$)[\w+/]{54,}=*$/.test(value));

async function fill({ saas, connector }, { link, receiver, clock }) {
  const people = {};
  const passkeys = {};
  for (const [name, service] of Object.entries({ saas, connector })) {
    await service.addPerson('pat@example.com', ['administrator']);
    const person = await signIn(service.url, 'pat@example.com');
    person.page = await person.get(`${service.url}/account/two-step`);
    people[name] = await enrol(person, clock);
    passkeys[name] = newPasskey();
    await passkeys[name](await person.get(`${service.url}/account/passkeys`), 'Add a passkey');
  }
  const owner = (path) => people.saas.get(`${saas.url}/teams/1/${path}`);
  const admin = (path) => people.connector.get(`${connector.url}/${path}`);

  const wire = await connector.connect(await saas.newKeys({ ownerId: 1 }));
  await (await owner('webhooks')).submit('Save webhook', { url: `${receiver.url}/hook` });
  const hostKey = (await (await owner('host-key')).submit('Make a host key')).value('host-key');
  await (await owner('members')).submit('Make invitation', { email: 'member@example.com' });
  await (await admin('people')).submit('Make invitation', { email: 'colleague@example.com' });
  await (await admin('teams/1/logins')).submit('Save announcements', { slackUrl: `${receiver.url}/chat` });
  receiver.answer = DOWN;
  await replaceLicenses(connector.core, await requireTeam(connector.core, 1), [
    { email: 'kim@shop.example', license: 'A-LICENCE-KEY-1' },
  ]);
  const desk = await (await admin('teams/1/help-desks')).submit('Make a Help Scout app secret');
  const signature = createHmac('sha1', desk.value('helpscout-app-secret')).update('{}').digest('base64');
  async function sidebar() {
    const url = desk.value('helpscout-app-url');
    const { root } = await new Visitor().get(`${url}?X-HelpScout-Signature=${signature}`);
    const frame = root.querySelector('[data-tl-frame]').getAttribute('data-tl-frame');
    const body = JSON.stringify({ frame, emails: ['kim@shop.example'] });
    return (await new Visitor().request(`${url}/sidebar`, { method: 'POST', body })).html.replace(
      /link=[^"]+/,
      '',
    );
  }

  const grant = noticedGrant(wire, {
    at: clock() / 1000,
    accessKey: sha256('A-LICENCE-KEY-1'),
    message: 'Checkout fails',
    tenant: 'Northwind',
  });
  const older = await wire.grant({ siteUrl: 'https://blog.example' });
  await wire.post(grant);
  for (const { accessKey: key } of [grant, older])
    await (await admin('')).submit('Log in to the site', { key });
  for (const step of ['verify', 'report', 'bruteForce']) await wire[step](older);
  for (const button of ['Pause logins', 'Resume logins']) await (await owner('settings')).submit(button);
  await wire.bruteForce(older);

  // A team that leaves while the SaaS cannot be told, and whose notice then stays uncollected.
  const left = await connector.connect(await saas.newKeys());
  link.intercept = (request, forward) => (request.url.includes('/accounts/2/') ? DOWN() : forward(request));
  await (await admin('teams/2')).submit('Remove team', { confirm: 'on' });
  await left.post(noticedGrant(left, { at: clock() / 1000 }));
  const secret = await secretLinkOf(connector, people.connector);

  const failedOnce = async (service, table) => {
    const rows = await service.core.db.read.selectFrom(table).select('dueAt').execute();
    return rows.length > 0 && rows.every(({ dueAt }) => dueAt > clock() && dueAt <= clock() + 5000);
  };
  for (const waiting of [
    [saas, 'mails'],
    [saas, 'outbox'],
    [connector, 'mails'],
    [connector, 'announcements'],
  ])
    await expect.poll(() => failedOnce(...waiting), { message: waiting[1] }).toBe(true);
  // A warning is not data: it lasts only as long as its process.
  connector.core.warnings.set('slack 1', undefined);
  const asHost = () =>
    wire.call('POST', 'sites', { ...clientHeaders(wire.keys), 'x-tl-host-key': hostKey }, grant.body);
  return { people, passkeys, secret, sidebar, grant, asHost };
}

it('every table survives a backup and its restore, a new master key, and the move to PostgreSQL', {
  timeout: 240_000,
}, async () => {
  const [clock, mail, receiver] = [testClock(), await mailServer(), await stub()];
  mail.refusal = 451;
  const envs = {};
  for (const name of NAMES) {
    const PORT = String(await freePort());
    const addresses = {
      PORT,
      TL_PUBLIC_URL: `http://localhost:${PORT}`,
      TL_INTERNAL_URL: `http://127.0.0.1:${PORT}`,
    };
    envs[name] = {
      ...addresses,
      TL_DATA_DIR: tempDir(),
      TL_MASTER_KEY: hex(32),
      TL_SMTP_URL: mail.TL_SMTP_URL,
      TL_RATE_LIMIT: 'on',
    };
  }
  const link = await relay(`http://127.0.0.1:${envs.saas.PORT}`);
  const start = async () => ({
    saas: { ...(await startSaas({ clock, env: envs.saas })), url: envs.saas.TL_PUBLIC_URL },
    connector: {
      ...(await startConnector(link.url, { clock, env: envs.connector })),
      url: envs.connector.TL_PUBLIC_URL,
    },
  });
  let running = await start();
  const { people, passkeys, secret, sidebar, grant, asHost } = await fill(running, { link, receiver, clock });

  async function look() {
    const seen = { sidebar: await sidebar() };
    for (const name of NAMES) {
      for (const path of PAGES[name]) {
        const { status, url, text } = await people[name].get(`${running[name].url}/${path}`);
        expect([status, url]).toEqual([200, `${running[name].url}/${path}`]);
        seen[`${name} ${path}`] = text;
      }
      const { properties: _, ...contents } = await contentsOf(running[name]);
      seen[name] = Object.entries(contents).map(([table, rows]) => `${table} ${rows.length}`);
    }
    return seen;
  }
  const first = await look();
  expect(first.sidebar).toContain('Found by licence');
  for (const name of NAMES) {
    const contents = await contentsOf(running[name]);
    expect(Object.keys(contents)).toEqual(Object.keys(running[name].core.tables).sort());
    expect(
      Object.keys(contents).filter((table) => contents[table].length === 0),
      `empty in the ${name}`,
    ).toEqual([]);
  }

  async function move(change) {
    for (const name of NAMES.toReversed()) await running[name].stop();
    for (const name of NAMES) Object.assign(envs[name], await change(name, envs[name]));
    running = await start();
    expect(await look()).toEqual(first);
  }
  async function rotate() {
    const ciphertexts = async () =>
      (await Promise.all(NAMES.map((name) => contentsOf(running[name])))).flatMap(ciphertextsIn);
    const before = await ciphertexts();
    await move(async (name, env) => {
      const next = hex(32);
      await cli(`${name} rotate-master-key`, { ...env, TL_NEXT_MASTER_KEY: next });
      return { TL_MASTER_KEY: next };
    });
    expect([before.length > 15, (await ciphertexts()).filter((value) => before.includes(value))]).toEqual([
      true,
      [],
    ]);
  }

  await move(async (name, env) => {
    const TL_DATA_DIR = tempDir();
    await cli([name, 'backup', TL_DATA_DIR], env);
    return { TL_DATA_DIR };
  });
  await rotate();
  if (DATABASES.includes('postgres')) {
    const DATABASE_URL = await newPostgres();
    await move(async (name, env) => {
      await cli(`${name} copy-to-postgres`, { ...env, DATABASE_URL });
      return { DATABASE_URL, TL_DATA_DIR: tempDir() };
    });
    await rotate();
  }

  // What no page shows still works, and new rows find free ids.
  const { saas, connector } = running;
  [mail.refusal, link.intercept, receiver.answer] = [undefined, undefined, () => ({})];
  receiver.requests.length = 0;
  clock.advance(HOUR_MS);
  expect(await secret.reveal(connector)).toBe(secret.box);
  for (const name of NAMES) {
    const signInPage = () => new Visitor().get(`${running[name].url}/sign-in`);
    expect((await passkeys[name](await signInPage(), 'Use a passkey')).text).toContain('Sign out');
    for (const code of [people[name].code(), people[name].recoveryCodes[0]])
      expect(
        (await (await signIn(running[name].url, 'pat@example.com')).page.submit('Continue', { code })).url,
      ).toBe(`${running[name].url}/`);
    expect((await new Visitor().get((await mail.next()).link)).text).toContain('Create your account');
  }
  const handOff = await (await people.connector.get(connector.url)).submit('Log in to the site', {
    key: grant.accessKey,
  });
  expect(handOff.text).toContain('You are being taken to customer.example');
  expect((await asHost()).status).toBe(201);
  await expect
    .poll(() => [...new Set(receiver.requests.map(({ url }) => url))].sort())
    .toEqual(['/chat', '/hook']);
  await expect
    .poll(async () => [await connector.count('removedTeams'), await saas.count('endOrders')])
    .toEqual([0, 2]);
});
