import { Refusal } from '@trustedlogin-node/service';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import { type Team, UNTIL_LIFTED } from '../core/team.ts';
import { orderEnd } from './end-orders.ts';
import { changeTeam } from './store.ts';

export const isPaused = ({ clock }: Saas, team: Team): boolean => team.pausedUntil > clock();

export const paused = (): Refusal =>
  new Refusal(423, 'paused', 'This team is in Pause Mode, so nobody can log in.');

/** Unlike an automatic pause, which strangers might provoke, this also ends open sessions. */
export const pauseTeam = (saas: Saas, team: Team, by: Actor): Promise<void> =>
  changeTeam(
    saas,
    team,
    { pausedUntil: UNTIL_LIFTED },
    { type: 'team.paused', detail: 'until lifted', ...by },
    (tx) => orderEnd(tx, team),
  );

export const resumeTeam = (saas: Saas, team: Team, by: Actor): Promise<void> =>
  changeTeam(saas, team, { pausedUntil: 0 }, { type: 'team.resumed', ...by }, async (tx) => {
    await tx.deleteFrom('bruteForceReports').where('teamId', '=', team.id).execute();
  });
