import { join } from 'node:path';
import { type Database, openPostgres, openSqlite } from '@trustedlogin-node/database';
import { adviceOnTls } from '@trustedlogin-node/protocol';
import type { Logger } from '../log.ts';
import { invalid } from '../refusal.ts';
import type { ServiceSettings } from '../settings.ts';

export type ServiceName = 'saas' | 'connector';

export const databaseFileOf = (name: ServiceName, dataDir: string): string => join(dataDir, `${name}.db`);

const SSL_ADVICE =
  ' Add sslrootcert=FILE to the URL, with your host’s CA file; or uselibpqcompat=true, with which sslmode=require checks no certificate.';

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

  const { default: pg } = await import('pg');
  const pool = new pg.Pool({
    connectionString: settings.databaseUrl,
    max: 10,
    connectionTimeoutMillis: 3000,
    keepAlive: true,
  });
  pool.on('error', ({ message }) => log.warn({ reason: message }, 'an idle database connection was lost'));
  try {
    (await pool.connect()).release();
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw invalid(
      `DATABASE_URL does not lead to a usable database: ${message || code}.${adviceOnTls(message) && SSL_ADVICE}`,
    );
  }
  return { ...openPostgres<Tables>(pool, `trustedlogin_${name}`), close: () => pool.end() };
}
