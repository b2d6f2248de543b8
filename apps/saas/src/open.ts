import { envelopeSigner, signKeysFromSeed } from '@trustedlogin-node/crypto';
import { openService, type ServiceOptions } from '@trustedlogin-node/service';
import { KeyFinder } from './core/key-finder.ts';
import { SAAS_MIGRATIONS } from './core/migrations.ts';
import { SAAS_RIGHTS } from './core/rights.ts';
import type { Saas } from './core/saas.ts';
import type { SaasSettings } from './core/settings.ts';
import { SignatureKeys } from './core/signature-keys.ts';
import type { SaasTables } from './core/tables.ts';
import { SAAS_TABLES } from './core/tables.ts';
import { TeamCache } from './core/team-cache.ts';

/** Opens the storage. The clients for Vault and Elasticsearch are large, so they load only when set. */
export async function openSaas(settings: SaasSettings, options: ServiceOptions = {}): Promise<Saas> {
  const service = await openService<SaasTables, SaasSettings>(
    { name: 'saas', migrations: SAAS_MIGRATIONS, tables: SAAS_TABLES, rights: SAAS_RIGHTS },
    settings,
    options,
  );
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
    vault: vault && (await import('./envelopes/vault.ts')).openVault(vault, service.clock, service.warnings),
    eventIndex,
    async close() {
      await eventIndex?.close();
      await service.db.close();
    },
  };
}
