import { randomHex } from '@trustedlogin-node/crypto';
import {
  attemptReply,
  grantReply,
  receipt,
  revokeReply,
  type SessionsReply,
  sessionsReply,
} from './client-replies.ts';
import type { AttemptReport, GrantRequest, SessionsRequest, VisitReport } from './client-requests.ts';
import { isRefusal, type RemoteError } from './errors.ts';
import { HEADERS } from './headers.ts';
import { type Reply, send } from './http.ts';
import { JSON_HEADERS, readReply, readTextHeader, SAAS } from './replies.ts';
import { success } from './values.ts';

const BRIEFLY = { timeoutMs: 3000 };

/** Gives the refusal of a SaaS that knows no such grant, which is as good as a success. */
function requireRevoked(reply: Reply): RemoteError | undefined {
  try {
    readReply(SAAS, reply, revokeReply);
    return undefined;
  } catch (error) {
    if (!isRefusal(error, 404)) throw error;
    return error as RemoteError;
  }
}

export type ClientApi = ReturnType<typeof createClientApi>;

/** The SaaS as a customer's site sees it. Every method fails only with a `RemoteError`. */
export function createClientApi(options: {
  saasUrl: string;
  apiKey: string;
  hostKey?: string;
  timeoutMs: number;
}) {
  const call = (
    method: 'POST' | 'DELETE',
    path: string,
    body?: object,
    {
      timeoutMs = options.timeoutMs,
      ticket,
      notice,
    }: { timeoutMs?: number; ticket?: string; notice?: string } = {},
  ) =>
    send({
      service: SAAS,
      url: `${options.saasUrl}/${path}`,
      method,
      headers: {
        ...JSON_HEADERS,
        authorization: `Bearer ${options.apiKey}`,
        ...(options.hostKey && { [HEADERS.hostKey]: options.hostKey }),
        ...(ticket && { [HEADERS.ticket]: ticket }),
        ...(notice && { [HEADERS.notice]: notice }),
      },
      body: body && JSON.stringify(body),
      timeoutMs: Math.min(timeoutMs, options.timeoutMs),
    });

  const requireSuccess = (reply: Reply) => {
    if (reply.status !== 204) readReply(SAAS, reply, success);
  };

  return {
    /** Creates the grant, or extends it if the SaaS knows its secretId. */
    async saveGrant(grant: Omit<GrantRequest, 'publicKey'>) {
      return readReply(
        SAAS,
        await call('POST', 'sites', { ...grant, publicKey: options.apiKey }),
        grantReply,
      );
    },

    /** Resolves once the SaaS holds no live grant of this id. */
    async revokeGrant(secretId: string, notice?: string): Promise<void> {
      requireRevoked(await call('DELETE', `sites/${secretId}`, undefined, { notice }));
    },

    /**
     * Tries the API key and any host key by revoking a grant that cannot exist. Any API has a 404, so only our own
     * code in it shows that they were `accepted`. `time` is the SaaS's, or NaN.
     */
    async probe(): Promise<{ accepted: boolean; time: number }> {
      const reply = await call('DELETE', `sites/${randomHex(16)}`, undefined, BRIEFLY);
      const refusal = requireRevoked(reply);
      return {
        accepted: !refusal || refusal.apiCode === 'not_found',
        time: Date.parse(reply.headers.date ?? ''),
      };
    },

    /** Resolves only if the login may go ahead. */
    async verifyLogin(
      secretId: string,
      visit: VisitReport,
      ticket?: string,
    ): Promise<{ supportUserName?: string; receipt?: string }> {
      const reply = await call('POST', `sites/${secretId}/verify-identifier`, visit, { ticket });
      requireSuccess(reply);
      return {
        supportUserName: readTextHeader(reply, HEADERS.supportUser),
        receipt: receipt.safeParse(reply.headers[HEADERS.receipt]).data,
      };
    },

    async checkSessions(secretId: string, request: SessionsRequest): Promise<SessionsReply> {
      const reply = await call('POST', `sites/${secretId}/check-sessions`, request, BRIEFLY);
      return readReply(SAAS, reply, sessionsReply);
    },

    async reportAttempt(secretId: string, attempt: AttemptReport): Promise<string> {
      const reply = await call('POST', `sites/${secretId}/login-attempts`, attempt, BRIEFLY);
      return readReply(SAAS, reply, attemptReply).id;
    },

    async reportBruteForce(visit: VisitReport): Promise<void> {
      requireSuccess(await call('POST', 'report-brute-force', visit, BRIEFLY));
    },
  };
}
