import { basePathOf, describeProblems, PLAIN_MESSAGES, problemsOf } from '@trustedlogin-node/protocol';
import { shippedFor } from '@trustedlogin-node/ui';
import { AgentError } from '../errors.ts';
import { sqliteStore } from '../stores/own-stores.ts';
import type { AgentConfig } from './config.ts';
import { configSchema } from './schema.ts';
import { disablingVariable, isLockdownOff } from './switches.ts';
import { themeOf } from './theme.ts';
import { homeLocaleOf, wordsOf } from './words.ts';

export type Settings = ReturnType<typeof readSettings>;

/** The checked configuration, with the values that are derived from it. Throws if the agent must not run. */
export function readSettings(config: AgentConfig) {
  if (config?.enabled === false) throw new AgentError('disabled', 'Support access is off: enabled is false.');
  const parsed = configSchema(config?.allowInsecureHttp === true).safeParse(config, {
    ...PLAIN_MESSAGES,
    jitless: true,
  });
  if (!parsed.success) {
    const { body = [], ...fields } = problemsOf(parsed.error);
    const problems = [...body, describeProblems(fields)].filter(Boolean).join('; ');
    throw new AgentError(
      'invalid_config',
      `Support access is off: the configuration is invalid. ${problems}`,
    );
  }
  const { data } = parsed;
  const { vendor } = data;
  const variable = disablingVariable(vendor.namespace);
  if (variable) throw new AgentError('disabled', `Support access is off: ${variable} is set.`);

  const displayName = vendor.displayName ?? `${vendor.title} Support`;
  const path = data.path ?? `/trustedlogin/${vendor.namespace}`;
  const { name, clone, labels, ...rights } = data.role;
  const sitePath = basePathOf(data.siteUrl);
  const theme = themeOf(data.colors, data.darkColors);
  const source = { askedLocale: data.locale, texts: data.texts, displayName, vendor };
  const home = homeLocaleOf(source);
  return {
    ...data,
    ...source,
    // The default words, which need no language file. `speaking` replaces them with the reader's.
    ...wordsOf(source, shippedFor(home) && !data.texts[''] ? 'en' : home),
    store: data.store ?? sqliteStore(),
    namespace: vendor.namespace,
    path,
    /** The site's own base path, and the agent's below it. */
    sitePath,
    basePath: sitePath + path,
    origin: new URL(data.siteUrl).origin,
    /** The protocol's `siteUrl`, unless a tenant grants. A path of our own, so that the host's forms are never read. */
    loginUrl: `${data.siteUrl}${path}/login`,
    /** Below this are the pages of a login. A tenant has its own. */
    loginBase: sitePath + path,
    cookieName: `tl_support_${vendor.namespace}`,
    /** The role as a new grant will hold it. */
    offeredRole: {
      role: clone ? `${vendor.namespace}-support` : name,
      baseRole: name,
      ...rights,
    },
    capabilityLabels: new Map(Object.entries(labels)),
    theme,
    stylesheets: [theme && sitePath + path + theme.path, data.stylesheetUrl].filter(
      (url) => url !== undefined,
    ),
    vendorUrls: [vendor.website, vendor.supportUrl, ...data.trustedReferrers],
    lockdownOff: isLockdownOff(vendor.namespace),
  };
}
