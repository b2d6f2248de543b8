import { setMaxListeners } from 'node:events';
import { SECOND_MS, within } from '@trustedlogin-node/protocol';
import type { StoredDocument } from '../stores/document.ts';
import { type Here, type Ledger, openSessions } from './ledger.ts';

/** Together these keep within the three seconds in which an end must reach every instance. */
const EVERY_MS = SECOND_MS;
const PATIENCE_MS = 1.5 * SECOND_MS;

/** How long after its first request a process may hold visitors for its first look at the store. */
const FIRST_LOOK_MS = 500;

/** Follows the ledger in the background, so that visitors cost no read and open connections hear of their end. */
export class Watch {
  /** Whether the host gives support credentials of its own, which any instance may then be shown. */
  hostSignsIn = false;

  readonly #sessions = new Map<string, AbortController>();
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #firstLook: Promise<void> | undefined;
  #hasMarks: boolean | undefined;
  #saving = false;
  #failing = false;

  constructor(
    private readonly here: Here,
    private readonly ledger: StoredDocument<Ledger>,
  ) {
    ledger.onChange = ({ issued }) => {
      this.#hasMarks = issued.some(({ marks }) => marks.length > 0);
      this.#abortEnded();
    };
  }

  /** Whether any request might carry one of the host's credentials that support was given. */
  get mayMeetCredentials(): boolean {
    return this.#hasMarks ?? this.hostSignsIn;
  }

  start(): void {
    this.#timer = setInterval(() => {
      this.#abortEnded();
      if (this.hostSignsIn || this.#sessions.size > 0 || this.#openSessions().length > 0) this.#look();
      this.#save();
    }, EVERY_MS).unref();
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

  /** Nothing, unless the process has only just started and would not recognise support's credentials yet. */
  firstLook(): Promise<void> | undefined {
    if (this.ledger.known || !this.hostSignsIn) return undefined;
    this.#firstLook ??= this.lookBriefly(FIRST_LOOK_MS);
    return this.#firstLook;
  }

  /** Never rejects, and does not wait for a store that failed last time. */
  async lookBriefly(ms: number): Promise<void> {
    if (!this.#failing) await within(ms, 'The store', () => this.#look()).catch(() => {});
  }

  #look(): Promise<void> {
    this.#looking ??= within(PATIENCE_MS, 'The store', () => this.ledger.read())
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
