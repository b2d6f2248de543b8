import { httpUrl, isLoopbackUrl, namespace, saasUrl } from '@trustedlogin-node/protocol';
import { type Environment, invalid, readEnvironment, readServiceSettings } from '@trustedlogin-node/service';
import * as z from 'zod';
import { roleList } from './roles.ts';

/** Issuers that serve every organisation. With one, anybody's `administrator` would be an admin here. */
export const MULTI_TENANT = /\/(common|organizations|consumers|\{tenantid\}|%7Btenantid%7D)(\/|$)/i;

export const ONE_TENANT_ONLY =
  'must name your own tenant, as in https://login.microsoftonline.com/<tenant id>/v2.0, and not a multi-tenant issuer';

/** `group=role`, separated by commas; or by semicolons, for names that hold commas. */
const roleMap = z
  .string()
  .transform((text) =>
    text
      .split(text.includes(';') ? ';' : ',')
      .filter((entry) => entry.trim())
      .map((entry) => /^\s*(.*\S)\s*=\s*([^=,\s][^=,]*)$/.exec(entry.toLowerCase())),
  )
  .refine((entries) => entries.every(Boolean), 'must look like group=role, other group=role')
  .transform((entries) =>
    entries.map((entry) => ({ name: entry?.[1] ?? '', roles: roleList.parse(entry?.[2]) })),
  );

function readSsoSettings(environment: Environment) {
  const env = readEnvironment(environment, {
    TL_OIDC_ISSUER: httpUrl
      .refine((url) => url.startsWith('https:') || isLoopbackUrl(url), 'must use HTTPS')
      .refine((url) => !MULTI_TENANT.test(url), ONE_TENANT_ONLY)
      .optional(),
    TL_OIDC_CLIENT_ID: z.string().optional(),
    TL_OIDC_CLIENT_SECRET: z.string().optional(),
    TL_OIDC_SCOPE: z.string().default('openid email profile'),
    TL_OIDC_ROLES: z.enum(['provider', 'local'], 'must be provider or local').optional(),
    TL_OIDC_ROLES_CLAIM: z.string().optional(),
    TL_OIDC_ROLE_MAP: roleMap.optional(),
    TL_OIDC_LABEL: z.string().default('Use single sign-on'),
  });
  if (!env.TL_OIDC_ISSUER) return undefined;
  if (!env.TL_OIDC_CLIENT_ID) throw invalid('TL_OIDC_CLIENT_ID is required with TL_OIDC_ISSUER.');
  return {
    issuer: env.TL_OIDC_ISSUER,
    clientId: env.TL_OIDC_CLIENT_ID,
    clientSecret: env.TL_OIDC_CLIENT_SECRET,
    scope: env.TL_OIDC_SCOPE,
    // Google has no roles to give.
    roles:
      env.TL_OIDC_ROLES ??
      (new URL(env.TL_OIDC_ISSUER).host === 'accounts.google.com' ? 'local' : 'provider'),
    roleMap: env.TL_OIDC_ROLE_MAP,
    rolesClaim: env.TL_OIDC_ROLES_CLAIM,
    label: env.TL_OIDC_LABEL,
  };
}

export function readConnectorSettings(environment: Environment) {
  const env = readEnvironment(environment, {
    // Optional here, because the commands for keys and people need no SaaS.
    TL_SAAS_URL: saasUrl.optional(),
    TL_CONTACT_NAMESPACE: namespace.optional(),
  });
  return {
    ...readServiceSettings(environment, 4001),
    saasUrl: env.TL_SAAS_URL,
    contactNamespace: env.TL_CONTACT_NAMESPACE,
    sso: readSsoSettings(environment),
  };
}

export type ConnectorSettings = ReturnType<typeof readConnectorSettings>;
export type SsoSettings = NonNullable<ConnectorSettings['sso']>;

export function saasUrlOf({ saasUrl }: ConnectorSettings): string {
  if (!saasUrl)
    throw invalid("TL_SAAS_URL is required: the SaaS's API, such as http://127.0.0.1:4000/api/v1/.");
  return saasUrl;
}
