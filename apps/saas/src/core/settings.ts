import { baseUrl } from '@trustedlogin-node/protocol';
import {
  type Environment,
  flag,
  invalid,
  readEnvironment,
  readServiceSettings,
  wholeNumber,
} from '@trustedlogin-node/service';
import * as z from 'zod';

/** node-vault neither escapes a path nor reports an error on one that holds `sys/health`. */
const vaultPath = z
  .string()
  .regex(/^[\w-]+(\/[\w-]+)*$/, 'must be letters, digits, - and _, with / between folders')
  .refine((path) => !path.includes('sys'), 'must not contain "sys"');

function readVaultSettings(environment: Environment) {
  const env = readEnvironment(environment, {
    VAULT_ADDR: baseUrl.optional(),
    VAULT_TOKEN: z
      .string()
      .regex(/^[\x21-\x7e]+$/, 'must have no spaces')
      .optional(),
    VAULT_ROLE_ID: z.string().optional(),
    VAULT_SECRET_ID: z.string().optional(),
    VAULT_NAMESPACE: z.string().optional(),
    TL_VAULT_MOUNT: vaultPath.default('secret'),
    TL_VAULT_PATH: vaultPath.default('trustedlogin'),
  });
  if (!env.VAULT_ADDR) return undefined;
  const { VAULT_ROLE_ID: role_id, VAULT_SECRET_ID: secret_id } = env;
  const appRole = role_id && secret_id ? { role_id, secret_id } : undefined;
  if (!appRole && !env.VAULT_TOKEN)
    throw invalid('VAULT_ADDR needs VAULT_TOKEN, or VAULT_ROLE_ID with VAULT_SECRET_ID.');
  return {
    address: env.VAULT_ADDR,
    token: env.VAULT_TOKEN,
    appRole,
    namespace: env.VAULT_NAMESPACE,
    mount: env.TL_VAULT_MOUNT,
    path: env.TL_VAULT_PATH,
  };
}

function readElasticsearchSettings(environment: Environment) {
  const env = readEnvironment(environment, {
    ELASTICSEARCH_URL: z
      .url({ protocol: /^https?$/, error: 'must be an http:// or https:// address' })
      .optional(),
    ELASTICSEARCH_API_KEY: z.string().optional(),
    TL_ELASTICSEARCH_INDEX: z
      .string()
      .regex(/^[a-z0-9][a-z0-9_-]*$/, 'must be lower-case letters, digits, - and _')
      .default('trustedlogin-audit'),
  });
  if (!env.ELASTICSEARCH_URL) return undefined;
  return { url: env.ELASTICSEARCH_URL, apiKey: env.ELASTICSEARCH_API_KEY, index: env.TL_ELASTICSEARCH_INDEX };
}

function readOwnSettings(environment: Environment) {
  const env = readEnvironment(environment, {
    TL_OPEN_REGISTRATION: flag(false),
    TL_STORAGE_BUDGET_MB: wholeNumber(2, 100_000).default(2),
  });
  return { openRegistration: env.TL_OPEN_REGISTRATION, budgetBytes: env.TL_STORAGE_BUDGET_MB * 1024 * 1024 };
}

export const readSaasSettings = (environment: Environment) => ({
  ...readServiceSettings(environment, 4000),
  ...readOwnSettings(environment),
  vault: readVaultSettings(environment),
  elasticsearch: readElasticsearchSettings(environment),
});

export type SaasSettings = ReturnType<typeof readSaasSettings>;
export type VaultSettings = NonNullable<SaasSettings['vault']>;
export type ElasticsearchSettings = NonNullable<SaasSettings['elasticsearch']>;
