import {
  type CompiledQuery,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
} from 'kysely';
import { Connection, driverOf } from './connection.ts';
import type { Queries } from './database.ts';
import { createQueries, type Database, DatabaseError, PATIENCE_MS, storable } from './database.ts';
import { SharedTransactions } from './shared-transactions.ts';

/** As much of a `pg` pool as is used, so that a host's own pool fits. */
export interface PostgresPool {
  connect(): Promise<PostgresClient>;
}

interface PostgresClient {
  query(config: { text: string; values: unknown[] }): Promise<{
    rows: Record<string, unknown>[];
    rowCount: number | null;
    fields: { name: string; dataTypeID: number }[];
  }>;
  release(destroy?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

const BIGINT = 20;
const QUERY_TIMEOUT_MS = 3000;

/** An instance that is cut off in mid-transaction must not hold its locks for long. */
const BEGIN = 'begin; set local idle_in_transaction_session_timeout = 10000';

/** Kysely's own driver has no deadline, and would return a hung connection to the pool. */
class PostgresConnection extends Connection {
  #failure: DatabaseError | undefined;
  // With no listener, a dropped connection would end the process. The query in flight reports it.
  readonly #ignore = () => {};

  constructor(
    private readonly client: PostgresClient,
    private readonly timeoutMs: number,
  ) {
    super();
    client.on('error', this.#ignore);
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    // After any failure the connection is thrown away, which also rolls back.
    if (this.#failure) throw this.#failure;
    try {
      const query = { text: sql, values: storable(parameters), query_timeout: this.timeoutMs };
      // Several statements give a list of results, which only BEGIN does.
      const { rows = [], rowCount, fields = [] } = await this.client.query(query);
      // Converted here because a global type parser would change the host's own queries.
      for (const { name, dataTypeID } of fields) {
        if (dataTypeID !== BIGINT) continue;
        for (const row of rows) if (row[name] !== null) row[name] = Number(row[name]);
      }
      return { rows: rows as Row[], numAffectedRows: BigInt(rowCount ?? 0) };
    } catch (error) {
      this.#failure = DatabaseError.from(error);
      throw this.#failure;
    }
  }

  release(): void {
    this.client.release(this.#failure !== undefined);
    if (!this.#failure) this.client.off('error', this.#ignore);
  }
}

function queriesOn<Tables>(pool: PostgresPool, schema: string | undefined, timeoutMs: number) {
  const connect = async () => {
    try {
      return new PostgresConnection(await pool.connect(), timeoutMs);
    } catch (error) {
      throw DatabaseError.from(error);
    }
  };
  const queries = createQueries<Tables>({
    createDriver: () => driverOf(connect, (connection) => connection.release(), BEGIN),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  });
  return schema ? queries.withSchema(schema) : queries;
}

/** The pool stays its owner's: closing the database does not end it. */
export function openPostgres<Tables>(pool: PostgresPool, schema?: string): Database<Tables> {
  const read = queriesOn<Tables>(pool, schema, QUERY_TIMEOUT_MS);
  const groups = new SharedTransactions<Queries<Tables>>((work) => read.transaction().execute(work));
  return {
    kind: 'postgres',
    schema,
    read,
    write: (work, { patient, shared } = {}) =>
      shared
        ? groups.run(work, { shared })
        : (patient ? queriesOn<Tables>(pool, schema, PATIENCE_MS) : read).transaction().execute(work),
    close: async () => {},
  };
}
