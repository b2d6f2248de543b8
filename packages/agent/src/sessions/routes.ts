import { callHook } from '../call-hook.ts';
import { revokeAccess } from '../grants/end.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage, withCookies } from '../web/pages.tsx';
import { refusal } from '../web/refusals.ts';
import { refuseEnded } from './admit.ts';
import { cookieOf, endSessions, type Session } from './sessions.ts';
import { clearingOf, standingOf } from './standing.ts';

const leave =
  (
    act: (exchange: Exchange, session: Session) => Promise<void>,
    heading: 'endedHeading' | 'signedOutHeading',
  ): Route =>
  async (exchange) => {
    const { context, request, visit } = exchange;
    const { settings } = context;
    const standing = standingOf(context, await context.ledger.readOrKnown(), request, undefined);
    if (standing.is === 'refused') return refuseEnded(exchange, standing);
    if (standing.is === 'visitor') return refusal(settings, request, 'access_ended');
    const { session, held } = standing;
    if (!hasValidCsrf(exchange, session.ledger, { session: session.tokenHash }))
      return refusal(settings, request, 'stale_form');
    await act(exchange, session);
    await context.background.run('Signing the support user out', () =>
      callHook('signOut', () => visit.signOut?.()),
    );
    const page = messagePage(settings, 200, heading, 'signedOut');
    return withCookies(page, [cookieOf(settings, ''), ...clearingOf(held)]);
  };

export const signOut = leave(
  ({ context }, { tokenHash }) => endSessions(context, [tokenHash]),
  'signedOutHeading',
);

export const endOwnAccess = leave(
  ({ context }, { name, grant }) => revokeAccess(context, name, ({ id }) => id === grant.id),
  'endedHeading',
);
