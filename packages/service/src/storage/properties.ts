import type { Queries } from '@trustedlogin-node/database';
import type { ServiceTables } from './tables.ts';

/** Single values that every instance shares. */
export async function getProperty(db: Queries<ServiceTables>, name: string): Promise<string | undefined> {
  return (await db.selectFrom('properties').select('value').where('name', '=', name).executeTakeFirst())
    ?.value;
}

export async function setProperty(tx: Queries<ServiceTables>, name: string, value: string): Promise<void> {
  await tx
    .insertInto('properties')
    .values({ name, value })
    .onConflict((row) => row.column('name').doUpdateSet({ value }))
    .execute();
}

/** Sets the property unless it is set, and gives the value that it then has. It also locks it until the commit. */
export async function claimProperty(
  tx: Queries<ServiceTables>,
  name: string,
  value: string,
): Promise<string> {
  const row = await tx
    .insertInto('properties')
    .values({ name, value })
    .onConflict((existing) => existing.column('name').doUpdateSet({ name }))
    .returning('value')
    .executeTakeFirstOrThrow();
  return row.value;
}

export async function dropProperty(tx: Queries<ServiceTables>, name: string): Promise<void> {
  await tx.deleteFrom('properties').where('name', '=', name).execute();
}
