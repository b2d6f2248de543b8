// A request of an open session: it is judged for read-only access, put on record, and followed until its end.
import { randomHex } from '@trustedlogin-node/crypto';
import { messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { Trace } from '../activity/trace.ts';
import { callHook } from '../call-hook.ts';
import { queryOf } from '../credentials/values.ts';
import type { Admission, RequestHead } from '../host.ts';
import { isOwnTenant, tenantOf } from '../tenant.ts';
import { type Arrival, addressOf, pathOf, SAFE_METHODS } from '../web/exchange.ts';
import { type RefusalCode, refusal } from '../web/refusals.ts';
import { rememberCarried, rememberGiven, rememberRecognised, signsOut } from './answers.ts';
import { requestLineOf, tagNameOf } from './identify.ts';
import { cookieOf, endSessions, noteUse, type Session } from './sessions.ts';
import { newSupportUser } from './support-user.ts';

/** With any of these, a GET can do more than read. */
const UNSAFE_HEADERS = ['upgrade', 'x-http-method-override', 'x-http-method', 'x-method-override'];

/** The answer to a sign-out gets this long to arrive, though its session is over. */
const FAREWELL_MS = 2 * SECOND_MS;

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
    // Query parsers also read `_method[]` and `[_method]` as that name.
    ![...queryOf(url).keys()].some((name) => /^\[?_method($|[[\]])/.test(name))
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

export const recordRefused = (
  arrival: Arrival,
  session: Session,
  { reads, action }: { reads?: boolean; action?: string } = {},
) =>
  arrival.context.background.run('Recording a refused request', async () =>
    new Trace(arrival.context, session).open(
      { ...lineFor(arrival), action, status: 403 },
      !(reads ?? (await onlyReads(arrival))),
    ),
  );

/** A request that belongs to no tenant passes. If `tenantOf` fails, the request is refused. */
async function isInOwnTenant({ context, visit }: Arrival, { grant }: Session): Promise<boolean> {
  try {
    if (!visit.tenantOf && grant.tenant) throw new Error('This bridge has none.');
    const tenant = await tenantOf(context, visit);
    return !tenant || isOwnTenant(grant, tenant.id);
  } catch (error) {
    context.warnOnce('tenantOf', `The tenantOf hook failed, so support was refused. ${messageOf(error)}`);
    return false;
  }
}

/** Whatever the answer gives is support's. Gives a function that says whether the answer was a sign-out. */
export function watchSupport(
  { context, request, visit }: Arrival,
  session: Session,
  trace?: Trace,
): () => boolean {
  let signedOut = false;
  visit.watch?.({
    private: true,
    editCookies: (head) => [
      ...head.headers.getSetCookie(),
      ...(signsOut(context, session, request, head) ? [cookieOf(context.settings, '')] : []),
    ],
    onHead(head) {
      trace?.answered(head.status, head);
      signedOut = signsOut(context, session, request, head);
      const stored = rememberGiven(context, session, head);
      return signedOut
        ? Promise.all([stored, endSessions(context, [session.tokenHash])]).then(() => {})
        : stored;
    },
  });
  return () => signedOut;
}

/** `recognised` if the host has named its support user for this request. */
export async function admitSupport(
  arrival: Arrival,
  session: Session,
  recognised: boolean,
): Promise<Admission> {
  const { context, request, visit } = arrival;
  const { settings, admitted } = context;
  const trace = new Trace(context, session);
  const reads = await onlyReads(arrival);
  const refuse = async (code: RefusalCode, action?: string) => {
    await recordRefused(arrival, session, { reads, action });
    watchSupport(arrival, session);
    return { response: refusal(settings, request, code) };
  };
  if (!(await isInOwnTenant(arrival, session)))
    return refuse('wrong_tenant', context.site.settings.t('wrongTenantAction'));
  if (session.grant.readOnly && !reads) return refuse('read_only');
  const supportUser = newSupportUser(context, session, trace);
  await Promise.all([
    trace.open({ ...lineFor(arrival), prefetch: (reads && isPrefetch(request)) || undefined }, !reads),
    recognised ? rememberRecognised(arrival, session) : visit.blind && rememberCarried(arrival, session),
  ]);
  const { signal } = supportUser;
  const hasSignedOut = watchSupport(arrival, session, trace);
  if (signal.aborted) {
    trace.answered(403);
    return { response: refusal(settings, request, 'access_ended') };
  }
  noteUse(context, session);

  const tag = randomHex(16);
  // Only a bridge that can watch the answer calls `close`, which removes this entry.
  if (visit.watch) admitted.set(tag, { supportUser, line: requestLineOf(request) });
  return {
    supportUser,
    tag: [tagNameOf(context), tag],
    close: () => admitted.delete(tag),
    record: (status) => trace.answered(status),
    onEnd(cut) {
      const listener = () => (hasSignedOut() ? setTimeout(cut, FAREWELL_MS).unref() : cut());
      if (signal.aborted) listener();
      else signal.addEventListener('abort', listener, { once: true });
      return () => signal.removeEventListener('abort', listener);
    },
  };
}
