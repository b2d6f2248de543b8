import { fingerprintOf } from '@trustedlogin-node/crypto';
import {
  type Clock,
  fetchVendorPublicKey,
  MINUTE_MS,
  messageOf,
  publicKeyUrlOf,
} from '@trustedlogin-node/protocol';
import type { Settings } from './config/settings.ts';
import { AgentError } from './errors.ts';

const CACHE_MS = 10 * MINUTE_MS;

/** Only a key that passed every check is cached. */
export function vendorKeySource(settings: Settings, clock: Clock): () => Promise<string> {
  const url = settings.publicKeyUrl ?? publicKeyUrlOf(settings.vendor.website);
  let cached: { key: string; until: number } | undefined;

  return async () => {
    if (cached && clock() < cached.until) return cached.key;
    const key = await fetchVendorPublicKey(url, settings.timeoutMs).catch((error) => {
      throw new AgentError('vendor_unreachable', messageOf(error));
    });
    if (settings.keyFingerprint && fingerprintOf(key) !== settings.keyFingerprint) {
      throw new AgentError('key_mismatch', "The vendor's public key does not have the pinned fingerprint.");
    }
    cached = { key, until: clock() + CACHE_MS };
    return key;
  };
}
