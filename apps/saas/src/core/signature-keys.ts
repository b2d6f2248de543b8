import { type IdentityNonce, type NonceVerifier, nonceVerifier } from '@trustedlogin-node/crypto';
import {
  type Clock,
  fetchVendorSignatureKey,
  MINUTE_MS,
  messageOf,
  SECOND_MS,
} from '@trustedlogin-node/protocol';
import { Refusal } from '@trustedlogin-node/service';
import type { Team } from './team.ts';

/** After this the key is fetched again, so that one the vendor has replaced stops working. */
const TRUST_MS = 10 * MINUTE_MS;
const FETCH_BURST = 3;
const FETCH_EVERY_MS = 2 * SECOND_MS;

interface Entry {
  endpoint: string;
  verifier?: NonceVerifier;
  trustedUntil: number;
  failure?: string;
  fetching?: Promise<void>;
  /** Rate limit: each fetch moves this time on by `FETCH_EVERY_MS`, and it may run `FETCH_BURST` fetches ahead of now. */
  restedAt: number;
}

const keyNotToBeHad = (reason: string) =>
  new Refusal(424, 'signature_key_unavailable', `The vendor's signature key could not be fetched. ${reason}`);

/** Each team's signature key, as its Connector publishes it. */
export class SignatureKeys {
  readonly #entries = new Map<number, Entry>();

  constructor(
    private readonly clock: Clock,
    private readonly publicOnly: boolean,
  ) {}

  /** Whether the team's Connector signed this nonce. Throws a 424 if its key is not to be had. */
  async verify(team: Team, proof: IdentityNonce): Promise<boolean> {
    const entry = this.#entryOf(team);
    const cached = this.#trusted(entry);
    if (await cached?.(proof)) return true;

    // The vendor may have rotated its keys.
    await this.#refresh(entry);
    const fresh = this.#trusted(entry);
    if (!fresh) throw keyNotToBeHad(entry.failure ?? 'Try again in a moment.');
    return fresh !== cached && fresh(proof);
  }

  #entryOf({ id, endpoint }: Team): Entry {
    if (!endpoint) throw keyNotToBeHad('No Connector has connected to this team yet.');
    const known = this.#entries.get(id);
    if (known?.endpoint === endpoint) return known;
    const entry = { endpoint, trustedUntil: 0, restedAt: 0 };
    this.#entries.set(id, entry);
    return entry;
  }

  #trusted(entry: Entry): NonceVerifier | undefined {
    return this.clock() < entry.trustedUntil ? entry.verifier : undefined;
  }

  /** Rate-limited, so that bad signatures cannot turn the SaaS against the vendor's website. */
  #refresh(entry: Entry): Promise<void> | undefined {
    const now = this.clock();
    if (entry.fetching || entry.restedAt - now > (FETCH_BURST - 1) * FETCH_EVERY_MS) return entry.fetching;
    entry.restedAt = Math.max(entry.restedAt, now) + FETCH_EVERY_MS;
    entry.fetching = fetchVendorSignatureKey(entry.endpoint, this.publicOnly)
      .then((key) => ({ verifier: nonceVerifier(key), trustedUntil: now + TRUST_MS, failure: undefined }))
      .catch((error) => ({ failure: messageOf(error) }))
      .then((outcome) => {
        Object.assign(entry, outcome, { fetching: undefined });
      });
    return entry.fetching;
  }
}
