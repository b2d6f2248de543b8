import type { Context } from '../context.ts';
import { AgentError } from '../errors.ts';
import type { SiteUser } from '../host.ts';
import { grantById, infoOf, liveGrant } from '../ledger/ledger.ts';
import { postedOf, siteKeyOf } from '../ledger/site-key.ts';
import { type Duration, expiryAfter } from './durations.ts';
import { withExtensionNotice } from './notices.ts';
import { asAgentError, post } from './post.ts';
import { notifyVendor } from './webhooks.ts';

/** Moves the end of the live grant to `duration` from now, but never closer. `grantId` is the one that the admin saw. */
export async function extendAccess(
  context: Context,
  admin: SiteUser,
  duration: Duration,
  grantId: string | null,
): Promise<void> {
  const { settings, ledger, clock } = context;
  const current = await ledger.read();
  const grant = liveGrant(context, current);
  const siteKey = siteKeyOf(settings, current);
  const posted = grant && postedOf(siteKey, grant);
  if (!grant || !posted || (grantId !== null && grantId !== grant.id))
    throw new AgentError('cannot_extend', 'There is no live grant that can be posted again.');

  const wanted = expiryAfter(duration, clock());
  const expiresAt = wanted === null || grant.expiresAt === null ? null : Math.max(wanted, grant.expiresAt);
  await post(context, withExtensionNotice(context, siteKey, grant, posted, expiresAt), expiresAt).catch(
    (error) => Promise.reject(asAgentError(error)),
  );

  const extended = await ledger.update((latest) => {
    const stored = grantById(latest, grant.id);
    if (stored?.state === 'active') return Object.assign(stored, { expiresAt });
    // It ended meanwhile, and the post above may have brought it back on the SaaS.
    if (stored) stored.owed.saas = true;
    return undefined;
  });
  if (!extended) throw new AgentError('cannot_extend', 'The grant ended while it was being extended.');

  context.events.emit('access_extended', { grant: infoOf(extended), by: admin.name });
  notifyVendor(context, current, extended, {
    action: 'extended',
    ref: grant.reference,
    access_key: posted.accessKey,
  });
}
