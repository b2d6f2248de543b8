// A tenant's key stands for its id in the store, and at the start of whatever must lead back to it without a search:
// the agent's cookies, a grant's id and a session's id. A site without tenants has the empty key.
import { sha256Hex } from '@trustedlogin-node/crypto';
import type { UserId } from './host.ts';

const KEY_LENGTH = 24;

export const keyOf = (id: UserId | null | undefined): string =>
  id === undefined || id === null ? '' : sha256Hex(`tenant ${id}`).slice(0, KEY_LENGTH);

/** The key that stands before `rest` other characters. */
function keyBefore(text: string, rest: number): string {
  const key = text.slice(0, KEY_LENGTH);
  return text.length === KEY_LENGTH + rest && /^[0-9a-f]+$/.test(key) ? key : '';
}

export const keyOfToken = (token: string): string => keyBefore(token, 64);

export const keyOfSession = (id: string): string => keyBefore(id, 16);

export const keyOfGrant = (id: string): string => keyBefore(id.slice(id.indexOf(':') + 1), 16);

/** Where one of a tenant's values is stored. */
export const storeKeyOf = (namespace: string, key: string, name: string): string =>
  key ? `${namespace}:${key}:${name}` : `${namespace}:${name}`;
