import { resolve } from 'node:path';
import { basePathOf, baseUrl, hex, isAddressRange, parseUrl, visibleOf } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import { platformMistakesIn } from './platforms.ts';
import { parseInput } from './refusal.ts';

export type Environment = Record<string, string | undefined>;

const ON = ['true', 'on', 'yes', '1'];
const OFF = ['false', 'off', 'no', '0'];

export const flag = (fallback: boolean) =>
  z.stringbool({ truthy: ON, falsy: OFF, error: 'must be true or false' }).default(fallback);

export function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

const commaList = z.string().transform((text) => text.split(/[\s,;]+/).filter(Boolean));

/** Also catches an unencoded `/`, `?` or `#` in the password, which makes the URL parse with the wrong host. */
function isSmtpUrl(text: string): boolean {
  const url = parseUrl(text);
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || text.includes('#')) return false;
  try {
    decodeURIComponent(url.username + url.password);
  } catch {
    return false;
  }
  return url.username ? url.password !== '' : !text.includes('@');
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'silent'] as const;

/** Checks the named settings, and reports every wrong one in one line. An empty one counts as unset. */
export function readEnvironment<Shape extends z.ZodRawShape>(environment: Environment, shape: Shape) {
  const given = Object.keys(shape).map((name) => [name, visibleOf(environment[name] ?? '') || undefined]);
  return parseInput(z.object(shape), Object.fromEntries(given));
}

/** Where something listens, and the address that browsers use for it. */
export function readAddress(environment: Environment, defaultPort: number) {
  const env = readEnvironment(environment, {
    HOST: z
      .string()
      .regex(/^[\w.:-]+$/, 'must be a host name or an address')
      .default('127.0.0.1'),
    PORT: wholeNumber(1, 65_535).default(defaultPort),
    TL_PUBLIC_URL: baseUrl.optional(),
  });
  const reachable = ['0.0.0.0', '::'].includes(env.HOST) ? '127.0.0.1' : env.HOST;
  const publicUrl =
    env.TL_PUBLIC_URL ?? `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${env.PORT}`;
  return { host: env.HOST, port: env.PORT, publicUrl, basePath: basePathOf(publicUrl) };
}

export const dataDirOf = (environment: Environment): string =>
  resolve(environment.TL_DATA_DIR?.trim() || 'trustedlogin-data');

export type ServiceSettings = ReturnType<typeof readServiceSettings>;

export function readServiceSettings(environment: Environment, defaultPort: number) {
  const env = readEnvironment(environment, {
    TL_MASTER_KEY: hex(64).toLowerCase().optional(),
    TL_NEXT_MASTER_KEY: hex(64).toLowerCase().optional(),
    TL_DATA_DIR_LASTS: flag(false),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must start with postgres://')
      .optional(),
    TL_INTERNAL_URL: baseUrl.optional(),
    TL_ALLOW_PRIVATE_NETWORK: flag(false),
    TL_RATE_LIMIT: z.stringbool({ truthy: ON, falsy: OFF, error: 'must be on or off' }).default(true),
    TL_TRUSTED_PROXIES: commaList
      .refine((ranges) => ranges.every(isAddressRange), 'must list addresses or CIDR ranges')
      .default([]),
    TL_LOG_LEVEL: z
      .string()
      .toLowerCase()
      .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`))
      .default('info'),
    TL_METRICS_TOKEN: z.string().min(16, 'must be at least 16 characters').optional(),
    TL_SMTP_URL: z
      .string()
      .refine(
        isSmtpUrl,
        'must look like smtp://user:password@host:587, with any special character in the password percent-encoded',
      )
      .optional(),
    TL_MAIL_FROM: z
      .string()
      .regex(/^[^\p{C}]*@[^\p{C}]+$/u, 'must be an email address')
      .optional(),
    TL_AUDIT_RETENTION_DAYS: wholeNumber(1, 36_500).default(365),
  });
  const dataDir = dataDirOf(environment);
  return {
    ...readAddress(environment, defaultPort),
    /** False for a command that can only guess where the service listens. */
    addressKnown: ['HOST', 'PORT', 'TL_PUBLIC_URL'].some((name) => environment[name]?.trim()),
    /** The address that other services use, where it differs from the one for browsers. */
    internalUrl: env.TL_INTERNAL_URL,
    dataDir,
    masterKey: env.TL_MASTER_KEY,
    nextMasterKey: env.TL_NEXT_MASTER_KEY,
    platformMistakes: platformMistakesIn(environment, { dataDir, dataDirLasts: env.TL_DATA_DIR_LASTS }),
    databaseUrl: env.DATABASE_URL,
    sslMode: environment.PGSSLMODE,
    /** Whether to try again while the database refuses connections. `doctor` does not. */
    waitForDatabase: true,
    allowPrivateNetwork: env.TL_ALLOW_PRIVATE_NETWORK,
    rateLimit: env.TL_RATE_LIMIT,
    trustedProxies: env.TL_TRUSTED_PROXIES,
    logLevel: env.TL_LOG_LEVEL,
    metricsToken: env.TL_METRICS_TOKEN,
    smtpUrl: env.TL_SMTP_URL,
    mailFrom: env.TL_MAIL_FROM,
    retentionDays: env.TL_AUDIT_RETENTION_DAYS,
  };
}
