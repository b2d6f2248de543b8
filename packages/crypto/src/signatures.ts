import { promisify } from 'node:util';
import { nodeCrypto } from './node.ts';
import { fromHex, sodium } from './sodium.ts';

export const signDetached = (message: Uint8Array, secretKey: string): Uint8Array =>
  sodium.crypto_sign_detached(message, fromHex(secretKey));

/** False, never an exception, for a signature or key of the wrong shape. */
export function verifyDetached(signature: Uint8Array, message: Uint8Array, publicKey: string): boolean {
  try {
    return sodium.crypto_sign_verify_detached(signature, message, fromHex(publicKey));
  } catch {
    return false;
  }
}

// The SaaS signs and verifies once for each login. Node's own Ed25519 gives the same signatures as
// libsodium, and does the work on its thread pool instead of holding up every other request.

const jwkOf = (publicKey: Buffer) => ({ kty: 'OKP', crv: 'Ed25519', x: publicKey.toString('base64url') });

export function backgroundSigner(secretKey: string): (message: Uint8Array) => Promise<Buffer> {
  // A libsodium secret key is the seed followed by the public key.
  const bytes = fromHex(secretKey);
  const key = nodeCrypto().createPrivateKey({
    format: 'jwk',
    key: { ...jwkOf(bytes.subarray(32)), d: bytes.toString('base64url', 0, 32) },
  });
  const signAsync = promisify(nodeCrypto().sign);
  return (message) => signAsync(null, message, key);
}

export function backgroundVerifier(
  publicKey: string,
): (signature: Uint8Array, message: Uint8Array) => Promise<boolean> {
  const key = nodeCrypto().createPublicKey({ format: 'jwk', key: jwkOf(fromHex(publicKey)) });
  const verifyAsync = promisify(nodeCrypto().verify);
  return (signature, message) => verifyAsync(null, message, key, signature).catch(() => false);
}
