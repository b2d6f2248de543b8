import { sodiumReady } from '@trustedlogin-node/crypto';
import { type Database, type Migration, migrate } from '@trustedlogin-node/database';
import type { Clock } from '@trustedlogin-node/protocol';
import { createLog, type DestinationStream, type Logger } from './log.ts';
import type { ServiceSettings } from './settings.ts';
import type { AnyTables, Described } from './storage/description.ts';
import { loadMasterKeys, type MasterKeys } from './storage/master-key.ts';
import { SERVICE_MIGRATIONS } from './storage/migrations.ts';
import { openDatabase, type ServiceName } from './storage/open.ts';
import { getProperty, setProperty } from './storage/properties.ts';
import type { RightsRules } from './storage/rights.ts';
import type { ServiceTables } from './storage/tables.ts';
import { SERVICE_TABLES } from './storage/tables.ts';
import { Warnings } from './warnings.ts';

/** What the SaaS and the Connector both have, and pass to nearly every function. */
export interface Service<Tables = ServiceTables, Settings = ServiceSettings> {
  name: ServiceName;
  settings: Settings;
  db: Database<Tables>;
  /** Every table of `db`. */
  tables: Described<AnyTables>;
  rights: RightsRules<Tables>;
  masterKey: MasterKeys;
  warnings: Warnings;
  clock: Clock;
  log: Logger;
}

/** What makes a service the SaaS or the Connector. */
export interface ServiceKind<Tables> {
  name: ServiceName;
  migrations: readonly Migration[];
  tables: Described<Omit<Tables, keyof ServiceTables>>;
  rights: RightsRules<Tables>;
}

export interface ServiceOptions {
  clock?: Clock;
  logTo?: DestinationStream;
  /** For a command: unless the settings name an address, use the one that the service last listened at. */
  recallAddress?: boolean;
}

const ADDRESS = 'address';

export function rememberAddress({ db, settings }: Service): Promise<void> {
  const { host, port, publicUrl, basePath, internalUrl } = settings;
  return db.write((tx) =>
    setProperty(tx, ADDRESS, JSON.stringify({ host, port, publicUrl, basePath, internalUrl })),
  );
}

/** Opens the database, brings it up to date and proves the master key against it. */
export async function openService<Tables extends ServiceTables, Settings extends ServiceSettings>(
  { name, migrations, tables, rights }: ServiceKind<Tables>,
  settings: Settings,
  { clock = () => Date.now(), logTo, recallAddress }: ServiceOptions,
): Promise<Service<Tables, Settings>> {
  await sodiumReady();
  const log = createLog(name, settings.logLevel, logTo);
  const db = await openDatabase<ServiceTables>(name, settings, log);
  try {
    await migrate(db, 'service', SERVICE_MIGRATIONS, { patient: true });
    const masterKey = await loadMasterKeys(db, name, settings);
    await migrate(db, name, migrations, { patient: true });
    const guessing = recallAddress && !settings.addressKnown;
    const address = guessing ? await getProperty(db.read, ADDRESS) : '{}';
    return {
      name,
      settings: { ...settings, ...JSON.parse(address ?? '{}'), addressKnown: address !== undefined },
      db: db as unknown as Database<Tables>,
      tables: { ...SERVICE_TABLES, ...tables } as unknown as Described<AnyTables>,
      rights,
      masterKey,
      warnings: new Warnings(log),
      clock,
      log,
    };
  } catch (error) {
    await db.close();
    throw error;
  }
}
