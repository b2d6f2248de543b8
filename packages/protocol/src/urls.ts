import * as z from 'zod';
import { LIMITS } from './limits.ts';

/** In place of `URL.canParse`, which Node 20 gets wrong for hosts such as `müller.example` once the call is optimised. */
export function parseUrl(text: string, base?: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** Refuses what URL parsers repair or read differently: spaces, controls, backslashes and user names. */
export function isHttpUrl(text: string): boolean {
  return (
    /^https?:\/\/[^/?#@\\\s\p{C}]+(?:[/?#][^\\\s\p{Cc}\p{Cs}]*)?$/iu.test(text) && Boolean(parseUrl(text))
  );
}

export const httpUrl = z
  .string()
  .max(LIMITS.urlLength, { error: `must be at most ${LIMITS.urlLength} characters`, abort: true })
  .refine(isHttpUrl, {
    error: 'must be an http:// or https:// address with no user name in it',
    abort: true,
  });

/** An address that paths are added to; the result has no trailing slash. */
export const baseUrl = httpUrl
  .refine((text) => !/[?#]/.test(text), 'must have no query or fragment')
  .transform((text) => new URL(text).href.replace(/\/+$/, ''));

/** The SaaS's API, given with or without `/api/v1/`. */
export const saasUrl = baseUrl.transform((url) => (url.endsWith('/api/v1') ? url : `${url}/api/v1`));

/** A path that no browser takes for another site's address, as it would `//host` or `/\host`. */
export const localPath = z
  .string()
  .regex(/^\/(?![/\\])[\x21-\x7e]*$/, 'must be a path that starts with one slash');

/** The path of a base URL: `/store`, or the empty string at the root. */
export const basePathOf = (url: string): string => new URL(url).pathname.replace(/\/+$/, '');

/** The address with its query extended; empty values are left out. */
export function withQuery(url: string, query: Record<string, string | number | undefined | null>): string {
  const pairs = Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value === undefined || value === null || value === '' ? [] : [[name, String(value)]],
  );
  if (pairs.length === 0) return url;
  const [target = '', fragment] = url.split('#');
  const extended = `${target}${target.includes('?') ? '&' : '?'}${new URLSearchParams(pairs)}`;
  return fragment === undefined ? extended : `${extended}#${fragment}`;
}

/**
 * Whether a browser says that another site sent this request. `Origin: null` proves nothing either
 * way, since a host's `no-referrer` policy puts it on the host's own forms.
 */
export function isForeignRequest(
  headers: { origin?: string | null; fetchSite?: string | null },
  ownOrigin: string,
): boolean {
  if (headers.fetchSite) return headers.fetchSite !== 'same-origin' && headers.fetchSite !== 'none';
  return Boolean(headers.origin) && headers.origin !== 'null' && headers.origin !== ownOrigin;
}
