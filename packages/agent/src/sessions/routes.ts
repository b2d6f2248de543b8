import { revokeAccess } from '../grants/end.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage, withCookies } from '../web/pages.tsx';
import { refusal } from '../web/refusals.ts';
import { endSessions, type Session } from './sessions.ts';
import { standingOf } from './standing.ts';
import { signOutBrowser, turnAway } from './turn-away.ts';

const leave =
  (
    act: (exchange: Exchange, session: Session) => Promise<void>,
    heading: 'endedHeading' | 'signedOutHeading',
  ): Route =>
  async (exchange) => {
    const { context, request } = exchange;
    const { settings } = context;
    const standing = standingOf(context, await context.watch.readOrKnown(), request, undefined);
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
