export type AgentErrorCode =
  | 'invalid_config'
  | 'disabled'
  | 'vendor_unreachable'
  | 'key_mismatch'
  | 'saas_failed'
  | 'cannot_extend'
  | 'already_granted'
  | 'not_sealed'
  | 'request_over'
  | 'read_only'
  | 'access_ended'
  | 'wrong_tenant'
  | 'site_error';

export class AgentError extends Error {
  override name = 'AgentError';
  /** Express, Koa and Fastify answer with this. */
  readonly status?: number;

  constructor(
    readonly code: AgentErrorCode,
    message: string,
  ) {
    super(message);
    if (['read_only', 'access_ended', 'wrong_tenant'].includes(code)) this.status = 403;
  }
}
