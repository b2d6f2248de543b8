import { within } from '@trustedlogin-node/protocol';
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { asUserId, type SiteUser, type Visit } from '../host.ts';
import { speaking } from '../languages/speak.ts';
import type { Arrival } from '../web/exchange.ts';
import type { HostAnswer } from './standing.ts';

/** The longest that one of the host's own requests waits for `currentUser`. */
const GLANCE_MS = 250;

/** Asks the host who is signed in. Its answer is made safe to store, whatever types it really has. */
export async function siteUserOf(visit: Visit): Promise<SiteUser | null> {
  return safeUser(await callHook('currentUser', () => visit.currentUser()));
}

/** The same for a request that may be anyone's, and so must neither wait long nor fail. A promise only if the hook gave one. */
export function glanceAtUser(visit: Visit): HostAnswer | Promise<HostAnswer> {
  try {
    const answer = visit.currentUser();
    if (typeof Object(answer).then !== 'function') return safeUser(answer as HostAnswer);
    return within(GLANCE_MS, 'The currentUser hook', () => answer)
      .then(safeUser)
      .catch(() => undefined);
  } catch {
    return undefined;
  }
}

/** For a route that has no other reason to ask who is signed in. */
export async function speakingTo({ context, request, visit }: Arrival): Promise<Context> {
  const user = context.settings.askedLocale === 'auto' ? await glanceAtUser(visit) : undefined;
  return speaking(context, { user, request });
}

function safeUser(user: HostAnswer): SiteUser | null {
  if (!user) return null;
  const id = asUserId(user.id);
  return {
    id,
    name: String(user.name ?? id),
    canGrant: user.canGrant === true && !user.grantId,
    grantId: user.grantId,
    locale: typeof user.locale === 'string' ? user.locale : undefined,
  };
}
