import { type EnvelopeSigner, envelopeSigner, signKeysFromSeed } from '@trustedlogin-node/crypto';
import { openService, type Service, type ServiceOptions } from '@trustedlogin-node/service';
import type { EventIndex } from './audit/event-index.ts';
import type { EnvelopeVault } from './envelopes/envelopes.ts';
import { KeyFinder } from './grants/key-finder.ts';
import { SignatureKeys } from './logins/signature-keys.ts';
import { SAAS_MIGRATIONS } from './migrations.ts';
import type { SaasSettings } from './settings.ts';
import type { SaasTables } from './tables.ts';
import { TeamCache } from './teams/store.ts';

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

/** Opens the storage. The clients for Vault and Elasticsearch are large, so they load only when set. */
export async function openSaas(settings: SaasSettings, options: ServiceOptions = {}): Promise<Saas> {
  const service = await openService<SaasTables, SaasSettings>('saas', settings, SAAS_MIGRATIONS, options);
  const signing = signKeysFromSeed(service.masterKey.seed('envelope signature'));
  const { vault, elasticsearch } = settings;
  const eventIndex =
    elasticsearch && (await import('./audit/elasticsearch.ts')).openElasticsearch(elasticsearch);
  return {
    ...service,
    teams: new TeamCache(service.db.read),
    keyFinder: new KeyFinder(service.db.read),
    signatureKeys: new SignatureKeys(service.clock, !settings.allowPrivateNetwork),
    signingKey: signing.publicKey,
    signEnvelope: envelopeSigner(signing.secretKey),
    vault: vault && (await import('./envelopes/vault.ts')).openVault(vault, service.clock),
    eventIndex,
    async close() {
      await eventIndex?.close();
      await service.db.close();
    },
  };
}
