import type { Service } from '@trustedlogin-node/service';
import type { ConnectorSettings } from './settings.ts';
import type { ConnectorTables } from './tables.ts';
export interface Connector extends Service<ConnectorTables, ConnectorSettings> {
  close(): Promise<void>;
}
