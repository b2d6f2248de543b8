export type AgentErrorCode =
  | 'invalid_config'
  | 'disabled'
  | 'vendor_unreachable'
  | 'key_mismatch'
  | 'saas_failed'
  | 'cannot_extend'
  | 'already_granted'
  | 'site_error';

export class AgentError extends Error {
  override name = 'AgentError';

  constructor(
    readonly code: AgentErrorCode,
    message: string,
  ) {
    super(message);
  }
}
