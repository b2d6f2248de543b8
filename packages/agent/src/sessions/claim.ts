// Judges a request by the ledger of the tenant that it claims a session of.
import { within } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import type { RequestHead } from '../host.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { forTenant, inScope } from '../tenant.ts';
import { keyOfSession, keyOfToken } from '../tenant-key.ts';
import { cookieValueOf } from '../web/cookies.ts';
import { type HostAnswer, type Standing, standingOf, tokenSessions } from './standing.ts';
import { checkWithVendorIfStale } from './vendor-check.ts';

const GLANCE_MS = 500;

export function claimedBy(context: Context, request: RequestHead): Context {
  const cookie = cookieValueOf(request, context.settings.cookieName);
  if (cookie) return inScope(context, keyOfToken(cookie));
  const [session = ''] = tokenSessions(context.credentials.heldBy(request));
  return inScope(context, keyOfSession(session));
}

/** `despiteStore` is for taking access away, which goes by what was last seen if it must. */
export async function readStanding(
  from: Context,
  request: RequestHead,
  user: HostAnswer,
  { despiteStore = false, checkingWithVendor = false } = {},
): Promise<{ context: Context; ledger: Ledger; standing: Standing }> {
  const catchUp = () => from.watch.catchUp();
  await (despiteStore ? within(GLANCE_MS, 'The store', catchUp).catch(() => {}) : catchUp());
  const context = claimedBy(from, request);
  if (checkingWithVendor) await checkWithVendorIfStale(context);
  const ledger = await (despiteStore ? context.ledger.readOrKnown() : context.ledger.read());
  const standing = standingOf(context, ledger, request, user);
  return {
    ledger,
    standing,
    context: standing.is === 'support' ? forTenant(context, standing.session.grant.tenant) : context,
  };
}
