import {
  collectReply,
  collectRequest,
  connectReply,
  connectRequest,
  endSessionsRequest,
  envelope,
  envelopeRequest,
  HEADERS,
  lookupReply,
  lookupRequest,
  statusReply,
  statusRequest,
  storedAttempt,
  success,
  TICKET,
  toUnixSeconds,
  waitingReply,
} from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import * as z from 'zod';
import type { Saas } from '../core/saas.ts';
import { lookUp } from '../grants/look-up.ts';
import { readAttempt } from '../logins/attempts.ts';
import { fetchEnvelope } from '../logins/fetch-envelope.ts';
import { statusOfGrants } from '../logins/presence.ts';
import { endSessionsOf } from '../logins/sessions.ts';
import { collectNotices, hasNotices } from '../notices/notices.ts';
import { authenticateConnector } from '../teams/credentials.ts';
import { claimEndpoint } from '../teams/teams.ts';
import { bearerOf, callerOf, declareCaller, setCaller, ticketOf } from './caller.ts';
import { AS_CONNECTOR, failures, noContent } from './openapi.ts';

const account = z.object({ accountId: z.string() });
const ANY = { 403: 'Wrong credentials', 422: 'Invalid input', 503: 'Storage is not available' };

const WITH_PROOF = {
  ...ANY,
  403: 'Wrong credentials, bad signature or used nonce',
  424: "The vendor's signature key could not be fetched",
};

/** On this route the WordPress Connector knows only these failures. */
const statusForWordPress = (status: number): number => (status >= 500 ? 500 : status === 403 ? 403 : 400);

/** The routes that a vendor's Connector calls with the team's private credentials. */
export function connectorRoutes(scope: FastifyInstance, saas: Saas): void {
  const api = scope.withTypeProvider<ZodTypeProvider>();
  declareCaller(api);
  api.addHook('onRequest', async (request) => {
    const { accountId } = request.params as z.infer<typeof account>;
    const token = String(request.headers[HEADERS.teamToken]);
    setCaller(request, await authenticateConnector(saas, accountId, bearerOf(request) ?? '', token));
  });

  api.post(
    '/accounts/:accountId',
    {
      config: { statusFor: statusForWordPress },
      schema: {
        ...AS_CONNECTOR,
        summary: "Check the credentials; the first call sets the team's endpoint",
        params: account,
        body: connectRequest,
        response: { 200: connectReply, ...failures({ 400: ANY[422], 403: ANY[403], 500: ANY[503] }) },
      },
    },
    async (request, reply) => {
      const team = callerOf(request);
      const endpoint = await claimEndpoint(saas, team, request.body.api_endpoint, {
        actor: 'Connector',
        address: request.ip,
      });
      reply.header(HEADERS.endpoint, encodeURIComponent(endpoint));
      return { id: team.accountId, name: team.name, status: 'active' };
    },
  );

  api.post(
    '/accounts/:accountId/sites',
    {
      schema: {
        ...AS_CONNECTOR,
        summary: 'Find the grants of access keys',
        params: account,
        body: lookupRequest,
        response: { 200: lookupReply, 204: noContent, ...failures({ ...ANY, 423: 'Pause Mode' }) },
      },
    },
    async (request, reply) => {
      const { matches, ended } = await lookUp(saas, callerOf(request), request.body.searchKeys);
      if (ended) reply.header(HEADERS.ended, ended);
      return matches ?? reply.code(204).send();
    },
  );

  api.post(
    '/sites/:accountId/:secretId/get-envelope',
    {
      schema: {
        ...AS_CONNECTOR,
        summary: 'Fetch an envelope, opening a login ticket',
        params: account.extend({ secretId: z.string() }),
        body: envelopeRequest,
        response: {
          200: envelope,
          ...failures({
            ...WITH_PROOF,
            404: 'Unknown or revoked',
            410: 'Expired',
            423: 'Pause Mode',
          }),
        },
      },
    },
    async (request, reply) => {
      reply.header('cache-control', 'no-store');
      const { envelope, grantedAt } = await fetchEnvelope(
        saas,
        callerOf(request),
        request.params.secretId,
        request.body,
        {
          address: request.ip,
          ticket: ticketOf(request, TICKET.none),
        },
      );
      reply.header(HEADERS.granted, toUnixSeconds(grantedAt));
      return envelope;
    },
  );

  api.get(
    '/accounts/:accountId/notices',
    {
      config: { polled: true },
      schema: {
        ...AS_CONNECTOR,
        summary: 'Ask whether any notice is waiting',
        params: account,
        response: { 200: waitingReply, ...failures(ANY) },
      },
    },
    async (request) => ({ waiting: await hasNotices(saas, callerOf(request)) }),
  );

  api.post(
    '/accounts/:accountId/notices',
    {
      schema: {
        ...AS_CONNECTOR,
        summary: 'Have stored notices deleted, and collect the next',
        params: account,
        body: collectRequest,
        response: { 200: collectReply, ...failures(WITH_PROOF) },
      },
    },
    async (request) => ({ notices: await collectNotices(saas, callerOf(request), request.body) }),
  );

  api.post(
    '/accounts/:accountId/grant-status',
    {
      schema: {
        ...AS_CONNECTOR,
        summary: 'Ask which of these grants are live, until when, and who is in',
        params: account,
        body: statusRequest,
        response: { 200: statusReply, ...failures(ANY) },
      },
    },
    async (request) => ({ grants: await statusOfGrants(saas, callerOf(request), request.body.secretIds) }),
  );

  api.post(
    '/accounts/:accountId/end-sessions',
    {
      schema: {
        ...AS_CONNECTOR,
        summary: "End one person's open sessions on customers' sites",
        params: account,
        body: endSessionsRequest,
        response: { 200: success, ...failures(ANY) },
      },
    },
    async (request) => {
      await endSessionsOf(saas, callerOf(request), request.body.user, {
        actor: 'Connector',
        address: request.ip,
      });
      return { success: true as const };
    },
  );

  api.get(
    '/accounts/:accountId/login-attempts/:attemptId',
    {
      schema: {
        ...AS_CONNECTOR,
        summary: 'Read a reported failed login',
        params: account.extend({ attemptId: z.string() }),
        response: { 200: storedAttempt, ...failures({ ...ANY, 404: 'Unknown attempt' }) },
      },
    },
    (request) => readAttempt(saas, callerOf(request), request.params.attemptId),
  );
}
