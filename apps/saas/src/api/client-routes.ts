import {
  attemptReply,
  attemptReport,
  grantReply,
  grantRequest,
  HEADERS,
  LIMITS,
  revokeReply,
  sealedRevocation,
  TICKET,
  visitReport,
} from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import { revokeGrant } from '../grants/end.ts';
import { saveGrant } from '../grants/save.ts';
import { reportAttempt } from '../logins/attempts.ts';
import { reportBruteForce } from '../logins/brute-force.ts';
import { verifyLogin } from '../logins/verify.ts';
import { clientWebhookFor } from '../webhooks/discard.ts';
import { callerOf, clientOf, ticketOf } from './caller.ts';
import { guardClients } from './client-guard.ts';
import { AS_CLIENT, failures, noContent } from './openapi.ts';

const params = z.object({ secretId: z.string() });
const ANY = {
  401: 'Unknown API key, or wrong host key',
  422: 'Invalid input',
  429: 'Too many requests',
  503: 'Storage is not available',
};

/** The routes that a customer's site calls with the public API key. */
export function clientRoutes(scope: FastifyInstance, saas: Saas): void {
  const api = scope.withTypeProvider<ZodTypeProvider>();
  guardClients(scope, saas);

  api.post(
    '/sites',
    {
      bodyLimit: LIMITS.grantBytes,
      schema: {
        ...AS_CLIENT,
        summary: 'Grant or extend access',
        body: grantRequest,
        response: { 201: grantReply, ...failures({ ...ANY, 409: 'The secretId is taken or revoked' }) },
      },
    },
    async (request, reply) => {
      const team = callerOf(request);
      await saveGrant(saas, clientOf(request), request.body);
      return reply
        .code(201)
        .send({ success: true, webhookUrl: clientWebhookFor(saas, team, request.body.siteUrl) });
    },
  );

  api.post(
    '/sites/:secretId/verify-identifier',
    {
      schema: {
        ...AS_CLIENT,
        summary: 'Ask whether a login may go ahead, spending its ticket',
        params,
        body: visitReport,
        response: {
          204: noContent,
          ...failures({ ...ANY, 403: 'No login ticket', 404: 'Unknown or ended', 423: 'Pause Mode' }),
        },
      },
    },
    async (request, reply) => {
      const { name, receipt } = await verifyLogin(
        saas,
        clientOf(request),
        request.params.secretId,
        request.body,
        ticketOf(request, TICKET.form),
      );
      reply.header(HEADERS.receipt, receipt);
      if (name) reply.header(HEADERS.supportUser, encodeURIComponent(name));
      return reply.code(204).send();
    },
  );

  api.delete(
    '/sites/:secretId',
    {
      schema: {
        ...AS_CLIENT,
        summary: 'Revoke access',
        params,
        response: {
          200: revokeReply.describe('Revoked; destroying the envelope is queued'),
          201: revokeReply.describe('Revoked'),
          ...failures({ ...ANY, 404: 'Unknown or revoked already' }),
        },
      },
    },
    async (request, reply) => {
      const success = await revokeGrant(saas, callerOf(request), request.params.secretId, {
        address: request.ip,
        // A malformed notice is dropped, so that it cannot block the revocation.
        notice: sealedRevocation.safeParse(request.headers[HEADERS.notice]).data,
      });
      return reply.code(success ? 201 : 200).send({ success });
    },
  );

  api.post(
    '/sites/:secretId/login-attempts',
    {
      schema: {
        ...AS_CLIENT,
        summary: 'Report a failed login',
        params,
        body: attemptReport,
        response: { 201: attemptReply, ...failures({ ...ANY, 404: 'Unknown grant' }) },
      },
    },
    async (request, reply) =>
      reply.code(201).send({
        id: await reportAttempt(saas, clientOf(request), request.params.secretId, request.body),
      }),
  );

  api.post(
    '/report-brute-force',
    {
      schema: {
        ...AS_CLIENT,
        summary: 'Report a lockdown',
        body: visitReport,
        response: { 204: noContent, ...failures(ANY) },
      },
    },
    async (request, reply) => {
      await reportBruteForce(saas, clientOf(request), request.body);
      return reply.code(204).send();
    },
  );
}
