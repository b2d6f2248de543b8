import { safeEqual } from '@trustedlogin-node/crypto';
import { lacksTheRoute, MAX_SESSIONS, timeLeft } from '@trustedlogin-node/protocol';
import { Card, Facts, Hint } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import type { Entrant, Grant, LoginRequest } from '../ledger/ledger.ts';
import { liveGrant, shortIdOf } from '../ledger/ledger.ts';
import { lockedUntil } from '../lockdown.ts';
import { addRequest, requestsIn, spendApproval } from '../sessions/approvals.ts';
import { asQuestion } from '../sessions/vendor-check.ts';
import { cookieHashOf, cookieHeader } from '../web/cookies.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage, page, redirect, withCookies } from '../web/pages.tsx';
import { alreadySignedIn } from './signed-in.tsx';
import { startSession } from './start.ts';

const REFRESH_SECONDS = 2;

const cookieNameOf = ({ namespace }: Settings) => `tl_waiting_${namespace}`;

/** Asks the customer, and ties their answer to this browser. Nothing if the grant ended meanwhile. */
export async function startWaiting(
  { context, request }: Exchange,
  grant: Grant,
  entrant: Entrant,
): Promise<Response | undefined> {
  const { settings } = context;
  const name = cookieNameOf(settings);
  const token = await addRequest(context, grant, entrant, cookieHashOf(request, name));
  return token
    ? withCookies(redirect(`${settings.basePath}/waiting`), [cookieHeader(settings, name, token)])
    : undefined;
}

/** It asks again by a header, so that it moves on without a script. */
function waitingPage({ settings, clock }: Context, { name, reason, until }: LoginRequest): Response {
  const { t, locale } = settings;
  const title = t('waitingHeading');
  const content = (
    <Card>
      <h1>{title}</h1>
      <p>{t('waiting')}</p>
      <Facts
        items={[
          [t('who'), name],
          [t('reason'), reason],
        ]}
      />
      <Hint>{t('waitingLapses', { when: timeLeft(until, clock(), locale) })}</Hint>
    </Card>
  );
  const response = page(settings, { title, content });
  response.headers.set('refresh', String(REFRESH_SECONDS));
  return response;
}

/** The vendor may have taken the person's right away while they waited. `undefined` if the SaaS cannot say now. */
const vendorAllows = ({ saas }: Context, grant: Grant, waiting: LoginRequest): Promise<boolean | undefined> =>
  saas
    .checkSessions(grant.secretId, {
      sessions: [waiting, ...grant.sessions].slice(0, MAX_SESSIONS).map(asQuestion),
    })
    .then(
      ({ ended }) => !ended.includes(shortIdOf(waiting)),
      (error) => lacksTheRoute(error) || undefined,
    );

export const showWaiting: Route = async (exchange) => {
  const { context, request } = exchange;
  const { settings } = context;
  const name = cookieNameOf(settings);
  const done = (response: Response) => withCookies(response, [cookieHeader(settings, name, '')]);
  const over = () => done(messagePage(settings, 403, 'lapsedHeading', 'lapsed'));

  const hash = cookieHashOf(request, name);
  if (!hash) return over();
  const ledger = await context.ledger.read();
  const grant = liveGrant(context, ledger);
  const waiting = requestsIn(context, ledger).find(({ tokenHash }) => safeEqual(tokenHash, hash));
  if (!grant || !waiting) return over();
  if (waiting.denied) return done(messagePage(settings, 403, 'deniedHeading', 'denied'));
  if (waiting.approvedBy === undefined || request.method !== 'GET' || (await lockedUntil(context)))
    return waitingPage(context, waiting);

  const signedIn = await alreadySignedIn(exchange);
  if (signedIn) return signedIn;
  const allowed = await vendorAllows(context, grant, waiting);
  if (allowed === undefined) return waitingPage(context, waiting);
  const response =
    (await spendApproval(context, waiting)) && allowed && (await startSession(exchange, grant, waiting));
  return response ? done(response) : over();
};
