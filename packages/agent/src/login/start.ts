import { randomHex, sha256Hex } from '@trustedlogin-node/crypto';
import { MAX_SESSIONS } from '@trustedlogin-node/protocol';
import { loginOf, recordLogin } from '../activity/log.ts';
import { Trace } from '../activity/trace.ts';
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { notifyVendor } from '../grants/webhooks.ts';
import type { Entrant, Grant, StoredSession } from '../ledger/ledger.ts';
import { infoOf, liveGrant, openSessionsOf } from '../ledger/ledger.ts';
import { notifyCustomer } from '../notify.ts';
import { claimedBy } from '../sessions/claim.ts';
import { cookieOf, endSessions, type Session, tokenHashOf } from '../sessions/sessions.ts';
import { newSupportUser, withHandles } from '../sessions/support-user.ts';
import { askVendor } from '../sessions/vendor-check.ts';
import type { Exchange } from '../web/exchange.ts';
import { withCookies } from '../web/pages.tsx';
import { followHostSession } from './host-session.ts';
import { landing } from './landing.ts';

/** It takes the place of the session that the browser had. */
const openSession = (context: Context, grant: Grant, opened: StoredSession, replaced?: string) =>
  context.ledger.update((ledger): Session | undefined => {
    const live = liveGrant(context, ledger);
    if (live?.id !== grant.id) return undefined;
    const others = openSessionsOf(live, context.clock()).filter(({ tokenHash }) => tokenHash !== replaced);
    live.sessions = [opened, ...others].slice(0, MAX_SESSIONS);
    return { ledger, grant: live, ...opened };
  });

/** Gives the answer that signs support in, or nothing if the grant ended meanwhile. The login is on record before it works. */
export async function startSession(
  exchange: Exchange,
  grant: Grant,
  entrant: Entrant,
): Promise<Response | undefined> {
  const { context, request, visit } = exchange;
  const { name, address, reason, receipt } = entrant;
  const now = context.clock();
  const token = context.key + randomHex(32);
  const opened = { tokenHash: sha256Hex(token), name, address, reason, receipt, startedAt: now, seenAt: now };
  const replaced = tokenHashOf(context.settings, request);
  const session = await openSession(context, grant, opened, replaced);
  if (!session) return undefined;
  // A browser is in one tenant at a time.
  const earlier = claimedBy(context, request);
  if (replaced && earlier.key !== context.key) await endSessions(earlier, [replaced]);

  const items = new Map<string, string>();
  try {
    await recordLogin(context, grant.id, loginOf(entrant));
    await followHostSession(exchange, session);
    const signingIn = () =>
      withHandles(newSupportUser(context, session, new Trace(context, session)), {
        keepInBrowser: (item: string, value: string) => void items.set(item, value),
      });
    await callHook('signIn', () => visit.signIn?.(signingIn()));
  } catch (error) {
    await endSessions(context, [session.tokenHash]);
    throw error;
  }
  context.events.emit('logged_in', { grant: infoOf(session.grant), name, address });
  notifyVendor(context, session.ledger, session.grant, { action: 'logged_in' });
  notifyCustomer(context, 'login', session.grant, entrant);
  if (grant.notice) context.background.run('Telling the vendor who is in', () => askVendor(context));
  return withCookies(landing(context.settings, items), [cookieOf(context.settings, token)]);
}
