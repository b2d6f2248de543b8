import { type CompiledQuery, type QueryResult, SqliteAdapter } from 'kysely';
import { Connection } from './connection.ts';
import { DatabaseError, storable } from './database.ts';
import { libsql } from './libsql.ts';
import type { Crossing, Execute, SqliteHandle, SqliteLibrary } from './sqlite-library.ts';

const MAX_STATEMENTS = 500;

/** Kysely's own driver prepares every statement anew; this one keeps them. */
export class SqliteConnection extends Connection {
  readonly #handle: SqliteHandle;
  readonly #statements = new Map<string, Execute>();
  #closed = false;

  constructor(file: string, library: SqliteLibrary = libsql) {
    super();
    this.#handle = library(file);
  }

  get synchronous(): string {
    return this.#handle.synchronous;
  }

  get inTransaction(): boolean {
    return !this.#closed && this.#handle.inTransaction;
  }

  exec(sql: string): void {
    this.#requireOpen();
    this.#handle.exec(sql);
  }

  /** Waits for the disk on another thread. Nothing else may use this connection meanwhile. */
  async commit(): Promise<void> {
    this.#requireOpen();
    await this.#handle.commit();
  }

  /** Copies the log into the file. Only `Checkpoints` may call it. */
  async checkpoint(): Promise<void> {
    this.#requireOpen();
    await this.#handle.checkpoint();
  }

  executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return this.run(sql, parameters, 'cursor');
  }

  async run<Row>(sql: string, parameters: readonly unknown[], crossing: Crossing): Promise<QueryResult<Row>> {
    try {
      this.#requireOpen();
      const execute = this.#statements.get(sql) ?? this.#prepare(sql, crossing);
      return execute(storable(parameters), crossing === 'one row') as QueryResult<Row>;
    } catch (error) {
      // libsql leaves a failed statement unusable.
      this.#statements.delete(sql);
      throw DatabaseError.from(error);
    }
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#statements.clear();
    this.#handle.close();
  }

  /** libsql aborts the whole process when a closed handle is used. */
  #requireOpen(): void {
    if (this.#closed) throw new DatabaseError('The database is closed.');
  }

  #prepare(sql: string, crossing: Crossing): Execute {
    const execute = this.#handle.prepare(sql, crossing);
    if (this.#statements.size >= MAX_STATEMENTS) this.#statements.clear();
    this.#statements.set(sql, execute);
    return execute;
  }
}

/** Lets a prepared query find its connection. */
export class ConnectedAdapter extends SqliteAdapter {
  constructor(readonly connection: SqliteConnection) {
    super();
  }
}
