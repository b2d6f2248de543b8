export type CryptoErrorCode = 'invalid_key' | 'undecryptable';

export class CryptoError extends Error {
  override name = 'CryptoError';

  constructor(
    readonly code: CryptoErrorCode,
    message: string,
  ) {
    super(message);
  }
}
