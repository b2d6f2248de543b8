import { hasPassed } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { PENDING_MS } from '../ledger/due.ts';
import {
  type Grant,
  grantById,
  infoOf,
  isFromHere,
  isOursToClear,
  type Ledger,
  liveGrant,
  openSessionsOf,
} from '../ledger/ledger.ts';
import { notifyOfEnd } from '../notify.ts';
import { forTenant } from '../tenant.ts';
import { cleanUp, cleanUpBriefly } from './clean-up.ts';
import { notifyVendor } from './webhooks.ts';

/** Ends a grant within a ledger update, noting what must still be undone elsewhere. */
export function end(context: Context, grant: Grant, state: 'revoked' | 'expired' | 'abandoned'): void {
  grant.state = state;
  grant.endedAt = state === 'expired' ? (grant.expiresAt ?? undefined) : context.clock();
  grant.posted = undefined;
  grant.notice = undefined;
  grant.sessions = [];
  grant.requests = [];
  grant.usedPasses = [];
  // The SaaS expires a grant by itself, and one from another address is that site's to revoke.
  const saas = state !== 'expired' && isFromHere(context, grant);
  grant.owed = { saas, user: context.settings.users !== undefined || grant.userId !== null };
}

function announce(scoped: Context, ledger: Ledger, grant: Grant, by: string | null): void {
  const context = forTenant(scoped, grant.tenant);
  if (!isFromHere(context, grant)) return;
  context.events.emit('access_revoked', {
    grant: infoOf(grant),
    by,
    reason: by === null ? 'expired' : 'revoked',
  });
  notifyVendor(context, ledger, grant, { action: 'revoked' });
  notifyOfEnd(context, grant, by);
}

/**
 * Ends the active grant that `applies` to, by default the one from this address. That is in force here at
 * once, whatever becomes of the store and the SaaS.
 */
export async function revokeAccess(
  context: Context,
  by: string,
  applies = (grant: Grant) => isFromHere(context, grant),
): Promise<void> {
  const activeIn = ({ grants }: Ledger) => grants.find((each) => each.state === 'active' && applies(each));
  const seen = await context.ledger.readOrKnown();
  // A remembered ledger may be out of date, so only a fresh read can show that there is nothing to revoke.
  const ledger = activeIn(seen) ? seen : await context.ledger.read();
  const grant = activeIn(ledger);
  if (!grant) return;
  const saved = context.ledger.insist((latest) => {
    const stored = grantById(latest, grant.id);
    if (stored?.state === 'active') end(context, stored, 'revoked');
  });
  announce(context, ledger, grant, by);
  // The store first, or a crash between the two would leave a grant that looks live and opens nothing.
  await context.background.briefly('Storing a revocation', () => saved);
  await cleanUpBriefly(context);
}

/** Whether a revocation holds in this process alone, because the store has not taken it. */
export function isRevocationUnsaved(context: Context): boolean {
  const { known } = context.ledger;
  const stored = context.ledger.hasUnsaved && liveGrant(context, context.ledger.asStored());
  return Boolean(stored && known && grantById(known, stored.id)?.state === 'revoked');
}

/** Marks expired grants, announces them and cleans up. Access ends on time even if this never runs. */
export async function endExpired(context: Context): Promise<void> {
  const [ledger, expired] = await context.ledger.update((latest) => {
    const due = latest.grants.filter(
      (each) =>
        each.state === 'active' && hasPassed(each.expiresAt, context.clock()) && isOursToClear(context, each),
    );
    for (const grant of due) end(context, grant, 'expired');
    return [latest, due] as const;
  });
  for (const grant of expired) announce(context, ledger, grant, null);
  if (expired.length > 0) await cleanUpBriefly(context);
}

export async function sweepGrants(context: Context): Promise<void> {
  try {
    await endExpired(context);
    await context.ledger.update(({ grants }) => {
      const stuck = grants.find(
        (each) =>
          each.state === 'pending' &&
          context.clock() - each.createdAt > PENDING_MS &&
          isOursToClear(context, each),
      );
      if (stuck) end(context, stuck, 'abandoned');
      for (const grant of grants) grant.sessions = openSessionsOf(grant, context.clock());
    });
  } finally {
    await cleanUp(context);
  }
}
