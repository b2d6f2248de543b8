import { Trace } from '../activity/trace.ts';
import type { Context } from '../context.ts';
import type { AnyHeaders, RequestHead, SupportUser, Visit } from '../host.ts';
import { speaking } from '../languages/speak.ts';
import { isOwnTenant, tenantOf } from '../tenant.ts';
import { pathOf } from '../web/exchange.ts';
import { readStanding } from './claim.ts';
import { needsLedger, standingOf } from './standing.ts';
import { newSupportUser } from './support-user.ts';

function headOfHeaders(given: AnyHeaders): RequestHead {
  const get = (name: string) =>
    typeof given.get === 'function' ? given.get(name) : (Reflect.get(given, name)?.toString() ?? null);
  return { method: 'GET', url: '', headers: { get } };
}

/** The header that marks a request which a bridge of this process has admitted. */
export const tagNameOf = ({ settings }: Context): string =>
  `x-trustedlogin-${settings.namespace.toLowerCase()}`;

export const requestLineOf = ({ method, url }: Pick<RequestHead, 'method' | 'url'>): string =>
  `${method} ${pathOf(url)}`;

export const admittedWith = (context: Context, { headers }: RequestHead) =>
  context.admitted.get(headers.get(tagNameOf(context)) ?? '');

/** Reads the store only for a request that shows a sign of support. */
export async function standingOfHead(
  context: Context,
  request: RequestHead,
  options?: { checkingWithVendor: boolean },
) {
  if (!context.watch.hasLooked) await context.watch.firstLook();
  const standing = standingOf(context, undefined, request, undefined);
  if (!needsLedger(standing)) return { context, standing };
  await context.ready();
  return readStanding(context, request, undefined, options);
}

/** For a request that a bridge has admitted, the very object that the bridge gave. */
export async function identify(
  site: Context,
  headers: AnyHeaders,
  hooks?: Pick<Visit, 'tenantOf'>,
): Promise<SupportUser | null> {
  const request = headOfHeaders(headers);
  const found = async () => {
    const { context, standing } = await standingOfHead(site, request);
    return standing.is === 'support'
      ? newSupportUser(
          await speaking(context, { request }),
          standing.session,
          new Trace(context, standing.session),
        )
      : null;
  };
  const user = admittedWith(site, request)?.supportUser ?? (await found());
  if (!user || user.signal.aborted) return null;
  const tenant = await tenantOf(site, hooks ?? {});
  return !tenant || isOwnTenant(user, tenant.id) ? user : null;
}
