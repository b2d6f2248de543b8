import { accountId } from '@trustedlogin-node/protocol';
import { openSaas, readSaasSettings, requireTeam, type Saas, type Team } from '@trustedlogin-node/saas';
import { argument } from '../input.ts';
import { FOR_COMMAND, using } from '../running.ts';

export const OPERATOR = { actor: 'operator' };

export const withSaas = using(() => openSaas(readSaasSettings(process.env), FOR_COMMAND));

export const teamOf = (saas: Saas, id: string): Promise<Team> =>
  requireTeam(saas, argument('The team id', accountId, id));
