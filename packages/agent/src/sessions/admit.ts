import { messageOf } from '@trustedlogin-node/protocol';
import type { Context } from '../context.ts';
import type { Held } from '../credentials/credentials.ts';
import { carriesValues } from '../credentials/values.ts';
import type { Admission, Awaitable, RequestHead, Visit } from '../host.ts';
import { speaking } from '../languages/speak.ts';
import { forTenant, inScope } from '../tenant.ts';
import { keyOfSession } from '../tenant-key.ts';
import type { Arrival } from '../web/exchange.ts';
import { checkBasePath } from '../web/mistakes.ts';
import { refusal } from '../web/refusals.ts';
import { admitSupport, recordRefused } from './admit-support.ts';
import { watchVisitor } from './answers.ts';
import { readStanding } from './claim.ts';
import { glanceAtUser } from './host-user.ts';
import { sessionAmong } from './sessions.ts';
import { type HostAnswer, namesSupport, needsLedger, type Standing, standingOf } from './standing.ts';
import { turnAway, withholdCredentials } from './turn-away.ts';

/** How long a visitor whom the host cannot name may wait for news of logins on other instances. */
const SECOND_LOOK_MS = 100;

const mayBeSignedIn = ({ credentials }: Context, request: RequestHead): boolean =>
  carriesValues(credentials.names, request);

/** Whether the host could name its support user for this request. */
function isWorthAsking(context: Context, request: RequestHead): boolean {
  const { hostSignsIn, declared } = context.credentials;
  return hostSignsIn && (!declared || mayBeSignedIn(context, request));
}

const showsNoSign = ({ context, request }: Arrival): boolean =>
  context.watch.hasLooked &&
  !request.url.includes(context.settings.path) &&
  standingOf(context, undefined, request, undefined).is === 'visitor';

/** A session that is still open hears of a request that brought one of its values and was refused. */
async function recordStray(arrival: Arrival, strays: Held[]): Promise<void> {
  const ids = strays.flatMap(({ givings }) => givings.map(({ session }) => session));
  if (ids.length === 0) return;
  const scoped = inScope(arrival.context, keyOfSession(ids[0] ?? ''));
  const session = sessionAmong(scoped, await scoped.ledger.read(), ids);
  if (session) await recordRefused({ ...arrival, context: forTenant(scoped, session.grant.tenant) }, session);
}

async function judgeByLedger(
  { context: site, request, visit }: Arrival,
  user: HostAnswer,
): Promise<Admission> {
  await site.ready();
  const { context: claimed, standing } = await readStanding(site, request, user, {
    checkingWithVendor: true,
  });
  if (standing.is === 'visitor') return {};
  const context = await speaking(claimed, { user, request });
  const arrival = { context, request, visit };
  if (standing.is === 'support')
    return admitSupport(arrival, standing.session, namesSupport(context.settings, user));
  if (standing.is === 'refused') await recordStray(arrival, standing.strays);
  return { response: await turnAway(arrival, standing) };
}

/** `asked` holds the host's answer for a request that has just been searched, and showed no sign of support. */
async function judgeInFull(arrival: Arrival, asked?: { user: Awaitable<HostAnswer> }): Promise<Admission> {
  const { context, request, visit } = arrival;
  const { settings, watch } = context;
  let suspected = false;
  let user: HostAnswer;
  try {
    if (request.url.includes(settings.path) && !context.host.hasTenants) checkBasePath(context, request.url);
    if (!watch.hasLooked && mayBeSignedIn(context, request)) await watch.firstLook();
    let standing: Standing = asked ? { is: 'visitor' } : standingOf(context, undefined, request, undefined);
    suspected = standing.is !== 'visitor';
    const asks = suspected || isWorthAsking(context, request);
    user = asks ? await (asked ? asked.user : glanceAtUser(visit)) : undefined;
    const isUnsure = asks && !suspected && user === undefined && mayBeSignedIn(context, request);
    if (isUnsure) await watch.lookBriefly(SECOND_LOOK_MS);
    if (suspected || isUnsure || namesSupport(settings, user))
      standing = standingOf(context, undefined, request, user);
    suspected = standing.is !== 'visitor';
    if (needsLedger(standing)) return await judgeByLedger(arrival, user);
    if (standing.is === 'doubtful') return { response: await turnAway(arrival, standing) };
    watchVisitor(arrival);
    return {};
  } catch (error) {
    context.log.error(`A request could not be checked or recorded. ${messageOf(error)}`);
    if (!suspected) return {};
    withholdCredentials(arrival);
    return {
      response: refusal((await speaking(context, { user, request })).settings, request, 'unavailable'),
    };
  }
}

/**
 * Judges one of the host's own requests. Only one that shows a sign of support costs a store read, or can be refused.
 * Nearly all show none: if nothing has to be waited for either, it gives nothing, and the host goes on at once.
 */
export function admit(context: Context, request: RequestHead, visit: Visit): Promise<Admission> | undefined {
  const arrival = { context, request, visit };
  let asked: { user: Awaitable<HostAnswer> } | undefined;
  try {
    if (!showsNoSign(arrival)) return judgeInFull(arrival);
    if (isWorthAsking(context, request)) {
      const user = glanceAtUser(visit);
      asked = { user };
      if (user === undefined || user instanceof Promise || namesSupport(context.settings, user))
        return judgeInFull(arrival, asked);
    }
    watchVisitor(arrival);
    return undefined;
  } catch {
    return judgeInFull(arrival, asked);
  }
}
