// Logins that wait for the customer. They live in the ledger, so that every instance sees each step once.

import { randomHex, sha256Hex } from '@trustedlogin-node/crypto';
import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { loginOf, recordLogin } from '../activity/log.ts';
import type { Context } from '../context.ts';
import { AgentError } from '../errors.ts';
import type { Entrant, Grant, Here, Ledger, LoginRequest } from '../ledger/ledger.ts';
import { infoOf, liveGrant, shortIdOf } from '../ledger/ledger.ts';
import { notifyCustomer } from '../notify.ts';
import { reportFailure } from './failures.ts';

const MOST_REQUESTS = 20;
/** A browser has at least this long to hear of an answer that came at the last moment. */
const ANSWER_MS = 2 * MINUTE_MS;

/** Those of the live grant that have not lapsed, answered or not. */
export const requestsIn = (here: Here, ledger: Ledger): LoginRequest[] =>
  liveGrant(here, ledger)?.requests.filter(({ until }) => until > here.clock()) ?? [];

export const unansweredIn = (here: Here, ledger: Ledger): LoginRequest[] =>
  requestsIn(here, ledger).filter(({ approvedBy, denied }) => approvedBy === undefined && !denied);

export const unusedIn = (here: Here, ledger: Ledger): LoginRequest[] =>
  requestsIn(here, ledger).filter(({ approvedBy }) => approvedBy !== undefined);

/** Gives the token for the browser, or nothing if the grant ended meanwhile. It replaces that browser's earlier request. */
export async function addRequest(
  context: Context,
  grant: Grant,
  entrant: Entrant,
  replaced: string | undefined,
): Promise<string | undefined> {
  const token = randomHex(32);
  const until = context.clock() + context.settings.approvalMinutes * MINUTE_MS;
  const added = await context.ledger.update((ledger) => {
    const live = liveGrant(context, ledger);
    if (live?.id !== grant.id) return false;
    const others = live.requests.filter(({ tokenHash }) => tokenHash !== replaced);
    // The newest last, so that a new one never takes the place of the button that the customer is about to press.
    live.requests = [...others, { ...entrant, tokenHash: sha256Hex(token), until }].slice(-MOST_REQUESTS);
    return true;
  });
  if (!added) return undefined;
  const { name, address, reason = '' } = entrant;
  context.events.emit('login_requested', { grant: infoOf(grant), name, address, reason });
  notifyCustomer(context, 'request', grant, { ...entrant, until });
  return token;
}

/** Tells the vendor, whose audit has this login as allowed, that nobody came in by it. */
function reportUnused(
  context: Context,
  grant: Grant,
  request: LoginRequest,
  reason: 'denied' | 'request_lapsed',
): Promise<void> {
  return context.background.briefly('Reporting a failed login', () =>
    reportFailure(context, { ...request, grant }, reason),
  );
}

export type Answer = 'approve' | 'deny' | 'withdraw';

/** The first answer stands, though an unused approval can be withdrawn. An approval is on record with its login. */
export async function answerRequest(
  context: Context,
  id: string | null,
  by: string,
  answer: Answer,
): Promise<void> {
  const approved = answer === 'approve';
  const answered = await context.ledger.update((ledger) => {
    const open = (answer === 'withdraw' ? unusedIn : unansweredIn)(context, ledger);
    const request = open.find((each) => shortIdOf(each) === id);
    const grant = liveGrant(context, ledger);
    if (!request || !grant) return undefined;
    Object.assign(request, approved ? { approvedBy: by } : { approvedBy: undefined, denied: true });
    request.until = Math.max(request.until, context.clock() + ANSWER_MS);
    return { request, grant };
  });
  if (!answered) throw new AgentError('request_over', 'The request has lapsed or was answered already.');
  if (approved) return;
  const { request, grant } = answered;
  context.events.emit('login_refused', { address: request.address, reason: 'denied' });
  await Promise.all([
    context.background.briefly('Recording a denial', () =>
      recordLogin(context, grant.id, { ...loginOf(request), refused: true, decidedBy: by }),
    ),
    reportUnused(context, grant, request, 'denied'),
  ]);
}

/** Drops lapsed requests. Only the instance whose write removed one reports it, so it is reported once. */
export async function sweepRequests(context: Context): Promise<void> {
  const { grant, lapsed } = await context.ledger.update((ledger) => {
    const grant = liveGrant(context, ledger);
    const open = requestsIn(context, ledger);
    const lapsed = grant?.requests.filter((each) => !open.includes(each) && !each.denied) ?? [];
    if (grant) grant.requests = open;
    return { grant, lapsed };
  });
  if (grant) await Promise.all(lapsed.map((each) => reportUnused(context, grant, each, 'request_lapsed')));
}

/** If an approval is used several times, even on different instances, only one call gets `true`. */
export const spendApproval = (context: Context, request: LoginRequest): Promise<boolean> =>
  context.ledger.update((ledger) => {
    const live = liveGrant(context, ledger);
    const found = requestsIn(context, ledger).find(({ tokenHash }) => tokenHash === request.tokenHash);
    if (!live || found?.approvedBy === undefined) return false;
    live.requests = live.requests.filter((each) => each !== found);
    return true;
  });
