import { hash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import {
  createNumberedTable,
  type Database,
  type Migration,
  migrate,
  openPostgres,
  openSqlite,
  type PostgresPool,
  primary,
  required,
} from '@trustedlogin-node/database';
import { type Generated, sql } from 'kysely';
import { placed } from './place.ts';
import type { AgentStore } from './store.ts';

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

/** Opens on first use and tries again after a failure, so a database that comes up late is no problem. */
function lazily(open: () => Promise<Database<Tables>>, exists: () => Promise<boolean>) {
  let opening: Promise<Database<Tables>> | undefined;
  const prepare = async () => {
    const database = await open();
    try {
      await migrate(database, 'agent', MIGRATIONS);
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  };
  const self = {
    /** Nothing while there is nothing to read, so that an agent which is only loaded, as by a build, creates nothing. */
    existing: async () => (opening || (await exists()) ? self.database() : undefined),
    database() {
      opening ??= prepare().catch((error) => {
        opening = undefined;
        throw error;
      });
      return opening;
    },
    async close() {
      const database = opening?.catch(() => undefined);
      opening = undefined;
      await (await database)?.close();
    },
  };
  return self;
}

function sqlStore(open: () => Promise<Database<Tables>>, exists: () => Promise<boolean>): AgentStore {
  const { existing, database, close } = lazily(open, exists);
  const write: Database<Tables>['write'] = async (work) => (await database()).write(work);

  return {
    async get(key) {
      const row = await (await existing())?.read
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
      const found = await existing();
      if (!found) return [];
      return found.read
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

    close,
  };
}

/** A SQLite file, which the processes of one machine can share. */
export function sqliteStore(file = 'trustedlogin-data/agent.db'): AgentStore {
  const path = resolve(file);
  // Any other failure is for opening to name.
  const exists = () => stat(path).then(Boolean, ({ code }) => code !== 'ENOENT');
  return placed(
    sqlStore(() => openSqlite(path), exists),
    `sqlite ${path}`,
  );
}

/** Three tables named `trustedlogin_*`, reached through the host's own `pg` pool. */
export function postgresStore(pool: PostgresPool): AgentStore {
  const exists = async () => {
    const query = sql<{ found: boolean }>`select to_regclass('trustedlogin_values') is not null as found`;
    return (await query.execute(openPostgres(pool).read)).rows[0]?.found === true;
  };
  const { connectionString, host, port, database, user, options } = Object(Object(pool).options);
  const target = JSON.stringify([connectionString, host, port, database, user, options]);
  const place = Object(pool).options && `postgres ${hash('sha256', target)}`;
  return placed(
    sqlStore(async () => openPostgres(pool), exists),
    place,
  );
}
