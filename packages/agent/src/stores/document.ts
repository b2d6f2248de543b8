import { setTimeout as sleep } from 'node:timers/promises';
import { within } from '@trustedlogin-node/protocol';
import type { AgentStore } from './store.ts';

const STORE_TIMEOUT_MS = 5000;
const PATIENCE_MS = 1000;
const MAX_TRIES = 40;

export const callStore = <T>(call: () => Promise<T>): Promise<T> =>
  within(STORE_TIMEOUT_MS, 'The store', call);

/** One JSON value in the store. Changing it whole, by compare-and-swap, is what makes every rule atomic. */
export class StoredDocument<Value> {
  /** Called with each value that differs from the last one seen. */
  onChange?: (value: Value) => void;

  readonly #unsaved = new Set<(value: Value) => void>();
  #seen: { stored: string | undefined; value: Value } | undefined;
  /** Reads can overtake each other, so they are numbered, and only a later one replaces what was seen. */
  #turns = 0;
  #seenTurn = 0;

  constructor(
    private readonly store: Pick<AgentStore, 'get' | 'swap'>,
    private readonly key: string,
    private readonly schema: { parse(json: unknown): Value },
    private readonly empty: () => Value,
  ) {}

  /** The value as this process last saw it. */
  get known(): Value | undefined {
    return this.#seen?.value;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  /** The value as last seen, without the changes that are not saved yet. */
  asStored(): Value {
    return this.#parse(this.#seen?.stored, []);
  }

  /** The value is shared between callers, who must not change it. */
  async read(): Promise<Value> {
    return (await this.#fetch()).value;
  }

  /** For taking access away, which must not wait for a broken store. */
  readOrKnown(): Promise<Value> {
    const { known } = this;
    return known
      ? within(PATIENCE_MS, 'The store', () => this.read()).catch(() => this.known ?? known)
      : this.read();
  }

  /** `change` edits the value in place. It runs again after a lost race, so it must do nothing else. */
  update<Result>(change: (value: Value) => Result): Promise<Result> {
    return this.#write(change, false);
  }

  /**
   * A change that holds in this process from now on, even if storing it fails: `save` then tries again.
   * It is applied to every value read until then, so doing it twice must be the same as once.
   */
  insist(change: (value: Value) => void): Promise<void> {
    this.#unsaved.add(change);
    if (this.#seen) this.#see(this.#seen.stored, this.#parse(this.#seen.stored));
    return this.save();
  }

  save(): Promise<void> {
    return this.#write(() => {}, true);
  }

  async #write<Result>(change: (value: Value) => Result, saving: boolean): Promise<Result> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const { stored } = await this.#fetch();
      const included = [...this.#unsaved];
      const value = this.#parse(stored);
      const before = JSON.stringify(value);
      const result = change(value);
      const after = JSON.stringify(value);
      if (after === before && !(saving && included.length > 0)) return result;
      if (await callStore(() => this.store.swap(this.key, stored, after))) {
        for (const each of included) this.#unsaved.delete(each);
        this.#seenTurn = ++this.#turns;
        this.#see(after, this.#parse(after));
        return result;
      }
      await sleep(Math.random() * 5 * tries);
    }
    throw new Error('The store kept changing while it was being updated.');
  }

  async #fetch(): Promise<{ stored: string | undefined; value: Value }> {
    const turn = ++this.#turns;
    // Many stores say null for an absent key.
    const stored = (await callStore(() => this.store.get(this.key))) ?? undefined;
    const value = this.#seen && this.#seen.stored === stored ? this.#seen.value : this.#parse(stored);
    if (turn > this.#seenTurn) {
      this.#seenTurn = turn;
      if (value !== this.known) this.#see(stored, value);
    }
    return { stored, value };
  }

  #see(stored: string | undefined, value: Value): void {
    this.#seen = { stored, value };
    this.onChange?.(value);
  }

  #parse(stored: string | undefined, changes = [...this.#unsaved]): Value {
    let value: Value;
    try {
      value = stored === undefined ? this.empty() : this.schema.parse(JSON.parse(stored));
    } catch {
      throw new Error(
        `The stored value ${this.key} is damaged or from a newer version. It was left as it is.`,
      );
    }
    for (const change of changes) change(value);
    return value;
  }
}
