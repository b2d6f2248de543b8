import { safeEqual, verifyPass } from '@trustedlogin-node/crypto';
import {
  cut,
  type FailureReason,
  HOUR_MS,
  isFinalRefusal,
  isRefusal,
  LIMITS,
  messageOf,
  PASS_MS,
  SECOND_MS,
  TICKET,
  toUnixSeconds,
  type VisitReport,
} from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import { endExpired } from '../grants/end.ts';
import type { Entrant } from '../ledger/ledger.ts';
import { grantById, isInForce } from '../ledger/ledger.ts';
import { countGuess, lockedUntil } from '../lockdown.ts';
import { notifyCustomer } from '../notify.ts';
import type { Attempt } from './attempt.ts';

/** Far longer than a pass works, so that an instance whose clock is behind cannot take one again. */
const USED_PASS_MS = HOUR_MS;

const visitReportOf = ({ clock }: Context, attempt: Attempt): VisitReport => ({
  timestamp: toUnixSeconds(clock()),
  user_agent: attempt.userAgent,
  user_ip: attempt.address,
  site_url: attempt.grant.site,
});

async function countWrongIdentifier(context: Context, attempt: Attempt): Promise<void> {
  const { address, secretHash } = attempt;
  const until = await countGuess(context, address, secretHash);
  if (!until) return;
  context.events.emit('lockdown', { address, until: new Date(until) });
  notifyCustomer(context, 'lockdown', attempt.grant, { address, until });
  context.background.run('Reporting the lockdown', () =>
    context.saas.reportBruteForce(visitReportOf(context, attempt)),
  );
}

/** Lockdown, the secret and expiry, in the protocol's order. Gives the reason to refuse, if there is one. */
export async function checkLocally(context: Context, attempt: Attempt): Promise<FailureReason | undefined> {
  const { settings, clock } = context;
  const { grant, form, statement, secretHash } = attempt;
  const live = isInForce(grant, clock());
  if (await lockedUntil(context)) return 'lockdown';
  if ('pass' in form) {
    // A wrong signature is not counted. It cannot be guessed, and counting would let anyone who saw a pass cause a lockdown.
    if (!verifyPass(form.pass, grant.passKey ?? '') || statement?.site !== grant.site)
      return 'wrong_identifier';
  } else if (!safeEqual(secretHash, grant.identifierHash)) {
    // Whoever held an ended grant still knows its endpoint, and must not be able to lock out the next.
    if (live) await countWrongIdentifier(context, attempt);
    return 'wrong_identifier';
  }
  if (!live) {
    await endExpired(context);
    return grant.state === 'revoked' ? 'access_revoked' : 'access_expired';
  }
  if (!statement) return settings.requirePass ? 'pass_required' : undefined;
  return Math.abs(clock() - statement.at * SECOND_MS) >= PASS_MS ? 'stale_pass' : undefined;
}

/** If a pass is offered several times, even on different instances, only one call gets `true`. */
const spendPass = ({ ledger, clock }: Context, grantId: string, id: string): Promise<boolean> =>
  ledger.update((latest) => {
    const grant = grantById(latest, grantId);
    if (!grant || grant.usedPasses.some((used) => used.id === id)) return false;
    const at = clock();
    grant.usedPasses = [{ id, at }, ...grant.usedPasses.filter((used) => at - used.at < USED_PASS_MS)];
    return true;
  });

/** Spends the pass and the login ticket. Without a clear yes from the SaaS there is no login. */
export async function spendLogin(context: Context, attempt: Attempt): Promise<Entrant | FailureReason> {
  const { grant, statement, address, userAgent } = attempt;
  if (statement && !(await spendPass(context, grant.id, statement.id))) return 'no_ticket';
  try {
    const ticket = statement?.id ?? (grant.passKey && TICKET.form);
    const reply = await context.saas.verifyLogin(grant.secretId, visitReportOf(context, attempt), ticket);
    const name = (statement ? statement.person.name : reply.supportUserName) || context.settings.displayName;
    const proof = statement && { vouched: true, reason: statement.reason || undefined };
    return { name: cut(name, LIMITS.textLength), receipt: reply.receipt, address, userAgent, ...proof };
  } catch (error) {
    context.log.warn(`A support login was not confirmed. ${messageOf(error)}`);
    if (isRefusal(error, 403)) return 'no_ticket';
    if (isRefusal(error, 423)) return 'paused';
    return isFinalRefusal(error) ? 'saas_refused' : 'saas_unreachable';
  }
}
