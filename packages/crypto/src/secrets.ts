import { nodeCrypto } from './node.ts';

/** From Node's generator: libsodium's WebAssembly build draws one byte a call and is far slower. */
export const randomHex = (bytes: number): string => nodeCrypto().randomBytes(bytes).toString('hex');

export const sha256Hex = (text: string): string => nodeCrypto().hash('sha256', text);

export const sha256Url = (text: string): string => nodeCrypto().hash('sha256', text, 'base64url');

/** Compares in a time that depends on the lengths alone. */
export function safeEqual(a: string, b: string): boolean {
  const left = Buffer.from(a);
  const right = Buffer.from(b);
  return left.length === right.length && nodeCrypto().timingSafeEqual(left, right);
}
