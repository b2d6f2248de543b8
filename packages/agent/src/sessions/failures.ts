import type { FailureReason } from '@trustedlogin-node/protocol';
import { isoTime } from '@trustedlogin-node/ui';
import type { Context } from '../context.ts';
import type { Grant } from '../ledger/ledger.ts';

const SECURITY_REASONS: FailureReason[] = [
  'wrong_identifier',
  'lockdown',
  'paused',
  'cross_site',
  'pass_required',
];

export const isBlocked = (reason: FailureReason): boolean => SECURITY_REASONS.includes(reason);

export const codeOf = (reason: FailureReason) =>
  isBlocked(reason) ? 'security_check_failed' : 'login_failed';

/** Tells the SaaS of a login that let nobody in. Gives the attempt's id. */
export const reportFailure = (
  { saas, clock }: Context,
  login: { grant: Grant; address: string; userAgent: string; secretHash?: string },
  reason: FailureReason,
): Promise<string> =>
  saas.reportAttempt(login.grant.secretId, {
    code: codeOf(reason),
    detailed_reason: reason,
    client_site_url: login.grant.site,
    attempted_at: isoTime(clock()).replace(/\.\d+Z$/, '+00:00'),
    client_user_agent: login.userAgent,
    client_ip: login.address,
    identifier_hash: login.secretHash ?? '',
  });
