import { type FailureReason, messageOf, parseUrl } from '@trustedlogin-node/protocol';
import { AutoForm, Button, Card } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import { type Exchange, isCrossSite } from '../web/exchange.ts';
import { page } from '../web/pages.tsx';
import { type Attempt, attemptOf } from './attempt.ts';
import { checkLocally, spendLogin } from './checks.ts';
import { refuseLogin } from './failure.tsx';
import { alreadySignedIn } from './signed-in.tsx';
import { startSession } from './start.ts';
import { startWaiting } from './waiting.tsx';

/** The configured URL with the same host as the referrer. The referrer itself is never put in a page. */
function trustedReferrer({ vendorUrls, siteUrl }: Settings, claimed: string | null): string | undefined {
  const host = claimed && parseUrl(claimed)?.host;
  if (!host) return undefined;
  return [...vendorUrls, siteUrl].find((url) => new URL(url).host === host);
}

/** A cross-site POST carries none of the host's cookies. Posting it again from here brings them along. */
function relayPage(settings: Settings, { form }: Attempt, cameFrom = ''): Response {
  const title = settings.t('loggingIn');
  const content = (
    <Card>
      <h1>{title}</h1>
      <AutoForm url={`${settings.loginBase}/login`} values={{ ...form, came_from: cameFrom }}>
        <Button>{settings.t('continue')}</Button>
      </AutoForm>
    </Card>
  );
  // The landing page may redirect on to another host, such as a separate admin domain.
  return page(settings, { title, content, postsElsewhere: true });
}

async function judge(
  exchange: Exchange,
  attempt: Attempt,
  failure?: FailureReason,
): Promise<Response | FailureReason> {
  const { context } = exchange;
  const { events } = context;
  const { address, grant } = attempt;
  if (failure) return failure;

  const notice = await alreadySignedIn(exchange);
  if (notice) {
    events.emit('login_after', { address, outcome: 'already_signed_in' });
    return notice;
  }
  const entrant = await spendLogin(context, attempt);
  if (typeof entrant === 'string') return entrant;
  const response = await (grant.approval ? startWaiting : startSession)(exchange, grant, entrant);
  if (!response) return 'access_revoked';
  events.emit('login_after', { address, outcome: grant.approval ? 'waiting' : 'logged_in' });
  return response;
}

/** Without a known grant there is no answer, and the host replies as if no agent were installed. */
export async function logIn(exchange: Exchange): Promise<Response | undefined> {
  const { context, request, params } = exchange;
  const { settings, log } = context;
  const attempt = await attemptOf(exchange);
  if (!attempt) return undefined;

  const relayed = params.has('came_from');
  const cameFrom = trustedReferrer(
    settings,
    relayed ? params.get('came_from') : request.headers.get('referer'),
  );
  const broken = (error: unknown): FailureReason => {
    log.error(`A support login failed on this site. ${messageOf(error)}`);
    return 'site_error';
  };

  let failure = await checkLocally(context, attempt).catch(broken);
  if (!failure && isCrossSite(settings, request)) {
    if (!relayed) return relayPage(settings, attempt, cameFrom);
    failure = 'cross_site';
  }
  context.events.emit('login_before', { address: attempt.address });
  const outcome = await judge(exchange, attempt, failure).catch(broken);
  return typeof outcome === 'string' ? refuseLogin(context, attempt, outcome, cameFrom) : outcome;
}
