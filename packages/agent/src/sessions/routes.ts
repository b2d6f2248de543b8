import { callHook } from '../deadline.ts';
import { revokeAccess } from '../grants/end.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { messagePage } from '../web/pages.tsx';
import { clearedCookie, endSession, findSession, type Session, tokenOf } from './sessions.ts';

const leave =
  (
    act: (exchange: Exchange, session: Session) => Promise<void>,
    heading: 'endedHeading' | 'signedOutHeading',
  ): Route =>
  async (exchange) => {
    const { context, request, visit } = exchange;
    const { settings } = context;
    const session = findSession(await context.ledger.read(), tokenOf(settings, request), context.clock());
    if (!session) return messagePage(settings, 403, 'endedHeading', 'ended');
    if (!hasValidCsrf(exchange, session.ledger, { session: session.tokenHash })) {
      return messagePage(settings, 403, 'forbiddenHeading', 'staleForm');
    }
    await act(exchange, session);
    await context.background.run('Signing the support user out', () =>
      callHook('signOut', () => visit.signOut?.()),
    );
    return messagePage(settings, 200, heading, 'signedOut', clearedCookie(settings));
  };

export const signOut = leave(({ context }, session) => endSession(context, session), 'signedOutHeading');

export const endOwnAccess = leave(
  ({ context }, { name, grant }) => revokeAccess(context, name, grant.id),
  'endedHeading',
);
