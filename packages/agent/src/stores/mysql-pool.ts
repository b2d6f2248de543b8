// Runs one statement on a host's own `mysql2` pool, whatever options the host gave it.
import { within } from '@trustedlogin-node/protocol';

/** As much of a `mysql2/promise` pool as is used. */
export interface MysqlPool {
  getConnection(): Promise<{
    execute(options: { sql: string }, values: Buffer[]): Promise<[unknown, unknown]>;
    release(): void;
    destroy(): void;
  }>;
}

const QUERY_TIMEOUT_MS = 3000;
const MAX_TRIES = 5;

/** These override the pool's, which would change the shape of rows. */
const PLAIN_ROWS = {
  rowsAsArray: true,
  nestTables: false,
  typeCast: (_field: unknown, next: () => unknown) => next(),
};

/** The message never holds a statement's values. */
export class MysqlError extends Error {
  readonly code: string | undefined;
  /** The server itself refused, so the connection is still good. */
  readonly isRefusal: boolean;

  constructor(cause: unknown) {
    const { code, message, sqlState } = Object(cause);
    // The server quotes values in its messages on data and constraints.
    super(`The database failed: ${(/^2[23]/.test(sqlState) ? code : message || code) || 'no reason given'}`);
    this.code = code;
    this.isRefusal = Boolean(sqlState);
  }
}

async function runOnce(pool: MysqlPool, sql: string, texts: string[]): Promise<unknown> {
  // As bytes, which no character set of the connection converts.
  const values = texts.map((text) => Buffer.from(text));
  const connection = await pool.getConnection().catch((cause) => Promise.reject(new MysqlError(cause)));
  try {
    const [result] = await within(QUERY_TIMEOUT_MS, 'MySQL', () =>
      connection.execute({ sql, ...PLAIN_ROWS }, values),
    );
    connection.release();
    return result;
  } catch (cause) {
    const error = new MysqlError(cause);
    if (error.isRefusal) connection.release();
    else connection.destroy();
    throw error;
  }
}

/** Each statement is its own transaction, so one that a deadlock undid can simply run again. */
export async function run<Result = unknown[][]>(
  pool: MysqlPool,
  sql: string,
  ...texts: string[]
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return (await runOnce(pool, sql, texts)) as Result;
    } catch (error) {
      if ((error as MysqlError).code !== 'ER_LOCK_DEADLOCK' || tries === MAX_TRIES) throw error;
    }
  }
}
