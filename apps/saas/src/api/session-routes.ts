import { sessionsReply, sessionsRequest } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import { checkSessions } from '../logins/sessions.ts';
import { failures } from './openapi.ts';

/** It stores nothing that grows, and has no rate limit: one would let a neighbour's traffic keep an ended session open. */
export function sessionRoutes(scope: FastifyInstance, saas: Saas): void {
  scope.withTypeProvider<ZodTypeProvider>().post(
    '/sites/:secretId/check-sessions',
    {
      schema: {
        tags: ['Client'],
        summary: 'Ask which open sessions the vendor has ended',
        params: z.object({ secretId: z.string() }),
        body: sessionsRequest,
        response: {
          200: sessionsReply,
          ...failures({ 422: 'Invalid input', 503: 'Storage is not available' }),
        },
      },
    },
    (request) => checkSessions(saas, request.params.secretId, request.body),
  );
}
