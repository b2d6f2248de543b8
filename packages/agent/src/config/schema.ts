import {
  agentPath,
  baseUrl,
  describeProblems,
  hex,
  httpUrl,
  isAddressRange,
  isLoopbackUrl,
  localPath,
  namespace,
  nodeHttp,
  PLAIN_MESSAGES,
  parseUrl,
  problemsOf,
  saasUrl,
  teamKey,
  typed,
  visibleOf,
} from '@trustedlogin-node/protocol';
import * as z from 'zod';
import type { Tenant } from '../host.ts';
import type { AgentStore } from '../stores/store.ts';
import type { AgentConfig, HostUsers, Logger } from './config.ts';
import { textsSchema } from './own-texts.ts';
import { role } from './role.ts';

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

/** With the customer's own texts, this stays within the 32 KB that a SaaS of release 1.0.0 takes. */
const META_DATA_BYTES = 8 * 1024;

/** Values often come from a settings file, with a line ending or a byte-order mark attached. */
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
        succeeds(() => [nodeHttp().validateHeaderName(name), nodeHttp().validateHeaderValue(name, value)]),
      ),
    'must hold valid HTTP headers',
  );

const cookieName = trimmed(
  z
    .string()
    .regex(/^[^\s;=,*]+$/, 'must be the whole name of one cookie')
    .refine((name) => !name.startsWith('tl_support_'), "is the agent's own cookie"),
);
const headerName = trimmed(
  z
    .string()
    .toLowerCase()
    .regex(/^[\w-]+$/, 'must be the name of one header')
    .refine((name) => !/^(set-)?cookie$/.test(name), 'must not be a cookie header: name the cookies instead'),
);

const wholeOrNever = (most: number) =>
  z.custom<number | 'never'>(
    (count) => count === 'never' || (Number.isInteger(count) && Number(count) >= 1 && Number(count) <= most),
    `must be a whole number from 1 to ${most}, or 'never'`,
  );

const flatData = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean()], 'must be a text, number or boolean'))
  .refine(
    (data) => Buffer.byteLength(JSON.stringify(data)) <= META_DATA_BYTES,
    `must be at most ${META_DATA_BYTES} bytes`,
  );

/** A value, or a function that gives one. A value is checked now, and a function's answer each time. */
function orAsked<Out>(schema: z.ZodType<Out>) {
  const check = (value: unknown) => schema.safeParse(value, PLAIN_MESSAGES);
  const ask =
    (hook: (tenant?: Tenant) => unknown) =>
    async (tenant?: Tenant): Promise<Out> => {
      const { data, error } = check((await hook(tenant)) ?? undefined);
      if (error) throw new Error(`Its answer is invalid: ${describeProblems(problemsOf(error))}.`);
      return data;
    };
  return z
    .unknown()
    .optional()
    .transform((given, { issues }): Out | ((tenant?: Tenant) => Promise<Out>) => {
      if (typeof given === 'function') return ask(given as () => unknown);
      const { data, error } = check(given);
      for (const { path, message } of error?.issues ?? [])
        issues.push({ code: 'custom', path, message, input: given });
      return data as Out;
    });
}

const colors = z
  .partialRecord(
    z.enum(['accent', 'onAccent', 'page', 'surface', 'text']),
    z.string().regex(/^#([0-9a-f]{3}){1,2}$/i, 'must look like #2f55d4'),
  )
  .default({});

/** Built for each configuration, so that HTTPS problems are reported along with all the others. */
export function configSchema(allowInsecureHttp: boolean) {
  const secure = (schema: z.ZodType<string, string>) =>
    trimmed(schema).refine(
      (url) => allowInsecureHttp || !/^http:/i.test(url) || !parseUrl(url) || isLoopbackUrl(url),
      'must use HTTPS, unless it is on loopback or allowInsecureHttp is set',
    );

  return z.strictObject({
    apiKey: teamKey,
    hostKey: optional(teamKey),
    saasUrl: secure(saasUrl),
    siteUrl: secure(baseUrl),
    vendor: z.strictObject({
      namespace: namespace.refine((name) => !RESERVED.includes(name.toLowerCase()), 'is a reserved word'),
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
    lifetimeDays: wholeOrNever(30).default(7),
    offerReadOnly: z.boolean().default(true),
    offerMessage: z.boolean().default(true),
    offerDiagnostics: z.boolean().default(true),
    offerContact: z.boolean().default(true),
    approval: z
      .enum(['optional', 'default', 'always'], "must be 'optional', 'default' or 'always'")
      .default('optional'),
    approvalMinutes: z.int().min(1).max(1440).default(15),
    idleMinutes: wholeOrNever(43_200).default(120),
    notify: callback<NonNullable<AgentConfig['notify']>>().optional(),
    licenseKey: orAsked(optional(trimmed(text))),
    keyFingerprint: optional(typed(hex(64).toLowerCase())),
    publicKeyUrl: optional(secure(httpUrl)),
    allowInsecureHttp: z.boolean().optional(),
    path: agentPath.optional(),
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
    metaData: orAsked(flatData.default({})),
    diagnostics: callback<NonNullable<AgentConfig['diagnostics']>>().optional(),
    webhook: z
      .strictObject({
        url: secure(httpUrl),
        format: z.enum(['json', 'form']).default('json'),
        headers: headers.default({}),
      })
      .optional(),
    texts: textsSchema(text),
    locale: z
      .string()
      .refine(
        (tag) => tag === 'auto' || succeeds(() => new Intl.Locale(tag)),
        "must be 'auto', or a language tag such as de or pt-BR",
      )
      .transform((tag) => (tag === 'auto' ? tag : String(new Intl.Locale(tag))))
      .optional(),
    colors,
    darkColors: colors,
    stylesheetUrl: optional(trimmed(localPath.or(secure(httpUrl)))),
    store: withMethods<AgentStore>('get', 'swap', 'append', 'list', 'drop').optional(),
    secret: optional(z.string().min(16, 'must be at least 16 characters')),
    users: withMethods<HostUsers>('create', 'delete').optional(),
    credentials: z
      .strictObject({ cookies: z.array(cookieName).default([]), headers: z.array(headerName).default([]) })
      .optional(),
    timeoutMs: z.int().min(100).max(15_000).default(8000),
    enabled: z.boolean().optional(),
    strict: z.boolean().optional(),
    logger: withMethods<Logger>('warn', 'error').optional(),
    clock: callback<() => number>().optional(),
  } satisfies Record<keyof AgentConfig, z.ZodType>);
}
