import { type Database, type Queries, readSqliteSnapshot } from '@trustedlogin-node/database';
import { sql } from 'kysely';
import { conflict, invalid } from '../refusal.ts';
import type { Service } from '../service.ts';
import { dataDirOf, type Environment } from '../settings.ts';
import { requireEmbeddedDatabase } from '../storage/data-folder.ts';
import type { AnyTables } from '../storage/description.ts';
import type { ServiceName } from '../storage/open.ts';

const BATCH = 500;

/** Proves the master key against the embedded data and brings that up to date, then opens PostgreSQL with the same key. */
export async function openForCopy<Opened extends Service>(
  name: ServiceName,
  environment: Environment,
  open: (environment: Environment) => Promise<Opened>,
): Promise<{ file: string; target: Opened }> {
  if (!environment.DATABASE_URL?.trim()) throw invalid('DATABASE_URL must name the database to copy into.');
  const dataDir = dataDirOf(environment);
  const file = requireEmbeddedDatabase(name, dataDir);
  const source = await open({ ...environment, DATABASE_URL: '', ELASTICSEARCH_URL: '' });
  await source.db.close();
  return { file, target: await open({ ...environment, TL_MASTER_KEY: source.masterKey.current }) };
}

async function copyTable(
  source: Queries<AnyTables>,
  tx: Queries<AnyTables>,
  schema: string | undefined,
  table: string,
): Promise<number> {
  let copied = 0;
  for (let after = 0; ; ) {
    const rows = await source
      .selectFrom(table)
      .selectAll()
      .select('rowid as position')
      .where('rowid', '>', after)
      .orderBy('rowid')
      .limit(BATCH)
      .execute();
    if (rows.length === 0) break;
    after = Number(rows.at(-1)?.position);
    await tx
      .insertInto(table)
      .values(rows.map(({ position: _, ...row }) => row))
      .execute();
    copied += rows.length;
  }
  // Without statistics, PostgreSQL would answer each lookup by reading the whole table.
  if (copied > 0) await sql`analyze ${sql.table(`${schema}.${table}`)}`.execute(tx);
  return copied;
}

/** Takes over SQLite's counters, also of tables that are now empty, so that no deleted row's id is used again. */
async function copyCounters(
  source: Queries<AnyTables>,
  tx: Queries<AnyTables>,
  schema?: string,
): Promise<void> {
  for (const { name, seq } of await source
    .selectFrom('sqlite_sequence')
    .selectAll()
    .where('seq', '>', 0)
    .execute())
    await sql`select setval(pg_get_serial_sequence(${`${schema}.${name}`}, 'id'), ${seq})`.execute(tx);
}

/** Copies every table of an embedded database, as of one instant, into an unused PostgreSQL one: all or nothing. */
export function copyToPostgres(file: string, target: Service): Promise<number> {
  const db = target.db as unknown as Database<AnyTables>;
  return readSqliteSnapshot<AnyTables, number>(file, (source) =>
    db.write(
      async (tx) => {
        // Opening the target has stored its master key check, which the copy brings along.
        await tx.deleteFrom('properties').execute();
        let copied = 0;
        for (const table of Object.keys(target.tables)) {
          if (await tx.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
            throw conflict(`The database at DATABASE_URL is in use (it has ${table}). Nothing was copied.`);
          }
          copied += await copyTable(source, tx, db.schema, table);
        }
        await copyCounters(source, tx, db.schema);
        return copied;
      },
      { patient: true },
    ),
  );
}
