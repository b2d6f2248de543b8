// For a credential that no bridge can see, such as one in a socket's first message.
import { cut, LIMITS } from '@trustedlogin-node/protocol';
import { Trace } from '../activity/trace.ts';
import type { Context } from '../context.ts';
import { plainValue } from '../credentials/cookies.ts';
import type { LookUp, LookUpAnswer } from '../host.ts';
import { speaking } from '../languages/speak.ts';
import { type Ledger, liveGrant, openSessions } from '../ledger/ledger.ts';
import { forTenant, inScope } from '../tenant.ts';
import { keyOfGrant, keyOfSession } from '../tenant-key.ts';
import { noteUse, type Session, sessionAmong } from './sessions.ts';
import { tokenSessions } from './standing.ts';
import { newSupportUser } from './support-user.ts';
import { checkWithVendorIfStale } from './vendor-check.ts';

/** How long an unknown token waits for the store, in case another instance has just issued it. */
const LOOK_MS = 250;

const givingsOf = ({ credentials }: Context, token: unknown) =>
  typeof token === 'string'
    ? credentials.marks.find({ name: '', value: plainValue(token.replace(/^Bearer +/i, '')) })
    : [];

const isOurGrant = ({ settings }: Context, grantId: unknown) =>
  typeof grantId === 'string' && grantId.startsWith(`${settings.namespace}:`);

/** A grant does not say which of its sessions is asking, so it stands for them all. */
function sessionsOf(context: Context, ledger: Ledger, { token, grantId }: LookUp): Session[] {
  const givings = givingsOf(context, token);
  if (givings.length > 0) return [sessionAmong(context, ledger, tokenSessions([{ givings }])) ?? []].flat();
  const grant = liveGrant(context, ledger);
  return grant && grant.id === grantId
    ? openSessions(context, ledger).map((each) => ({ ledger, grant, ...each }))
    : [];
}

async function answerFor(site: Context, question: LookUp): Promise<LookUpAnswer> {
  await Promise.all([site.ready(), site.watch.catchUp()]);
  const [byToken] = tokenSessions([{ givings: givingsOf(site, question.token) }]);
  const scoped = inScope(site, byToken ? keyOfSession(byToken) : keyOfGrant(String(question.grantId)));
  await checkWithVendorIfStale(scoped);
  const sessions = sessionsOf(scoped, await scoped.ledger.read(), question);
  const [newest] = sessions;
  if (!newest) return { state: 'ended' };
  const context = await speaking(forTenant(scoped, newest.grant.tenant), {});
  const names = [...new Set(sessions.map(({ name }) => name))];
  const session = { ...newest, name: cut(names.join(', '), LIMITS.textLength) };
  const signal = AbortSignal.any(sessions.map(({ tokenHash }) => context.signals.of(tokenHash)));
  const trace = new Trace(context, session);
  await trace.note(context.site.settings.t('lookedUp'));
  noteUse(context, session);
  return signal.aborted
    ? { state: 'ended' }
    : { state: 'active', supportUser: newSupportUser(context, session, trace, signal) };
}

/** If support's token or grant cannot be checked or recorded, the answer is `ended`. Anyone else's gets `none`. */
export async function lookUp(context: Context, given: LookUp): Promise<LookUpAnswer> {
  const question: LookUp = Object(given);
  const isSupports = () =>
    isOurGrant(context, question.grantId) || givingsOf(context, question.token).length > 0;
  if (question.token && !isSupports()) await context.watch.lookBriefly(LOOK_MS);
  if (!isSupports()) return { state: 'none' };
  let answer: LookUpAnswer = { state: 'ended' };
  await context.background.run('Looking up a support user', async () => {
    answer = await answerFor(context, question);
  });
  return answer;
}
