import { join } from 'node:path';
import type { CompiledQuery, QueryResult } from 'kysely';
import type Libsql from 'libsql';
import { Connection } from './connection.ts';
import { DatabaseError, storable } from './database.ts';

const MAX_STATEMENTS = 500;

/** Loaded on first use and out of a bundler's sight: it is native, and a site on another store may lack it. */
function loadLibsql(): typeof Libsql {
  const { createRequire } = process.getBuiltinModule('node:module');
  // A bundler may have moved or erased this file's address, so the host's folders are tried too.
  for (const base of [import.meta.url, process.argv[1], join(process.cwd(), 'index.js')]) {
    try {
      if (base) return createRequire(base)('libsql');
    } catch {
      // Not there: try the next place.
    }
  }
  throw new DatabaseError('SQLite needs the libsql package, which could not be loaded. Install it.');
}

type Execute = (parameters: unknown[]) => QueryResult<unknown>;

/** Kysely's own driver prepares every statement anew; this one keeps them. */
export class SqliteConnection extends Connection {
  readonly #handle: Libsql.Database;
  readonly #statements = new Map<string, Execute>();
  #closed = false;

  constructor(file: string) {
    super();
    this.#handle = new (loadLibsql())(file);
  }

  get inTransaction(): boolean {
    return !this.#closed && this.#handle.inTransaction;
  }

  exec(sql: string): void {
    this.#requireOpen();
    this.#handle.exec(sql);
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    try {
      this.#requireOpen();
      const execute = this.#statements.get(sql) ?? this.#prepare(sql);
      return execute(storable(parameters)) as QueryResult<Row>;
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

  #prepare(sql: string): Execute {
    const statement = this.#handle.prepare(sql);
    const execute: Execute = statement.reader
      ? (parameters) => ({ rows: statement.all(parameters) })
      : (parameters) => ({ rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) });
    if (this.#statements.size >= MAX_STATEMENTS) this.#statements.clear();
    this.#statements.set(sql, execute);
    return execute;
  }
}
