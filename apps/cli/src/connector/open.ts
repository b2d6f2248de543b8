import { openConnector, readConnectorSettings } from '@trustedlogin-node/connector';
import { FOR_COMMAND, using } from '../running.ts';

export const withConnector = using(() => openConnector(readConnectorSettings(process.env), FOR_COMMAND));
