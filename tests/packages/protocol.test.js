import {
  createClientApi,
  fetchEnvelopeSigningKey,
  fetchVendorPublicKey,
  isHttpUrl,
  isInRanges,
  isPublicAddress,
  mayBePublic,
  publicKeyUrlOf,
  publicLookup,
  send,
  visitorOf,
  withQuery,
} from '@trustedlogin-node/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { freePort } from '../support/ports.js';
import { never, serve, stub } from '../support/servers.js';
import { visitOf } from '../support/wire.js';

const get = (url, options) => send({ service: 'The peer', url, method: 'GET', timeoutMs: 5000, ...options });

// Only strings here: nothing is sent to any of them.
describe('the address guard', () => {
  it.each([
    '127.0.0.1',
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '169.254.169.254',
    '100.64.0.1',
    '0.0.0.0',
    '224.0.0.1',
    '::1',
    '::',
    'fe80::1',
    'fd00::1',
    '::ffff:10.0.0.1',
    '::ffff:7f00:1',
    '::7f00:1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
    'nonsense',
  ])('counts %s as private', (address) => {
    expect(isPublicAddress(address)).toBe(false);
  });

  it.each(['8.8.8.8', '172.32.0.1', '2606:4700::1111', '::ffff:8.8.8.8'])(
    'counts %s as public',
    (address) => {
      expect(isPublicAddress(address)).toBe(true);
    },
  );

  it.each([
    'https://2130706433/',
    'https://0x7f.1/',
    'https://[::ffff:127.0.0.1]/',
    'https://0177.0.0.1/',
    'http://example.com/',
  ])('turns %s away unresolved', (url) => {
    expect(mayBePublic(new URL(url))).toBe(false);
  });

  it('refuses a name by what it resolves to, and makes no connection', async () => {
    const server = await stub();
    const { port } = new URL(server.url);
    for (const url of [server.url, `https://localhost:${port}/`])
      await expect(get(url, { publicOnly: true })).rejects.toMatchObject({ code: 'private_address' });
    expect(server.requests).toEqual([]);
  });

  it('hands a public address on in both forms that Node asks for', async () => {
    // Looking up a literal address asks no name server.
    const lookUp = (options) =>
      new Promise((resolve) =>
        publicLookup('The peer')('8.8.8.8', options, (...results) => resolve(results)),
      );
    expect(await lookUp({ all: true })).toEqual([null, [{ address: '8.8.8.8', family: 4 }]]);
    expect(await lookUp({})).toEqual([null, '8.8.8.8', 4]);
  });

  it('matches proxies by range, and visitors by IPv6 network', () => {
    expect(
      ['10.9.9.9', '::ffff:10.0.0.1', '::1', '11.0.0.1', ''].map((address) =>
        isInRanges(address, ['10.0.0.0/8', '::1']),
      ),
    ).toEqual([true, true, true, false, false]);
    expect(visitorOf('2001:db8::1')).toBe(visitorOf('2001:db8::ffff:2'));
    expect(visitorOf('2001:db8::1')).not.toBe(visitorOf('2001:db8:0:1::1'));
  });
});

describe('send', () => {
  it('gives up on a reply that drips in, or is too large', async () => {
    const dripping = await serve((_req, res) => {
      const timer = setInterval(() => res.write('x'), 20);
      res.on('close', () => clearInterval(timer));
    });
    await expect(get(dripping, { timeoutMs: 200 })).rejects.toMatchObject({ code: 'no_answer' });
    await expect(get(dripping, { maxBytes: 3 })).rejects.toMatchObject({ code: 'bad_reply' });
  });

  it('tells a refused connection from silence, and follows no redirect', async () => {
    await expect(get(`http://127.0.0.1:${await freePort()}`)).rejects.toMatchObject({ code: 'unreachable' });
    await expect(get((await stub(never)).url, { timeoutMs: 100 })).rejects.toMatchObject({
      code: 'no_answer',
    });
    const server = await stub(() => ({ status: 307, headers: { location: '/next' } }));
    expect((await get(server.url)).status).toBe(307);
    expect(server.requests).toHaveLength(1);
  });
});

