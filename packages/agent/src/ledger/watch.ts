import { setMaxListeners } from 'node:events';
import { SECOND_MS, within } from '@trustedlogin-node/protocol';
import type { Credentials } from '../credentials/credentials.ts';
import type { StoredDocument } from '../stores/document.ts';
import { type Here, type Ledger, openSessions } from './ledger.ts';

/** Together these keep within the three seconds in which an end must reach every instance. */
const EVERY_MS = SECOND_MS;
const PATIENCE_MS = 1.5 * SECOND_MS;

/** How long after its first request a process may hold visitors for its first look at the store. */
const FIRST_LOOK_MS = 2 * SECOND_MS;

const GLANCE_MS = 500;

/** Follows the store in the background, so that visitors cost no read and open connections hear of their end. */
export class Watch {
  readonly #sessions = new Map<string, AbortController>();
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #firstLook: Promise<void> | undefined;
  #saving = false;
  #failing = false;

  constructor(
    private readonly here: Here,
    private readonly ledger: StoredDocument<Ledger>,
    private readonly credentials: Credentials,
  ) {
    ledger.onChange = ({ earlier = [] }) => {
      for (const each of earlier) credentials.marks.add(each);
      this.#abortEnded();
    };
  }

  /** Until then, this process would not recognise what the host has given to support. */
  get hasLooked(): boolean {
    return this.ledger.known !== undefined && this.credentials.log.isLoaded;
  }

  start(): void {
    this.#timer = setInterval(() => {
      this.#abortEnded();
      if (this.credentials.areInUse || this.#sessions.size > 0 || this.#openSessions().length > 0)
        this.#look();
      this.#save();
    }, EVERY_MS).unref();
  }

  /** The ledger as it is now, with all that other instances have learnt of the host's credentials. */
  async read(): Promise<Ledger> {
    const ledger = await this.ledger.read();
    // After the ledger, since marks move from there to the log.
    if (this.credentials.areInUse || !this.hasLooked) await this.credentials.log.catchUp();
    return ledger;
  }

  /** For taking access away, which must not wait for a broken store. */
  async readOrKnown(): Promise<Ledger> {
    const ledger = await this.ledger.readOrKnown();
    await within(GLANCE_MS, 'The store', () => this.credentials.log.catchUp()).catch(() => {});
    return ledger;
  }

  /** The slower read of the timer and the sweep, which also finds what was committed late. */
  async review(): Promise<void> {
    await this.ledger.read();
    await this.credentials.log.review();
  }

  /** Nothing can vouch for open connections after this, so they end too. */
  stop(): void {
    clearInterval(this.#timer);
    this.#abort(() => true);
  }

  /** Aborted already if the session has ended. */
  signalOf(tokenHash: string): AbortSignal {
    const controller = this.#sessions.get(tokenHash) ?? new AbortController();
    setMaxListeners(0, controller.signal);
    this.#sessions.set(tokenHash, controller);
    this.#abortEnded();
    return controller.signal;
  }

  /** Visitors wait for it only in the process's first moments. */
  firstLook(): Promise<void> {
    this.#firstLook ??= within(FIRST_LOOK_MS, 'The store', () => this.review()).catch(() => {});
    return this.#firstLook;
  }

  /** Never rejects, and does not wait for a store that failed last time. */
  async lookBriefly(ms: number): Promise<void> {
    if (!this.#failing) await within(ms, 'The store', () => this.#look()).catch(() => {});
  }

  #look(): Promise<void> {
    this.#looking ??= within(PATIENCE_MS, 'The store', () => this.review())
      .then(
        () => false,
        () => true,
      )
      .then((failing) => {
        this.#failing = failing;
        this.#looking = undefined;
        // A revocation elsewhere would now go unseen.
        if (failing) this.#abort(() => true);
      });
    return this.#looking;
  }

  async #save(): Promise<void> {
    if (this.#saving || !this.ledger.hasUnsaved) return;
    this.#saving = true;
    // Whoever made the change has logged its first failure.
    await this.ledger.save().catch(() => {});
    this.#saving = false;
  }

  #openSessions(): string[] {
    const { known } = this.ledger;
    try {
      return known ? openSessions(this.here, known).map(({ tokenHash }) => tokenHash) : [];
    } catch {
      // The host's clock threw, and in a timer that would end its process.
      return [];
    }
  }

  #abortEnded(): void {
    const open = this.#openSessions();
    this.#abort((tokenHash) => !open.includes(tokenHash));
  }

  #abort(applies: (tokenHash: string) => boolean): void {
    for (const [tokenHash, controller] of this.#sessions) {
      if (!applies(tokenHash)) continue;
      this.#sessions.delete(tokenHash);
      controller.abort();
    }
  }
}
