import { CSRF_FIELD } from '@trustedlogin-node/ui';
import { csrfTokenFor } from '../web/csrf.ts';
import type { Route } from '../web/exchange.ts';
import { json, refusal } from '../web/refusals.ts';
import script from './floating-banner.js?raw';
import { speakingTo } from './host-user.ts';
import { standingOfHead } from './identify.ts';

const BANNER_TEXTS = [
  'title',
  'bannerShort',
  'bannerLeft',
  'readOnly',
  'bannerFold',
  'signOut',
  'endAccess',
  'endedHeading',
] as const;

/** This request is not in the trail, and does not keep the session alive. */
export const showStatus: Route = async (exchange) => {
  const { context: site, request } = exchange;
  const { context, standing } = await standingOfHead(site, request, { checkingWithVendor: true });
  if (standing.is !== 'support') return json({ state: standing.is === 'refused' ? 'ended' : 'none' });
  const { t, locale, langAttributes } = (await speakingTo(exchange)).settings;
  const { ledger, grant, name, tokenHash } = standing.session;
  return json({
    state: 'active',
    name,
    readOnly: grant.readOnly,
    tenant: grant.tenant && { id: grant.tenant.id, name: grant.tenant.name },
    expiresAt: grant.expiresAt === null ? null : new Date(grant.expiresAt),
    now: new Date(context.clock()),
    banner: {
      locale,
      dir: langAttributes.dir,
      texts: Object.fromEntries(BANNER_TEXTS.map((each) => [each, t(each)])),
      form: { [CSRF_FIELD]: csrfTokenFor(context, ledger, { session: tokenHash }) },
    },
  });
};

export const showBannerScript: Route = async () =>
  new Response(script, {
    headers: {
      'content-type': 'text/javascript; charset=utf-8',
      'cache-control': 'public, max-age=3600',
      'x-content-type-options': 'nosniff',
    },
  });

/** Where a framework's client is sent when it cannot show a refusal itself. */
export const showRefusal: Route = async ({ context, request, params }) => {
  const code = (['read_only', 'access_ended', 'wrong_tenant', 'unavailable'] as const).find(
    (each) => each === params.get('code'),
  );
  return code && refusal(context.settings, request, code);
};
