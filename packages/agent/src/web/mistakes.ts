// Set-ups that would otherwise fail without a word. Each is named once.
import { parseUrl } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import type { RequestHead } from '../host.ts';
import { grantsElsewhere, type Ledger } from '../ledger/ledger.ts';
import { pathOf } from './exchange.ts';

/** Where the visitor seems to be, if that is not `siteUrl`. */
export function otherOriginOf(settings: Settings, { headers }: RequestHead): string | undefined {
  const stated =
    headers.get('origin') ??
    (headers.get('sec-fetch-site') === 'same-origin' ? headers.get('referer') : null);
  // Behind a proxy, `Host` may be the inner address.
  const proxied = ['x-forwarded-for', 'x-forwarded-proto', 'forwarded'].some((name) => headers.get(name));
  const host = headers.get('x-forwarded-host')?.split(',')[0] ?? (proxied ? null : headers.get('host'));
  const own = new URL(settings.origin);
  const fromBrowser = stated && headers.get('sec-fetch-site') !== 'cross-site' ? parseUrl(stated) : undefined;
  const seen = (fromBrowser ?? parseUrl(`${own.protocol}//${host ?? own.host}`))?.origin;
  return seen === own.origin ? undefined : seen;
}

/** Call it only for an admin's request: a stranger can send any header. */
export function checkSiteUrl({ settings, warnOnce, tenant }: Context, request: RequestHead): void {
  const seen = otherOriginOf(settings, request);
  if (!seen) return;
  warnOnce(
    'siteUrl',
    `An admin is at ${seen}, but siteUrl is ${settings.siteUrl}, where support will be sent. Unless a proxy explains that, ${tenant ? "give the tenant's origin from tenantOf" : 'correct siteUrl'}.`,
  );
}

/** For a request that is none of the agent's routes. */
export function checkBasePath({ settings, warnOnce }: Context, url: string): void {
  const path = pathOf(url).replace(/\/$/, '');
  if (!path.endsWith(settings.path) || [settings.basePath, settings.path].includes(path)) return;
  warnOnce(
    'base path',
    `The grant page was asked for below another path than ${settings.basePath}. If the site has a base path or a global prefix, end siteUrl with it.`,
  );
}

export function checkOtherAddresses(context: Context, ledger: Ledger): void {
  const [other] = grantsElsewhere(context, ledger);
  if (!other) return;
  context.warnOnce(
    'other address',
    `The store holds access that was granted at another address, ${other.site.replace(/\/login$/, '')}. Unless this site has moved or is a copy, two sites share one store and namespace: give each a store of its own.`,
  );
}

export function warnOfNoCookie({ settings, warnOnce }: Context, { headers }: RequestHead): void {
  const behindTls = settings.origin.startsWith('https:') || headers.get('x-forwarded-proto') === 'https';
  const cause = behindTls
    ? "Session middleware withholds a Secure cookie behind a proxy that it does not trust: see your framework's trust proxy setting."
    : 'Set one before signIn resolves, or pass your token to remember().';
  warnOnce('signIn', `The signIn hook set no cookie, so support may have no session of yours. ${cause}`);
}
