import sodium from 'libsodium-wrappers';

export { sodium };

/** Await once before using this package. Not a top-level await, so that CommonJS can load it. */
export async function sodiumReady(): Promise<void> {
  await sodium.ready;
}

export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');

export const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

/** Throws on anything but hex, where `Buffer.from` would stop silently. */
export function fromHex(text: string): Buffer {
  const bytes = Buffer.from(text, 'hex');
  if (bytes.length * 2 !== text.length) throw new TypeError('Not hex');
  return bytes;
}
