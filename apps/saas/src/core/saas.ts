import type { EnvelopeSigner } from '@trustedlogin-node/crypto';
import type { Service } from '@trustedlogin-node/service';
import type { EnvelopeVault } from './envelope-vault.ts';
import type { EventIndex } from './event-index.ts';
import type { KeyFinder } from './key-finder.ts';
import type { SaasSettings } from './settings.ts';
import type { SignatureKeys } from './signature-keys.ts';
import type { SaasTables } from './tables.ts';
import type { TeamCache } from './team-cache.ts';
export interface Saas extends Service<SaasTables, SaasSettings> {
  teams: TeamCache;
  keyFinder: KeyFinder;
  signatureKeys: SignatureKeys;
  /** The public key of `signEnvelope`. It follows from the master key, so every instance has the same. */
  signingKey: string;
  signEnvelope: EnvelopeSigner;
  vault?: EnvelopeVault;
  eventIndex?: EventIndex;
  close(): Promise<void>;
}
