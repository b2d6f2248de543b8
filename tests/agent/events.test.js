import { describe, expect, it } from 'vitest';
import { setClientWebhook } from '../../apps/saas/src/webhooks/settings.ts';
import { never, stub } from '../support/servers.js';
import { Visitor } from '../support/visitor.js';
import { startAgentWorld } from '../support/world.js';

const NAMES = [
  'access_created',
  'access_extended',
  'access_revoked',
  'login_before',
  'logged_in',
  'login_after',
  'login_refused',
  'login_error',
  'lockdown',
];

it('tells listeners of everything in order, with no secret, whatever other listeners do', async () => {
  const { site, formFor, clock } = await startAgentWorld();
  const seen = [];
  for (const name of NAMES) {
    site.agent.on(name, () => JSON.parse('broken'));
    site.agent.on(name, () => Promise.reject(new Error('broken')));
    site.agent.on(name, () => seen.push('unsubscribed'))();
    site.agent.on(name, (event) => seen.push({ type: name, ...event }));
  }
  const accessKey = await site.grant({ message: 'Hello' });
  await (await site.panel()).submit('Extend access');
  const form = await formFor(accessKey);
  for (const identifier of [form.identifier, form.identifier, 'a', 'b', 'c'])
    await new Visitor().post(site.loginUrl, { ...form, identifier });
  await site.revoke();
  await site.grant({ hours: 1 });
  clock.advance(3_600_000);
  await site.agent.sweep();

  const refused = ['login_before', 'login_refused wrong_identifier', 'login_after failed'];
  expect(seen.map(({ type, reason, outcome }) => `${type} ${reason ?? outcome ?? ''}`.trim())).toEqual([
    ...['access_created', 'access_extended', 'login_before', 'logged_in', 'login_after logged_in'],
    ...[
      'login_before',
      'login_error no_ticket',
      'login_after failed',
      ...refused,
      ...refused,
      'lockdown',
      ...refused,
    ],
    ...['access_revoked revoked', 'access_created', 'access_revoked expired'],
  ]);
  expect(seen[0]).toMatchObject({ by: 'First admin', message: 'Hello' });
  expect(JSON.stringify(seen)).not.toMatch(/[0-9a-f]{32}/);
});

describe('webhooks', () => {
  it("carry the protocol's fields, and diagnostics only as shown and agreed", async () => {
    const receiver = await stub();
    let calls = 0;
    const { site, logIn } = await startAgentWorld({
      config: {
        webhook: { url: receiver.url, headers: { 'x-token': 'abc' } },
        diagnostics: () => ({ Calls: String(++calls) }),
      },
    });
    const page = await site.panel('?ref=T-7');
    const access_key = (
      await page.submit('Grant access', { message: 'One\r\nTwo', send_diagnostics: 'on' })
    ).value('tl-access-key');
    await (await site.panel()).submit('Extend access');
    await logIn(access_key);
    await site.revoke();
    const second = await site.grant();
    await expect.poll(() => receiver.requests.length).toBe(5);

    const common = { url: site.url, ns: 'acme-shop' };
    expect(receiver.requests.map(({ body }) => JSON.parse(body))).toEqual([
      {
        ...common,
        action: 'created',
        ref: 'T-7',
        access_key,
        ticket: { message: 'One\nTwo' },
        debug_data: page.root.querySelector('pre').text,
      },
      { ...common, action: 'extended', ref: 'T-7', access_key },
      { ...common, action: 'logged_in' },
      { ...common, action: 'revoked' },
      { ...common, action: 'created', ref: null, access_key: second },
    ]);
    expect(receiver.requests[0].headers['x-token']).toBe('abc');
  });

  it('can be a form, and a grant does not wait for one', async () => {
    const receiver = await stub(never);
    const { site } = await startAgentWorld({
      config: { timeoutMs: 3000, webhook: { url: receiver.url, format: 'form' } },
    });
    const access_key = await site.grant({ message: 'a&b' });
    expect(site.agent.logs).toEqual([]);
    await expect.poll(() => receiver.requests.length).toBe(1);
    expect(Object.fromEntries(new URLSearchParams(receiver.requests[0].body))).toEqual({
      url: site.url,
      ns: 'acme-shop',
      action: 'created',
      access_key,
      'ticket[message]': 'a&b',
    });
  });

  it.each(['http://127.0.0.1', 'https://localhost'])('named by the SaaS do not reach %s', async (origin) => {
    const receiver = await stub();
    const { site, saas, wire } = await startAgentWorld();
    await setClientWebhook(
      saas.core,
      await saas.teamOf(wire),
      `${origin}:${new URL(receiver.url).port}/`,
      {},
    );
    expect(await site.grant()).toHaveLength(64);
    await expect.poll(() => site.agent.logs.join()).toContain('not at a public HTTPS address');
    expect(receiver.requests).toEqual([]);
  });
});
