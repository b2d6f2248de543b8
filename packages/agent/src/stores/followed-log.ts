import { SECOND_MS } from '@trustedlogin-node/protocol';
import { callStore } from './document.ts';
import type { AgentStore } from './store.ts';

const FIRST_PAGE = 8;
const LARGEST_PAGE = 4096;

/**
 * An entry can be committed after one with a higher position. So for a while after any new entry, this many older
 * ones are read again.
 */
const OVERLAP = 500;
const SETTLING_MS = 10 * SECOND_MS;

/** A log that every instance appends to, and reads from where it last stopped. An entry may be handed over twice. */
export class FollowedLog {
  /** The newest positions that were handed over. */
  #seen = new Set<number>();
  #position: number | undefined;
  #loading: Promise<void> | undefined;
  #newsAt: number | undefined;

  constructor(
    private readonly store: Pick<AgentStore, 'append' | 'list'>,
    private readonly name: string,
    private readonly keep: number,
    private readonly onEntry: (entry: string) => void,
  ) {}

  get isLoaded(): boolean {
    return this.#position !== undefined;
  }

  append(entry: string): Promise<void> {
    return callStore(() => this.store.append(this.name, entry, this.keep));
  }

  /** Reads what is new. It costs the same however long the log is. */
  catchUp(): Promise<void> {
    if (this.isLoaded) return this.#readBack(0);
    this.#loading ??= this.#readBack(0).finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  /** The same, and it finds entries that were committed late. */
  async review(): Promise<void> {
    const newsAt = this.#newsAt;
    if (newsAt === undefined) return this.catchUp();
    const settled = performance.now() - newsAt > SETTLING_MS;
    await this.#readBack(OVERLAP);
    if (settled && this.#newsAt === newsAt) this.#newsAt = undefined;
  }

  /** From the newest entry back to the known ones, and `overlap` further. */
  async #readBack(overlap: number): Promise<void> {
    const known = this.#position ?? Number.NEGATIVE_INFINITY;
    let newest: number | undefined;
    let before: number | undefined;
    let readAgain = 0;
    for (let limit = FIRST_PAGE; readAgain <= overlap; limit = Math.min(limit * 8, LARGEST_PAGE)) {
      const page = await callStore(() => this.store.list(this.name, { limit, before }));
      for (const { position, entry } of page) {
        if ((position <= known && ++readAgain > overlap) || this.#seen.has(position)) continue;
        this.onEntry(entry);
        this.#seen.add(position);
      }
      newest ??= page[0]?.position;
      before = page.at(-1)?.position;
      if (page.length < limit) break;
    }
    if (newest !== undefined && newest !== known) this.#newsAt = performance.now();
    if (this.#seen.size > 4 * OVERLAP)
      this.#seen = new Set([...this.#seen].sort((a, b) => b - a).slice(0, 2 * OVERLAP));
    this.#position = newest ?? Number.NEGATIVE_INFINITY;
  }
}
