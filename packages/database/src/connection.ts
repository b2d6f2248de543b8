import { CompiledQuery, type DatabaseConnection, type Driver, type QueryResult } from 'kysely';

/** The part of Kysely's connection that both databases share. Nothing here streams. */
export abstract class Connection implements DatabaseConnection {
  abstract executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>>;

  streamQuery(): never {
    throw new Error('Streaming queries are not supported');
  }
}

export function driverOf<Own extends Connection>(
  acquire: () => Promise<Own>,
  release?: (own: Own) => void,
  begin = 'begin',
): Driver {
  const run = (sql: string) => async (connection: DatabaseConnection) => {
    await connection.executeQuery(CompiledQuery.raw(sql));
  };
  return {
    init: async () => {},
    destroy: async () => {},
    acquireConnection: acquire,
    releaseConnection: async (connection) => release?.(connection as Own),
    beginTransaction: run(begin),
    commitTransaction: run('commit'),
    rollbackTransaction: run('rollback'),
  };
}
