import { safeEqual } from '@trustedlogin-node/crypto';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import { CSRF_FIELD } from '@trustedlogin-node/ui';
import type { Context } from '../context.ts';
import type { UserId } from '../host.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { siteKeyOf } from '../ledger/site-key.ts';
import { type Exchange, isCrossSite } from './exchange.ts';

/** A token works for this period and the next. */
const PERIOD_MS = 12 * HOUR_MS;

type Holder = { admin: UserId } | { session: string };

/** Bound to its holder, and by the ledger's salt to one tenant. It needs no cookie, so that a form also works inside a host's page. */
export function csrfTokenFor(
  { settings, clock }: Context,
  ledger: Ledger,
  holder: Holder,
  periodsAgo = 0,
): string {
  const period = Math.floor(clock() / PERIOD_MS) - periodsAgo;
  return siteKeyOf(settings, ledger).hash('csrf', JSON.stringify([holder, period]));
}

export function hasValidCsrf(
  { context, request, params }: Exchange,
  ledger: Ledger,
  holder: Holder,
): boolean {
  const given = params.get(CSRF_FIELD) ?? request.headers.get('x-csrf-token') ?? '';
  const matches = [0, 1].some((periodsAgo) =>
    safeEqual(given, csrfTokenFor(context, ledger, holder, periodsAgo)),
  );
  return matches && !isCrossSite(context.settings, request);
}
