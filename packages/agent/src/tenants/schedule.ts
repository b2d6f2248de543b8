// When each tenant next needs a sweep, and which have just changed. So an idle instance reads no tenant's ledger.
import { randomHex } from '@trustedlogin-node/crypto';
import { type Clock, MINUTE_MS, SECOND_MS } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import { StoredDocument } from '../stores/document.ts';
import { FollowedLog } from '../stores/followed-log.ts';
import type { AgentStore } from '../stores/store.ts';

const PAGES = 64;
const KEPT_CHANGES = 10_000;

/** A change is announced before it is written, so its ledger is read again for this long: twice the store's timeout. */
const WRITING_MS = 10 * SECOND_MS;

/** After a longer pause, the log may no longer hold all that was missed. */
const LONGEST_PAUSE_MS = 5 * MINUTE_MS;

const dueTimes = z.record(
  z.string(),
  z.object({
    due: z.number(),
    /** New with each change. A sweep may postpone `due` only if this is still the id that it read. */
    id: z.string(),
    /** A write to the ledger has been under way since then. */
    writingSince: z.number().optional(),
  }),
);

type Page = StoredDocument<z.infer<typeof dueTimes>>;

const pageNumberOf = (key: string) => Number.parseInt(key.slice(0, 2), 16) % PAGES;

export class Schedule {
  readonly changes: FollowedLog;

  readonly #pages = new Map<number, Page>();
  readonly #stalePages = new Set<number>();
  readonly #changedAt = new Map<string, number>();
  #sweptAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly store: AgentStore,
    private readonly namespace: string,
    private readonly clock: Clock,
  ) {
    this.changes = new FollowedLog(store, `${namespace}:changes`, KEPT_CHANGES, (key) => {
      this.#changedAt.set(key, performance.now());
      this.#stalePages.add(pageNumberOf(key));
    });
  }

  /** Whether the tenant's ledger may differ from what was last read. */
  hasNews(key: string): boolean {
    return performance.now() - (this.#changedAt.get(key) ?? Number.NEGATIVE_INFINITY) < WRITING_MS;
  }

  /** Notes a write to a tenant's ledger before it is made, so that a crash in between can only cause a needless look. */
  async around(
    key: string,
    before: number | undefined,
    after: number | undefined,
    write: () => Promise<boolean>,
  ): Promise<boolean> {
    const id = randomHex(4);
    const moves = before !== after;
    if (moves) {
      await this.#pageOf(pageNumberOf(key)).update((page) => {
        const due = Math.min(...[page[key]?.due, before, after].filter((each) => each !== undefined));
        page[key] = { due, id, writingSince: this.clock() };
      });
    }
    await this.changes.append(key);
    const written = await write();
    if (written && moves) await this.#move(key, id, after).catch(() => {});
    return written;
  }

  /** Gives the tenants that are due, each with the function that takes its next due time once it has been swept. */
  async due(): Promise<{ key: string; next(due: number | undefined): Promise<void> }[]> {
    const now = this.clock();
    const afterPause = performance.now() - this.#sweptAt > LONGEST_PAUSE_MS;
    await this.changes.review();
    for (const key of this.#changedAt.keys()) if (!this.hasNews(key)) this.#changedAt.delete(key);

    const dueIn = ({ known = {} }: Page) => Object.entries(known).filter(([, { due }]) => due <= now);
    const pages = Array.from({ length: PAGES }, (_, number) => this.#pageOf(number));
    for (const [number, page] of pages.entries()) {
      if (!afterPause && !this.#stalePages.has(number) && dueIn(page).length === 0) continue;
      this.#stalePages.delete(number);
      await page.read().catch((error) => {
        this.#stalePages.add(number);
        throw error;
      });
    }
    this.#sweptAt = performance.now();
    return pages.flatMap(dueIn).map(([key, { id, writingSince = Number.NEGATIVE_INFINITY }]) => ({
      key,
      next: async (due) => (now - writingSince < MINUTE_MS ? undefined : this.#move(key, id, due)),
    }));
  }

  #move(key: string, id: string, due: number | undefined): Promise<void> {
    return this.#pageOf(pageNumberOf(key)).update((page) => {
      if (page[key]?.id !== id) return;
      if (due === undefined) delete page[key];
      else page[key] = { due, id };
    });
  }

  #pageOf(number: number): Page {
    const page =
      this.#pages.get(number) ??
      new StoredDocument(this.store, `${this.namespace}:due-${number}`, dueTimes, () => ({}));
    this.#pages.set(number, page);
    return page;
  }
}
