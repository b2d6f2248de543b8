import dns from 'node:dns';
import { proxyFor, send } from '@trustedlogin-node/protocol';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { proxyServer } from '../support/proxy.js';
import { certificateFor, stub, withTls } from '../support/servers.js';
import { startAgentWorld, startSite } from '../support/world.js';

// No name here is ever put to a real resolver, and the proxy connects to nothing but loopback.
beforeEach(() => {
  const ADDRESSES = { 'public.test': '192.0.32.8', localhost: '127.0.0.1', '127.0.0.1': '127.0.0.1' };
  const lookup = vi.spyOn(dns, 'lookup').mockImplementation((name, options, done) => {
    const address = ADDRESSES[name] ?? '10.0.0.8';
    process.nextTick(done ?? options, null, options.all ? [{ address, family: 4 }] : address, 4);
  });
  return () => lookup.mockRestore();
});

async function setUp(env) {
  const proxy = await proxyServer();
  for (const [name, value] of Object.entries({ NO_PROXY: '', ...proxy.env, ...env }))
    for (const spelling of [name, name.toLowerCase()]) vi.stubEnv(spelling, value);
  onTestFinished(vi.unstubAllEnvs);
  return proxy;
}

const get = (url, more) => send({ service: 'It', url, method: 'GET', timeoutMs: 5000, ...more });

it('goes direct to loopback and to what NO_PROXY names', async () => {
  const { asked, env } = await setUp({ NO_PROXY: '.inside.test, vault.test:8200' });
  expect(['http://a.inside.test', 'https://vault.test:8200', 'https://vault.test'].map(proxyFor)).toEqual([
    undefined,
    undefined,
    env.HTTPS_PROXY,
  ]);
  expect([(await get((await stub()).url)).status, asked]).toEqual([200, []]);
});

it('gives the proxy only an address that the guard has passed, and says who refused', async () => {
  const { asked } = await setUp();
  for (const url of ['https://private.test', 'http://public.test'])
    await expect(get(url, { publicOnly: true })).rejects.toMatchObject({ code: 'private_address' });
  await expect(get('https://public.test', { publicOnly: true })).rejects.toThrow('the proxy answered 403');
  expect(asked).toEqual(['CONNECT 192.0.32.8:443']);
});

it("asks for the name's certificate at the address that the guard has passed", async () => {
  const { ports } = await setUp();
  const names = [];
  const SNICallback = (name, done) => names.push(name) && done();
  ports['192.0.32.8'] = await withTls((await stub()).url, { ...certificateFor('public.test'), SNICallback });
  await expect(get('https://public.test', { publicOnly: true })).rejects.toThrow(
    'certificate is not trusted',
  );
  expect(names).toEqual(['public.test']);
});

it('takes the agent to its vendor and to the SaaS', async () => {
  const { base, saas } = await startAgentWorld();
  const { ports, asked } = await setUp();
  Object.assign(ports, { 'saas.test': new URL(saas.url).port, 'vendor.test': new URL(base.website).port });
  const site = await startSite(
    { ...base, saasUrl: 'http://saas.test', website: 'http://vendor.test' },
    { config: { allowInsecureHttp: true } },
  );
  expect([await site.grant(), [...new Set(asked)]]).toEqual([
    expect.stringMatching(/^\w{64}$/),
    expect.arrayContaining(['GET vendor.test', 'POST saas.test']),
  ]);
});
