// The answers to a request that carries something of support's without its session.
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { clearing, likelyPlaces, pairsOf, readSetCookie } from '../credentials/cookies.ts';
import { declaredValues, isDeclaredCookie, type Value } from '../credentials/values.ts';
import { endExpired } from '../grants/end.ts';
import type { RequestHead } from '../host.ts';
import { type Arrival, pathOf } from '../web/exchange.ts';
import { withCookies } from '../web/pages.tsx';
import { refusal } from '../web/refusals.ts';
import { cookieOf } from './sessions.ts';
import type { TurnedAway } from './standing.ts';

const MOST_CLEARED = 20;

const cookieNamesOf = (values: Value[]): string[] =>
  [...new Set(values.flatMap((each) => (each.in === 'cookie' ? (each.pieces ?? each.name) : [])))]
    .filter((name) => /^[!-:<-~]+$/.test(name))
    .slice(0, MOST_CLEARED);

function clearingOf({ credentials, settings }: Context, { url }: RequestHead, name: string): string[] {
  const known = credentials.marks.placesOf(name);
  const { hostname } = new URL(settings.origin);
  const likely = () =>
    [pathOf(url), `${settings.sitePath}/`].flatMap((path) => likelyPlaces(name, hostname, path));
  return [...new Set((known.length > 0 ? known : likely()).map(clearing))];
}

/** Earlier middleware may already have renewed support's session. Keeps those cookies and headers out of the answer. */
export function withholdCredentials(
  { context: { credentials }, visit }: Arrival,
  cleared: string[] = [],
): void {
  const mayLeave = (header: string) => {
    const { place, clears } = readSetCookie(header);
    return clears || !(cleared.includes(place.name) || isDeclaredCookie(credentials.names, place.name));
  };
  visit.watch?.({
    editCookies: ({ headers }) => headers.getSetCookie().filter(mayLeave),
    dropHeaders: credentials.names.headers,
  });
}

function clear(arrival: Arrival, values: Value[]): string[] {
  const names = cookieNamesOf(values);
  withholdCredentials(arrival, names);
  return names.flatMap((name) => clearingOf(arrival.context, arrival.request, name));
}

/** Ends the host's session in this browser. Gives the cookies that take all of support's out of it. */
export async function signOutBrowser(arrival: Arrival): Promise<string[]> {
  const { context, request, visit } = arrival;
  const { background, credentials, settings } = context;
  const declared = declaredValues(credentials.names, pairsOf(request.headers.get('cookie')));
  const cookies = clear(arrival, [...credentials.heldBy(request), ...declared]);
  await background.run('Signing the support user out', () => callHook('signOut', () => visit.signOut?.()));
  return [cookieOf(settings, ''), ...cookies];
}

function sameUrl({ settings }: Context, { url }: RequestHead): string {
  const path = pathOf(url);
  const query = /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '';
  // A query alone keeps the browser's path: a proxy may have taken a base path off, and `//` would name a host.
  return !settings.sitePath && /^\/(?![/\\])/.test(path) ? path + query : query || '?';
}

export async function turnAway(arrival: Arrival, standing: TurnedAway): Promise<Response> {
  const { context, request } = arrival;
  if (standing.is === 'doubtful') {
    // A browser repeats the request, body and all, without those cookies.
    const headers = { location: sameUrl(context, request), 'cache-control': 'no-store' };
    return withCookies(new Response(null, { status: 307, headers }), clear(arrival, standing.strays));
  }
  const cookies = standing.signOut ? await signOutBrowser(arrival) : clear(arrival, standing.strays);
  await context.background.run('Ending expired access', () => endExpired(context));
  return refusal(context.settings, request, 'access_ended', cookies);
}
