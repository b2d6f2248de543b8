import { CryptoError } from './errors.ts';
import { nodeCrypto } from './node.ts';
import { fromHex, sodium, toBase64, toHex } from './sodium.ts';

const NONCE_BYTES = 24;

let unused: Buffer = Buffer.alloc(0);

/** Drawn many at a time, since each call to Node's generator costs more than the encryption. */
function randomNonce(): Buffer {
  if (unused.length === 0) unused = nodeCrypto().randomBytes(128 * NONCE_BYTES);
  const nonce = unused.subarray(0, NONCE_BYTES);
  unused = unused.subarray(NONCE_BYTES);
  return nonce;
}

/** Protects data at rest. Encrypting, hashing and seeding each use their own subkey. */
export class MasterKey {
  readonly #encryptionKey: Uint8Array;
  readonly #hashKey: Uint8Array;
  readonly #seedKey: Uint8Array;

  constructor(hex: string) {
    if (!/^[0-9a-f]{64}$/i.test(hex))
      throw new CryptoError('invalid_key', 'A master key is 64 hex characters.');
    const subkey = (id: number) => sodium.crypto_kdf_derive_from_key(32, id, 'tlmaster', fromHex(hex));
    this.#encryptionKey = subkey(1);
    this.#hashKey = subkey(2);
    this.#seedKey = subkey(3);
  }

  /** XChaCha20-Poly1305. `context` names the value's place, so that it cannot be moved to another. */
  encrypt(context: string, text: string): string {
    const nonce = randomNonce();
    const box = sodium.crypto_aead_xchacha20poly1305_ietf_encrypt(
      Buffer.from(text),
      Buffer.from(context),
      null,
      nonce,
      this.#encryptionKey,
    );
    return toBase64(Buffer.concat([nonce, box]));
  }

  decrypt(context: string, encrypted: string): string {
    const text = this.tryDecrypt(context, encrypted);
    if (text === undefined)
      throw new CryptoError('undecryptable', 'The master key does not open a stored value.');
    return text;
  }

  tryDecrypt(context: string, encrypted: string): string | undefined {
    const bytes = Buffer.from(encrypted, 'base64');
    try {
      const text = sodium.crypto_aead_xchacha20poly1305_ietf_decrypt(
        null,
        bytes.subarray(NONCE_BYTES),
        Buffer.from(context),
        bytes.subarray(0, NONCE_BYTES),
        this.#encryptionKey,
      );
      return Buffer.from(text).toString();
    } catch {
      return undefined;
    }
  }

  /** Keyed BLAKE2b, so that a database dump cannot be used to test guesses. */
  hash(context: string, text: string): string {
    return toHex(sodium.crypto_generichash(16, Buffer.from(`${context}\0${text}`), this.#hashKey));
  }

  /** 32 bytes as hex that every holder of this key derives alike. */
  seed(context: string): string {
    return toHex(sodium.crypto_generichash(32, Buffer.from(context), this.#seedKey));
  }
}
