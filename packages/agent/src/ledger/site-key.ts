import { MasterKey, sha256Hex } from '@trustedlogin-node/crypto';
import type { GrantRequest } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';

export type Posted = Omit<GrantRequest, 'publicKey' | 'expiresAt'>;

/** Kept for each ledger as it was read, since every request of support's needs the key for the banner. */
const derived = new WeakMap<object, { salt: string; key: MasterKey }>();

/** Derived from the store's salt and the configuration's secret, so that neither alone decrypts anything. */
export function siteKeyOf(settings: Settings, ledger: { salt: string }): MasterKey {
  const { salt } = ledger;
  const last = derived.get(ledger);
  if (last?.salt === salt) return last.key;
  const key = new MasterKey(sha256Hex(salt + (settings.secret ?? settings.apiKey)));
  derived.set(ledger, { salt, key });
  return key;
}

/** Nothing if the grant has ended or the site's secret has changed since. */
export function postedOf(key: MasterKey, grant: { id: string; posted?: string }): Posted | undefined {
  const json = key.tryDecrypt(grant.id, grant.posted ?? '');
  return json === undefined ? undefined : (JSON.parse(json) as Posted);
}
