import type { Logger } from './log.ts';

/** What an operator must see to, as this instance knows it. Each is in the log, the metrics and the pages. */
export class Warnings {
  readonly #standing = new Map<string, string>();

  constructor(private readonly log: Pick<Logger, 'warn' | 'info'>) {}

  /** Sets the warning on a subject, or with no text clears it. */
  set(about: string, text: string | undefined): void {
    if (text === this.#standing.get(about)) return;
    if (text) {
      this.#standing.set(about, text);
      this.log.warn({ about }, text);
    } else {
      this.#standing.delete(about);
      this.log.info({ about }, 'a warning is over');
    }
  }

  get all(): string[] {
    return [...this.#standing.values()];
  }
}
