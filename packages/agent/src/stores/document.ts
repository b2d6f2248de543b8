import { setTimeout as sleep } from 'node:timers/promises';
import type { z } from 'zod';
import { within } from '../deadline.ts';
import type { AgentStore } from './store.ts';

const STORE_TIMEOUT_MS = 5000;
const MAX_TRIES = 40;

export const callStore = <T>(call: () => Promise<T>): Promise<T> =>
  within(STORE_TIMEOUT_MS, 'The store', call);

/** One JSON value in the store. Changing it whole, by compare-and-swap, is what makes every rule atomic. */
export class StoredDocument<Value> {
  constructor(
    private readonly store: AgentStore,
    private readonly key: string,
    private readonly schema: z.ZodType<Value>,
    private readonly empty: () => Value,
  ) {}

  async read(): Promise<Value> {
    return this.#parse(await this.#get());
  }

  /** `change` edits the value in place. It runs again after a lost race, so it must do nothing else. */
  async update<Result>(change: (value: Value) => Result): Promise<Result> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const stored = await this.#get();
      const value = this.#parse(stored);
      const before = JSON.stringify(value);
      const result = change(value);
      const after = JSON.stringify(value);
      if (after === before || (await callStore(() => this.store.swap(this.key, stored, after))))
        return result;
      await sleep(Math.random() * 5 * tries);
    }
    throw new Error('The store kept changing while it was being updated.');
  }

  async #get(): Promise<string | undefined> {
    // Many stores say null for an absent key.
    return (await callStore(() => this.store.get(this.key))) ?? undefined;
  }

  #parse(stored: string | undefined): Value {
    if (stored === undefined) return this.empty();
    try {
      return this.schema.parse(JSON.parse(stored));
    } catch {
      throw new Error(
        `The stored value ${this.key} is damaged or from a newer version. It was left as it is.`,
      );
    }
  }
}
