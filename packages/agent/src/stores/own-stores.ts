import { resolve } from 'node:path';
import { sha256Hex } from '@trustedlogin-node/crypto';
import type { PostgresPool } from '@trustedlogin-node/database';
import type { MysqlPool } from './mysql-pool.ts';
import { placed } from './place.ts';
import type { AgentStore } from './store.ts';

/** The query builder is large, and a site that has never granted access needs none. */
const loadSql = () => import('./sql-store.ts');

/** Opens on first use and tries again after a failure, so a database that comes up late is no problem. */
function lazily(open: () => Promise<Required<AgentStore>>, exists: () => Promise<boolean>): AgentStore {
  let opening: Promise<Required<AgentStore>> | undefined;
  function opened() {
    opening ??= open().catch((error) => {
      opening = undefined;
      throw error;
    });
    return opening;
  }
  /** Nothing while there is nothing to read, so that an agent which is only loaded, as by a build, creates nothing. */
  const existing = async () => (opening || (await exists()) ? opened() : undefined);

  return {
    get: async (...args) => (await existing())?.get(...args),
    list: async (...args) => (await existing())?.list(...args) ?? [],
    swap: async (...args) => (await opened()).swap(...args),
    append: async (...args) => (await opened()).append(...args),
    drop: async (...args) => (await opened()).drop(...args),
    async close() {
      const store = opening?.catch(() => undefined);
      opening = undefined;
      await (await store)?.close();
    },
  };
}

/** A SQLite file, which the processes of one machine can share. */
export function sqliteStore(file = 'trustedlogin-data/agent.db'): AgentStore {
  const path = resolve(file);
  // An import would also load Node's streams and promise API, which takes Node 24 some milliseconds.
  const { stat } = process.getBuiltinModule('node:fs');
  // Any other failure is for opening to name.
  const exists = () => new Promise<boolean>((done) => stat(path, (error) => done(error?.code !== 'ENOENT')));
  return placed(
    lazily(async () => (await loadSql()).onSqlite(path), exists),
    `sqlite ${path}`,
  );
}

/** Three tables named `trustedlogin_*`, reached through the host's own `pg` pool. */
export function postgresStore(pool: PostgresPool): AgentStore {
  const exists = async () => (await loadSql()).hasTables(pool);
  const { connectionString, host, port, database, user, options } = Object(Object(pool).options);
  const target = JSON.stringify([connectionString, host, port, database, user, options]);
  const place = Object(pool).options && `postgres ${sha256Hex(target)}`;
  return placed(
    lazily(async () => (await loadSql()).onPostgres(pool), exists),
    place,
  );
}

/** The same three tables in MySQL or MariaDB, reached through the host's own `mysql2` pool, of either interface. */
export function mysqlStore(pool: MysqlPool | { promise(): MysqlPool }): AgentStore {
  const load = () => import('./mysql-store.ts');
  const own = () => ('promise' in pool ? pool.promise() : pool);
  const target = Object(Object(Object(pool).pool ?? pool).config).connectionConfig;
  const { host, port, socketPath, database, user } = Object(target);
  const place = target && `mysql ${sha256Hex(JSON.stringify([host, port, socketPath, database, user]))}`;
  return placed(
    lazily(
      async () => (await load()).onMysql(own()),
      async () => (await load()).hasTables(own()),
    ),
    place,
  );
}
