import {
  copyToPostgres,
  type Environment,
  openForCopy,
  openService,
  type ServiceOptions,
} from '@trustedlogin-node/service';
import type { Connector } from './core/connector.ts';
import { CONNECTOR_MIGRATIONS } from './core/migrations.ts';
import { CONNECTOR_RIGHTS } from './core/rights.ts';
import { type ConnectorSettings, readConnectorSettings } from './core/settings.ts';
import { CONNECTOR_TABLES, type ConnectorTables } from './core/tables.ts';

export async function openConnector(
  settings: ConnectorSettings,
  options: ServiceOptions = {},
): Promise<Connector> {
  const service = await openService<ConnectorTables, ConnectorSettings>(
    {
      name: 'connector',
      migrations: CONNECTOR_MIGRATIONS,
      tables: CONNECTOR_TABLES,
      rights: CONNECTOR_RIGHTS,
    },
    settings,
    options,
  );
  return { ...service, close: () => service.db.close() };
}

/** Copies the embedded installation in `TL_DATA_DIR` to `DATABASE_URL`, and says how many rows. The source stays as it is. */
export async function copyConnectorToPostgres(environment: Environment): Promise<number> {
  const { file, target } = await openForCopy('connector', environment, (env) =>
    openConnector(readConnectorSettings(env)),
  );
  try {
    return await copyToPostgres(file, target);
  } finally {
    await target.close();
  }
}
