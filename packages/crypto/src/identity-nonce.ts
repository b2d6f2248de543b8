import { randomHex, sha256Hex } from './secrets.ts';
import { backgroundVerifier, signDetached } from './signatures.ts';
import { toBase64 } from './sodium.ts';

export interface IdentityNonce {
  nonce: string;
  signedNonce: string;
}

export function createIdentityNonce(signSecretKey: string): IdentityNonce {
  const nonce = Buffer.from(randomHex(24));
  return { nonce: toBase64(nonce), signedNonce: toBase64(signDetached(nonce, signSecretKey)) };
}

export type NonceVerifier = (proof: IdentityNonce) => Promise<boolean>;

export function nonceVerifier(signPublicKey: string): NonceVerifier {
  const verify = backgroundVerifier(signPublicKey);
  return ({ nonce, signedNonce }) => verify(Buffer.from(signedNonce, 'base64'), Buffer.from(nonce, 'base64'));
}

/** Names a nonce by its signed bytes: base64 can spell them several ways, and each would be a replay. */
export const nonceIdOf = (nonce: string): string =>
  sha256Hex(Buffer.from(nonce, 'base64').toString('hex')).slice(0, 32);
