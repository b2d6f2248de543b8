import { fingerprintOf, grantHashOf } from '@trustedlogin-node/crypto';
import type { VendorKey } from '@trustedlogin-node/protocol';
import {
  type Clock,
  fetchVendorPublicKey,
  MINUTE_MS,
  messageOf,
  publicKeyUrlOf,
  withQuery,
} from '@trustedlogin-node/protocol';
import type { Settings } from './config/settings.ts';
import { AgentError } from './errors.ts';

const CACHE_MS = 10 * MINUTE_MS;

/** How long the grant page waits to hear whether support has been told. */
const LISTED_MS = 1500;

/** Asks the vendor's website. Only a key that passed every check is cached. */
export function vendorOf(settings: Settings, clock: Clock) {
  const url = settings.publicKeyUrl ?? publicKeyUrlOf(settings.vendor.website);
  const option = settings.publicKeyUrl ? 'publicKeyUrl' : 'vendor.website';
  let cached: { key: VendorKey; until: number } | undefined;

  const fetchKey = () =>
    fetchVendorPublicKey(url, settings.timeoutMs).catch((error) => {
      const advice = `Check that ${option} leads to the vendor's Connector.`;
      throw new AgentError('vendor_unreachable', `${messageOf(error)} ${advice}`);
    });

  const isExpected = ({ publicKey }: VendorKey) =>
    !settings.keyFingerprint || fingerprintOf(publicKey) === settings.keyFingerprint;

  return {
    fetchKey,
    isExpected,

    async key(): Promise<VendorKey> {
      if (cached && clock() < cached.until) return cached.key;
      const key = await fetchKey();
      if (!isExpected(key))
        throw new AgentError('key_mismatch', "The vendor's public key does not have the pinned fingerprint.");
      cached = { key, until: clock() + CACHE_MS };
      return key;
    },

    /** Whether the grant is in the vendor's inbox. In doubt it is not, and the customer sends the key. */
    hasListed: (secretId: string): Promise<boolean> =>
      fetchVendorPublicKey(withQuery(url, { grant: grantHashOf(secretId) }), LISTED_MS).then(
        ({ listed }) => listed,
        () => false,
      ),
  };
}
