// The vendor can end sessions, but cannot call a site. So a site with open sessions asks the SaaS.
import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { revokeAccess } from '../grants/end.ts';
import { liveGrant } from '../ledger/ledger.ts';
import { endSessions } from './sessions.ts';

/** Twice the sweep's period, so that a request asks only where timers do not run. */
const STALE_MS = 30 * SECOND_MS;

const idOf = (tokenHash: string) => tokenHash.slice(0, 16);

async function ask(context: Context): Promise<void> {
  const grant = liveGrant(context, await context.ledger.readOrKnown());
  if (!grant?.sessions.length) return;
  const sessions = grant.sessions.map(({ tokenHash, name, receipt }) => ({
    id: idOf(tokenHash),
    name,
    receipt,
  }));
  // Only a clear answer ends anything: an outage must not throw support out.
  const answer = await context.saas.checkSessions(grant.secretId, { sessions }).catch((error) => {
    context.warnOnce(
      'vendor check',
      `The SaaS did not say whether the vendor has ended a session. ${messageOf(error)}`,
    );
  });
  if (answer?.revoked)
    return revokeAccess(context, context.settings.displayName, ({ id }) => id === grant.id);
  const ended = grant.sessions
    .map(({ tokenHash }) => tokenHash)
    .filter((each) => answer?.ended.includes(idOf(each)));
  if (ended.length > 0) await endSessions(context, ended);
}

export function checkWithVendor(context: Context): Promise<void> {
  const { vendorCheck } = context;
  vendorCheck.running ??= ask(context).finally(() => {
    vendorCheck.running = undefined;
    vendorCheck.at = context.clock();
  });
  return vendorCheck.running;
}

export const checkWithVendorIfStale = (context: Context): Promise<void> | undefined =>
  Math.abs(context.clock() - context.vendorCheck.at) > STALE_MS ? checkWithVendor(context) : undefined;
