import {
  copyToPostgres,
  type Environment,
  openForCopy,
  openService,
  type Service,
  type ServiceOptions,
} from '@trustedlogin-node/service';
import { type ConnectorSettings, readConnectorSettings } from './settings.ts';
import { CONNECTOR_MIGRATIONS, CONNECTOR_TABLES, type ConnectorTables } from './tables.ts';

export interface Connector extends Service<ConnectorTables, ConnectorSettings> {
  close(): Promise<void>;
}

export async function openConnector(
  settings: ConnectorSettings,
  options: ServiceOptions = {},
): Promise<Connector> {
  const service = await openService<ConnectorTables, ConnectorSettings>(
    'connector',
    settings,
    CONNECTOR_MIGRATIONS,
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
    return await copyToPostgres(file, target, CONNECTOR_TABLES);
  } finally {
    await target.close();
  }
}
