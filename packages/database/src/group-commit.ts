import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Checkpoints } from './checkpoints.ts';
import type { WriteOptions } from './database.ts';
import { DatabaseError, PATIENCE_MS } from './database.ts';
import type { Write } from './sharing.ts';
import { GroupFailed, MAX_BATCH, runGroup, takeGroup } from './sharing.ts';
import type { SqliteConnection } from './sqlite-connection.ts';

const LOCK_WAIT_MS = 3000;
/** Waits for another process's lock by polling: SQLite's own wait would stop the event loop. */
export async function execWhenFree(
  connection: SqliteConnection,
  sql: string,
  waitMs = LOCK_WAIT_MS,
): Promise<void> {
  const deadline = performance.now() + waitMs;
  for (;;) {
    try {
      return connection.exec(sql);
    } catch (error) {
      const busy = /locked|busy/i.test(String(error));
      if (!busy || performance.now() > deadline) throw DatabaseError.from(error);
      await sleep(2);
    }
  }
}

/**
 * Lets concurrent writes share one transaction, and so one disk flush. Each group runs in its own savepoint,
 * and none hears its result before the commit.
 */
export class GroupCommit<Tx> {
  readonly #waiting: Write<Tx>[] = [];
  #draining: Promise<void> | undefined;

  constructor(
    private readonly connection: SqliteConnection,
    private readonly checkpoints: Checkpoints,
    private readonly tx: Tx,
  ) {}

  run<Result>(work: (tx: Tx) => Promise<Result>, options: WriteOptions = {}): Promise<Result> {
    return new Promise<Result>((resolve, reject) => {
      this.#waiting.push({ work, ...options, resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  async idle(): Promise<void> {
    await this.#draining;
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      // Every request that has already arrived gets to join.
      await nextTurn();
      await this.#commit(this.#waiting.splice(0, MAX_BATCH));
      await this.checkpoints.runIfDue(this.connection);
    }
    this.#draining = undefined;
  }

  async #commit(batch: Write<Tx>[]): Promise<void> {
    const { connection } = this;
    const answers: (() => void)[] = [];
    try {
      await execWhenFree(
        connection,
        'begin immediate',
        batch.some(({ patient }) => patient) ? PATIENCE_MS : undefined,
      );
      for (const rest = [...batch]; rest.length > 0; ) await this.#run(takeGroup(rest), answers);
      await connection.commit();
    } catch (error) {
      this.#rollBack();
      for (const { reject } of batch) reject(DatabaseError.from(error));
      return;
    }
    if (batch.some(({ erasing }) => erasing)) {
      this.checkpoints.mustEmpty = true;
      await this.checkpoints.runIfDue(connection);
    }
    for (const answer of answers) answer();
  }

  async #run(group: Write<Tx>[], answers: (() => void)[]): Promise<void> {
    const { connection } = this;
    connection.exec('savepoint write');
    const outcome = await runGroup(group, this.tx).catch((failure: GroupFailed<Tx>) => failure);
    if (!(outcome instanceof GroupFailed)) {
      connection.exec('release write');
      answers.push(
        ...group.map(
          ({ resolve }, position) =>
            () =>
              resolve(outcome[position]),
        ),
      );
      return;
    }
    // A full disk ends the whole transaction, and with it the batch.
    if (!connection.inTransaction) throw outcome.reason;
    connection.exec('rollback to write; release write');
    if (outcome.retries.length === 0) answers.push(() => group[0]?.reject(outcome.reason));
    for (const retry of outcome.retries) await this.#run(retry, answers);
  }

  #rollBack(): void {
    try {
      if (this.connection.inTransaction) this.connection.exec('rollback');
    } catch {
      // The batch is reported as failed either way, and the next one tries again.
    }
  }
}
