import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { describe, expect, it } from 'vitest';
import { mailServer } from '../support/mail.js';
import { bytesBelow, DATABASES, testClock } from '../support/scratch.js';
import { PASSWORD, signIn, startConnector, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

const NEW_PASSWORD = 'otter-lamp-gravel-sonnet-9';

async function setUp(env, database) {
  const [mail, clock] = [await mailServer(), testClock()];
  const saas = await startSaas({ clock, database, env: { TL_SMTP_URL: mail.TL_SMTP_URL, ...env } });
  const ask = async (path, button, email) =>
    (await new Visitor().get(saas.url + path)).submit(button, { email });
  return {
    mail,
    clock,
    saas,
    owner: await saas.newOwner('owner@example.com'),
    forgot: (email) => ask('/forgot', 'Send a link', email),
    register: (email) => ask('/register', 'Create account', email),
    sent: () => expect.poll(() => saas.count('mails')).toBe(0),
  };
}

const invite = async (owner, email = 'new@example.com') =>
  (await owner.open('/members')).submit('Make invitation', { email });

describe.each(DATABASES)('on %s', (database) => {
  it('sends an invitation to its holder alone, and tries again while the server is busy', async () => {
    const { mail, clock, saas, owner } = await setUp({}, database);
    mail.refusal = 451;
    const page = await invite(owner);
    expect([page.text, page.html.includes('token=')]).toEqual([
      expect.stringContaining('on its way to new@example.com'),
      false,
    ]);
    await expect.poll(() => saas.logs.join()).toMatch(/RCPT TO got 451.*will be retried/);
    const stored = bytesBelow(saas.env.TL_DATA_DIR);

    mail.refusal = undefined;
    clock.advance(MINUTE_MS);
    const { to, text, link } = await mail.next();
    expect([to, text]).toEqual([
      'new@example.com',
      expect.stringContaining('owner@example.com has invited you'),
    ]);
    for (const secret of [link.split('=')[1], 'MARKER', 'p@ss', 'p%40ss'])
      expect(stored + saas.logs.join()).not.toContain(secret);
    await (await new Visitor().get(link)).submit('Create account', { name: 'New', password: PASSWORD });
    expect((await owner.open('/members')).text).toContain('new@example.com member');
  });
});

it('gives up on an address that the server will never take', async () => {
  const { mail, saas, owner, sent } = await setUp();
  mail.refusal = 550;
  await invite(owner);
  await sent();
  expect([mail.refused, saas.logs.join()]).toEqual([1, expect.stringContaining('given up')]);
});

it('resets a forgotten password without revealing an account or skipping the second step', async () => {
  const { mail, clock, saas, owner, forgot, sent } = await setUp({ TL_RATE_LIMIT: 'on' });
  const [known, unknown] = [await forgot('owner@example.com'), await forgot('nobody@example.com')];
  expect([known.status, known.text]).toEqual([unknown.status, unknown.text]);
  const { link } = await mail.next();
  for (const _ of [1, 2, 3, 4]) await forgot('owner@example.com');
  await sent();
  expect([mail.messages.map(({ to }) => to), (await owner.open()).text]).toEqual([
    Array(2).fill('owner@example.com'),
    expect.stringContaining('Overview'),
  ]);

  const visitor = new Visitor();
  const page = await (await visitor.get(link)).submit('Save password', { password: NEW_PASSWORD });
  for (const path of ['/teams/1', '/account/two-step', '/account/passkeys'])
    expect((await visitor.get(saas.url + path)).text).toContain('Enter your code');
  expect([(await owner.open()).url, (await new Visitor().get(mail.messages[0].link)).status]).toEqual([
    `${saas.url}/sign-in`,
    404,
  ]);
  clock.advance(MINUTE_MS);
  await page.submit('Continue', { code: owner.code() });
  expect((await visitor.get(`${saas.url}/teams/1`)).text).toContain('Overview');
});

it('makes an account by open registration only for whoever reads that mailbox', async () => {
  const { mail, saas, register } = await setUp({ TL_OPEN_REGISTRATION: 'true' });
  const fresh = await register('new@example.com');
  const { link } = await mail.next();
  expect([(await register('owner@example.com')).text, await saas.count('users')]).toEqual([fresh.text, 1]);
  expect((await mail.next()).link).toBe(`${saas.url}/sign-in`);
  await (await new Visitor().get(link)).submit('Create account', { name: 'New', password: PASSWORD });
  expect((await signIn(saas.url, 'new@example.com')).page.text).toContain('Set up two-step');
});

it("mails the Connector's reset to its holder, and nothing to someone who is disabled", async () => {
  const mail = await mailServer();
  const connector = await startConnector('http://127.0.0.1:1', { env: { TL_SMTP_URL: mail.TL_SMTP_URL } });
  const admin = await connector.signInAs('admin@example.com', ['administrator']);
  await connector.addPerson('pat@example.com', ['support']);
  const person = () => admin.get(`${connector.url}/people/2`);
  expect((await (await person()).submit('Reset password')).html).not.toContain('token=');
  const { to, link } = await mail.next();

  await (await person()).submit('Disable');
  await (await new Visitor().get(`${connector.url}/forgot`)).submit('Send a link', { email: to });
  await expect.poll(() => connector.core.db.read.selectFrom('mails').selectAll().execute()).toEqual([]);
  await (await person()).submit('Enable');
  expect([to, mail.messages, (await new Visitor().get(link)).status]).toEqual(['pat@example.com', [], 404]);
});

it('has no forgotten-password page without the setting', async () => {
  expect((await new Visitor().get(`${(await startSaas()).url}/forgot`)).status).toBe(404);
});
