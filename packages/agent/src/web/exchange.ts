import { isForeignRequest, isInRanges, isIP, withoutPort } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import type { RequestHead, Visit } from '../host.ts';

export const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** One request, whoever answers it. */
export interface Arrival {
  context: Context;
  request: RequestHead;
  visit: Visit;
}

/** One request to one of the agent's own routes. */
export interface Exchange extends Arrival {
  /** The query of a GET, or the form of a POST. */
  params: URLSearchParams;
  /** What a POST sent as JSON. */
  body?: unknown;
  /** Where the agent's pages were asked for, if that is below a path of a tenant's. */
  basePath?: string;
}

/** No response means that the host answers. */
export type Route = (exchange: Exchange) => Promise<Response | undefined>;

/** The path of a whole URL or of a request target, without its query. */
export const pathOf = (url: string): string => /^(?:https?:\/\/[^/?#\\]*)?([^?#]*)/i.exec(url)?.[1] ?? '';

export const isCrossSite = ({ origin }: Settings, { headers }: RequestHead): boolean =>
  isForeignRequest({ origin: headers.get('origin'), fetchSite: headers.get('sec-fetch-site') }, origin);

/** Follows `X-Forwarded-For` back only for as long as each hop is a trusted proxy. */
export function addressOf({ trustedProxies }: Settings, request: RequestHead, visit: Visit): string {
  const hops = request.headers.get('x-forwarded-for')?.split(',') ?? [];
  let address = withoutPort(visit.address ?? '');
  while (hops.length > 0 && isInRanges(address, trustedProxies)) address = withoutPort(hops.pop() ?? '');
  return isIP(address) ? address.replace(/^::ffff:(?=\d+\.)/, '') : '';
}
