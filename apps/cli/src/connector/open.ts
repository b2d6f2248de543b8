import {
  type Connector,
  openConnector,
  readConnectorSettings,
  requireTeam,
} from '@trustedlogin-node/connector';
import { accountId } from '@trustedlogin-node/protocol';
import { argument } from '../input.ts';
import { FOR_COMMAND, using } from '../running.ts';

export const withConnector = using(() => openConnector(readConnectorSettings(process.env), FOR_COMMAND));

export const teamOf = (connector: Connector, id: string) =>
  requireTeam(connector, argument('The team id', accountId, id));
