import { safeEqual } from '@trustedlogin-node/crypto';
import { MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import type { RequestHead } from '../host.ts';
import {
  type Grant,
  grantById,
  type Here,
  type Ledger,
  liveGrant,
  openSessions,
  shortIdOf,
} from '../ledger/ledger.ts';
import { keyOfGrant } from '../tenant-key.ts';
import { cookieHashOf, cookieHeader } from '../web/cookies.ts';

export interface Session {
  ledger: Ledger;
  grant: Grant;
  tokenHash: string;
  name: string;
}

/** A session's last request is stored at most this often, so its idle time may end this much early. */
const SEEN_EVERY_MS = 5 * SECOND_MS;

export const cookieOf = (settings: Settings, token: string): string =>
  cookieHeader(settings, settings.cookieName, token, { path: settings.sitePath || '/' });

/** The hash of the agent's own cookie. */
export const tokenHashOf = ({ cookieName }: Settings, request: RequestHead): string | undefined =>
  cookieHashOf(request, cookieName);

export function findSession(here: Here, ledger: Ledger, hash: string | undefined): Session | undefined {
  const grant = liveGrant(here, ledger);
  const session = openSessions(here, ledger).find(({ tokenHash }) => safeEqual(tokenHash, hash ?? ''));
  return grant && session && { ledger, grant, ...session };
}

/** Names a session among those of all tenants. */
export const idOf = (session: Pick<Session, 'grant' | 'tokenHash'>): string =>
  keyOfGrant(session.grant.id) + shortIdOf(session);

/** The newest open session that has one of these ids. */
export function sessionAmong(here: Here, ledger: Ledger, ids: string[]): Session | undefined {
  const grant = liveGrant(here, ledger);
  const session =
    grant && openSessions(here, ledger).find(({ tokenHash }) => ids.includes(idOf({ grant, tokenHash })));
  return session && { ledger, grant, ...session };
}

/** Starts its idle time again. */
export function noteUse({ ledger, background, clock }: Context, { grant, tokenHash }: Session): void {
  const now = clock();
  const sessionIn = (latest?: Ledger) =>
    latest && grantById(latest, grant.id)?.sessions.find((each) => each.tokenHash === tokenHash);
  const idleMs = now - (sessionIn(ledger.known)?.seenAt ?? now);
  // Work that the host began in time must not bring back a session that has ended since.
  if (idleMs < SEEN_EVERY_MS || idleMs >= (grant.idleMinutes ?? 0) * MINUTE_MS) return;
  const saved = ledger.insist((latest) => {
    const session = sessionIn(latest);
    if (session) session.seenAt = Math.max(session.seenAt ?? 0, now);
  });
  background.run("Storing a session's last request", () => saved);
}

/** In force here at once. A store that cannot take it now gets it later. */
export function endSessions({ ledger, background }: Context, tokenHashes: string[]): Promise<void> {
  const saved = ledger.insist(({ grants }) => {
    for (const grant of grants)
      grant.sessions = grant.sessions.filter(({ tokenHash }) => !tokenHashes.includes(tokenHash));
  });
  return background.briefly('Storing the end of a session', () => saved);
}

/** By the short id that the customer is shown. False if no such session is open. */
export async function endSessionById(context: Context, ledger: Ledger, id: string | null): Promise<boolean> {
  const session = openSessions(context, ledger).find((each) => shortIdOf(each) === id);
  if (session) await endSessions(context, [session.tokenHash]);
  return session !== undefined;
}
