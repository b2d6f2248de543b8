import { cut, LIMITS } from '@trustedlogin-node/protocol';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { forbidden } from '../refusal.ts';
import { takesPasskeys } from '../users/passkeys.ts';
import type { Proof, Session } from '../users/sessions.ts';
import { closeSession, findSession, openSession, sessionIdOf } from '../users/sessions.ts';
import type { User } from '../users/users.ts';
import { hasSecondStep } from '../users/users.ts';
import { readCookie, takeNote, writeCookie } from '../web/cookies.ts';
import { goTo } from '../web/pages.tsx';
import type { Site } from '../web/site.ts';
/** An account under single sign-on may not use a password, or it would outlive its removal at the identity provider. */
export const mayUsePassword = ({ sso }: Site, user: User, ssoRequired: boolean | undefined): boolean =>
  !sso || user.passwordKept || !(user.linked || ssoRequired);

/** Whether the user may sign in without the identity provider, by password or by passkey. */
export const maySignInHere = async (site: Site, user: User): Promise<boolean> =>
  mayUsePassword(site, user, await site.sso?.isRequired());

async function owedBy(site: Site, { user, secondStep }: Session): Promise<Session['owes']> {
  const demand = await site.demandOn(user);
  const needsPasskey = demand === 'passkey' && takesPasskeys(site.service);
  if (needsPasskey && user.hasPasskey) return secondStep === 'passkey' ? undefined : 'passkey';
  if (hasSecondStep(user) && !secondStep) return 'code';
  if (needsPasskey) return 'passkey-enrolment';
  return demand !== 'nothing' && !hasSecondStep(user) ? 'enrolment' : undefined;
}

/** Works out on each request what the session still owes, so that a new rule for signing in applies at once. */
export async function loadSession(request: FastifyRequest): Promise<void> {
  const { site } = request.server;
  const token = readCookie(request, 'session');
  const session = token && (await findSession(site.service, token));
  if (!session || (session.method !== 'sso' && !(await maySignInHere(site, session.user)))) return;
  session.owes = await owedBy(site, session);
  request.session = session;
  request.user = session.owes ? null : session.user;
}

export async function endSession({ session, server }: FastifyRequest): Promise<void> {
  const { service } = server.site;
  if (session) await closeSession(service, session.user, sessionIdOf(service, session.token));
}

/** Each step of signing in gets a new token, so that one planted or seen earlier is worth nothing. */
export async function startSession(
  reply: FastifyReply,
  user: User,
  proof: Proof = { method: 'password' },
): Promise<void> {
  const { request } = reply;
  const session = await openSession(reply.server.site.service, user, proof, {
    replaces: request.session?.token,
    address: request.ip,
    userAgent: cut(request.headers['user-agent'] ?? '', LIMITS.textLength),
  });
  writeCookie(reply, 'session', session.token);
  request.session = session;
}

/** After a change that ended all of the user's sessions, gives this browser a new one with the same expiry. */
export const renewSession = (
  reply: FastifyReply,
  user: User,
  secondStep?: Proof['secondStep'],
): Promise<void> => {
  const { method = 'password', secondStep: earlier, expiresAt } = reply.request.session ?? {};
  return startSession(reply, user, { method, secondStep: secondStep ?? earlier, expiresAt });
};

/** The session, if it has passed every second step that its user has, and so may add another. */
export const enrolling = ({ session }: FastifyRequest): Session | undefined =>
  session && session.owes !== 'code' && session.owes !== 'passkey' ? session : undefined;

/** Goes on to the page that led to signing in. If a step is still owed, that page's guard asks for it. */
export const resume = (reply: FastifyReply): FastifyReply => goTo(reply, takeNote(reply, 'next') ?? '/');

/** A body can take half a minute to arrive, and its sender may have been shut out meanwhile. */
export async function requireSameSession({ method, session, server }: FastifyRequest): Promise<void> {
  if (method === 'POST' && session && !(await findSession(server.site.service, session.token)))
    throw forbidden('Your sign-in has ended. Sign in again.');
}
