import { subkeyOf } from './identifier.ts';
import { type KeyPair, signKeysFromSeed } from './keys.ts';
import { signDetached, verifyDetached } from './signatures.ts';

/** The site keeps the public half. Only a holder of the identifier can derive the other. */
export const passKeysOf = (identifier: string): KeyPair => signKeysFromSeed(subkeyOf(identifier, 'pass'));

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
