import { type MysqlError, type MysqlPool, run } from './mysql-pool.ts';
import type { AgentStore } from './store.ts';
import { trimming } from './trimming.ts';

const VERSION = 1;
const MAX_NAME_BYTES = 512;

/** All is binary: MySQL's collations take "a", "A", "á" and "a " for one text. The last step marks the rest as done. */
const SET_UP = [
  `create table if not exists trustedlogin_values (
    name varbinary(${MAX_NAME_BYTES}) primary key, value longblob not null, swaps bigint not null default 0
  ) engine = InnoDB`,
  `create table if not exists trustedlogin_entries (
    log varbinary(${MAX_NAME_BYTES}) not null, id bigint not null auto_increment, entry longblob not null,
    primary key (log, id), key (id)
  ) engine = InnoDB`,
  `create table if not exists trustedlogin_versions (
    component varbinary(64) primary key, version int not null
  ) engine = InnoDB`,
  `insert ignore into trustedlogin_versions values ('agent', ${VERSION})`,
];

/** Catches one of MySQL's errors, and gives `result` for it. */
const on =
  <Result>(code: string, result: Result) =>
  (error: MysqlError) =>
    error.code === code ? result : Promise.reject(error);

/** Outside its strict mode, MySQL would cut a long name and so mix two up. */
function fitting(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  throw new Error(`A key or a log's name can have ${MAX_NAME_BYTES} bytes at most.`);
}

/** Parameters travel as bytes. */
const POSITION = 'cast(? as signed)';

/** For a statement's text: some versions of MySQL take no parameter for a limit. */
const whole = (count: unknown) => BigInt(count as number);

async function versionOf(pool: MysqlPool): Promise<number> {
  const rows = await run(pool, "select version from trustedlogin_versions where component = 'agent'").catch(
    on('ER_NO_SUCH_TABLE', []),
  );
  return Number(rows[0]?.[0] ?? 0);
}

export const hasTables = async (pool: MysqlPool) => (await versionOf(pool)) > 0;

async function setUp(pool: MysqlPool): Promise<void> {
  // Without it no write would last, and a read could miss a revocation.
  if (!Number((await run(pool, 'select @@autocommit'))[0]?.[0]))
    throw new Error('mysqlStore needs a pool whose connections have autocommit on.');
  const found = await versionOf(pool);
  if (found > VERSION)
    throw new Error(
      `The database is from a newer version (agent format ${found}; this one knows ${VERSION}). Upgrade, or restore an older backup.`,
    );
  if (found === 0) for (const step of SET_UP) await run(pool, step);
}

export async function onMysql(pool: MysqlPool): Promise<Required<AgentStore>> {
  await setUp(pool);
  const isDueForTrimming = trimming();
  const changesOne = async (sql: string, ...texts: string[]) =>
    (await run<{ affectedRows: number }>(pool, sql, ...texts)).affectedRows === 1;

  return {
    async get(key) {
      const [row] = await run(pool, 'select value from trustedlogin_values where name = ?', key);
      return row && String(row[0]);
    },

    async swap(key, expected, next) {
      if (expected === undefined)
        return changesOne(
          'insert into trustedlogin_values (name, value) values (?, ?)',
          fitting(key),
          next,
        ).catch(on('ER_DUP_ENTRY', false));
      // Some pools count only rows that changed, so the row changes even if the value does not.
      const update =
        'update trustedlogin_values set value = ?, swaps = swaps + 1 where name = ? and value = ?';
      return changesOne(update, next, key, expected);
    },

    async append(log, entry, keep) {
      await run(pool, 'insert into trustedlogin_entries (log, entry) values (?, ?)', fitting(log), entry);
      if (!isDueForTrimming(log, keep)) return;
      const [surplus] = await run(
        pool,
        `select id from trustedlogin_entries where log = ? order by id desc limit 1 offset ${whole(keep)}`,
        log,
      );
      if (surplus)
        await run(
          pool,
          `delete from trustedlogin_entries where log = ? and id <= ${POSITION}`,
          log,
          `${surplus[0]}`,
        );
    },

    async list(log, { limit, before = Number.MAX_SAFE_INTEGER }) {
      const rows = await run(
        pool,
        `select id, entry from trustedlogin_entries where log = ? and id < ${POSITION} order by id desc limit ${whole(limit)}`,
        log,
        `${before}`,
      );
      return rows.map(([id, entry]) => ({ position: Number(id), entry: String(entry) }));
    },

    async drop(log) {
      await run(pool, 'delete from trustedlogin_entries where log = ?', log);
    },

    // The pool stays its owner's.
    close: async () => {},
  };
}
