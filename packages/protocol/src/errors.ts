/** The `error` field of a SaaS failure. */
export type ApiErrorCode =
  | 'invalid_input'
  | 'bad_request'
  | 'too_large'
  | 'unknown_api_key'
  | 'wrong_host_key'
  | 'wrong_credentials'
  | 'team_deleted'
  | 'bad_signature'
  | 'nonce_used'
  | 'no_ticket'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'expired'
  | 'paused'
  | 'signature_key_unavailable'
  | 'rate_limited'
  | 'unavailable'
  | 'internal';

export type RemoteErrorCode =
  /** No connection was made, so the request had no effect. */
  | 'unreachable'
  /** The request may have arrived, but no whole reply came in time. */
  | 'no_answer'
  | 'private_address'
  /** Something answered, but not as the protocol says: a firewall's page, for one. */
  | 'bad_reply'
  /** The API itself said no; see `status`. */
  | 'refused';

/** A failed call to another part. It never holds a request or reply body, so it is safe to log and show. */
export class RemoteError extends Error {
  override name = 'RemoteError';

  constructor(
    readonly code: RemoteErrorCode,
    message: string,
    readonly status?: number,
    /** The SaaS's own `error` code, when it sent one. */
    readonly apiCode?: string,
  ) {
    super(message);
  }
}

/** Whether the API itself answered with one of these statuses, as opposed to something in front of it. */
export const isRefusal = (error: unknown, ...statuses: number[]): boolean =>
  error instanceof RemoteError && error.code === 'refused' && statuses.includes(error.status ?? 0);

/** Whether the API itself said no, and so did nothing. */
export const isFinalRefusal = (error: unknown): boolean =>
  error instanceof RemoteError && error.code === 'refused' && Number(error.status) < 500;

/** Whether the API itself says that it has no such route, as an older release or another implementation does. */
export const lacksTheRoute = (error: unknown): boolean => isRefusal(error, 404, 405);

/** The same, or a proxy whose service is down. Give up no protection on this, and ask again later. */
export const mayLackTheRoute = (error: unknown): boolean =>
  error instanceof RemoteError && (error.status === 404 || error.status === 405);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What to add to a connection's error code or message, if that is about its certificate. */
export const adviceOnTls = (cause: string): string =>
  /self.?signed|unable.to.(verify|get)/i.test(cause)
    ? ' Its certificate is not trusted: name its CA’s file in NODE_EXTRA_CA_CERTS.'
    : '';
