// The habits and limits of real mail relays.
import { setTimeout as sleep } from 'node:timers/promises';
import { readSaasSettings } from '@trustedlogin-node/saas';
import { queueMail } from '@trustedlogin-node/service';
import { expect, it } from 'vitest';
import { mailServer } from '../support/mail.js';
import { freePort } from '../support/ports.js';
import { testClock } from '../support/scratch.js';
import { certificateFor } from '../support/servers.js';
import { startSaas } from '../support/services.js';

async function setUp(options, env) {
  const [mail, clock] = [await mailServer(options), testClock()];
  const saas = await startSaas({ clock, env: { TL_SMTP_URL: mail.TL_SMTP_URL, ...env } });
  const send = (count = 1) =>
    saas.core.db.write(async (tx) => {
      for (let n = 0; n < count; n++)
        await queueMail(saas.core, tx, { kind: 'registered', to: `${n}@example.com`, url: saas.url });
    });
  return { mail, clock, saas, send };
}

it.each([
  ['https://login.example.com/base', 'login.example.com'],
  ['https://203.0.113.7', '[203.0.113.7]'],
])('at %s greets as %s', async (TL_PUBLIC_URL, name) => {
  const { mail, send } = await setUp({}, { TL_PUBLIC_URL });
  await send();
  expect((await mail.next()).greeting).toBe(name);
});

it('uses STARTTLS with a relay on loopback that wants it, whatever its certificate', async () => {
  const { mail, send } = await setUp({ ...certificateFor(), disabledCommands: [], allowInsecureAuth: false });
  await send();
  expect((await mail.next()).secure).toBe(true);
});

it('still delivers to a relay on loopback whose TLS is broken', async () => {
  const tooOld = { minVersion: 'TLSv1', maxVersion: 'TLSv1' };
  const { mail, send } = await setUp({ ...certificateFor(), ...tooOld, disabledCommands: [] });
  await send();
  expect((await mail.next()).secure).toBe(false);
});

it('keeps within three connections', async () => {
  const { mail, saas, send } = await setUp({ maxClients: 3 });
  mail.beforeAccepting = () => sleep(50);
  await send(8);
  await expect.poll(() => mail.messages).toHaveLength(8);
  expect(saas.logs.join()).not.toContain('retried');
});

it('waits for a slow server, and no instance sends the message again meanwhile', async () => {
  const { mail, clock, saas, send } = await setUp();
  await startSaas({ clock, env: { ...saas.env, PORT: String(await freePort()) } });
  mail.beforeAccepting = async () => {
    clock.advance(25_000);
    await sleep(9000);
    clock.advance(25_000);
    await sleep(1000);
  };
  await send();
  await expect.poll(() => saas.count('mails')).toBe(0);
  expect(mail.messages).toHaveLength(1);
});

it.each([
  'smtp://user:100%MARKER@mail.example.com',
  'smtp://user:12/MARKER@mail.example.com',
  'smtp://user:12?MARKER@mail.example.com',
  'smtp://user@mail.example.com',
  'smtp://',
])('refuses TL_SMTP_URL=%s at start-up', (TL_SMTP_URL) => {
  expect(() => readSaasSettings({ TL_SMTP_URL })).toThrow(/^TL_SMTP_URL must look like (?!.*MARKER)/);
});

it.each([
  ['a wrong password', (url) => url.replace('p%40ss', 'MARKER'), 'EAUTH'],
  ['TLS where there is none', (url) => url.replace('smtp:', 'smtps:'), 'Use smtp://'],
])('warns of %s at start-up, before any message is lost', async (_, spoil, cause) => {
  const saas = await startSaas({ env: { TL_SMTP_URL: spoil((await mailServer()).TL_SMTP_URL) } });
  await expect.poll(() => saas.core.warnings.all).toEqual([expect.stringMatching(`TL_SMTP_URL.*${cause}`)]);
  expect(saas.logs.join()).not.toContain('MARKER');
});

it('ends that warning with the first message that gets through', async () => {
  let isDown = true;
  const { mail, saas, send } = await setUp({ onConnect: (_, done) => done(isDown && new Error('Later')) });
  await expect.poll(() => saas.core.warnings.all).toHaveLength(1);
  isDown = false;
  await send();
  await mail.next();
  await expect.poll(() => saas.core.warnings.all).toEqual([]);
});
