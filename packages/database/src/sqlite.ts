import { closeSync, existsSync, mkdirSync, openSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { Checkpoints, LOG_BYTES, PAGE_BYTES } from './checkpoints.ts';
import { driverOf } from './connection.ts';
import { createQueries, type Database, DatabaseError, type Queries } from './database.ts';
import { execWhenFree, GroupCommit } from './group-commit.ts';
import { ConnectedAdapter, SqliteConnection } from './sqlite-connection.ts';
import type { SqliteLibrary } from './sqlite-library.ts';

const WRITER_SETUP = `
  pragma page_size = ${PAGE_BYTES};
  pragma journal_mode = wal;
  pragma foreign_keys = on;
  pragma temp_store = memory;
  pragma wal_autocheckpoint = 0;
  pragma journal_size_limit = ${LOG_BYTES};
`;

/** 8 MB for each connection, which holds the upper levels of the indexes of a million grants. */
const LARGE_CACHE = 'pragma cache_size = -8000;';

const queriesOn = <Tables>(connection: SqliteConnection) =>
  createQueries<Tables>({
    createDriver: () => driverOf(async () => connection),
    createAdapter: () => new ConnectedAdapter(connection),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  });

function createOwnerOnly(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  // Closing any descriptor of an open database would drop this process's locks on it.
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
}

/** Opens the file, creating it for its owner alone. Several processes may have it open at once. */
export async function openSqlite<Tables>(
  file: string,
  { large = false, library }: { large?: boolean; library?: SqliteLibrary } = {},
): Promise<Database<Tables>> {
  const connections: SqliteConnection[] = [];
  const connect = async (setup: string) => {
    const connection = new SqliteConnection(file, library);
    connections.push(connection);
    await execWhenFree(connection, `pragma busy_timeout = 0; ${setup} ${large ? LARGE_CACHE : ''}`);
    return connection;
  };
  const closeAll = () => {
    for (const connection of connections.reverse()) connection.close();
  };

  try {
    createOwnerOnly(file);
    // Overwriting every freed page would slow the SaaS, whose deleted rows were sealed to others anyway.
    const writer = await connect(`${WRITER_SETUP} pragma secure_delete = ${large ? 'fast' : 'on'};`);
    writer.exec(`pragma synchronous = ${writer.synchronous}`);
    // A connection of its own, so that a read never sees a batch that may yet fail.
    const reader = await connect('pragma busy_timeout = 250; pragma query_only = on;');
    const checkpoints = new Checkpoints(`${realpathSync(file)}-wal`, () =>
      connect('pragma synchronous = full;'),
    );
    const commits = new GroupCommit(writer, checkpoints, queriesOn<Tables>(writer));
    return {
      kind: 'sqlite',
      read: queriesOn<Tables>(reader),
      write: (work, options) => commits.run(work, options),
      close: () => commits.idle().then(closeAll),
    };
  } catch (error) {
    closeAll();
    throw DatabaseError.from(error);
  }
}

/** Writes a consistent copy, whether or not the database is in use. `target` must not exist. */
export function backUpSqlite(file: string, target: string): void {
  createOwnerOnly(target);
  const connection = new SqliteConnection(file);
  try {
    connection.exec(`pragma busy_timeout = 3000; vacuum into '${target.replaceAll("'", "''")}'`);
  } catch (error) {
    throw DatabaseError.from(error);
  } finally {
    connection.close();
  }
}

/** Lets `work` read the file as it was at one instant, however long it takes and whoever writes meanwhile. */
export async function readSqliteSnapshot<Tables, Result>(
  file: string,
  work: (db: Queries<Tables>) => Promise<Result>,
): Promise<Result> {
  const connection = new SqliteConnection(file);
  try {
    connection.exec('pragma busy_timeout = 3000; begin');
    return await work(queriesOn<Tables>(connection));
  } finally {
    connection.close();
  }
}
