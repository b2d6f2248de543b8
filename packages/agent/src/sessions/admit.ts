import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { recordRequest } from '../activity/log.ts';
import type { Context } from '../context.ts';
import { foundInRequest } from '../credentials/choose.ts';
import { type Held, marksIn } from '../credentials/marks.ts';
import { forgetShared, issuedTo, remember } from '../credentials/remember.ts';
import { callHook } from '../deadline.ts';
import { endExpired } from '../grants/end.ts';
import type { Admission, RequestHead, Visit } from '../host.ts';
import { addressOf, pathOf } from '../web/exchange.ts';
import { refusal } from '../web/refusals.ts';
import { newsIn } from './answers.ts';
import { glanceAtUser } from './host-user.ts';
import { type Session, tokenHashOf } from './sessions.ts';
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

const putOnRecord = (
  { context, request, visit }: Arrival,
  session: Session,
  reads: boolean,
  status?: number,
) =>
  recordRequest(context, session.grant.id, {
    name: session.name,
    address: addressOf(context.settings, request, visit),
    method: request.method,
    path: pathOf(request.url),
    changes: !reads,
    status,
  });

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
  const incomplete = !visit.watch || (unseen && !issuedTo(session.ledger, session.tokenHash)?.marks.length);
  const saved = remember(context, session.tokenHash, {
    ...(unseen && foundInRequest(request)),
    recognised: true,
    incomplete,
  });
  if (saved) context.background.run("Remembering the host's session", () => saved);
}

async function admitSupport(arrival: Arrival, session: Session, held: Held[]): Promise<Admission> {
  const { context, request, visit, user } = arrival;
  const { settings, background } = context;
  const reads = await onlyReads(arrival);
  if (session.grant.readOnly && !reads) {
    await background.run('Recording a refused request', () => putOnRecord(arrival, session, reads, 403));
    return { response: refusal(settings, request, 'read_only') };
  }
  const supportUser = supportUserOf(context, session);
  const entry = await putOnRecord(arrival, session, reads);
  const { signal } = supportUser;
  if (signal.aborted) {
    entry.answered(403);
    return { response: refusal(settings, request, 'access_ended') };
  }
  noteRecognition(arrival, session, held);

  let signingOut = false;
  visit.watch?.({
    private: true,
    onHead(head) {
      entry.answered(head.status);
      const news = newsIn(context, session, { request, held, user }, head);
      signingOut = news.left === true;
      return remember(context, session.tokenHash, news);
    },
  });
  return {
    supportUser,
    record: entry.answered,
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
  const { background } = context;
  await context.ready;
  await checkWithVendorIfStale(context);
  const standing = standingOf(context, await context.ledger.read(), request, user);
  if (standing.is === 'support') return admitSupport(arrival, standing.session, standing.held);
  if (standing.is === 'refused') {
    const { session } = standing;
    if (session)
      await background.run('Recording a refused request', async () =>
        putOnRecord(arrival, session, await onlyReads(arrival), 403),
      );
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
