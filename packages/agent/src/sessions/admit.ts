import { messageOf } from '@trustedlogin-node/protocol';
import { recordActivity } from '../activity/log.ts';
import type { Context } from '../context.ts';
import { callHook } from '../deadline.ts';
import { endExpired } from '../grants/end.ts';
import type { Admission, RequestHead, Visit } from '../host.ts';
import { isOwnSupportUser, siteUserOf } from '../web/access.ts';
import { addressOf, pathOf } from '../web/exchange.ts';
import { messagePage } from '../web/pages.tsx';
import { clearedCookie, findSession, supportUserOf, tokenOf } from './sessions.ts';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** With any of these, a GET can do more than read. */
const UNSAFE_HEADERS = ['upgrade', 'x-http-method-override', 'x-http-method', 'x-method-override'];

const onlyReads = ({ method, headers }: RequestHead): boolean =>
  SAFE_METHODS.includes(method) && UNSAFE_HEADERS.every((name) => !headers.get(name));

/** A host whose own lookup fails knows nobody either, so its request goes on untouched. */
async function hasHostSupportSession({ settings }: Context, visit: Visit): Promise<boolean> {
  if (!settings.users) return false;
  return isOwnSupportUser(settings, await siteUserOf(visit).catch(() => undefined));
}

async function refuseEnded(context: Context, visit: Visit): Promise<Admission> {
  const { settings, background } = context;
  await background.run('Signing the support user out', async () => {
    if (await hasHostSupportSession(context, visit)) await callHook('signOut', () => visit.signOut?.());
  });
  await background.run('Ending expired access', () => endExpired(context));
  return { response: messagePage(settings, 403, 'endedHeading', 'ended', clearedCookie(settings)) };
}

async function admitSupportUser(
  context: Context,
  request: RequestHead,
  visit: Visit,
  token: string,
): Promise<Admission> {
  const { settings } = context;
  const at = context.clock();
  const session = findSession(await context.ledger.read(), token, at);
  if (!session) return refuseEnded(context, visit);

  const { grant, name } = session;
  const entry = {
    at,
    name,
    address: addressOf(settings, request, visit),
    method: request.method,
    path: pathOf(request.url),
  };
  const record = (status: number) => {
    context.background.run('Recording a support request', () =>
      recordActivity(context, grant.id, 'requests', { ...entry, status }),
    );
  };
  if (grant.readOnly && !onlyReads(request)) {
    record(403);
    return { response: messagePage(settings, 403, 'readOnlyHeading', 'readOnlyRefused') };
  }
  return { supportUser: supportUserOf(context, session), record };
}

/** Judges one of the host's own requests. Only a request with our cookie costs a store read. */
export async function admit(context: Context, request: RequestHead, visit: Visit): Promise<Admission> {
  const { settings } = context;
  try {
    const token = tokenOf(settings, request);
    if (token) return await admitSupportUser(context, request, visit, token);
    // Dropping our cookie must not leave a support user with an unwatched session of the host's.
    return (await hasHostSupportSession(context, visit)) ? await refuseEnded(context, visit) : {};
  } catch (error) {
    context.log.error(`A support user's request could not be checked. ${messageOf(error)}`);
    return { response: messagePage(settings, 503, 'errorHeading', 'site_error') };
  }
}
