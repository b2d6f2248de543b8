import { setMaxListeners } from 'node:events';
import type { StoredDocument } from '../stores/document.ts';
import { type Here, type Ledger, openSessions } from './ledger.ts';

/** Tells the open connections of one ledger's sessions of their end. */
export class Signals {
  readonly #sessions = new Map<string, AbortController>();

  constructor(
    private readonly here: Here,
    private readonly ledger: StoredDocument<Ledger>,
  ) {}

  /** Whether this process knows of an open session. */
  get anyOpen(): boolean {
    return this.#sessions.size > 0 || this.#open().length > 0;
  }

  /** Aborted already if the session has ended. */
  of(tokenHash: string): AbortSignal {
    const controller = this.#sessions.get(tokenHash) ?? new AbortController();
    setMaxListeners(0, controller.signal);
    this.#sessions.set(tokenHash, controller);
    this.abortEnded();
    return controller.signal;
  }

  abortEnded(): void {
    this.abortAll(this.#open());
  }

  abortAll(except: string[] = []): void {
    for (const [tokenHash, controller] of this.#sessions) {
      if (except.includes(tokenHash)) continue;
      this.#sessions.delete(tokenHash);
      controller.abort();
    }
  }

  #open(): string[] {
    const { known } = this.ledger;
    try {
      return known ? openSessions(this.here, known).map(({ tokenHash }) => tokenHash) : [];
    } catch {
      // The host's clock threw, and in a timer that would end its process.
      return [];
    }
  }
}
