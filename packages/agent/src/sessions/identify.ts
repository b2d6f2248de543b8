import { Trace } from '../activity/trace.ts';
import type { Context } from '../context.ts';
import type { AnyHeaders, RequestHead, SupportUser } from '../host.ts';
import { pathOf } from '../web/exchange.ts';
import { needsLedger, type Standing, standingOf } from './standing.ts';
import { supportUserOf } from './support-user.ts';

function headOfHeaders(given: AnyHeaders): RequestHead {
  const get = (name: string) =>
    typeof given.get === 'function' ? given.get(name) : (Reflect.get(given, name)?.toString() ?? null);
  return { method: 'GET', url: '', headers: { get } };
}

/** The header that marks a request which a bridge of this process has admitted. */
export const tagNameOf = ({ settings }: Context): string =>
  `x-trustedlogin-${settings.namespace.toLowerCase()}`;

export const lineOf = ({ method, url }: Pick<RequestHead, 'method' | 'url'>): string =>
  `${method} ${pathOf(url)}`;

export const admittedWith = (context: Context, { headers }: RequestHead) =>
  context.admitted.get(headers.get(tagNameOf(context)) ?? '');

/** Reads the store only for a request that shows a sign of support. */
export async function standingOfHead(context: Context, request: RequestHead): Promise<Standing> {
  if (!context.watch.hasLooked) await context.watch.firstLook();
  const standing = standingOf(context, undefined, request, undefined);
  if (!needsLedger(standing)) return standing;
  await context.ready();
  return standingOf(context, await context.watch.read(), request, undefined);
}

/** For a request that a bridge has admitted, the very object that the bridge gave. */
export async function identify(context: Context, headers: AnyHeaders): Promise<SupportUser | null> {
  const request = headOfHeaders(headers);
  const admitted = admittedWith(context, request)?.supportUser;
  if (admitted) return admitted.signal.aborted ? null : admitted;
  const standing = await standingOfHead(context, request);
  if (standing.is !== 'support') return null;
  return supportUserOf(context, standing.session, new Trace(context, standing.session));
}
