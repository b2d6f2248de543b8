/** Somewhere other than the database to keep encrypted envelopes. A failure is a 503 `Refusal`. */
export interface EnvelopeVault {
  write(path: string, ciphertext: string): Promise<void>;
  /** `undefined` only if the vault is sure that there is none. */
  read(path: string): Promise<string | undefined>;
  /** Destroys every version. */
  destroy(path: string): Promise<void>;
  check(): Promise<void>;
  /** Renews the credentials if that is due. */
  keepAlive(): Promise<void>;
}
