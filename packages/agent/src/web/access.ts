import { withQuery } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';
import { callHook } from '../deadline.ts';
import { type Ledger, readSalted } from '../grants/ledger.ts';
import { asUserId, type SiteUser, type Visit } from '../host.ts';
import { findSession, tokenOf } from '../sessions/sessions.ts';
import { hasValidCsrf } from './csrf.ts';
import type { Exchange, Route } from './exchange.ts';
import { messagePage, redirect } from './pages.tsx';

export interface AdminExchange extends Exchange {
  admin: SiteUser;
  ledger: Ledger;
}

export type AdminRoute = (exchange: AdminExchange) => Promise<Response>;

/** Asks the host who is signed in. Its answer is made safe to store, whatever types it really has. */
export async function siteUserOf(visit: Visit): Promise<SiteUser | undefined> {
  const user = await callHook('currentUser', () => visit.currentUser());
  if (!user) return undefined;
  const id = asUserId(user.id);
  return {
    id,
    name: String(user.name ?? id),
    canGrant: user.canGrant === true && !user.grantId,
    grantId: user.grantId,
  };
}

export const isOwnSupportUser = ({ namespace }: Settings, user: SiteUser | undefined): boolean =>
  String(user?.grantId).startsWith(`${namespace}:`);

/** A support user is never an admin here, whatever the host says of them. */
export async function identifyAdmin(
  exchange: Exchange,
): Promise<AdminExchange | 'nobody' | 'user' | 'support'> {
  const { context, request, visit } = exchange;
  const token = tokenOf(context.settings, request);
  if (token && findSession(await context.ledger.read(), token, context.clock())) return 'support';
  const admin = await siteUserOf(visit);
  if (!admin) return 'nobody';
  if (!admin.canGrant) return 'user';
  const ledger = await readSalted(context.ledger);
  const madeByUs = ledger.grants.some(
    ({ userId, state, owed }) =>
      userId !== null && String(userId) === String(admin.id) && (state === 'active' || owed.user),
  );
  return madeByUs ? 'support' : { ...exchange, admin, ledger };
}

export const forAdmins =
  (route: AdminRoute): Route =>
  async (exchange) => {
    const { context, request, params } = exchange;
    const { settings } = context;
    const posted = request.method === 'POST';
    const identified = await identifyAdmin(exchange);

    if (identified === 'nobody' && settings.signInPath && !posted) {
      const next = withQuery(settings.basePath, { ref: params.get('ref'), origin: params.get('origin') });
      return redirect(withQuery(settings.sitePath + settings.signInPath, { next }));
    }
    if (typeof identified === 'string') {
      return messagePage(
        settings,
        403,
        'forbiddenHeading',
        identified === 'support' ? 'supportForbidden' : 'forbidden',
      );
    }
    if (posted && !hasValidCsrf(exchange, identified.ledger, { admin: identified.admin.id })) {
      return messagePage(settings, 403, 'forbiddenHeading', 'staleForm');
    }
    return route(identified);
  };
