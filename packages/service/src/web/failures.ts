import { messageOf } from '@trustedlogin-node/protocol';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { RateLimited } from '../rate-limit.ts';
import { type Refusal, refusalOf } from '../refusal.ts';

/** Turns any error into what the caller is told, and logs the ones that are ours. */
export function answerFor(error: unknown, request: FastifyRequest, reply: FastifyReply): Refusal {
  const refusal = refusalOf(error);
  if (refusal.status === 500) request.log.error({ err: error }, 'request failed');
  else if (refusal.status === 503)
    request.log.warn({ reason: messageOf(error) }, 'a back end is not available');
  if (refusal instanceof RateLimited) reply.header('retry-after', refusal.retryAfterSeconds);
  reply.code(refusal.status);
  return refusal;
}

export const failureOf = ({ message, code, problems }: Refusal) => ({
  message,
  error: code,
  errors: problems,
});
