import { backgroundSigner, verifyDetached } from './signatures.ts';
import { toHex } from './sodium.ts';

/** Every field but `signature`, as JSON with the top-level keys sorted. */
function signedBytes(envelope: object): Buffer {
  const fields = Object.entries(envelope)
    .filter(([name, value]) => name !== 'signature' && value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value)}`);
  return Buffer.from(`{${fields.join(',')}}`);
}

export type EnvelopeSigner = (envelope: object) => Promise<string>;

export function envelopeSigner(signSecretKey: string): EnvelopeSigner {
  const sign = backgroundSigner(signSecretKey);
  return async (envelope) => toHex(await sign(signedBytes(envelope)));
}

export const verifyEnvelope = (envelope: { signature?: string | null }, signPublicKey: string): boolean =>
  verifyDetached(Buffer.from(envelope.signature ?? '', 'hex'), signedBytes(envelope), signPublicKey);
