import type { KeyPair } from './keys.ts';
import { fromHex, sodium, toBase64 } from './sodium.ts';

const zlib = () => process.getBuiltinModule('node:zlib');

const MOST_BYTES = 128 * 1024;

/** A sealed box of deflated JSON, in base64. Deflated, so that the longest fits in the `metaData` of a 1.0.0 SaaS. */
export const sealNotice = (notice: object, vendorPublicKey: string): string =>
  toBase64(sodium.crypto_box_seal(zlib().deflateRawSync(JSON.stringify(notice)), fromHex(vendorPublicKey)));

/** Nothing if no key opens it. Anyone can seal one, so what it says is not yet proved. */
export function unsealNotice(sealed: string, boxKeys: readonly KeyPair[]): unknown {
  const box = Buffer.from(sealed, 'base64');
  for (const { publicKey, secretKey } of boxKeys) {
    try {
      const deflated = sodium.crypto_box_seal_open(box, fromHex(publicKey), fromHex(secretKey));
      return JSON.parse(zlib().inflateRawSync(deflated, { maxOutputLength: MOST_BYTES }).toString());
    } catch {
      // Sealed to another key: try the next.
    }
  }
  return undefined;
}
