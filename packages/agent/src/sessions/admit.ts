import { randomHex } from '@trustedlogin-node/crypto';
import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { Trace } from '../activity/trace.ts';
import { callHook } from '../call-hook.ts';
import type { Context } from '../context.ts';
import { foundInRequest } from '../credentials/choose.ts';
import { type Held, marksIn } from '../credentials/marks.ts';
import { forgetShared, issuedTo, remember } from '../credentials/remember.ts';
import { endExpired } from '../grants/end.ts';
import type { Admission, Awaitable, RequestHead, Visit } from '../host.ts';
import { addressOf, pathOf } from '../web/exchange.ts';
import { checkBasePath } from '../web/mistakes.ts';
import { refusal } from '../web/refusals.ts';
import { newsIn } from './answers.ts';
import { glanceAtUser } from './host-user.ts';
import { lineOf, tagNameOf } from './identify.ts';
import { noteUse, type Session, tokenHashOf } from './sessions.ts';
import { type HostAnswer, isOwnSupportUser, type Standing, standingOf } from './standing.ts';
import { supportUserOf } from './support-user.ts';
import { checkWithVendorIfStale } from './vendor-check.ts';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** With any of these, a GET can do more than read. */
const UNSAFE_HEADERS = ['upgrade', 'x-http-method-override', 'x-http-method', 'x-method-override'];

/** How long a visitor whom the host cannot name may wait for news of logins on other instances. */
const SECOND_LOOK_MS = 100;

/** The answer to a sign-out gets this long to arrive, though its session is over. */
const FAREWELL_MS = 2 * SECOND_MS;

interface Arrival {
  context: Context;
  request: RequestHead;
  visit: Visit;
  user: HostAnswer;
}

async function onlyReads({ context, request: { method, headers, url }, visit }: Arrival): Promise<boolean> {
  const verdict = await callHook('isRead', () => visit.isRead?.()).catch((error) => {
    context.warnOnce(
      'isRead',
      `The isRead hook failed, so the request counts as a change. ${messageOf(error)}`,
    );
    return false;
  });
  if (typeof verdict === 'boolean') return verdict;
  return (
    SAFE_METHODS.includes(method) &&
    UNSAFE_HEADERS.every((name) => !headers.get(name)) &&
    !/[?&]_method=/.test(url)
  );
}

const isPrefetch = ({ headers }: RequestHead): boolean =>
  Boolean(headers.get('next-router-prefetch')) ||
  ['sec-purpose', 'purpose'].some((name) => headers.get(name)?.includes('prefetch'));

const lineFor = ({ context, request, visit }: Arrival) => ({
  address: addressOf(context.settings, request, visit),
  method: request.method,
  path: pathOf(request.url),
});

const recordRefused = (arrival: Arrival, session: Session, reads: Awaitable<boolean>) =>
  arrival.context.background.run('Recording a refused request', async () =>
    new Trace(arrival.context, session).open({ ...lineFor(arrival), status: 403 }, !(await reads)),
  );

/** Takes support's credentials out of the host and the browser, as far as a request can. */
export async function refuseEnded(
  { context, request, visit }: Omit<Arrival, 'user'>,
  { signOut, staleCookies }: Standing & { is: 'refused' },
): Promise<Response> {
  const { settings, background } = context;
  if (signOut)
    await background.run('Signing the support user out', () => callHook('signOut', () => visit.signOut?.()));
  await background.run('Ending expired access', () => endExpired(context));
  return refusal(settings, request, 'access_ended', staleCookies);
}

/** The host naming its support user shows what it knows them by, also in a session that began before an upgrade. */
function noteRecognition({ context, request, user, visit }: Arrival, session: Session, held: Held[]): void {
  if (!isOwnSupportUser(context.settings, user)) return;
  const unseen = held.length === 0;
  // What came out of sight once may do so again.
  const incomplete =
    !visit.watch || visit.blind || (unseen && !issuedTo(session.ledger, session.tokenHash)?.marks.length);
  const saved = remember(context, session.tokenHash, {
    ...(unseen && foundInRequest(request)),
    recognised: true,
    incomplete,
  });
  if (saved) context.background.run("Remembering the host's session", () => saved);
}

