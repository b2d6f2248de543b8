import { fromHex, sodium, toHex } from './sodium.ts';

/** Both halves as lower-case hex. */
export interface KeyPair {
  publicKey: string;
  secretKey: string;
}

export interface VendorKeys {
  box: KeyPair;
  sign: KeyPair;
}

const asHex = (pair: { publicKey: Uint8Array; privateKey: Uint8Array }): KeyPair => ({
  publicKey: toHex(pair.publicKey),
  secretKey: toHex(pair.privateKey),
});

export const generateBoxKeys = (): KeyPair => asHex(sodium.crypto_box_keypair());

export const generateVendorKeys = (): VendorKeys => ({
  box: generateBoxKeys(),
  sign: asHex(sodium.crypto_sign_keypair()),
});

export const signKeysFromSeed = (seed: string): KeyPair =>
  asHex(sodium.crypto_sign_seed_keypair(fromHex(seed)));

/** Whether each public key really belongs to its secret key. */
export function vendorKeysMatch({ box, sign }: VendorKeys): boolean {
  try {
    const derived = signKeysFromSeed(sign.secretKey.slice(0, 64));
    return (
      toHex(sodium.crypto_scalarmult_base(fromHex(box.secretKey))) === box.publicKey &&
      derived.publicKey === sign.publicKey &&
      derived.secretKey === sign.secretKey
    );
  } catch {
    return false;
  }
}
