import { messageOf, RemoteError } from '@trustedlogin-node/protocol';
import {
  conflict,
  currentUser,
  forbidden,
  forSignedIn,
  goTo,
  leaveNote,
  parseInput,
  Refusal,
  resume,
  startSession,
  takeNote,
} from '@trustedlogin-node/service';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { userOfClaims } from './accounts.ts';
import type { Pending } from './oidc.ts';

const ADVICE = new Map(
  Object.entries({
    invalid_client: 'Check TL_OIDC_CLIENT_ID and TL_OIDC_CLIENT_SECRET.',
    unauthorized_client: 'Allow this client the authorization code flow.',
    invalid_scope: 'Check TL_OIDC_SCOPE.',
    OAUTH_JWT_TIMESTAMP_CHECK_FAILED: 'The clocks differ by more than 30 seconds.',
  }),
);

const failed =
  (request: FastifyRequest) =>
  (error: unknown): never => {
    const { error: sent, code: own, status, cause } = Object(error);
    // The provider's description may quote anything, so only its code is kept.
    const code = [
      // Keycloak calls a wrong secret `unauthorized_client`.
      status === 401 && 'invalid_client',
      sent ?? cause?.[0]?.parameters?.error,
      cause?.code,
      own,
    ].find((each) => /^\w{1,60}$/.test(each || ''));
    if (code === 'access_denied')
      throw forbidden(
        'You, or your identity provider, declined this sign-in. Start again if that was a mistake.',
      );
    request.log.warn(
      { code, reason: messageOf(cause instanceof RemoteError ? cause : error), advice: ADVICE.get(code) },
      'single sign-on failed',
    );
    throw new Refusal(
      502,
      'unavailable',
      'Single sign-on did not complete. Try again; if it keeps failing, the log has the cause.',
    );
  };

/** What the browser keeps, encrypted, while it is away. */
type Note = Pending & { invitation?: string; linkingSession?: string };

export function ssoPages(pages: FastifyInstance, connector: Connector): void {
  const { sso, publicUrl } = connector.settings;
  if (!sso) return;
  const redirectUri = `${publicUrl}/sso/callback`;

  const leave = async (reply: FastifyReply, purpose: Omit<Note, keyof Pending>) => {
    const { beginSignIn } = await import('./oidc.ts');
    const { url, pending } = await beginSignIn(sso, redirectUri).catch(failed(reply.request));
    leaveNote(reply, 'sso', JSON.stringify({ ...pending, ...purpose }));
    return reply.header('cache-control', 'no-store').redirect(url, 303);
  };

  pages.get('/sso', (_request, reply) => leave(reply, {}));
  pages.post('/sso/join', (request, reply) =>
    leave(reply, { invitation: parseInput(z.object({ token: z.string().max(100) }), request.body).token }),
  );
  forSignedIn(pages, (signedIn) => {
    signedIn.post('/sso/link', (request, reply) => {
      if (currentUser(request).linked) throw conflict('Your account is linked already.');
      return leave(reply, { linkingSession: request.session?.token });
    });
  });

  pages.get('/sso/callback', async (request, reply) => {
    const kept = takeNote(reply, 'sso');
    if (!kept)
      throw forbidden('This sign-in was not started in this browser, or took too long. Start again.');
    const { invitation, linkingSession, ...pending } = JSON.parse(kept) as Note;
    if (linkingSession && linkingSession !== request.session?.token)
      throw forbidden('You are no longer signed in, so nothing was linked.');
    const linking = linkingSession ? currentUser(request) : undefined;

    const { finishSignIn } = await import('./oidc.ts');
    const callback = new URL(new URL(request.url, publicUrl).search, redirectUri);
    const vouched = await finishSignIn(sso, callback, pending).catch(failed(request));
    const user = await userOfClaims(connector, pages.site, sso, vouched, { invitation, linking }).catch(
      (error) => {
        request.log.warn({ reason: messageOf(error) }, 'single sign-on refused someone');
        throw error;
      },
    );
    await startSession(reply, user, { method: 'sso', secondStep: linking && request.session?.secondStep });
    return linking ? goTo(reply, '/account', 'Your account is linked.') : resume(reply);
  });
}
