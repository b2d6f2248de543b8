import { CamelCasePlugin, type Dialect, Kysely, PostgresAdapter, type SelectQueryBuilder } from 'kysely';

type QueryMethods = 'selectFrom' | 'insertInto' | 'updateTable' | 'deleteFrom' | 'schema' | 'getExecutor';

/** Tables and columns are camelCase in code and snake_case in SQL. */
// @ts-expect-error A database with more tables serves code that knows fewer, which Kysely's types cannot prove.
export interface Queries<out Tables> extends Pick<Kysely<Tables>, QueryMethods> {}

export interface WriteOptions {
  /** For a migration, which may take long or wait for another instance's. */
  patient?: boolean;
  /** On SQLite, what it deletes must also leave the log. That costs two more flushes. */
  erasing?: boolean;
  /**
   * The work may run beside others in one transaction, where their `gathered` statements become one. That rests on
   * these rules:
   *
   * 1. It does nothing but queries on `tx`. When one work of a group throws, all are undone and run again.
   * 2. It names as `subject` whatever it reads and then changes. Works in one transaction hold each other's row locks,
   *    so only the subject keeps them apart: two with the same one never run beside each other.
   * 3. It locks its subject's row first. Any other row that works have in common changes in one statement, which
   *    takes its rows in the order of their key.
   * 4. It relies on nothing that another work has written, which may yet be undone.
   * 5. A refusal that must leave something behind, such as a spent nonce, is returned and thrown after the commit.
   *
   * A deadlock that remains fails the group, whose works then run again apart.
   */
  shared?: { subject?: string };
}

export const PATIENCE_MS = 15 * 60_000;

export interface Database<Tables> {
  readonly kind: 'sqlite' | 'postgres';
  /** The PostgreSQL schema that holds the tables, if not the default one. */
  readonly schema?: string;
  /** For reading only. It sees committed data alone. */
  readonly read: Queries<Tables>;
  /**
   * Runs `work` atomically and resolves once the commit is on disk. `work` may await only queries on
   * `tx`: on SQLite every other write waits for it.
   */
  write<Result>(work: (tx: Queries<Tables>) => Promise<Result>, options?: WriteOptions): Promise<Result>;
  close(): Promise<void>;
}

/** The database failed. The message never holds a query's values. */
export class DatabaseError extends Error {
  override name = 'DatabaseError';

  constructor(
    message: string,
    readonly code: 'unavailable' | 'too_new' = 'unavailable',
  ) {
    super(message);
  }

  static from(cause: unknown): DatabaseError {
    if (cause instanceof DatabaseError) return cause;
    const { message, code } = Object(cause) as { message?: string; code?: string };
    // PostgreSQL's errors of class 22 quote the value that it could not take.
    const reason = /^22\w{3}$/.test(String(code)) ? code : message || code;
    return new DatabaseError(`The database failed: ${reason || 'no reason given'}`);
  }
}

export const createQueries = <Tables>(dialect: Dialect): Kysely<Tables> =>
  new Kysely<Tables>({ dialect, plugins: [new CamelCasePlugin()] });

export const isPostgres = <Tables>(db: Queries<Tables>): boolean =>
  db.getExecutor().adapter instanceof PostgresAdapter;

/** Holds the selected rows until the transaction ends. SQLite has one writer, so it needs no lock. */
export function locked<Tables, Shape, Table extends keyof Shape, Row>(
  tx: Queries<Tables>,
  query: SelectQueryBuilder<Shape, Table, Row>,
): SelectQueryBuilder<Shape, Table, Row> {
  return isPostgres(tx) ? query.forUpdate() : query;
}

/** PostgreSQL refuses a NUL in text and SQLite cuts the text there; both keep a replacement character. */
export const storable = (parameters: readonly unknown[]): unknown[] =>
  parameters.map((value) =>
    typeof value === 'string' && value.includes('\0') ? value.replaceAll('\0', '\uFFFD') : (value ?? null),
  );
