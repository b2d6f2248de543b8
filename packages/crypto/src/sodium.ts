import type Sodium from 'libsodium-wrappers';

/** Set by `sodiumReady`. */
export let sodium: typeof Sodium;

let loading: Promise<void> | undefined;

/** Await it before using this package. libsodium is large, so a process that needs none never loads it. */
export function sodiumReady(): Promise<void> {
  loading ??= import('libsodium-wrappers').then(async ({ default: loaded }) => {
    await loaded.ready;
    sodium = loaded;
  });
  return loading;
}

export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');

export const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

/** Throws on anything but hex, where `Buffer.from` would stop silently. */
export function fromHex(text: string): Buffer {
  const bytes = Buffer.from(text, 'hex');
  if (bytes.length * 2 !== text.length) throw new TypeError('Not hex');
  return bytes;
}
