import { localPath } from '@trustedlogin-node/protocol';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { forbidden } from '../refusal.ts';
import type { User } from '../users/users.ts';
import { leaveNote } from '../web/cookies.ts';
import { goTo } from '../web/pages.tsx';

const MAX_COOKIE_PATH = 1500;
const STEPS = {
  code: '/sign-in/code',
  passkey: '/sign-in/code',
  enrolment: '/account/two-step',
  'passkey-enrolment': '/account/passkeys',
};

/**
 * Redirects to the step of signing in that is due. The URL to return to goes in a cookie, as it may hold an access
 * key.
 */
export function askToSignIn(request: FastifyRequest, reply: FastifyReply): FastifyReply {
  if (request.method === 'GET' && localPath.max(MAX_COOKIE_PATH).safeParse(request.url).success)
    leaveNote(reply, 'next', request.url);
  const owes = request.session?.owes;
  return goTo(reply, owes ? STEPS[owes] : '/sign-in');
}

export function currentUser(request: FastifyRequest): User {
  if (!request.user) throw forbidden('Sign in first.');
  return request.user;
}

/** Routes that exist only behind `guard`, which throws or answers to turn a request away. */
export function guarded(
  parent: FastifyInstance,
  guard: (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>,
  routes: (scope: FastifyInstance) => void,
): void {
  parent.register(async (scope) => {
    scope.addHook('onRequest', guard);
    routes(scope);
  });
}

export const forSignedIn = (pages: FastifyInstance, routes: (scope: FastifyInstance) => void): void =>
  guarded(pages, async (request, reply) => (request.user ? undefined : askToSignIn(request, reply)), routes);