describe('the SaaS client', () => {
  it.each([
    [200, '<html>Checking your browser</html>', 'bad_reply'],
    [403, '<html>Blocked</html>', 'bad_reply'],
    [200, {}, 'bad_reply'],
    [200, [], 'bad_reply'],
    [200, '', 'bad_reply'],
    [200, { success: true, error: 'x' }, 'bad_reply'],
    [302, { success: true }, 'bad_reply'],
    [423, { message: 'Blocked', error: 'paused' }, 'refused'],
  ])('takes %i %j for no confirmation of a login', async (status, body, code) => {
    const api = createClientApi({
      saasUrl: (await stub(() => ({ status, body }))).url,
      apiKey: 'key',
      timeoutMs: 5000,
    });
    const error = await api.verifyLogin('a', visitOf()).catch((thrown) => thrown);
    expect(error).toMatchObject({ code, status, message: expect.stringMatching(`The SaaS .*${status}`) });
    expect(error.message).not.toContain('Blocked');
  });

  it('tells a SaaS with no signing key from a firewall in front of one', async () => {
    const keyBehind = async (status, body) =>
      fetchEnvelopeSigningKey((await stub(() => ({ status, body }))).url).catch(({ code }) => code);
    const answers = [
      keyBehind(404, ''),
      keyBehind(401, { message: 'Unauthenticated' }),
      keyBehind(403, '<html>'),
      keyBehind(200, '<html>'),
    ];
    expect(await Promise.all(answers)).toEqual([undefined, undefined, 'bad_reply', 'bad_reply']);
  });

  it("does not take a firewall's 404 for a finished revocation", async () => {
    const server = await stub(() => ({ status: 404, body: '<html></html>' }));
    const api = createClientApi({ saasUrl: server.url, apiKey: 'key', timeoutMs: 5000 });
    await expect(api.revokeGrant('a')).rejects.toMatchObject({ code: 'bad_reply' });
    server.answer = () => ({ status: 404, body: { message: 'Unknown', error: 'not_found' } });
    await expect(api.revokeGrant('a')).resolves.toBeUndefined();
  });

  it("follows a vendor's redirect on its own origin, but not to plain HTTP elsewhere", async () => {
    const publicKey = 'ab'.repeat(32);
    const vendor = await stub(({ url }) =>
      url === '/key' ? { body: { publicKey } } : { status: 301, headers: { location: '/key' } },
    );
    expect(await fetchVendorPublicKey(publicKeyUrlOf(`${vendor.url}/shop`), 5000)).toEqual({
      publicKey,
      takesNotices: false,
      listed: false,
    });
    expect(vendor.requests[0].url).toBe('/shop/?rest_route=%2Ftrustedlogin%2Fv1%2Fpublic_key');
    const other = await stub(() => ({ status: 301, headers: { location: `${vendor.url}/key` } }));
    await expect(fetchVendorPublicKey(other.url, 5000)).rejects.toMatchObject({ code: 'bad_reply' });
  });
});

describe('URLs', () => {
  it.each([
    'javascript:alert(1)',
    'data:text/html,x',
    'ftp://a.example',
    '//a.example',
    'https://a.example@b.example',
    'https://a.example\\@b.example',
    ' https://a.example',
    'https://a.example/\n',
    'https:a.example',
    'https://',
  ])('refuses %j', (url) => {
    expect(isHttpUrl(url)).toBe(false);
  });

  // The second is valid only if its two characters are misread as the UTF-8 of one.
  it.each([
    ['https://müller.example', true],
    ['https://a\u00c4\u00a8.example', false],
  ])('gives one answer for %j, however hot the code is', (url, valid) => {
    const answers = new Set();
    for (let n = 0; n < 30_000; n++) answers.add(isHttpUrl('https://a.example') && isHttpUrl(url));
    expect([...answers]).toEqual([valid]);
  });

  it('accepts only what a browser reads as plain http(s), and adds any query faithfully', () => {
    fc.assert(
      fc.property(
        fc.webUrl({ withQueryParameters: true, withFragments: true }),
        fc.string({ unit: 'grapheme', minLength: 1 }),
        fc.nat(20),
        (url, noise, at) => {
          const mangled = url.slice(0, at) + noise + url.slice(at);
          if (isHttpUrl(mangled))
            expect(new URL(mangled)).toMatchObject({
              protocol: expect.stringMatching(/^https?:$/),
              username: '',
              password: '',
            });
          expect(new URL(withQuery(url, { added: noise })).searchParams.get('added')).toBe(noise);
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});
