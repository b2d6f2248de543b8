// For hooks that must work under whichever bridge the host uses.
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
  const { method, originalUrl, url, req } = Object(first);
  return [String(method ?? req.method), String(originalUrl ?? url ?? req.url)];
}

/** To a bridge hook's arguments: Node's response, `Headers`, Koa's context, Fastify's reply or Hono's context. */
export function addCookiesToAny(args: unknown[], cookies: string[]): void {
  const target = args.at(-1) as Loose;
  const add = target.appendHeader ?? target.append ?? target.header;
  const options = add === target.header && args.length === 1 ? [{ append: true }] : [];
  for (const cookie of cookies) add?.call(target, 'set-cookie', cookie, ...options);
}
