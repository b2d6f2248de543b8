import { join } from 'node:path';
import { type Database, openPostgres, openSqlite } from '@trustedlogin-node/database';
import type { Logger } from '../log.ts';
import { invalid } from '../refusal.ts';
import type { ServiceSettings } from '../settings.ts';
import { connectPool } from './postgres-pool.ts';
import { readPostgresUrl } from './postgres-url.ts';

export type ServiceName = 'saas' | 'connector';

export const databaseFileOf = (name: ServiceName, dataDir: string): string => join(dataDir, `${name}.db`);

/** Each service has its own file or schema, so the two can share a data folder or a database. */
export async function openDatabase<Tables>(
  name: ServiceName,
  settings: ServiceSettings,
  log: Logger,
): Promise<Database<Tables>> {
  if (!settings.databaseUrl) {
    return openSqlite<Tables>(databaseFileOf(name, settings.dataDir), { large: name === 'saas' }).catch(
      (error: Error) => {
        throw invalid(`TL_DATA_DIR (${settings.dataDir}) cannot be used. ${error.message}`);
      },
    );
  }
  if (!settings.masterKey)
    throw invalid(
      'TL_MASTER_KEY is required with DATABASE_URL: give every instance the same 64 hex characters.',
    );

  const target = readPostgresUrl(settings.databaseUrl, settings.sslMode);
  const pool = await connectPool(target, settings.waitForDatabase, log);
  return { ...openPostgres<Tables>(pool, `trustedlogin_${name}`), close: () => pool.end() };
}
