import { CryptoError } from './errors.ts';
import { generateBoxKeys } from './keys.ts';
import { randomHex } from './secrets.ts';
import { fromHex, sodium, toBase64 } from './sodium.ts';

export interface SealedIdentifier {
  /** Base64 of the `crypto_box`. */
  identifier: string;
  nonce: string;
  /** The public half of a one-time pair whose secret half is thrown away. */
  publicKey: string;
}

export function sealIdentifier(identifier: string, vendorPublicKey: string): SealedIdentifier {
  const { publicKey, secretKey } = generateBoxKeys();
  const nonce = randomHex(sodium.crypto_box_NONCEBYTES);
  try {
    const box = sodium.crypto_box_easy(
      identifier,
      fromHex(nonce),
      fromHex(vendorPublicKey),
      fromHex(secretKey),
    );
    return { identifier: toBase64(box), nonce, publicKey };
  } catch {
    throw new CryptoError('invalid_key', "The vendor's public key is not a usable key.");
  }
}

/** Opens with the first of the vendor's box secret keys that fits. */
export function openIdentifier(sealed: SealedIdentifier, secretKeys: readonly string[]): string {
  const box = Buffer.from(sealed.identifier, 'base64');
  for (const secretKey of secretKeys) {
    try {
      const nonce = fromHex(sealed.nonce);
      return sodium.crypto_box_open_easy(box, nonce, fromHex(sealed.publicKey), fromHex(secretKey), 'text');
    } catch {
      // Sealed to another key: try the next.
    }
  }
  throw new CryptoError('undecryptable', 'None of the keys opens this envelope.');
}
