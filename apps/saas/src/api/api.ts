import { publicKeyReply } from '@trustedlogin-node/protocol';
import { answerFor, failureOf, notFound, parseInput, Refusal } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import type { Saas } from '../core/saas.ts';
import { clientRoutes } from './client-routes.ts';
import { connectorRoutes } from './connector-routes.ts';
import { describeApi } from './openapi.ts';
import { sessionRoutes } from './session-routes.ts';

const PREFIX = '/api/v1';

function readBodiesAsJson(api: FastifyInstance): void {
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, body: Buffer, done) => {
    try {
      // WordPress sends its DELETE with this type and no body.
      done(null, body.length === 0 ? undefined : JSON.parse(body.toString()));
    } catch {
      done(new Refusal(400, 'bad_request', 'The body is not valid JSON.', { body: ['must be valid JSON'] }));
    }
  });
  api.setValidatorCompiler<z.ZodType>(({ schema, httpPart }) => (input) => {
    // Path parameters are any text: one of the wrong shape is simply not found.
    if (httpPart === 'params') return true;
    try {
      return { value: parseInput(schema, input) };
    } catch (error) {
      return { error: error as Error };
    }
  });
  // Reply schemas type the handlers and feed the OpenAPI document; checking our own replies again would only cost time.
  api.setSerializerCompiler(() => (data) => JSON.stringify(data));
}

export function registerApi(app: FastifyInstance, saas: Saas): void {
  app.register(
    async (api) => {
      await describeApi(api, saas.settings.publicUrl);
      readBodiesAsJson(api);
      api.setErrorHandler((error, request, reply) => {
        const refusal = answerFor(error, request, reply);
        const status = request.routeOptions.config.statusFor?.(refusal.status) ?? refusal.status;
        return reply.code(status).send(failureOf(refusal));
      });
      api.setNotFoundHandler((_request, reply) =>
        reply.code(404).send(failureOf(notFound('There is no such route.'))),
      );

      api.get(
        '/envelope-signing-pubkey',
        { schema: { summary: 'The key that envelopes are signed with', response: { 200: publicKeyReply } } },
        async () => ({ publicKey: saas.signingKey }),
      );
      api.register(async (scope) => clientRoutes(scope, saas));
      api.register(async (scope) => sessionRoutes(scope, saas));
      api.register(async (scope) => connectorRoutes(scope, saas));
    },
    { prefix: PREFIX },
  );
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** For a route whose caller understands only some failure statuses. */
    statusFor?(status: number): number;
  }
}
