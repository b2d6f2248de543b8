import { realpathSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { CHECKPOINT, rowMaker, type SqliteLibrary } from './sqlite-library.ts';

/** As much of `node:sqlite` as is used. Node 20's types do not have it. */
interface NodeSqlite {
  DatabaseSync: new (
    file: string,
  ) => {
    readonly isTransaction: boolean;
    exec(sql: string): void;
    prepare(sql: string): {
      columns(): { name: string }[];
      all(...parameters: unknown[]): object[];
      run(...parameters: unknown[]): { changes: number | bigint };
    };
    close(): void;
  };
  StatementSync?: { prototype: object };
}

/** SQLite holds no lock on the log, so closing a descriptor of it is safe. */
async function flush(logFile: string): Promise<void> {
  const log = await open(logFile, 'r+');
  try {
    await log.datasync();
  } finally {
    await log.close();
  }
}

const libraryOf =
  ({ DatabaseSync }: NodeSqlite): SqliteLibrary =>
  (file) => {
    const logFile = `${realpathSync(file)}-wal`;
    const handle = new DatabaseSync(file);
    return {
      get inTransaction() {
        return handle.isTransaction;
      },
      // `full` would flush the log on the main thread. `commit` below does that same flush on another.
      synchronous: 'normal',
      exec: (sql) => handle.exec(sql),
      async commit() {
        handle.exec('commit');
        await flush(logFile);
      },
      checkpoint: async () => handle.exec(CHECKPOINT),
      prepare(sql) {
        const statement = handle.prepare(sql);
        const columns = statement.columns().map(({ name }) => name);
        if (columns.length === 0)
          return (parameters) => ({
            rows: [],
            numAffectedRows: BigInt(statement.run(...parameters).changes),
          });
        const rowOf = rowMaker(columns);
        return (parameters) => ({
          rows: statement.all(...parameters).map((row) => rowOf(Object.values(row))),
        });
      },
      close: () => handle.close(),
    };
  };

/** The runtime's own SQLite, if it has one with all that is used: Node has from 22.16. */
export function nodeSqlite(): SqliteLibrary | undefined {
  const module = process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  return module?.StatementSync && 'columns' in module.StatementSync.prototype ? libraryOf(module) : undefined;
}
