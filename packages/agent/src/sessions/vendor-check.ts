// The vendor can end sessions, but cannot call a site. So a site with open sessions asks the SaaS.

import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { revokeAccess } from '../grants/end.ts';
import type { StoredSession } from '../ledger/ledger.ts';
import { liveGrant, openSessionsOf, shortIdOf } from '../ledger/ledger.ts';
import { endSessions } from './sessions.ts';

/** Twice the sweep's period, so that a request asks only where timers do not run. */
const STALE_MS = 30 * SECOND_MS;

/** How the SaaS is asked about a session, or about a login that would become one. */
export const asQuestion = (session: Pick<StoredSession, 'tokenHash' | 'name' | 'receipt'>) => ({
  id: shortIdOf(session),
  name: session.name,
  receipt: session.receipt,
});

/** The question also shows the vendor's inbox who is in, so it is asked once more when the last has left. */
export async function askVendor(context: Context): Promise<void> {
  const { vendorCheck } = context;
  const grant = liveGrant(context, await context.ledger.readOrKnown());
  const open = grant ? openSessionsOf(grant, context.clock()) : [];
  const lastHasLeft = vendorCheck.anyOpen && grant?.notice;
  vendorCheck.anyOpen = open.length > 0;
  if (!grant || !(vendorCheck.anyOpen || lastHasLeft)) return;
  // Only a clear answer ends anything: an outage must not throw support out.
  const answer = await context.saas
    .checkSessions(grant.secretId, { sessions: open.map(asQuestion) })
    .catch((error) => {
      context.warnOnce(
        'vendor check',
        `The SaaS did not say whether the vendor has ended a session. ${messageOf(error)}`,
      );
    });
  if (answer?.revoked)
    return revokeAccess(context, context.settings.displayName, ({ id }) => id === grant.id);
  const ended = open.filter((session) => answer?.ended.includes(shortIdOf(session)));
  if (ended.length > 0)
    await endSessions(
      context,
      ended.map(({ tokenHash }) => tokenHash),
    );
}

export function checkWithVendor(context: Context): Promise<void> {
  const { vendorCheck } = context;
  vendorCheck.running ??= askVendor(context).finally(() => {
    vendorCheck.running = undefined;
    vendorCheck.at = context.clock();
  });
  return vendorCheck.running;
}

export const checkWithVendorIfStale = (context: Context): Promise<void> | undefined =>
  Math.abs(context.clock() - context.vendorCheck.at) > STALE_MS ? checkWithVendor(context) : undefined;
