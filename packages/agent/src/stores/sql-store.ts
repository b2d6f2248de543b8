import {
  createNumberedTable,
  type Database,
  type Migration,
  migrate,
  nodeSqlite,
  openPostgres,
  openSqlite,
  type PostgresPool,
  primary,
  required,
} from '@trustedlogin-node/database';
import { type Generated, sql } from 'kysely';
import type { AgentStore } from './store.ts';
import { trimming } from './trimming.ts';

interface Tables {
  trustedloginValues: { key: string; value: string };
  trustedloginEntries: { id: Generated<number>; log: string; entry: string };
}

const MIGRATIONS: Migration[] = [
  async (tx) => {
    await tx.schema
      .createTable('trustedloginValues')
      .addColumn('key', 'text', primary)
      .addColumn('value', 'text', required)
      .execute();
    await createNumberedTable(tx, 'trustedloginEntries')
      .addColumn('log', 'text', required)
      .addColumn('entry', 'text', required)
      .execute();
    await tx.schema
      .createIndex('trustedloginEntriesByLog')
      .on('trustedloginEntries')
      .columns(['log', 'id'])
      .execute();
  },
];

/** Brings the tables up to date first. */
async function sqlStore(database: Database<Tables>): Promise<Required<AgentStore>> {
  try {
    await migrate(database, 'agent', MIGRATIONS);
  } catch (error) {
    await database.close();
    throw error;
  }
  const { read, write } = database;
  const isDueForTrimming = trimming();

  return {
    async get(key) {
      const row = await read
        .selectFrom('trustedloginValues')
        .select('value')
        .where('key', '=', key)
        .executeTakeFirst();
      return row?.value;
    },

    swap: (key, expected, value) =>
      write(async (tx) => {
        if (expected === undefined) {
          const insert = tx
            .insertInto('trustedloginValues')
            .values({ key, value })
            .onConflict((row) => row.doNothing());
          return (await insert.executeTakeFirstOrThrow()).numInsertedOrUpdatedRows === 1n;
        }
        const update = tx
          .updateTable('trustedloginValues')
          .set({ value })
          .where('key', '=', key)
          .where('value', '=', expected);
        return (await update.executeTakeFirstOrThrow()).numUpdatedRows === 1n;
      }),

    append: (log, entry, keep) =>
      write(async (tx) => {
        await tx.insertInto('trustedloginEntries').values({ log, entry }).execute();
        if (!isDueForTrimming(log, keep)) return;
        const newestSurplus = tx
          .selectFrom('trustedloginEntries')
          .select('id')
          .where('log', '=', log)
          .orderBy('id', 'desc')
          .limit(1)
          .offset(keep);
        await tx
          .deleteFrom('trustedloginEntries')
          .where('log', '=', log)
          .where('id', '<=', newestSurplus)
          .execute();
      }),

    async list(log, { limit, before = Number.MAX_SAFE_INTEGER }) {
      return read
        .selectFrom('trustedloginEntries')
        .select(['id as position', 'entry'])
        .where('log', '=', log)
        .where('id', '<', before)
        .orderBy('id', 'desc')
        .limit(limit)
        .execute();
    },

    drop: (log) =>
      write(async (tx) => {
        await tx.deleteFrom('trustedloginEntries').where('log', '=', log).execute();
      }),

    close: () => database.close(),
  };
}

/** An agent of 1.1.0 in this process may have the same file open, and knows only libsql. */
const hasEarlierAgent = () => Symbol.for('trustedlogin.sites.1') in globalThis;

export const onSqlite = async (file: string) =>
  sqlStore(await openSqlite(file, { library: hasEarlierAgent() ? undefined : nodeSqlite() }));

export const onPostgres = (pool: PostgresPool) => sqlStore(openPostgres(pool));

export async function hasTables(pool: PostgresPool): Promise<boolean> {
  const query = sql<{ found: boolean }>`select to_regclass('trustedlogin_values') is not null as found`;
  return (await query.execute(openPostgres(pool).read)).rows[0]?.found === true;
}
