import { safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import {
  cut,
  type FailureReason,
  isRefusal,
  LIMITS,
  messageOf,
  RemoteError,
  toUnixSeconds,
  type VisitReport,
} from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { endExpired } from '../grants/end.ts';
import { type Grant, history, isLive } from '../grants/ledger.ts';
import { countGuess, lockedUntil } from './lockdown.ts';

/** One posted login form whose endpoint is known. */
export interface Attempt {
  grant: Grant;
  identifierHash: string;
  address: string;
  userAgent: string;
}

const visitReportOf = ({ clock, settings }: Context, attempt: Attempt): VisitReport => ({
  timestamp: toUnixSeconds(clock()),
  user_agent: attempt.userAgent,
  user_ip: attempt.address,
  site_url: settings.loginUrl,
});

export async function findByEndpoint({ ledger }: Context, endpoint: string): Promise<Grant | undefined> {
  const hash = sha256Hex(endpoint);
  return history(await ledger.read()).find((grant) => safeEqual(grant.endpointHash, hash));
}

/** Lockdown, identifier and expiry, in the protocol's order. Gives the reason to refuse, if there is one. */
export async function checkLocally(context: Context, attempt: Attempt): Promise<FailureReason | undefined> {
  const { grant, address, identifierHash } = attempt;
  const live = isLive(grant, context.clock());
  if (await lockedUntil(context)) return 'lockdown';

  if (!safeEqual(identifierHash, grant.identifierHash)) {
    // Whoever held an ended grant still knows its endpoint, and must not be able to lock out the next.
    const until = live ? await countGuess(context, address, identifierHash) : undefined;
    if (until) {
      context.events.emit('lockdown', { address, until: new Date(until) });
      context.background.run('Reporting the lockdown', () =>
        context.saas.reportBruteForce(visitReportOf(context, attempt)),
      );
    }
    return 'wrong_identifier';
  }

  if (live) return undefined;
  await endExpired(context);
  return grant.state === 'revoked' ? 'access_revoked' : 'access_expired';
}

/** Spends a login ticket. Without a clear yes from the SaaS there is no login. */
export async function checkWithSaas(
  context: Context,
  attempt: Attempt,
): Promise<{ name: string } | FailureReason> {
  try {
    const { supportUserName } = await context.saas.verifyLogin(
      attempt.grant.secretId,
      visitReportOf(context, attempt),
    );
    return { name: cut(supportUserName || context.settings.displayName, LIMITS.textLength) };
  } catch (error) {
    context.log.warn(`A support login was not confirmed. ${messageOf(error)}`);
    if (isRefusal(error, 403)) return 'no_ticket';
    if (isRefusal(error, 423)) return 'paused';
    const refused = error instanceof RemoteError && error.code === 'refused' && Number(error.status) < 500;
    return refused ? 'saas_refused' : 'saas_unreachable';
  }
}
