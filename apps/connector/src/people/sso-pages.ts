import { messageOf } from '@trustedlogin-node/protocol';
import { forbidden, leaveNote, Refusal, resume, startSession, takeNote } from '@trustedlogin-node/service';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Connector } from '../core/connector.ts';
import type { Pending } from './oidc.ts';
import { userOfClaims } from './sso.ts';

const failed = (request: FastifyRequest) => (error: unknown) => {
  request.log.warn({ reason: messageOf(error) }, 'single sign-on failed');
  throw new Refusal(
    502,
    'unavailable',
    'Single sign-on did not complete. Try again; if it keeps failing, the log has the cause.',
  );
};

export function ssoPages(pages: FastifyInstance, connector: Connector): void {
  const { sso, publicUrl } = connector.settings;
  if (!sso) return;
  const redirectUri = `${publicUrl}/sso/callback`;

  pages.get('/sso', async (request, reply) => {
    const { beginSignIn } = await import('./oidc.ts');
    const { url, pending } = await beginSignIn(sso, redirectUri).catch(failed(request));
    leaveNote(reply, 'sso', JSON.stringify(pending));
    return reply.header('cache-control', 'no-store').redirect(url, 303);
  });

  pages.get('/sso/callback', async (request, reply) => {
    const pending = takeNote(reply, 'sso');
    if (!pending)
      throw forbidden('This sign-in was not started in this browser, or took too long. Start again.');
    const { finishSignIn } = await import('./oidc.ts');
    const callback = new URL(new URL(request.url, publicUrl).search, redirectUri);
    const claims = await finishSignIn(sso, callback, JSON.parse(pending) as Pending).catch(failed(request));
    await startSession(reply, await userOfClaims(connector, claims, sso.rolesClaim));
    return resume(reply);
  });
}
