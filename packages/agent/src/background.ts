import { messageOf, within } from '@trustedlogin-node/protocol';
import type { Logger } from './config/config.ts';

const BRIEF_MS = 2000;

/** A host's logger may itself throw, and that must not reach a request. */
export function safeLogger(logger: () => Logger | undefined): Logger {
  const write = (level: keyof Logger) => (message: string) => {
    try {
      (logger() ?? console)[level](`TrustedLogin: ${message}`);
    } catch {
      // There is nowhere left to report it.
    }
  };
  return { warn: write('warn'), error: write('error') };
}

/** Work that no request waits for. A failure is logged and never becomes an unhandled rejection. */
export class Background {
  readonly #running = new Set<Promise<void>>();

  constructor(private readonly log: Logger) {}

  run(what: string, work: () => unknown): Promise<void> {
    const task = Promise.resolve()
      .then(work)
      .then(
        () => {},
        (error) => this.log.warn(`${what} failed. ${messageOf(error)}`),
      )
      .finally(() => this.#running.delete(task));
    this.#running.add(task);
    return task;
  }

  /** Gives the work a moment, so that it is normally done by the next page, then lets it run on. */
  briefly(what: string, work: () => unknown): Promise<void> {
    return within(BRIEF_MS, what, () => this.run(what, work)).catch(() => {});
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }
}
