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
