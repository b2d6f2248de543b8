import { type CompiledQuery, type QueryResult, SqliteAdapter } from 'kysely';
import type Libsql from 'libsql';
import { Connection } from './connection.ts';
import { DatabaseError, storable } from './database.ts';
import { loadLibsql } from './load-libsql.ts';

const MAX_STATEMENTS = 500;

/** How rows come out of native code. */
type Crossing = 'one row' | 'cursor' | 'json';

type Execute = (parameters: unknown[], single: boolean) => QueryResult<unknown>;

const columnsOf = (statement: Libsql.Statement<unknown[]>) => statement.columns().map(({ name }) => name);

function rowMaker(columns: string[]) {
  const names = columns.map((name) => name.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase()));
  return (values: unknown) => {
    const row: Record<string, unknown> = {};
    for (const [position, name] of names.entries()) row[name] = (values as unknown[])[position];
    return row;
  };
}

/** Rows cross from native code much faster as lists than as objects, and one row faster than a cursor. */
function reading(statement: Libsql.Statement<unknown[]>): Execute {
  const rowOf = rowMaker(columnsOf(statement));
  statement.raw(true);
  return (parameters, single) => ({
    rows: (single ? [statement.get(parameters)].filter(Boolean) : statement.all(parameters)).map(rowOf),
  });
}

/** Many rows cross fastest as one JSON text. Only for a `select` of texts and numbers under distinct names. */
function readingAsJson(handle: Libsql.Database, sql: string, columns: string[]): Execute {
  const row = `json_array(${columns.map((name) => `"${name}"`).join()})`;
  const statement = handle.prepare(`select json_group_array(${row}) from (${sql})`).raw(true);
  const rowOf = rowMaker(columns);
  return (parameters) => ({ rows: JSON.parse((statement.get(parameters) as [string])[0]).map(rowOf) });
}

/** Kysely's own driver prepares every statement anew; this one keeps them. */
export class SqliteConnection extends Connection {
  readonly #handle: Libsql.Database;
  readonly #statements = new Map<string, Execute>();
  readonly #execOffThread: (sql: string) => unknown;
  #closed = false;

  constructor(file: string) {
    super();
    this.#handle = new (loadLibsql('libsql'))(file);
    // Both of libsql's interfaces wrap the same native handle.
    this.#execOffThread = loadLibsql('libsql/promise').prototype.exec.bind(this.#handle);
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
    await this.#execOffThread('commit');
  }

  /** The same for copying the log into the file. Only `Checkpoints` may call it. */
  async checkpoint(): Promise<void> {
    this.#requireOpen();
    await this.#execOffThread('pragma wal_checkpoint(passive)');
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
    const statement = this.#handle.prepare(sql);
    const execute: Execute = !statement.reader
      ? (parameters) => ({ rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) })
      : crossing === 'json'
        ? readingAsJson(this.#handle, sql, columnsOf(statement))
        : reading(statement);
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
