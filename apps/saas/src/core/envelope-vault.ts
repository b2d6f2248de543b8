import { Refusal } from '@trustedlogin-node/service';

/** The vault hides the envelope but still holds it. */
export class SoftDeleted extends Refusal {
  constructor() {
    super(
      503,
      'unavailable',
      "This grant's envelope has been soft-deleted in Vault. Undelete it there, or revoke the grant.",
    );
  }
}

export interface VaultHealth {
  problem?: string;
  /** It is set up wrongly, as opposed to being down. */
  neverWorked: boolean;
}

/** Somewhere other than the database to keep encrypted envelopes. A failure is a 503 `Refusal`. */
export interface EnvelopeVault {
  write(path: string, ciphertext: string): Promise<void>;
  /** `undefined` only if the vault is sure that there is none. Throws `SoftDeleted` for one that can be undeleted. */
  read(path: string): Promise<string | undefined>;
  /** Destroys every version. */
  destroy(path: string): Promise<void>;
  /** Also renews the credentials if that is due, and keeps the service's warnings current. */
  check(): Promise<VaultHealth>;
}
