import { safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** The shop's one account. A real site has its own users; the agent does not care how. */
export interface Admin {
  name: string;
  email: string;
  password: string;
}

export const COOKIE = 'shop_session';
const OPTIONS = { path: '/', httpOnly: true, sameSite: 'lax', secure: 'auto' } as const;

export const isSignedIn = (request: FastifyRequest): boolean =>
  request.unsignCookie(request.cookies[COOKIE] ?? '').valid;

export function signIn(reply: FastifyReply, admin: Admin, email: string, password: string): boolean {
  const right =
    safeEqual(sha256Hex(password), sha256Hex(admin.password)) && email.trim().toLowerCase() === admin.email;
  if (right) reply.setCookie(COOKIE, admin.email, { ...OPTIONS, signed: true });
  return right;
}

export const signOut = (reply: FastifyReply): FastifyReply => reply.clearCookie(COOKIE, OPTIONS);
