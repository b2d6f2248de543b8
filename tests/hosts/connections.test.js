// Streams, uploads and sockets, on the servers that each end them in a way of their own.
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { expectUsable } from '../support/browser.js';
import { connect } from '../support/clients.js';
import { freePort } from '../support/ports.js';
import { APPS, cookieOf, startApp, variantOf } from './apps.js';

const open = async ({ url }, kind, page) =>
  connect(kind, `${url}/admin`, await cookieOf(page), { origin: url });

async function say({ socket }, note) {
  socket.send(note);
  await once(socket, 'message');
}

it.each(['hono', 'hono on Bun', 'hono on Deno', 'nuxt'])(
  "%s: revoking cuts support's stream, upload and socket, and none of the admin's",
  async (name) => {
    const site = await startApp(APPS[name]);
    const { admin, url } = site;
    expect(await site.check()).toMatch(
      /Credentials\nWorks .*session\.\nStreams\nWorks .*\nWebSockets\nWorks .* closed/,
    );
    await expectUsable(admin, `check-${name}`);
    const support = await site.logIn(await site.grant());
    const all = (page) => Promise.all(['events', 'upload', 'socket'].map((kind) => open(site, kind, page)));
    const [theirs, admins] = [await all(support), await all(admin)];
    const standing = () => [theirs, admins].map((each) => each.map((connection) => connection.open));
    // This client never hears that it should close.
    const deaf = await open(site, 'socket', support);
    await say(deaf, 'In time');
    deaf.socket.pause();

    expect(await site.trail()).toEqual(
      expect.arrayContaining(['Support one GET /admin/events 200', 'Support one GET /admin/socket 101']),
    );
    expect((await site.trail('Logins')).join()).toContain('127.0.0.1');
    expect(standing().flat()).not.toContain(false);
    await site.revoke();
    await expect.poll(standing, { timeout: 3000 }).toEqual([Array(3).fill(false), Array(3).fill(true)]);
    deaf.socket.send('Too late');
    theirs[1].request.end(', too late');
    expect((await open(site, 'socket', support)).status).toBe(403);

    await say(admins[2], 'By the admin');
    admins[1].request.end(', and the rest');
    await expect
      .poll(() => APPS[name].written(admin, url))
      .toBe('First note\nIn time\nBy the admin\nThe first part, and the rest');
    const reader = await site.logIn(await site.grant({ readOnly: true }));
    expect((await open(site, 'socket', reader)).status).toBe(403);
    expect([site.running.code, site.running.stderr.match(/TrustedLogin:.*/g)]).toEqual([undefined, null]);
    for (const { socket, request } of [deaf, ...admins]) socket ? socket.terminate() : request.destroy();
  },
);

it('hono on Bun: a socket without guardSockets is named in the log and on the check page', async () => {
  const unguarded = { 'app.js': (code) => code.replace('guarded(upgradeWebSocket)', 'upgradeWebSocket') };
  const site = await startApp(variantOf(APPS['hono on Bun'], unguarded));
  expect(await site.check()).toContain('not known whether this site takes WebSockets');
  await say(await open(site, 'socket', await site.logIn(await site.grant())), 'Hello');
  expect(await site.check()).toContain('stay open when access ends. The');
  expect(site.running.stderr).toContain('guardSockets(agent, upgradeWebSocket)');
});

it('hono: guardUpgrades serves in place of guardSockets, with one line in the trail', async () => {
  const app = variantOf(APPS.hono, {
    'support.js': (code) =>
      `${code.replace('guardSockets(agent, upgradeWebSocket)', 'upgradeWebSocket')} export { agent };`,
    'server.js': (code) => `import { guardUpgrades } from '@trustedlogin-node/agent/hono';
      import { agent } from './support.js';
      ${code.replace(/^(serve\(.*);/m, 'guardUpgrades(agent, $1);')}`,
  });
  const site = await startApp(app);
  const socket = await open(site, 'socket', await site.logIn(await site.grant()));
  await say(socket, 'Hello');
  expect((await site.trail()).filter((row) => row.includes('socket'))).toEqual([
    'Support one GET /admin/socket 101',
  ]);
  await site.revoke();
  await expect.poll(() => socket.open, { timeout: 3000 }).toBe(false);
  expect(site.running.stderr).not.toContain('TrustedLogin');
});

it("nuxt: a socket that is a process's very first request is guarded", async () => {
  const site = await startApp(APPS.nuxt);
  const support = await site.logIn(await site.grant());
  async function firstSocket() {
    const port = String(await freePort());
    const instance = site.startInstance(port);
    await expect.poll(() => instance.stdout).toContain('Listening');
    return open({ url: `http://127.0.0.1:${port}` }, 'socket', support);
  }
  const first = await firstSocket();
  await say(first, 'Hello');
  await expect.poll(() => site.trail()).toContain('Support one GET /admin/socket 101');
  await site.revoke();
  await expect.poll(() => first.open, { timeout: 3000 }).toBe(false);
  expect((await firstSocket()).status).toBe(403);
});
