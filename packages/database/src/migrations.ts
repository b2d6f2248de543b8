import { type ColumnDefinitionBuilder, type CreateTableBuilder, sql } from 'kysely';
import type { WriteOptions } from './database.ts';
import { type Database, DatabaseError, isPostgres, type Queries } from './database.ts';

/** A migration's number is its place in its list, from 1. A released one never changes. */
export type Migration = (tx: Queries<unknown>) => Promise<void>;

interface VersionTables {
  trustedloginVersions: { component: string; version: number };
}

const MIGRATION_LOCK = 0x746c6d67;

export const required = (column: ColumnDefinitionBuilder) => column.notNull();

export const primary = (column: ColumnDefinitionBuilder) => column.primaryKey().notNull();

/** Starts a table whose `id` counts up and is never used twice. */
export function createNumberedTable(tx: Queries<unknown>, name: string): CreateTableBuilder<string, 'id'> {
  const table = tx.schema.createTable(name);
  return isPostgres(tx)
    ? table.addColumn('id', 'bigint', (column) => column.primaryKey().generatedByDefaultAsIdentity())
    : table.addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement());
}

/** Looks first: even `if not exists` takes a right that the owner of an existing schema need not have. */
async function ensureSchema(tx: Queries<unknown>, name: string): Promise<void> {
  const { rows } = await sql<{ found: boolean; allowed: boolean }>`select
    exists (select from pg_namespace where nspname = ${name}) as found,
    has_database_privilege(current_database(), 'create') as allowed`.execute(tx);
  if (rows[0]?.found) return;
  if (!rows[0]?.allowed)
    throw new DatabaseError(
      `The database role needs CREATE on the database. Or create the schema ${name} with this role as its owner.`,
    );
  await tx.schema.createSchema(name).execute();
}

/** Brings one component's tables up to date, all or nothing. Instances that start together take turns. */
export async function migrate<Tables>(
  database: Database<Tables>,
  component: string,
  migrations: readonly Migration[],
  options?: WriteOptions,
): Promise<void> {
  await database.write(async (own) => {
    const tx = own as unknown as Queries<VersionTables>;
    if (isPostgres(tx)) await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(tx);
    if (database.schema) await ensureSchema(tx, database.schema);
    await tx.schema
      .createTable('trustedloginVersions')
      .ifNotExists()
      .addColumn('component', 'text', primary)
      .addColumn('version', 'integer', required)
      .execute();

    const row = await tx
      .selectFrom('trustedloginVersions')
      .selectAll()
      .where('component', '=', component)
      .executeTakeFirst();
    const found = row?.version ?? 0;
    const version = migrations.length;
    if (found === version) return;
    if (found > version) {
      const problem = `The database is from a newer version (${component} format ${found}; this one knows ${version}).`;
      throw new DatabaseError(`${problem} Upgrade, or restore an older backup.`, 'too_new');
    }
    for (const migration of migrations.slice(found)) await migration(own as Queries<unknown>);
    await tx
      .insertInto('trustedloginVersions')
      .values({ component, version })
      .onConflict((conflict) => conflict.column('component').doUpdateSet({ version }))
      .execute();
  }, options);
}
