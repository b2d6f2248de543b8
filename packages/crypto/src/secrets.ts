import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

/** From Node's generator: libsodium's WebAssembly build draws one byte a call and is far slower. */
export const randomHex = (bytes: number): string => randomBytes(bytes).toString('hex');

export const sha256Hex = (text: string): string => hash('sha256', text);

/** Compares in a time that depends on the lengths alone. */
export function safeEqual(a: string, b: string): boolean {
  const left = Buffer.from(a);
  const right = Buffer.from(b);
  return left.length === right.length && timingSafeEqual(left, right);
}
