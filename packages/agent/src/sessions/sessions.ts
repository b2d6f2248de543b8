import { randomHex, safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import { parse, serialize } from 'cookie';
import { recordActivity } from '../activity/log.ts';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import { callHook } from '../deadline.ts';
import { type Grant, infoOf, type Ledger, liveGrant } from '../grants/ledger.ts';
import type { RequestHead, SupportUser, Visit } from '../host.ts';
import type { Attempt } from '../login/checks.ts';
import { notifyVendor } from '../webhooks.ts';
import { renderBanner } from './banner.tsx';

const KEPT_SESSIONS = 50;

export interface Session {
  ledger: Ledger;
  grant: Grant;
  tokenHash: string;
  name: string;
}

const cookieOf = (settings: Settings, token: string, maxAge?: number) =>
  serialize(settings.cookieName, token, {
    path: settings.sitePath || '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: settings.origin.startsWith('https:'),
    maxAge,
  });

export const clearedCookie = (settings: Settings) => ({ 'set-cookie': cookieOf(settings, '', 0) });

export const tokenOf = (settings: Settings, request: RequestHead): string | undefined =>
  parse(request.headers.get('cookie') ?? '')[settings.cookieName] || undefined;

/** Only the live grant has sessions, so revocation and expiry end them all at once. */
export function findSession(ledger: Ledger, token: string | undefined, now: number): Session | undefined {
  const grant = liveGrant(ledger, now);
  const hash = sha256Hex(token ?? '');
  const session = grant?.sessions.find(({ tokenHash }) => safeEqual(tokenHash, hash));
  return grant && session && { ledger, grant, ...session };
}

export const supportUserOf = (context: Context, session: Session): SupportUser => ({
  ...infoOf(session.grant),
  name: session.name,
  banner: renderBanner(context, session),
});

/** Gives the cookie, or nothing if the grant ended meanwhile. The login is on record before it works. */
export async function startSession(
  context: Context,
  visit: Visit,
  attempt: Attempt,
  name: string,
): Promise<string | undefined> {
  const { address, userAgent } = attempt;
  const token = randomHex(32);
  const tokenHash = sha256Hex(token);
  const session = await context.ledger.update((ledger) => {
    const grant = liveGrant(ledger, context.clock());
    if (grant?.id !== attempt.grant.id) return undefined;
    grant.sessions = [{ tokenHash, name }, ...grant.sessions].slice(0, KEPT_SESSIONS);
    return { ledger, grant, tokenHash, name };
  });
  if (!session) return undefined;

  await recordActivity(context, session.grant.id, 'logins', {
    at: context.clock(),
    name,
    address,
    userAgent,
  });
  await callHook('signIn', () => visit.signIn?.(supportUserOf(context, session)));
  context.events.emit('logged_in', { grant: infoOf(session.grant), name, address });
  notifyVendor(context, session.ledger, session.grant, { action: 'logged_in' });
  return cookieOf(context.settings, token);
}

export const endSession = (context: Context, session: Session): Promise<void> =>
  context.ledger.update(({ grants }) => {
    for (const grant of grants)
      grant.sessions = grant.sessions.filter(({ tokenHash }) => tokenHash !== session.tokenHash);
  });
