// An identifier ends in markers that say whether its site takes passes and sends notices. They are sealed with it, so
// no SaaS can remove them.

import { randomHex } from './secrets.ts';
import { fromHex, sodium, toHex } from './sodium.ts';

/** "tlpass01" */
const TAKES_PASSES = '746c706173733031';
/** "tlnote01" */
const SENDS_NOTICES = '746c6e6f74653031';
const SUBKEYS = { pass: 1, notice: 2 };

/** 128 hex characters, as WordPress expects, of which 96 or more are random. */
export const generateIdentifier = (withNotices = false): string =>
  randomHex(48) + (withNotices ? SENDS_NOTICES : randomHex(8)) + TAKES_PASSES;

export const takesPasses = (identifier: string): boolean =>
  /^[0-9a-f]{128}$/.test(identifier) && identifier.endsWith(TAKES_PASSES);

export const sendsNotices = (identifier: string): boolean =>
  takesPasses(identifier) && identifier.endsWith(SENDS_NOTICES + TAKES_PASSES);

/** 32 bytes as hex, from which neither the identifier nor its other subkey can be derived. */
export function subkeyOf(identifier: string, use: keyof typeof SUBKEYS): string {
  const root = sodium.crypto_generichash(32, fromHex(identifier), null);
  return toHex(sodium.crypto_kdf_derive_from_key(32, SUBKEYS[use], 'tl-login', root));
}
