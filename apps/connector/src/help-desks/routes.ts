import { answerFor, forbidden, invalid, notFound } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import type { Connector } from '../core/connector.ts';
import { listTeams } from '../teams/store.ts';
import { emailsOf, isSigned, PROVIDERS } from './providers.ts';
import { renderNote, renderSidebar } from './sidebar.tsx';

interface Callback {
  Querystring: Partial<Record<'action' | 'provider' | 'ak_account_id', unknown>>;
  Body: Buffer | undefined;
}

export function helpDeskRoutes(app: FastifyInstance, connector: Connector): void {
  app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    scope.setErrorHandler((error, request, reply) => {
      const { status, message } = answerFor(error, request, reply);
      return reply.send({ html: renderNote(message), status });
    });

    for (const path of ['/', '/index.php']) {
      scope.post<Callback>(path, async ({ query, headers, body = Buffer.alloc(0) }, reply) => {
        const provider = PROVIDERS.find(({ id }) => id === query.provider);
        if (query.action !== 'trustedlogin_webhook' || !provider)
          throw notFound('This is not the callback URL of a help desk.');
        const team = (await listTeams(connector)).find(
          ({ accountId }) => String(accountId) === query.ak_account_id,
        );
        const secret = team?.helpDeskSecrets[provider.id];
        if (!team || !secret || !isSigned(body, secret, headers[provider.signatureHeader])) {
          throw forbidden('The signature is wrong. Check the callback URL and the secret.');
        }
        const emails = emailsOf(body);
        if (!emails) throw invalid('The body must be JSON with a customer.');
        return reply
          .header('cache-control', 'no-store')
          .send({ html: await renderSidebar(connector, team, emails), status: 200 });
      });
    }
  });
}
