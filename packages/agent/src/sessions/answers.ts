// What the host's answers to a support user say about their session.
import type { Context } from '../context.ts';
import { foundLater } from '../credentials/choose.ts';
import type { Held } from '../credentials/marks.ts';
import { issuedTo } from '../credentials/remember.ts';
import { readSetCookie } from '../credentials/set-cookie.ts';
import type { RequestHead, ResponseHead } from '../host.ts';
import type { Issued } from '../ledger/ledger.ts';
import { isSignIn, isSignOut } from './host-paths.ts';
import type { Session } from './sessions.ts';
import type { HostAnswer } from './standing.ts';

function clearsAll(held: Held[], { headers }: ResponseHead): boolean {
  const cleared = headers
    .getSetCookie()
    .map(readSetCookie)
    .filter(({ clears }) => clears);
  return held.length > 0 && held.every(({ cookie }) => cleared.some(({ name }) => name === cookie));
}

/** The credentials that an answer hands out, and whether it ends the session. */
export function newsIn(
  { settings }: Context,
  { ledger, tokenHash }: Session,
  { request, held, user }: { request: RequestHead; held: Held[]; user: HostAnswer },
  head: ResponseHead,
): Partial<Issued> {
  const found = foundLater(head, issuedTo(ledger, tokenHash));
  const signsIn = found.marks.length > 0;
  // Someone proved who they are with a password of their own, so the new session is theirs.
  if (
    signsIn &&
    user === null &&
    request.method === 'POST' &&
    head.status < 400 &&
    isSignIn(settings, request.url)
  )
    return { left: true };
  const signsOut = head.status < 400 && request.method !== 'OPTIONS' && isSignOut(settings, request.url);
  return { ...found, left: signsOut || (!signsIn && clearsAll(held, head)) };
}
