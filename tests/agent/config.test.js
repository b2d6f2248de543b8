import { createAgent } from '@trustedlogin-node/agent';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { readSettings } from '../../packages/agent/src/config/settings.ts';
import { Visitor } from '../support/visitor.js';
import { sha256 } from '../support/wire.js';
import { factsOf, newAgent, startAgentWorld, startSite, VENDOR } from '../support/world.js';

const VALID = {
  apiKey: 'an-api-key',
  saasUrl: 'https://saas.example',
  siteUrl: 'https://site.example',
  vendor: VENDOR,
};
const settingsWith = (changes) => readSettings({ ...VALID, ...changes });

afterEach(() => vi.unstubAllEnvs());

describe('checking', () => {
  it('reports every problem at once, repeats no value, and leaves an inert agent', async () => {
    const config = {
      apiKey: 'se cret',
      siteUrl: 'http://site.example',
      lifetimeDays: 31,
      lifeTime: 1,
      vendor: { ...VENDOR, namespace: 'Admin', email: 'x' },
    };
    const agent = newAgent({ ...config, strict: false });
    expect(agent.logs).toHaveLength(1);
    for (const part of [
      'apiKey must',
      'saasUrl is required',
      'siteUrl must use HTTPS',
      'lifetimeDays must',
      'lifeTime',
      'vendor.namespace is a reserved',
      'vendor.email must',
    ])
      expect(agent.logs[0]).toContain(part);
    expect(agent.logs[0]).not.toContain('se cret');
    expect([agent.enabled, agent.concerns('/trustedlogin/Admin'), await agent.renderPanel({})]).toEqual([
      false,
      false,
      '',
    ]);
    expect(() => newAgent(config)).toThrow(expect.objectContaining({ code: 'invalid_config' }));
  });

  it.each([undefined, null, 'text', { logger: 5 }, { vendor: null }])('survives %j', (config) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(createAgent(config).enabled).toBe(false);
    logged.mockRestore();
  });

  it.each([
    ...[
      'abcd',
      'a'.repeat(97),
      'a b c d',
      'trustedlogin',
      'trusted-login',
      'client',
      'vendor',
      'administrator',
      'wordpress',
      'support',
    ].map((namespace) => ({ vendor: { ...VENDOR, namespace } })),
    ...[0, 1.5, '7', null].map((lifetimeDays) => ({ lifetimeDays })),
    { role: { name: 'editor', add: { export: '' } } },
    { role: { name: 'editor', clone: false, remove: { export: 'why' } } },
    { termsUrl: 'javascript:alert(1)' },
    { adminPath: '//evil.example' },
    { webhook: { url: 'https://hook.example', headers: { a: 'b\r\nc: d' } } },
    { texts: { nonsense: 'x' } },
    { store: {} },
  ])('refuses %j', (changes) => {
    expect(() => settingsWith(changes)).toThrow('configuration is invalid');
  });

  it('allows plain HTTP on loopback or by the option, and values saved on Windows', () => {
    for (const siteUrl of ['http://localhost:3000', 'http://[::1]:3000', 'http://127.0.0.1'])
      expect(settingsWith({ siteUrl }).origin).toBe(siteUrl);
    expect(settingsWith({ siteUrl: 'http://intranet', allowInsecureHttp: true }).origin).toBe(
      'http://intranet',
    );
    expect(
      settingsWith({
        apiKey: '\uFEFFan-api-key\r',
        saasUrl: 'https://saas.example/api/v1/\r',
        licenseKey: '\r',
      }),
    ).toMatchObject({ apiKey: 'an-api-key', saasUrl: 'https://saas.example/api/v1', licenseKey: undefined });
  });

  it('is switched off by the environment, for all or for its own namespace', () => {
    vi.stubEnv('TRUSTEDLOGIN_DISABLE_OTHER_VENDOR', '1').stubEnv('TRUSTEDLOGIN_DISABLE', 'false');
    expect(settingsWith().lockdownOff).toBe(false);
    vi.stubEnv('TRUSTEDLOGIN_DISABLE_ACME_SHOP', 'true');
    expect(settingsWith).toThrow('TRUSTEDLOGIN_DISABLE_ACME_SHOP is set');
    vi.stubEnv('TRUSTEDLOGIN_DISABLE', '1');
    expect(newAgent({ ...VALID, strict: false })).toMatchObject({
      enabled: false,
      logs: [expect.stringContaining('TRUSTEDLOGIN_DISABLE is set')],
    });
  });
});

