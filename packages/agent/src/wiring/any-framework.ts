// For hooks that must work under whichever bridge the host uses.
import { pathOf } from '../web/exchange.ts';
import { headersOf } from './node/request.ts';

type Loose = Record<string, (...args: unknown[]) => unknown>;

/** From a bridge hook's first argument. */
export function headersOfAny(first: unknown): Headers {
  const { headers, req } = Object(first);
  const given = headers ?? req.raw.headers;
  return typeof given.get === 'function' ? given : new Headers(headersOf({ headers: given }));
}

/** From a bridge hook's first argument, with any mount point that a router has cut off. */
export function lineOfAny(first: unknown): [method: string, url: string] {
  const { method, originalUrl, url, req } = Object(first).node?.req ?? Object(first);
  return [String(method ?? req.method), String(originalUrl ?? url ?? req.url)];
}

/** Only the exact path, with or without the site's base path: any other may be one of the host's own routes. */
export function isRequestTo(first: unknown, method: string, path: string, siteUrl: string): boolean {
  const [used, url] = lineOfAny(first);
  return used === method && [path, pathOf(siteUrl).replace(/\/$/, '') + path].includes(pathOf(url));
}

/** To a bridge hook's arguments: Node's response, `Headers`, Koa's context, Fastify's reply, Hono's context or h3's event. */
export function addCookiesToAny(args: unknown[], cookies: string[]): void {
  const target: Loose = Object(args.at(-1)).node?.res ?? args.at(-1);
  const add = target.appendHeader ?? target.append ?? target.header;
  const options = add === target.header && args.length === 1 ? [{ append: true }] : [];
  for (const cookie of cookies) add?.call(target, 'set-cookie', cookie, ...options);
}
