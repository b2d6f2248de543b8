import { withQuery } from '@trustedlogin-node/protocol';
import type { SiteUser } from '../host.ts';
import { type Ledger, readSalted } from '../ledger/ledger.ts';
import { refuseEnded } from '../sessions/admit.ts';
import { siteUserOf } from '../sessions/host-user.ts';
import { type Standing, standingOf } from '../sessions/standing.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { checkSiteUrl } from '../web/mistakes.ts';
import { redirect } from '../web/pages.tsx';
import { refusal } from '../web/refusals.ts';
import { adminOfEntry } from './entry.ts';

export interface AdminExchange extends Exchange {
  admin: SiteUser;
  ledger: Ledger;
}

export type AdminRoute = (exchange: AdminExchange) => Promise<Response>;

type Identity =
  { is: 'admin'; exchange: AdminExchange } | { is: 'nobody' | 'user' } | Exclude<Standing, { is: 'visitor' }>;

/** A support user is never an admin here, whatever the host says of them. */
export async function identifyAdmin(
  exchange: Exchange,
  { despiteStore = false, byEntry = true } = {},
): Promise<Identity> {
  const { context, request, visit } = exchange;
  const admin = (await siteUserOf(visit)) ?? (byEntry ? await adminOfEntry(context, request) : null);
  const stored = await (despiteStore ? context.ledger.readOrKnown() : context.ledger.read());
  const standing = standingOf(context, stored, request, admin);
  if (standing.is !== 'visitor') return standing;
  if (!admin) return { is: 'nobody' };
  const madeByUs = stored.grants.some(
    ({ userId, state, owed }) =>
      userId !== null && String(userId) === String(admin.id) && (state === 'active' || owed.user),
  );
  if (!admin.canGrant || madeByUs) return { is: 'user' };
  const ledger = stored.salt ? stored : await readSalted(context.ledger);
  return { is: 'admin', exchange: { ...exchange, admin, ledger } };
}

/** `despiteStore` is for a route that only takes access away: it goes by the ledger as last seen, if need be. */
export const forAdmins =
  (route: AdminRoute, options?: { despiteStore: boolean }): Route =>
  async (exchange) => {
    const { context, request, params } = exchange;
    const { settings } = context;
    const posted = request.method === 'POST';
    const identity = await identifyAdmin(exchange, options);
    if (identity.is === 'nobody' && settings.signInPath && !posted) {
      const next = withQuery(settings.basePath, { ref: params.get('ref'), origin: params.get('origin') });
      return redirect(withQuery(settings.sitePath + settings.signInPath, { next }));
    }
    if (identity.is === 'refused') return refuseEnded(exchange, identity);
    if (identity.is !== 'admin')
      return refusal(settings, request, identity.is === 'support' ? 'support_forbidden' : 'forbidden');
    const { ledger, admin } = identity.exchange;
    checkSiteUrl(context, request);
    if (posted && !hasValidCsrf(exchange, ledger, { admin: admin.id }))
      return refusal(settings, request, 'stale_form');
    return route(identity.exchange);
  };