describe('in use', () => {
  it('gives a clone exactly the rights that the customer saw, even if the vendor widens them later', async () => {
    const role = {
      name: 'manager',
      capabilities: [
        'read',
        'refund',
        'billing',
        'create_users',
        'delete_users',
        'Edit_Users',
        'promote_users',
        'remove_users',
      ],
      add: { debug: 'to read the logs', delete_site: 'why not' },
      remove: { refund: 'never needed' },
      forbid: ['billing'],
    };
    const { site, base, logIn } = await startAgentWorld({ config: { role } });
    const { text } = await site.panel();
    expect(text).toMatch(/Added debug: to read the logs.*Removed refund: never needed/);
    expect(text).not.toContain('why not');
    const accessKey = await site.grant();
    const widened = await startSite(base, {
      config: {
        siteUrl: site.url,
        store: site.settings.store,
        role: { name: 'owner', clone: false, capabilities: ['everything'] },
      },
    });
    const facts = factsOf((await logIn(accessKey, { at: widened })).page);
    expect(facts).toMatchObject({
      baseRole: 'manager',
      capabilities: ['read', 'debug'],
      email: expect.stringMatching(/^support\+[0-9a-f]{16}@example\.com$/),
    });
  });

  it('shows its links and texts, and sends its licence key and metadata', async () => {
    const config = {
      licenseKey: 'LICENSE-1234',
      termsUrl: 'https://vendor.example/terms',
      footerLinks: [{ label: 'Status', url: 'https://status.example' }],
      supportUrlParams: { from: 'a&b' },
      metaData: { plan: 'pro' },
      locale: 'de',
      texts: { grantHeading: 'Zugang für {vendor}' },
      vendor: { displayName: 'Acme <Hilfe>', logoUrl: 'https://cdn.example/logo.png' },
    };
    const { site, wire } = await startAgentWorld({ config });
    const page = await site.panel('?ref=T-1');
    expect(page.text).toMatch(/Zugang für Acme <Hilfe>.*7 Tage/);
    expect([page.link('Status'), page.link('Support kontaktieren')]).toEqual([
      'https://status.example',
      'https://help.vendor.example/new?ref=T-1&from=a%26b',
    ]);
    expect(page.html).toContain('https://vendor.example/terms');
    expect(page.headers.get('content-security-policy')).toContain(
      "img-src 'self' data: https://cdn.example;",
    );
    const accessKey = (await page.submit('Zugriff gewähren')).value('tl-access-key');
    expect(accessKey).toBe(sha256('LICENSE-1234'));
    const [secretId] = (await wire.lookUp({ accessKey })).body[accessKey];
    expect((await wire.fetch({ secretId })).body.metaData).toEqual({ plan: 'pro', reference_id: 'T-1' });
  });

  it('grants only to a key with the pinned fingerprint, wherever that is fetched', async () => {
    const { site, base, wire, saas } = await startAgentWorld({ config: { keyFingerprint: 'ab'.repeat(32) } });
    const offer = await site.panel();
    expect([
      offer.text.match(/not the expected one|cannot be reached/g),
      offer.link('Contact support'),
    ]).toEqual([['not the expected one'], expect.stringContaining('error=key_mismatch')]);
    expect((await offer.submit('Grant access')).text).toContain('so nothing was granted');
    expect(await saas.count('grants')).toBe(0);
    const config = {
      keyFingerprint: sha256(wire.vendor.publicKey).toUpperCase(),
      publicKeyUrl: `${wire.keyServer.url}/own-key`,
    };
    expect(await (await startSite(base, { config })).grant()).toHaveLength(64);
    expect(wire.keyServer.requests.at(-1).url).toBe('/own-key');
  });

  it('follows its public URL behind a proxy that ends TLS', async () => {
    const { site, formFor } = await startAgentWorld({ config: { siteUrl: 'https://shop.example' } });
    const headers = { 'x-forwarded-host': 'stranger.example', 'x-forwarded-proto': 'http' };
    const page = await site.admin.get(site.panelUrl, { headers });
    expect(page.html).not.toContain('stranger');
    expect((await page.submit('Grant access', {}, { headers: { origin: site.url } })).status).toBe(403);
    const accessKey = (
      await page.submit('Grant access', {}, { headers: { ...headers, origin: 'https://shop.example' } })
    ).value('tl-access-key');
    const login = await new Visitor(headers).post(site.loginUrl, await formFor(accessKey), { follow: false });
    expect([login.headers.get('location'), login.headers.get('set-cookie')]).toEqual([
      '/admin',
      expect.stringMatching(/; Path=\/; HttpOnly; Secure; SameSite=Lax$/),
    ]);
  });
});
