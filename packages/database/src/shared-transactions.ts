import { setImmediate as nextTurn } from 'node:timers/promises';
import type { WriteOptions } from './database.ts';
import type { Write } from './sharing.ts';
import { type GroupFailed, runGroup, takeGroup } from './sharing.ts';

/** After this the next group starts anyway, so that one which waits for a lock holds up no other. */
const STALLED_MS = 250;

/** With two, the service works on one group while the database works on the other. */
const LANES = 2;
const WORTH_A_LANE = 4;

type Transact<Tx> = <Result>(work: (tx: Tx) => Promise<Result>) => Promise<Result>;

/** On PostgreSQL: the writes that arrive during one transaction share the next. */
export class SharedTransactions<Tx> {
  readonly #waiting: Write<Tx>[] = [];
  #lanes = 0;

  constructor(private readonly transact: Transact<Tx>) {}

  run<Result>(work: (tx: Tx) => Promise<Result>, options: WriteOptions): Promise<Result> {
    return new Promise<Result>((resolve, reject) => {
      this.#waiting.push({ work, ...options, resolve, reject });
      if (this.#lanes === 0 || (this.#lanes < LANES && this.#waiting.length >= WORTH_A_LANE)) this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#lanes++;
    while (this.#waiting.length > 0) {
      // Every request that has already arrived gets to join.
      await nextTurn();
      if (this.#waiting.length === 0) break;
      await new Promise((next) => {
        const timer = setTimeout(next, STALLED_MS);
        this.#commit(takeGroup(this.#waiting)).then(() => next(clearTimeout(timer)));
      });
    }
    this.#lanes--;
  }

  /** A commit that fails may have happened, so only a failure before it leads to another try. */
  async #commit(group: Write<Tx>[]): Promise<void> {
    let failure: GroupFailed<Tx> | undefined;
    const work = (tx: Tx) =>
      runGroup(group, tx).catch((failed) => {
        failure = failed;
        throw failed;
      });
    try {
      const results = await this.transact(work);
      for (const [position, { resolve }] of group.entries()) resolve(results[position]);
    } catch (error) {
      if (failure?.retries.length) for (const retry of failure.retries) this.#commit(retry);
      else for (const { reject } of group) reject(failure ? failure.reason : error);
    }
  }
}
