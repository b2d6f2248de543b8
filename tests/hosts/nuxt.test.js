import { expect, it } from 'vitest';
import { ask } from '../support/shop.js';
import { APPS, cookieOf, startApp } from './apps.js';

it('records its calls to itself truly, guards a route rule, lets a reader sign out, and gives visitors no session', async () => {
  const site = await startApp(APPS.nuxt);
  const { url, admin } = site;
  const reader = await site.logIn(await site.grant({ readOnly: true }));
  const trail = await site.trail();
  expect(trail).toEqual(
    expect.arrayContaining(['Support one GET /api/_auth/session 200', 'Support one GET /api/notes 200']),
  );
  expect(trail.filter((row) => !/ [23]\d\d$/.test(row))).toEqual([]);

  const proxied = async ({ request }, note) =>
    (await request.post(`${url}/v1/notes`, { form: { note }, maxRedirects: 0 })).status();
  expect([await proxied(reader, 'Sneaked'), await proxied(admin, 'By the admin')]).toEqual([403, 303]);
  expect(await site.trail('Changes')).toEqual(['Support one POST /v1/notes 403']);
  expect(await APPS.nuxt.written(admin, url)).toBe('First note\nBy the admin');

  for (const cookie of ['theme=dark', 'nuxt-auth-session=stale']) {
    const { status, headers } = await fetch(`${url}/sign-in`, { headers: { cookie } });
    expect([status, headers.getSetCookie()], cookie).toEqual([200, []]);
  }

  const kept = await cookieOf(reader);
  const hosts = /nuxt-auth-session=[^;]+/.exec(kept)[0];
  expect((await reader.request.delete(`${url}/api/_auth/session/other`)).status()).toBe(403);
  expect((await reader.request.delete(`${url}/api/_auth/session`)).status()).toBe(200);
  expect(await cookieOf(reader)).not.toMatch(/tl_support|nuxt-auth-session/);
  for (const cookie of [kept, hosts, hosts]) expect(await ask(`${url}/api/notes`, cookie)).toBe(403);
});
