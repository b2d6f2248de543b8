import { safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import { parse, serialize } from 'cookie';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import { dropSessions } from '../credentials/remember.ts';
import type { RequestHead } from '../host.ts';
import { type Grant, type Here, type Ledger, liveGrant } from '../ledger/ledger.ts';

export interface Session {
  ledger: Ledger;
  grant: Grant;
  tokenHash: string;
  name: string;
}

export const cookieOf = (settings: Settings, token: string): string =>
  serialize(settings.cookieName, token, {
    path: settings.sitePath || '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: settings.origin.startsWith('https:'),
    maxAge: token ? undefined : 0,
  });

/** The hash of the agent's own cookie. */
export function tokenHashOf({ cookieName }: Settings, request: RequestHead): string | undefined {
  const header = request.headers.get('cookie');
  const token = header?.includes(cookieName) && parse(header)[cookieName];
  return token ? sha256Hex(token) : undefined;
}

/** Only the live grant has sessions, so revocation and expiry end them all at once. */
export function findSession(here: Here, ledger: Ledger, hash: string | undefined): Session | undefined {
  const grant = liveGrant(here, ledger);
  const session = grant?.sessions.find(({ tokenHash }) => safeEqual(tokenHash, hash ?? ''));
  return grant && session && { ledger, grant, ...session };
}

/** In force here at once. A store that cannot take it now gets it later. */
export function endSessions({ ledger, background }: Context, tokenHashes: string[]): Promise<void> {
  const saved = ledger.insist((latest) => dropSessions(latest, tokenHashes));
  return background.briefly('Storing the end of a session', () => saved);
}
