import { withQuery } from '@trustedlogin-node/protocol';
import type { SiteUser } from '../host.ts';
import { isFromHere, type Ledger, readSalted } from '../ledger/ledger.ts';
import { watchVisitor } from '../sessions/answers.ts';
import { siteUserOf } from '../sessions/host-user.ts';
import { type Standing, standingOf } from '../sessions/standing.ts';
import { turnAway } from '../sessions/turn-away.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { checkOtherAddresses, checkSiteUrl } from '../web/mistakes.ts';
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
  const stored = await (despiteStore ? context.watch.readOrKnown() : context.watch.read());
  const standing = standingOf(context, stored, request, admin);
  if (standing.is !== 'visitor') return standing;
  watchVisitor(exchange);
  if (!admin) return { is: 'nobody' };
  const madeByUs = stored.grants.some(
    (grant) =>
      isFromHere(context, grant) &&
      grant.userId !== null &&
      String(grant.userId) === String(admin.id) &&
      (grant.state === 'active' || grant.owed.user),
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
    if ('strays' in identity) return turnAway(exchange, identity);
    if (identity.is !== 'admin')
      return refusal(settings, request, identity.is === 'support' ? 'support_forbidden' : 'forbidden');
    const { ledger, admin } = identity.exchange;
    checkSiteUrl(context, request);
    checkOtherAddresses(context, ledger);
    if (posted && !hasValidCsrf(exchange, ledger, { admin: admin.id }))
      return refusal(settings, request, 'stale_form');
    return route(identity.exchange);
  };
