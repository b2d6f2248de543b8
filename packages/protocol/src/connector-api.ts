import { connectorBearerOf, teamTokenOf } from '@trustedlogin-node/crypto';
import * as z from 'zod';
import type { FetchedEnvelope, GrantStatus } from './connector-messages.ts';
import {
  connectReply,
  type Ending,
  type EndSessionsRequest,
  type EnvelopeRequest,
  ending,
  envelope,
  lookupReply,
  type StoredAttempt,
  statusReply,
  storedAttempt,
  type TeamCredentials,
} from './connector-messages.ts';
import { HEADERS } from './headers.ts';
import { send } from './http.ts';
import type { CollectRequest, HeldNotice } from './notices.ts';
import { collectReply, waitingReply } from './notices.ts';
import { JSON_HEADERS, readReply, readTextHeader, SAAS } from './replies.ts';
import { SECOND_MS } from './time.ts';
import { success } from './values.ts';

const TIMEOUT_MS = 5000;

/** A PHP server writes an empty map as `[]`. */
const lookupReplyOrEmpty = lookupReply.or(z.tuple([]).transform(() => ({})));

/** The SaaS as a Connector sees it. Every method fails only with a `RemoteError`. */
export function createConnectorApi(saasUrl: string, { accountId, publicKey, privateKey }: TeamCredentials) {
  const call = (path: string, body?: object, headers?: Record<string, string>) =>
    send({
      service: SAAS,
      url: `${saasUrl}/${path}`,
      method: body ? 'POST' : 'GET',
      headers: {
        ...JSON_HEADERS,
        authorization: `Bearer ${connectorBearerOf(privateKey)}`,
        [HEADERS.teamToken]: teamTokenOf(publicKey, privateKey),
        ...headers,
      },
      body: body && JSON.stringify(body),
      timeoutMs: TIMEOUT_MS,
    });

  return {
    /** `endpoint` is where the SaaS looks for this team's Connector, if it says. */
    async connect(apiEndpoint: string): Promise<{ name: string; status: string; endpoint?: string }> {
      const reply = await call(`accounts/${accountId}`, { api_endpoint: apiEndpoint });
      return { ...readReply(SAAS, reply, connectReply), endpoint: readTextHeader(reply, HEADERS.endpoint) };
    },

    async lookUp(searchKeys: string[]): Promise<{ matches: Record<string, string[]>; ended?: Ending }> {
      const reply = await call(`accounts/${accountId}/sites/`, { searchKeys });
      if (reply.status !== 204) return { matches: readReply(SAAS, reply, lookupReplyOrEmpty) };
      return { matches: {}, ended: ending.safeParse(reply.headers[HEADERS.ended]).data };
    },

    /** `ticket` is the id of the ticket to open, or `TICKET.none`. */
    async fetchEnvelope(
      secretId: string,
      request: EnvelopeRequest,
      ticket: string,
    ): Promise<FetchedEnvelope> {
      const path = `sites/${accountId}/${secretId}/get-envelope`;
      const reply = await call(path, request, { [HEADERS.ticket]: ticket });
      const granted = String(reply.headers[HEADERS.granted]);
      return {
        envelope: readReply(SAAS, reply, envelope),
        grantedAt: /^\d{1,11}$/.test(granted) ? Number(granted) * SECOND_MS : undefined,
      };
    },

    async hasNotices(): Promise<boolean> {
      return readReply(SAAS, await call(`accounts/${accountId}/notices`), waitingReply).waiting;
    },

    /** Deletes the notices that are `done`, and gives the oldest of the rest. */
    async collectNotices(request: CollectRequest): Promise<HeldNotice[]> {
      return readReply(SAAS, await call(`accounts/${accountId}/notices`, request), collectReply).notices;
    },

    /** Those of the grants that are live. */
    async statusOf(secretIds: string[]): Promise<GrantStatus[]> {
      return readReply(SAAS, await call(`accounts/${accountId}/grant-status`, { secretIds }), statusReply)
        .grants;
    },

    async endSessions(user: EndSessionsRequest['user']): Promise<void> {
      readReply(SAAS, await call(`accounts/${accountId}/end-sessions`, { user }), success);
    },

    async fetchAttempt(id: string): Promise<StoredAttempt> {
      return readReply(SAAS, await call(`accounts/${accountId}/login-attempts/${id}`), storedAttempt);
    },
  };
}
