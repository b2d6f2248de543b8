import { setTimeout as sleep } from 'node:timers/promises';
import { accountId } from '@trustedlogin-node/protocol';
import {
  openSaas,
  readSaasSettings,
  requireTeam,
  type Saas,
  TEAM_CACHE_MS,
  type Team,
} from '@trustedlogin-node/saas';
import { argument } from '../input.ts';
import { print } from '../output.ts';
import { FOR_COMMAND, using } from '../running.ts';

export const OPERATOR = { actor: 'operator' };

export const withSaas = using(() => openSaas(readSaasSettings(process.env), FOR_COMMAND));

export const teamOf = (saas: Saas, id: string): Promise<Team> =>
  requireTeam(saas, argument('The team id', accountId, id));

/** Returns only when every running instance acts on the change. */
export const change = (id: string, work: (saas: Saas, team: Team) => Promise<unknown>, done?: string) =>
  withSaas(async (saas) => {
    await work(saas, await teamOf(saas, id));
    await sleep(TEAM_CACHE_MS);
    if (done) print(`Team ${id} ${done}.`);
  });
