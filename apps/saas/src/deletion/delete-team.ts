import { MINUTE_MS } from '@trustedlogin-node/protocol';
import { deleteBatch, SWEEP_BATCH, withdrawLinks } from '@trustedlogin-node/service';
import type { Actor } from '../core/event-types.ts';
import type { Saas } from '../core/saas.ts';
import { SAAS_TABLES } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { destroyDueEnvelopes, discardEnvelope } from '../envelopes/envelopes.ts';
import { requireServiceVault } from '../envelopes/vault-place.ts';
import { claimTasks, enqueue, runTasks } from '../outbox/outbox.ts';

/** The team stops working at once. Its grants, envelopes and events follow in the background. */
export async function deleteTeam(saas: Saas, team: Team, by: Actor): Promise<void> {
  const now = saas.clock();
  await saas.db.write(async (tx) => {
    await tx.deleteFrom('teams').where('id', '=', team.id).execute();
    await withdrawLinks(tx, ({ terms }) => terms.team?.id === team.id);
    // Twice, because requests and shipments that were under way may still add rows after the first.
    for (const dueAt of [now, now + MINUTE_MS])
      await enqueue(tx, { kind: 'purge_team', teamId: team.id, payload: '', dueAt });
  });
  saas.teams.clear();
  // In the log, because the team's audit trail goes with it.
  saas.log.info({ accountId: team.accountId, by: by.actor }, 'team deleted');
}

const purgeGrants = (saas: Saas, teamId: number): Promise<boolean> =>
  saas.db.write(async (tx) => {
    const batch = tx.selectFrom('grants').select('id').where('teamId', '=', teamId).limit(SWEEP_BATCH);
    const grants = await tx.deleteFrom('grants').where('id', 'in', batch).returning('envelope').execute();
    for (const { envelope } of grants) await discardEnvelope(saas, tx, teamId, envelope);
    return grants.length > 0;
  });

async function purgeBatch(saas: Saas, teamId: number): Promise<'done' | 'more'> {
  const more = [await purgeGrants(saas, teamId)];
  for (const [table, described] of Object.entries(SAAS_TABLES))
    if ('withTeam' in described && described.withTeam === 'purged')
      more.push(await deleteBatch(saas.db, table, described.key[0], ['teamId', '=', teamId]));
  return more.includes(true) ? 'more' : 'done';
}

export const purgeDeletedTeams = async (saas: Saas): Promise<boolean> =>
  runTasks(saas, await claimTasks(saas, 'purge_team', 1), async ({ teamId }) => {
    if ((await purgeBatch(saas, teamId)) === 'more') return 'more';
    await saas.eventIndex?.removeTeam(teamId);
    return 'done';
  });

/** For a command that may run with no service: does now what it can. The queued tasks stay, and do the rest. */
export async function purgeTeamNow(saas: Saas, team: Team): Promise<void> {
  await requireServiceVault(saas);
  while ((await purgeBatch(saas, team.id)) === 'more');
  while (saas.vault && (await destroyDueEnvelopes(saas)));
  await saas.eventIndex?.removeTeam(team.id);
}
