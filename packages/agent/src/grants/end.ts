import { MINUTE_MS } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { notifyVendor } from '../webhooks.ts';
import { cleanUp, cleanUpBriefly } from './clean-up.ts';
import { type Grant, infoOf, isLive } from './ledger.ts';

/** Longer than any grant can take to be accepted. */
const PENDING_MS = MINUTE_MS;

/** Ends a grant within a ledger update, noting what must still be undone elsewhere. */
export function end({ settings }: Context, grant: Grant, state: 'revoked' | 'expired' | 'abandoned'): void {
  grant.state = state;
  grant.posted = undefined;
  grant.sessions = [];
  // The SaaS expires a grant by itself.
  grant.owed = { saas: state !== 'expired', user: settings.users !== undefined };
}

async function endActive(
  context: Context,
  reason: 'revoked' | 'expired',
  by: string | null,
  applies: (grant: Grant) => boolean,
) {
  const [ledger, grant] = await context.ledger.update((latest) => {
    const active = latest.grants.find((each) => each.state === 'active' && applies(each));
    if (active) end(context, active, reason);
    return [latest, active] as const;
  });
  if (!grant) return;
  context.events.emit('access_revoked', { grant: infoOf(grant), by, reason });
  notifyVendor(context, ledger, grant, { action: 'revoked' });
  await cleanUpBriefly(context);
}

/** In force here as soon as the store has it, whatever becomes of the SaaS. */
export const revokeAccess = (context: Context, by: string, grantId?: string): Promise<void> =>
  endActive(context, 'revoked', by, ({ id }) => grantId === undefined || id === grantId);

/** Access ends at its expiry whether or not this has run; this does what follows from it. */
export const endExpired = (context: Context): Promise<void> =>
  endActive(context, 'expired', null, (grant) => !isLive(grant, context.clock()));

export async function sweep(context: Context): Promise<void> {
  await endExpired(context);
  await context.ledger.update(({ grants }) => {
    const stuck = grants.find(
      ({ state, createdAt }) => state === 'pending' && context.clock() - createdAt > PENDING_MS,
    );
    if (stuck) end(context, stuck, 'abandoned');
  });
  await cleanUp(context);
}
