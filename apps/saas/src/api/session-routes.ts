import { sessionsReply, sessionsRequest } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import { checkSessions } from '../logins/sessions.ts';
import { failures } from './openapi.ts';

/**
 * No rate limit: another site at the same address could use it up, and an ended session would then stay open. That is
 * safe because calls here add no rows.
 */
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
