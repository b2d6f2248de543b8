// What the agent learns from the host's answers, and from a request that is surely support's.
import type { Context } from '../context.ts';
import { pairsOf, readSetCookie } from '../credentials/cookies.ts';
import { namesInRequest } from '../credentials/undeclared.ts';
import {
  cookiesSetBy,
  declaredValues,
  isDeclaredCookie,
  type Names,
  valuesGiven,
  valuesSent,
  wholeNameOf,
} from '../credentials/values.ts';
import type { RequestHead, ResponseHead } from '../host.ts';
import { keyOfSession } from '../tenant-key.ts';
import { type Arrival, SAFE_METHODS } from '../web/exchange.ts';
import { isSignOutPath } from './host-paths.ts';
import { idOf, type Session } from './sessions.ts';

/** A browser may carry any number of cookies, of support's own making. */
const MOST_CARRIED = 20;

/** Gives a promise that resolves once it is stored, or nothing if the answer hands out nothing new. */
export function rememberGiven(
  { credentials }: Context,
  session: Session,
  head: ResponseHead,
  names: Names = credentials.names,
): Promise<void> | undefined {
  const places = cookiesSetBy(head).flatMap(({ place }) =>
    isDeclaredCookie(names, place.name) ? place : [],
  );
  return credentials.remember(idOf(session), valuesGiven(names, head), places);
}

/**
 * The host may go on with a cookie that the browser had, or hand one out where the agent cannot see. What another
 * session was given stays that session's, unless `adopt` is set and it is the same tenant's.
 */
export function rememberCarried(
  { context: { credentials, key }, request }: Arrival,
  session: Session,
  { names = credentials.names, adopt = false } = {},
): Promise<void> | undefined {
  const carried = declaredValues(names, pairsOf(request.headers.get('cookie')))
    .filter((value) =>
      credentials.marks.find(value).every((each) => adopt && keyOfSession(each.session) === key),
    )
    .slice(0, MOST_CARRIED);
  return credentials.remember(
    idOf(session),
    carried,
    carried.map(({ name }) => ({ name })),
  );
}

/** The host has named its support user, so something in this request is their credential. */
export function rememberRecognised(arrival: Arrival, session: Session): Promise<void> | undefined {
  const { context, request } = arrival;
  const { credentials } = context;
  const { names } = credentials;
  const sent = valuesSent(names, request);
  if (sent.some((each) => each.in === 'cookie' && each.declared)) return rememberCarried(arrival, session);
  if (credentials.heldBy(request).length > 0) return undefined;

  // A header is the last resort: unlike a cookie, it cannot be cleared from a visitor who has the same value.
  const [scheme, token] = sent.filter(({ name }) => name === 'authorization');
  if (token && /^bearer$/i.test(scheme?.value ?? '')) return credentials.remember(idOf(session), [token], []);
  if (credentials.declared || names.cookies.length > 0) return undefined;
  return rememberCarried(arrival, session, { names: namesInRequest(request) });
}

function clearsAll(given: Set<string>, head: ResponseHead): boolean {
  const cookies = head.headers.getSetCookie().map(readSetCookie);
  const isCleared = (name: string) => {
    const pieces = cookies.filter(
      ({ place }) => wholeNameOf(place.name) === name && !place.name.endsWith('.sig'),
    );
    return pieces.length > 0 && pieces.every(({ clears }) => clears);
  };
  return given.size > 0 && [...given].every(isCleared);
}

/** A sign-out page that answers a GET with a page may only be asking "Are you sure?". */
export function signsOut(
  context: Context,
  session: Session,
  request: RequestHead,
  head: ResponseHead,
): boolean {
  const acts = head.headers.get('location')
    ? request.method !== 'OPTIONS'
    : !SAFE_METHODS.includes(request.method);
  if (acts && head.status < 400 && isSignOutPath(context.settings, request.url)) return true;
  return clearsAll(context.credentials.marks.cookiesOf(idOf(session)), head);
}

/** A value that the host gives to a visitor too is not support's alone. */
export function watchVisitor({ context: { credentials, background }, request, visit }: Arrival): void {
  if (credentials.marks.isEmpty) return;
  visit.watch?.({
    onHead(head) {
      const stored = credentials.noteShared(request, head);
      if (stored) background.run('Noting a cookie that visitors share', () => stored);
    },
  });
}
