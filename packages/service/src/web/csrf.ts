import { randomHex, safeEqual } from '@trustedlogin-node/crypto';
import { isForeignRequest } from '@trustedlogin-node/protocol';
import { CSRF_FIELD } from '@trustedlogin-node/ui';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { forbidden } from '../refusal.ts';
import { readCookie, writeCookie } from './cookies.ts';

/** Remembers the cookie just set, so that a page which asks for the token twice sets only one. */
const freshCookies = new WeakMap<FastifyRequest, string>();

const tokenFor = (request: FastifyRequest, cookie: string) =>
  request.server.site.service.masterKey.hash('csrf', cookie);

/** Bound to the session cookie. A visitor with none gets one that signs nobody in. */
export function csrfTokenOf(reply: FastifyReply): string | undefined {
  const { request } = reply;
  const cookie = request.session?.token ?? readCookie(request, 'session') ?? freshCookies.get(request);
  if (cookie) return tokenFor(request, cookie);
  // A POST from another site arrives without the cookie, and must not replace it.
  if (request.method !== 'GET') return undefined;
  const fresh = randomHex(32);
  writeCookie(reply, 'session', fresh);
  freshCookies.set(request, fresh);
  return tokenFor(request, fresh);
}

export async function requireCsrf(request: FastifyRequest): Promise<void> {
  if (request.method !== 'POST' || request.is404) return;
  const { publicUrl } = request.server.site.service.settings;
  const { origin, 'sec-fetch-site': fetchSite } = request.headers;
  if (isForeignRequest({ origin, fetchSite }, new URL(publicUrl).origin)) {
    throw forbidden(`This form came from another site. Open ${publicUrl} and try again.`);
  }
  const cookie = readCookie(request, 'session');
  const given = (request.body as Record<string, unknown> | undefined)?.[CSRF_FIELD];
  if (!cookie || typeof given !== 'string' || !safeEqual(given, tokenFor(request, cookie))) {
    throw forbidden('This form has expired. Go back, reload the page and try again.');
  }
}
