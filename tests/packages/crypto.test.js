import * as crypto from '@trustedlogin-node/crypto';
import fc from 'fast-check';
import sodium from 'libsodium-wrappers';
import { describe, expect, it } from 'vitest';
import { fixture } from '../support/scratch.js';

const { grants, requests, team, connectorKeysOption: option } = fixture('wordpress.json');
const bodiesTo = (ending) =>
  requests.filter(({ path }) => path.endsWith(ending)).map(({ body }) => JSON.parse(body));
const SEEDED = { seed: 1, numRuns: 100 };
const text = fc.string({ unit: 'grapheme' });

function flip(encoded, encoding, position) {
  const bytes = Buffer.from(encoded, encoding);
  bytes[position % bytes.length] ^= 1;
  return bytes.toString(encoding);
}

describe('against the WordPress recording', () => {
  it.each(bodiesTo('/v1/sites').map((body, at) => [body, grants[at === 2 ? 1 : 0]]))(
    'opens envelope %# and derives its values',
    (body, grant) => {
      const identifier = crypto.openIdentifier({ ...body, publicKey: body.clientPublicKey }, [
        option.private_key,
      ]);
      expect(identifier).toBe(grant.identifier);
      expect(crypto.endpointOf(body.siteUrl, identifier)).toBe(grant.endpoint);
      expect(crypto.secretIdOf(body.siteUrl, identifier)).toBe(body.secretId);
      expect(crypto.isBound(body.secretId, `${body.siteUrl}/`, identifier)).toBe(false);
    },
  );

  it('derives the credentials and the access key of a licence', () => {
    expect(`Bearer ${crypto.connectorBearerOf(team.privateKey)}`).toBe(requests[0].headers.authorization);
    expect(crypto.teamTokenOf(team.publicKey, team.privateKey)).toBe(requests[0].headers['x-tl-token']);
    expect(crypto.accessKeyOfLicense(grants[1].licenseKey)).toBe(grants[1].accessKey);
  });

  it('accepts the identity nonce', async () => {
    expect(await crypto.nonceVerifier(option.sign_public_key)(bodiesTo('get-envelope')[0])).toBe(true);
  });
});

describe('properties', () => {
  const [keys, others] = [crypto.generateVendorKeys(), crypto.generateVendorKeys()];

  it('an envelope opens with its key alone, and not after any change', () => {
    const parts = fc.constantFrom(['identifier', 'base64'], ['nonce', 'hex'], ['publicKey', 'hex']);
    fc.assert(
      fc.property(text, parts, fc.nat(), (identifier, [part, encoding], position) => {
        const sealed = crypto.sealIdentifier(identifier, keys.box.publicKey);
        expect(crypto.openIdentifier(sealed, [others.box.secretKey, keys.box.secretKey])).toBe(identifier);
        expect(() => crypto.openIdentifier(sealed, [others.box.secretKey])).toThrow(
          expect.objectContaining({ code: 'undecryptable' }),
        );
        expect(() =>
          crypto.openIdentifier({ ...sealed, [part]: flip(sealed[part], encoding, position) }, [
            keys.box.secretKey,
          ]),
        ).toThrow();
      }),
      SEEDED,
    );
  });

  it('a nonce verifies under its key alone, and not after any change', async () => {
    const verify = crypto.nonceVerifier(keys.sign.publicKey);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('nonce', 'signedNonce'),
        fc.nat(),
        text,
        async (part, position, rubbish) => {
          const proof = crypto.createIdentityNonce(keys.sign.secretKey);
          expect(Buffer.from(proof.nonce, 'base64').toString()).toMatch(/^[0-9a-f]{48}$/);
          expect(await verify(proof)).toBe(true);
          expect(await verify({ ...proof, [part]: flip(proof[part], 'base64', position) })).toBe(false);
          expect(await verify({ ...proof, [part]: rubbish })).toBe(false);
          expect(await verify(crypto.createIdentityNonce(others.sign.secretKey))).toBe(false);
        },
      ),
      SEEDED,
    );
  });

  it('an envelope signature ignores the order of fields and nothing else', async () => {
    const sign = crypto.envelopeSigner(keys.sign.secretKey);
    await fc.assert(
      fc.asyncProperty(text, fc.jsonValue(), async (siteUrl, metaData) => {
        const signature = await sign({ siteUrl, metaData });
        const received = JSON.parse(JSON.stringify({ signature, metaData, siteUrl }));
        expect(crypto.verifyEnvelope(received, keys.sign.publicKey)).toBe(true);
        for (const change of [{ siteUrl: `${siteUrl}x` }, { extra: 1 }, { signature: undefined }]) {
          expect(crypto.verifyEnvelope({ ...received, ...change }, keys.sign.publicKey)).toBe(false);
        }
      }),
      SEEDED,
    );
  });

  it('a stored value opens only with its key and in its place', () => {
    const [key, other] = ['a', 'b'].map((digit) => new crypto.MasterKey(digit.repeat(64)));
    fc.assert(
      fc.property(text, text, fc.nat(), (context, value, position) => {
        const stored = key.encrypt(context, value);
        expect(key.decrypt(context, stored)).toBe(value);
        expect(key.encrypt(context, value)).not.toBe(stored);
        expect([
          other.tryDecrypt(context, stored),
          key.tryDecrypt(`${context}x`, stored),
          key.tryDecrypt(context, flip(stored, 'base64', position)),
        ]).toEqual([undefined, undefined, undefined]);
        expect(key.hash(context, value)).not.toBe(other.hash(context, value));
      }),
      SEEDED,
    );
  });

  it('never uses a nonce twice, also after it has drawn more', () => {
    const key = new crypto.MasterKey('a'.repeat(64));
    const stored = Array.from({ length: 1000 }, () => key.encrypt('place', 'text'));
    expect(new Set(stored.map((each) => each.slice(0, 32))).size).toBe(1000);
    expect(new Set(stored.map((each) => key.decrypt('place', each)))).toEqual(new Set(['text']));
  });

  it('signs exactly the bytes that the protocol names', async () => {
    const signature = await crypto.envelopeSigner(keys.sign.secretKey)({
      siteUrl: 'https://a.example/ñ',
      metaData: { z: 1, a: 2 },
      identifier: 'x',
    });
    const bytes = '{"identifier":"x","metaData":{"z":1,"a":2},"siteUrl":"https://a.example/ñ"}';
    expect(signature).toBe(
      sodium.to_hex(sodium.crypto_sign_detached(bytes, sodium.from_hex(keys.sign.secretKey))),
    );
  });

  it('tells halves that do not belong together, and refuses a key that is no point of the curve', () => {
    expect(crypto.vendorKeysMatch(keys)).toBe(true);
    for (const pair of ['box', 'sign'])
      expect(
        crypto.vendorKeysMatch({ ...keys, [pair]: { ...keys[pair], publicKey: others[pair].publicKey } }),
      ).toBe(false);
    expect(() => crypto.sealIdentifier('x', '0'.repeat(64))).toThrow(
      expect.objectContaining({ code: 'invalid_key' }),
    );
  });
});
