import { safeEqual } from '@trustedlogin-node/crypto';
import { lacksTheRoute, MAX_SESSIONS, timeLeft } from '@trustedlogin-node/protocol';
import { Card, Facts, isolated } from '@trustedlogin-node/ui';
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
import { json } from '../web/refusals.ts';
import { browserOf } from './attempt.ts';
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
    ? withCookies(redirect(`${settings.loginBase}/waiting`), [cookieHeader(settings, name, token)])
    : undefined;
}

/** Polls in place of the `Refresh` header, since one failed refresh would leave the browser on an error page. */
const script = {
  code: `{
const url = document.currentScript.dataset.value;
async function ask() {
  const state = await fetch(url).then((reply) => reply.json()).catch(() => ({}));
  if (state.waiting === false) return location.reload();
  if (state.hint) document.getElementById('tl-lapses').textContent = state.hint;
  setTimeout(ask, ${REFRESH_SECONDS * 1000});
}
addEventListener('load', () => setTimeout(() => { stop(); setTimeout(ask, ${REFRESH_SECONDS * 1000}); }));
}`,
};

const hintOf = ({ settings: { t, locale }, clock }: Context, { until }: LoginRequest) =>
  t('waitingLapses', { when: timeLeft(until, clock(), locale) });

/** Its `Refresh` header reloads it where scripts do not run. */
function waitingPage(context: Context, waiting: LoginRequest): Response {
  const { settings } = context;
  const { t } = settings;
  const title = t('waitingHeading');
  const content = (
    <Card>
      <h1>{title}</h1>
      <p>{t('waiting')}</p>
      <Facts
        items={[
          [t('who'), isolated(waiting.name)],
          [t('reason'), isolated(waiting.reason)],
        ]}
      />
      <p class="tl-hint" id="tl-lapses">
        {hintOf(context, waiting)}
      </p>
    </Card>
  );
  const response = page(settings, {
    title,
    content,
    script: { ...script, value: `${settings.loginBase}/waiting/state` },
  });
  response.headers.set('refresh', String(REFRESH_SECONDS));
  return response;
}

/** This browser's request, unless it is over. */
async function requestOf({ context, request }: Exchange) {
  const hash = cookieHashOf(request, cookieNameOf(context.settings));
  if (!hash) return undefined;
  const ledger = await context.ledger.read();
  const grant = liveGrant(context, ledger);
  const waiting = requestsIn(context, ledger).find(({ tokenHash }) => safeEqual(tokenHash, hash));
  return grant && waiting && { grant, waiting };
}

export const showWaitingState: Route = async (exchange) => {
  const waiting = (await requestOf(exchange))?.waiting;
  const unanswered = waiting && waiting.approvedBy === undefined && !waiting.denied;
  return json(unanswered ? { waiting: true, hint: hintOf(exchange.context, waiting) } : { waiting: false });
};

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

  const found = await requestOf(exchange);
  if (!found) return over();
  const { grant, waiting } = found;
  if (waiting.denied) return done(messagePage(settings, 403, 'deniedHeading', 'denied'));
  if (waiting.approvedBy === undefined || request.method !== 'GET' || (await lockedUntil(context)))
    return waitingPage(context, waiting);

  const signedIn = await alreadySignedIn(exchange);
  if (signedIn) return signedIn;
  const allowed = await vendorAllows(context, grant, waiting);
  if (allowed === undefined) return waitingPage(context, waiting);
  // The browser may have moved to another network since it asked.
  const entrant = { ...waiting, ...browserOf(exchange) };
  const response =
    (await spendApproval(context, waiting)) && allowed && (await startSession(exchange, grant, entrant));
  return response ? done(response) : over();
};
