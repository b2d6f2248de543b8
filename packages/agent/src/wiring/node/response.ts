import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { ResponseHead, ResponseWatch } from '../../host.ts';
import { isSharedCacheHeader, privateCacheControl } from '../cache.ts';
import { cookiesToAdd } from '../visit.ts';

const listOf = (value: unknown): string[] => (value === undefined ? [] : [value].flat().map(String));

/** `writeHead` takes its headers as an object, as pairs or as one flat list. */
function headersIn(args: unknown[], only?: string): Map<string, string[]> {
  const given = args.find((each) => typeof each === 'object') ?? {};
  // With `users`, every answer of the host's is asked for its cookies, and few have any.
  if (only && !Array.isArray(given) && !Object.keys(given).some((name) => name.toLowerCase() === only))
    return new Map();
  const flat: unknown[] =
    Array.isArray(given) && !Array.isArray(given[0])
      ? given
      : (Array.isArray(given) ? given : Object.entries(given)).flat();
  const headers = new Map<string, string[]>();
  for (let at = 0; at < flat.length; at += 2) {
    const name = String(flat[at]).toLowerCase();
    headers.set(name, [...(headers.get(name) ?? []), ...listOf(flat[at + 1])]);
  }
  return headers;
}

function headOf(res: ServerResponse, args: unknown[]): ResponseHead {
  const values = (name: string) =>
    res.hasHeader(name) ? listOf(res.getHeader(name)) : (headersIn(args, name).get(name) ?? []);
  return {
    status: res.statusCode,
    headers: { get: (name) => values(name).join(', ') || null, getSetCookie: () => values('set-cookie') },
  };
}

/** Also against middleware that sets its headers later still, from within `writeHead`. */
function keepPrivate(res: ServerResponse): void {
  const { setHeader } = res;
  res.setHeader = (name, value) => {
    if (isSharedCacheHeader(name)) return res;
    return setHeader.call(
      res,
      name,
      /^cache-control$/i.test(name) ? privateCacheControl(String(value)) : value,
    );
  };
  for (const name of res.getHeaderNames().filter(isSharedCacheHeader)) res.removeHeader(name);
  res.setHeader('cache-control', listOf(res.getHeader('cache-control')).join());
}

/** Also against middleware that replaces the header from within `writeHead`. */
function keepCookies(res: ServerResponse, watch: ResponseWatch): void {
  const { setHeader } = res;
  const ours = [...(watch.cookies ?? []), ...(watch.replaced ?? [])];
  if (ours.length === 0) return;
  res.setHeader = (name, value) => {
    if (!/^set-cookie$/i.test(name)) return setHeader.call(res, name, value);
    const own = listOf(value).filter((cookie) => !ours.includes(cookie));
    return setHeader.call(res, name, [...cookiesToAdd(watch, own), ...own]);
  };
  res.setHeader('set-cookie', listOf(res.getHeader('set-cookie')));
}

/** Keeps what is written from the network until `stored` resolves, and for good if it rejects. */
function holdBack(res: ServerResponse, stored: Promise<void>): void {
  // HTTP/2 shares its socket between requests, and has sent the headers by now.
  const socket = res.req?.httpVersionMajor === 2 ? null : res.socket;
  stored.catch(() => res.destroy());
  if (!socket) return;
  const { write } = socket;
  const waiting: Parameters<Socket['write']>[] = [];
  socket.write = (...args: unknown[]) => waiting.push(args as Parameters<Socket['write']>) > 0;
  stored.then(
    () => {
      socket.write = write;
      for (const args of waiting) socket.write(...args);
    },
    () => {},
  );
}

/** Steps in as the headers are written, the one moment when every middleware has set its own. */
export function watchResponse(res: ServerResponse, watch: ResponseWatch): void {
  const writeHead = res.writeHead as (...args: unknown[]) => ServerResponse;
  const changes = watch.private || watch.cookies?.length || watch.replaced?.length;
  res.writeHead = (...given: unknown[]) => {
    if (res.headersSent) return writeHead.apply(res, given);
    const args = changes ? given.filter((each) => typeof each !== 'object') : given;
    if (changes) {
      for (const [name, values] of headersIn(given))
        res.setHeader(name, values.length === 1 ? String(values[0]) : values);
      keepCookies(res, watch);
      if (watch.private) keepPrivate(res);
    }
    const written = writeHead.apply(res, args);
    const stored = watch.onHead?.(headOf(res, args));
    if (stored) holdBack(res, stored);
    return written;
  };
}
