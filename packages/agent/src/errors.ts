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
    if (code === 'read_only' || code === 'access_ended') this.status = 403;
  }
}
