import { type FailureReason, withQuery } from '@trustedlogin-node/protocol';
import { Card, Notice, Row } from '@trustedlogin-node/ui';
import type { Context } from '../context.ts';
import { codeOf, isBlocked, reportFailure } from '../sessions/failures.ts';
import { page } from '../web/pages.tsx';
import type { Attempt } from './attempt.ts';

const OUTAGE_REASONS: FailureReason[] = ['saas_unreachable', 'site_error'];

/** Gives the attempt's id. If the SaaS has just been unreachable, it does not wait for one. */
async function report(
  context: Context,
  attempt: Attempt,
  reason: FailureReason,
): Promise<string | undefined> {
  let id: string | undefined;
  const reported = context.background.run('Reporting a failed login', async () => {
    id = await reportFailure(context, attempt, reason);
  });
  if (reason !== 'saas_unreachable') await reported;
  return id;
}

/**
 * Reports the failure and shows one of two screens, neither of which says which check failed. It is the
 * answer to the POST itself, so no URL can bring it up. `cameFrom` is a configured URL.
 */
export async function refuseLogin(
  context: Context,
  attempt: Attempt,
  reason: FailureReason,
  cameFrom?: string,
): Promise<Response> {
  const { settings, events } = context;
  const { t, vendor } = settings;
  const { address } = attempt;
  const blocked = isBlocked(reason);
  events.emit(blocked ? 'login_refused' : 'login_error', { address, reason });
  events.emit('login_after', { address, outcome: 'failed' });
  const attemptId = await report(context, attempt, reason);

  const title = t(blocked ? 'blockedHeading' : 'failedHeading');
  const content = (
    <Card>
      <h1>{title}</h1>
      <Notice tone="bad">{t(blocked ? 'blocked' : 'failed')}</Notice>
      {cameFrom && (
        <Row>
          <a class="tl-button tl-primary" href={cameFrom}>
            {t('goBack')}
          </a>
          {attemptId && cameFrom === vendor.website && (
            <a class="tl-button tl-plain" href={withQuery(vendor.website, { tl_attempt: attemptId })}>
              {t('seeWhy')}
            </a>
          )}
        </Row>
      )}
    </Card>
  );
  // A blocked visitor has proved nothing, so the reference is not theirs to see.
  const trouble = { error: codeOf(reason), ref: blocked ? undefined : attempt.grant.reference };
  return page(settings, { title, status: OUTAGE_REASONS.includes(reason) ? 503 : 403, content, trouble });
}
