import { validateHeaderName, validateHeaderValue } from 'node:http';
import {
  baseUrl,
  hex,
  httpUrl,
  isAddressRange,
  isLoopbackUrl,
  localPath,
  saasUrl,
  teamKey,
  typed,
  visibleOf,
} from '@trustedlogin-node/protocol';
import { z } from 'zod';
import type { AgentStore } from '../stores/store.ts';
import type { AgentConfig, HostUsers, Logger } from './config.ts';
import { role } from './role.ts';
import { DEFAULT_TEXTS, type Texts } from './texts.ts';

const RESERVED = [
  'trustedlogin',
  'trusted-login',
  'client',
  'vendor',
  'admin',
  'administrator',
  'wordpress',
  'support',
];

const succeeds = (check: () => unknown): boolean => {
  try {
    check();
    return true;
  } catch {
    return false;
  }
};

/** Values often come from a settings file, with a line ending or a byte-order mark attached. */
/** With the customer's own texts, this stays within the 32 KB that a SaaS of release 1.0.0 takes. */
const META_DATA_BYTES = 8 * 1024;

const trimmed = <Out>(schema: z.ZodType<Out, string>) => z.string().transform(visibleOf).pipe(schema);
const text = z.string().trim().min(1, 'must not be empty');
const link = trimmed(httpUrl);
const callback = <Fn>() => z.custom<Fn>((value) => typeof value === 'function', 'must be a function');
const withMethods = <Shape>(...names: string[]) =>
  z.custom<Shape>(
    (value) => names.every((name) => typeof Object(value)[name] === 'function'),
    `must have the methods ${names.join(', ')}`,
  );

/** An empty environment variable means that the option is not set. */
const optional = <Out>(schema: z.ZodType<Out>) =>
  z
    .preprocess(
      (value) => (typeof value === 'string' && !value.trim() ? undefined : value),
      schema.optional(),
    )
    .optional();

const headers = z
  .record(z.string(), z.string())
  .refine(
    (given) =>
      Object.entries(given).every(([name, value]) =>
        succeeds(() => [validateHeaderName(name), validateHeaderValue(name, value)]),
      ),
    'must hold valid HTTP headers',
  );

/** Built for each configuration, so that HTTPS problems are reported along with all the others. */
export function configSchema(allowInsecureHttp: boolean) {
  const secure = (schema: z.ZodType<string, string>) =>
    trimmed(schema).refine(
      (url) => allowInsecureHttp || !/^http:/i.test(url) || !URL.canParse(url) || isLoopbackUrl(url),
      'must use HTTPS, unless it is on loopback or allowInsecureHttp is set',
    );

  return z.strictObject({
    apiKey: teamKey,
    saasUrl: secure(saasUrl),
    siteUrl: secure(baseUrl),
    vendor: z.strictObject({
      namespace: z
        .string()
        .regex(/^[\w-]{5,96}$/, 'must be 5 to 96 letters, digits, - or _')
        .refine((name) => !RESERVED.includes(name.toLowerCase()), 'is a reserved word'),
      title: text,
      displayName: optional(text),
      email: text.refine(
        (email) => z.email().safeParse(email.replaceAll('{hash}', '0')).success,
        'must be an email address',
      ),
      website: secure(httpUrl),
      supportUrl: link,
      logoUrl: optional(link),
    }),
    role,
    lifetimeDays: z
      .custom<number | 'never'>(
        (days) => days === 'never' || (Number.isInteger(days) && Number(days) >= 1 && Number(days) <= 30),
        "must be a whole number from 1 to 30, or 'never'",
      )
      .default(7),
    offerReadOnly: z.boolean().default(true),
    licenseKey: optional(trimmed(text)),
    keyFingerprint: optional(typed(hex(64).toLowerCase())),
    publicKeyUrl: optional(secure(httpUrl)),
    allowInsecureHttp: z.boolean().optional(),
    path: z
      .string()
      .regex(/^(\/[\w-][\w.-]*)+$/, 'must look like /support/access')
      .optional(),
    adminPath: localPath.default('/'),
    signInPath: localPath.optional(),
    signOutPath: localPath.optional(),
    requirePass: z.boolean().default(false),
    termsUrl: optional(link),
    trustedReferrers: z.array(link).default([]),
    trustedProxies: z
      .array(z.string().refine(isAddressRange, 'must be an address or a CIDR range'))
      .default([]),
    footerLinks: z.array(z.strictObject({ label: text, url: link })).default([]),
    supportUrlParams: z.record(z.string(), z.string()).default({}),
    metaData: z
      .record(z.string(), z.union([z.string(), z.number(), z.boolean()], 'must be a text, number or boolean'))
      .refine(
        // The rest is kept for the customer's message and diagnostics.
        (data) => Buffer.byteLength(JSON.stringify(data)) <= META_DATA_BYTES,
        `must be at most ${META_DATA_BYTES} bytes`,
      )
      .default({}),
    diagnostics: callback<NonNullable<AgentConfig['diagnostics']>>().optional(),
    webhook: z
      .strictObject({
        url: secure(httpUrl),
        format: z.enum(['json', 'form']).default('json'),
        headers: headers.default({}),
      })
      .optional(),
    texts: z.partialRecord(z.enum(Object.keys(DEFAULT_TEXTS) as (keyof Texts)[]), text).default({}),
    locale: z
      .string()
      .refine((tag) => succeeds(() => new Intl.Locale(tag)), 'must be a language tag such as de or pt-BR')
      .default('en'),
    store: withMethods<AgentStore>('get', 'swap', 'append', 'list', 'drop').optional(),
    secret: optional(z.string().min(16, 'must be at least 16 characters')),
    users: withMethods<HostUsers>('create', 'delete').optional(),
    timeoutMs: z.int().min(100).max(15_000).default(8000),
    enabled: z.boolean().optional(),
    strict: z.boolean().optional(),
    logger: withMethods<Logger>('warn', 'error').optional(),
    clock: callback<() => number>().optional(),
  } satisfies Record<keyof AgentConfig, z.ZodType>);
}
