import type Libsql from 'libsql';
import { loadLibsql } from './load-libsql.ts';
import { CHECKPOINT, type Execute, rowMaker, type SqliteLibrary } from './sqlite-library.ts';

const columnsOf = (statement: Libsql.Statement<unknown[]>) => statement.columns().map(({ name }) => name);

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

export const libsql: SqliteLibrary = (file) => {
  const handle = new (loadLibsql('libsql'))(file);
  // Both of libsql's interfaces wrap the same native handle.
  const execOffThread = loadLibsql('libsql/promise').prototype.exec.bind(handle);
  return {
    get inTransaction() {
      return handle.inTransaction;
    },
    synchronous: 'full',
    exec: (sql) => void handle.exec(sql),
    commit: async () => void (await execOffThread('commit')),
    checkpoint: async () => void (await execOffThread(CHECKPOINT)),
    prepare(sql, crossing) {
      const statement = handle.prepare(sql);
      if (!statement.reader)
        return (parameters) => ({ rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) });
      return crossing === 'json' ? readingAsJson(handle, sql, columnsOf(statement)) : reading(statement);
    },
    close: () => void handle.close(),
  };
};
