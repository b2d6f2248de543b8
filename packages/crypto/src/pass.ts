import { type KeyPair, signKeysFromSeed } from './keys.ts';
import { randomHex } from './secrets.ts';
import { signDetached, verifyDetached } from './signatures.ts';
import { fromHex, sodium, toHex } from './sodium.ts';

/** "tlpass01". It ends the identifier, inside the seal, where no SaaS can take it off. */
const TAKES_PASSES = '746c706173733031';

/** 128 hex characters, as WordPress expects, of which the first 112 are random. */
export const generateIdentifier = (): string => randomHex(56) + TAKES_PASSES;

export const takesPasses = (identifier: string): boolean =>
  /^[0-9a-f]{128}$/.test(identifier) && identifier.endsWith(TAKES_PASSES);

/** The site keeps the public half. Only a holder of the identifier can derive the other. */
export function passKeysOf(identifier: string): KeyPair {
  const root = sodium.crypto_generichash(32, fromHex(identifier), null);
  return signKeysFromSeed(toHex(sodium.crypto_kdf_derive_from_key(32, 1, 'tl-login', root)));
}

/** The statement as JSON in base64url, a dot, and the signature of that first part. */
export function signPass(statement: object, identifier: string): string {
  const body = Buffer.from(JSON.stringify(statement)).toString('base64url');
  const signature = signDetached(Buffer.from(body), passKeysOf(identifier).secretKey);
  return `${body}.${Buffer.from(signature).toString('base64url')}`;
}

/** What a pass claims, before anything is proved. Nothing if it is no pass. */
export function readPass(pass: string): unknown {
  try {
    return JSON.parse(Buffer.from(/^([\w-]+)\.[\w-]+$/.exec(pass)?.[1] ?? '', 'base64url').toString());
  } catch {
    return undefined;
  }
}

export function verifyPass(pass: string, publicKey: string): boolean {
  const [body = '', signature = ''] = pass.split('.');
  return verifyDetached(Buffer.from(signature, 'base64url'), Buffer.from(body), publicKey);
}
