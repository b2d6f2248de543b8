import { withQuery } from '@trustedlogin-node/protocol';
import type { Settings } from '../config/settings.ts';
import type { SiteUser } from '../host.ts';
import { speaking } from '../languages/speak.ts';
import { isFromHere, type Ledger } from '../ledger/ledger.ts';
import { readSalted } from '../ledger/open.ts';
import { watchVisitor } from '../sessions/answers.ts';
import { readStanding } from '../sessions/claim.ts';
import { siteUserOf } from '../sessions/host-user.ts';
import { turnAway } from '../sessions/turn-away.ts';
import { forTenant, isOwnTenant, tenantOf } from '../tenant.ts';
import { hasValidCsrf } from '../web/csrf.ts';
import type { Exchange, Route } from '../web/exchange.ts';
import { checkOtherAddresses, checkSiteUrl } from '../web/mistakes.ts';
import { redirect } from '../web/pages.tsx';
import { refusal, wantsJson } from '../web/refusals.ts';
import { adminOfEntry } from './entry.ts';

export interface AdminExchange extends Exchange {
  admin: SiteUser;
  ledger: Ledger;
}

export type AdminRoute = (exchange: AdminExchange) => Promise<Response>;

type Identity =
  | { is: 'admin'; exchange: AdminExchange }
  | { is: 'nobody' | 'user' | 'support'; settings: Settings }
  | { is: 'turned away'; answer(): Promise<Response> };

/** A support user is never an admin here, whatever the host says of them. */
export async function identifyAdmin(
  exchange: Exchange,
  { despiteStore = false, byEntry = true } = {},
): Promise<Identity> {
  const { request, visit } = exchange;
  const user = await siteUserOf(visit);
  const entered = !user && byEntry ? await adminOfEntry(exchange.context, request) : null;
  const admin = user ?? entered;
  const site = await speaking(exchange.context, { user: admin, request });
  const { settings } = site;
  const claim = await readStanding(site, request, admin, { despiteStore });
  const { standing } = claim;
  if (standing.is === 'support') return { is: 'support', settings };
  if (standing.is !== 'visitor')
    return { is: 'turned away', answer: () => turnAway({ ...exchange, context: claim.context }, standing) };
  watchVisitor(exchange);
  if (!admin) return { is: 'nobody', settings };
  if (!admin.canGrant) return { is: 'user', settings };

  // On a site with tenants, an admin is one of a tenant: the request's, or the one that their entry was made for.
  const tenant = (await tenantOf(site, visit)) ?? entered?.tenant;
  if (site.host.hasTenants && (!tenant || (entered && !isOwnTenant(entered, tenant.id))))
    return { is: 'user', settings };
  const context = forTenant(site, tenant, exchange.basePath);
  const read = () => (despiteStore ? context.ledger.readOrKnown() : context.ledger.read());
  const stored = context.key === claim.context.key ? claim.ledger : await read();
  const madeByUs = stored.grants.some(
    (grant) =>
      isFromHere(context, grant) &&
      grant.userId !== null &&
      String(grant.userId) === String(admin.id) &&
      (grant.state === 'active' || grant.owed.user),
  );
  if (madeByUs) return { is: 'user', settings };
  const ledger = stored.salt ? stored : await readSalted(context.ledger);
  return { is: 'admin', exchange: { ...exchange, context, admin, ledger } };
}

/** `despiteStore` is for a route that only takes access away: it goes by the ledger as last seen, if need be. */
export const forAdmins =
  (route: AdminRoute, options?: { despiteStore: boolean }): Route =>
  async (exchange) => {
    const { request, params } = exchange;
    const { settings } = exchange.context;
    const posted = request.method === 'POST';
    const identity = await identifyAdmin(exchange, options);
    if (identity.is === 'nobody' && settings.signInPath && !posted && !wantsJson(settings, request)) {
      const next = withQuery(exchange.basePath ?? settings.basePath, {
        ref: params.get('ref'),
        origin: params.get('origin'),
      });
      return redirect(withQuery(settings.sitePath + settings.signInPath, { next }));
    }
    if (identity.is === 'turned away') return identity.answer();
    if (identity.is !== 'admin')
      return refusal(
        identity.settings,
        request,
        identity.is === 'support' ? 'support_forbidden' : 'forbidden',
      );
    const { context, ledger, admin } = identity.exchange;
    checkSiteUrl(context, request);
    checkOtherAddresses(context, ledger);
    if (posted && !hasValidCsrf(identity.exchange, ledger, { admin: admin.id }))
      return refusal(context.settings, request, 'stale_form');
    return route(identity.exchange);
  };