async function admitSupport(arrival: Arrival, session: Session, held: Held[]): Promise<Admission> {
  const { context, request, visit, user } = arrival;
  const { settings, admitted } = context;
  const reads = await onlyReads(arrival);
  if (session.grant.readOnly && !reads) {
    await recordRefused(arrival, session, reads);
    return { response: refusal(settings, request, 'read_only') };
  }
  const trace = new Trace(context, session);
  const supportUser = supportUserOf(context, session, trace);
  await trace.open({ ...lineFor(arrival), prefetch: (reads && isPrefetch(request)) || undefined }, !reads);
  const { signal } = supportUser;
  if (signal.aborted) {
    trace.answered(403);
    return { response: refusal(settings, request, 'access_ended') };
  }
  noteUse(context, session);
  noteRecognition(arrival, session, held);

  let signingOut = false;
  visit.watch?.({
    private: true,
    onHead(head) {
      trace.answered(head.status, head);
      const news = newsIn(context, session, { request, held, user }, head);
      signingOut = news.left === true;
      return remember(context, session.tokenHash, news);
    },
  });
  const tag = randomHex(16);
  // Only for a bridge that will close it.
  if (visit.watch) admitted.set(tag, { supportUser, line: lineOf(request) });
  return {
    supportUser,
    tag: [tagNameOf(context), tag],
    close: () => admitted.delete(tag),
    record: (status) => trace.answered(status),
    onEnd(cut) {
      const listener = () => (signingOut ? setTimeout(cut, FAREWELL_MS).unref() : cut());
      if (signal.aborted) listener();
      else signal.addEventListener('abort', listener, { once: true });
      return () => signal.removeEventListener('abort', listener);
    },
  };
}

async function judge(arrival: Arrival): Promise<Admission> {
  const { context, request, visit, user } = arrival;
  await context.ready();
  await checkWithVendorIfStale(context);
  const standing = standingOf(context, await context.ledger.read(), request, user);
  if (standing.is === 'support') return admitSupport(arrival, standing.session, standing.held);
  if (standing.is === 'refused') {
    const { session } = standing;
    if (session) await recordRefused(arrival, session, onlyReads(arrival));
    return { response: await refuseEnded(arrival, standing) };
  }
  if (standing.leaving) await remember(context, standing.leaving.tokenHash, { left: true });
  visit.watch?.({ cookies: standing.staleCookies, private: standing.staleCookies.length > 0 });
  return {};
}

/** Judges one of the host's own requests. Only one that shows a sign of support costs a store read, or can be refused. */
export async function admit(context: Context, request: RequestHead, visit: Visit): Promise<Admission> {
  const { settings, ledger, watch } = context;
  const isMarked = () => ledger.known !== undefined && marksIn(ledger.known).heldBy(request).length > 0;
  let suspected = false;
  try {
    suspected = tokenHashOf(settings, request) !== undefined;
    if (request.url.includes(settings.path)) checkBasePath(context, request.url);
    const mayBeSignedIn = request.headers.get('cookie') || request.headers.get('authorization');
    if (mayBeSignedIn && !suspected) await watch.firstLook();
    suspected ||= isMarked();
    const asks = suspected || settings.users !== undefined;
    const user = asks ? await glanceAtUser(visit) : undefined;
    if (mayBeSignedIn && asks && !suspected && user === undefined) await watch.lookBriefly(SECOND_LOOK_MS);
    suspected ||= isOwnSupportUser(settings, user) || (asks && user === undefined && isMarked());
    if (suspected) return await judge({ context, request, visit, user });

    if (ledger.known && !marksIn(ledger.known).isEmpty) {
      visit.watch?.({
        onHead(head) {
          const saved = forgetShared(context, request, head);
          if (saved) context.background.run('Forgetting a cookie that visitors share', () => saved);
        },
      });
    }
    return {};
  } catch (error) {
    context.log.error(`A request could not be checked or recorded. ${messageOf(error)}`);
    return suspected ? { response: refusal(settings, request, 'unavailable') } : {};
  }
}
