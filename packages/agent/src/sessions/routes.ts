import { revokeAccess } from '../grants/end.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage, withCookies } from '../web/pages.tsx';
import { refusal } from '../web/refusals.ts';
import { readStanding } from './claim.ts';
import { endSessions, type Session } from './sessions.ts';
import { signOutBrowser, turnAway } from './turn-away.ts';

const leave =
  (
    act: (exchange: Exchange, session: Session) => Promise<void>,
    heading: 'endedHeading' | 'signedOutHeading',
  ): Route =>
  async (arrived) => {
    const { request } = arrived;
    const { context, standing } = await readStanding(arrived.context, request, undefined, {
      despiteStore: true,
    });
    const exchange = { ...arrived, context };
    const { settings } = context;
    if (standing.is === 'visitor') return refusal(settings, request, 'access_ended');
    if (standing.is !== 'support') return turnAway(exchange, standing);
    const { session } = standing;
    if (!hasValidCsrf(exchange, session.ledger, { session: session.tokenHash }))
      return refusal(settings, request, 'stale_form');
    await act(exchange, session);
    return withCookies(messagePage(settings, 200, heading, 'signedOut'), await signOutBrowser(exchange));
  };

export const signOut = leave(
  ({ context }, { tokenHash }) => endSessions(context, [tokenHash]),
  'signedOutHeading',
);

export const endOwnAccess = leave(
  ({ context }, { name, grant }) => revokeAccess(context, name, ({ id }) => id === grant.id),
  'endedHeading',
);
