import type { KeyPair } from './keys.ts';
import { nodeCrypto } from './node.ts';
import { fromHex } from './sodium.ts';

const jwkOf = (publicKey: Buffer) => ({ kty: 'OKP', crv: 'X25519', x: publicKey.toString('base64url') });

/**
 * Opens what a customer's browser sealed to a vendor's box key for one link. It has only WebCrypto, so this is X25519,
 * HKDF-SHA-256 and AES-256-GCM: a one-time public key, a 12-byte nonce, the ciphertext and its tag, in base64.
 */
export function openAnswer(sealed: string, linkId: string, boxKeys: readonly KeyPair[]): string | undefined {
  const bytes = Buffer.from(sealed, 'base64');
  const theirs = bytes.subarray(0, 32);
  for (const pair of boxKeys) {
    try {
      const ours = fromHex(pair.publicKey);
      const shared = nodeCrypto().diffieHellman({
        privateKey: nodeCrypto().createPrivateKey({
          format: 'jwk',
          key: { ...jwkOf(ours), d: fromHex(pair.secretKey).toString('base64url') },
        }),
        publicKey: nodeCrypto().createPublicKey({ format: 'jwk', key: jwkOf(theirs) }),
      });
      const key = Buffer.from(
        nodeCrypto().hkdfSync('sha256', shared, Buffer.concat([theirs, ours]), `answer ${linkId}`, 32),
      );
      const decipher = nodeCrypto()
        .createDecipheriv('aes-256-gcm', key, bytes.subarray(32, 44), {
          authTagLength: 16,
        })
        .setAuthTag(bytes.subarray(-16));
      return Buffer.concat([decipher.update(bytes.subarray(44, -16)), decipher.final()]).toString();
    } catch {
      // Sealed to another key: try the next.
    }
  }
  return undefined;
}
